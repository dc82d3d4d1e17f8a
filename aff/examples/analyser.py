"""Japanese outside the dictionary, divided and labelled by fugashi where the `analogy` extra is installed."""

import threading
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from aff.text.japanese import to_romaji

_lock = threading.Lock()  # a tagger reuses its buffers


class Morpheme(NamedTuple):
    start: int  # in letters
    end: int
    labels: tuple[str, str]  # the part of speech, with its subdivision and without
    origin: str | None  # of a loanword, in English
    romanised: str
    base: str  # the dictionary form


@cache
def _tagger() -> Any:
    try:
        import fugashi
        import unidic_lite
    except ImportError:
        return None
    return fugashi.Tagger(f'-d "{unidic_lite.DICDIR}" -r "{unidic_lite.DICDIR}/mecabrc"')


def morphemes(text: str) -> Iterator[Morpheme]:
    """Nothing, without the extra."""
    with _lock:
        tagger = _tagger()
        words = [(word.surface, word.feature) for word in tagger(text.replace("\0", " "))] if tagger else []
    at = 0
    for surface, feature in words:
        at = text.find(surface, at)
        origin = (feature.lemma or "").partition("-")[2]
        labels = f"{feature.pos1}.{feature.pos2}", feature.pos1
        romanised = to_romaji(feature.kana or surface).replace("ou", "o").replace("uu", "u").capitalize()
        yield Morpheme(
            at,
            at + len(surface),
            labels,
            origin if origin.isascii() and origin else None,
            romanised,
            feature.orthBase or surface,
        )
        at += len(surface)
