import zlib
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aff.limits import Budget
from aff.notation.reader import read_term
from aff.preferences.packed import best_results
from aff.preferences.triples import Roles, triples
from aff.transfer.bags import bag_from_term, canonical, show_bag
from aff.transfer.engine import Transfer

ROLES = Roles(heads=("verb", "noun"), relations=("prep",), determiners=("det",))
RULES = """
tag_transfer_rule(T, T).
transfer_rule([[verb, V]], [[verb, V]]).
transfer_rule([[noun, N]], [[noun, N]]).
transfer_rule([[noun, flight]], [[noun, trip]]).
transfer_rule([[prep, on]], [[prep, avec]]).
transfer_rule([[prep, on]], [[prep, sur]]).
transfer_rule([[prep, on]], []).
transfer_rule([[det, a]], [[det, un]]).
transfer_rule([[det, a]], [[det, le]]).
transfer_rule([[det, a], [noun, stop]], [[noun, escale]]).
transfer_rule([[adj, A]], [[before, A]]).
transfer_rule([[adj, A]], [[after, A]]).
"""


class Scorer:
    """Gives each triple a score of its own, drawn from the seed."""

    order = 0

    def __init__(self, seed):
        self.seed = seed

    def rule(self, step):
        return 0

    def triple(self, triple):
        return zlib.crc32(repr((self.seed, triple)).encode()) % 2001 / 1000 - 1


def phrases(tag):
    parts = st.tuples(st.sampled_from(["flight", "stop"]), st.sets(st.sampled_from(["prep,on", "det,a", "adj,cheap"])))
    return parts.map(lambda own: ",".join(f"{tag}=[{part}]" for part in [f"noun,{own[0]}", *sorted(own[1])]))


BAGS = st.one_of(
    st.tuples(phrases("subj"), phrases("obj")).map(lambda own: "[null=[verb,go],{},{}]".format(*own)),
    st.tuples(phrases("obj"), phrases("null")).map(lambda own: "[null=[verb,go],{},obj=[clause,[{}]]]".format(*own)),
    st.tuples(phrases("obj"), phrases("obj")).map(lambda own: "[null=[verb,go],[conj,and,[{}],[{}]]]".format(*own)),
)


@pytest.fixture(scope="module")
def transfer(rules_of):
    return Transfer(rules_of(RULES).rules.forward, inner_choices=1000)  # so that listing the results lists them all


@given(BAGS, st.integers())
def test_packed_scoring_agrees_with_scoring_one_by_one(transfer, text, seed):
    bag, scorer = bag_from_term(read_term(text)), Scorer(seed)
    scores = {
        canonical(own.bag): sum(map(scorer.triple, triples(own.bag, ROLES))) for own in transfer.results(bag, Budget())
    }
    best = best_results(transfer, bag, 5, scorer, ROLES, Budget())
    assert [own.score for own in best] == pytest.approx(sorted(scores.values(), reverse=True)[:5])
    assert [own.score for own in best] == pytest.approx([scores[canonical(own.bag)] for own in best])


def test_the_best_five_of_a_million_results_are_found_without_listing_them(transfer):
    class Costs(Scorer):
        calls = 0

        def rule(self, step):
            return -(1 + int(step.rpartition(",")[2].strip("a]")) / 100) * ("before" in step)

        def triple(self, triple):
            self.calls += 1
            return 0

    def bag(size):
        return bag_from_term(read_term("[null=[verb,go]," + ",".join(f"obj=[adj,a{n}]" for n in range(size)) + "]"))

    assert len(list(islice(transfer.results(bag(8), Budget()), 1000))) == 2**8
    best = best_results(transfer, bag(20), 5, scorer := Costs(0), ROLES, Budget())
    assert [len(own.bag) for own in best] == [21] * 5
    before = [show_bag(tuple(part for part in own.bag if part.value[0] == "before")) for own in best]
    assert before == ["[]", *(f"[obj=[before,a{n}]]" for n in range(4))]
    assert scorer.calls < 200
