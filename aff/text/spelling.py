"""Spelling rules, which turn the generator's words into a sentence."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from unicodedata import normalize

from aff.errors import FileError, Report, stop_at_error
from aff.notation.source import Item, Origin
from aff.notation.terms import Compound, String
from aff.text.script import GLUE, SILENT

_REWRITES = 50  # for each character; more means that the rules loop
_FORMS = ("better_collocation", "orthography_rewrite", "letter_class")
_JOINTS = re.compile(rf"\{GLUE} +\{GLUE}?| +\{GLUE}")


class Speller:
    def __init__(self, items: Iterable[Item], report: Report = stop_at_error) -> None:
        self._collocations: dict[tuple[str, ...], list[str]] = {}
        self._classes: dict[str, str] = {}
        self._rewrites: list[tuple[str, str, Origin]] = []
        for item in items:
            term = item.term
            if not isinstance(term, Compound) or term.name not in _FORMS:
                continue
            texts = [
                normalize("NFC", a.text if isinstance(a, String) else a) for a in term.args if type(a) in (str, String)
            ]
            if len(texts) != 2 or len(term.args) != 2 or not texts[0] or (term.name == "letter_class" and not texts[1]):
                report(item.problem("E005", f"{term.name} takes two texts", "put each in double quotes"))
            elif term.name == "better_collocation":
                self._collocations.setdefault(tuple(texts[0].split()), texts[1].split())
            elif term.name == "letter_class":
                self._classes[texts[0]] = self._classes.get(texts[0], "") + texts[1]
            else:
                self._rewrites.append((texts[0], texts[1], item.origin))

    def spell(self, words: Sequence[str]) -> str:
        """The words after collocations and rewrites, with clitics joined and silent marks removed."""
        return normalize("NFC", _JOINTS.sub("", self.rewrite(words)).replace(SILENT, ""))

    def rewrite(self, words: Sequence[str]) -> str:
        return " ".join(filter(None, self._respell(f" {' '.join(self._collocate(words))} ").split(" ")))

    def _collocate(self, words: Sequence[str]) -> list[str]:
        longest = max(map(len, self._collocations), default=0)
        result, at = [], 0
        while at < len(words):
            runs = (tuple(words[at : at + length]) for length in range(longest, 0, -1))
            run = next((run for run in runs if run in self._collocations), None)
            result += self._collocations[run] if run else [words[at]]
            at += len(run) if run else 1
        return result

    @cached_property
    def _variable(self) -> re.Pattern[str]:
        return re.compile("(" + "|".join(f"{re.escape(name)}[0-9]" for name in self._classes) + ")|(.)", re.DOTALL)

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        """All the rules as one expression, whose alternatives are tried in order at each position."""
        alternatives = []
        for number, (left, _, _) in enumerate(self._rewrites):
            text, seen = "", set()
            for variable, letter in self._variable.findall(left) if self._classes else [("", c) for c in left]:
                group = self._group(number, variable)
                members = re.escape(self._classes.get(variable[:-1], ""))
                text += re.escape(letter) or (f"(?P={group})" if variable in seen else f"(?P<{group}>[{members}])")
                seen.add(variable)
            alternatives.append(f"(?P<r{number}>{text})")
        return re.compile("|".join(alternatives))

    @staticmethod
    def _group(number: int, variable: str) -> str:
        return f"v{number}_{variable.encode().hex()}"

    def _respell(self, text: str) -> str:
        at = 0
        for _ in range(_REWRITES * len(text) if self._rewrites else 0):
            found = self._pattern.search(text, at)
            if not found:
                return text
            number = int((found.lastgroup or "")[1:])
            _, right, origin = self._rewrites[number]
            if self._classes:
                bound = found.groupdict()
                parts = self._variable.findall(right)
                right = "".join(letter or bound.get(self._group(number, name)) or name for name, letter in parts)
            # A rule that changes nothing protects its text from the rules after it.
            at = found.start() + (right == found[0])
            text = text[: found.start()] + right + text[found.end() :]
        if self._rewrites:
            raise FileError(f"{origin}: this spelling rule loops; its result must not match its own left side")
        return text
