"""A bottom-up chart parser over a word lattice, with left-corner and look-ahead filters.

The chart holds categories only. Semantics are built afterwards, for complete parses, best first.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Final

from aff.grammar.features import Slot
from aff.grammar.forest import Derivation, Edge, Path, Prefix, Shape, Values, Way, derivations
from aff.grammar.model import Grammar, Rule, Word
from aff.grammar.parse_tables import END, ParseTables
from aff.grammar.unifier import Category, Plan, State, Unifier
from aff.limits import Budget
from aff.notation.source import Origin
from aff.notation.terms import Number, Term
from aff.text.lattice import Lattice

_DIGITS: Final = Origin("<digits>", 0)


def _has(symbols: bytes, number: int) -> bool:
    """Tests one bit of a set of symbols. With the set as an integer, each test would make another as long."""
    return symbols[number >> 3] >> (number & 7) & 1 != 0


class _Phrase(Shape):
    """A phrase rule with the bits that the filters test."""

    __slots__ = ("later", "look_aheads", "mother", "wanted")

    def __init__(self, rule: Rule, tables: ParseTables) -> None:
        super().__init__(rule, rule.penalty, ())
        self.mother = tables.number(rule.mother.symbol)
        self.wanted = [tables.number(daughter.symbol) for daughter in rule.daughters]
        self.look_aheads = tables.look_aheads(rule)
        needed = [at for at, daughter in enumerate(rule.daughters) if daughter.symbol not in tables.nullable]
        self.later = [list({self.wanted[at] for at in needed if at > dot + 1}) for dot in range(len(rule.daughters))]


class Active(Prefix):
    __slots__ = ("later", "look_ahead", "mother", "phrase", "start", "state")

    def __init__(self, phrase: _Phrase, state: State, start: int) -> None:
        self.shape, self.path = phrase, None
        self.phrase, self.state, self.start, self.mother = phrase, state, start, phrase.mother
        self.look_ahead = phrase.look_aheads[state.dot]  # what must come after the next daughter
        self.later = phrase.later[state.dot]  # and all that must come somewhere after that


class _Entry:
    """A lexical entry, under its first word."""

    __slots__ = ("begins", "category", "number", "rest", "rule", "symbol")

    def __init__(self, number: int, rule: Rule, rest: list[Word], category: Category, tables: ParseTables) -> None:
        self.number, self.rule, self.rest, self.category = number, rule, rest, category
        self.symbol, self.begins = tables.number(category.symbol), tables.above[category.symbol]


class _Found:
    """An entry in the lattice. It becomes an edge if, by the time that its end is reached, something wants it."""

    __slots__ = ("cost", "entry", "start")

    def __init__(self, entry: _Entry, start: int, cost: float) -> None:
        self.entry, self.start, self.cost = entry, start, cost


class Parser:
    """Rules and words are made ready when a sentence first needs them."""

    def __init__(
        self, grammar: Grammar, tables: ParseTables, unifier: Unifier, numerals: Callable[[Number], Iterable[Category]]
    ) -> None:
        self.grammar, self.tables, self.unifier, self.numerals = grammar, tables, unifier, numerals
        self.empties: dict[str, list[Edge]] = {}
        self._after_empties: dict[str, list[Active]] = {}  # rules that could start with an empty category
        self._openers: dict[str, list[Active]] = {}
        self._openers_before: dict[int, dict[str, list[Active]]] = {}
        self._entries: dict[object, list[_Entry]] = {}
        self._close_over_empties()

    def parse(self, lattice: Lattice, budget: Budget, tops: Sequence[str] = (), filtered: bool = True) -> "Chart":
        """Without `filtered`, the chart holds every constituent, even those that lead nowhere."""
        return Chart(self, lattice, budget, tops or self.grammar.tops, filtered)

    def entries(self, first: Word, second: Word | None) -> list[_Entry]:
        """The entries that are this one word, or that start with these two."""
        key: object = first if second is None else (first, second)
        found = self._entries.get(key)
        if found is None:
            numbers = self.tables.lexicon.get(first.written if second is None else f"{first.written} {second.written}")
            if numbers is None:
                return []
            found, opening = [], [first] if second is None else [first, second]
            for number in numbers:
                rule = self.grammar.rules[number]
                words = [word for word in rule.words if word not in self.tables.unwritten]
                if words[:2] == opening and (category := self.unifier.lexical(rule.mother)):
                    found.append(_Entry(number, rule, words[1:], category, self.tables))
            self._entries[key] = found
        return found

    def openers_before(self, ahead: int) -> dict[str, list[Active]]:
        """The table that `openers` fills in for one look-ahead."""
        return self._openers_before.setdefault(ahead, {})

    def openers(self, symbol: str, ahead: int) -> list[Active]:
        """The rules that have consumed nothing, or only empty categories, and want the symbol."""
        actives = self._openers.get(symbol)
        if actives is None:
            actives = self._started(self.tables.phrases.get(symbol, [])) + self._after_empties.get(symbol, [])
            actives = self._openers.setdefault(symbol, actives)
        self.unifier.remembered += 1
        return [active for active in actives if active.look_ahead & ahead]

    def _started(self, numbers: list[int]) -> list[Active]:
        actives = []
        for number in numbers:
            rule = self.grammar.rules[number]
            state = self.unifier.start(Plan(rule.mother, rule.daughters, rule))
            if isinstance(state, State):
                actives.append(Active(_Phrase(rule, self.tables), state, -1))
        return actives

    def _close_over_empties(self) -> None:
        edges: dict[Category, Edge] = {}
        actives: dict[State, Active] = {}
        agenda: list[Edge | Active] = []

        def edge_for(category: Category) -> Edge:
            if category not in edges:
                agenda.append(edges.setdefault(category, Edge(category, None)))
            return edges[category]

        for rule in [self.grammar.rules[number] for number in self.tables.empties]:
            if category := self.unifier.lexical(rule.mother):
                edge_for(category).add_way(Way(rule, rule.penalty, []))
        agenda += self._started(self.tables.nullable_first)
        for new in agenda:
            if isinstance(new, Edge):
                self.empties.setdefault(new.category.symbol, []).append(new)
                pairs = [(active, new) for active in self._after_empties.get(new.category.symbol, [])]
            else:
                self._after_empties.setdefault(new.state.wants, []).append(new)
                pairs = [(new, edge) for edge in self.empties.get(new.state.wants, [])]
            for active, edge in pairs:
                after = self.unifier.step(active.state, edge.category)
                if isinstance(after, Category):
                    reached = edge_for(after)
                    reached.path = Path(active, edge, reached.path)
                elif after is not None:
                    if after not in actives:
                        agenda.append(actives.setdefault(after, Active(active.phrase, after, -1)))
                    actives[after].path = Path(active, edge, actives[after].path)


class _Span:
    __slots__ = ("actives", "edges", "extent")

    def __init__(self, start: int, end: int) -> None:
        self.extent: object = (start, end)
        self.edges: dict[Category, Edge] = {}
        self.actives: dict[State, Active] = {}


class _Node:
    """What ends at one node of the lattice."""

    __slots__ = ("ahead", "coming", "edges", "found", "next", "number", "predicted", "spans", "waiting")

    def __init__(self, number: int, ahead: int) -> None:
        self.number = number
        self.ahead = ahead  # the symbols that can begin here, given the words
        self.next = b""  # the same, for `_has`
        self.coming = b""  # those that can begin here or later
        self.predicted = b""  # and those that are wanted here, given what came before
        self.found: list[_Found] = []
        self.edges: list[Edge] = []
        self.waiting: dict[str, list[Active]] = {}
        self.spans: list[_Span | None] = [None] * number  # by start

    def span(self, start: int) -> _Span:
        span = self.spans[start]
        if span is None:
            span = self.spans[start] = _Span(start, self.number)
        return span

    def edge(self, category: Category, start: int) -> Edge:
        span = self.span(start)
        edge = span.edges.get(category)
        if edge is None:
            edge = span.edges[category] = Edge(category, span.extent)
            self.edges.append(edge)
        return edge


class Chart:
    """The edges over one lattice. The extent of an edge is its first node and its last."""

    def __init__(self, parser: Parser, lattice: Lattice, budget: Budget, tops: Sequence[str], filtered: bool) -> None:
        self.parser, self.lattice, self.budget = parser, lattice, budget
        self._allowed = 0 if filtered else parser.tables.everything  # the symbols that pass every filter
        self._nodes = [_Node(number, self._allowed) for number in range(len(lattice.arcs))]
        self._pending: list[tuple[State | Category, Active, Edge]] = []  # steps over empty categories
        self.edges = [node.edges for node in self._nodes]  # by end
        self.waiting = [node.waiting for node in self._nodes]
        self.roots: list[Edge] = []
        self._fill(tops)

    def parses(self, beam: int = 4) -> Iterator[Derivation]:
        """One derivation for each distinct semantics, cheapest first."""
        return self.derivations(self.roots, beam)

    def derivations(self, edges: Sequence[Edge], beam: int = 4) -> Iterator[Derivation]:
        return derivations(edges, Values(), self.budget, beam)

    def whole(self) -> list[Edge]:
        """The edges that span the lattice."""
        if len(self._nodes) == 1:
            return [edge for edges in self.parser.empties.values() for edge in edges]
        return list(self._nodes[-1].span(0).edges.values())

    def _fill(self, tops: Sequence[str]) -> None:
        self._nodes[-1].ahead |= END
        self._predict(self._nodes[0], list(tops))
        for start, leaving in enumerate(self.lattice.arcs):
            for end, token, cost in leaving:
                if isinstance(token, Word):
                    self._scan_word(token, start, end, cost)
                else:
                    self._scan_number(token, start, end, cost)
        coming = 0
        for node in reversed(self._nodes):
            coming |= node.ahead
            node.next, node.coming = self._as_bytes(node.ahead), self._as_bytes(coming)
        for node in self._nodes[1:]:
            self._complete(node)
        self.roots = [edge for edge in self.whole() if edge.category.symbol in tops]

    def _as_bytes(self, symbols: int) -> bytes:
        return symbols.to_bytes(len(self.parser.tables.bit) // 8 + 1, "little")

    def _predict(self, node: _Node, wanted: list[str]) -> None:
        symbols, below = self._allowed, self.parser.tables.below
        for symbol in wanted:
            symbols |= below[symbol]
        node.predicted = self._as_bytes(symbols)

    def _scan_word(self, word: Word, start: int, end: int, cost: float) -> None:
        arcs = self.lattice.arcs
        entries = self.parser.entries(word, None)
        for following in dict.fromkeys([arc.token for arc in arcs[end]]):
            if isinstance(following, Word) and (longer := self.parser.entries(word, following)):
                entries = sorted(entries + longer, key=_number)
        self.budget.spend(len(entries) + 1)
        for entry in entries:
            if not entry.rest:
                self._add_lexical(entry, start, end, cost)
                continue
            ends = [(end, cost)]
            for own in entry.rest:
                ends = [(arc.end, total + arc.cost) for at, total in ends for arc in arcs[at] if arc.token == own]
            for last, total in ends:
                self._add_lexical(entry, start, last, total)

    def _scan_number(self, number: Term, start: int, end: int, cost: float) -> None:
        for numeral in self.parser.numerals(number):
            digits = Rule(Slot(numeral.symbol, 0), (), (Word(str(number), ""),), number, _DIGITS)
            self._add_lexical(_Entry(0, digits, [], numeral, self.parser.tables), start, end, cost)

    def _add_lexical(self, entry: _Entry, start: int, end: int, cost: float) -> None:
        self._nodes[start].ahead |= entry.begins
        self._nodes[end].found.append(_Found(entry, start, cost))

    def _complete(self, node: _Node) -> None:
        """Finds every edge that ends at a node. All that ends earlier is known by now."""
        for found in node.found:
            entry = found.entry
            if _has(self._nodes[found.start].predicted, entry.symbol):
                node.edge(entry.category, found.start).add_way(Way(entry.rule, found.cost + entry.rule.penalty, []))
        parser, ahead, pending = self.parser, node.ahead, self._pending
        table = parser.openers_before(ahead)
        for edge in node.edges:  # the list grows meanwhile
            category = edge.category
            start: int = edge.extent[0]
            middle, openers = self._nodes[start], table.get(category.symbol)
            if openers is None:
                openers = table[category.symbol] = parser.openers(category.symbol, ahead)
            continued = middle.waiting.get(category.symbol)
            if continued is not None:
                self.budget.spend(len(continued))
                for active in continued:
                    if active.state.may_take(category) and active.look_ahead & ahead:
                        self._step(node, active, active.start, edge)
            self.budget.spend(2 + len(openers))
            for active in openers:
                if _has(middle.predicted, active.mother) and active.state.may_take(category):
                    self._step(node, active, start, edge)
            while pending:
                further, active, empty = pending.pop()
                self._reach(node, further, active.start, active, empty)
        self._predict(node, list(node.waiting))

    def _step(self, node: _Node, active: Active, start: int, edge: Edge) -> None:
        for symbol in active.later:
            if not _has(node.coming, symbol):
                return
        after = self.parser.unifier.step(active.state, edge.category)
        if after is not None:
            self._reach(node, after, start, active, edge)

    def _reach(self, node: _Node, after: State | Category, start: int, before: Active, daughter: Edge) -> None:
        if isinstance(after, Category):
            reached = node.edge(after, start)
            reached.path = Path(before, daughter, reached.path)
            return
        known = node.span(start).actives
        active = known.get(after)
        if active is None:
            active = known[after] = Active(before.phrase, after, start)
            if _has(node.next, before.phrase.wanted[after.dot]):
                node.waiting.setdefault(after.wants, []).append(active)
            empties = self.parser.empties.get(after.wants)
            if empties is not None and active.look_ahead & node.ahead:
                for empty in empties:
                    if (further := self.parser.unifier.step(after, empty.category)) is not None:
                        self._pending.append((further, active, empty))
        active.path = Path(before, daughter, active.path)


def _number(entry: _Entry) -> int:
    return entry.number
