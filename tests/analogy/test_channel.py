import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aff.analogy.channel import Channel, Expression, Token
from aff.analogy.matcher import Matcher
from aff.analogy.thesaurus import Thesaurus

NODES = {
    "tea": ("food", "drink", "tea"), "beer": ("food", "drink", "beer"), "rice": ("food", "dish", "rice"),
    "soup": ("food", "dish", "soup"), "bus": ("thing", "vehicle", "bus"), "taxi": ("thing", "vehicle", "taxi"),
    "key": ("thing", "tool", "key"), "pen": ("thing", "tool", "pen"),
}  # fmt: skip
WORDS = {name: Token(name, "strong", (node,)) for name, node in NODES.items()} | {
    "cab": Token("cab", "strong", (NODES["taxi"],)), "a": Token("a", "function"), "the": Token("the", "function"),
    "hot": Token("hot", "light"), "um": Token("um", "filler"), "not": Token("not", "function", (), "negation"),
    "zork": Token("zork", "unknown"),
}  # fmt: skip
THESAURUS = Thesaurus(NODES.values())
CHANNEL = Channel(THESAURUS)
runs = st.lists(st.sampled_from(list(WORDS.values())), max_size=5).map(tuple)


def said(text, **features):
    return Expression(tuple(WORDS[word] for word in text.split()), features)


def every_cost(example, heard):
    """The cost of each run of operators that turns the example into the input."""
    if not example and not heard:
        yield 0
    if example:
        yield from (example[0].price + rest for rest in every_cost(example[1:], heard))
    if heard:
        yield from (heard[0].price + rest for rest in every_cost(example, heard[1:]))
    if example and heard:
        yield from (CHANNEL.alter(example[0], heard[0]) + rest for rest in every_cost(example[1:], heard[1:]))


@given(runs, runs)
def test_the_dynamic_programme_agrees_with_brute_force(example, heard):
    least = min(every_cost(example, heard))
    operators = CHANNEL.align(example, heard)
    assert CHANNEL.distance(Expression(example), Expression(heard)) == pytest.approx(least)
    assert sum(operator.cost for operator in operators) == pytest.approx(least)
    assert tuple(operator.example for operator in operators if operator.example) == example
    assert tuple(operator.input for operator in operators if operator.input) == heard


def test_each_operator_is_named():
    operators = CHANNEL.align(said("a hot tea key").words, said("a beer key um").words)
    assert [operator.name for operator in operators] == ["echo", "delete", "alter", "echo", "add"]


def test_distance_is_the_entropy_of_the_lowest_common_node():
    def distance(one, other):
        return THESAURUS.distance([NODES[one]], (NODES[other],))

    assert distance("tea", "tea") == 0
    assert distance("tea", "beer") == pytest.approx(math.log(2) / math.log(8))
    assert distance("tea", "rice") == pytest.approx(math.log(4) / math.log(8))
    assert distance("tea", "bus") == 1


def test_costs_go_by_word_class_and_a_negation_costs_most():
    costs = [CHANNEL.distance(said("tea"), said(f"{word} tea")) for word in ("um", "a", "hot", "key", "not")]
    assert costs == sorted(set(costs))


def test_a_synonym_is_nearer_than_a_sister_and_a_sister_than_a_stranger():
    costs = [CHANNEL.distance(said("taxi"), said(word)) for word in ("taxi", "cab", "bus", "key", "tea")]
    assert costs == sorted(set(costs))


def test_a_feature_that_differs_has_a_cost():
    assert CHANNEL.distance(said("tea", act="ask"), said("tea", act="ask")) == 0
    assert CHANNEL.distance(said("tea", act="ask"), said("tea")) > 0


@pytest.mark.parametrize(("priors", "best"), [((1, 1), 0), ((1, 50), 1)])
def test_the_prior_can_outweigh_a_small_distortion(priors, best):
    matcher = Matcher(CHANNEL, [said("a tea"), said("the tea")], priors)
    assert matcher.nearest(said("a tea"))[0].example == best


def test_the_work_of_matching_does_not_grow_with_the_examples():
    common = [said(f"{a} {b} {c} {d}") for a in NODES for b in NODES for c in NODES for d in NODES]
    matcher = Matcher(CHANNEL, [*common, said("not a hot tea")], [1] * (len(common) + 1))
    found = matcher.nearest(said("um not the hot tea"))
    assert found[0].example == len(common)
    assert len(found) <= 40
