"""The ways to share out a part of the goal among the daughters of a rule, whatever their features."""

from itertools import combinations_with_replacement, pairwise, product
from typing import Any

from aff.grammar.goal import Goal, Member
from aff.grammar.reach import OWING
from aff.grammar.recipes import Part, Production, Recipe
from aff.grammar.routes import Place, Route, Routes, Sign, Split, tag_fits, takes
from aff.limits import Budget

Shares = dict[int, Any]  # for each daughter, the elements that it must cover; for conjuncts, a tuple of such


class _Allowed:
    """The elements that a daughter could cover, and those of them whose tag it would leave owing."""

    __slots__ = ("mask", "owing")

    def __init__(self) -> None:
        self.mask = 0
        self.owing = 0


class _Claim:
    """What each daughter could cover; what some, and what several, could; and what might be left owing a tag."""

    __slots__ = ("masks", "once", "owing", "twice")

    def __init__(self) -> None:
        self.masks: list[int] = []
        self.once = 0
        self.twice = 0
        self.owing = 0


class Sharing:
    def __init__(self, routes: Routes, goal: Goal, budget: Budget) -> None:
        self.routes, self.goal, self.budget = routes, goal, budget
        self._signs = [routes.sign(member.tag, member.key) for member in goal.members]
        self._claims: dict[Split, _Claim] = {}
        self._allowed: dict[Place, _Allowed] = {}

    def signs(self, mask: int) -> list[Sign]:
        return [self._signs[at] for at, member in enumerate(self.goal.members) if member.bit & mask]

    def shares(self, route: Route, share: Any) -> list[Shares]:
        production = route.production
        if production.passes is not None:
            return [{production.passes: share}]
        if production.kind == "conjuncts":
            return self._share_conjuncts(production, production.recipe[0], share)
        return self._share(production, route.split, share, 0)

    def _share(self, production: Production, split: Split, mask: int, at: int) -> list[Shares]:
        """Every way to hand the elements of `mask` to the parts of a recipe, from the single part `at` on."""
        if at == len(split.single):
            return self._among(split, mask)
        self.budget.spend(1 + at)
        taker = split.single[at]
        found: list[Shares] = []
        if split.constant[at]:
            for place in self.goal.places.get(taker.part.term, []):
                bit: int = place[0]
                if bit & mask and tag_fits(taker.over, place[1]):
                    found += self._share(production, split, mask ^ bit, at + 1)
            return found
        for member in self.goal.members:
            if member.bit & mask and takes(taker, member.tag, member.key):
                inside = self._inside(production, taker.part, member)
                rest = self._share(production, split, mask ^ member.bit, at + 1) if inside else []
                found += [shares | more for shares in inside for more in rest]
        return found

    def _inside(self, production: Production, part: Part, member: Member) -> list[Shares]:
        if part.action == "element" or member.inside is None:
            return [{}] if part.action == "element" and member.inside is None else []
        if part.action == "clause":
            return self._share_inner(production, part.inner[0], member.inside)
        return self._share_conjuncts(production, part.inner[0][0], member.inside)

    def _share_inner(self, production: Production, recipe: Recipe, mask: int) -> list[Shares]:
        return self._share(production, self.routes.split(production, recipe), mask, 0)

    def _share_conjuncts(self, production: Production, part: Part, masks: tuple[int, ...]) -> list[Shares]:
        if part.action == "daughter":
            return [{part.term: masks}]
        choices: list[list[list[Shares]]] = []
        if part.term and len(part.inner) == len(masks):  # one recipe for each conjunct
            choices = [[self._share_inner(production, own, masks[at]) for at, own in enumerate(part.inner)]]
        elif not part.term and part.inner:  # runs of conjuncts, one after another
            for cuts in combinations_with_replacement(range(len(masks) + 1), len(part.inner) - 1):
                self.budget.spend(1)
                runs = zip(part.inner, pairwise((0, *cuts, len(masks))), strict=True)
                choices.append([self._share_conjuncts(production, own[0], masks[a:b]) for own, (a, b) in runs])
        return [
            {daughter: share for shares in chosen for daughter, share in shares.items()}
            for parts in choices
            for chosen in product(*parts)
        ]

    def _among(self, split: Split, mask: int) -> list[Shares]:
        claim = self._claims.get(split) or self._claim(split)
        if mask & ~claim.once:
            return []
        options = [[allowed & mask & ~claim.twice for allowed in claim.masks]]
        if mask & claim.twice:
            for unit in self.goal.units(mask & claim.twice, claim.owing):
                able = [at for at, allowed in enumerate(claim.masks) if unit & allowed == unit]
                options = [_with(own, at, unit) for own in options for at in able]
                self.budget.spend(len(options))
        found = []
        for own in options:
            for at, share in enumerate(own):
                if not share and not split.places[at].may_be_empty:
                    break
            else:
                found.append({daughter: own[at] for at, daughter in enumerate(split.daughters)})
        return found

    def _claim(self, split: Split) -> _Claim:
        claim = self._claims[split] = _Claim()
        for at, place in enumerate(split.places):
            allowed = self._allowed.get(place) or self._allow(place)
            claim.masks.append(allowed.mask)
            claim.twice |= claim.once & allowed.mask
            claim.once |= allowed.mask
            claim.owing |= allowed.mask if split.shared_tag[at] else allowed.owing
        return claim

    def _allow(self, place: Place) -> _Allowed:
        allowed = self._allowed[place] = _Allowed()
        for at, member in enumerate(self.goal.members):
            if how := self.routes.admits(place, self._signs[at]):
                allowed.mask |= member.bit
                allowed.owing |= member.bit if how & OWING else 0
        return allowed


def _with(shares: list[int], at: int, unit: int) -> list[int]:
    shares = shares.copy()
    shares[at] |= unit
    return shares
