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
    known: dict[tuple[int, int], bool] = {}

    def coverable(rest: int, start: int) -> bool:
        if not rest:
            return True
        if (rest, start) not in known:
            budget.spend(len(pieces) // 8 + 1)
            lowest = rest & -rest
            known[rest, start] = any(
                piece & lowest and piece & rest == piece and coverable(rest ^ piece, start) for piece in pieces[start:]
            )
        return known[rest, start]

    queue: list[tuple[int, tuple[int, ...], int, int]] = [(0, (), whole, 0)] if coverable(whole, 0) else []
    while queue:
        passed, chosen, rest, start = heappop(queue)
        budget.spend(len(pieces) - start + 1)
        for index in range(start, len(pieces)):
            piece = pieces[index]
            if piece & rest == piece and coverable(rest ^ piece, index + 1):
                if coverable(rest, index + 1):
                    heappush(queue, (passed + 1, chosen, rest, index + 1))
                chosen, rest = (*chosen, index), rest ^ piece
        yield chosen
