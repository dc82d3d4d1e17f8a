"""A bottom-up chart parser over a word lattice, with left-corner and look-ahead filters.

The chart holds categories only. Semantics are built afterwards, for complete parses, best first.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from aff.grammar.features import Category, Plan, Slot, State, Unifier
from aff.grammar.forest import Derivation, Edge, Way, derivations
from aff.grammar.model import Grammar, Rule, Word
from aff.grammar.parse_tables import END, ParseTables
from aff.grammar.semantics import build
from aff.limits import Budget
from aff.notation.source import Origin
from aff.notation.terms import Number
from aff.text.lattice import Lattice

_DIGITS = Origin("<digits>", 0)


class Active:
    """A rule part of the way through, with every pair (shorter active, last daughter) that leads to it."""

    __slots__ = ("look_ahead", "paths", "start", "state")

    def __init__(self, state: State, start: int, look_ahead: int) -> None:
        self.state, self.start = state, start
        self.look_ahead = look_ahead  # what must come after the next daughter
        self.paths: list[tuple[Active, Edge]] = []

    def daughters(self, budget: Budget) -> list[tuple[Edge, ...]]:
        if not self.paths:
            return [()]
        found = [(*earlier, edge) for before, edge in self.paths for earlier in before.daughters(budget)]
        budget.spend(len(found))
        return found


class Parser:
    def __init__(
        self,
        grammar: Grammar,
        tables: ParseTables,
        unifier: Unifier,
        numerals: Callable[[Number], Iterable[Category]] = lambda number: (),
    ) -> None:
        self.grammar, self.tables, self.unifier, self.numerals = grammar, tables, unifier, numerals
        self.empties: dict[str, list[Edge]] = {}
        self.openers: dict[str, list[Active]] = {}  # rules that have consumed nothing, or only empty categories
        self.empty_paths: dict[Edge, list[tuple[Active, Edge]]] = defaultdict(list)
        self.look_aheads: dict[Plan, list[int]] = {}  # by the number of daughters before the next
        self._starts: dict[Category, list[tuple[int, int, Active, State | Category]]] = {}
        self._close_over_empties()

    def parse(self, lattice: Lattice, budget: Budget, tops: Sequence[str] = (), filtered: bool = True) -> "Chart":
        """Without `filtered`, the chart holds every constituent, even those that lead nowhere."""
        return Chart(self, lattice, budget, tops or self.grammar.tops, filtered)

    def starts(self, category: Category) -> list[tuple[int, int, Active, State | Category]]:
        """Each rule that the category can begin: its mother's bit, its look-ahead, the rule, and its next state."""
        if category not in self._starts:
            openers = self.openers.get(category.symbol, ())
            steps = [(opener, self.unifier.step(opener.state, category)) for opener in openers]
            self._starts[category] = [
                (self.tables.bit[opener.state.plan.mother.symbol], opener.look_ahead, opener, after)
                for opener, after in steps
                if after
            ]
        return self._starts[category]

    def _close_over_empties(self) -> None:
        edges: dict[Category, Edge] = {}
        actives: dict[State, Active] = {}
        agenda: list[Edge | Active] = []

        def edge_for(category: Category) -> Edge:
            if category not in edges:
                agenda.append(edges.setdefault(category, Edge(category, None)))
            return edges[category]

        for rule in self.tables.empties:
            if category := self.unifier.lexical(rule.mother):
                edge_for(category).ways.append((rule, rule.penalty, ()))
        for rule in self.tables.phrases:
            plan = Plan(rule.mother, rule.daughters, rule)
            self.look_aheads[plan] = [self.tables.look_ahead(rule, at + 1) for at in range(len(rule.daughters))]
            if isinstance(state := self.unifier.start(plan), State):
                agenda.append(Active(state, -1, self.look_aheads[plan][0]))
        for new in agenda:
            if isinstance(new, Edge):
                self.empties.setdefault(new.category.symbol, []).append(new)
                pairs = [(active, new) for active in self.openers.get(new.category.symbol, ())]
            else:
                self.openers.setdefault(new.state.wants, []).append(new)
                pairs = [(new, edge) for edge in self.empties.get(new.state.wants, ())]
            for active, edge in pairs:
                after = self.unifier.step(active.state, edge.category)
                if isinstance(after, Category):
                    self.empty_paths[edge_for(after)].append((active, edge))
                elif after:
                    if after not in actives:
                        actives[after] = Active(after, -1, self.look_aheads[after.plan][after.dot])
                        agenda.append(actives[after])
                    actives[after].paths.append((active, edge))


