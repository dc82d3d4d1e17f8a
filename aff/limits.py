"""The limits on input and on work. Past one comes a quick refusal that names it."""

from typing import Final

from aff.errors import AffError

LINE_CHARACTERS = 5_000
SENTENCE_WORDS = 60
SENTENCE_CHARACTERS = 200  # for writing without spaces
SENTENCE_STEPS = 600_000  # about one second
AUDIO_SECONDS = 60
REQUEST_BYTES, AUDIO_BYTES, REQUEST_LINES = 1_000_000, 12_000_000, 500
SPOKEN_CHARACTERS = 2_000
FILE_BYTES = 20_000_000
TERM_DEPTH = 200
RULES = 1_000_000
STACK_DEPTH: Final = 500

LONG_LINE = f"the line is longer than the limit of {LINE_CHARACTERS:,} characters"
LONG_SENTENCE = f"the sentence is longer than the limit of {SENTENCE_WORDS} words"
LONG_UNSPACED_SENTENCE = f"the sentence is longer than the limit of {SENTENCE_CHARACTERS} characters"


class LimitError(AffError):
    """Input or work has gone past a limit."""


def deeper(depth: int) -> int:
    """Counts a level of a recursion that the input could make endless. Compiled code has no such guard of its own."""
    if depth >= STACK_DEPTH:
        raise RecursionError
    return depth + 1


class Budget:
    """The steps left for one sentence. Counting steps, not seconds, keeps results the same on any machine."""

    __slots__ = ("left", "steps")

    def __init__(self, steps: int = SENTENCE_STEPS) -> None:
        self.steps = self.left = steps

    def spend(self, steps: int) -> None:
        self.left -= steps
        if self.left < 0:
            raise LimitError(f"the sentence needs more work than the limit of {self.steps:,} steps")
