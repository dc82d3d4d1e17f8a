"""The rules of a grammar as the top-down search uses them. What is worked out here does not depend on the input."""

from typing import Final

from aff.grammar.forest import Prefix, Shape
from aff.grammar.productions import Productions
from aff.grammar.reach import ANY, OWED, Taker, takers
from aff.grammar.recipes import Production, Recipe, Use, is_constant
from aff.grammar.unifier import Plan, State
from aff.notation.terms import Term

_FEW_FORMS: Final = 4
_MANY_FORMS: Final = 12  # endings have many, and are asked for after their stems


class Sign:
    """The tag and key of an element, with what is known of it. It is interned."""

    __slots__ = ("admitted", "key", "tag", "takers")

    def __init__(self, tag: Term, key: Term) -> None:
        self.tag, self.key = tag, key
        self.admitted: dict[Place, int] = {}  # what `Reach.admits` says
        self.takers: dict[Choice, _Takers] = {}


class Place:
    """A use under a tag. It is interned."""

    __slots__ = ("may_be_empty", "over", "use")

    def __init__(self, use: Use, over: Term, may_be_empty: bool) -> None:
        self.use, self.over, self.may_be_empty = use, over, may_be_empty


class Split:
    """A recipe, ready to share out elements: first to the parts that take one each, then among the daughters."""

    __slots__ = ("constant", "daughters", "places", "shared_tag", "single")

    def __init__(self, single: list[Taker], daughters: list[int], places: list[Place]) -> None:
        self.single, self.daughters, self.places = single, daughters, places
        self.constant = [taker.part.action == "element" and is_constant(taker.part.term) for taker in single]
        tags = [place.over for place in places]
        self.shared_tag = [over != OWED and tags.count(over) > 1 for over in tags]  # one tag over several daughters


class Route:
    """A production. Each of its parts and daughters has a bit in `needs` if it cannot stay empty."""

    __slots__ = ("needs", "order", "plan", "production", "split", "start", "terms", "uses")

    def __init__(self, production: Production, split: Split, uses: list[int], order: list[int]) -> None:
        rule = production.rule
        self.production, self.split, self.uses = production, split, uses
        self.order = order  # in which the daughters are asked
        self.terms = [use for at, use in enumerate(uses) if production.kinds[at] == "term"]
        self.needs = (1 << len(split.single)) - 1
        for at, place in enumerate(split.places):
            self.needs |= 0 if place.may_be_empty else 1 << len(split.single) + at
        self.start = Prefix(Shape(rule, production.cost, tuple([order.index(at) for at in range(len(order))])))
        self.plan: Plan | None = None


Starts = dict[Route, State | None]


class _Takers:
    """The routes of a use that have a place for a sign, and for each route the bits of those places."""

    __slots__ = ("able", "places")

    def __init__(self, places: list[int]) -> None:
        self.places, self.able = places, [at for at, own in enumerate(places) if own]


class Choice:
    """The routes of one use."""

    __slots__ = ("hollow", "routes", "shared", "starts")

    def __init__(self, routes: list[Route]) -> None:
        self.routes, self.hollow = routes, [route for route in routes if not route.needs]
        self.starts: dict[int, Starts] = {}  # by the features wanted
        self.shared: dict[tuple[int, ...], _Takers] = {}  # most signs are taken alike


