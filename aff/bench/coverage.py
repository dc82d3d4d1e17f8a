"""How much of a corpus translates, and what is missing, ranked by the sentences that it costs."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from aff.bench.corpus import Sentence
from aff.diagnosis import longest_constituents, misfit
from aff.engine import Engine
from aff.grammar.model import Settings
from aff.limits import Budget, LimitError
from aff.notation.terms import Var
from aff.stages import RefusedError
from aff.transfer.bags import Bag, Clause, Conj, Element, show_element


@dataclass
class Gap:
    """A word or construction that is missing."""

    name: str
    stage: str
    example: str
    sentences: int = 0  # that have it
    alone: int = 0  # in which no other gap was seen


@dataclass
class Coverage:
    sentences: int = 0
    translated: int = 0  # exactly, into every target
    by_target: Counter[str] = field(default_factory=Counter)
    by_stage: Counter[str] = field(default_factory=Counter)
    gaps: dict[tuple[str, str], Gap] = field(default_factory=dict)

    @property
    def words(self) -> list[Gap]:
        return _ranked(gap for gap in self.gaps.values() if gap.stage == "words")

    @property
    def constructions(self) -> list[Gap]:
        return _ranked(gap for gap in self.gaps.values() if gap.stage != "words")

    def add_failure(self, sentence: Sentence, stage: str, names: Sequence[str]) -> None:
        self.by_stage[stage] += sentence.times
        for name in names:
            gap = self.gaps.setdefault((stage, name), Gap(name, stage, sentence.text))
            gap.sentences += sentence.times
            gap.alone += sentence.times * (len(names) == 1)
            gap.example = min(gap.example, sentence.text, key=len)


def _ranked(gaps: Iterable[Gap]) -> list[Gap]:
    return sorted(gaps, key=lambda gap: (-gap.sentences, -gap.alone, gap.name))


def measure(
    sentences: Iterable[Sentence], engine: Engine, src: str, targets: Sequence[str], settings: Settings
) -> Coverage:
    coverage = Coverage(by_target=Counter(dict.fromkeys(targets, 0)))
    for sentence in sentences:
        results = engine.translate(sentence.text, src, targets, settings)
        coverage.sentences += sentence.times
        coverage.by_target.update({result.tgt: sentence.times for result, _ in results if result.status == "exact"})
        failure = next((trace.failure for _, trace in results if trace.failure), None)
        if failure is None:
            coverage.translated += sentence.times
            continue
        names: list[str] = []
        with suppress(LimitError, RecursionError):
            names = list(dict.fromkeys(_gaps(failure, engine, settings)))
        coverage.add_failure(sentence, failure.refusal.stage, names)
    return coverage


def _gaps(failure: RefusedError, engine: Engine, settings: Settings) -> Iterator[str]:
    """Names for what went wrong, general enough that sentences with one cause share them."""
    language, stage = failure.language, failure.refusal.stage
    if stage == "words":
        yield from (word.lower() for word in failure.refusal.unknown_words)
    elif stage == "parse" and language and failure.lattice:
        chart = language.parser.parse(failure.lattice, Budget(), filtered=False)
        symbols = [found.edge.category.symbol for found in longest_constituents(chart)]
        yield from [f"{left} + {right}" for left, right in pairwise(symbols)] or [f"{own} alone" for own in symbols]
    elif stage == "interlingua" and failure.bags:
        wordless, largest, left_over = misfit(failure.bags[0], engine.interlingua, frozenset())
        yield from (f"no concept {show_element(Element(None, value)).removeprefix('_=')}" for _, value in wordless)
        if largest:
            yield f"no place for {_outline(left_over)}" if left_over else f"{largest} alone"
    elif stage == "generate" and language and failure.bags:
        wordless, _, left_over = misfit(failure.bags[0], language, settings)
        yield from (f"{language.code}: no word for {show_element(element)}" for element in wordless)
        if not wordless:
            yield f"{language.code}: no place for {_outline(left_over) or 'the whole'}"
    else:
        yield f"{language.code}: {failure.refusal.message}" if language else failure.refusal.message


def _outline(bag: Bag) -> str:
    """The tags and keys of some elements."""
    return ", ".join(sorted({_general(element) for element in bag}))


def _general(element: Element) -> str:
    tag, value = element
    if type(value) is Conj:
        return f"[conj,{value.word}]"
    return show_element(Element(tag, ("clause" if type(value) is Clause else value[0], Var())))
