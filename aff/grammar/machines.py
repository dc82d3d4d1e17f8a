"""One grammar with its parser, generators and sampler, each made when it is first needed."""

import threading
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakSet

from aff.grammar.generation_tables import GenerationTables
from aff.grammar.generator import Generator
from aff.grammar.model import Grammar, Settings, Word
from aff.grammar.parse_tables import ParseTables
from aff.grammar.parser import Parser
from aff.grammar.unifier import Category, Unifier
from aff.notation.terms import Number

if TYPE_CHECKING:
    from aff.grammar.sampler import Sampler

REMEMBERED = 600_000  # entries of about 130 bytes in the tables that grow with the input, over all grammars
_COUNTS = 64  # times that those are added up while one grammar fills the allowance
_LOADED: "WeakSet[Machines]" = WeakSet()
_LOCK = threading.Lock()


class Tables(NamedTuple):
    """All that is compiled from a grammar and can be cached."""

    grammar: Grammar
    parsing: ParseTables
    generation: GenerationTables

    @staticmethod
    def of(grammar: Grammar, unwritten: set[Word] | None = None) -> "Tables":
        return Tables(grammar, ParseTables.of(grammar, unwritten or set()), GenerationTables.of(grammar))


class _Generators:
    def __init__(self, tables: Tables) -> None:
        self.tables, self.unifier = tables, Unifier(tables.grammar.layouts)
        self._made: dict[Settings | None, Generator] = {}

    def get(self, settings: Settings | None) -> Generator:
        if settings not in self._made:
            self._made[settings] = Generator(self.tables.grammar, self.tables.generation, self.unifier, settings)
        return self._made[settings]

    def numerals(self, number: Number) -> list[Category]:
        """Digits have the categories that the number has in words, so that they agree in the same way."""
        numeral = self.tables.grammar.numeral
        edges = self.get(None).term_edges(number) if numeral else []
        return [edge.category for edge in edges if edge.category.symbol == numeral]


class _Warm:
    """The machines that share one memo of rule steps."""

    def __init__(self, tables: Tables) -> None:
        self.tables, self.generators = tables, _Generators(tables)
        self.unifier, self.counted = self.generators.unifier, 0

    @cached_property
    def parser(self) -> Parser:
        return Parser(self.tables.grammar, self.tables.parsing, self.unifier, self.generators.numerals)


class Machines:
    """When the memos are full, the largest is dropped. Work in hand ends on the old machines, which are then freed."""

    def __init__(self, tables: Tables) -> None:
        self.tables, self.grammar = tables, tables.grammar
        self._warm = _Warm(tables)
        self._samplers: dict[Settings | None, Sampler] = {}
        with _LOCK:
            _LOADED.add(self)

    def start_from(self, top: str) -> None:
        """Makes another category the top. Call it before any machine is used."""
        self.grammar = self.grammar._replace(tops=[top])
        self.tables = Tables(self.grammar, self.tables.parsing, GenerationTables.of(self.grammar))
        self._warm = _Warm(self.tables)

    @property
    def parser(self) -> Parser:
        return self._current().parser

    def generator(self, settings: Settings | None = frozenset()) -> Generator:
        return self._current().generators.get(settings)

    def sampler(self, settings: Settings | None = None) -> "Sampler":
        from aff.grammar.sampler import Sampler

        if settings not in self._samplers:
            self._samplers[settings] = Sampler(self.grammar, settings)
        return self._samplers[settings]

    def _current(self) -> _Warm:
        warm = self._warm
        if warm.unifier.remembered - warm.counted > REMEMBERED // _COUNTS:
            warm.counted = warm.unifier.remembered
            with _LOCK:
                sizes = {own: own._warm.unifier.remembered for own in _LOADED}
                if sum(sizes.values()) > REMEMBERED:
                    largest = max(sizes, key=sizes.__getitem__)
                    largest._warm = _Warm(largest.tables)
        return self._warm
