"""A pack under test, and the meanings that are drawn from it."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, cached_property
from os import PathLike
from random import Random

from aff.engine import Engine
from aff.grammar.features import Slot
from aff.grammar.model import Rule, Settings, is_word_symbol
from aff.grammar.sampler import Sampler, SamplingError
from aff.interlingua import Meaning
from aff.limits import Budget, LimitError
from aff.notation.terms import Term, show
from aff.pack import DEFAULT_DOMAIN, Pack
from aff.sampling import sample_meaning
from aff.stages import RefusedError
from aff.transfer.bags import Bag, Clause, Conj, Element, canonical, flatten, leaves

LARGEST = 16  # elements; a larger meaning may rightly be refused for the work that it needs
_DRAWS = 20
_FRAMES = 3  # meanings drawn for one rule, of which the shortest is kept


class Subject:
    def __init__(self, pack: str | PathLike[str] | None = None, domain: str = DEFAULT_DOMAIN) -> None:
        self.engine = Engine(Pack(pack, domain))
        self.languages = list(self.engine.pack.languages)
        self.say, self.read = cache(self._say), cache(self._read)

    def _say(self, meaning: Meaning, code: str, settings: Settings) -> str:
        """The meaning's sentence. A refusal fails the test."""
        try:
            return self.engine.say(meaning, self.engine.language(code), settings).text
        except RefusedError as failure:
            tried = "".join(f"; '{text}' reads as {found}" for text, found in failure.rejected[:1])
            raise AssertionError(f"refused at {failure.refusal.stage}: {failure.refusal.message}{tried}") from None

    def _read(self, text: str, code: str) -> list[Meaning]:
        """The readings of one sentence, likeliest first."""
        try:
            (readings,) = self.engine.read(text, self.engine.language(code))
        except RefusedError as failure:
            raise AssertionError(f"'{text}' is refused at {failure.refusal.stage}: {failure.refusal.message}") from None
        return [reading.meanings[0] for reading in readings if len(reading.meanings) == 1]

    def as_heard(self, meaning: Meaning, code: str) -> Bag:
        """The meaning less the distinctions that the language declares with `unmarked` and `said_alike`."""
        grammar = self.engine.language(code).grammar

        def blur(value: Term) -> Term:
            alike = [concept for group in grammar.alike if value in group for concept in group]
            return None if value in grammar.unmarked else min(alike, key=show, default=value)

        return canonical(mapped(meaning.bag, blur))

    def meaning_of(self, bag: Bag) -> Meaning | None:
        """The bag as a meaning, if it is well formed and in normal form."""
        interlingua, bag = self.engine.interlingua, canonical(bag)
        with suppress(LimitError):
            if (found := interlingua.meanings(bag, Budget())) and interlingua.normalise(bag, Budget()).bag == bag:
                return found[0]
        return None

    def draw(self, random: Random, using: Rule | None = None, varied: bool = False) -> Meaning:
        """Unless `varied`, one concept stands for all of its category, so that a new concept changes no draw."""
        sampler = None if varied else self._typical
        for _ in range(_DRAWS):
            with suppress(LimitError):
                if size(meaning := sample_meaning(self.engine.interlingua, random, using, sampler)) <= LARGEST:
                    return meaning
        raise SamplingError(f"found no meaning of at most {LARGEST} elements")

    def simplest(self, meaning: Meaning, keeps: Callable[[Meaning], bool]) -> Meaning:
        """The meaning with parts taken away for as long as it stays well formed and `keeps` holds."""
        while smaller := next((m for m in map(self.meaning_of, _reductions(meaning.bag)) if m and keeps(m)), None):
            meaning = smaller
        return meaning

    @cached_property
    def constructions(self) -> list[Meaning]:
        """A meaning for each rule of the interlingua that is more than an entry for one concept."""
        entries = {rule for own in self._entries.values() for rule in own}
        rules = [r for r in self.engine.interlingua.grammar.rules if r.sem and not r.parse_only and r not in entries]
        rules = [rule for rule in rules if rule.daughters or type(rule.sem) is tuple]
        drawn = (min(self._draws_for(rule), key=size, default=None) for rule in rules)
        return list(dict.fromkeys(filter(None, drawn)))

    @cached_property
    def keys(self) -> list[Meaning]:
        """A short meaning for the first concept of each key, such as `symptom`."""
        firsts = {rules[0].sem[0][0]: rules[0] for rules in reversed(self._entries.values())}
        return list(filter(None, map(self._frame, firsts.values())))

    @cached_property
    def concepts(self) -> list[Meaning]:
        """A short meaning for every concept. Those of one category share it, as minimal pairs."""
        found: list[Meaning | None] = []
        for rules in self._entries.values():
            frame = self._frame(rules[0])
            for rule in rules:
                shared = frame and self.meaning_of(replaced(frame.bag, rules[0].sem[0], rule.sem[0]))
                found.append(shared or self._frame(rule))
        return list(filter(None, found))

    def neighbours(self, meaning: Meaning, random: Random) -> Iterator[Meaning]:
        """Meanings that differ from this one in one concept, or by one element."""
        for value in dict.fromkeys(value for _, value in leaves(meaning.bag)):
            others = [other for other in self._by_key.get(value[0], ()) if other != value]
            for other in (None, random.choice(others)) if others else (None,):
                if found := self.meaning_of(replaced(meaning.bag, value, other)):
                    yield found

    @cached_property
    def _entries(self) -> dict[Slot, list[Rule]]:
        entries = defaultdict(list)
        for rule in self.engine.interlingua.grammar.rules:
            is_entry = rule.words and not rule.parse_only and not is_word_symbol(rule.mother.symbol)
            bag = flatten(rule.sem) or ()
            if is_entry and len(bag) == 1 and bag[0].value == rule.sem[0]:
                entries[rule.mother].append(rule)
        return entries

    @cached_property
    def _by_key(self) -> dict[Term, list[Term]]:
        found = defaultdict(list)
        for value in dict.fromkeys(rule.sem[0] for rules in self._entries.values() for rule in rules[:1]):
            found[value[0]].append(value)
        return found

    @cached_property
    def _typical(self) -> Sampler:
        interlingua, others = self.engine.interlingua, {rule for own in self._entries.values() for rule in own[1:]}
        grammar = interlingua.grammar._replace(rules=[rule for rule in interlingua.grammar.rules if rule not in others])
        return Sampler(grammar, frozenset())

    def _frame(self, entry: Rule) -> Meaning | None:
        drawn = min(self._draws_for(entry), key=size, default=None)
        return drawn and self.simplest(drawn, lambda less: any(own == entry.sem[0] for _, own in leaves(less.bag)))

    def _draws_for(self, rule: Rule) -> Iterator[Meaning]:
        """The seed is what the rule says, not where it stands, so that moving or adding a line changes few draws."""
        random = Random(f"{rule.mother.symbol}{[slot.symbol for slot in rule.daughters]}{show(rule.sem)}")
        with suppress(SamplingError):  # all that the rule gives is paraphrased into something else
            yield from (self.draw(random, rule) for _ in range(_FRAMES))


