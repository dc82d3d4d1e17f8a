"""Which rules of a grammar can take part in a sentence, by abstract interpretation of their features.

A rule is summed up by one category, which holds every value that its mother can take. That loses the ties between
features, so the analysis may miss a dead rule, but a rule that it calls dead is dead.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from aff.grammar.features import Layout, Slot
from aff.grammar.model import Rule

Supply = Callable[[int, int], int | None]  # for a daughter's position and what is wanted of it, what it can be


class Categories:
    """A growing set of categories."""

    def __init__(self, layouts: dict[str, Layout]) -> None:
        self.layouts = layouts
        self.of: dict[str, set[int]] = defaultdict(set)
        self._met: dict[str, dict[int, int | None]] = defaultdict(dict)

    def add(self, symbol: str, bits: int) -> bool:
        """Whether the category is new."""
        if bits in self.of[symbol] or not self.layouts[symbol].consistent(bits):
            return False
        self.of[symbol].add(bits)
        self._met[symbol].clear()
        return True

    def meet(self, symbol: str, wanted: int) -> int | None:
        """What is left of `wanted` by the members that unify with it; None if none does."""
        met = self._met[symbol]
        if wanted not in met:
            consistent, found = self.layouts[symbol].consistent, None
            for bits in self.of[symbol]:
                if consistent(bits & wanted):
                    found = (found or 0) | bits & wanted
            met[wanted] = found
        return met[wanted]

    def supply(self, rule: Rule) -> Supply:
        return lambda at, wanted: self.meet(rule.daughters[at].symbol, wanted)


class Bindings:
    """What the feature variables of one rule can hold."""

    def __init__(self, rule: Rule) -> None:
        self._values: dict[int, int] = {}
        for slot in (rule.mother, *rule.daughters):
            self.learn(slot, slot.bits)

    @property
    def possible(self) -> bool:
        return all(self._values.values())

    def learn(self, slot: Slot, bits: int) -> None:
        for shift, ones, variable in slot.variables:
            self._values[variable] = self._values.get(variable, ones) & bits >> shift

    def fill(self, slot: Slot) -> int:
        bits = slot.bits
        for shift, ones, variable in slot.variables:
            bits &= ~((ones ^ self._values[variable]) << shift)
        return bits


def mother_of(rule: Rule, supply: Supply) -> int | None:
    """What the rule can make from the daughters on offer."""
    bindings = Bindings(rule)
    for at, slot in enumerate(rule.daughters):
        found = supply(at, bindings.fill(slot))
        if found is None:
            return None
        bindings.learn(slot, found)
    return bindings.fill(rule.mother) if bindings.possible else None


def bottom_up(rules: Iterable[Rule], layouts: dict[str, Layout], given: Iterable[str] = ()) -> Categories:
    """The categories that the rules can make. Any category of a `given` symbol is taken on trust."""
    made = Categories(layouts)
    users: dict[str, list[Rule]] = defaultdict(list)
    for symbol in given:
        made.add(symbol, layouts[symbol].free)
    for rule in rules:
        if not rule.daughters:
            made.add(rule.mother.symbol, rule.mother.bits)
        for daughter in rule.daughters:
            users[daughter.symbol].append(rule)
    changed = list(made.of)
    while changed:
        pending, changed = dict.fromkeys(rule for symbol in changed for rule in users[symbol]), []
        for rule in pending:
            bits = mother_of(rule, made.supply(rule))
            if bits is not None and made.add(rule.mother.symbol, bits):
                changed.append(rule.mother.symbol)
    return made


def top_down(rules: Iterable[Rule], layouts: dict[str, Layout], tops: Sequence[str]) -> Categories:
    """The categories that the rules can ask for."""
    wanted = Categories(layouts)
    makers: dict[str, list[Rule]] = defaultdict(list)
    for rule in rules:
        if rule.daughters:
            makers[rule.mother.symbol].append(rule)
    changed = [top for top in tops if top in layouts and wanted.add(top, layouts[top].free)]
    while changed:
        pending, changed = [rule for symbol in dict.fromkeys(changed) for rule in makers[symbol]], []
        for rule in pending:
            if (bits := wanted.meet(rule.mother.symbol, rule.mother.bits)) is not None:
                bindings = Bindings(rule)
                bindings.learn(rule.mother, bits)
                changed += [slot.symbol for slot in rule.daughters if wanted.add(slot.symbol, bindings.fill(slot))]
    return wanted


class Flow:
    """What a set of rules makes, and what it asks for."""

    def __init__(
        self, rules: Sequence[Rule], layouts: dict[str, Layout], tops: Sequence[str], trusted: Sequence[str] = ()
    ) -> None:
        self.made = bottom_up(rules, layouts, trusted)
        self.wanted = top_down(rules, layouts, [*tops, *trusted])

    def is_productive(self, rule: Rule) -> bool:
        return not rule.daughters or mother_of(rule, self.made.supply(rule)) is not None

    def is_reachable(self, rule: Rule) -> bool:
        return self.wanted.meet(rule.mother.symbol, rule.mother.bits) is not None
