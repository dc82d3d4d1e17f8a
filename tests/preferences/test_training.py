import io
import math

import pytest

from aff.bench.candidates import Candidate, ranked
from aff.bench.training import Query, cross_validate, train
from aff.errors import FileError
from aff.preferences.fitting import Contrast, fit, least_squares
from aff.preferences.weights import Weights, discriminant


@pytest.mark.parametrize(
    ("good", "bad", "score"), [(0, 0, 0), (4, 4, 0), (0, 2, -1), (2, 0, 1), (1, 13, -2), (6, 0, 2)]
)
def test_the_papers_formula(good, bad, score):
    assert discriminant(good, bad) == pytest.approx(score)


def test_least_squares_recovers_a_linear_function():
    rows = [[x, y, x * y % 3] for x in range(5) for y in range(5)]
    assert least_squares(rows, [2 * x - 3 * y + z / 2 for x, y, z in rows]) == pytest.approx([2, -3, 0.5], abs=1e-3)


def test_a_cost_is_never_fitted_as_a_gain():
    contrasts = [Contrast(1, {"rules": n, "order": 1}, {"rules": 0, "order": 0}) for n in (1, 2, 1)]
    assert fit(contrasts) == {"rules": pytest.approx(2 / 3, abs=1e-3)}


def flying_on(noun, right):
    found = [
        Candidate(f"{word} {noun}", steps=(f"on > {word}",), triples=(("event:go", word, noun),), order=order)
        for order, word in enumerate(["sur", "avec"])
    ]
    return Query(noun, "fr", {own: float(own.text.startswith(right)) for own in found})


QUERIES = [flying_on(f"airline:a{n}", "avec") for n in range(10)] + [
    flying_on(f"flight:f{n}", "sur") for n in range(10)
]


@pytest.mark.parametrize(("noun", "word"), [("airline:new", "avec"), ("flight:new", "sur")])
def test_a_word_that_was_never_seen_is_treated_like_its_sort(noun, word):
    assert ranked(list(flying_on(noun, word).quality), train(QUERIES), "fr")[0].text == f"{word} {noun}"


def test_cross_validation_is_on_sentences_that_were_held_out():
    assert cross_validate(QUERIES) == {"fr": (20, 20, 20, 10, 10)}
    each_its_own = [flying_on(f"s{n}:w", ("avec", "sur")[n % 2]) for n in range(40) for _ in range(3)]
    assert cross_validate(each_its_own)["fr"].trained <= 75


def test_a_reading_is_chosen_by_its_attachment():
    def query(n):
        low = Candidate("low", (1,), 0.5, (("flight:flight", "to", f"city:c{n}"),))
        return Query(str(n), "fr", {Candidate("high", (0,), 0, (("event:show", "to", f"city:c{n}"),)): 0, low: 1})

    candidates = list(query(99).quality)
    assert ranked(candidates, Weights(), "fr")[0].text == "high"
    assert ranked(candidates, train([query(n) for n in range(10)]), "fr")[0].text == "low"


def test_weights_are_read_as_they_were_written(tmp_path):
    weights = train(QUERIES)
    weights.write(text := io.StringIO())
    (path := tmp_path / "weights.tsv").write_text(text.getvalue(), "utf-8")
    again = Weights.read(path)
    assert again.languages == weights.languages
    assert all(math.isclose(again.metrics[name], own, rel_tol=1e-5) for name, own in weights.metrics.items())


@pytest.mark.parametrize(
    "row", ["*\tmetric\tpenalty\t0", "*\tmetric\tluck\t1", "*\tmetric\trules\tnan", "fr\trule\tx\t1"]
)
def test_a_bad_row_is_named_by_its_line(tmp_path, row):
    Weights({}).write(text := io.StringIO())
    (path := tmp_path / "weights.tsv").write_text(text.getvalue() + row, "utf-8")
    with pytest.raises(FileError, match=r"weights.tsv:3: "):
        Weights.read(path)
