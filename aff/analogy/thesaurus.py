"""An IS-A hierarchy, with similarity from entropy as in section 5.3 of Horiguchi and Franz (1997)."""

import math
from collections import Counter
from collections.abc import Iterable

Node = tuple[str, ...]  # the path from the root: ("ailment", "symptom", "fever")


class Thesaurus:
    """With no frequencies, the entropy of a node is the logarithm of the number of leaves under it."""

    def __init__(self, leaves: Iterable[Node]) -> None:
        sizes = Counter(leaf[:depth] for leaf in set(leaves) for depth in range(len(leaf) + 1))
        root = math.log(max(sizes[()], 2))
        self._share = {node: math.log(size) / root for node, size in sizes.items()} | {(): 1.0}

    def __contains__(self, node: Node) -> bool:
        return node in self._share

    def distance(self, ones: Iterable[Node], others: tuple[Node, ...]) -> float:
        """From 0 for a shared leaf to 1 for nothing in common: the inverse of the paper's similarity.

        A word with several senses has several nodes, and the nearest pair counts.
        """
        least = 1.0
        for one in ones:
            for other in others:
                if one[0] == other[0]:
                    least = min(least, self._share.get(lowest_common(one, other), 0.0))
        return least


def lowest_common(one: Node, other: Node) -> Node:
    depth = 0
    for ours, theirs in zip(one, other, strict=False):
        if ours != theirs:
            break
        depth += 1
    return one[:depth]
