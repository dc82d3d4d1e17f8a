"""Packed forests, which the parser and the generator both build, and their derivations, best first."""

from collections.abc import Iterator, Sequence
from heapq import heapify, heappop, heappush
from typing import Any

from aff.grammar.model import Rule, Word
from aff.grammar.semantics import UndefinedError, build
from aff.grammar.unifier import Category
from aff.limits import Budget, deeper
from aff.notation.terms import Term


class Edge:
    """A category over some extent (a span of the lattice, a part of the bag), with every way to make it."""

    __slots__ = ("category", "extent", "path", "value", "ways")

    def __init__(self, category: Category, extent: Any, value: Term = None) -> None:
        self.category, self.extent, self.value = category, extent, value
        self.ways: list[Way] | None = None
        self.path: Path | None = None  # further ways, still packed: most edges are part of no sentence

    def add_way(self, way: "Way") -> None:
        if self.ways is None:
            self.ways = [way]
        else:
            self.ways.append(way)

    def add_paths(self, last: "Path | None") -> None:
        if self.path is None:
            self.path = last
        else:
            for path in _in_order(last):
                self.path = Path(path.before, path.daughter, self.path)

    def all_ways(self, budget: Budget) -> list["Way"]:
        ways = [] if self.ways is None else self.ways.copy()
        for path in _in_order(self.path):
            shape = path.before.shape
            for found in _daughters(path, budget, 0):
                daughters = [found[at] for at in shape.surface] if shape.surface else found
                ways.append(Way(shape.rule, shape.cost, daughters))
        return ways


class Way:
    """A rule, its cost here, and its daughters in surface order."""

    __slots__ = ("cost", "daughters", "rule")

    def __init__(self, rule: Rule, cost: float, daughters: list[Edge]) -> None:
        self.rule, self.cost, self.daughters = rule, cost, daughters


class Shape:
    """A rule as a search follows it. `surface` has each daughter's place in the search, unless they come in order."""

    __slots__ = ("cost", "rule", "surface")

    def __init__(self, rule: Rule, cost: float, surface: tuple[int, ...]) -> None:
        self.rule, self.cost, self.surface = rule, cost, surface


class Prefix:
    """A rule part of the way through, with every path that leads there; with none, the rule before any daughter."""

    __slots__ = ("path", "shape")

    def __init__(self, shape: Shape) -> None:
        self.shape = shape
        self.path: Path | None = None


class Path:
    """A prefix and the daughter after it. The paths that lead to one place are a linked list, last first."""

    __slots__ = ("before", "daughter", "earlier")

    def __init__(self, before: Prefix, daughter: Edge, earlier: "Path | None") -> None:
        self.before, self.daughter = before, daughter
        self.earlier: Path | None = earlier


def _in_order(path: Path | None) -> list[Path]:
    found = []
    while path is not None:
        found.append(path)
        path = path.earlier
    found.reverse()
    return found


def _daughters(path: Path, budget: Budget, depth: int) -> list[list[Edge]]:
    last = path.before.path
    if last is None:
        return [[path.daughter]]
    if last.earlier is None:
        found = _daughters(last, budget, deeper(depth))
    else:
        found = [own for earlier in _in_order(last) for own in _daughters(earlier, budget, deeper(depth))]
    budget.spend(len(found))
    for daughters in found:
        daughters.append(path.daughter)
    return found


class Derivation:
    __slots__ = ("cost", "daughters", "edge", "rank", "rule", "value")

    def __init__(self, cost: float, value: Term, edge: Edge, rule: Rule, daughters: list["Derivation"]) -> None:
        self.cost, self.value, self.edge, self.rule = cost, value, edge, rule
        self.daughters: list[Derivation] = daughters
        self.rank = cost  # less any bonus

    def walk(self, closed: str | None = None) -> list["Derivation"]:
        """This and every derivation inside it, in order, but none inside a `closed` category."""
        stack, found = [self], []
        while stack:
            part = stack.pop()
            found.append(part)
            if closed is None or part.edge.category.symbol != closed:
                for at in range(len(part.daughters) - 1, -1, -1):
                    stack.append(part.daughters[at])
        return found

    def frontier(self, closed: str | None) -> list["Derivation"]:
        """The entries, with each phrase of the `closed` category kept whole."""
        return [part for part in self.walk(closed) if part.rule.words or part.edge.category.symbol == closed]

    def words(self) -> list[Word]:
        return [word for part in self.walk() for word in part.rule.words]


class Values:
    """What derivations carry, and are told apart by. Here it is their semantics."""

    def __init__(self, has_bonus: bool = False) -> None:
        self.has_bonus = has_bonus

    def of(self, rule: Rule, daughters: list[Derivation]) -> Term:
        return build(rule, [daughter.value for daughter in daughters])

    def bonus(self, value: Term) -> float:
        return 0.0


