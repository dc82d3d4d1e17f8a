"""Discriminant scores and the weights of metrics, and the plain text that they are kept in."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TextIO

from aff.errors import FileError
from aff.preferences.triples import Triple, generalisations
from aff.tables import Format, number, whole_number
from aff.text.decoding import read_source

FORMAT = Format("weights", 1, ("language", "kind", "content", "good", "bad"), optional=1)
INTERLINGUA = "interlingua"
_ENOUGH = 3  # occurrences of a triple, below which its sorts speak for it
DEFAULTS = {"penalty": -1.0, "attachment": 0.0, "rules": 0.0, "triples": 0.0, "order": -0.01, "acoustic": -2.0}
"""Each metric's weight before training. Two rank readings, the next three wordings, and the last hypotheses."""


def discriminant(good: int, bad: int) -> float:
    """The paper's d(R)."""
    total = good + bad + 2
    return math.log2(2 * (good + 1) / total) if good < bad else -math.log2(2 * (bad + 1) / total)


@dataclass
class Discriminants:
    """For one language: how often each rule or triple was in the better, and in the worse, of two candidates."""

    counts: dict[tuple[str, str], list[int]] = field(default_factory=dict)
    _triples: dict[Triple, float] = field(default_factory=dict, compare=False)

    def count(self, better: set[tuple[str, str]], worse: set[tuple[str, str]]) -> None:
        for side, features in enumerate((better - worse, worse - better)):
            for feature in features:
                self.counts.setdefault(feature, [0, 0])[side] += 1

    def rule(self, step: str) -> float:
        return discriminant(*self.counts.get(("rule", step), (0, 0)))

    def triple(self, triple: Triple) -> float:
        if triple not in self._triples:
            counts = [self.counts.get(("triple", " ".join(own)), [0, 0]) for own in generalisations(triple)]
            self._triples[triple] = discriminant(*next((own for own in counts if sum(own) >= _ENOUGH), (0, 0)))
        return self._triples[triple]


@dataclass
class Weights:
    metrics: dict[str, float] = field(default_factory=lambda: dict(DEFAULTS))
    languages: dict[str, Discriminants] = field(default_factory=dict)

    def of(self, language: str) -> Discriminants:
        return self.languages.get(language) or Discriminants()

    def score(self, metrics: Mapping[str, float]) -> float:
        return sum(self.metrics[name] * value for name, value in metrics.items())

    def write(self, stream: TextIO) -> None:
        rows: list[Iterable[object]] = [["*", "metric", name, f"{weight:.6g}"] for name, weight in self.metrics.items()]
        for language, own in sorted(self.languages.items()):
            rows += [[language, *key, *counts] for key, counts in sorted(own.counts.items())]
        stream.write(FORMAT.write(rows))

    @staticmethod
    def read(path: Path) -> "Weights":
        if not path.exists():
            return Weights()
        metrics, languages = dict(DEFAULTS), defaultdict[str, Discriminants](Discriminants)
        for at, (language, kind, content, *values) in FORMAT.read(read_source(path), str(path)):
            counts = [count for value in values if (count := whole_number(value)) is not None]
            if kind in ("rule", "triple") and len(counts) == len(values):
                languages[language].counts[kind, content] = counts
            elif (
                kind == "metric" and content in DEFAULTS and (weight := number(values[0])) is not None and not values[1]
            ):
                if content == "penalty" and weight >= 0:
                    raise FileError(f"{path}:{at}: the weight of penalties must be below 0")
                metrics[content] = weight
            else:
                raise FileError(f"{path}:{at}: this is no metric with its weight, nor rule or triple with its counts")
        return Weights(metrics, dict(languages))
