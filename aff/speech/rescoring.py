"""The best word strings in pocketsphinx's word lattice, under a language model of our choosing.

The decoder's own N-best list is mostly duplicates, and its scores do not agree with its best hypothesis.
"""

import math
from collections import defaultdict
from collections.abc import Callable
from heapq import nsmallest

from aff.speech.recognizer import Hypothesis
from aff.speech.usage import END, START, Run

Chance = Callable[[Run, str], float]  # of a word after the two before it

_ACOUSTIC = math.log(1.0001) / 12.0  # from the decoder's logarithms to natural ones, beside the language model's
_PAUSE, _NOISE = 0.6, 3.0  # costs
_BEAM, _KEPT = 12.0, 10  # among the paths that reach one frame; and one node
_BEST = 12


def best_paths(lattice: str, chance: Chance) -> list[Hypothesis]:
    """`lattice` is in the decoder's own text format."""
    words: dict[int, str] = {}
    frames: dict[int, list[int]] = defaultdict(list)
    edges: dict[int, list[tuple[int, float]]] = defaultdict(list)
    ends: dict[str, int] = {}
    section = ""
    for first, *rest in (line.split() for line in lattice.splitlines() if line and line[0] != "#"):
        if not first.isdigit():
            section, ends[first] = first, int(rest[0]) if rest and rest[0].isdigit() else -1
        elif section == "Nodes":
            words[int(first)] = rest[0].partition("(")[0]
            frames[int(rest[1])].append(int(first))
        elif section == "Edges":
            edges[int(first)].append((int(rest[0]), -_ACOUSTIC * int(rest[1])))
    costs: dict[Run, float] = {}

    def cost_of(path: Run, word: str) -> float:
        if (run := (*path[-2:], word)) not in costs:
            costs[run] = -math.log(chance(run[:-1], word))
        return costs[run]

    arriving: dict[int, dict[Run, float]] = defaultdict(dict, {ends["Initial"]: {(START,): 0.0}})
    for _, nodes in sorted(frames.items()):
        limit = _BEAM + min((cost for node in nodes for cost in arriving[node].values()), default=0)
        for node in nodes:
            paths, word = arriving[node], words[node]
            for path in nsmallest(_KEPT, paths, key=paths.__getitem__):
                if (cost := paths[path]) > limit:
                    break
                if word[0] in "<[+":
                    cost += _PAUSE if word[0] == "<" else _NOISE
                else:
                    cost, path = cost + cost_of(path, word), (*path, word)
                for following, acoustic in edges[node] if node != ends["Final"] else [(-1, cost_of(path, END))]:
                    onward = arriving[following]
                    onward[path] = min(cost + acoustic, onward.get(path, math.inf))
    ranked = sorted((cost, " ".join(path[1:])) for path, cost in arriving[-1].items())[:_BEST]
    return [Hypothesis(text, cost - ranked[0][0]) for cost, text in ranked if text and ranked[0][1]]
