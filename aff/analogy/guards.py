"""The words of a language whose loss changes what is safe to do, as its `guards.toml` lists them."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import regex

from aff.analogy.channel import Token
from aff.errors import FileError
from aff.pack import read_toml
from aff.text.script import Script

KINDS = ("negation", "condition", "number", "side", "medicine")


class Guards:
    """Each kind has regular expressions. In spaced writing they match whole words; otherwise, any stretch."""

    def __init__(self, path: Path, script: Script) -> None:
        self._script = script
        self._patterns: dict[str, regex.Pattern[str]] = {}
        self.words: list[str] = []  # those that are spelt out, for telling a slip of the pen from another word
        for kind, patterns in (read_toml(path) if path.exists() else {}).items():
            if kind not in KINDS or not isinstance(patterns, str):
                raise FileError(f"{path}: '{kind}' should be one of {', '.join(KINDS)}, with its words in one text")
            alternatives = script.fold(patterns).split()
            self.words += filter(str.isalpha, alternatives)
            try:
                self._patterns[kind] = regex.compile("|".join(alternatives))
            except regex.error as error:
                raise FileError(f"{path}: in '{kind}': {error}") from None

    def of(self, keys: Iterable[str]) -> str:
        """The kind of the first of these folded words that has one."""
        return next((kind for key in keys for kind, own in self._patterns.items() if own.fullmatch(key)), "")

    def mark(self, tokens: Sequence[Token], text: str) -> tuple[Token, ...]:
        if self._script.spaced:
            return tuple(token._replace(guard=token.guard or self.of([token.key])) for token in tokens)
        marked, folded = list(tokens), self._script.fold(text)
        for kind, pattern in self._patterns.items():
            for found in pattern.finditer(folded):
                at = next((at for at, token in enumerate(marked) if token.end >= found.end()), None)
                # An ending that happens to stand inside a longer word, like a noun, is no ending.
                if at is not None and not (marked[at].kind == "strong" and marked[at].start < found.start()):
                    marked[at] = marked[at]._replace(guard=marked[at].guard or kind)
        return tuple(marked)
