"""Grammar and rule files that belong to no pack, such as those of Regulus."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from aff import limits
from aff.cache import cached
from aff.errors import FileError
from aff.grammar.compiler import compile_grammar
from aff.grammar.forest import Derivation
from aff.grammar.machines import Machines, Tables
from aff.grammar.model import Word
from aff.grammar.preferences import Preferences, read_preferences
from aff.limits import LimitError
from aff.notation.loader import Loader
from aff.text.lattice import Lattice, plain_lattice
from aff.text.spelling import Speller
from aff.transfer.rules import Rules, compile_rules


class Standalone(Machines):
    """A grammar with no writing system: its words are read and written as it spells them, between spaces."""

    def __init__(self, tables: Tables, speller: Speller, preferences: Preferences) -> None:
        super().__init__(tables)
        self.speller, self.preferences = speller, preferences

    @staticmethod
    def load(files: Sequence[Path]) -> "Standalone":
        def compile_(loader: Loader) -> tuple[Tables, Speller, Preferences]:
            items = loader.load(files)
            return Tables.of(compile_grammar(items)), Speller(items), read_preferences(items)

        grammar = Standalone(*cached("grammar", files, compile_))
        if not grammar.grammar.rules:
            raise FileError(f"{', '.join(map(str, files))}: the grammar has no rules")
        return grammar

    @cached_property
    def _words(self) -> dict[str, list[Word]]:
        words: dict[str, list[Word]] = {}
        for word in dict.fromkeys(word for rule in self.grammar.rules for word in rule.words):
            words.setdefault(word.written.casefold(), []).append(word)
        return words

    def lattice_of_line(self, line: str) -> Lattice:
        if len(line.split()) > limits.SENTENCE_WORDS:
            raise LimitError(limits.LONG_SENTENCE)
        return plain_lattice(line, self._words)

    def text(self, derivation: Derivation) -> str:
        return self.speller.rewrite([word.written for word in derivation.words()])


def load_rules(files: Sequence[Path]) -> Rules:
    return cached("rules", files, lambda loader: compile_rules(loader.load(files)))
