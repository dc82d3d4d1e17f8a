"""Fits the weight of the recogniser's costs beside the grammar's, from recordings of known sentences."""

from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path

from aff.engine import likeliest
from aff.errors import FileError, UsageError
from aff.interlingua import Meaning
from aff.preferences.fitting import Contrast, fit
from aff.speech.audio import read_sound
from aff.speech.listener import Listener
from aff.stages import RefusedError
from aff.text.decoding import decode, read_bytes

_MOST = 20  # where the grammar's penalties foretell nothing, they still choose among the parses of one hypothesis


def acoustic_weight(recordings: Sequence[Path], listener: Listener, encoding: str | None = None) -> float:
    weights = fit([own for path in recordings for own in _contrasts(path, listener, encoding)])
    if "acoustic" not in weights:
        raise UsageError("the recordings have too few close rivals to weigh sound against grammar; add more of them")
    return weights["acoustic"] / min(weights.get("penalty", 0), weights["acoustic"] / _MOST)


def _contrasts(path: Path, listener: Listener, encoding: str | None) -> Iterator[Contrast]:
    def meanings(text: str) -> list[Meaning]:
        try:
            return likeliest(listener.engine.read(text, listener.language))
        except RefusedError:
            return []

    transcript = path.with_suffix(".txt")
    text = decode(read_bytes(transcript), str(transcript), listener.language.profile.encodings, encoding)
    if not (said := meanings(" ".join(text.split()))):
        raise FileError(f"{transcript}: the grammar does not cover this, so no hypothesis could be right")
    hypotheses = listener.recognizer.hear(read_sound(path, str(path)), listener.expectation(None, None))
    sides: dict[bool, list[dict[str, float]]] = {True: [], False: []}
    for own in listener.choices(hypotheses, None):
        sides[meanings(own.text) == said].append({"acoustic": own.acoustic, "penalty": own.linguistic})
    return (Contrast(1, right, wrong) for right, wrong in product(sides[True], sides[False]))
