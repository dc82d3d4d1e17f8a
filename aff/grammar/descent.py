"""Generation from the top down: each category is asked for exactly the elements that are left for it.

Features and tags pass down, as in Figure 4 of the AFF paper, so forms that the sentence cannot use are never built.
The search cannot follow a loop that adds no meaning; the bottom-up closure takes over for those, and for gaps.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement, pairwise, product
from typing import Any

from aff.grammar.features import Category, Plan, State, Unifier
from aff.grammar.forest import Edge
from aff.grammar.goal import Goal
from aff.grammar.reach import ANY, OWED, Reach, Taker, sign_of, takers, use_of
from aff.grammar.recipes import Part, Production, Recipe, Use, is_constant
from aff.limits import Budget
from aff.notation.terms import Term

Finish = Callable[[Production, Sequence[Term]], Iterable[Term]]
Shares = dict[int, Any]  # for each daughter, the elements that it must cover; for conjuncts, a tuple of such
_Start = tuple["Route", State | Category]


class LoopError(Exception):
    """A category was needed inside itself, for the same elements."""


@dataclass(slots=True, eq=False)
class _Split:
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


class Routes:
    """The phrase rules of one generator, by mother. What is worked out here does not depend on the input."""

    def __init__(self, productions: Iterable[Production], reach: Reach, unifier: Unifier) -> None:
        self.reach, self.unifier = reach, unifier
        self._plans: dict[Use, list[Plan]] = {}
        self._starts: dict[tuple[Use, int], list[_Start]] = {}
        self._fitting: dict[tuple[Use, int, frozenset[tuple[Term, Term]]], list[_Start]] = {}
        self._splits: dict[tuple[Production, int], _Split] = {}
        self._admits: dict[tuple[Use, Term, Term, Term], tuple[bool, bool]] = {}
        self.wanted: dict[State, int] = {}
        for production in productions:
            rule = production.rule
            uses = [use_of(production, at) for at in range(len(rule.daughters))]
            # Words come before phrases, because they settle features; what says nothing comes last.
            sizes = [(use[1] == "ignored", len(reach.signs.get(use, ())) + (use[1] == "conjuncts")) for use in uses]
            order = tuple(sorted(range(len(uses)), key=sizes.__getitem__))
            route = Route(
                production, order, tuple(uses[at] for at in order), tuple(map(order.index, range(len(order))))
            )
            plan = Plan(rule.mother, [rule.daughters[at] for at in order], route)
            self._plans.setdefault((rule.mother.symbol, production.kind), []).append(plan)

    def starts(self, use: Use, wanted: int, signs: frozenset[tuple[Term, Term]] | None) -> list[_Start]:
        """The rules that fit the features wanted, and could cover elements with these tags and keys."""
        if (use, wanted) not in self._starts:
            starts = [(plan.label, self.unifier.start(plan, wanted)) for plan in self._plans.get(use, ())]
            self._starts[use, wanted] = [(route, state) for route, state in starts if state]
        if signs is None:
            return self._starts[use, wanted]
        found = self._fitting.get((use, wanted, signs))
        if found is None:
            if len(self._fitting) > 200_000:
                self._fitting.clear()
            found = [start for start in self._starts[use, wanted] if self._could_cover(start[0].production, signs)]
            self._fitting[use, wanted, signs] = found
        return found

    def split(self, production: Production, recipe: Recipe) -> _Split:
        key = (production, id(recipe))  # the production keeps its recipes alive
        if key not in self._splits:
            found = list(takers(recipe))
            self._splits[key] = _Split(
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

    def _could_cover(self, production: Production, signs: frozenset[tuple[Term, Term]]) -> bool:
        split = self.split(production, production.recipe)
        left = set(signs)
        for taker, key, _ in split.single:
            own = {sign for sign in signs if key in (sign[1], ANY) and _tag_fits(taker.tag, sign[0])}
            if not own:
                return False
            left -= own
        for _, use, over in split.daughters:
            own = {sign for sign in signs if any(self.admits(use, over, *sign))}
            if not own and use not in self.reach.empty:
                return False
            left -= own
        return not left


def _tag_fits(over: Term, tag: Term) -> bool:
    return tag is None or over == tag or over == OWED or over == ANY


class Descent:
    """The search for one bag. `given` holds the edges that need no search: words, terms, and what says nothing."""

    def __init__(
        self, routes: Routes, goal: Goal, given: dict[Use, list[Edge]], finish: Finish, budget: Budget
    ) -> None:
        self.routes, self.goal, self.given, self.finish, self.budget = routes, goal, given, finish, budget
        self.step = routes.unifier.step
        self.known: dict[tuple[Use, int, Any], list[Edge] | None] = {}
        self.looped: set[tuple[Use, int, Any]] = set()
        self._signs: dict[int, frozenset[tuple[Term, Term]]] = {}
        self._allowed: dict[tuple[Use, Term], tuple[int, int]] = {}
        self._shares: dict[tuple[Production, Any], list[Shares]] = {}

    def edges(self, use: Use, wanted: int, share: Any) -> list[Edge]:
        """The edges of a use that cover exactly `share`."""
        key = (use, wanted, share)
        if key in self.known:
            known = self.known[key]
            if known is None:
                self.looped.add(key)
            return known or []
        self.known[key] = None
        words = self.given.get(use)
        found = [edge for edge in words if edge.extent == share] if words else []
        made: dict[tuple[Category, Term], Edge] = {}
        starts = self.routes.starts(use, wanted, None if use[1] == "conjuncts" else self._signs_of(share))
        self.budget.spend(6 + len(starts))
        for route, state in starts:
            for shares in self._shared_out(route.production, share):
                self._extend(route, state, shares, (), share, made)
        found += made.values()
        if found and key in self.looped:
            raise LoopError
        self.known[key] = found
        return found

    def _extend(
        self, route: Route, state: State | Category, shares: Shares, found: tuple[Edge, ...], share: Any,
        made: dict[tuple[Category, Term], Edge],
    ) -> None:  # fmt: skip
        if isinstance(state, Category):
            production, daughters = route.production, [found[at] for at in route.surface]
            for value in self.finish(production, [daughter.value for daughter in daughters]):
                if (tuple([cover[0] for cover in value]) if production.kind == "conjuncts" else value[0]) == share:
                    edge = made.get((state, value)) or made.setdefault((state, value), Edge(state, share, value))
                    edge.ways.append((production.rule, production.cost, daughters))
            return
        at, use = route.order[state.dot], route.uses[state.dot]
        if at in shares:
            wanted = self.routes.wanted.get(state)
            if wanted is None:
                wanted = self.routes.wanted[state] = self.routes.unifier.wanted(state)
            candidates = self.edges(use, wanted, shares[at])
        else:
            candidates = self.given.get(use, [])
        self.budget.spend(2 + len(candidates))
        for edge in candidates:
            if after := self.step(state, edge.category):
                self._extend(route, after, shares, (*found, edge), share, made)

    def _signs_of(self, mask: int) -> frozenset[tuple[Term, Term]]:
        if mask not in self._signs:
            self._signs[mask] = frozenset([(tag, key) for bit, tag, key in self.goal.signs if bit & mask])
        return self._signs[mask]

    def _shared_out(self, production: Production, share: Any) -> list[Shares]:
        found = self._shares.get((production, share))
        if found is None:
            if production.passes is not None:
                found = [{production.passes: share}]
            elif production.kind == "conjuncts":
                found = list(self._share_conjuncts(production, production.recipe[0], share))
            else:
                found = self._share(production, production.recipe, share)
            self.budget.spend(2 + len(found))
            self._shares[production, share] = found
        return found

    def _share(self, production: Production, recipe: Recipe, mask: int) -> list[Shares]:
        """Every way to hand the elements of `mask` to the parts of a recipe."""
        split = self.routes.split(production, recipe)
        partial: list[tuple[int, Shares]] = [(mask, {})]
        for (part, over), key, constant in split.single:
            if constant:
                bits = [bit for bit, tag, _ in self.goal.places.get(part.term, ()) if _tag_fits(over, tag)]
            else:
                bits = [bit for bit, tag, own in self.goal.signs if key in (own, ANY) and _tag_fits(over, tag)]
            partial = [
                (rest ^ bit, shares | inner)
                for rest, shares in partial
                for bit in bits
                if bit & rest
                for inner in self._inside(production, part, bit)
            ]
        return [shares | more for rest, shares in partial for more in self._among(split.daughters, rest)]

    def _inside(self, production: Production, part: Part, bit: int) -> Iterable[Shares]:
        inner = self.goal.inside.get(bit)
        if part.action == "element" or inner is None:
            return ({},) if part.action == "element" and inner is None else ()
        if part.action == "clause":
            return self._share(production, part.inner[0], inner)
        return self._share_conjuncts(production, part.inner[0][0], inner)

    def _share_conjuncts(self, production: Production, part: Part, masks: tuple[int, ...]) -> Iterator[Shares]:
        choices: list[list[Iterable[Shares]]] = []
        if part.action == "daughter":
            choices = [[[{part.term: masks}]]]
        elif part.term and len(part.inner) == len(masks):  # one recipe for each conjunct
            choices = [[self._share(production, *pair) for pair in zip(part.inner, masks, strict=True)]]
        elif not part.term and part.inner:  # runs of conjuncts, one after another
            for cuts in combinations_with_replacement(range(len(masks) + 1), len(part.inner) - 1):
                runs = zip(part.inner, pairwise((0, *cuts, len(masks))), strict=True)
                choices.append([self._share_conjuncts(production, own[0], masks[a:b]) for own, (a, b) in runs])
        for parts in choices:
            for chosen in product(*parts):
                yield {daughter: share for shares in chosen for daughter, share in shares.items()}

    def _among(self, daughters: list[tuple[int, Use, Term]], mask: int) -> list[Shares]:
        masks = [self._allowed_to(use, over) for _, use, over in daughters]
        once = twice = owing = 0
        for allowed, owed in masks:
            twice |= once & allowed
            once |= allowed
            owing |= owed
        if mask & ~once:
            return []
        options = [[allowed & mask & ~twice for allowed, _ in masks]]
        for unit in self.goal.units(mask & twice, owing):
            able = [at for at, (allowed, _) in enumerate(masks) if unit & allowed == unit]
            options = [[*own[:at], own[at] | unit, *own[at + 1 :]] for own in options for at in able]
            self.budget.spend(len(options))
        empty = self.routes.reach.empty
        return [
            {at: share for (at, _, _), share in zip(daughters, own, strict=True)}
            for own in options
            if all(own) or all(share or use in empty for (_, use, _), share in zip(daughters, own, strict=True))
        ]

    def _allowed_to(self, use: Use, over: Term) -> tuple[int, int]:
        """The elements that a daughter could cover, and those of them whose tag it would leave owing."""
        found = self._allowed.get((use, over))
        if found is None:
            allowed = owing = 0
            for bit, tag, key in self.goal.signs:
                tagged, owed = self.routes.admits(use, over, tag, key)
                allowed |= bit if tagged or owed else 0
                owing |= bit if owed else 0
            found = self._allowed[use, over] = (allowed, owing)
        return found
