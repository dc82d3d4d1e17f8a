"""Says how a line was translated, stage by stage, or why it was refused."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

from aff.diagnosis import Clash, clashes, longest_constituents, misfit, words_of
from aff.engine import Trace
from aff.errors import did_you_mean
from aff.grammar.forest import Derivation
from aff.grammar.machines import Machines
from aff.grammar.model import Settings, is_word_symbol
from aff.interlingua import Interlingua
from aff.language import Language
from aff.limits import Budget, LimitError
from aff.notation.source import Origin
from aff.stages import RefusedError
from aff.transfer.bags import Bag, show_bag, show_element

_SHOWN = 3  # reasons of one kind


@dataclass
class Step:
    """One line of an explanation, with the rule behind it and the lines under it."""

    text: str
    origin: str | None = None
    steps: list["Step"] = field(default_factory=list)

    def from_root(self, root: Path) -> "Step":
        """With its files named from the pack's root, which says nothing of the machine."""
        steps = type(self.steps)(step.from_root(root) for step in self.steps)
        return replace(self, origin=self.origin and self.origin.removeprefix(f"{root}{os.sep}"), steps=steps)


def explain(trace: Trace, interlingua: Interlingua, settings: Settings) -> list[Step]:
    steps = []
    for reading, *_ in trace.readings:
        normal = " ".join(show_bag(meaning.bag) for meaning in reading.meanings)
        steps += [
            Step("parse", None, [tree(reading.parse)]),
            Step(f"source AFF: {show_bag(reading.bag)}"),
            Step(f"transfer: {show_bag(reading.transferred.bag)}", None, _rules(reading.transferred.rules)),
            Step(f"interlingua: {normal}", None, _rules(reading.normalised)),
            Step(f"gloss: {' | '.join(meaning.gloss for meaning in reading.meanings)}"),
        ]
    for text, derivation, transferred in trace.renderings:
        steps += [
            Step(f"target AFF: {show_bag(transferred.bag)}", None, _rules(transferred.rules)),
            Step("generate", None, [tree(derivation)]),
            Step(f"verified: {text}"),
        ]
    if failure := trace.failure:
        steps.append(Step(f"refused at {failure.refusal.stage}: {failure.refusal.message}"))
        with suppress(LimitError, RecursionError):
            steps[-1].steps = list(_reasons(failure, interlingua, settings))
    return steps


def tree(derivation: Derivation) -> Step:
    rule, symbol = derivation.rule, derivation.edge.category.symbol
    if is_word_symbol(symbol):
        return Step(words_of(derivation))
    label = f"{symbol}: {words_of(derivation)}" if rule.words else symbol
    return Step(label, str(rule.origin) if rule.origin.line else None, list(map(tree, derivation.daughters)))


def _rules(origins: Iterable[Origin]) -> list[Step]:
    return [Step("rule", str(origin)) for origin in dict.fromkeys(origins)]


def _reasons(failure: RefusedError, interlingua: Interlingua, settings: Settings) -> Iterator[Step]:
    language, stage = failure.language, failure.refusal.stage
    for word in failure.refusal.unknown_words[:_SHOWN]:
        if language and (advice := did_you_mean(language.script.exact(word), _spellings(language))):
            yield Step(f"'{word}': {advice}")
    if language and failure.lattice and stage == "parse":
        chart = language.parser.parse(failure.lattice, Budget(), filtered=False)
        yield Step("longest constituents", None, list(map(_constituent, longest_constituents(chart))))
        if found := list(islice(clashes(chart), _SHOWN)):
            yield Step("features that clashed", None, list(map(_clash, found)))
    for bag in failure.bags[:2]:
        if stage == "interlingua":
            yield Step(f"not well formed: {show_bag(bag)}", None, list(_unsaid(bag, interlingua, frozenset())))
        elif stage == "generate" and language:
            yield Step(f"target AFF: {show_bag(bag)}", None, list(_unsaid(bag, language, settings)))
        else:
            yield Step(f"AFF: {show_bag(bag)}")
    yield from (Step(f"'{text}' read back as: {meaning}") for text, meaning in failure.rejected[:_SHOWN])


def _spellings(language: Language) -> set[str]:
    return {entry.exact for entries in language.vocabulary.entries.values() for entry in entries}


def _constituent(derivation: Derivation) -> Step:
    step, symbol = tree(derivation), derivation.edge.category.symbol
    return step if is_word_symbol(symbol) else Step(f"{symbol}: {words_of(derivation)}", step.origin)


def _clash(clash: Clash) -> Step:
    rule, daughter, feature, wanted, found = clash
    text = f"{rule.mother.symbol} needs {daughter.edge.category.symbol} with {feature}={wanted}"
    return Step(f"{text}, but '{words_of(daughter)}' has {feature}={found}", str(rule.origin))


def _unsaid(bag: Bag, machines: Machines, settings: Settings) -> Iterator[Step]:
    wordless, largest, left_over = misfit(bag, machines, settings)
    left = ", ".join(map(show_element, wordless or left_over))
    if wordless:
        yield Step(f"no word or rule gives: {left}")
    elif left_over:
        whole = "the rest is a sentence" if largest in machines.grammar.tops else f"the largest phrase is {largest}"
        yield Step(f"{whole}, which has no place for: {left}")
    elif largest:
        yield Step(f"the elements make the phrase {largest}, but no sentence")
