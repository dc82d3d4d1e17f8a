"""The rules of a grammar as the top-down search uses them."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from aff.grammar.features import Category, Plan, State, Unifier
from aff.grammar.reach import ANY, OWED, Reach, Taker, sign_of, takers, use_of
from aff.grammar.recipes import Production, Recipe, Use, is_constant
from aff.notation.terms import Term

Signs = frozenset[tuple[Term, Term]]  # the tags and keys of some elements
Steps = dict[State, list[tuple[int, State | Category]]]  # for a list of edges: which each state can take, and to where
REMEMBERED = 100_000  # entries in a table that grows with the input, before it is emptied
_FEW_FORMS, _MANY_FORMS = 4, 12  # endings have many, and are asked for after their stems


@dataclass(slots=True, eq=False)
class Split:
    """A recipe, ready to share out elements: first to the parts that take one each, then among the daughters."""

    single: list[tuple[Taker, Term, bool]]  # with the key that each wants, and whether its element is a constant
    daughters: list[tuple[int, Use, Term]]  # with the tag over each


@dataclass(slots=True, eq=False)
class Route:
    """A production with its daughters in the order in which they are asked."""

    production: Production
    order: tuple[int, ...]
    uses: tuple[Use, ...]
    surface: tuple[int, ...]
    given: frozenset[Use]  # the daughters that are looked up, not searched for
    plan: Plan
    starts: dict[int, State | Category | None] = field(default_factory=dict)  # by the features wanted


class Routes:
    """The phrase rules of one generator, by mother. What is worked out here does not depend on the input."""

    def __init__(self, productions: Iterable[Production], reach: Reach, unifier: Unifier) -> None:
        self.reach, self.unifier = reach, unifier
        self._routes: dict[Use, list[Route]] = {}
        self._fitting: dict[tuple[Use, Signs | None], list[Route]] = {}
        self._splits: dict[tuple[Production, int], Split] = {}
        self._admits: dict[tuple[Use, Term, Term, Term], tuple[bool, bool]] = {}
        self._needed: dict[Use, list[int]] = {}
        self._taking: dict[tuple[Use, tuple[Term, Term]], tuple[int, int]] = {}
        self.paradigms: dict[tuple[Category, ...], Steps] = {}
        for production in productions:
            rule = production.rule
            uses = [use_of(production, at) for at in range(len(rule.daughters))]
            order = tuple(sorted(range(len(uses)), key=lambda at: _lateness(production, at, reach)))
            route = Route(
                production,
                order,
                tuple(uses[at] for at in order),
                tuple(map(order.index, range(len(order)))),
                frozenset(use for use in uses if use[1] in ("term", "ignored")),
                Plan(rule.mother, [rule.daughters[at] for at in order], production),
            )
            self._routes.setdefault((rule.mother.symbol, production.kind), []).append(route)

    def fitting(self, use: Use, signs: Signs | None) -> list[Route]:
        """The rules that could cover elements with these tags and keys."""
        found = self._fitting.get((use, signs))
        if found is None:
            if len(self._fitting) > REMEMBERED:
                self._fitting.clear()
            found = self._routes.get(use, [])
            if signs is not None:
                able, filled = -1, 0
                for sign in signs:
                    routes, places = self._takers(use, sign)
                    able, filled = able & routes, filled | places
                needs = self._needs(use)
                found = [route for at, route in enumerate(found) if able >> at & 1 and not needs[at] & ~filled]
            self._fitting[use, signs] = found
        return found

    def split(self, production: Production, recipe: Recipe) -> Split:
        key = (production, id(recipe))  # the production keeps its recipes alive
        if key not in self._splits:
            found = list(takers(recipe))
            self._splits[key] = Split(
                [
                    (t, sign_of(t)[1], t.part.action == "element" and is_constant(t.part.term))
                    for t in found
                    if t.part.action != "daughter"
                ],
                [(t.part.term, use_of(production, t.part.term), t.tag) for t in found if t.part.action == "daughter"],
            )
        return self._splits[key]

    def admits(self, use: Use, over: Term, tag: Term, key: Term) -> tuple[bool, bool]:
        found = self._admits.get((use, over, tag, key))
        return found or self._admits.setdefault((use, over, tag, key), self.reach.admits(use, over, tag, key))

    def _needs(self, use: Use) -> list[int]:
        """For each rule, its places that cannot stay empty. The places of all the rules for a use have a bit each."""
        if use not in self._needed:
            needs, place = [], 0
            for route in self._routes.get(use, ()):
                split = self.split(route.production, route.production.recipe)
                needed = [True] * len(split.single) + [own not in self.reach.empty for _, own, _ in split.daughters]
                needs.append(sum(1 << at for at, must in enumerate(needed, place) if must))
                place += len(needed)
            self._needed[use] = needs
        return self._needed[use]

    def _takers(self, use: Use, sign: tuple[Term, Term]) -> tuple[int, int]:
        """The rules for a use that have a place for an element with this tag and key, and those places."""
        if (use, sign) not in self._taking:
            routes = places = place = 0
            for number, route in enumerate(self._routes.get(use, ())):
                split = self.split(route.production, route.production.recipe)
                takes = [key in (sign[1], ANY) and tag_fits(taker.tag, sign[0]) for taker, key, _ in split.single]
                takes += [any(self.admits(own, over, *sign)) for _, own, over in split.daughters]
                routes |= any(takes) << number
                places |= sum(1 << at for at, able in enumerate(takes, place) if able)
                place += len(takes)
            self._taking[use, sign] = routes, places
        return self._taking[use, sign]


def tag_fits(over: Term, tag: Term) -> bool:
    return tag is None or over in (tag, OWED, ANY)


def _lateness(production: Production, at: int, reach: Reach) -> tuple[int, ...]:
    """Daughters that settle features are asked for first: words before phrases, and stems before endings."""
    use = use_of(production, at)
    if use[1] == "ignored":
        # Beside a daughter that has the mother's whole share, it is what keeps the search from looping.
        settles = production.rule.daughters[at].variables and 0 < reach.forms.get(use, 0) <= _FEW_FORMS
        return (0,) if production.passes is not None and settles else (3,)
    if use == (production.rule.mother.symbol, production.kind):
        return (2,)
    return 1, use in reach.empty, reach.forms.get(use, 0) > _MANY_FORMS, len(reach.signs.get(use, ()))
