"""Word lattices: every way to read a sentence as a run of words and numbers."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple
from unicodedata import normalize

from aff.grammar.model import Word
from aff.notation.terms import Number

Node = tuple[int, ...]  # a position in the text, then whatever sets apart several nodes at one position


Token = Word | Number


class Arc(NamedTuple):
    end: int
    token: Token
    cost: float


class Link:
    """An arc between nodes that have no numbers yet."""

    __slots__ = ("cost", "end", "start", "token")

    def __init__(self, start: Node, end: Node, token: Token, cost: float) -> None:
        self.start, self.end, self.token, self.cost = start, end, token, cost


class Lattice:
    """Nodes are numbered so that arcs lead forward, from the first to the last."""

    def __init__(self, arcs: list[list[Arc]], unknown: tuple[str, ...] = (), places: Sequence[Node] = ()) -> None:
        self.arcs = arcs
        self.unknown = unknown  # the typed words that no arc accounts for
        self.places = places  # what each node was called when the lattice was made

    def within(self, limit: float) -> "Lattice":
        """The lattice of the arcs that cost less than `limit`."""
        if not any(arc.cost >= limit for own in self.arcs for arc in own):
            return self
        links = [Link((at,), (arc.end,), arc.token, arc.cost) for at, own in enumerate(self.arcs) for arc in own]
        return lattice_of([link for link in links if link.cost < limit], (0,), (len(self.arcs) - 1,))


def lattice_of(links: Iterable[Link], first: Node, last: Node) -> Lattice:
    """The lattice of those links that lie on a path from `first` to `last`."""
    ordered = sorted(links, key=_start)
    reached, leading = {first}, {last}
    for link in ordered:
        if link.start in reached:
            reached.add(link.end)
    for link in reversed(ordered):
        if link.end in leading:
            leading.add(link.start)
    number = {node: at for at, node in enumerate(sorted(reached & leading | {first, last}))}
    lattice = Lattice([[] for _ in number], places=list(number))
    for link in ordered if last in reached else []:
        if link.start in number and link.end in number:
            lattice.arcs[number[link.start]].append(tuple.__new__(Arc, (number[link.end], link.token, link.cost)))
    return lattice


def _start(link: Link) -> Node:
    return link.start


def plain_lattice(text: str, words: dict[str, list[Word]]) -> Lattice:
    """For a grammar with no language: words between spaces, looked up in `words` by their case-folded form."""
    arcs, unknown = [], []
    tokens = []
    for token in normalize("NFC", text).split():
        core = token if token.casefold() in words else token.rstrip(".,?!;:")
        tokens += [part for part in (core, *token[len(core) :]) if part.casefold() in words or part.strip(".,?!;:")]
    for at, token in enumerate(tokens):
        found = words.get(token.casefold(), [])
        arcs.append([Arc(at + 1, word, 0.0) for word in [w for w in found if w.written == token] or found])
        unknown += [] if found else [token]
    return Lattice([*arcs, []], tuple(unknown))
