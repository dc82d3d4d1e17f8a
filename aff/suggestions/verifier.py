"""Checks that a suggestion would be translated exactly."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple

from aff.engine import Engine
from aff.grammar.model import Settings
from aff.interlingua import Meaning
from aff.language import Language
from aff.stages import RefusedError

Check = Callable[[str], Sequence[Meaning]]
"""The meanings of a line. It raises `RefusedError` unless the line is understood."""


class Verifier(NamedTuple):
    """Its methods raise `RefusedError` for what would not be translated exactly."""

    engine: Engine
    source: Language
    targets: Sequence[Language]
    settings: Settings
    understand: Check

    def accepts(self, text: str) -> bool:
        with suppress(RefusedError):
            self.say(self.understand(text), True)
            return True
        return False

    def say(self, meanings: Sequence[Meaning], back: bool) -> None:
        for language in dict.fromkeys([*self.targets, *[self.source] * back]):
            for meaning in meanings:
                self.engine.say(meaning, language, self.settings)

    def words_for(self, meanings: Sequence[Meaning]) -> str:
        """A line whose likeliest reading is these meanings."""
        text = " ".join(self.engine.say(meaning, self.source, self.settings).text for meaning in meanings)
        if [own.bag for own in self.understand(text)] != [own.bag for own in meanings]:
            self.say(self.understand(text), True)
        return text
