"""Preferences from judged candidates, and how well they choose on queries that they have not seen."""

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from aff.bench.candidates import Candidate, ranked
from aff.preferences.fitting import Contrast, fit
from aff.preferences.triples import NONE, Triple, generalisations
from aff.preferences.weights import DEFAULTS, INTERLINGUA, Discriminants, Weights

QUALITY = {"good": 1.0, "ok": 0.7, "bad": 0.0}  # all but the last are acceptable
FOLDS = 5
_FAINT = 0.01  # the least weight of the grammar's penalties, beside 1 for a wording that is good and not bad


class Query(NamedTuple):
    source: str
    target: str
    quality: dict[Candidate, float]


class _Pair(NamedTuple):
    query: Query
    better: Candidate
    worse: Candidate

    @property
    def gain(self) -> float:
        return self.query.quality[self.better] - self.query.quality[self.worse]


class Accuracy(NamedTuple):
    """How many queries get an acceptable candidate."""

    queries: int
    possible: int
    trained: int
    untrained: int
    random: float


def train(queries: Sequence[Query]) -> Weights:
    """The metrics are fitted on discriminants that have not seen the query, or those would seem never to be wrong."""
    readings, wordings = list[Contrast](), list[Contrast]()
    for held, rest in _folds(queries, FOLDS, "fit"):
        own = _counted(rest)
        readings += [
            Contrast(pair.gain, pair.better.reading_metrics(own), pair.worse.reading_metrics(own))
            for pair in _reading_pairs(held)
        ]
        wordings += [
            Contrast(pair.gain, *(one.wording_metrics(own, pair.query.target) for one in (pair.better, pair.worse)))
            for pair in _wording_pairs(held)
        ]
    weights, fitted = _counted(queries), fit(readings)
    scale = max(-fitted.get("penalty", DEFAULTS["penalty"] * fitted.get("attachment", 0)), _FAINT)
    weights.metrics |= {"attachment": fitted.get("attachment", 0) / scale} | fit(wordings)
    return weights


def cross_validate(queries: Sequence[Query], folds: int = FOLDS) -> dict[str, Accuracy]:
    """For each target language."""
    outcomes: dict[str, list[tuple[bool, bool, bool, float]]] = defaultdict(list)
    for held, rest in _folds(queries, folds, "test"):
        trained = train(rest)
        for _, target, quality in held:
            acceptable = [own for own in quality if quality[own]]
            first, plain = (ranked(list(quality), own, target)[0] in acceptable for own in (trained, Weights()))
            outcomes[target].append((bool(acceptable), first, plain, len(acceptable) / len(quality)))
    return {
        target: Accuracy(len(rows), *map(sum, zip(*rows, strict=True))) for target, rows in sorted(outcomes.items())
    }


def _folds(queries: Sequence[Query], count: int, salt: str) -> Iterator[tuple[list[Query], list[Query]]]:
    """A sentence is in one fold, whatever its targets and whatever the order of the files."""
    sources = sorted({own.source for own in queries}, key=lambda text: (zlib.crc32((text + salt).encode()), text))
    for fold in range(count):
        held = set(sources[fold::count])
        yield [own for own in queries if own.source in held], [own for own in queries if own.source not in held]


def _pairs(query: Query, among: Iterable[Candidate]) -> Iterator[_Pair]:
    return (pair for two in permutations(among, 2) if (pair := _Pair(query, *two)).gain > 0)


def _wording_pairs(queries: Sequence[Query]) -> Iterator[_Pair]:
    return (own for query in queries for own in _pairs(query, query.quality) if own.better.reading == own.worse.reading)


def _reading_pairs(queries: Sequence[Query]) -> Iterator[_Pair]:
    """A reading is as good as its best wording."""
    for query in queries:
        best = {own.reading: own for own in sorted(query.quality, key=query.quality.__getitem__)}
        yield from _pairs(query, best.values())


def _counted(queries: Sequence[Query]) -> Weights:
    languages: dict[str, Discriminants] = defaultdict(Discriminants)
    for query, better, worse in _wording_pairs(queries):
        languages[query.target].count(*(_features(own.triples, own.steps) for own in (better, worse)))
    for _, better, worse in _reading_pairs(queries):
        languages[INTERLINGUA].count(_attachments(better), _attachments(worse))
    return Weights(languages=dict(languages))


def _attachments(candidate: Candidate) -> set[tuple[str, str]]:
    """These change the meaning, so what is learnt of one governor is not carried over to others."""
    kept = (own for triple in candidate.attachments for own in generalisations(triple) if own[0] == triple[0])
    return {("triple", " ".join(own)) for own in kept if NONE not in own}


def _features(triples: Iterable[Triple], steps: Iterable[str]) -> set[tuple[str, str]]:
    general = {("triple", " ".join(own)) for triple in triples for own in generalisations(triple)}
    return general | {("rule", step) for step in steps}
