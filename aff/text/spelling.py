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


class _Rewrite:
    """An `orthography_rewrite`. In each side, runs of letters alternate with variables."""

    def __init__(self, left: str, right: str, origin: Origin, classes: dict[str, str]) -> None:
        variable = "(" + "|".join(f"{re.escape(name)}[0-9]" for name in classes) + ")"
        parts, self._right = (re.split(variable, side) if classes else [side] for side in (left, right))
        self.origin, self.letters = origin, max(parts[::2], key=len)  # it cannot match a text without them
        self._groups: dict[str, str] = {}
        self._expression = re.escape(parts[0])
        for name, letters in zip(parts[1::2], parts[2::2], strict=True):
            is_new, group = name not in self._groups, self._groups.setdefault(name, f"v{len(self._groups)}")
            self._expression += f"(?P<{group}>[{re.escape(classes[name[:-1]])}])" if is_new else f"(?P={group})"
            self._expression += re.escape(letters)

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        return re.compile(self._expression)

    def result(self, found: re.Match[str]) -> str:
        groups = self._groups
        return "".join([found[groups[own]] if at % 2 and own in groups else own for at, own in enumerate(self._right)])


class Speller:
    def __init__(self, items: Iterable[Item], report: Report = stop_at_error) -> None:
        self._collocations: dict[tuple[str, ...], list[str]] = {}
        self._classes: dict[str, str] = {}
        written: list[tuple[str, str, Origin]] = []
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
                written.append((texts[0], texts[1], item.origin))
        self._rewrites = [_Rewrite(*rule, self._classes) for rule in written]
        self._longest = {run[0]: len(run) for run in sorted(self._collocations, key=len) if run}  # by first word

    def spell(self, words: Sequence[str]) -> str:
        """The words after collocations and rewrites, with clitics joined and silent marks removed."""
        return normalize("NFC", _JOINTS.sub("", self.rewrite(words)).replace(SILENT, ""))

    def rewrite(self, words: Sequence[str]) -> str:
        return " ".join(filter(None, self._respell(f" {' '.join(self._collocate(words))} ").split(" ")))

    def _collocate(self, words: Sequence[str]) -> list[str]:
        if self._longest.keys().isdisjoint(words):
            return list(words)
        result, at = [], 0
        while at < len(words):
            runs = (tuple(words[at : at + length]) for length in range(self._longest.get(words[at], 0), 0, -1))
            run = next((run for run in runs if run in self._collocations), None)
            result += self._collocations[run] if run else [words[at]]
            at += len(run) if run else 1
        return result

    def _respell(self, text: str) -> str:
        """At the first place where any rule matches, the first such rule is applied."""
        at = 0
        for _ in range(_REWRITES * len(text)):
            best: tuple[_Rewrite, re.Match[str]] | None = None
            for rule in [own for own in self._rewrites if own.letters in text]:
                found = rule.pattern.search(text, at)
                if found and (best is None or found.start() < best[1].start()):
                    best = rule, found
            if best is None:
                return text
            rule, found = best
            right = rule.result(found)
            # A rule that changes nothing protects its text from the rules after it.
            at = found.start() + (right == found[0])
            text = text[: found.start()] + right + text[found.end() :]
        raise FileError(f"{rule.origin}: this spelling rule loops; its result must not match its own left side")
