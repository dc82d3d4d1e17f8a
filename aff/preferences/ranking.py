"""A domain's preferences as the stages use them: to rank readings, and to order what transfer gives."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from aff.limits import Budget
from aff.notation.terms import Term
from aff.preferences.packed import Scored, best_results
from aff.preferences.triples import Roles, Triple, triples
from aff.preferences.weights import DEFAULTS, INTERLINGUA, Discriminants, Weights
from aff.transfer.bags import Bag
from aff.transfer.engine import Result, Transfer

_TOWARDS = 4  # results tried in looking for a known meaning


class Ranking(NamedTuple):
    weights: Weights = Weights()
    roles: Roles = Roles()
    open_transfer: bool = False  # whether the rules leave so many choices that they must be kept packed

    def attachment(self, bags: Iterable[Bag]) -> float:
        own = self.weights.languages.get(INTERLINGUA)
        return sum(own.triple(triple) for bag in bags for triple in triples(bag, self.roles)) if own else 0

    def reading_cost(self, penalty: float, bags: Iterable[Bag]) -> float:
        """The weighted sum of the metrics, on the scale of the grammar's penalties."""
        metrics = self.weights.metrics
        return penalty + metrics["attachment"] / metrics["penalty"] * self.attachment(bags)

    def packed(
        self, transfer: Transfer, bag: Bag, code: str, count: int, budget: Budget, facts: Sequence[Term]
    ) -> list[Scored]:
        metrics = self.weights.metrics
        scorer = _Weighted(self.weights.of(code), metrics["rules"], metrics["triples"], metrics["order"])
        return best_results(transfer, bag, count, scorer, self.roles, budget, facts)

    def results(
        self, transfer: Transfer, bag: Bag, code: str, count: int, budget: Budget, facts: Sequence[Term]
    ) -> Iterator[Result]:
        if self.open_transfer or code in self.weights.languages:
            return (own.result for own in self.packed(transfer, bag, code, count, budget, facts))
        return transfer.results(bag, budget, facts)

    def towards(self, known: Bag, transfer: Transfer, bag: Bag, budget: Budget) -> Iterator[Result]:
        """The results that are most like a known meaning, for reading back where transfer is open."""
        scorer = _Like(Counter(triples(known, self.roles)))
        return (own.result for own in best_results(transfer, bag, _TOWARDS, scorer, self.roles, budget))


class _Weighted(NamedTuple):
    discriminants: Discriminants
    rules: float
    triples: float
    order: float

    def rule(self, step: str) -> float:
        return self.rules * self.discriminants.rule(step)

    def triple(self, triple: Triple) -> float:
        return self.triples * self.discriminants.triple(triple)


class _Like(NamedTuple):
    wanted: Counter[Triple]
    order: float = DEFAULTS["order"]

    def rule(self, step: str) -> float:
        return 0

    def triple(self, triple: Triple) -> float:
        return 1 if triple in self.wanted else -1
