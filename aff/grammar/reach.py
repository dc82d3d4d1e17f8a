"""What each category can have inside it, so that the top-down search need not ask it for anything else."""

from collections.abc import Iterable
from typing import Any, Final

from aff.grammar.recipes import Part, Production, Recipe, Use
from aff.notation.terms import Term
from aff.transfer.bags import key_of

OWED: Final[Term] = ("owed",)  # in place of a tag: none has been put over it yet
ANY: Final[Term] = ("any",)  # in place of a tag or a key: it is not known which
TAGGED: Final = 1
OWING: Final = 2
_Keys = dict[Term, int]  # for each tag, a bit for the key of each element that can be under it


class Taker:
    """A part of a recipe, with the tag over it and, unless it is a daughter, the key of the element that it takes."""

    __slots__ = ("key", "over", "part")

    def __init__(self, part: Part, over: Term) -> None:
        self.part, self.over = part, over
        self.key: Term = part.action if part.action in ("conj", "clause") else key_of(part.term) or ANY


def takers(recipe: Recipe, tag: Term) -> list[Taker]:
    found: list[Taker] = []
    for part in recipe:
        if part.action == "tag":
            found += takers(part.inner[0], part.term if type(part.term) is str else ANY)
        else:
            found.append(Taker(part, tag))
    return found


class Reach:
    """For each use, the tags and keys of the elements that it can cover in its own scope."""

    def __init__(self, bits: dict[Term, int], signs: dict[Use, _Keys]) -> None:
        self._bits, self._signs = bits, signs

    def __reduce__(self) -> tuple[Any, ...]:
        return Reach, (self._bits, self._signs)

    def breadth(self, use: Use) -> int:
        return sum([keys.bit_count() for keys in self._signs.get(use, {}).values()])

    def admits(self, use: Use, over: Term, tag: Term, key: Term) -> int:
        """Whether the use, under the tag `over`, can cover such an element: once TAGGED, or still OWING a tag."""
        signs, keys = self._signs.get(use, {}), self._bits.get(key, 0) | self._bits[ANY]
        if tag is None:  # an open tag, or a conjunction
            return TAGGED | OWING if any(own & keys for own in signs.values()) else 0
        owing = bool(signs.get(OWED, 0) & keys)
        tagged = bool((signs.get(tag, 0) | signs.get(ANY, 0)) & keys) or (owing and over in (tag, ANY))
        return (TAGGED if tagged else 0) | (OWING if owing and over == OWED else 0)


def find_reach(productions: Iterable[Production]) -> Reach:
    bits = {ANY: 1}
    signs: dict[Use, _Keys] = {}
    links: set[tuple[Use, Use, Term]] = set()
    for production in productions:
        own = signs.setdefault(production.use, {})
        for taker in takers(production.recipe, OWED) if production.kind != "conjuncts" else []:
            if taker.part.action == "daughter":
                links.add((production.use, production.use_of(taker.part.term), taker.over))
            else:
                tag = ANY if taker.part.action == "conj" else taker.over
                own[tag] = own.get(tag, 0) | bits.setdefault(taker.key, 1 << len(bits))
    changed = set(signs)
    while changed:
        changed = {
            mother
            for mother, daughter, tag in links
            if daughter in changed and _add(signs[mother], signs[daughter], tag)
        }
    return Reach(bits, signs)


def _add(mother: _Keys, daughter: _Keys, over: Term) -> bool:
    """Whether the daughter, under a tag, has anything new for the mother."""
    grown = False
    for tag, keys in list(daughter.items()):
        tag = over if tag == OWED else tag
        if keys & ~mother.get(tag, 0):
            mother[tag], grown = mother.get(tag, 0) | keys, True
    return grown