class Chart:
    """The edges over one lattice."""

    def __init__(self, parser: Parser, lattice: Lattice, budget: Budget, tops: Sequence[str], filtered: bool) -> None:
        self.parser, self.lattice, self.budget = parser, lattice, budget
        size, tables = len(lattice.arcs), parser.tables
        self.edges: list[dict[tuple[int, Category], Edge]] = [{} for _ in range(size)]  # by end, then start
        self.waiting: list[dict[str, list[Active]]] = [{} for _ in range(size)]
        self._paths: dict[Edge, list[tuple[Active, Edge]]] = {}
        self._ahead = [0 if filtered else -1] * size  # the symbols that can begin at each node, given the words
        self._predicted = [0 if filtered else -1] * size  # and those that are wanted there, given what came before
        self._ahead[-1] |= END
        for top in tops:
            self._predicted[0] |= tables.below[top]
        self._scan()
        for end in range(1, size):
            self._complete(end)
        whole = [edge for (start, _), edge in self.edges[-1].items() if start == 0]
        candidates = whole if size > 1 else [edge for edges in parser.empties.values() for edge in edges]
        self.roots = [edge for edge in candidates if edge.category.symbol in tops]

    def parses(self, beam: int = 4) -> Iterator[Derivation]:
        """One derivation for each distinct semantics, cheapest first."""
        return self.derivations(self.roots, beam)

    def derivations(self, edges: Sequence[Edge], beam: int = 4) -> Iterator[Derivation]:
        return derivations(edges, build, self.budget, self._ways, beam=beam)

    def _ways(self, edge: Edge) -> Sequence[Way]:
        paths = (self.parser.empty_paths if edge.extent is None else self._paths).get(edge)
        if not paths:
            return edge.ways
        ways = list(edge.ways)
        for active, last in paths:
            rule = active.state.plan.label
            ways += [(rule, rule.penalty, (*earlier, last)) for earlier in active.daughters(self.budget)]
        return ways

    def _scan(self) -> None:
        parser, arcs = self.parser, self.lattice.arcs
        for start, leaving in enumerate(arcs):
            for end, token, cost in leaving:
                if not isinstance(token, Word):
                    for numeral in parser.numerals(token):
                        digits = Rule(Slot(numeral.symbol, 0), (), (Word(str(token), ""),), token, _DIGITS)
                        self._add_lexical(numeral, digits, start, end, cost)
                    continue
                entries = parser.tables.lexicon.get(token, ())
                self.budget.spend(len(entries) + 1)
                for rest, entry in entries:
                    ends = [(end, cost)]
                    for word in rest:
                        ends = [(to, c + more) for at, c in ends for to, found, more in arcs[at] if found == word]
                    for last, total in ends:
                        if category := parser.unifier.lexical(entry.mother):
                            self._add_lexical(category, entry, start, last, total)

    def _add_lexical(self, category: Category, entry: Rule, start: int, end: int, cost: float) -> None:
        edge = self.edges[end].get((start, category))
        if edge is None:
            edge = self.edges[end][start, category] = Edge(category, (start, end))
            self._ahead[start] |= self.parser.tables.above[category.symbol]
        edge.ways.append((entry, cost + entry.penalty, ()))

    def _complete(self, end: int) -> None:
        """Find every edge that ends at a node. All that ends earlier is known by now."""
        parser, step, paths = self.parser, self.parser.unifier.step, self._paths
        bit, below, empties, look_aheads = parser.tables.bit, parser.tables.below, parser.empties, parser.look_aheads
        edges, waiting, ahead = self.edges[end], self.waiting[end], self._ahead[end]
        actives: dict[tuple[int, State], Active] = {}
        agenda = list(edges.values())
        # Steps over empty categories wait here. A closure that called itself would keep the chart from being freed.
        pending: list[tuple[State | Category, int, Active, Edge]] = []

        def reach(after: State | Category, start: int, before: Active, daughter: Edge) -> None:
            if isinstance(after, Category):
                edge = edges.get((start, after))
                if edge is None:
                    edge = edges[start, after] = Edge(after, (start, end))
                    agenda.append(edge)
                paths.setdefault(edge, []).append((before, daughter))
                return
            wants = after.wants
            active = actives.get((start, after))
            if active is None:
                active = actives[start, after] = Active(after, start, look_aheads[after.plan][after.dot])
                if bit[wants] & ahead:
                    waiting.setdefault(wants, []).append(active)
                for empty in empties.get(wants, ()) if active.look_ahead & ahead else ():
                    if further := step(after, empty.category):
                        pending.append((further, start, active, empty))
            active.paths.append((before, daughter))

        for edge in agenda:
            category, middle = edge.category, edge.extent[0]
            predicted = self._predicted[middle]
            if not predicted & bit[category.symbol]:
                continue
            continued, begun = self.waiting[middle].get(category.symbol, ()), parser.starts(category)
            self.budget.spend(2 + len(continued) + len(begun))
            for active in continued:
                if active.look_ahead & ahead and (after := step(active.state, category)):
                    reach(after, active.start, active, edge)
            for mother, look_ahead, opener, after in begun:
                if mother & predicted and look_ahead & ahead:
                    reach(after, middle, opener, edge)
            while pending:
                reach(*pending.pop())
        for wants in waiting:
            self._predicted[end] |= below[wants]
