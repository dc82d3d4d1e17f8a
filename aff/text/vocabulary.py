"""The index from what people type to the words of a grammar."""

from collections.abc import Iterable
from typing import NamedTuple
from unicodedata import category

from aff.errors import Report, stop_at_error
from aff.grammar.model import Grammar, Word, numeral_words
from aff.notation.source import Item
from aff.notation.terms import String, is_compound
from aff.shelves import Catalogue
from aff.text.prefixes import prefixes_of
from aff.text.script import GLUE, SILENT, Script, clean
from aff.text.sentences import pieces

LOOSE = 10.0  # the cost of reading what was typed as something slightly different
MARKS = (".", "?")


class Entry(NamedTuple):
    exact: str
    cost: float
    words: tuple[tuple[Word, ...], ...]  # a run of words, each with its homographs
    joins_left: bool = False
    joins_right: bool = False


def exact_key(text: str, script: Script) -> str:
    """A word of the lexicon as it looks once typed and split: `est-ce` gives `est ce`."""
    text = clean(text.strip(GLUE).replace(SILENT, "") if text not in (GLUE, SILENT) else text)
    if text in ("-", ":"):  # between digits these are themselves; standing alone they would be read as pauses
        return text
    if text.strip() in (*MARKS, "!"):
        return "?" if "?" in text else "."
    exact = [script.exact(piece.text) for piece in pieces(text)]
    return (" " if script.spaced else "").join(filter(None, exact))


def _joins(text: str) -> tuple[bool, bool]:
    """Whether the word is typed inside another, on each side. An apostrophe, hyphen or comma splits typed words."""
    first = text.removeprefix(GLUE).replace(SILENT, "")[:1]
    return text.startswith(GLUE) and category(first or " ")[0] in "LM" and clean(first) != "'", text.endswith(GLUE)


class Vocabulary:
    def __init__(self, grammar: Grammar, items: Iterable[Item], script: Script, report: Report = stop_at_error) -> None:
        self._entries: dict[str, list[Entry]] = {}
        self.unwritten: set[Word] = set()
        self.abbreviations: set[str] = set()
        self.pause_words: set[str] = set()  # a comma after one of these is never passed over
        self.fillers: set[tuple[str, ...]] = set()
        self.fillers_from: dict[str, list[tuple[str, ...]]] = {}  # by each word that they can start at
        self.number_words = {script.fold(exact_key(word.written, script)) for word in numeral_words(grammar)}
        homographs: dict[str, list[Word]] = {}
        for word in dict.fromkeys(word for rule in grammar.rules for word in rule.words):
            exact = exact_key(word.written, script)
            homographs.setdefault(exact, []).append(word)
            if not exact:
                self.unwritten.add(word)
                continue
            if "." in word.written and exact not in MARKS:
                self.abbreviations.add(word.written.lower())
            joins = _joins(word.written)
            self._add(Entry(exact, 0, ((word,),), *joins), script)
            for other in dict.fromkeys(exact_key(text, script) for text in script.other_spellings(word)):
                if other and script.fold(other) != script.fold(exact):
                    self._add(Entry(other, LOOSE, ((word,),), *joins), script)
        for item in items:
            self._read(item, homographs, script, report)
        self.keys, self.entries = prefixes_of(self._entries), Catalogue(self._entries)
        del self._entries

    def _add(self, entry: Entry, script: Script) -> None:
        self._entries.setdefault(script.fold(entry.exact), []).append(entry)

    def _read(self, item: Item, homographs: dict[str, list[Word]], script: Script, report: Report) -> None:
        term = item.term
        if not (
            is_compound(term, "read_as", 2) or is_compound(term, "keep_pause", 1) or is_compound(term, "filler", 1)
        ):
            return
        if not all(isinstance(text, str | String) for text in term.args):
            report(item.problem("E005", f"{term.name} takes text in double quotes"))
            return
        typed, *meant = (text.text if isinstance(text, String) else text for text in term.args)
        if term.name == "filler":
            filler = tuple(script.fold(script.exact(piece.text)) for piece in pieces(clean(typed)))
            self.fillers.add(filler)
            for first in filler[: 2 if filler[:1] == (",",) else 1]:
                self.fillers_from.setdefault(first, []).append(filler)
            return
        if not meant:
            self.pause_words.add(script.fold(exact_key(typed, script)))
            return
        run = [(text, homographs.get(exact_key(text, script))) for text in meant[0].split()]
        missing = next((text for text, found in run if not found), None if run else "")
        if missing is not None:
            report(item.problem("W102", f"'{missing}' is not a word of the grammar", "add it, or drop this", missing))
            return
        words = tuple(tuple(found or ()) for _, found in run)
        self._add(Entry(exact_key(typed, script), 0, words, *_joins(typed)), script)