class Routes:
    """Uses are named by their numbers. `silent` are the ignored uses that have some wording."""

    def __init__(self, productions: Productions, silent: set[int]) -> None:
        self.productions, self.tables, self.unifier = productions, productions.tables, productions.unifier
        self.uses, self._silent = list(self.tables.uses), silent
        self._choices: list[Choice | None] = [None for _ in self.uses]
        self._splits: dict[object, Split] = {}
        self._places: dict[object, Place] = {}
        self._signs: dict[object, Sign] = {}
        self._breadths: dict[Use, int] = {}

    def sign(self, tag: Term, key: Term) -> Sign:
        name: object = (tag, key)
        sign = self._signs.get(name)
        if sign is None:
            self.unifier.remembered += 20  # with its entries under uses and places
            sign = self._signs.setdefault(name, Sign(tag, key))
        return sign

    def choice(self, use: int) -> Choice:
        choice = self._choices[use]
        if choice is None:
            names = [(number, self.uses[use][1]) for number in self.tables.phrases.get(self.uses[use], [])]
            routes = [self._route(production) for production in self.productions.named(names)]
            choice = self._choices[use] = Choice([route for route in routes if route is not None])
        return choice

    def fitting(self, use: int, signs: list[Sign]) -> list[Route]:
        """The rules that could cover elements with these tags and keys."""
        choice = self.choice(use)
        if not signs or not choice.routes:
            return choice.hollow
        every = [sign.takers.get(choice) or self._takers(choice, sign) for sign in signs]
        fewest = every[0].able
        for own in every:
            fewest = own.able if len(own.able) < len(fewest) else fewest
        found = []
        for at in fewest:
            filled = 0
            for own in every:
                if not own.places[at]:
                    break
                filled |= own.places[at]
            else:
                if not choice.routes[at].needs & ~filled:
                    found.append(choice.routes[at])
        return found

    def starts(self, use: int, wanted: int) -> Starts:
        """The table that `start` fills in."""
        known = self.choice(use).starts
        starts = known.get(wanted)
        if starts is None:
            starts = known[wanted] = {}
            self.unifier.remembered += 2
        return starts

    def start(self, route: Route, wanted: int, starts: Starts) -> State | None:
        state = starts.get(route)
        if state is None and route not in starts:
            rule = route.production.rule
            plan = route.plan = route.plan or Plan(rule.mother, [rule.daughters[at] for at in route.order], None)
            started = self.unifier.start(plan, wanted)
            state = starts[route] = started if isinstance(started, State) else None
            self.unifier.remembered += 1
        return state

    def split(self, production: Production, recipe: Recipe) -> Split:
        """For a recipe inside another."""
        name: object = (production, id(recipe))  # the production keeps its recipes alive
        return self._splits.get(name) or self._splits.setdefault(name, self._split(production, recipe))

    def admits(self, place: Place, sign: Sign) -> int:
        found = sign.admitted.get(place)
        if found is None:
            found = sign.admitted[place] = self.tables.reach.admits(place.use, place.over, sign.tag, sign.key)
        return found

    def _route(self, production: Production) -> Route | None:
        count = len(production.kinds)
        uses = [self.tables.uses[production.use_of(at)] for at in range(count)]
        if any(production.kinds[at] == "ignored" and uses[at] not in self._silent for at in range(count)):
            return None
        order = [at for _, at in sorted([(self._lateness(production, at), at) for at in range(count)])]
        return Route(production, self._split(production, production.recipe), uses, order)

    def _split(self, production: Production, recipe: Recipe) -> Split:
        single, daughters, places = [], [], []
        for taker in takers(recipe, OWED):
            if taker.part.action != "daughter":
                single.append(taker)
                continue
            use = production.use_of(taker.part.term)
            name: object = (use, taker.over)
            daughters.append(taker.part.term)
            places.append(
                self._places.get(name)
                or self._places.setdefault(name, Place(use, taker.over, use in self.tables.empty))
            )
        return Split(single, daughters, places)

    def _takers(self, choice: Choice, sign: Sign) -> _Takers:
        places = []
        for route in choice.routes:
            own, bit = 0, 1
            for taker in route.split.single:
                own |= bit if takes(taker, sign.tag, sign.key) else 0
                bit <<= 1
            for place in route.split.places:
                own |= bit if self.admits(place, sign) else 0
                bit <<= 1
            places.append(own)
        found = sign.takers[choice] = choice.shared.setdefault(tuple(places), _Takers(places))
        return found

    def _lateness(self, production: Production, at: int) -> tuple[int, ...]:
        """Daughters that settle features are asked for first: words before phrases, and stems before endings."""
        use = production.use_of(at)
        forms = self.tables.forms.get(use, 0.0)
        if use[1] == "ignored":
            # Beside a daughter that has the mother's whole share, it is what keeps the search from looping.
            settles = bool(production.rule.daughters[at].variables) and 0 < forms <= _FEW_FORMS
            return (0,) if production.passes is not None and settles else (3,)
        if use == production.use:
            return (2,)
        if use not in self._breadths:
            self._breadths[use] = self.tables.reach.breadth(use)
        return 1, int(use in self.tables.empty), int(forms > _MANY_FORMS), self._breadths[use]


def takes(taker: Taker, tag: Term, key: Term) -> bool:
    return bool(taker.key == key or taker.key == ANY) and tag_fits(taker.over, tag)


def tag_fits(over: Term, tag: Term) -> bool:
    return tag is None or type(over) is not str or bool(over == tag)  # OWED and ANY are no atoms
