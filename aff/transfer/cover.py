"""Exact covers of a set, in order of preference. Sets are bit masks."""

from collections.abc import Iterator, Sequence
from heapq import heappop, heappush

from aff.limits import Budget


def exact_covers(pieces: Sequence[int], whole: int, budget: Budget) -> Iterator[tuple[int, ...]]:
    """The indexes of pieces that cover `whole` with no overlap.

    The first cover takes each piece in turn unless that leaves the rest uncoverable. The others
    follow by how many such pieces they pass over, so one poor early choice is soon undone.
    """
    union = overlap = 0
    for piece in pieces:
        overlap |= union & piece
        union |= piece
    if union != whole:
        return
    if not overlap:
        yield tuple(range(len(pieces)))
        return
    search = _Search(list(pieces), budget)
    queue: list[tuple[int, tuple[int, ...], int, int]] = [(0, (), whole, 0)] if search.coverable(whole, 0) else []
    while queue:
        passed, chosen, rest, start = heappop(queue)
        budget.spend(len(pieces) - start + 1)
        for index in range(start, len(pieces)):
            piece = search.pieces[index]
            if piece & rest == piece and search.coverable(rest ^ piece, index + 1):
                if search.coverable(rest, index + 1):
                    heappush(queue, (passed + 1, chosen, rest, index + 1))
                chosen, rest = (*chosen, index), rest ^ piece
        yield chosen


class _Search:
    def __init__(self, pieces: list[int], budget: Budget) -> None:
        self.pieces, self.budget = pieces, budget
        self.known: dict[int, bool] = {}

    def coverable(self, rest: int, start: int) -> bool:
        """Whether the pieces from `start` on can cover `rest`."""
        if not rest:
            return True
        key = rest * (len(self.pieces) + 1) + start
        found = self.known.get(key)
        if found is None:
            self.budget.spend(len(self.pieces) // 8 + 1)
            lowest, found = rest & -rest, False
            for at in range(start, len(self.pieces)):
                piece = self.pieces[at]
                if piece & lowest and piece & rest == piece and self.coverable(rest ^ piece, start):
                    found = True
                    break
            self.known[key] = found
        return found
