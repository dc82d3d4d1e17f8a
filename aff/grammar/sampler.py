"""Random sentences of a grammar, drawn from the top down or built up around a rule."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from random import Random

from aff.errors import AffError
from aff.grammar.forest import Derivation, Edge
from aff.grammar.model import Grammar, Rule, Settings
from aff.grammar.semantics import UndefinedError, build
from aff.grammar.unifier import Category, Plan, State, Unifier

_ATTEMPTS = 300
_ATTEMPTS_UPWARDS = 10  # each is a search of its own
_STEPS = 2_000  # for one attempt
_DEPTH = 30  # past this, only rules that lead straight to words


class SamplingError(AffError):
    """The grammar has no sentence of the kind asked for, or hides it too well."""


class _StuckError(Exception):
    pass


class Sampler:
    """With `settings`, only what can be generated under them; with None, all that is understood."""

    def __init__(self, grammar: Grammar, settings: Settings | None = None) -> None:
        self.grammar, self.unifier = grammar, Unifier(grammar.layouts)
        self.rules = [rule for rule in grammar.rules if settings is None or rule.generates(settings)]
        self.height = heights(self.rules)
        self._plans: dict[str, list[Plan]] = defaultdict(list)
        for rule in self.rules:
            if all(daughter.symbol in self.height for daughter in rule.daughters):
                self._plans[rule.mother.symbol].append(Plan(rule.mother, rule.daughters, rule))
        self._fitting: dict[tuple[str, int], list[tuple[Rule, State | Category]]] = {}

    def sample(self, random: Random, tops: Sequence[str] = (), using: Rule | None = None) -> Derivation:
        """A random derivation; with `using`, a short one that is built upwards from that rule."""
        tops = tops or self.grammar.tops
        for _ in range(_ATTEMPTS_UPWARDS if using else _ATTEMPTS):
            draw = _Draw(self, random)
            with suppress(_StuckError):
                if found := draw.around(using, tops) if using else draw.expand(random.choice(tops), -1, 0):
                    return found
        raise SamplingError(f"found no sentence that uses {using.origin}" if using else "the grammar has no sentences")

    def fitting(self, symbol: str, wanted: int) -> list[tuple[Rule, State | Category]]:
        if (symbol, wanted) not in self._fitting:
            starts = [(plan.label, self.unifier.start(plan, wanted)) for plan in self._plans[symbol]]
            self._fitting[symbol, wanted] = [(rule, state) for rule, state in starts if state and rule.weight]
        return self._fitting[symbol, wanted]

    @cached_property
    def parents(self) -> dict[str, list[tuple[int, int, State]]]:
        """For each use of a symbol: the depth of the rule, the symbol's place in it, and the rule begun there."""
        depth = dict.fromkeys(self.grammar.tops, 0)
        parents = defaultdict(list)
        for symbol in (reached := list(depth)):
            for rule in (plan.label for plan in self._plans[symbol]):
                for at, slot in enumerate(rule.daughters):
                    plan = Plan(rule.mother, [slot, *rule.daughters[:at], *rule.daughters[at + 1 :]], rule)
                    if isinstance(state := self.unifier.start(plan), State):
                        parents[slot.symbol].append((depth[symbol], at, state))
                    if slot.symbol not in depth:
                        depth[slot.symbol] = depth[symbol] + 1
                        reached.append(slot.symbol)
        return parents


def heights(rules: Iterable[Rule]) -> dict[str, int]:
    """The height of the shortest tree for each symbol that has one."""
    height: dict[str, int] = {}
    pending, level = list(rules), 0
    while more := {r.mother.symbol for r in pending if all(d.symbol in height for d in r.daughters)}:
        height |= dict.fromkeys(more, level)
        pending, level = [rule for rule in pending if rule.mother.symbol not in height], level + 1
    return height


class _Draw:
    def __init__(self, sampler: Sampler, random: Random) -> None:
        self.sampler, self.unifier, self.random = sampler, sampler.unifier, random
        self.steps = _STEPS

    def expand(self, symbol: str, wanted: int, depth: int) -> Derivation | None:
        options = self.sampler.fitting(symbol, wanted)
        if depth > _DEPTH:
            height = self.sampler.height
            options = [o for o in options if all(height[d.symbol] < height[symbol] for d in o[0].daughters)]
        options = list(options)
        weights = [rule.weight for rule, _ in options]
        for _ in range(min(len(options), 4)):
            self._spend()
            (chosen,) = self.random.choices(range(len(options)), weights)
            weights.pop(chosen)
            if found := self._complete(*options.pop(chosen), depth):
                return found
        return None

    def around(self, rule: Rule, tops: Sequence[str]) -> Derivation | None:
        found = self._complete(rule, self.unifier.start(Plan(rule.mother, rule.daughters, rule)), 0)
        return found and self._climb(found, tops, set())

    def _climb(self, phrase: Derivation, tops: Sequence[str], tried: set[Category]) -> Derivation | None:
        """A sentence that has the phrase in it, by rules that are near the top and have few other daughters."""
        category = phrase.edge.category
        if category.symbol in tops:
            return phrase
        tried.add(category)
        options = [
            (depth + len(state.plan.daughters) + 2 * self.random.random(), at, state.plan.label, after)
            for depth, at, state in self.sampler.parents.get(category.symbol, ())
            if (after := self.unifier.step(state, category))
        ]
        for _, at, rule, after in sorted(options, key=lambda option: option[0]):
            self._spend()
            mother = self._complete(rule, after, 0, (at, phrase))
            if mother and mother.edge.category not in tried and (found := self._climb(mother, tops, tried)):
                return found
        return None

    def _complete(
        self, rule: Rule, state: State | Category | None, depth: int, head: tuple[int, Derivation] | None = None
    ) -> Derivation | None:
        """`head` is a daughter that the state has already taken, with its place."""
        daughters: list[Derivation] = []
        while isinstance(state, State):
            daughter = self.expand(state.wants, state.wanted, depth + 1)
            if daughter is None:
                return None
            daughters.append(daughter)
            state = self.unifier.step(state, daughter.edge.category)
        if state is None:
            return None
        if head:
            daughters.insert(*head)
        try:
            value = build(rule, [daughter.value for daughter in daughters])
        except UndefinedError:
            return None
        return Derivation(0, value, Edge(state, None), rule, daughters)

    def _spend(self) -> None:
        self.steps -= 1
        if self.steps < 0:
            raise _StuckError
