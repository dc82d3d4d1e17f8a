"""Source files and the items read from them."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from aff.errors import Location, NotationError, Problem
from aff.notation.terms import Compound, Term, Var, show


class Origin(NamedTuple):
    """Where a compiled rule was written."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Source:
    """The text of one file, with plain line ends."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text.replace("\r\n", "\n").replace("\r", "\n")
        self._origins: dict[int, Origin] = {}

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(found.end() for found in re.finditer("\n", self.text))]

    def line_of(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)

    def origin(self, offset: int) -> Origin:
        """All the rules that one item expands to share theirs."""
        return self._origins.get(offset) or self._origins.setdefault(offset, Origin(self.name, self.line_of(offset)))

    def location(self, offset: int, length: int = 1) -> Location:
        line = self.line_of(offset)
        start = self._line_starts[line - 1]
        end = self.text.find("\n", start)
        return Location(self.name, line, offset - start + 1, length, self.text[start : end if end >= 0 else None])


@dataclass(slots=True)
class Item:
    """One term of a file, with what its wrappers said about it."""

    term: Term
    source: Source
    start: int
    end: int
    macros: tuple["Item", ...] = ()  # the definitions that produced it
    parse_only: bool = False
    penalty: float = 0
    frequency: float = 1
    settings: frozenset[tuple[str, str]] = frozenset()

    def with_term(self, term: Term, macros: tuple["Item", ...] | None = None) -> "Item":
        return Item(
            term, self.source, self.start, self.end, self.macros if macros is None else macros,
            self.parse_only, self.penalty, self.frequency, self.settings,
        )  # fmt: skip

    @property
    def origin(self) -> Origin:
        return self.source.origin(self.start)

    def locate(self, culprit: Term = None) -> Location:
        """Where `culprit` is written, in this item or a macro that made it; failing that, where the item starts.

        Terms carry no positions, so that reading stays fast; the rare error pays for a search instead.
        """
        name = culprit.name if isinstance(culprit, Compound | Var) else culprit
        if name is not None:
            spellings = {re.escape(str(name)), re.escape(show(name))}
            pattern = re.compile(rf"%.*|(?<!\w)({'|'.join(sorted(spellings))})(?!\w)")
            for item in (self, *self.macros):
                for found in pattern.finditer(item.source.text, item.start, item.end):
                    if found[1]:
                        return item.source.location(found.start(), len(found[1]))
        first = re.match(r"@?\w*", self.source.text[self.start : self.end])
        return self.source.location(self.start, len(first[0]) if first else 1)

    def problem(self, code: str, message: str, advice: str = "", culprit: Term = None) -> Problem:
        return Problem(code, message, self.locate(culprit), advice)

    def error(self, code: str, message: str, advice: str = "", culprit: Term = None) -> NotationError:
        return NotationError(self.problem(code, message, advice, culprit))
