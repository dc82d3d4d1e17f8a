"""Finds the examples that an input is likeliest to be a distortion of."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import nlargest
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import Indel

from aff.analogy.channel import Channel, Expression, Token

_POSTINGS = 1_500  # read for one input, rarest terms first, however many examples there are
_SHARING = 24  # examples that share most of the input's terms
_CUT_FROM, _CUT = 200, 16  # of the next best, those that are most alike in shape


class Match(NamedTuple):
    cost: float  # -log P(example) P(input | example), up to a constant
    example: int  # its place among the examples


class Matcher:
    """`priors` are the relative probabilities of the examples."""

    def __init__(self, channel: Channel, examples: Sequence[Expression], priors: Sequence[float]) -> None:
        self.channel, self.examples = channel, examples
        likeliest = max(priors, default=1)
        self.prior_costs = [math.log(likeliest / prior) for prior in priors]
        self._shapes = [_shape(example) for example in examples]
        self._postings: dict[object, list[int]] = defaultdict(list)
        # Where a list of postings is cut short, it is the unlikely and long examples that go unread.
        for at in sorted(range(len(examples)), key=lambda at: (self.prior_costs[at], len(examples[at].words))):
            for term in dict.fromkeys(_terms(examples[at])):
                self._postings[term].append(at)

    def nearest(self, heard: Expression) -> list[Match]:
        """The examples that survive the first cut, likeliest first."""
        distance, examples = self.channel.distance, self.examples
        return sorted(Match(self.prior_costs[at] + distance(examples[at], heard), at) for at in self._first_cut(heard))

    def _first_cut(self, heard: Expression) -> set[int]:
        lists = sorted((self._postings.get(term, []) for term in dict.fromkeys(_terms(heard))), key=len)
        shared: dict[int, float] = defaultdict(float)
        left = _POSTINGS
        for read, postings in enumerate(lists):
            share = postings[: left // (len(lists) - read)]
            left -= len(share)
            rarity = math.log(1 + len(self.examples) / (len(postings) or 1))
            for at in share:
                shared[at] += rarity
        ranked = nlargest(_CUT_FROM, shared, key=lambda at: shared[at] - len(self.examples[at].words))
        shapes = {at: self._shapes[at] for at in ranked[_SHARING:]}
        alike = process.extract(_shape(heard), shapes, scorer=Indel.normalized_similarity, limit=_CUT)
        return {*ranked[:_SHARING], *(at for _, _, at in alike)}


def _class_of(word: Token) -> str:
    return "/".join(word.nodes[0][:-1]) if word.nodes and word.kind == "strong" else word.key


def _shape(expression: Expression) -> list[str]:
    return [_class_of(word) for word in expression.words if word.kind != "filler"]


def _terms(expression: Expression) -> Iterator[object]:
    """Senses, their classes, and pairs of neighbours."""
    for word in expression.words:
        yield from word.nodes or (word.key,)
        yield _class_of(word)
    yield from pairwise(["", *_shape(expression)])
