"""A user's spreadsheet of nouns, turned into calls of the `glossary` macros that a pack defines."""

import logging
from collections import defaultdict
from pathlib import Path

from aff.glossary_sheet import Entry, Sheet
from aff.language import Language
from aff.limits import Budget
from aff.notation.source import Source
from aff.notation.terms import Compound, Term, show
from aff.pack import Pack
from aff.text.scanner import scan
from aff.text.sentences import Sentence
from aff.text.vocabulary import LOOSE, exact_key

_PENALTY = 1  # where a sentence can be read without the glossary, that reading comes first
_log = logging.getLogger(__name__)


class Glossary:
    """A name that is not safe to add is left out of its language, with a warning in the log."""

    def __init__(self, path: Path, pack: Pack, encoding: str | None = None) -> None:
        self.name, self.entries = str(path), Sheet(path, pack, encoding).entries

    def concepts(self) -> Source:
        """Items for the interlingua's grammar."""
        return self._source({entry.line: _call(entry.sort, entry.concept) for entry in self.entries})

    def words(self, language: Language) -> Source:
        """Items for a language's grammar. `language` is loaded without the glossary."""
        code, title = language.code, language.profile.name
        if lacking := [str(entry.line) for entry in self.entries if code not in entry.names]:
            lines = f"line{'s' * (len(lacking) > 1)} {', '.join(lacking[:10])}{' ...' * (len(lacking) > 10)}"
            _log.warning("%s, %s: no %s name, so no translation from or into %s", self.name, lines, title, title)
        alike: dict[str, list[Entry]] = defaultdict(list)
        for entry in self.entries:
            if code in entry.names:
                alike[language.script.fold(exact_key(entry.names[code].word, language.script))].append(entry)
        items = {}
        for key, entries in alike.items():
            is_taken = key in language.vocabulary.entries or _is_understood(entries[0].names[code].word, language)
            for entry in entries:
                word, reading, gender = entry.names[code]
                if is_taken or len(entries) > 1:
                    other = next((own.line for own in entries if own is not entry), None)
                    why = f"already has a meaning in {title}, which it keeps" if is_taken else f"is on line {other} too"
                    _log.warning("%s, line %d: '%s' is left out, as it %s", self.name, entry.line, word, why)
                    continue
                call = _call(entry.sort, entry.concept, Compound("/", (word, reading)) if reading else word, gender)
                items[entry.line] = f"penalty({_PENALTY}, {call})"
        return self._source(items)

    def _source(self, items: dict[int, str]) -> Source:
        """Each item is on the line of its row, so that errors and explanations point into the spreadsheet."""
        lines = (f"{items[line]}." if line in items else "" for line in range(1, max(items, default=0) + 1))
        return Source(self.name, "\n".join(lines))


def _is_understood(text: str, language: Language) -> bool:
    """Whether the text is already a phrase of the language, or is passed over as a filler."""
    vocabulary, script = language.vocabulary, language.script
    if tuple(script.fold(exact_key(text, script)).split()) in vocabulary.fillers:
        return True
    lattice = scan(Sentence(text, ""), vocabulary, script, language.profile.numbers, ending=False)
    if lattice.unknown:
        return False
    chart = language.parser.parse(lattice, Budget(), filtered=False)
    best = next(chart.derivations(chart.whole(), beam=1), None)
    # Without spaces, almost any run of syllables can be read loosely as something.
    return best is not None and (script.spaced or best.cost < LOOSE)


def _call(*arguments: Term) -> str:
    """Printing the terms quotes whatever the user wrote, so that it can only ever be read as a word."""
    return "@" + show(Compound("glossary", arguments))
