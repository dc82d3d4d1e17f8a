"""Puts the speaker's own symptom, side, medicine and numbers into an example."""

from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from aff.analogy.channel import Channel, Expression
from aff.analogy.thesaurus import Node
from aff.notation.terms import Term, is_number, tidy_number
from aff.suggestions.changes import difference
from aff.suggestions.sorts import NUMBER, Sorts
from aff.transfer.bags import Bag, Clause, Conj, Element, leaves

_SWAP = 0.4  # the cost of a word that was put in: the example was not made for it


class Filling(NamedTuple):
    cost: float  # of the example's distance from the input, once it is filled
    swaps: dict[Node, Node]
    sides: list[tuple[Node, Node]]  # a word of the input, and the side that was said next to it


def plan(channel: Channel, example: Expression, said: Expression, sorts: Sorts) -> Filling:
    cost, removed, added = difference(channel, example, said)
    swaps: dict[Node, Node] = {}
    sides = []
    for word in (own for own in removed if own.kind == "strong" or own.guard):
        pairs = [
            (old[1] != new[1], at, old, new)
            for at, other in enumerate(added)
            for old in other.nodes
            for new in word.nodes
            if old[0] == new[0] and other.is_content and old[1] not in sorts.fixed
        ]
        if pairs:
            _, at, old, new = min(pairs)
            swaps[old] = new
            cost += _SWAP - word.price - added.pop(at).price
            continue
        near = sorted(said.words, key=lambda other: abs(other.start - word.end))[:3]
        hosts = [
            (host, own)
            for own in word.nodes
            for other in near
            for host in other.nodes
            if sorts.beside.get(own[1]) == host[1]
        ]
        if hosts:
            sides.append(hosts[0])
            cost += _SWAP - word.price
    # What is asked about a child must not be asked about its parent.
    theirs, ours = (
        [node for word in own for node in word.nodes if node[1] in sorts.persons] for own in (removed, added)
    )
    if theirs and ours:
        swaps |= {(*old[:1], key, old[2]): (key, key, theirs[0][2]) for old in ours for key in sorts.persons}
    return Filling(cost, swaps, sides)


def fill(bag: Bag, filling: Filling) -> Bag | None:
    """None if the example's meaning does not have what its words promised."""
    present = {_identity(value)[1:] for _, value in leaves(bag)}
    if not all(old[2:] in present for old in filling.swaps):
        return None
    swaps = {old[1:]: new for old, new in filling.swaps.items()}
    sides = {host[1:]: side[1:] for host, side in filling.sides}

    def rewrite(own: Bag) -> Bag:
        elements = []
        for tag, value in own:
            if type(value) is Clause:
                value = Clause(rewrite(value.bag))
            elif type(value) is Conj:
                value = Conj(value.word, tuple(map(rewrite, value.conjuncts)))
            elif new := swaps.get(_identity(value)):
                value = (value[0], _number(new[2])) if new[1] == NUMBER else new[1:]
            elements.append(Element(tag, value))
            if type(value) is tuple and value in sides:
                elements.append(Element(tag, sides[value]))
        return tuple(elements)

    return rewrite(bag)


def _identity(value: Term) -> tuple[str, ...]:
    if type(value) is not tuple or len(value) != 2:
        return ()
    return NUMBER if is_number(value[1]) else value[0], str(value[1])


def _number(text: str) -> Term:
    try:
        return tidy_number(Decimal(text))
    except InvalidOperation:
        return text
