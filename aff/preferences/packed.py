"""The best transfer results under trained preferences, found without listing them all (the paper's section 2.3).

The matches of a clause fall into groups that do not overlap, and each group is a choice. A triple ties a choice only to
the heads, relations and determiners of its clause. So once those few are fixed, the other choices are independent, and
the best combinations come off a heap. A clause inside another keeps its best results for each face that it can show.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import product
from math import floor
from typing import Protocol

from aff.limits import Budget
from aff.notation.terms import Term
from aff.preferences.triples import Face, Roles, Triple, face, own_triples
from aff.transfer.bags import Bag, Clause, Conj, Element, canonical, show_element
from aff.transfer.cover import exact_covers
from aff.transfer.engine import Match, Origins, Result, Scope, Transfer


class Scorer(Protocol):
    @property
    def order(self) -> float:
        """For each place down the rules' own order, which is all that chooses before any training."""

    def rule(self, step: str) -> float: ...

    def triple(self, triple: Triple) -> float: ...


class Scored:
    __slots__ = ("bag", "order", "rules", "score", "steps")

    def __init__(self, score: float, bag: Bag, steps: tuple[str, ...], rules: Origins, order: int) -> None:
        self.score, self.bag, self.rules, self.order = score, bag, rules, order
        self.steps = steps  # the rules that changed something, each named by what it did

    @property
    def result(self) -> Result:
        return Result(self.bag, self.rules)

    def plus(self, score: float) -> "Scored":
        return Scored(self.score + score, self.bag, self.steps, self.rules, self.order)

    def inside(self, element: Element) -> "Scored":
        return Scored(self.score, (element,), self.steps, self.rules, self.order)


def best_results(
    transfer: Transfer, bag: Bag, count: int, scorer: Scorer, roles: Roles, budget: Budget, facts: Sequence[Term] = ()
) -> list[Scored]:
    by_face = _Packer(count, scorer, roles, budget).best(transfer.scope(bag, budget, facts))
    return sorted((own for results in by_face.values() for own in results), key=_rank)[:count]


def _rank(scored: Scored) -> float:
    return -floor(scored.score * 1e9 + 0.5)  # sums in another order differ in their last digits


class _Packer:
    def __init__(self, count: int, scorer: Scorer, roles: Roles, budget: Budget) -> None:
        self.count, self.scorer, self.roles, self.budget = count, scorer, roles, budget

    def best(self, scope: Scope) -> dict[Face, list[Scored]]:
        core: list[list[Scored]] = []
        rest: list[list[Scored]] = []
        for choice in self._choices(scope):
            decides = any(self.roles.has(value) for option in choice for _, value in option.bag)
            (core if decides else rest).append(choice)
        found: dict[Face, dict[Bag, Scored]] = defaultdict(dict)
        for chosen in product(*core):
            fixed = _joined(chosen)
            base = self._own_score(fixed.bag)
            ranked = [
                sorted([own.plus(self._own_score(fixed.bag + own.bag) - base) for own in choice], key=_rank)
                for choice in rest
            ]
            for parts in self._best_of(ranked):
                whole = _joined([fixed.plus(base), *parts])
                results, key = found[face(whole.bag, self.roles)], canonical(whole.bag)
                results[key] = min(results.get(key, whole), whole, key=_rank)
        return {own: sorted(results.values(), key=_rank)[: self.count] for own, results in found.items()}

    def _own_score(self, bag: Bag) -> float:
        self.budget.spend(len(bag))
        return sum(map(self.scorer.triple, own_triples(bag, self.roles)), 0.0)

    def _best_of(self, choices: Sequence[Sequence[Scored]]) -> Iterator[list[Scored]]:
        """The best ways to take one option of each choice. Each choice has its best option first."""
        heap = [(0.0, (0,) * len(choices), 0)] if all(choices) else []
        for _ in range(self.count):
            if not heap:
                return
            loss, picks, first = heappop(heap)
            self.budget.spend(len(choices) + 1)
            yield [choice[pick] for choice, pick in zip(choices, picks, strict=True)]
            for at in range(first, len(choices)):
                if (pick := picks[at]) + 1 < len(choices[at]):
                    more = choices[at][pick].score - choices[at][pick + 1].score
                    heappush(heap, (loss + more, (*picks[:at], pick + 1, *picks[at + 1 :]), at))

    def _choices(self, scope: Scope) -> Iterator[list[Scored]]:
        groups = [1 << at for at in range(len(scope.bag))]
        for match in scope.matches:
            groups = [sum(own for own in groups if own & match.mask), *(own for own in groups if not own & match.mask)]
        for group in sorted(filter(None, groups), key=lambda mask: mask & -mask):
            pieces = [(match.mask, [self._applied(match, scope)]) for match in scope.matches if match.mask & group]
            pieces += [(1 << at, self._inside(scope, at)) for at in scope.nested if 1 << at & group]
            options = [
                _joined(chosen, order, self.scorer.order)
                for order, cover in enumerate(exact_covers([mask for mask, _ in pieces], group, self.budget))
                for chosen in product(*(pieces[at][1] for at in cover))
            ]
            self.budget.spend(len(options))
            yield list({canonical(own.bag): own for own in sorted(options, key=_rank)[::-1]}.values())[::-1]

    def _applied(self, match: Match, scope: Scope) -> Scored:
        taken = [element for at, element in enumerate(scope.bag) if match.mask >> at & 1]
        before, after = (" ".join(sorted(_named(own) for own in side)) for side in (taken, match.output))
        steps = (f"{before} > {after}".strip(),) if before != after else ()
        return Scored(sum(map(self.scorer.rule, steps), 0.0), match.output, steps, match.rules, 0)

    def _inside(self, scope: Scope, at: int) -> list[Scored]:
        element, tag = scope.bag[at], scope.tags[at]
        parts = [[own for results in self.best(inner).values() for own in results] for inner in scope.inside(at)]
        if type(element.value) is Clause:
            return [own.inside(Element(tag, Clause(own.bag))) for own in parts[0]]
        word = scope.conj_word(element)
        return [
            _joined(chosen).inside(Element(None, Conj(word, tuple([own.bag for own in chosen]))))
            for chosen in self._best_of([sorted(own, key=_rank) for own in parts])
        ]


def _named(element: Element) -> str:
    return "..." if type(element.value) in (Clause, Conj) else show_element(element).removeprefix("null=")


def _joined(parts: Sequence[Scored], order: int = 0, weight: float = 0.0) -> Scored:
    joined = Scored(0.0, (), (), (), order)
    for own in parts:
        joined.score += own.score
        joined.bag += own.bag
        joined.steps += own.steps
        joined.rules += own.rules
        joined.order += own.order
    joined.score += weight * order
    return joined
