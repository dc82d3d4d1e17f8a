"""What each category can have inside it, so that the top-down search need not ask it for anything else."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from aff.grammar.recipes import Part, Production, Recipe, Use
from aff.notation.terms import Term
from aff.transfer.rules import key_of

OWED, ANY = ("owed",), ("any",)  # in place of a tag: none has been put over it yet; it is not known which
Sign = tuple[Term, Term]  # a tag and the key of an element, where ANY may stand for either


class Taker(NamedTuple):
    """A part of a recipe, with the tag over it."""

    part: Part
    tag: Term


def takers(recipe: Recipe, tag: Term = OWED) -> Iterator[Taker]:
    for part in recipe:
        if part.action == "tag":
            yield from takers(part.inner[0], part.term if type(part.term) is str else ANY)
        else:
            yield Taker(part, tag)


def sign_of(taker: Taker) -> Sign:
    part, tag = taker
    return (
        (ANY, "conj")
        if part.action == "conj"
        else (tag, "clause" if part.action == "clause" else key_of(part.term) or ANY)
    )


def use_of(production: Production, daughter: int) -> Use:
    return production.rule.daughters[daughter].symbol, production.kinds[daughter]


@dataclass
class Reach:
    signs: dict[Use, frozenset[Sign]]  # of the elements that a use can cover in its own scope
    empty: set[Use]  # the uses that can cover nothing
    forms: dict[Use, float]  # how many entries a use has for one meaning, on average

    @staticmethod
    def of(productions: Iterable[Production], empty: set[Use]) -> "Reach":
        signs: dict[Use, set[Sign]] = {}
        links: set[tuple[Use, Use, Term]] = set()
        meanings: dict[Use, Counter[frozenset[Term]]] = defaultdict(Counter)
        for production in productions:
            mother = (production.rule.mother.symbol, production.kind)
            if not production.rule.daughters:
                meanings[mother][production.needs] += 1
            own = signs.setdefault(mother, set())
            for taker in takers(production.recipe) if production.kind != "conjuncts" else ():
                if taker.part.action == "daughter":
                    links.add((mother, use_of(production, taker.part.term), taker.tag))
                else:
                    own.add(sign_of(taker))
        changed = set(signs)
        while changed:
            grown = set()
            for mother, daughter, tag in links:
                if daughter in changed and not (more := set(_under(tag, signs[daughter]))) <= signs[mother]:
                    signs[mother] |= more
                    grown.add(mother)
            changed = grown
        forms = {use: own.total() / len(own) for use, own in meanings.items()}
        return Reach({use: frozenset(own) for use, own in signs.items()}, empty, forms)

    def admits(self, use: Use, over: Term, tag: Term, key: Term) -> tuple[bool, bool]:
        """Whether the use, under the tag `over`, can cover such an element: once tagged, and still owing a tag."""
        signs, keys = self.signs.get(use, frozenset()), (key, ANY)
        if tag is None:  # an open tag, or a conjunction
            found = any(own in keys for _, own in signs)
            return found, found
        tagged = any((label, own) in signs for label in (tag, ANY) for own in keys)
        owing = any((OWED, own) in signs for own in keys)
        return tagged or (owing and over in (tag, ANY)), owing and over == OWED


def _under(tag: Term, signs: Iterable[Sign]) -> Iterator[Sign]:
    return ((tag if label == OWED else label, key) for label, key in signs)
