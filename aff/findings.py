"""What has been worked out for one line. Its candidate wordings differ little, and so do their readings."""

from collections.abc import Iterator
from itertools import chain, groupby, islice
from typing import NamedTuple

from aff.grammar.forest import Derivation
from aff.grammar.parser import Chart
from aff.interlingua import Interlingua, Meaning, split_bag
from aff.language import Language
from aff.limits import Budget
from aff.notation.source import Origin
from aff.text.lattice import Lattice
from aff.text.sentences import Sentence
from aff.text.vocabulary import LOOSE
from aff.transfer.bags import Bag, canonical
from aff.transfer.engine import Result

_RESULTS = 4  # of transfer, tried for one bag
_SENTENCES = 8  # whose charts are kept; one chart can take megabytes


class OpenMeaningError(Exception):
    pass


class Interpretation(NamedTuple):
    """What a bag of one language means. With no meanings, the last two say why."""

    meanings: tuple[Meaning, ...]
    transferred: Result
    normalised: tuple[Origin, ...]  # the interlingua's own rules
    ill_formed: list[Bag]
    foreign: list[Bag]  # results with something in them that is no concept


class Parses:
    """Those of one lattice, cheapest first. The chart is made when they are first asked for."""

    def __init__(self, language: Language, lattice: Lattice) -> None:
        self.language, self.lattice = language, lattice
        self._found: list[Derivation] = []
        self._chart: Chart | None = None
        self._is_complete = False

    def each(self, budget: Budget) -> Iterator[Derivation]:
        yield from self._found
        if self._is_complete:
            return
        chart = self._chart = self._chart or self.language.parser.parse(self.lattice, budget)
        chart.budget = budget
        for parse in islice(chart.parses(), len(self._found), None):
            self._found.append(parse)
            yield parse
        self._is_complete = True


class Findings:
    """Each stage's answer to each input. It is dropped with the line, and is not for several threads."""

    def __init__(self, interlingua: Interlingua) -> None:
        self.interlingua = interlingua
        self._parses: dict[tuple[Language, Sentence], list[Parses]] = {}
        self._interpreted: dict[tuple[Language, Bag], Interpretation] = {}
        self._normal: dict[Bag, Result] = {}
        self._stable: set[Bag] = set()
        self._meanings: dict[Bag, list[Meaning]] = {}
        self._elaborated: dict[Bag, Bag] = {}

    def parses(self, sentence: Sentence, language: Language) -> list[Parses]:
        """What was typed, read exactly; then with looser spellings, which make a far larger chart."""
        if (language, sentence) not in self._parses:
            if len(self._parses) >= _SENTENCES:
                del self._parses[next(iter(self._parses))]
            lattice = language.lattice(sentence)
            strict = lattice.within(LOOSE)
            attempts = [strict, lattice] if strict is not lattice and strict.arcs[0] else [lattice]
            self._parses[language, sentence] = [Parses(language, own) for own in attempts]
        return self._parses[language, sentence]

    def interpretation(
        self, bag: Bag, key: Bag, language: Language, budget: Budget, known: Meaning | None
    ) -> Interpretation:
        """`key` is the bag in canonical order. `known` is the meaning that it was generated from, if any."""
        if known:
            self._meanings.setdefault(known.bag, [known])
            if self.interlingua.ranking.open_transfer:
                return self._interpret(self._transferred(bag, language, budget, known), budget)
        found = self._interpreted.get((language, key))
        if found is None:
            found = self._interpreted[language, key] = self._interpret(self._transferred(bag, language, budget), budget)
        return found

    def elaborated(self, bag: Bag, budget: Budget) -> Bag:
        found = self._elaborated.get(bag)
        return self._elaborated.setdefault(bag, self.interlingua.elaborate(bag, budget).bag) if found is None else found

    def _transferred(
        self, bag: Bag, language: Language, budget: Budget, sought: Meaning | None = None
    ) -> Iterator[Result]:
        transfer = language.to_interlingua
        bag, rules = language.before_transfer(bag, budget)
        results = islice(transfer.results(bag, budget), _RESULTS)
        if sought:  # so many meanings may lie behind the words that the known one has to be looked for
            near = self.interlingua.ranking.towards(sought.bag, transfer, bag, budget)
            results = islice(chain((own for own in near if canonical(own.bag) == sought.bag), results), _RESULTS)
        return (Result(own.bag, rules + own.rules) for own in results) if rules else results

    def _interpret(self, results: Iterator[Result], budget: Budget) -> Interpretation:
        ill_formed: list[Bag] = []
        foreign: list[Bag] = []
        for result in results:
            if not self.interlingua.knows(result.bag):
                foreign.append(result.bag)
                continue
            meanings: list[Meaning] = []
            rules: tuple[Origin, ...] = ()
            for part in split_bag(result.bag):
                normal = self._normalised(canonical(part), budget)
                meaning = self._meaning(normal.bag, budget)
                if meaning is None:
                    ill_formed.append(normal.bag)
                    break
                meanings.append(meaning)
                rules += normal.rules
            else:
                # A sentence that is said twice running is translated once.
                return Interpretation(tuple([own for own, _ in groupby(meanings)]), result, rules, ill_formed, foreign)
        return Interpretation((), Result((), ()), (), ill_formed, foreign)

    def _normalised(self, bag: Bag, budget: Budget) -> Result:
        return self._normal.get(bag) or self._normal.setdefault(
            bag, self.interlingua.normalise(bag, budget, self._stable)
        )

    def _meaning(self, bag: Bag, budget: Budget) -> Meaning | None:
        found = self._meanings.get(bag)
        if found is None:
            found = self._meanings[bag] = self.interlingua.meanings(bag, budget)
        if len(found) > 1:
            raise OpenMeaningError(f"the rules leave it open whether this means {found[0].gloss} or {found[1].gloss}")
        return found[0] if found else None