def size(meaning: Meaning) -> int:
    return len(list(leaves(meaning.bag)))


def replaced(bag: Bag, old: Term, new: Term) -> Bag:
    """The bag with one concept in place of another, or with None, without it."""
    return mapped(bag, lambda value: new if value == old else value)


def mapped(bag: Bag, change: Callable[[Term], Term]) -> Bag:
    """The bag with each plain element changed, or removed where `change` gives None."""

    def visit(value: Term) -> Term:
        if type(value) is Conj:
            return Conj(value.word, tuple(mapped(conjunct, change) for conjunct in value.conjuncts))
        return Clause(mapped(value.bag, change)) if type(value) is Clause else change(value)

    return tuple(Element(tag, new) for tag, value in bag if (new := visit(value)) is not None)


def _reductions(bag: Bag) -> Iterator[Bag]:
    """Smaller bags: without a tag, without an element, with one conjunct for all, or smaller inside."""
    for tag in dict.fromkeys(tag for tag, _ in bag):
        yield tuple(element for element in bag if element.tag != tag)
    for at, (tag, value) in enumerate(bag):
        rest = bag[:at] + bag[at + 1 :]
        yield rest
        if type(value) is Clause:
            yield from ((*rest, Element(tag, Clause(inner))) for inner in _reductions(value.bag))
        elif type(value) is Conj:
            for number, conjunct in enumerate(value.conjuncts):
                yield rest + conjunct
                before, after = value.conjuncts[:number], value.conjuncts[number + 1 :]
                for inner in filter(None, _reductions(conjunct)):
                    yield (*rest, Element(None, Conj(value.word, (*before, inner, *after))))
