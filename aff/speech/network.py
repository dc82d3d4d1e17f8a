"""The recogniser's language model, derived from the grammar that parses.

The grammar gives the words, their classes and sampled sentences. Counts of usage, where the pack has them, weight it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from random import Random

from aff.cache import cached
from aff.engine import Engine
from aff.grammar.sampler import SamplingError
from aff.language import Language
from aff.phrases import FOLDER, read_phrases
from aff.speech.ngrams import Model
from aff.speech.pronunciation import Pronunciations
from aff.speech.usage import END, MARKS, START, Run, Usage, chance_of_question, read_usage, runs
from aff.speech.words import heard, run_together, word_classes
from aff.text.sentences import Sentence

OTHER = "[other]"  # the class of words that the grammar does not have
_SAMPLES = 1_500
_SAMPLE, _PHRASE, _OTHER_SPEAKER = 0.02, 4.0, 0.15  # weights, beside 1 for a sentence of the speaker's own usage
_FREQUENT = 6  # a word that is said this often is a class by itself
_OPEN_CLASS, _LIKE = 8, 0.25  # members that a class needs to share in what is said of a common one; and its share
_CLASSES = 120  # pocketsphinx takes no more
_TOLERATED = 0.1  # the weight in its class of a word that is neither said nor generated
_OTHER_SAID = 0.25  # the weight of a run that has a word outside the grammar
_OTHER_SHARE = 0.02  # of the words that nothing predicts


@dataclass
class Network:
    """What the models for all speakers are made from."""

    classes: dict[str, str]  # of every word that the grammar can read
    tolerated: set[str]  # those that it would never say itself, such as "aspirins"
    sampled: Counter[Run]
    written: Counter[Run]
    usage: Usage

    @staticmethod
    def of(engine: Engine, language: Language) -> "Network":
        pack, code = engine.pack, language.code
        usage = pack.language_file(code, f"{pack.domain}/usage.tsv")
        files = [*pack.grammar_files(code), *pack.domain_files(FOLDER, ".tsv"), *[usage] * usage.exists()]

        def build(_: object) -> "Network":
            counts, classes = read_usage(usage), word_classes(language.grammar)
            for word in {word for own in counts.values() for run in own for word in run} - {*classes, START, END}:
                if word not in MARKS and not word.isdigit() and not language.lattice(Sentence(word, "")).unknown:
                    classes[word] = word  # a contraction or a filler
            written = (heard(phrase.texts.get(code, "")) for phrase in read_phrases(pack))
            generated = {
                word for rule in language.grammar.rules if not rule.parse_only for word in run_together(rule.words)
            }
            tolerated = classes.keys() - generated - {word for own in counts.values() for run in own for word in run}
            return Network(classes, tolerated, _count(_samples(language)), _count(written), counts)

        return cached(f"{code}.network", files, build, f"{len(language.grammar.rules)}{_SAMPLES}", "speech")

    def counts(self, speaker: str | None) -> Counter[Run]:
        total: Counter[Run] = Counter()
        for name, own in self.usage.items():
            weight = 1 if speaker in (name, None) else _OTHER_SPEAKER
            total.update({run: weight * count for run, count in own.items()})
        return total

    def vocabulary(self, pronunciations: Pronunciations) -> set[str]:
        """The grammar's words that are worth listening for."""
        wanted = (word for word in self.classes if word in pronunciations.listed or word not in self.tolerated)
        return {word for word in wanted if pronunciations.of(word)}

    def chance_of_question(self, words: list[str], speaker: str | None) -> float:
        return chance_of_question(words, self.usage.get(speaker or "") or sum(self.usage.values(), Counter[Run]()))

    def model(self, speaker: str | None, others: Mapping[str, float], can_say: set[str] | None = None) -> Model:
        """`others` are words of the language at large, with their probabilities.

        With them, speech that is outside the grammar is heard as what it is, and is not forced into the grammar.
        """
        counts: dict[Run, float] = defaultdict(float)
        sampled = _SAMPLE if self.usage else 1
        for source, weight in ((self.counts(speaker), 1), (self.sampled, sampled), (self.written, _PHRASE)):
            for run, count in source.items():
                if run[0] not in MARKS:
                    counts[run] += weight * count
        said: dict[str, float] = defaultdict(float)
        for run, share in counts.items():
            said[run[-1]] += share * (len(run) == 2)
        words = {*self.classes, *said, *others} - {START, END}
        members: dict[str, dict[str, float]] = defaultdict(dict)
        scale = sum(others.values()) or 1
        words = words if can_say is None else words & can_say
        rare = {word: self.classes[word] for word in sorted(words & self.classes.keys()) if said[word] < _FREQUENT}
        largest = dict(Counter(rare.values()).most_common(_CLASSES))
        for word in sorted(words):
            if word in self.classes:
                name = f"[{rare[word]}]" if largest.get(rare.get(word, ""), 0) > 1 else word
                members[name][word] = said[word] + (_TOLERATED if word in self.tolerated else 1)
            elif others:
                members[OTHER][word] = said[word] + len(others) * others.get(word, 0) / scale
        token = {word: name for name, own in members.items() for word in own} | {START: START, END: END}
        names = {word: f"[{self.classes[word]}]" for word in words & self.classes.keys() if word not in rare}
        common = {word: name for word, name in names.items() if len(members.get(name, ())) >= _OPEN_CLASS}
        by_class: dict[Run, float] = defaultdict(float)
        for run, share in counts.items():
            if all(word in token for word in run):
                by_class[tuple(token[word] for word in run)] += share
                # What is said of a common medicine may be said of a rare one.
                for at, word in enumerate(run):
                    if word in common:
                        by_class[tuple(common[word] if n == at else token[own] for n, own in enumerate(run))] += (
                            _LIKE * share
                        )
        for run in (own for own in by_class if OTHER in own):
            by_class[run] *= _OTHER_SAID
        floor = {name: 0.2 * len(own) for name, own in members.items()} | {END: 1.0}
        floor |= {OTHER: _OTHER_SHARE * len(by_class)} if OTHER in members else {}
        shares = {name: _shares(own) for name, own in members.items() if name not in own}
        return Model.of(by_class, shares, floor)


def _shares(counts: dict[str, float]) -> dict[str, float]:
    total = sum(counts.values())
    return {word: counts[word] / total for word in sorted(counts)}


def _count(sentences: Iterator[list[str]]) -> Counter[Run]:
    return Counter(run for words in sentences if words for run in runs(words) if not any(map(str.isdigit, run)))


def _samples(language: Language) -> Iterator[list[str]]:
    sampler, random = language.sampler(None), Random(0)
    with suppress(SamplingError):
        for _ in range(_SAMPLES):
            yield run_together(word for part in sampler.sample(random).walk() for word in part.rule.words)
