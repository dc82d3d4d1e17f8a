"""Least squares for the weights of metrics, on the differences between two candidates for the same input."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from aff.preferences.weights import DEFAULTS

_RIDGE = 1e-3  # keeps the equations solvable when a metric never varies


class Contrast(NamedTuple):
    gain: float  # how much better the one candidate was judged
    better: Mapping[str, float]
    worse: Mapping[str, float]


def fit(contrasts: Sequence[Contrast]) -> dict[str, float]:
    """A cost never earns, nor a discriminant costs: a metric that would is left out, and the others fitted again."""
    names = list(contrasts[0].better) if contrasts else []
    while names:
        rows = [[own.better[name] - own.worse[name] for name in names] for own in contrasts]
        weights = dict(zip(names, least_squares(rows, [own.gain for own in contrasts]), strict=True))
        names = [name for name, weight in weights.items() if (weight < 0 if DEFAULTS[name] < 0 else weight > 0)]
        if len(names) == len(weights):
            return weights
    return {}


def least_squares(rows: Sequence[Sequence[float]], targets: Sequence[float]) -> list[float]:
    """The normal equations, by Gauss-Jordan elimination. Their matrix is positive definite, so needs no pivoting."""
    size = range(len(rows[0]))
    matrix = [
        [sum(row[i] * row[j] for row in rows) + _RIDGE * (i == j) for j in size]
        + [sum(row[i] * target for row, target in zip(rows, targets, strict=True))]
        for i in size
    ]
    for i in size:
        pivot = [cell / matrix[i][i] for cell in matrix[i]]
        matrix = [[cell - row[i] * own for cell, own in zip(row, pivot, strict=True)] for row in matrix]
        matrix[i] = pivot
    return [row[-1] for row in matrix]