def derivations(roots: Sequence[Edge], values: Values, budget: Budget, beam: int = 4) -> Iterator[Derivation]:
    """The cheapest derivation of each distinct value, in order of cost less bonus.

    Only the best `beam` derivations of each edge are built. If the caller asks for more than they give, the
    beam is widened and the work done again, which at most doubles the total.
    """
    seen: set[Term] = set()
    while True:
        found, cut = _Search(values, budget, beam).run(roots)
        for derivation in found:
            if derivation.value not in seen:
                seen.add(derivation.value)
                yield derivation
        if not cut:
            return
        beam *= 4


def _rank(derivation: Derivation) -> float:
    return derivation.rank


class _Option:
    """One way to make an edge, with the derivations of each daughter and the cost of taking the best of each."""

    __slots__ = ("choices", "cost", "rule")

    def __init__(self, cost: float, rule: Rule, choices: list[list[Derivation]]) -> None:
        self.cost, self.rule, self.choices = cost, rule, choices


class _Search:
    def __init__(self, values: Values, budget: Budget, beam: int) -> None:
        self.values, self.budget, self.beam = values, budget, beam
        self.cut = False
        self.known: dict[Edge, list[Derivation]] = {}
        self.above: set[Edge] = set()  # no edge may be part of itself
        self.cyclic: set[Edge] = set()  # those whose derivations therefore depend on what is above them
        self.cycles = 0

    def run(self, roots: Sequence[Edge]) -> tuple[list[Derivation], bool]:
        found = sorted([own for root in roots for own in self._best(root, True, 0)], key=_rank)
        return found[: self.beam] if self.cut else found, self.cut

    def _best(self, edge: Edge, is_highest: bool, depth: int) -> list[Derivation]:
        """`is_highest` says that the edge has no ancestor of the same extent."""
        found = self.known.get(edge)
        if found is not None and (is_highest or edge not in self.cyclic):
            return found
        cycles = self.cycles
        self.above.add(edge)
        options = self._options(edge, deeper(depth))
        self.above.remove(edge)
        found = self._merge(edge, options)
        if self.cycles != cycles:
            self.cyclic.add(edge)
        if is_highest or self.cycles == cycles:
            self.known[edge], self.cycles = found, cycles
        return found

    def _options(self, edge: Edge, depth: int) -> list[_Option]:
        options = []
        for way in edge.all_ways(self.budget):
            self.budget.spend(4)
            cost, choices = way.cost, []
            for daughter in way.daughters:
                if daughter in self.above:
                    self.cycles += 1
                    break
                own = self._best(daughter, bool(daughter.extent != edge.extent), depth)
                if not own:
                    break
                choices.append(own)
                cost += own[0].cost
            else:
                options.append(_Option(cost, way.rule, choices))
        return options

    def _derive(self, edge: Edge, cost: float, rule: Rule, daughters: list[Derivation]) -> Derivation | None:
        try:
            derivation = Derivation(cost, self.values.of(rule, daughters), edge, rule, daughters)
        except UndefinedError:
            return None
        if self.values.has_bonus:
            derivation.rank -= self.values.bonus(derivation.value)
        return derivation

    def _merge(self, edge: Edge, options: list[_Option]) -> list[Derivation]:
        if len(options) == 1:
            option = options[0]
            daughters = [own[0] for own in option.choices if len(own) == 1]
            if len(daughters) == len(option.choices):
                only = self._derive(edge, option.cost, option.rule, daughters)
                return [] if only is None else [only]
        queue = [(option.cost, way, [0] * len(option.choices), 0) for way, option in enumerate(options)]
        heapify(queue)
        found: dict[Term, Derivation] = {}
        # A bonus can reorder candidates, so more are built than are kept.
        wanted = 4 * self.beam if self.values.has_bonus else self.beam
        while queue and len(found) < wanted:
            self.budget.spend(6)
            cost, way, picks, first = heappop(queue)
            choices = options[way].choices
            daughters = [choices[at][picks[at]] for at in range(len(picks))]
            derivation = self._derive(edge, cost, options[way].rule, daughters)
            if derivation is not None:
                found.setdefault(derivation.value, derivation)
            for at in range(first, len(picks)):
                own, pick = choices[at], picks[at]
                if pick + 1 < len(own):
                    following = picks.copy()
                    following[at] = pick + 1
                    heappush(queue, (cost + own[pick + 1].cost - own[pick].cost, way, following, at))
        self.cut = self.cut or bool(queue) or len(found) > self.beam
        return sorted(found.values(), key=_rank)[: self.beam] if self.values.has_bonus else list(found.values())
