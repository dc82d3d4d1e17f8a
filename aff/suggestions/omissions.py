"""A lattice in which words may be left out, at a price, so that one parse finds the best sentences inside another."""

from collections.abc import Callable
from heapq import nsmallest

from aff.grammar.model import Word
from aff.notation.terms import Number
from aff.text.lattice import Arc, Lattice

_INSIDE = 4.8  # the greatest price of what is left out in the middle, where every choice multiplies the parser's work
_STEPS = 2  # such omissions from one place
_CUT = 0.8  # the cost of making one


def with_omissions(lattice: Lattice, price: Callable[[Word | Number], float], scale: float) -> Lattice:
    """Any beginning or end may be left out, but for the final mark, and a few words anywhere between."""
    arcs, last = lattice.arcs, len(lattice.arcs) - 1
    reach: list[dict[int, float]] = [{} for _ in arcs]  # from each node, the price of getting to each later one
    for node in reversed(range(last)):
        for end, token, _ in arcs[node]:
            for far, more in ((end, 0.0), *reach[end].items()) if end != last else ():
                reach[node][far] = min(price(token) + more, reach[node].get(far, price(token) + more))
    widened = [list(own) for own in arcs]
    for node in range(last):
        inside = nsmallest(
            _STEPS, (far for far, cost in reach[node].items() if cost <= _INSIDE), key=reach[node].__getitem__
        )
        for far, cost in reach[node].items():
            for arc in arcs[far]:
                if (node == 0) != (arc.end == last):
                    widened[node].append(Arc(arc.end, arc.token, arc.cost + scale * cost))
                elif node and far in inside:
                    widened[node].append(Arc(arc.end, arc.token, arc.cost + scale * (cost + _CUT)))
    return Lattice([_cheapest(own) for own in widened])


def _cheapest(arcs: list[Arc]) -> list[Arc]:
    return list({arc[:2]: arc for arc in sorted(arcs, key=lambda arc: -arc.cost)}.values())
