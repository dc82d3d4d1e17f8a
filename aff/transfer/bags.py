"""Almost Flat Functional semantics: bags of tagged elements.

Follows section 3 of Rayner, Bouillon, Hockey and Nakao, "Almost Flat Functional Semantics for
Speech Translation" (2008).
"""

from collections.abc import Container, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from aff.errors import UsageError
from aff.notation.terms import Compound, Term, Var, is_compound, show

NULL = "null"
TAG_WORDS = ("tag", "role")


class Clause(NamedTuple):
    """`[clause, Bag]`: a scope of its own, whose tags start again from `null`."""

    bag: "Bag"


class Conj(NamedTuple):
    """`[conj, Word, Bag, Bag ...]`. Its conjuncts keep their order, and the tags of the scope around."""

    word: Term
    conjuncts: tuple["Bag", ...]


class Element(NamedTuple):
    """A tag, which is None where it is open or the value is a `Conj`, and a term, `Clause` or `Conj`."""

    tag: Term
    value: Term


Bag: TypeAlias = tuple[Element, ...]


class _NotFlatError(Exception):
    pass


def flatten(semantics: Term) -> Bag | None:
    """The bag for nested semantics, in the order written; None if they are no list of elements."""
    try:
        return tuple(_flatten(semantics, NULL, []))
    except _NotFlatError:
        return None


def _flatten(items: Term, tag: Term, bag: list[Element]) -> list[Element]:
    if type(items) is not tuple:
        raise _NotFlatError
    for item in items:
        if type(item) is not tuple and (type(item) is not Compound or item.name == "="):
            raise _NotFlatError
        head, *rest = item if type(item) is tuple and item else (None,)
        if head in TAG_WORDS and len(rest) == 2:
            _flatten(rest[1], None if type(rest[0]) is Var else rest[0], bag)
        elif head == "clause" and len(rest) == 1 and type(rest[0]) is tuple:
            bag.append(Element(tag, Clause(tuple(_flatten(rest[0], NULL, [])))))
        elif head == "conj" and len(rest) > 1:
            bag.append(Element(None, Conj(rest[0], tuple(tuple(_flatten(part, tag, [])) for part in rest[1:]))))
        else:
            bag.append(Element(tag, item))
    return bag


def bag_from_term(term: Term) -> Bag:
    """The bag that a list of elements spells out. An element with no tag, or a variable for one, is open."""
    if type(term) is not tuple:
        raise UsageError(f"{show(term)} is not a list of elements, such as [null=[action,grasp],obj=[thing,block]]")
    return tuple(map(_element_from_term, term))


def _element_from_term(term: Term) -> Element:
    tag, value = term.args if is_compound(term, "=", 2) else (None, term)
    match value:
        case ("clause", tuple(items)):
            value = Clause(bag_from_term(items))
        case ("conj", word, _, *_):
            return Element(None, Conj(word, tuple(map(bag_from_term, value[2:]))))
    return Element(None if type(tag) is Var else tag, value)


def inner_bags(value: Term) -> tuple[Bag, ...]:
    return (value.bag,) if type(value) is Clause else value.conjuncts if type(value) is Conj else ()


def leaves(bag: Bag) -> Iterator[Element]:
    """The plain elements at every depth."""
    for element in bag:
        if type(element.value) in (Clause, Conj):
            for inner in inner_bags(element.value):
                yield from leaves(inner)
        else:
            yield element


def without(bag: Bag, values: Container[Term]) -> Bag:
    """The bag less the elements with these values, at every depth."""
    kept = []
    for tag, value in bag:
        if type(value) is Clause:
            kept.append(Element(tag, Clause(without(value.bag, values))))
        elif type(value) is Conj:
            kept.append(Element(None, Conj(value.word, tuple(without(part, values) for part in value.conjuncts))))
        elif value not in values:
            kept.append(Element(tag, value))
    return tuple(kept)


def has_open_tags(bag: Bag) -> bool:
    return any(
        (tag is None and type(value) is not Conj) or any(map(has_open_tags, inner_bags(value))) for tag, value in bag
    )


def canonical(bag: Iterable[Element]) -> Bag:
    """The bag in a fixed order, so that bags with the same elements are equal."""
    return tuple(sorted([e if type(e.value) is tuple else in_order(e) for e in bag], key=show_element))


def in_order(element: Element) -> Element:
    """The element with the bags inside it in canonical order."""
    tag, value = element
    if type(value) is Clause:
        return Element(tag, Clause(canonical(value.bag)))
    if type(value) is Conj:
        return Element(None, Conj(value.word, tuple(map(canonical, value.conjuncts))))
    return element


@lru_cache(maxsize=20_000)
def show_element(element: Element) -> str:
    tag, value = element
    if type(value) is Conj:
        return f"[conj,{show(value.word, 999)},{','.join(map(show_bag, value.conjuncts))}]"
    shown = f"[clause,{show_bag(value.bag)}]" if type(value) is Clause else show(value, 699)
    return f"{'_' if tag is None else show(tag, 699)}={shown}"


def show_bag(bag: Bag) -> str:
    return "[" + ",".join(map(show_element, bag)) + "]"
