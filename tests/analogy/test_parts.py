import pytest

from aff.analogy.channel import Token
from aff.analogy.parts import correct_parts

GUARDS = {"not": "negation", "if": "condition", "11": "number"}


def extract(sentence, distances):
    words = [Token(word, "strong", (), GUARDS.get(word, "")) for word in sentence.split()]

    def translate(start, end):
        text = " ".join(word.key for word in words[start:end])
        return (text, distances[text]) if text in distances else None

    return [part.text for part in correct_parts(words, translate, 0.2)]


def test_the_papers_figure_3():
    distances = {"though the bus leaves Kyoto at 11 am": 0.4, "the bus leaves Kyoto at 11 am": 0.005, "He sells": 0.005}
    assert extract("He sells though the bus leaves Kyoto at 11 am", distances) == ["the bus leaves Kyoto at 11 am"]


@pytest.mark.parametrize("gap", ["not x", "if x", "11 x"])
def test_no_part_is_given_without_its_negation_condition_or_number(gap):
    assert extract("y x take the tablets", {"take the tablets": 0}) == ["take the tablets"]
    assert extract(f"{gap} take the tablets", {"take the tablets": 0}) == []
    assert extract(f"take the tablets {gap}", {"take the tablets": 0}) == []


def test_a_negation_in_another_part_may_reach_this_one():
    assert extract("I not think x you should go", {"I not think": 0, "you should go": 0}) == ["I not think"]
