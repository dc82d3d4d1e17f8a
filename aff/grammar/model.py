"""A compiled grammar: plain data, with nothing left of macros, options or choices."""

from collections.abc import Sequence
from sys import intern
from typing import Any, Final, NamedTuple

from aff.grammar.features import Layout, Slot
from aff.notation.source import Origin
from aff.notation.terms import Term

Settings = frozenset[tuple[str, str]]
ANY_SETTINGS: Final[Settings] = frozenset()


class Word(NamedTuple):
    written: str
    spoken: str


class Ref:
    """In a rule's semantics, the semantics of one daughter. It is no tuple, because a tuple there is a list."""

    __slots__ = ("daughter",)

    def __init__(self, daughter: int) -> None:
        self.daughter = daughter

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ref) and self.daughter == other.daughter

    def __hash__(self) -> int:
        return self.daughter

    def __repr__(self) -> str:
        return f"Ref(daughter={self.daughter})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Ref, (self.daughter,)


class Rule:
    """One way to make a category: a lexical entry if it has words, else a phrase rule."""

    __slots__ = (
        "checks",
        "daughters",
        "mother",
        "origin",
        "parse_only",
        "penalty",
        "sem",
        "settings",
        "weight",
        "words",
    )

    def __init__(
        self,
        mother: Slot,
        daughters: tuple[Slot, ...],
        words: tuple[Word, ...],
        sem: Term,
        origin: Origin,
        checks: tuple[tuple[int, Term], ...] = (),
        penalty: float = 0.0,
        weight: float = 1.0,
        parse_only: bool = False,
        settings: Settings = ANY_SETTINGS,
    ) -> None:
        self.mother, self.daughters, self.words, self.sem, self.origin = mother, daughters, words, sem, origin
        self.checks = checks  # daughters whose semantics must match a pattern
        self.weight = weight  # how often the sampler picks it
        self.penalty, self.parse_only, self.settings = penalty, parse_only, settings

    def __reduce__(self) -> tuple[Any, ...]:
        # Plain tuples pickle several times as fast as named ones.
        slots, words = [slot[:] for slot in (self.mother, *self.daughters)], [word[:] for word in self.words]
        marks = self.checks, self.penalty, self.weight, self.parse_only, tuple(self.settings)
        return _unpickle_rule, (slots, words, self.sem, self.origin[:], *marks)

    def generates(self, settings: Settings) -> bool:
        return not self.parse_only and self.settings <= settings


def _unpickle_rule(
    slots: list[Any],
    words: list[Any],
    sem: Term,
    origin: Any,
    checks: Any,
    penalty: float,
    weight: float,
    parse_only: bool,
    settings: Any,
) -> Rule:
    new = tuple.__new__
    mother, *daughters = [new(Slot, (intern(slot[0]), slot[1], slot[2])) for slot in slots]
    written = tuple([new(Word, word) for word in words])
    place, chosen = new(Origin, (intern(origin[0]), origin[1])), frozenset(settings) if settings else ANY_SETTINGS
    return Rule(mother, tuple(daughters), written, sem, place, checks, penalty, weight, parse_only, chosen)


class Grammar(NamedTuple):
    layouts: dict[str, Layout]
    rules: Sequence[Rule]
    tops: list[str]
    numeral: str | None  # the category that digits can stand for
    exclusive_tags: frozenset[str]
    concepts: dict[Term, str]  # with their definitions
    alike: list[frozenset[Term]]
    unmarked: frozenset[Term]  # concepts that the language may leave unsaid


def numeral_words(grammar: Grammar) -> set[Word]:
    """The entries that numerals are made of, and the words in their rules that have no other use: hundred, not and."""
    symbols, phrases = {grammar.numeral}, [rule for rule in grammar.rules if rule.daughters]
    while more := {d.symbol for rule in phrases if rule.mother.symbol in symbols for d in rule.daughters} - symbols:
        symbols |= more
    elsewhere = {own.symbol for rule in phrases if rule.mother.symbol not in symbols for own in rule.daughters}
    symbols -= {symbol for symbol in elsewhere if is_word_symbol(symbol)}
    return {rule.words[0] for rule in grammar.rules if rule.mother.symbol in symbols and len(rule.words) == 1}


def word_symbol(word: Word) -> str:
    """The featureless category that stands for a word in a phrase rule."""
    return f'"{word.written}/{word.spoken}"' if word.spoken != word.written else f'"{word.written}"'


def is_word_symbol(symbol: str) -> bool:
    return symbol.startswith('"')
