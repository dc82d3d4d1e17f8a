"""One grammar with its parser, generators and sampler, each made when it is first needed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from aff.errors import Report, stop_at_error
from aff.grammar.compiler import compile_grammar
from aff.grammar.features import Category, Unifier
from aff.grammar.generator import Generator
from aff.grammar.model import Grammar, Settings, Word
from aff.grammar.parse_tables import ParseTables
from aff.grammar.parser import Parser
from aff.grammar.reach import Reach
from aff.grammar.recipes import GenerationTables
from aff.grammar.sampler import Sampler
from aff.notation.source import Item
from aff.notation.terms import Number


@dataclass
class Tables:
    """All that is compiled from a grammar and can be cached."""

    grammar: Grammar
    parsing: ParseTables
    generation: GenerationTables
    reach: Reach = field(init=False)

    def __post_init__(self) -> None:
        self.reach = Reach.of(self.generation.productions(), self.generation.empty)

    @staticmethod
    def of(grammar: Grammar, unwritten: Callable[[Word], bool] = lambda word: False) -> "Tables":
        return Tables(grammar, ParseTables.of(grammar, unwritten), GenerationTables.of(grammar))


class Machines:
    def __init__(self, tables: Tables) -> None:
        self.tables, self.grammar = tables, tables.grammar
        self.unifier = Unifier(self.grammar.layouts)
        self._generators: dict[Settings | None, Generator] = {}
        self._samplers: dict[Settings | None, Sampler] = {}

    @staticmethod
    def of(items: Sequence[Item], report: Report = stop_at_error) -> "Machines":
        return Machines(Tables.of(compile_grammar(items, report)))

    def start_from(self, top: str) -> None:
        """Makes another category the top. Call it before any machine is used."""
        self.grammar = replace(self.grammar, tops=[top])
        self.tables = Tables(self.grammar, self.tables.parsing, GenerationTables.of(self.grammar))

    @cached_property
    def parser(self) -> Parser:
        return Parser(self.grammar, self.tables.parsing, self.unifier, self._numerals)

    def generator(self, settings: Settings | None = frozenset()) -> Generator:
        if settings not in self._generators:
            self._generators[settings] = Generator(
                self.grammar, self.tables.generation, self.tables.reach, self.unifier, settings
            )
        return self._generators[settings]

    def sampler(self, settings: Settings | None = None) -> Sampler:
        if settings not in self._samplers:
            self._samplers[settings] = Sampler(self.grammar, self.unifier, settings)
        return self._samplers[settings]

    def _numerals(self, number: Number) -> list[Category]:
        """Digits have the categories that the number has in words, so that they agree in the same way."""
        edges = self.generator(None).term_edges(number) if self.grammar.numeral else []
        return [edge.category for edge in edges if edge.category.symbol == self.grammar.numeral]
