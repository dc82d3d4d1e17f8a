"""Almost Flat Functional semantics: bags of tagged elements.

Follows section 3 of Rayner, Bouillon, Hockey and Nakao, "Almost Flat Functional Semantics for
Speech Translation" (2008).
"""

from collections.abc import Container, Iterable
from functools import lru_cache
from typing import Final, NamedTuple, TypeAlias

from aff.errors import UsageError
from aff.limits import deeper
from aff.notation.terms import Compound, Term, Var, is_compound, show

NULL: Final = "null"
TAG_WORDS: Final = ("tag", "role")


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


_new: Final = tuple.__new__


def tagged(tag: Term, value: Term) -> Element:
    """`Element(tag, value)` in a third of the time, for the inner loops."""
    return _new(Element, (tag, value))


class _NotFlatError(Exception):
    pass


def flatten(semantics: Term) -> Bag | None:
    """The bag for nested semantics, in the order written; None if they are no list of elements."""
    try:
        return tuple(_flatten(semantics, NULL, [], 0))
    except _NotFlatError:
        return None


def _flatten(items: Term, tag: Term, bag: list[Element], depth: int) -> list[Element]:
    if type(items) is not tuple:
        raise _NotFlatError
    depth = deeper(depth)
    for item in items:
        if not _is_element(item):
            raise _NotFlatError
        head = key_of(item)
        if head is None:
            bag.append(tagged(tag, item))
        elif len(item) == 3 and head in TAG_WORDS:
            _flatten(item[2], None if type(item[1]) is Var else item[1], bag, depth)
        elif head == "clause" and len(item) == 2 and type(item[1]) is tuple:
            bag.append(tagged(tag, Clause(tuple(_flatten(item[1], NULL, [], depth)))))
        elif head == "conj" and len(item) > 2:
            conjuncts = [tuple(_flatten(part, tag, [], depth)) for part in item[2:]]
            bag.append(tagged(None, Conj(item[1], tuple(conjuncts))))
        else:
            bag.append(tagged(tag, item))
    return bag


def _is_element(term: Term) -> bool:
    return type(term) is tuple or (type(term) is Compound and term.name != "=")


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


def key_of(value: Term) -> str | None:
    """`symptom`, for `[symptom, X]`."""
    return value[0] if type(value) is tuple and value and type(value[0]) is str else None


def is_clause_pattern(value: Term) -> bool:
    return type(value) is tuple and len(value) == 2 and value[0] == "clause" and type(value[1]) in (tuple, Var)


def is_conj_pattern(value: Term) -> bool:
    return type(value) is tuple and len(value) > 2 and value[0] == "conj"


def inner_bags(value: Term) -> tuple[Bag, ...]:
    return (value.bag,) if type(value) is Clause else value.conjuncts if type(value) is Conj else ()


def is_nested(value: Term) -> bool:
    return type(value) is not tuple and (type(value) is Clause or type(value) is Conj)


def leaves(bag: Bag) -> list[Element]:
    """The plain elements at every depth."""
    found = []
    for element in bag:
        if is_nested(element.value):
            for inner in inner_bags(element.value):
                found += leaves(inner)
        else:
            found.append(element)
    return found


def without(bag: Bag, values: Container[Term]) -> Bag:
    """The bag less the elements with these values, at every depth."""
    kept = []
    for element in bag:
        tag, value = element
        if type(value) is Clause:
            kept.append(Element(tag, Clause(without(value.bag, values))))
        elif type(value) is Conj:
            kept.append(Element(None, Conj(value.word, tuple(without(part, values) for part in value.conjuncts))))
        elif value not in values:
            kept.append(element)
    return tuple(kept)


def has_open_tags(bag: Bag) -> bool:
    for element in bag:
        if element.tag is None and type(element.value) is not Conj:
            return True
        if is_nested(element.value) and any(has_open_tags(inner) for inner in inner_bags(element.value)):
            return True
    return False


def canonical(bag: Iterable[Element]) -> Bag:
    """The bag in a fixed order, so that bags with the same elements are equal."""
    elements = [own if type(own.value) is tuple else in_order(own) for own in bag]
    elements.sort(key=show_element)
    return tuple(elements)


def in_order(element: Element) -> Element:
    """The element with the bags inside it in canonical order."""
    tag, value = element
    if type(value) is Clause:
        return tagged(tag, Clause(canonical(value.bag)))
    if type(value) is Conj:
        return tagged(None, Conj(value.word, tuple([canonical(own) for own in value.conjuncts])))
    return element


@lru_cache(maxsize=4_000)
def show_element(element: Element) -> str:
    tag, value = element
    if type(value) is Conj:
        return f"[conj,{show(value.word, 999)},{','.join(map(show_bag, value.conjuncts))}]"
    shown = f"[clause,{show_bag(value.bag)}]" if type(value) is Clause else show(value, 699)
    return f"{'_' if tag is None else show(tag, 699)}={shown}"


def show_bag(bag: Bag) -> str:
    return "[" + ",".join(map(show_element, bag)) + "]"
