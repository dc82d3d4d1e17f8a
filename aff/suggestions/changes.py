"""What a suggestion changes in the speaker's sentence, and how far it is from it."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from aff.analogy.channel import Channel, Expression, Token, feature_cost
from aff.analogy.guards import KINDS

_MOVED = 0.3  # the cost of a word that is in both, in different places


class Difference(NamedTuple):
    cost: float
    removed: list[Token]  # from what was said
    added: list[Token]

    @property
    def alters(self) -> tuple[str, ...]:
        guards = {word.guard for word in (*self.removed, *self.added)}
        return tuple(kind for kind in KINDS if kind in guards)

    def strands_number(self, said: Expression) -> bool:
        """Whether a number stays while its unit goes, so that "10 milligrams" could become ten tablets."""
        return all(word.guard != "number" for word in self.added) and any(
            number.guard == unit.guard == "number" and number.key != unit.key and number not in self.removed
            for number, unit in pairwise(said.words)
            if unit in self.removed
        )


def difference(channel: Channel, offered: Expression, said: Expression) -> Difference:
    """The matcher's alignment, in which a word that was only moved, or reworded, counts as kept."""
    cost, removed, added = feature_cost(offered, said), [], []
    for name, ours, theirs, price in channel.align(offered.words, said.words):
        if ours and theirs and (name == "echo" or is_same(ours, theirs)):
            cost += price
        else:
            added += [ours] if ours else []
            removed += [theirs] if theirs else []
    for word in list(removed):
        if twin := next((other for other in added if is_same(word, other)), None):
            removed.remove(word)
            added.remove(twin)
            cost += _MOVED
    return Difference(cost + sum(word.price for word in (*removed, *added)), removed, added)


def is_same(one: Token, other: Token) -> bool:
    if one.key == other.key or one.guard == other.guard == "negation":
        return True
    return one.guard == other.guard and not set(one.nodes).isdisjoint(other.nodes)


def phrases(words: Sequence[Token], text: str) -> tuple[str, ...]:
    """The words as they stand in the text, with neighbours joined and fillers left out."""
    spans: list[tuple[int, int]] = []
    for word in sorted((word for word in words if word.kind != "filler"), key=lambda word: word.start):
        joined = spans and not text[spans[-1][1] : word.start].strip(" '-")
        spans.append((spans.pop()[0] if joined else word.start, word.end))
    return tuple(text[start:end] for start, end in spans)
