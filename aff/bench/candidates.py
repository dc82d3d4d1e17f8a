"""The best few verified translations of a line, each with what the preferences can see of it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import reduce
from itertools import islice
from typing import NamedTuple

from aff.engine import Engine
from aff.findings import Findings
from aff.grammar.model import Settings
from aff.interlingua import Meaning
from aff.language import Language
from aff.limits import SENTENCE_STEPS, Budget, LimitError
from aff.preferences.ranking import Ranking
from aff.preferences.triples import Triple, triples
from aff.preferences.weights import INTERLINGUA, Weights
from aff.stages import Phrasing, Reading, RefusedError, Rendering
from aff.transfer.engine import Result

OFFERED = 5
_STEPS = 3 * SENTENCE_STEPS
_SPARE = 7  # transfer results beyond those wanted, since some give no sentence


class Candidate(NamedTuple):
    text: str
    reading: tuple[int, ...] = ()  # which one, of each sentence
    penalty: float = 0
    attachments: tuple[Triple, ...] = ()  # of the interlingua
    steps: tuple[str, ...] = ()
    triples: tuple[Triple, ...] = ()  # of the target language
    order: int = 0

    def reading_metrics(self, weights: Weights) -> dict[str, float]:
        return {"penalty": self.penalty, "attachment": sum(map(weights.of(INTERLINGUA).triple, self.attachments))}

    def wording_metrics(self, weights: Weights, language: str) -> dict[str, float]:
        own = weights.of(language)
        rules, links = sum(map(own.rule, self.steps)), sum(map(own.triple, self.triples))
        return {"rules": rules, "triples": links, "order": self.order}


def ranked(found: Sequence[Candidate], weights: Weights, language: str) -> list[Candidate]:
    """The translator's own choice first: the best wording of the best reading. The rest, by what they lose to it."""
    wording = {own: weights.score(own.wording_metrics(weights, language)) for own in found}
    best = {own.reading: wording[own] for own in sorted(found, key=wording.__getitem__)}

    def loss(own: Candidate) -> tuple[float, tuple[int, ...]]:
        return round(best[own.reading] - wording[own] - weights.score(own.reading_metrics(weights)), 9), own.reading

    distinct: dict[str, Candidate] = {}
    for own in sorted(found, key=loss):
        distinct.setdefault(own.text, own)
    return list(distinct.values())


class Candidates:
    """For one pair of languages, under the domain's preferences or others.

    With `among`, only wordings that it accepts are given, and they are not read back: they were when they were offered.
    """

    def __init__(
        self,
        engine: Engine,
        src: str,
        tgt: str,
        settings: Settings,
        weights: Weights | None = None,
        among: Callable[[str], bool] | None = None,
    ) -> None:
        self.engine, self.settings, self.among = engine, settings, among
        self.source: Language = engine.language(src)
        self.target: Language = engine.language(tgt)
        own = engine.interlingua.ranking
        self.ranking: Ranking = own._replace(weights=weights or own.weights)

    def best(self, line: str, count: int = OFFERED) -> list[Candidate]:
        def extended(so_far: list[Candidate], options: list[Candidate]) -> list[Candidate]:
            joined = [self._joined(one, other) for one in so_far for other in options]
            return ranked(joined, self.ranking.weights, self.target.code)[:count]

        def of(at: int, reading: Reading) -> list[Candidate]:
            links = tuple(own for meaning in reading.meanings for own in triples(meaning.bag, self.ranking.roles))
            wordings = (self._wordings(meaning, count) for meaning in reading.meanings)
            return reduce(extended, wordings, [Candidate("", (at,), reading.cost, links)])

        try:
            sentences = self.engine.read(line, self.source)
        except RefusedError:
            return []
        options = ([own for at, reading in enumerate(readings) for own in of(at, reading)] for readings in sentences)
        return reduce(extended, options, [Candidate("")])

    def _joined(self, one: Candidate, other: Candidate) -> Candidate:
        return Candidate(
            (" " * self.target.script.spaced).join(filter(None, (one.text, other.text))),
            one.reading + other.reading,
            one.penalty + other.penalty,
            one.attachments + other.attachments,
            one.steps + other.steps,
            one.triples + other.triples,
            one.order + other.order,
        )

    def _wordings(self, meaning: Meaning, count: int) -> list[Candidate]:
        """Those that the translator could choose: a wording with a rival reading yields to one without."""
        found: list[tuple[int, Candidate]] = []
        with suppress(RefusedError, LimitError):
            found.extend(islice(self._verified(meaning, count + _SPARE), count))
        least = min((rivalry for rivalry, _ in found), default=0)
        return [own for rivalry, own in found if rivalry == least or self.ranking.open_transfer]

    def _verified(self, meaning: Meaning, tried: int) -> Iterator[tuple[int, Candidate]]:
        target, ranking, seen = self.target, self.ranking, set[str]()
        phrasing = Phrasing(meaning, target, Findings(self.engine.interlingua), self.settings, Budget(_STEPS))
        for own in ranking.packed(target.from_interlingua, phrasing.bag, target.code, tried, Budget(), phrasing.facts):
            for rivalry, rendering in self._renderings(phrasing, own.result):
                if rendering.text not in seen:
                    seen.add(rendering.text)
                    links = tuple(triples(own.bag, ranking.roles))
                    yield rivalry, Candidate(rendering.text, steps=own.steps, triples=links, order=own.order)
                if not rivalry or ranking.open_transfer:
                    break

    def _renderings(self, phrasing: Phrasing, result: Result) -> Iterator[tuple[int, Rendering]]:
        if self.among is None:
            return phrasing.verified(result)
        return ((0, own) for own in phrasing.generated(result) if self.among(own.text))
