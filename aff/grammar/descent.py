"""Generation from the top down: each category is asked for exactly the elements that are left for it.

Features and tags pass down, as in Figure 4 of the AFF paper, so forms that the sentence cannot use are never built.
The search cannot follow a loop that adds no meaning; the bottom-up closure takes over for those, and for gaps.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import combinations_with_replacement, pairwise, product
from typing import Any

from aff.grammar.features import Category, State
from aff.grammar.forest import Edge, Way
from aff.grammar.goal import Goal
from aff.grammar.reach import ANY, OWED
from aff.grammar.recipes import Part, Production, Recipe, Use
from aff.grammar.routes import REMEMBERED, Route, Routes, Signs, Split, Steps, tag_fits
from aff.limits import Budget
from aff.notation.terms import Term

_NARROW = 2  # times that a phrase is built for particular features
Finish = Callable[[Production, Sequence[Term]], Iterable[Term]]
Shares = dict[int, Any]  # for each daughter, the elements that it must cover; for conjuncts, a tuple of such
_Path = tuple[list["_Path"], Edge]  # the ways to the state before, and the daughter after it
_Reached = dict[Any, list[_Path]]  # by state, or by category after the last daughter
_NOTHING = object()
_FEW = 4  # edges, for which remembering costs more than trying


class LoopError(Exception):
    """A category was needed inside itself, for the same elements."""


class Descent:
    """The search for one bag. `given` holds the edges that need no search: words, terms, and what says nothing."""

    def __init__(
        self, routes: Routes, goal: Goal, given: dict[Use, list[Edge]], finish: Finish, budget: Budget
    ) -> None:
        self.routes, self.goal, self.given, self.finish, self.budget = routes, goal, given, finish, budget
        self.step = routes.unifier.step
        self.known: dict[tuple[Use, int, Any], list[Edge] | None] = {}
        self.looped: set[tuple[Use, int, Any]] = set()
        self._words: dict[tuple[Use, Any], list[Edge]] = {}
        for use, edges in given.items():
            for edge in edges if use[1] not in ("term", "ignored") else ():
                self._words.setdefault((use, edge.extent), []).append(edge)
        self._known_options: dict[tuple[Use, Any], list[tuple[Route, Shares]]] = {}
        self._open: set[tuple[Use, Any]] = set()  # whose options are still being found
        self._paradigms: dict[int, tuple[tuple[Category, ...], Steps]] = {}
        self._asked: dict[tuple[Use, Any], int] = {}
        self._packed: dict[Edge, list[tuple[Route, list[_Path]]]] = {}
        self._claims: dict[Split, tuple[list[int], int, int, int]] = {}
        self._signs: dict[int, Signs] = {}
        self._allowed: dict[tuple[Use, Term], tuple[int, int]] = {}

    def edges(self, use: Use, wanted: int, share: Any) -> list[Edge]:
        """The edges of a use that cover exactly `share`."""
        key = (use, wanted, share)
        if ready := self.known.get(key):
            return ready
        if not (options := self._options(use, share)):
            return self._words.get((use, share), [])
        if key not in self.known:
            # Asked for again and again with other features, a phrase is better built once with all that it can have.
            times = self._asked[use, share] = self._asked.get((use, share), 0) + 1
            if times > _NARROW and self.known.get((use, -1, share), ()) is not None:
                key = (use, wanted := -1, share)
        if key in self.known:
            known = self.known[key]
            if known is None:
                self.looped.add(key)
            return known or []
        self.known[key] = None
        found = [*self._words.get((use, share), ())]
        self.budget.spend(6)
        made: dict[tuple[Category, Term], Edge] = {}
        for route, shares in options:
            if wanted not in route.starts:
                route.starts[wanted] = self.routes.unifier.start(route.plan, wanted)
            if start := route.starts[wanted]:
                self._follow(route, start, shares, share, made)
        found += made.values()
        if found and key in self.looped:
            raise LoopError
        self.known[key] = found
        return found

    def _options(self, use: Use, share: Any) -> list[tuple[Route, Shares]]:
        """The rules that could give a use this share if features did not matter. It is asked first, and only once."""
        found = self._known_options.get((use, share))
        if found is None:
            found = self._known_options[use, share] = []
            self._open.add((use, share))
            routes = self.routes.fitting(use, None if use[1] == "conjuncts" else self._signs_of(share))
            self.budget.spend(6 + len(routes))
            for route in routes:
                if route.given <= self.given.keys():
                    for shares in self._shared_out(route.production, share):
                        if self._possible(route, shares):
                            found.append((route, shares))
            self._open.remove((use, share))
        return found

    def _possible(self, route: Route, shares: Shares) -> bool:
        for at, share in shares.items():
            key = (route.uses[route.surface[at]], share)
            if key not in self._words and key not in self._open:
                options = self._known_options.get(key)
                if not (self._options(*key) if options is None else options):
                    return False
        return True

    def _follow(
        self, route: Route, start: State | Category, shares: Shares, share: Any, made: dict[tuple[Category, Term], Edge]
    ) -> None:
        """Finds one rule's daughters in turn. Ways of reaching the same state go on together."""
        step, production = self.step, route.production
        # Paths are kept apart by the values of their daughters, so each mother's value is worked out once.
        reached: dict[tuple[Term, ...], _Reached] = {(): {start: []}}
        for at, use in zip(route.order, route.uses, strict=True):
            further: dict[tuple[Term, ...], _Reached] = {}
            for values, states in reached.items():
                value: Term = _NOTHING
                for state, paths in states.items():
                    candidates = self.edges(use, state.wanted, shares[at]) if at in shares else self.given.get(use, [])
                    if len(candidates) > _FEW:
                        steps = [(candidates[place], after) for place, after in self._steps(state, candidates)]
                    else:
                        steps = [(edge, after) for edge in candidates if (after := step(state, edge.category))]
                    self.budget.left -= 2 + len(steps)
                    for edge, after in steps:
                        if edge.value != value:
                            value = edge.value
                            group = further.setdefault((*values, value), {})
                        group.setdefault(after, []).append((paths, edge))
            if not further:
                return
            reached = further
        for values, mothers in reached.items():
            for value in self.finish(production, [values[at] for at in route.surface]):
                if (tuple([c[0] for c in value]) if production.kind == "conjuncts" else value[0]) == share:
                    self.budget.spend(len(mothers))
                    for category, paths in mothers.items():
                        if (category, value) not in made:
                            made[category, value] = Edge(category, share, value)
                        self._packed.setdefault(made[category, value], []).append((route, paths))

    def ways(self, edge: Edge) -> list[Way]:
        """The ways to make an edge. Most edges are part of no sentence, so these are spelt out only when asked for."""
        for route, paths in self._packed.pop(edge, ()):
            rule, cost = route.production.rule, route.production.cost
            edge.ways += [(rule, cost, [found[at] for at in route.surface]) for found in self._unpack(paths)]
        return edge.ways

    def _steps(self, state: State, candidates: list[Edge]) -> list[tuple[int, State | Category]]:
        """Which of many edges a rule can take. The forms of a paradigm come back together, so this is remembered."""
        paradigm = self._paradigms.get(id(candidates))  # the lists last as long as the search
        if paradigm is None:
            if len(self.routes.paradigms) > REMEMBERED:
                self.routes.paradigms.clear()
            categories = tuple([edge.category for edge in candidates])
            paradigm = self._paradigms[id(candidates)] = categories, self.routes.paradigms.setdefault(categories, {})
        categories, known = paradigm
        if state not in known:
            known[state] = self.routes.unifier.steps(state, categories)
        return known[state]

    def _unpack(self, paths: list["_Path"]) -> list[tuple[Edge, ...]]:
        found = [(*earlier, edge) for before, edge in paths for earlier in (self._unpack(before) if before else ((),))]
        self.budget.spend(len(found))
        return found

    def _signs_of(self, mask: int) -> Signs:
        if mask not in self._signs:
            self._signs[mask] = frozenset([(tag, key) for bit, tag, key in self.goal.signs if bit & mask])
        return self._signs[mask]

    def _shared_out(self, production: Production, share: Any) -> Iterable[Shares]:
        if production.passes is not None:
            return ({production.passes: share},)
        if production.kind == "conjuncts":
            return self._share_conjuncts(production, production.recipe[0], share)
        return self._share(production, production.recipe, share)

    def _share(self, production: Production, recipe: Recipe, mask: int) -> list[Shares]:
        """Every way to hand the elements of `mask` to the parts of a recipe."""
        split = self.routes.split(production, recipe)
        if not split.single:
            return self._among(split, mask)
        partial: list[tuple[int, Shares]] = [(mask, {})]
        for (part, over), key, constant in split.single:
            if constant:
                bits = [bit for bit, tag, _ in self.goal.places.get(part.term, ()) if tag_fits(over, tag)]
            else:
                bits = [bit for bit, tag, own in self.goal.signs if key in (own, ANY) and tag_fits(over, tag)]
            partial = [
                (rest ^ bit, shares | inner)
                for rest, shares in partial
                for bit in bits
                if bit & rest
                for inner in self._inside(production, part, bit)
            ]
        return [shares | more for rest, shares in partial for more in self._among(split, rest)]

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

    def _among(self, split: Split, mask: int) -> list[Shares]:
        masks, once, twice, owing = self._claims.get(split) or self._claim(split)
        if mask & ~once:
            return []
        options = [[allowed & mask & ~twice for allowed in masks]]
        for unit in self.goal.units(mask & twice, owing) if mask & twice else ():
            able = [at for at, allowed in enumerate(masks) if unit & allowed == unit]
            options = [[*own[:at], own[at] | unit, *own[at + 1 :]] for own in options for at in able]
            self.budget.spend(len(options))
        found, empty = [], self.routes.reach.empty
        for own in options:
            shares = {}
            for (at, use, _), share in zip(split.daughters, own, strict=True):
                if not share and use not in empty:
                    break
                shares[at] = share
            else:
                found.append(shares)
        return found

    def _claim(self, split: Split) -> tuple[list[int], int, int, int]:
        """What each daughter could cover; what some, and what several, could; and what might be left owing a tag."""
        masks, tags = [], [over for _, _, over in split.daughters]
        once = twice = owing = 0
        for _, use, over in split.daughters:
            allowed, owed = self._allowed_to(use, over)
            masks.append(allowed)
            twice |= once & allowed
            once |= allowed
            owing |= allowed if over != OWED and tags.count(over) > 1 else owed  # one tag over several daughters
        self._claims[split] = masks, once, twice, owing
        return masks, once, twice, owing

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
