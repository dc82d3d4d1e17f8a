"""A grammar's words as a recogniser hears them: in lower case, with apostrophes and without hyphens or marks."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import regex

from aff.grammar.model import Grammar, Word, is_word_symbol
from aff.text.script import GLUE, SILENT, clean

_WORD = regex.compile(r"'?\p{L}+(?:'\p{L}+)*|\d+")
_ABBREVIATION = regex.compile(r"\b(\p{L})\.(?=\p{L}\b)")


def heard(text: str) -> list[str]:
    text = _ABBREVIATION.sub(r"\1 ", clean(text).lower())
    return [word if at or word == "'s" else word.lstrip("'") for at, word in enumerate(_WORD.findall(text))]


def said(word: Word) -> list[str]:
    return heard(word.spoken.replace(GLUE, "").replace(SILENT, ""))


def run_together(words: Iterable[Word]) -> list[str]:
    """A clitic is heard as part of its host."""
    spoken: list[str] = []
    for word in words:
        own = said(word)
        joins = spoken and own and word.written.startswith((GLUE, "'"))
        spoken += [spoken.pop() + own[0], *own[1:]] if joins else own
    return spoken


def word_classes(grammar: Grammar) -> dict[str, str]:
    """Words that the grammar uses in just the same ways are of one class, which is named after its first."""
    uses: dict[str, set[object]] = defaultdict(set)
    for rule in grammar.rules:
        words = list(free_words(rule.words))
        key = rule.sem[0][0] if type(rule.sem) is tuple and rule.sem and type(rule.sem[0]) is tuple else None
        for word in words:
            is_entry = len(words) == 1 and not is_word_symbol(rule.mother.symbol)
            uses[word].add((rule.mother, key) if is_entry else None)
    classes: dict[frozenset[object], str] = {}
    return {word: classes.setdefault(frozenset(own - {None} or own), word) for word, own in sorted(uses.items())}


def free_words(words: Iterable[Word]) -> Iterator[str]:
    return (
        own for word in words if not word.written.startswith((GLUE, "'")) for own in said(word) if not own.isdigit()
    )
