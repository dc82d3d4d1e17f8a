"""What a recogniser is to the rest of the product."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from aff.speech.audio import Sound

NAMES = ("pocketsphinx", "kaldi", "whisper")


class Hypothesis(NamedTuple):
    text: str
    cost: float  # the negative logarithm of its likelihood, beside the best one's


class Expectation(NamedTuple):
    speaker: str | None = None
    answers: tuple[tuple[str, ...], ...] = ()  # the words of the likeliest answers to the last question


class Recognizer(Protocol):
    def hear(self, sound: Sound, expected: Expectation) -> Sequence[Hypothesis]:
        """The best first; none if there is no speech. It may be called from several threads."""
