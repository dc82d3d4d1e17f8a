"""Finds the keys that a text starts with, by one search of a sorted list."""

from array import array
from bisect import bisect_right
from collections.abc import Iterable
from typing import Any


class Prefixes:
    def __init__(self, keys: list[str], shorter: "array[int]") -> None:
        self._keys = keys
        self._shorter = shorter  # for each key, the place of the longest that it starts with, or -1

    def __reduce__(self) -> tuple[Any, ...]:
        return Prefixes, (self._keys, self._shorter)

    def at(self, text: str, start: int) -> list[str]:
        """The keys that stand in the text from `start` on, shortest first."""
        rest, found = text[start:], []
        place = bisect_right(self._keys, rest) - 1
        while place >= 0:
            if rest.startswith(self._keys[place]):
                found.append(self._keys[place])
            place = self._shorter[place]
        found.reverse()
        return found


def prefixes_of(keys: Iterable[str]) -> Prefixes:
    ordered, shorter = sorted(filter(None, keys)), array("i")
    for at, key in enumerate(ordered):
        place = at - 1
        while place >= 0 and not key.startswith(ordered[place]):
            place = shorter[place]
        shorter.append(place)
    return Prefixes(ordered, shorter)
