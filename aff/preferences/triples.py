"""Semantic triples: the relations between the head words of a bag."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from aff.notation.terms import Term, is_number
from aff.transfer.bags import NULL, Bag, Clause, Conj, inner_bags, key_of

Triple = tuple[str, str, str]  # a word is written `sort:concept`
NONE = "-"


class Roles(NamedTuple):
    """The keys of the elements that head a phrase, join it to another, and determine it."""

    heads: tuple[str, ...] = ()  # the likeliest first
    relations: tuple[str, ...] = ()
    determiners: tuple[str, ...] = ()

    def has(self, value: Term) -> bool:
        return (key := key_of(value)) in self.heads or key in self.relations or key in self.determiners


class Face(NamedTuple):
    """All that a phrase shows to the one that governs it."""

    relation: str
    head: str
    determiner: str


def word(value: Term) -> str:
    return f"{value[0]}:{'N' if is_number(value[-1]) else value[-1]}" if key_of(value) else str(value)


def face(bag: Bag, roles: Roles, tag: Term = NULL) -> Face:
    found: dict[str | None, str] = {}
    for own, value in bag:
        if own == tag and type(value) is tuple:
            key = key_of(value)
            found[key] = min(word(value), found.get(key, word(value)))
    return Face(*(next((found[key] for key in keys if key in found), NONE) for keys in (roles[1], roles[0], roles[2])))


def links(governor: str, tag: Term, dependent: Face) -> Iterator[Triple]:
    relation = str(tag) if dependent.relation == NONE else dependent.relation
    yield governor, relation, dependent.head
    if dependent.determiner != NONE:
        yield governor, relation, dependent.determiner


def own_triples(bag: Bag, roles: Roles) -> Iterator[Triple]:
    """Those of one clause, with its links to the clauses inside it but not theirs."""
    faces: dict[Term, Face] = defaultdict(lambda: Face(NONE, NONE, NONE))
    faces.update({tag: face(bag, roles, tag) for tag in dict.fromkeys(tag for tag, _ in bag)})
    main = faces[NULL].head
    for tag, own in faces.items():
        if tag != NULL and own.head != NONE:
            yield from links(main, tag, own)
        if own.determiner != NONE:
            yield own.determiner, "det", own.head
    for tag, value in bag:
        governor = faces[tag].head if faces[tag].head != NONE else main
        if type(value) is Clause:
            yield from links(governor, tag, face(value.bag, roles))
        elif type(value) is not Conj and not roles.has(value):
            yield word(value), str(tag), governor


def triples(bag: Bag, roles: Roles) -> Iterator[Triple]:
    yield from own_triples(bag, roles)
    for _, value in bag:
        for inner in inner_bags(value):
            yield from triples(inner, roles)


def generalisations(triple: Triple) -> Iterator[Triple]:
    """The triple; then with sorts for its words; then with anything for its governor."""
    one, relation, other = triple
    sorts = [own if own.startswith(("det:", NONE)) else own.partition(":")[0] for own in (one, other)]
    yield from dict.fromkeys(
        [triple, (one, relation, sorts[1]), (sorts[0], relation, sorts[1]), ("*", relation, sorts[1])]
    )
