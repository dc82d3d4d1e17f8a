"""A compiled grammar: plain data, with nothing left of macros, options or choices."""

from dataclasses import dataclass, field
from typing import NamedTuple

from aff.grammar.features import Layout, Slot
from aff.notation.source import Origin
from aff.notation.terms import Term

Settings = frozenset[tuple[str, str]]


class Word(NamedTuple):
    written: str
    spoken: str


@dataclass(slots=True, unsafe_hash=True)
class Ref:
    """In a rule's semantics, the semantics of one daughter. It is no tuple, because a tuple there is a list."""

    daughter: int


@dataclass(slots=True, eq=False)
class Rule:
    """One way to make a category: a lexical entry if it has words, else a phrase rule."""

    mother: Slot
    daughters: tuple[Slot, ...]
    words: tuple[Word, ...]
    sem: Term
    origin: Origin
    checks: tuple[tuple[int, Term], ...] = ()  # daughters whose semantics must match a pattern
    penalty: float = 0
    weight: float = 1  # how often the sampler picks it
    parse_only: bool = False
    settings: Settings = frozenset()

    def generates(self, settings: Settings) -> bool:
        return not self.parse_only and self.settings <= settings


@dataclass
class Grammar:
    layouts: dict[str, Layout]
    rules: list[Rule]
    tops: list[str]
    numeral: str | None = None  # the category that digits can stand for
    exclusive_tags: frozenset[str] = frozenset()
    concepts: dict[Term, str] = field(default_factory=dict)  # with their definitions
    alike: list[frozenset[Term]] = field(default_factory=list)
    unmarked: frozenset[Term] = frozenset()  # concepts that the language may leave unsaid

    def numeral_words(self) -> set[Word]:
        symbols, phrases = {self.numeral}, [rule for rule in self.rules if rule.daughters]
        while more := {d.symbol for rule in phrases if rule.mother.symbol in symbols for d in rule.daughters} - symbols:
            symbols |= more
        counted = (r for r in self.rules if r.mother.symbol in symbols and not is_word_symbol(r.mother.symbol))
        return {rule.words[0] for rule in counted if len(rule.words) == 1}


def word_symbol(word: Word) -> str:
    """The featureless category that stands for a word in a phrase rule."""
    return f'"{word.written}/{word.spoken}"' if word.spoken != word.written else f'"{word.written}"'


def is_word_symbol(symbol: str) -> bool:
    return symbol.startswith('"')
