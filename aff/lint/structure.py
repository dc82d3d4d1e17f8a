"""Checks of how a grammar's rules fit together: dead rules, lost meaning, loops and duplicates."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from aff.grammar.features import Slot
from aff.grammar.model import Grammar, Ref, Rule, is_word_symbol
from aff.lint.flow import Bindings, Categories, Flow, bottom_up, mother_of
from aff.lint.reading import Key, Reading, by_item, item_of, key_of, redundant
from aff.lint.written import is_named, shape
from aff.notation.source import Item
from aff.notation.terms import Compound, Term, Var, is_compound, subterms

_State = tuple[str, int]  # a category
_Step = tuple[Rule, int, Categories]  # a rule, the daughter that it passes up, and what its other daughters can be


class Structure:
    def __init__(self, grammar: Grammar, reading: Reading, flow: Flow) -> None:
        self.grammar, self.layouts, self.reading, self.flow = grammar, grammar.layouts, reading, flow
        self.groups = by_item(rule for rule in grammar.rules if not is_word_symbol(rule.mother.symbol))
        self.phrases = [rule for rule in grammar.rules if rule.daughters]
        self.explained: set[tuple[Key, str]] = set()  # variables that a report has dealt with

    def check(self) -> None:
        self._dead_rules()
        self._dropped_semantics()
        self._loops()
        for rule, twin in redundant(self.groups, _shape, _serves):
            what = "entry" if rule.words else "rule"
            self.reading.warn(item_of(rule), "W108", f"this {what} adds nothing to {twin.origin}", "remove one of them")

    def _dead_rules(self) -> None:
        unused: set[str] = set()
        for group in self.groups:
            group = [rule for rule in group if self._is_satisfiable(rule)]
            if group and not any(map(self.flow.is_reachable, group)):
                self._unreachable(group[0], unused)
            dead = [rule for rule in group if not self.flow.is_productive(rule)]
            alive = {slot.symbol for rule in group if rule not in dead for slot in rule.daughters} if dead else set()
            for rule in dead:
                slot, wanted = self._missing_daughter(rule)
                if slot.symbol not in alive:
                    message = f"no word or rule can make {self.layouts[slot.symbol].describe(wanted)}"
                    advice = "add one, or loosen the features here"
                    self.reading.warn(item_of(rule), "W106", message, advice, slot.symbol)
                    break

    def _is_satisfiable(self, rule: Rule) -> bool:
        """The compiler reports a single feature that nothing satisfies; a variable can tie two that disagree."""
        slots = (rule.mother, *rule.daughters)
        if not all(self.layouts[slot.symbol].consistent(slot.bits) for slot in slots):
            return False
        if rule.daughters and not Bindings(rule).possible:
            if not item_of(rule).macros:
                message = "a variable of this rule is given values that exclude each other"
                self.reading.warn(item_of(rule), "W101", message, "use two variables, or drop a value")
            return False
        return True

    def _unreachable(self, rule: Rule, unused: set[str]) -> None:
        symbol, item = rule.mother.symbol, item_of(rule)
        if self.flow.wanted.of[symbol]:
            message = f"no rule asks for {self.layouts[symbol].describe(rule.mother.bits)}"
            self.reading.warn(item, "W105", message, "compare its features with those of the rules that use it", symbol)
        elif symbol not in unused:
            unused.add(symbol)
            message = f"'{symbol}' cannot be reached from the top category"
            self.reading.warn(item, "W105", message, "use it in a rule, or remove its rules", symbol)

    def _missing_daughter(self, rule: Rule) -> tuple[Slot, int]:
        bindings = Bindings(rule)
        for slot in rule.daughters:
            wanted = bindings.fill(slot)
            found = self.flow.made.meet(slot.symbol, wanted)
            if found is None:
                break
            bindings.learn(slot, found)
        return slot, wanted

    def _dropped_semantics(self) -> None:
        meaningful = self._meaningful()
        for rule in self.phrases:
            used = _daughters_used(rule)
            for at, slot in enumerate(rule.daughters):
                if at in used or meaningful.meet(slot.symbol, slot.bits) is None:
                    continue
                item = item_of(rule)
                sems = list(_written_semantics(item, slot.symbol))
                named = [sem for sem in sems if type(sem) is Var and is_named(sem)]
                is_marker = rule.parse_only and rule.sem == () and not named
                if not is_marker and len(named) == sum(type(sem) is Var for sem in sems):
                    self.explained |= {(key_of(own), sem.name) for sem in named for own in (item, *item.macros)}
                    message = f"the meaning of '{slot.symbol}' does not reach '{rule.mother.symbol}'"
                    advice = "put it in the mother's sem, or write sem=_ to drop it on purpose"
                    self.reading.warn(item, "W104", message, advice, slot.symbol)

    def _meaningful(self) -> Categories:
        """The categories that can have semantics."""
        found = Categories(self.layouts)
        passing = []
        for rule in self.grammar.rules:
            if not _adds_nothing(rule):
                found.add(rule.mother.symbol, rule.mother.bits)
            elif rule.daughters:
                passing += [(rule, rule.daughters[at]) for at in _daughters_used(rule)]
        while [
            rule for rule, slot in passing
            if found.meet(slot.symbol, slot.bits) is not None and found.add(rule.mother.symbol, rule.mother.bits)
        ]:  # fmt: skip
            pass
        return found

    def _loops(self) -> None:
        """A loop may add words only if it is never generated, as with a run of discourse markers."""
        hollow = [rule for rule in self.grammar.rules if _adds_nothing(rule)]
        wordless = bottom_up((rule for rule in hollow if not rule.words), self.layouts)
        meaningless = bottom_up((rule for rule in hollow if not rule.parse_only), self.layouts)
        for others, rules in ((wordless, hollow), (meaningless, [rule for rule in hollow if not rule.parse_only])):
            steps: dict[str, list[_Step]] = defaultdict(list)
            for rule in rules:
                for at, slot in enumerate(rule.daughters):
                    sisters = rule.daughters[:at] + rule.daughters[at + 1 :]
                    if all(others.meet(sister.symbol, sister.bits) is not None for sister in sisters):
                        steps[slot.symbol].append((rule, at, others))
            for cycle in _cycles(self._graph(steps)):
                rule = max(cycle, key=lambda rule: rule.origin)
                path = " --> ".join(own.mother.symbol for own in (*reversed(cycle), cycle[-1]))
                advice = "stop it with a feature; if it adds words that mean nothing, mark it parse_only"
                self.reading.warn(item_of(rule), "W107", f"{path} can repeat without adding meaning", advice)

    def _graph(self, steps: dict[str, list[_Step]]) -> dict[_State, dict[_State, Rule]]:
        """The categories that each category can become with its meaning unchanged."""
        graph: dict[_State, dict[_State, Rule]] = {}
        agenda = [(symbol, bits) for symbol in _on_cycles(steps) for bits in sorted(self.flow.made.of[symbol])]
        for state in agenda:
            if state not in graph:
                graph[state] = {}
                for step in steps.get(state[0], ()):
                    if (bits := self._after(step, state)) is not None:
                        graph[state][step[0].mother.symbol, bits] = step[0]
                agenda += graph[state]
        return graph

    def _after(self, step: _Step, state: _State) -> int | None:
        (rule, head, others), (symbol, bits) = step, state

        def supply(at: int, wanted: int) -> int | None:
            if at != head:
                return others.meet(rule.daughters[at].symbol, wanted)
            return bits & wanted if self.layouts[symbol].consistent(bits & wanted) else None

        return mother_of(rule, supply)


def _on_cycles(steps: dict[str, list[_Step]]) -> Iterator[str]:
    for symbol in steps:
        above = [symbol]
        for below in above:
            mothers = {rule.mother.symbol for rule, _, _ in steps.get(below, ())}
            if symbol in mothers:
                yield symbol
                break
            above += mothers.difference(above)


def _cycles(graph: dict[_State, dict[_State, Rule]]) -> Iterator[Sequence[Rule]]:
    """Cycles, each of which is cut once it is found, until none is left."""
    while True:
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            states = error.args[1][::-1]
            cycle = [graph[here][there] for here, there in pairwise(states)]
            yield cycle
            graph = {here: {s: r for s, r in arcs.items() if r is not cycle[0]} for here, arcs in graph.items()}
        else:
            return


def _adds_nothing(rule: Rule) -> bool:
    """Whether the rule's semantics are no more than its daughters' put together."""
    sem = rule.sem
    members = sem.args if type(sem) is Compound and sem.name == "concat" else (sem,)
    return all(member == () or type(member) in (Ref, Var) for member in members)


def _daughters_used(rule: Rule) -> set[int]:
    refs = {part.daughter for part in subterms((rule.sem, rule.checks)) if type(part) is Ref}
    return refs | {at for at, _ in rule.checks}


def _written_semantics(item: Item, symbol: str) -> Iterator[Term]:
    for mention in subterms(item.term.args[1]):
        if is_compound(mention, ":", 2) and mention.args[0] == symbol:
            yield from (p.args[1] for p in subterms(mention) if is_compound(p, "=", 2) and p.args[0] == "sem")


def _shape(rule: Rule) -> Hashable:
    return rule.mother, rule.daughters, rule.words, shape((rule.sem, rule.checks)) if rule.daughters else rule.sem


def _serves(twin: Rule, rule: Rule) -> bool:
    """Whether the twin is used wherever the rule is, at no more cost."""
    return twin.penalty <= rule.penalty and (rule.parse_only or twin.generates(rule.settings))
