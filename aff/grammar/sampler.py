"""Random sentences of a grammar, drawn from the top down."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from random import Random

from aff.errors import AffError
from aff.grammar.features import Category, Plan, State, Unifier
from aff.grammar.forest import Derivation, Edge
from aff.grammar.model import Grammar, Rule, Settings
from aff.grammar.semantics import UndefinedError, build

_ATTEMPTS = 300
_STEPS = 2_000  # for one attempt
_DEPTH = 30  # past this, only rules that lead straight to words


class SamplingError(AffError):
    """The grammar has no sentence of the kind asked for, or hides it too well."""


class _StuckError(Exception):
    pass


class Sampler:
    """With `settings`, only what can be generated under them; with None, all that is understood."""

    def __init__(self, grammar: Grammar, unifier: Unifier, settings: Settings | None = None) -> None:
        self.grammar, self.unifier = grammar, unifier
        self.rules = [rule for rule in grammar.rules if settings is None or rule.generates(settings)]
        self.height = heights(self.rules)
        self._plans: dict[str, list[Plan]] = defaultdict(list)
        for rule in self.rules:
            if all(daughter.symbol in self.height for daughter in rule.daughters):
                self._plans[rule.mother.symbol].append(Plan(rule.mother, rule.daughters, rule))
        self._fitting: dict[tuple[str, int], list[tuple[Rule, State | Category]]] = {}

    def sample(self, random: Random, tops: Sequence[str] = (), using: Rule | None = None) -> Derivation:
        """A random derivation; with `using`, one that has that rule in it."""
        for _ in range(_ATTEMPTS):
            draw = _Draw(self, random, using)
            try:
                found = draw.expand(random.choice(tops or self.grammar.tops), -1, 0, using is not None)
            except _StuckError:
                continue
            if found:
                return found
        raise SamplingError(f"found no sentence that uses {using.origin}" if using else "the grammar has no sentences")

    def fitting(self, symbol: str, wanted: int) -> list[tuple[Rule, State | Category]]:
        if (symbol, wanted) not in self._fitting:
            starts = [(plan.label, self.unifier.start(plan, wanted)) for plan in self._plans[symbol]]
            self._fitting[symbol, wanted] = [(rule, state) for rule, state in starts if state and rule.weight]
        return self._fitting[symbol, wanted]

    def distances(self, target: Rule) -> dict[str, int]:
        """How many steps down the rule is from each symbol, as far as the features of one step show."""
        distance = {target.mother.symbol: 0}
        phrases = [rule for rule in self.rules if rule.daughters]
        while more := {
            rule.mother.symbol for rule in phrases
            if rule.mother.symbol not in distance and any(d.symbol in distance for d in rule.daughters)
        }:  # fmt: skip
            distance |= dict.fromkeys(more, max(distance.values()) + 1)
        return distance


def heights(rules: Iterable[Rule]) -> dict[str, int]:
    """The height of the shortest tree for each symbol that has one."""
    height: dict[str, int] = {}
    pending, level = list(rules), 0
    while more := {r.mother.symbol for r in pending if all(d.symbol in height for d in r.daughters)}:
        height |= dict.fromkeys(more, level)
        pending, level = [rule for rule in pending if rule.mother.symbol not in height], level + 1
    return height


class _Draw:
    def __init__(self, sampler: Sampler, random: Random, target: Rule | None) -> None:
        self.sampler, self.random, self.target = sampler, random, target
        self.distance = sampler.distances(target) if target else {}
        self.steps = _STEPS

    def expand(self, symbol: str, wanted: int, depth: int, seeking: bool) -> Derivation | None:
        """A derivation of the symbol. While `seeking`, it must contain the target."""
        options = self.sampler.fitting(symbol, wanted)
        if seeking:
            direct = [option for option in options if option[0] is self.target]
            options = direct or [o for o in options if any(d.symbol in self.distance for d in o[0].daughters)]
        if depth > _DEPTH:
            height = self.sampler.height
            options = [o for o in options if all(height[d.symbol] < height[symbol] for d in o[0].daughters)]
        options = list(options)
        weights = [rule.weight for rule, _ in options]
        for _ in range(min(len(options), 12 if seeking else 4)):
            self.steps -= 1
            if self.steps < 0:
                raise _StuckError
            (chosen,) = self.random.choices(range(len(options)), weights)
            weights.pop(chosen)
            rule, state = options.pop(chosen)
            if found := self._complete(rule, state, depth, seeking and rule is not self.target):
                return found
        return None

    def _complete(self, rule: Rule, state: State | Category | None, depth: int, seeking: bool) -> Derivation | None:
        unifier = self.sampler.unifier
        leads = [at for at, daughter in enumerate(rule.daughters) if daughter.symbol in self.distance]
        path = self.random.choice(leads) if seeking else -1
        daughters: list[Derivation] = []
        while isinstance(state, State):
            daughter = self.expand(state.wants, unifier.wanted(state), depth + 1, len(daughters) == path)
            if daughter is None:
                return None
            daughters.append(daughter)
            state = unifier.step(state, daughter.edge.category)
        if state is None:
            return None
        try:
            value = build(rule, [daughter.value for daughter in daughters])
        except UndefinedError:
            return None
        return Derivation(0, value, Edge(state, None), rule, tuple(daughters))
