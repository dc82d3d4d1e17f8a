"""Word lattices: every way to read a sentence as a run of words and numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple
from unicodedata import normalize

from aff.grammar.model import Word
from aff.notation.terms import Number

Node = tuple[int, ...]  # a position in the text, then whatever sets apart several nodes at one position


class Arc(NamedTuple):
    end: int
    token: Word | Number
    cost: float


@dataclass
class Lattice:
    """Nodes are numbered so that arcs lead forward, from the first to the last."""

    arcs: list[list[Arc]]
    unknown: tuple[str, ...] = ()  # the typed words that no arc accounts for
    places: list[Node] = field(default_factory=list)  # what each node was called when the lattice was made

    @staticmethod
    def of(arcs: Iterable[tuple[Node, Node, Word | Number, float]], first: Node, last: Node) -> "Lattice":
        """The lattice of those arcs that lie on a path from `first` to `last`."""
        ordered = sorted(arcs, key=lambda arc: arc[0])
        reached, leading = {first}, {last}
        for start, end, _, _ in ordered:
            if start in reached:
                reached.add(end)
        for start, end, _, _ in reversed(ordered):
            if end in leading:
                leading.add(start)
        number = {node: at for at, node in enumerate(sorted(reached & leading | {first, last}))}
        lattice = Lattice([[] for _ in number], places=list(number))
        for start, end, token, cost in ordered if last in reached else ():
            if start in number and end in number:
                lattice.arcs[number[start]].append(Arc(number[end], token, cost))
        return lattice

    def within(self, limit: float) -> "Lattice":
        """The lattice of the arcs that cost less than `limit`."""
        arcs = [((at,), (end,), token, cost) for at, own in enumerate(self.arcs) for end, token, cost in own]
        kept = [arc for arc in arcs if arc[3] < limit]
        return self if len(kept) == len(arcs) else Lattice.of(kept, (0,), (len(self.arcs) - 1,))


def plain_lattice(text: str, words: dict[str, list[Word]]) -> Lattice:
    """For a grammar with no language: words between spaces, looked up in `words` by their case-folded form."""
    arcs, unknown = [], []
    tokens = []
    for token in normalize("NFC", text).split():
        core = token if token.casefold() in words else token.rstrip(".,?!;:")
        tokens += [part for part in (core, *token[len(core) :]) if part.casefold() in words or part.strip(".,?!;:")]
    for at, token in enumerate(tokens):
        found = words.get(token.casefold(), [])
        arcs.append([Arc(at + 1, word, 0) for word in [w for w in found if w.written == token] or found])
        unknown += [] if found else [token]
    return Lattice([*arcs, []], tuple(unknown))
