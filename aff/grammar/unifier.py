"""Rules stepped over categories, one daughter at a time. `features` explains the bit fields."""

from collections.abc import Sequence
from typing import Any

from aff.grammar.features import Field, Layout, Slot

Links = tuple[tuple[int, tuple[int, ...]], ...]  # for each group of fields that share a value: all-ones, shifts


class Category:
    """A finished category. It is interned, so equal categories are one object."""

    __slots__ = ("bits", "links", "low", "symbol")

    def __init__(self, layout: Layout, bits: int, links: Links) -> None:
        self.symbol, self.bits, self.low, self.links = layout.symbol, bits, bits & layout.low, links


class Plan:
    """A rule with its daughters in the order in which they will be found."""

    __slots__ = ("daughters", "label", "last_read", "mother", "untied")

    def __init__(self, mother: Slot, daughters: Sequence[Slot], label: Any) -> None:
        self.mother, self.daughters, self.label = mother, list(daughters), label
        last = {variable: at for at, slot in enumerate([*daughters, mother]) for _, _, variable in slot.variables}
        self.last_read = [last[variable] for variable in range(len(last))]  # by which daughter; the mother is last
        self.untied = tuple(range(len(last)))


class State:
    """A rule part of the way through: what its variables hold, and which category it wants next."""

    __slots__ = ("dot", "free", "guards", "layout", "low", "plan", "roots", "steps", "values", "wanted", "wants")

    def __init__(self, plan: Plan, dot: int, layout: Layout, values: tuple[int, ...], roots: tuple[int, ...]) -> None:
        self.plan, self.dot, self.layout, self.wants, self.values = plan, dot, layout, layout.symbol, values
        self.wanted = _filled(plan.daughters[dot], values)  # all that is known of that category's features
        self.low, self.free, self.guards = self.wanted & layout.low, layout.low_free, layout.low_guards
        self.roots = roots  # for each variable, the first that has been unified with it
        self.steps: dict[Category, State | Category] = {}

    def may_take(self, category: Category) -> bool:
        """Most steps fail, on narrow features that are known already. That is quicker to test than to remember."""
        return ((category.low & self.low) + self.free) & self.guards == self.guards


class Unifier:
    """Steps rules over categories, and remembers each step. Safe to share between threads."""

    def __init__(self, layouts: dict[str, Layout]) -> None:
        self.layouts = layouts
        self.remembered = 0  # entries in this and other tables that grow with the input
        self._categories: dict[object, Category] = {}
        self._states: dict[object, State] = {}
        self._values: dict[tuple[int, ...], tuple[int, ...]] = {}  # many states hold the same
        self._lexical: dict[Slot, Category | None] = {}

    def lexical(self, mother: Slot) -> Category | None:
        """The category of a rule with no daughters."""
        if mother not in self._lexical:
            result = self.start(Plan(mother, (), None))
            self._lexical[mother] = result if isinstance(result, Category) else None
        return self._lexical[mother]

    def start(self, plan: Plan, wanted: int = -1) -> State | Category | None:
        """The rule before any daughter, with its mother narrowed to `wanted`."""
        bits = plan.mother.bits & wanted
        if not self.layouts[plan.mother.symbol].consistent(bits):
            return None
        values = [-1] * len(plan.untied)
        for shift, ones, variable in plan.mother.variables:
            values[variable] &= bits >> shift & ones
        for slot in plan.daughters:
            for shift, ones, variable in slot.variables:
                values[variable] &= slot.bits >> shift & ones
        return None if 0 in values else self._settle(plan, 0, values, plan.untied)

    def step(self, state: State, category: Category) -> State | Category | None:
        """The state after one more daughter, the mother if that was the last, or None for a clash."""
        if not state.may_take(category):
            return None
        after = state.steps.get(category)
        if after is None and state.layout.consistent(category.bits & state.wanted):
            after = self._step(state, category)
            if after is not None:
                state.steps[category] = after
                self.remembered += 1
        return after

    def clash(self, state: State, category: Category) -> tuple[Field, int, int] | None:
        """The first feature on which a step fails, with the value wanted and the value found."""
        layout, wanted = state.layout, state.wanted
        for name, where in layout.fields.items():
            if not layout.value(wanted & category.bits, name):
                return where, layout.value(wanted, name), layout.value(category.bits, name)
        return None

    def _step(self, state: State, category: Category) -> State | Category | None:
        slot = state.plan.daughters[state.dot]
        bits = category.bits & slot.bits
        roots, values = state.roots, list(state.values)
        for ones, shifts in category.links:
            shared = ones
            for shift in shifts:
                shared &= bits >> shift
            if not shared:
                return None
            tied = [roots[variable] for shift, _, variable in slot.variables if shift in shifts]
            for root in tied:
                shared &= values[root]
            if tied:
                first = min(tied)
                values[first] = shared
                roots = tuple([first if root in tied else root for root in roots])
        for shift, ones, variable in slot.variables:
            root = roots[variable]
            values[root] &= bits >> shift & ones
            if not values[root]:
                return None
        return self._settle(state.plan, state.dot + 1, values, roots)

    def _settle(self, plan: Plan, dot: int, values: list[int], roots: tuple[int, ...]) -> State | Category:
        # Variables that nothing will read again are forgotten, so that more states are equal.
        last_read = plan.last_read
        kept = tuple([values[root] if last_read[variable] >= dot else 0 for variable, root in enumerate(roots)])
        if roots is not plan.untied:
            firsts: dict[int, int] = {}
            roots = tuple([firsts.setdefault(root, v) if last_read[v] >= dot else v for v, root in enumerate(roots)])
            roots = plan.untied if roots == plan.untied else roots
        if dot == len(plan.daughters):
            return self._mother(plan.mother, kept, roots)
        state = self._states.get((plan, dot, kept, roots))
        if state is None:
            self.remembered += 3
            kept = self._values.setdefault(kept, kept)
            state = State(plan, dot, self.layouts[plan.daughters[dot].symbol], kept, roots)
            state = self._states.setdefault((plan, dot, kept, roots), state)
        return state

    def _mother(self, mother: Slot, values: tuple[int, ...], roots: tuple[int, ...]) -> Category:
        groups: dict[int, list[int]] = {}
        for shift, ones, variable in mother.variables:
            if values[variable] & (values[variable] - 1):  # a single cell needs no link
                groups.setdefault(roots[variable], [ones]).append(shift)
        links = tuple(sorted([(own[0], tuple(sorted(own[1:]))) for own in groups.values() if len(own) > 2]))
        bits = _filled(mother, values)
        key: object = (mother.symbol, bits, links)
        category = self._categories.get(key)
        if category is None:
            self.remembered += 2
            category = self._categories.setdefault(key, Category(self.layouts[mother.symbol], bits, links))
        return category


def _filled(slot: Slot, values: tuple[int, ...]) -> int:
    ruled_out = 0
    for shift, ones, variable in slot.variables:
        if values[variable] != ones:
            ruled_out |= (ones ^ values[variable]) << shift
    return slot.bits & ~ruled_out
