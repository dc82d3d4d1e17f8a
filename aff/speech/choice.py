"""Chooses among a recogniser's hypotheses by parsing them all at once, as one lattice.

It follows section 2.3 of the Spoken Language Translator paper of Rayner et al. (1993): the score of an analysis is a
weighted sum of an acoustic and a linguistic score.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from aff.grammar.forest import Derivation
from aff.grammar.model import Word
from aff.interlingua import Interlingua
from aff.language import Language
from aff.limits import Budget, LimitError
from aff.notation.terms import Number
from aff.stages import readings_in
from aff.text.lattice import Lattice, Link, Node, lattice_of
from aff.text.sentences import Sentence, located_pieces

_PARSES = 16
_LAST = (1 << 30,)
_PLAIN, _PAUSED, _INSIDE = range(3)  # the nodes at one offset, in the order that arcs lead through them
_PAUSE = 3.0  # the linguistic cost of a comma that the recogniser could not give


class Candidate(NamedTuple):
    sentence: Sentence
    acoustic: float
    pauses: bool = False  # whether commas may be put in


class Choice(NamedTuple):
    text: str  # with the marks that the parse supplied
    acoustic: float
    linguistic: float


def choices(
    candidates: Sequence[Candidate], weight: float, language: Language, interlingua: Interlingua
) -> list[Choice]:
    """One for each meaning, best first. `weight` is that of the acoustic cost, beside 1 for the linguistic."""
    merged = _Merged(language)
    for candidate in candidates:
        with suppress(LimitError):
            merged.add(candidate, weight)
    lattice, found = merged.lattice(), []
    with suppress(LimitError, RecursionError):
        for reading in readings_in(lattice, language, interlingua, Budget(), _PARSES) if lattice.arcs[0] else ():
            if said := merged.said(reading.parse, lattice):
                found.append(Choice(*said, reading.cost - weight * said[1]))
    return sorted(found, key=lambda choice: weight * choice.acoustic + choice.linguistic)


class _Merged:
    """Hypotheses share their nodes for as long as they begin alike, so what they have in common is parsed once.

    A node is its offset, its kind, the number of the text before it, and the scanner's detail. It may be plain, after
    a pause, or inside what the scanner reads as several words.
    """

    def __init__(self, language: Language) -> None:
        self.language = language
        self.arcs: dict[tuple[Node, Node, Word | Number], float] = {}
        self.prefixes = {"": 0}
        self.commas = [word for entry in language.vocabulary.entries.get(",", ()) for word in entry.words[0]]
        self.endings: dict[tuple[Node, str], Candidate] = {}  # by the node before the final mark, and the mark

    def add(self, candidate: Candidate, weight: float) -> None:
        own = self.language.lattice(candidate.sentence)
        text = " ".join(piece.text for piece, _ in located_pieces(candidate.sentence.text)) + " "
        last = len(own.arcs) - 1

        def node(at: int) -> Node:
            offset, *detail = own.places[at]
            before = text[:offset] if self.language.script.spaced and len(detail) == 1 else f"{at} {text}" * bool(at)
            kind = _PLAIN if len(detail) == 1 else _INSIDE
            return offset, kind, self.prefixes.setdefault(before, len(self.prefixes)), *detail

        for at, leaving in enumerate(own.arcs):
            starts = [start := node(at)]
            if candidate.pauses and at and own.places[at][1:] == (0,) and any(arc.end != last for arc in leaving):
                starts.append(paused := (start[0], _PAUSED, *start[2:]))
                self.arcs |= {(start, paused, comma): _PAUSE for comma in self.commas}
            for end, token, cost in leaving:
                if end == last:
                    self.endings.setdefault((start, candidate.sentence.mark), candidate)
                    self._keep(start, _LAST, token, cost + weight * candidate.acoustic)
                else:
                    for origin in starts:
                        self._keep(origin, node(end), token, cost)

    def _keep(self, start: Node, end: Node, token: Word | Number, cost: float) -> None:
        self.arcs[start, end, token] = min(cost, self.arcs.get((start, end, token), cost))

    def lattice(self) -> Lattice:
        return lattice_of((Link(*arc, cost) for arc, cost in self.arcs.items()), (0, _PLAIN, 0, 0), _LAST)

    def said(self, parse: Derivation, lattice: Lattice) -> tuple[str, float] | None:
        """The hypothesis that a parse is of, with the commas that it took, and its acoustic cost."""
        leaves = [part for part in parse.walk() if part.rule.words and part.edge.extent]
        places = [lattice.places[node] for part in leaves for node in part.edge.extent]
        mark, final = "?" if "?" in leaves[-1].rule.words[-1].written else ".", leaves[-1].edge.extent[0]
        # An entry of several words may end in the mark; then its start does not show which hypothesis it ends.
        ends = [lattice.places[final], *(own for own, _ in self.endings if own[0] > lattice.places[final][0])]
        candidate = next(filter(None, (self.endings.get((end, own)) for end in ends for own in (mark, ""))), None)
        if not candidate:
            return None
        text, pauses, offset = candidate.sentence.text, {place[0] for place in places if place[1:2] == (_PAUSED,)}, 0
        cuts = []
        for piece, start in located_pieces(text):
            cuts += [start] if offset in pauses else []
            offset += len(piece.text) + 1
        for cut in reversed(cuts):
            text = f"{text[:cut].rstrip()}, {text[cut:]}"
        return self.language.sentence_of(text, mark), candidate.acoustic
