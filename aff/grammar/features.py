"""Features as bit fields, and their unification. All the bit tricks on categories are in this module.

A value space is a finite product of sets, a value is a set of its cells, and a category is one
integer with a field for each feature. Unification is an AND. Each field has a spare bit above it:
adding the all-ones pattern carries into that bit exactly when the field is not empty, so one sum
tests every field at once.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import prod
from typing import Any, NamedTuple

from aff.notation.terms import Term, show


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
        self.symbol = symbol
        self.fields: dict[str, Field] = {}
        self.free = self.guards = shift = 0
        for feature, space in features:
            self.fields[feature] = Field(feature, shift, space)
            self.free |= space.everything << shift
            self.guards |= 1 << shift + space.width
            shift += space.width + 1

    def narrow(self, bits: int, feature: str, value: int) -> int:
        _, shift, space = self.fields[feature]
        return bits & ~((space.everything ^ value) << shift)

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


Links = tuple[tuple[int, tuple[int, ...]], ...]  # for each group of fields that share a value: all-ones, shifts


@dataclass(slots=True, eq=False)
class Category:
    """A finished category. It is interned, so equal categories are one object."""

    symbol: str
    bits: int
    links: Links


@dataclass(slots=True, eq=False)
class State:
    """A rule part of the way through: what its variables hold, and which category it wants next."""

    plan: "Plan"
    dot: int
    wants: str
    wanted: int  # all that is known of that category's features
    values: tuple[int, ...]
    roots: tuple[int, ...]  # for each variable, the first that has been unified with it
    steps: dict[Category, "State | Category | None"] = field(default_factory=dict)


class Plan:
    """A rule with its daughters in the order in which they will be found."""

    def __init__(self, mother: Slot, daughters: Sequence[Slot], label: Any) -> None:
        self.mother, self.daughters, self.label = mother, tuple(daughters), label
        self.states: dict[tuple[int, tuple[int, ...], tuple[int, ...]], State] = {}
        self.live = [
            {variable for slot in (mother, *daughters[dot:]) for _, _, variable in slot.variables}
            for dot in range(len(daughters) + 1)
        ]


class Unifier:
    """Steps rules over categories, and remembers each step. Safe to share between threads."""

    def __init__(self, layouts: dict[str, Layout]) -> None:
        self.layouts = layouts
        self._categories: dict[tuple[str, int, Links], Category] = {}
        self._lexical: dict[Slot, Category | None] = {}

    def lexical(self, mother: Slot) -> Category | None:
        """The category of a rule with no daughters."""
        if mother not in self._lexical:
            result = self.start(Plan(mother, (), None))
            self._lexical[mother] = result if isinstance(result, Category) else None
        return self._lexical[mother]

    def start(self, plan: Plan, wanted: int = -1) -> State | Category | None:
        """The rule before any daughter, with its mother narrowed to `wanted`."""
        if not self.layouts[plan.mother.symbol].consistent(plan.mother.bits & wanted):
            return None
        values = [-1] * (max(plan.live[0], default=-1) + 1)
        for slot in (plan.mother, *plan.daughters):
            for shift, ones, variable in slot.variables:
                values[variable] &= (slot.bits & wanted if slot is plan.mother else slot.bits) >> shift & ones
        return self._settle(plan, 0, values, list(range(len(values)))) if all(values) else None

    def step(self, state: State, category: Category) -> State | Category | None:
        """The state after one more daughter, the mother if that was the last, or None for a clash."""
        after = state.steps.get(category)
        if after is None:
            # Most steps fail, on features that are known already. That is quicker to test than to remember.
            layout = self.layouts[category.symbol]
            if ((category.bits & state.wanted) + layout.free) & layout.guards == layout.guards:
                after = state.steps[category] = self._step(state, category)
        return after

    def steps(self, state: State, categories: Sequence[Category]) -> list[tuple[int, State | Category]]:
        """The places of those categories that can be the next daughter, with where each leads."""
        layout, wanted = self.layouts[state.wants], state.wanted
        free, guards = layout.free, layout.guards
        fitting = [at for at, category in enumerate(categories) if ((category.bits & wanted) + free) & guards == guards]
        return [(at, after) for at in fitting if (after := self.step(state, categories[at]))]

    def clash(self, state: State, category: Category) -> tuple[Field, int, int] | None:
        """The first feature on which a step fails, with the value wanted and the value found."""
        layout, wanted = self.layouts[category.symbol], state.wanted
        for name, where in layout.fields.items():
            if not layout.value(wanted & category.bits, name):
                return where, layout.value(wanted, name), layout.value(category.bits, name)
        return None

    def _step(self, state: State, category: Category) -> State | Category | None:
        slot = state.plan.daughters[state.dot]
        bits = category.bits & slot.bits
        roots, values = list(state.roots), list(state.values)
        for ones, shifts in category.links:
            shared = ones
            for shift in shifts:
                shared &= bits >> shift
            if not shared:
                return None
            tied = {roots[variable] for shift, _, variable in slot.variables if shift in shifts}
            for root in tied:
                shared &= values[root]
            if tied:
                first = min(tied)
                values[first] = shared
                roots = [first if root in tied else root for root in roots]
        for shift, ones, variable in slot.variables:
            values[roots[variable]] &= bits >> shift & ones
            if not values[roots[variable]]:
                return None
        return self._settle(state.plan, state.dot + 1, values, roots)

    def _settle(self, plan: Plan, dot: int, values: list[int], roots: list[int]) -> State | Category:
        # Variables that nothing will read again are forgotten, so that more states are equal.
        live, firsts = plan.live[dot], dict[int, int]()
        kept = tuple([values[root] if variable in live else 0 for variable, root in enumerate(roots)])
        tied = tuple([firsts.setdefault(root, v) if v in live else v for v, root in enumerate(roots)])
        if dot < len(plan.daughters):
            key = (dot, kept, tied)
            if key not in plan.states:
                slot = plan.daughters[dot]
                plan.states.setdefault(key, State(plan, dot, slot.symbol, _filled(slot, kept), kept, tied))
            return plan.states[key]
        groups: dict[tuple[int, int], list[int]] = {}
        for shift, ones, variable in plan.mother.variables:
            if kept[variable] & (kept[variable] - 1):  # a single cell needs no link
                groups.setdefault((tied[variable], ones), []).append(shift)
        links = tuple(sorted((ones, tuple(sorted(shifts))) for (_, ones), shifts in groups.items() if len(shifts) > 1))
        found = (plan.mother.symbol, _filled(plan.mother, kept), links)
        return self._categories.get(found) or self._categories.setdefault(found, Category(*found))


def _filled(slot: Slot, values: Sequence[int]) -> int:
    bits = slot.bits
    for shift, ones, variable in slot.variables:
        bits &= ~((ones ^ values[variable]) << shift)
    return bits
