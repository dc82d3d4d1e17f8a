"""The two halves of the pipeline for one sentence: from text to meanings, and from a meaning to verified text."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from aff.findings import Findings, OpenMeaningError
from aff.grammar.forest import Derivation
from aff.grammar.model import Settings
from aff.interlingua import Interlingua, Meaning
from aff.language import Language
from aff.limits import Budget
from aff.notation.source import Origin
from aff.notation.terms import Compound
from aff.result import Refusal
from aff.text.lattice import Lattice
from aff.text.sentences import Sentence
from aff.text.vocabulary import LOOSE
from aff.transfer.bags import Bag, canonical, flatten, has_open_tags, show_bag, show_element, without
from aff.transfer.engine import Result

_PARSES = 32  # looked at for one sentence
_RESULTS = 12  # transfer results tried for one bag
_CLOSE = 2.5  # a reading that costs at most this much more than the best is offered as an alternative
_PLACES = 6  # of a cost, so that equal sums are equal in whatever order they were added
_CANDIDATES = 6  # sentences tried for one target bag


class Reading(NamedTuple):
    """One way to understand a sentence, with how it was reached. A run-on sentence has several meanings in a row."""

    cost: float
    meanings: tuple[Meaning, ...]
    parse: Derivation
    bag: Bag
    transferred: Result
    normalised: tuple[Origin, ...]  # the interlingua's own rules


class Rendering(NamedTuple):
    """A verified sentence for a meaning, with how it was reached."""

    text: str
    derivation: Derivation
    transferred: Result


@dataclass
class RefusedError(Exception):
    """A stage gave nothing. What it was given is kept, so that the refusal can be explained."""

    refusal: Refusal
    language: Language | None = None
    lattice: Lattice | None = None
    bags: list[Bag] = field(default_factory=list)
    rejected: list[tuple[str, str]] = field(default_factory=list)  # sentences, and what they read back as


def understand(
    sentence: Sentence, language: Language, findings: Findings, budget: Budget, known: Meaning | None = None
) -> list[Reading]:
    """The meanings of a sentence, likeliest first. With `known`, the search ends once that meaning is found."""
    attempts = findings.parses(sentence, language)
    lattice = attempts[-1].lattice
    if lattice.unknown:
        names = ", ".join(f"'{word}'" for word in lattice.unknown)
        message = f"unknown {language.profile.name} word{'s' * (len(lattice.unknown) > 1)}: {names}"
        raise RefusedError(Refusal("words", message, lattice.unknown), language, lattice)
    search = _Search(language, findings, budget, known)
    for attempt in attempts:
        try:
            search.take(islice(attempt.each(budget), _PARSES))
        except OpenMeaningError as error:
            raise RefusedError(Refusal("interlingua", str(error)), language, lattice) from None
        if search.horizon < LOOSE or (known and search.readings):
            break
    if not search.readings:
        raise _not_understood(
            language, lattice, list(search.bags.values()), list(search.ill_formed or search.foreign), budget
        )
    ranked = sorted(search.readings.values(), key=lambda reading: reading.cost)
    close = [reading for reading in ranked if reading.cost <= search.horizon]
    if known or len(close) == 1:
        return close
    return sorted(
        close, key=lambda own: findings.interlingua.ranking.reading_cost(own.cost, (m.bag for m in own.meanings))
    )


def readings_in(
    lattice: Lattice, language: Language, interlingua: Interlingua, budget: Budget, parses: int
) -> Iterator[Reading]:
    """Each meaning of the cheapest parses, as it is found, however unlikely it is beside the first."""
    search = _Search(language, Findings(interlingua), budget, None)
    for parse in islice(language.parser.parse(lattice, budget).parses(beam=parses), parses):
        known = len(search.readings)
        with suppress(OpenMeaningError):
            search.add(parse)
        yield from list(search.readings.values())[known:]


class _Search:
    """Takes the parses of one sentence, cheapest first, and keeps those that have a meaning."""

    def __init__(self, language: Language, findings: Findings, budget: Budget, known: Meaning | None) -> None:
        self.language, self.findings, self.budget, self.known = language, findings, budget, known
        self.readings: dict[tuple[Bag, ...], Reading] = {}
        self.horizon = math.inf  # parses that cost more than this can change nothing
        self.bags: dict[Bag, Bag] = {}  # of the source language, by their canonical form
        self.ill_formed: dict[Bag, None] = {}
        self.foreign: list[Bag] = []

    def take(self, parses: Iterator[Derivation]) -> None:
        for parse in parses:
            if round(parse.cost, _PLACES) > self.horizon:
                return
            self.add(parse)

    def add(self, parse: Derivation) -> None:
        bag = flatten(parse.value)
        if bag is None or self.bags.setdefault(key := canonical(bag), bag) is not bag:
            return
        found = self.findings.interpretation(bag, key, self.language, self.budget, self.known)
        if found.meanings:
            penalty = round(parse.cost + sum([meaning.cost for meaning in found.meanings]), _PLACES)
            self._keep(Reading(penalty, found.meanings, parse, bag, found.transferred, found.normalised))
        else:
            self.ill_formed |= dict.fromkeys(found.ill_formed)
            self.foreign += found.foreign

    def _keep(self, reading: Reading) -> None:
        reading = self.readings.setdefault(tuple(meaning.bag for meaning in reading.meanings), reading)
        margin = _CLOSE if self.known is None else 0 if _says(reading, self.known, self.language) else LOOSE - 1
        self.horizon = min(self.horizon, round(reading.cost + margin, _PLACES))


def _not_understood(
    language: Language, lattice: Lattice, parsed: list[Bag], ill_formed: list[Bag], budget: Budget
) -> RefusedError:
    if ill_formed:
        message = "the sentence was parsed, but its meaning is not one that can be translated"
        return RefusedError(Refusal("interlingua", message), language, lattice, ill_formed)
    if parsed:
        left = ", ".join(map(show_element, language.to_interlingua.untranslated(parsed[0], budget)))
        message = f"the sentence was parsed, but no rule translates {left}"
        return RefusedError(Refusal("transfer", message), language, lattice, parsed)
    message = f"the words are known, but the {language.profile.name} grammar does not cover this sentence"
    return RefusedError(Refusal("parse", message), language, lattice)


def express(meaning: Meaning, language: Language, findings: Findings, settings: Settings, budget: Budget) -> Rendering:
    """The best sentence that reads back as the meaning, preferring one that has no rival reading."""
    phrasing = Phrasing(meaning, language, findings, settings, budget)
    ranking, ambiguous = findings.interlingua.ranking, list[tuple[int, Rendering]]()
    results = ranking.results(language.from_interlingua, phrasing.bag, language.code, _RESULTS, budget, phrasing.facts)
    for transferred in islice(results, _RESULTS):
        for rivalry, rendering in phrasing.verified(transferred):
            # Where transfer is open the preferences have chosen, and every wording has rivals.
            if not rivalry or ranking.open_transfer:
                return rendering
            ambiguous.append((rivalry, rendering))
        if len(ambiguous) >= _CANDIDATES:
            break
    if not ambiguous:
        raise phrasing.failure()
    return min(ambiguous, key=lambda option: option[0])[1]


class Phrasing:
    """Puts one meaning into one language, and keeps what went wrong."""

    def __init__(
        self, meaning: Meaning, language: Language, findings: Findings, settings: Settings, budget: Budget
    ) -> None:
        self.meaning, self.language, self.findings = meaning, language, findings
        self.settings, self.budget = settings, budget
        self.facts = [Compound("=", setting) for setting in sorted(settings)]
        self.bag = findings.elaborated(meaning.bag, budget)
        self._bags: list[Bag] = []
        self._rejected: list[tuple[str, str]] = []

    def generated(self, transferred: Result) -> Iterator[Rendering]:
        """The sentences for a result, which have yet to be read back."""
        language = self.language
        transferred = language.after_transfer(transferred, self.budget)
        self._bags.append(transferred.bag)
        for derivation in _sentences(transferred.bag, language, self.findings.interlingua, self.settings, self.budget):
            yield Rendering(language.text(derivation), derivation, transferred)

    def verified(self, transferred: Result) -> Iterator[tuple[int, Rendering]]:
        """The sentences for a result that read back: with 0 if no reading is as likely, 1 if one is, 2 if likelier."""
        meaning, language = self.meaning, self.language
        for rendering in self.generated(transferred):
            readings = _read_back(rendering.text, meaning, language, self.findings, self.budget)
            same = [reading for reading in readings if _says(reading, meaning, language)]
            if not same:
                understood = " ".join(show_bag(own.bag) for own in readings[0].meanings) if readings else "nothing"
                self._rejected.append((rendering.text, understood))
            elif sum(own.cost <= same[0].cost for own in readings) == sum(own.cost <= same[0].cost for own in same):
                yield 0, rendering
            else:
                yield 1 + (same[0].cost > readings[0].cost), rendering

    def failure(self) -> RefusedError:
        language, name = self.language, self.language.profile.name
        if self._rejected:
            message = f"the {name} wording did not read back as the same meaning"
            return RefusedError(Refusal("verify", message), language, None, self._bags, self._rejected)
        if self._bags:
            message = f"the {name} grammar cannot say this meaning"
            return RefusedError(Refusal("generate", message), language, None, self._bags)
        left = ", ".join(map(show_element, language.from_interlingua.untranslated(self.bag, self.budget, self.facts)))
        return RefusedError(Refusal("transfer", f"no rule translates {left} into {name}"), language)


def _says(reading: Reading, meaning: Meaning, language: Language) -> bool:
    """Whether a reading is the meaning, apart from what the language declares that it does not mark."""
    if len(reading.meanings) != 1:
        return False
    ours, theirs, unmarked = reading.meanings[0].bag, meaning.bag, language.grammar.unmarked
    return ours == theirs or (
        bool(unmarked) and canonical(without(ours, unmarked)) == canonical(without(theirs, unmarked))
    )


def _sentences(
    bag: Bag, language: Language, interlingua: Interlingua, settings: Settings, budget: Budget
) -> Iterator[Derivation]:
    realisations = language.generator(settings).generate(bag, budget)
    if has_open_tags(bag):
        filled = {canonical(flatten(found.value) or ()) for found in islice(realisations.meanings(), _PARSES)}
        results = [next(language.to_interlingua.results(own, budget), None) for own in filled]
        meanings = {interlingua.normalise(result.bag, budget).bag for result in results if result}
        if sum(bool(interlingua.meanings(own, budget)) for own in meanings) > 1:
            message = f"the open tags in {show_bag(bag)} could be filled in ways that differ in meaning"
            raise RefusedError(Refusal("generate", message), language, None, [bag])
    return islice(realisations.sentences(language.preferences), _CANDIDATES)


def _read_back(text: str, meaning: Meaning, language: Language, findings: Findings, budget: Budget) -> list[Reading]:
    sentences = language.sentences(text)
    try:
        return understand(sentences[0], language, findings, budget, meaning) if len(sentences) == 1 else []
    except RefusedError:
        return []
