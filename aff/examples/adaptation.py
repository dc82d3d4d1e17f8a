"""Recursive translation by analogy (Horiguchi and Franz, 1997, section 2.3).

The nearest example's translation is kept where the input agrees with it. Where it differs, the input's own phrase or
word is translated and put in.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from aff.analogy.channel import Channel, Operator, Token
from aff.examples.dictionary import NOUN, Arc, Reading
from aff.examples.morphology import BASE

_PUT_IN = 0.28  # the share of a difference's cost that is left once the input's words are put in


class Smaller(NamedTuple):
    """A stretch of the input, translated at the level below."""

    text: str
    distance: float
    examples: tuple[str, ...]


Translate = Callable[[int, int, str, str], Smaller | None]
"""Takes the stretch, the category of what it replaces, and the form that is needed."""


class Adapted(NamedTuple):
    text: str  # before repair
    cost: float  # of the differences that remain
    examples: tuple[str, ...]
    lost: tuple[Token, ...]  # content words of the input that the text does not say


def adapt(
    heard: Reading, example: Reading, translation: Reading, channel: Channel, smaller: Translate
) -> Adapted | None:
    """None if the result would differ from the input in a negation, condition, number or side."""
    cost, used, lost = 0.0, list[str](), list[Token]()
    atoms = list(translation.atoms)
    for run in _differences(channel.align(example.tokens, heard.tokens)):
        old = _trimmed([own.example for own in run if own.example])
        new = _trimmed([own.input for own in run if own.input])
        price = sum(own.cost for own in run)
        if _guards(old) != _guards(new) or _forms_differ(old, example, new, heard):
            return None
        if _are_alike(old, new):
            cost += price
            continue
        place = _locate(old, translation, atoms)
        found = place and new and smaller(new[0].start, new[-1].end, place[2], place[3])
        if place and (found or not new):
            atoms[place[0] : place[1]] = [found.text if found else "", *[""] * (place[1] - place[0] - 1)]
            edges = sum(own.cost for own in run if own.example not in old and own.input not in new)
            cost += edges + (_PUT_IN * (price - edges) + found.distance if found else price / 2)
            used += found.examples if found else ()
        elif any(word.guard for word in (*old, *new)):
            return None
        else:
            cost += price
            lost += [word for word in new if word.is_content]
    return Adapted(" ".join(atoms), cost, tuple(used), tuple(lost))


def _differences(operators: Sequence[Operator]) -> Iterator[list[Operator]]:
    """The runs of operators between echoes."""
    return (list(run) for differs, run in groupby(operators, lambda operator: operator.cost > 0) if differs)


def _trimmed(words: list[Token]) -> list[Token]:
    places = [at for at, word in enumerate(words) if word.is_content]
    return words[places[0] : places[-1] + 1] if places else []


def _forms_differ(old: Sequence[Token], example: Reading, new: Sequence[Token], heard: Reading) -> bool:
    """What is put in takes the form of the example's translation, which would give it the example's tense."""
    ours, theirs = (
        {arc.form for word in words for arc in own.senses(word) if arc.entry and arc.entry.node[0] != NOUN}
        for words, own in ((old, example), (new, heard))
    )
    return bool(ours and theirs) and ours.isdisjoint(theirs)


def _are_alike(old: Sequence[Token], new: Sequence[Token]) -> bool:
    """Whether they differ only in small words, forms and synonyms."""
    ours, theirs = ([word for word in own if word.is_content and not _guards([word])] for own in (old, new))
    pairs = zip(ours, theirs, strict=False)
    return len(ours) == len(theirs) and all(a.key == b.key or not set(a.nodes).isdisjoint(b.nodes) for a, b in pairs)


def _guards(words: Sequence[Token]) -> list[str]:
    return sorted(word.guard for word in words if word.guard in ("negation", "condition"))


def _locate(words: Sequence[Token], translation: Reading, atoms: Sequence[str]) -> tuple[int, int, str, str] | None:
    """Where the example's words stand together in its translation, with the category and form of their head."""
    arcs: list[Arc] = []
    for word in (own for own in words if own.is_content):
        spans = [own for own in translation.tokens if not set(own.nodes).isdisjoint(word.nodes)]
        if len(spans) != 1:
            return None
        arcs.append(next(arc for arc in translation.senses(spans[0]) if arc.entry and arc.entry.node in word.nodes))
    if not arcs or not arcs[-1].entry:
        return None
    start, end = min(arc.start for arc in arcs), max(arc.end for arc in arcs)
    inside = [own for own in translation.tokens if start <= own.start < end and own.is_content]
    if len(inside) != len(arcs) or tuple(atoms[start:end]) != translation.atoms[start:end]:
        return None
    inflected = next((arc for arc in arcs if arc.form != BASE), arcs[-1])
    return start, end, (inflected.entry or arcs[-1].entry).node[0], inflected.form
