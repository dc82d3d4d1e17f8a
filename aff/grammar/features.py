"""Features as bit fields.

A value space is a finite product of sets, a value is a set of its cells, and a category is one
integer with a field for each feature. Unification is an AND. Each field has a spare bit above it:
adding the all-ones pattern carries into that bit exactly when the field is not empty, so one sum
tests every field at once.
"""

from collections.abc import Iterable, Sequence
from math import prod
from sys import intern
from typing import Any, Final, NamedTuple

from aff.notation.terms import Term, show

_WORD: Final = 61  # bits that compiled code works on without making an object


class Space:
    """The cells of a `feature_value_space`, and the set of cells that each atom names."""

    def __init__(self, name: Term, dimensions: Sequence[Sequence[Term]]) -> None:
        self.name = name
        self.dimensions = [list(dimension) for dimension in dimensions]
        self.width = prod(map(len, dimensions))
        self.everything = (1 << self.width) - 1
        self.cells: dict[Term, int] = {}
        stride = 1
        for dimension in dimensions:
            period = stride * len(dimension)
            first = self.everything // ((1 << period) - 1) * ((1 << stride) - 1)
            for position, atom in enumerate(dimension):
                self.cells[atom] = self.cells.get(atom, 0) | first << position * stride
            stride = period

    def __reduce__(self) -> tuple[Any, ...]:
        return Space, (self.name, self.dimensions)

    def describe(self, value: int) -> str:
        """The value in the grammar's own notation, dimension by dimension."""
        narrowed = []
        for dimension in self.dimensions:
            present = [show(atom) for atom in dimension if self.cells[atom] & value]
            absent = [show(atom) for atom in dimension if not self.cells[atom] & value]
            if absent:
                negate = len(present) > 3 * len(absent)
                text = "\\/".join(absent if negate else present)
                narrowed.append(f"\\({text})" if negate else f"({text})" if len(present) > 1 else text)
        return "/\\".join(narrowed) or "_"


class Field(NamedTuple):
    feature: str
    shift: int
    space: Space


class Layout:
    """Where each feature of one category symbol lies in its integer."""

    def __init__(self, symbol: str, features: Iterable[tuple[str, Space]]) -> None:
        self.symbol = intern(symbol)
        spaces, shifts, shift = dict(features), {}, 0
        self.free = 0
        self.guards = 0
        self.low = 0  # the bits of the narrow fields that fit in a machine word
        for feature in sorted(spaces, key=lambda name: spaces[name].width):
            space, shifts[feature] = spaces[feature], shift
            self.free |= space.everything << shift
            self.guards |= 1 << shift + space.width
            shift += space.width + 1
            self.low = (1 << shift) - 1 if shift <= _WORD else self.low
        self.fields = {feature: Field(feature, shifts[feature], space) for feature, space in spaces.items()}
        self.low_free, self.low_guards = self.free & self.low, self.guards & self.low

    def __reduce__(self) -> tuple[Any, ...]:
        return Layout, (self.symbol, [(where.feature, where.space) for where in self.fields.values()])

    def narrow(self, bits: int, feature: str, value: int) -> int:
        where = self.fields[feature]
        return bits & ~((where.space.everything ^ value) << where.shift)

    def value(self, bits: int, feature: str) -> int:
        _, shift, space = self.fields[feature]
        return bits >> shift & space.everything

    def consistent(self, bits: int) -> bool:
        return (bits + self.free) & self.guards == self.guards

    def describe(self, bits: int) -> str:
        values = {name: self.value(bits, name) for name in self.fields}
        spaces = {name: where.space for name, where in self.fields.items()}
        shown = [f"{name}={spaces[name].describe(v)}" for name, v in values.items() if v != spaces[name].everything]
        return f"{self.symbol}:[{', '.join(shown)}]" if shown else self.symbol


class Slot(NamedTuple):
    """A category as a rule asks for it: fixed values, and the fields that hold the rule's variables."""

    symbol: str
    bits: int
    variables: tuple[tuple[int, int, int], ...] = ()  # shift, all-ones value, variable number
