"""Puts a translation's articles, agreement and word order right, by the target language's own rewriting rules."""

from collections.abc import Sequence
from functools import partial

import regex

from aff.analogy.parts import GAP
from aff.errors import FileError
from aff.examples.dictionary import Entry
from aff.examples.morphology import BASE, Morphology

_CLASS = regex.compile(r"<([\w/]+)(?:\.(\w+))?>")
_GROUP = regex.compile(r"\$(\d)(?:\.(\w+)\.(\w+))?")
_SECONDS = 1.0  # a rule that takes longer is at fault


class Repairer:
    """In a rule, `<noun/mass>` is any word of that class and `<noun.plural>` any in that form. In its result, `$1` is a
    group and `$1.verb.past` is that form of it. A rule sees the words with one space between and around them.
    """

    def __init__(self, morphology: Morphology, entries: Sequence[Entry]) -> None:
        self._morphology = morphology
        self._words = [(entry.node, entry.words[morphology.code][0]) for entry in entries]
        self._rules = []
        for old, new in morphology.repairs:
            lists = {f"c{at}": self._members(*own.groups()) for at, own in enumerate(_CLASS.finditer(old))}
            names = iter(lists)
            try:
                pattern = _CLASS.sub(lambda _, names=names: rf"\L<{next(names)}>", old)  # type: ignore[misc]
                self._rules.append((regex.compile(pattern, regex.IGNORECASE, False, None, **lists), new))
            except regex.error as error:
                raise FileError(f"{morphology.path}: in the repair '{old}': {error}") from None

    def _members(self, name: str, form: str | None) -> list[str]:
        path, inflect = tuple(name.split("/")), self._morphology.inflect
        words = {
            (word, inflect(word, path[0], form or BASE)) for node, word in self._words if node[: len(path)] == path
        }
        return sorted(new for word, new in words if not form or new != word) or ["\0"]

    def __call__(self, text: str) -> str:
        for pattern, new in self._rules:
            try:
                text = pattern.sub(partial(self._rewrite, new), f" {' '.join(text.split())} ", timeout=_SECONDS)
            except TimeoutError:
                raise FileError(f"{self._morphology.path}: a repair takes too long: '{pattern.pattern}'") from None
        script = self._morphology.script
        text = regex.sub(r" (?=[.,]( |$))", "", " ".join(text.split()))
        return text if text.startswith(GAP) and script.spaced else script.written(text)

    def _rewrite(self, new: str, found: regex.Match[str]) -> str:
        def group(reference: regex.Match[str]) -> str:
            text = found[int(reference[1])] or ""
            return self._morphology.inflect(text, reference[2], reference[3]) if reference[2] else text

        return _GROUP.sub(group, new)
