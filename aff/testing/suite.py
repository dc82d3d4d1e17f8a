"""The properties as a pytest class, over a sweep of the whole interlingua and over random draws."""

import gc
import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from pathlib import Path
from random import Random
from typing import Any, ClassVar
from zlib import crc32

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from aff.cache import without_collection
from aff.grammar.model import Settings
from aff.interlingua import Meaning
from aff.notation.terms import Term
from aff.pack import DEFAULT_DOMAIN, Pack
from aff.testing import properties, strategies
from aff.testing.ledger import Ledger
from aff.testing.subject import Subject
from aff.transfer.bags import show_bag

Case = tuple[Meaning, Settings]
Check = Callable[[Meaning, Settings], object]
_SHOWN = 5  # failures of one test, each simplified
_SHARE = 8  # a sentence is costly, so a test draws one in this many of the profile's examples
_NEIGHBOURS = 2


class PackProperties:
    """Subclass it under a name that starts with `Test`."""

    pack: ClassVar[str | os.PathLike[str] | None] = None
    domain: ClassVar[str] = DEFAULT_DOMAIN
    known_failures: ClassVar[Path | None] = None  # written when AFF_RECORD_FAILURES is set

    def is_vital(self, concept: Term) -> bool:
        """Whether the concept must be in the likeliest reading, whatever a language declares."""
        return concept[0] in ("polarity", "number", "unit", "side")

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if "code" in metafunc.fixturenames:
            metafunc.parametrize("code", list(Pack(self.pack, self.domain).languages))

    @pytest.fixture
    def subject(self) -> Subject:
        return _subject(Pack(self.pack, self.domain).root, self.domain)

    def test_every_word_can_be_typed(self, subject: Subject, code: str) -> None:
        properties.words_are_read(subject, code)

    def test_sampled_sentences_parse_back(self, subject: Subject, code: str) -> None:
        _for_all(partial(properties.parses_back, subject, code), strategies.derivations(subject, code))

    def test_meanings_return_unchanged(self, subject: Subject, code: str) -> None:
        self._check(subject, code, "returns", _all_cases(subject), partial(properties.returns_unchanged, subject, code))

    def test_polarity_numbers_units_and_sides_survive(self, subject: Subject, code: str) -> None:
        check = partial(properties.keeps, subject, code, is_vital=self.is_vital)
        self._check(subject, code, "survives", _all_cases(subject), _if_said(subject, code, check))

    def test_different_meanings_are_said_differently(self, subject: Subject, code: str) -> None:
        sayers: dict[tuple[str, Settings], list[Meaning]] = defaultdict(list)
        random_meanings = {meaning for meaning, _ in _random_cases(subject)}

        def check(meaning: Meaning, genders: Settings) -> None:
            others = sayers[subject.say(meaning, code, genders), genders]
            others.append(meaning)
            random = Random(show_bag(meaning.bag))
            near = list(subject.neighbours(meaning, random)) if meaning in random_meanings else []
            near = random.sample(near, min(_NEIGHBOURS, len(near)))
            properties.is_distinct(subject, code, meaning, genders, [*others, *near])

        self._check(subject, code, "distinct", _all_cases(subject), _if_said(subject, code, check))

    def test_transfer_ignores_the_order_of_a_bag(self, subject: Subject, code: str) -> None:
        _for_all(partial(properties.ignores_order, subject, code), strategies.meanings(subject), strategies.randoms())

    def test_what_is_printed_reads_back(self, subject: Subject) -> None:
        _for_all(properties.term_reads_back, strategies.terms(), cheap=True)
        for meaning in subject.constructions:
            properties.bag_reads_back(meaning.bag)

    def test_any_text_gives_a_result(self, subject: Subject, code: str) -> None:
        check = partial(properties.gives_a_result, subject, code)
        _for_all(check, strategies.texts(subject, code), strategies.genders(), cheap=True)

    def _check(self, subject: Subject, code: str, name: str, cases: Sequence[Case], check: Check) -> None:
        """Fails on any failure that is not known. While known ones remain, the test is an expected failure."""
        properties.require(cases, "no meaning could be drawn from the interlingua")
        ledger, failed = Ledger(self.known_failures, name, code), failures(cases, check)
        if os.environ.get("AFF_RECORD_FAILURES"):
            ledger.record({show_bag(meaning.bag): why for (meaning, _), why in failed.items()})
        if new := [case for case in failed if show_bag(case[0].bag) not in ledger.known]:
            reports = dict.fromkeys(_report(subject, check, *case) for case in new[:_SHOWN])
            raise AssertionError("\n".join([f"{len(new)} of {len(cases):,} meanings fail", *reports]))
        if failed:
            pytest.xfail(f"{len(failed)} of {len(cases):,} meanings are known to fail")


@cache
def _subject(root: Path, domain: str) -> Subject:
    subject = Subject(root, domain)
    subject.engine.load(*subject.languages)
    gc.freeze()  # the tables last as long as the tests, and every collection would scan them again
    return subject


def cases_of(meanings: Iterable[Meaning]) -> list[Case]:
    """Each meaning with genders that depend on it alone."""
    return [(own, strategies.GENDERS[crc32(show_bag(own.bag).encode()) % 2]) for own in dict.fromkeys(meanings)]


def failures(cases: Iterable[Case], check: Check) -> dict[Case, str]:
    found = {}
    with without_collection():  # a full collection would scan the growing memo of rule steps again and again
        for case in cases:
            try:
                check(*case)
            except AssertionError as error:
                found[case] = str(error)
            gc.collect(0)
    return found


def _all_cases(subject: Subject) -> list[Case]:
    concepts = subject.concepts if _is_exploring() else subject.keys
    return cases_of([*concepts, *subject.constructions]) + _random_cases(subject)


def _is_exploring() -> bool:
    """A seeded run keeps to typical concepts, so that it is short and a new concept changes no draw."""
    return not settings().derandomize


@cache
def _random_cases(subject: Subject) -> list[Case]:
    """Drawn once, so that all properties and languages share the sentences."""
    cases: list[Case] = []
    meanings = strategies.meanings(subject, varied=_is_exploring())
    _for_all(lambda *case: cases.append(case), meanings, strategies.genders())
    return cases


def _if_said(subject: Subject, code: str, check: Check) -> Check:
    """A meaning that cannot be said fails one property, not all of them."""

    def checked(*case: Any) -> None:
        if not failures([case], lambda meaning, genders: subject.read(subject.say(meaning, code, genders), code)):
            check(*case)

    return checked


def _report(subject: Subject, check: Check, meaning: Meaning, genders: Settings) -> str:
    meaning = subject.simplest(meaning, lambda smaller: bool(failures([(smaller, genders)], check)))
    who = ", ".join(f"{role}={gender}" for role, gender in sorted(genders))
    (why,) = failures([(meaning, genders)], check).values()
    return f"{meaning.gloss} ({who}): {why}\n    {show_bag(meaning.bag)}"


def _for_all(check: Callable[..., None], *arguments: st.SearchStrategy[Any], cheap: bool = False) -> None:
    """Runs under the Hypothesis profile in force. What is not `cheap` is drawn from a seed, and cannot shrink."""
    profile = settings()

    @settings(
        max_examples=profile.max_examples if cheap else max(1, profile.max_examples // _SHARE),
        phases=profile.phases if cheap else (Phase.explicit, Phase.generate),
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(st.tuples(*arguments))
    def run(drawn: tuple[Any, ...]) -> None:
        check(*drawn)

    run()
