"""Packed forests, which the parser and the generator both build, and their derivations, best first."""

from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heappush
from typing import Any, NamedTuple

from aff.grammar.features import Category
from aff.grammar.model import Rule
from aff.grammar.semantics import UndefinedError
from aff.limits import Budget
from aff.notation.terms import Term


class Edge:
    """A category over some extent (a span of the lattice, a part of the bag), with every way to make it."""

    __slots__ = ("category", "extent", "value", "ways")

    def __init__(self, category: Category, extent: Any, value: Term = None) -> None:
        self.category = category
        self.extent = extent
        self.value = value
        self.ways: list[Way] = []


Way = tuple[Rule, float, Sequence[Edge]]  # a rule, its cost here, and its daughters in surface order


class Derivation(NamedTuple):
    cost: float
    value: Term
    edge: Edge
    rule: Rule
    daughters: tuple["Derivation", ...]

    def walk(self) -> Iterator["Derivation"]:
        yield self
        for daughter in self.daughters:
            yield from daughter.walk()


Build = Callable[[Rule, list[Term]], Term]
Ways = Callable[[Edge], Sequence[Way]]


def own_ways(edge: Edge) -> Sequence[Way]:
    return edge.ways


def derivations(
    roots: Sequence[Edge],
    build: Build,
    budget: Budget,
    ways: Ways = own_ways,
    bonus: Callable[[Term], float] | None = None,
    beam: int = 4,
) -> Iterator[Derivation]:
    """The cheapest derivation of each distinct value, in order of cost less `bonus`.

    Only the best `beam` derivations of each edge are built. If the caller asks for more than they give, the
    beam is widened and the work done again, which at most doubles the total.
    """
    seen: set[Term] = set()
    while True:
        search = _Search(build, budget, ways, bonus, beam)
        found = sorted((d for root in roots for d in search.best(root, ())), key=search.rank)
        for derivation in found[:beam] if search.cut else found:
            if derivation.value not in seen:
                seen.add(derivation.value)
                yield derivation
        if not search.cut:
            return
        beam *= 4


class _Search:
    def __init__(
        self, build: Build, budget: Budget, ways: Ways, bonus: Callable[[Term], float] | None, beam: int
    ) -> None:
        self.build, self.budget, self.ways, self.bonus, self.beam = build, budget, ways, bonus, beam
        self.cut = False
        self.known: dict[tuple[Edge, tuple[Edge, ...]], list[Derivation]] = {}

    def rank(self, derivation: Derivation) -> float:
        return derivation.cost - self.bonus(derivation.value) if self.bonus else derivation.cost

    def best(self, edge: Edge, above: tuple[Edge, ...]) -> list[Derivation]:
        """`above` holds the ancestors of the same extent: no edge may be part of itself."""
        found = self.known.get((edge, above))
        if found is not None:
            return found
        options = []
        chain = (*above, edge)
        for rule, cost, daughters in self.ways(edge):
            self.budget.spend(4)
            choices = []
            for daughter in daughters:
                if daughter.extent != edge.extent:
                    own = self.best(daughter, ())
                else:
                    own = [] if daughter in chain else self.best(daughter, chain)
                if not own:
                    break
                choices.append(own)
                cost += own[0][0]
            else:
                options.append((cost, rule, choices))
        if len(options) == 1 and sum(map(len, options[0][2])) == len(options[0][2]):
            cost, rule, choices = options[0]
            found = self._derive(edge, cost, rule, tuple([own[0] for own in choices]))
        else:
            found = self._merge(edge, options)
        self.known[edge, above] = found
        return found

    def _derive(self, edge: Edge, cost: float, rule: Rule, daughters: tuple[Derivation, ...]) -> list[Derivation]:
        try:
            return [Derivation(cost, self.build(rule, [daughter[1] for daughter in daughters]), edge, rule, daughters)]
        except UndefinedError:
            return []

    def _merge(self, edge: Edge, options: list[tuple[float, Rule, list[list[Derivation]]]]) -> list[Derivation]:
        queue = sorted((cost, way, (0,) * len(choices), 0) for way, (cost, _, choices) in enumerate(options))
        found: dict[Term, Derivation] = {}
        # A bonus can reorder candidates, so more are built than are kept.
        wanted = 4 * self.beam if self.bonus else self.beam
        while queue and len(found) < wanted:
            self.budget.spend(6)
            cost, way, picks, first = heappop(queue)
            _, rule, choices = options[way]
            daughters = tuple([own[pick] for own, pick in zip(choices, picks, strict=True)])
            for derivation in self._derive(edge, cost, rule, daughters):
                found.setdefault(derivation.value, derivation)
            for at in range(first, len(picks)):
                own, pick = choices[at], picks[at]
                if pick + 1 < len(own):
                    following = (*picks[:at], pick + 1, *picks[at + 1 :])
                    heappush(queue, (cost + own[pick + 1].cost - own[pick].cost, way, following, at))
        self.cut |= bool(queue) or len(found) > self.beam
        return sorted(found.values(), key=self.rank)[: self.beam] if self.bonus else list(found.values())
