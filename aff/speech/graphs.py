"""Weighted word graphs: exact and minimal for a short list of sentences, and approximate for a whole grammar."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from aff.speech.ngrams import Model
from aff.speech.usage import END, START

_LEAST = 5e-3


class Step(NamedTuple):
    word: str | None  # None if nothing is said
    to: int | None  # None if the sentence ends
    chance: float


Graph = list[list[Step]]
"""The steps from each state. The first state is the start."""


def exact_graph(sentences: Iterable[Sequence[str]]) -> Graph:
    """It has just these sentences, each as likely as the next, and no two states with the same future."""
    states: dict[tuple[Step, ...], int] = {}

    def state(endings: list[tuple[str, ...]]) -> int:
        steps = [
            Step(word, word and state([own[1:] for own in endings if own[:1] == (word,)]), count / len(endings))  # type: ignore[arg-type]
            for word, count in Counter(own[0] if own else None for own in endings).items()
        ]
        return states.setdefault(tuple(steps), len(states))

    last = state(sorted(set(map(tuple, sentences))))  # states are numbered as they are finished, so the start is last
    return [[step._replace(to=None if step.to is None else last - step.to) for step in own] for own in reversed(states)]


def bigram_graph(model: Model) -> Graph:
    """A state for what was last said, and one to back off to. No state has two steps for one word."""
    tokens = sorted(run[0] for run in model.chances if len(run) == 1 and run[0] not in (START, END))
    after = {token: at for at, token in enumerate([START, "", *tokens])}
    graph: Graph = [[] for _ in after]
    for (*history, token), chance in model.chances.items():
        if len(history) < 2 and token not in (START, END):
            for word, share in model.members.get(token, {token: 1}).items():
                # An unlikely member of a class is left to the back-off, which keeps the graph small.
                if not history or share == 1 or chance * share >= _LEAST:
                    graph[after["".join(history)]].append(Step(word, after[token], chance * share))
    for token in (START, *tokens):
        graph[after[token]].append(Step(None, after[""], model.back_off.get((token,), 1)))
    for token in tokens:
        graph[after[token]].append(Step(None, None, model.chance((token,), END)))
    return graph
