"""Correct parts extraction: section 5.2 of Mima, Furuse, Wakita and Iida, "Multi-lingual Spoken Dialog Translation
System Using Transfer-Driven Machine Translation" (1997).
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from aff.analogy.channel import Token

GAP = "[…]"
SHORTEST = 3  # words, as in the paper
_SCOPED = ("negation", "condition")  # these bear on words that are far from them
VITAL = (*_SCOPED, "number")  # a sentence with one of these cannot be left out of its line


class Part(NamedTuple):
    start: int  # the first word
    end: int
    text: str  # the translation
    distance: float


def correct_parts(
    words: Sequence[Token], translate: Callable[[int, int], tuple[str, float] | None], threshold: float
) -> list[Part]:
    """The longest runs of words that `translate` gives within the threshold, less those that it is unsafe to give."""
    parts: list[Part] = []
    free = [True] * len(words)
    for length in range(len(words), SHORTEST - 1, -1):
        for start in range(len(words) - length + 1):
            end = start + length
            spoken = sum(word.kind != "filler" for word in words[start:end])
            if not all(free[start:end]) or spoken < SHORTEST or not _holds_scope(words, start, end):
                continue
            if (found := translate(start, end)) and found[1] <= threshold:
                parts.append(Part(start, end, *found))
                free[start:end] = [False] * length
    if any(is_free and word.guard == "number" for is_free, word in zip(free, words, strict=True)):
        return []
    return sorted(parts)


def _holds_scope(words: Sequence[Token], start: int, end: int) -> bool:
    """Whether all the sentence's negations and conditions are in the part. Their reach outside it cannot be known."""
    return not any(word.guard in _SCOPED for word in (*words[:start], *words[end:]))


def with_gaps(
    words: Sequence[Token], parts: Sequence[Part], text: Callable[[int, int], str]
) -> tuple[list[str], list[str]]:
    """The translated parts with a mark for each gap between them, and the source's words in those gaps."""
    pieces, gaps, at = [], [], 0
    for part in [*parts, Part(len(words), len(words), "", 0)]:
        if lost := [word for word in words[at : part.start] if word.kind != "filler"]:
            pieces.append(GAP)
            gaps.append(text(lost[0].start, lost[-1].end))
        pieces.append(part.text)
        at = part.end
    return pieces[:-1], gaps
