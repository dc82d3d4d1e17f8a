"""Translation by analogy from one language into another: by a whole example, by patterns, or in parts."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from rapidfuzz import fuzz

from aff.analogy.channel import Channel, Token
from aff.analogy.matcher import Match, Matcher
from aff.analogy.parts import GAP, correct_parts, with_gaps
from aff.analogy.thesaurus import Node, Thesaurus
from aff.examples.adaptation import Smaller, adapt
from aff.examples.boundaries import Structure, Transfer
from aff.examples.dictionary import NAME, NOUN, Dictionary, Entry, Reading
from aff.examples.learning import learn
from aff.examples.morphology import Morphology
from aff.examples.pairs import Example
from aff.examples.patterns import Pattern, Variable
from aff.examples.repair import Repairer
from aff.limits import Budget, LimitError

SENTENCE, PART = "sentence", "part"  # the categories of a whole sentence, and of what may be given by itself
THRESHOLD = 0.8  # the greatest distance, for each word, at which a whole sentence is given
_NEAR = 0.35  # and a part
_TRIED = 12  # examples that are adapted
_BY_PATTERNS = 0.07  # an example that is nearly as close is worded better than what patterns build
_INCOMPLETE, _IN_PARTS = 0.15, 0.3  # for an example that lacks some of the words, and for pieces
_RIVAL = 0.1  # how much further than the nearest a translation may be
_WITNESS = -0.1  # the nearest examples know more of wording than their distance says
_SPREAD = 0.1  # a difference of distance that counts for little
_LOSS = 0.3  # added to the distance, for each share of the sentence that is left out
_WORD_PRICE = 2.8  # of an average word, which puts the channel's costs on the thesaurus's scale


class Rough(NamedTuple):
    text: str
    distance: float
    examples: tuple[str, ...]
    gaps: tuple[str, ...]


class Direction:
    def __init__(
        self,
        languages: tuple[Morphology, Morphology],
        entries: Sequence[Entry],
        examples: Sequence[Example],
        patterns: Sequence[Pattern],
    ) -> None:
        self.source, self.target = source, target = languages
        entries = [entry for entry in entries if source.code in entry.words and target.code in entry.words]
        self.examples = [own for own in examples if source.code in own.texts and target.code in own.texts]
        # Unspaced text can only be divided if its endings and particles are known, and the patterns name them.
        markers = {own for pattern in patterns for own in pattern.elements if not isinstance(own, Variable)}
        self.words = Dictionary(source, entries, set() if source.script.spaced else markers)
        self.target_words = Dictionary(target, entries, set())
        for entry in learn(self._read_examples(), source, target):
            self.words.add(entry)
            self.target_words.add(entry)
        self.pairs = self._read_examples()
        thesaurus = Thesaurus(entry.node for entry in self.words.entries)
        self.channel, self.repair = Channel(thesaurus), Repairer(target, self.words.entries)
        self.transfer = Transfer(patterns, self.words, thesaurus, target)
        expressions = [ours.expression for ours, _ in self.pairs]
        self.matcher = Matcher(self.channel, expressions, [example.prior for example in self.examples])

    def _read_examples(self) -> list[tuple[Reading, Reading]]:
        source, target = self.source, self.target
        return [
            (self.read(own.texts[source.code]), self.target_words.read(own.texts[target.code], source))
            for own in self.examples
        ]

    def read(self, text: str) -> Reading:
        return self.words.read(text if self.source.atoms(text)[-1:] in ((".",), ("?",)) else text + ".", self.target)

    def stored(self, text: str) -> Rough | None:
        """The translation of an example that is the text itself, which may be several sentences."""
        heard = self.read(text)
        found = self.matcher.nearest(heard.expression)
        same = [(self.matcher.prior_costs[at], at) for _, at in found if self.pairs[at][0].keys == heard.keys]
        # A user's own translation of a sentence takes the place of the pack's.
        same = [(cost, at) for cost, at in same if self.examples[at].is_users] or same
        options = [
            (cost, Rough(self.examples[at].texts[self.target.code], 0, (self._cite(at),), ())) for cost, at in same
        ]
        return _most_typical(options) if options else None

    def translate(self, sentence: str) -> Rough | None:
        if stored := self.stored(sentence):
            return stored
        heard, structures = self.read(sentence), list[Structure]()
        with suppress(LimitError):
            structures = self.transfer.parse(heard, Budget())
        wholes = [own for own in structures if own.category == SENTENCE and own.end - own.start == len(heard.keys)]
        nearest = self.matcher.nearest(heard.expression)[:_TRIED]
        options = [*self._by_examples(heard, nearest, structures)]
        options += [(_BY_PATTERNS, self._built(own, heard)) for own in wholes[:1]]
        near = [(own.distance + handicap, own) for handicap, own in options if own.distance <= THRESHOLD]
        if not any(own.distance <= _NEAR for _, own in near) and (parts := self._in_parts(heard, structures)):
            near.append((parts.distance + _IN_PARTS, parts))
        if not near:
            return None
        usual = [self.pairs[at][1] for _, at in nearest]
        wordings = [
            (cost / _WORD_PRICE / _length(heard.tokens) + _WITNESS, self.examples[at].texts[self.target.code])
            for cost, at in nearest
        ]
        return self._as_examples_say(_most_typical(near, wordings), heard, usual)

    def _as_examples_say(self, rough: Rough, heard: Reading, usual: Sequence[Reading]) -> Rough:
        """Of a noun's synonyms, the one that the translations of the nearest examples use."""
        ours, text = self.target_words.read(rough.text, self.source), rough.text
        for word in (own for own in ours.tokens if own.kind == "strong" and own.nodes[0][0] == NOUN):
            forms = {arc.form for arc in ours.senses(word)}
            others = Counter(
                self.target.join(own.atoms[other.start : other.end])
                for own in usual
                for other in own.tokens
                if set(other.nodes) & set(word.nodes) & _nodes(heard)
                and forms & {arc.form for arc in own.senses(other)}
            )
            said = self.target.join(ours.atoms[word.start : word.end])
            for other, count in others.most_common(1):
                if count > others[said] and text.count(said) == 1 and other[0].isupper() == said[0].isupper():
                    text = text.replace(said, other)
        return rough._replace(text=text)

    def _by_examples(
        self, heard: Reading, nearest: Sequence[Match], structures: Sequence[Structure]
    ) -> Iterator[tuple[float, Rough]]:
        def smaller(start: int, end: int, category: str, form: str) -> Smaller | None:
            kin = {NOUN, NAME} if category in (NOUN, NAME) else {category}
            for own in structures:
                fits = (own.start, own.end) == (start, end) and own.category in kin
                if fits and not self.transfer.gaps(own):
                    return Smaller(self.transfer.text(own, form), own.distance, _cited(own))
            return None

        for _, at in nearest:
            example, translation = self.pairs[at]
            found = adapt(heard, example, translation, self.channel, smaller)
            if found and example.features == heard.features:
                distance = found.cost / _WORD_PRICE / _length(heard.tokens) + _loss(found.lost, heard)
                gaps = tuple(self.source.join(heard.atoms[word.start : word.end]) for word in found.lost)
                text = self.repair(found.text) + f" {GAP}" * bool(gaps)
                yield (
                    self.matcher.prior_costs[at] / 50 + _INCOMPLETE * bool(gaps),
                    Rough(text, distance, (self._cite(at), *found.examples), gaps),
                )

    def _built(self, structure: Structure, heard: Reading) -> Rough:
        gaps = self.transfer.gaps(structure)
        words = [own for own in heard.tokens if structure.start <= own.start < structure.end]
        lost = [word for word in words if any(start <= word.start < end for start, end in gaps)]
        return Rough(
            self.repair(self.transfer.text(structure)),
            structure.distance / _length(words) + _loss(lost, heard),
            _cited(structure),
            tuple(self.source.join(heard.atoms[start:end]) for start, end in gaps),
        )

    def _in_parts(self, heard: Reading, structures: Sequence[Structure]) -> Rough | None:
        words = heard.tokens
        best = {(own.start, own.end): own for own in reversed(structures) if own.category == PART}
        built: dict[int, Rough] = {}

        def translate(start: int, end: int) -> tuple[str, float] | None:
            structure = best.get((words[start].start, words[end - 1].end))
            if not structure or (rough := self._built(structure, heard)).gaps:
                return None
            built[start] = rough
            return rough.text, rough.distance

        if not (parts := correct_parts(words, translate, _NEAR)):
            return None
        pieces, gaps = with_gaps(words, parts, lambda start, end: self.source.join(heard.atoms[start:end]))
        examples = tuple(example for part in parts for example in built[part.start].examples)
        # Pieces that could not be joined are no whole sentence, even if no word is missing between them.
        text = (" " if gaps else f" {GAP} ").join(pieces)
        lost = [word for at, word in enumerate(words) if not any(own.start <= at < own.end for own in parts)]
        return Rough(text, max(part.distance for part in parts) + _loss(lost, heard), examples, tuple(gaps))

    def _cite(self, at: int) -> str:
        texts = self.examples[at].texts
        return f"{texts[self.source.code]} = {texts[self.target.code]}"


def _most_typical(options: Sequence[tuple[float, Rough]], wordings: Sequence[tuple[float, str]] = ()) -> Rough:
    """Of translations that are about equally near, the one most like the others and like the nearest examples' own."""
    least = min(cost for cost, _ in options)
    texts = [*((cost, rough.text) for cost, rough in options), *wordings]
    chances = [(math.exp(min(0, least - cost) / _SPREAD), text) for cost, text in texts]
    rivals = [rough for cost, rough in options if cost <= least + _RIVAL]
    return max(rivals, key=lambda own: sum(chance * fuzz.ratio(own.text, text) for chance, text in chances))


def _nodes(reading: Reading) -> set[Node]:
    return {node for word in reading.tokens for node in word.nodes}


def _length(words: Sequence[Token]) -> int:
    return max(1, sum(word.kind != "filler" for word in words))


def _loss(lost: Sequence[Token], heard: Reading) -> float:
    return _LOSS * sum(word.price for word in lost) / heard.expression.weight


def _cited(structure: Structure) -> tuple[str, ...]:
    """The patterns that had a choice to make, each with the example that made it."""
    choices = (own.made_of for own in structure.walk() if not isinstance(own.made_of, Entry))
    cited = [(pattern, target, f" ({', '.join(example)})" * bool(example)) for pattern, target, example in choices]
    marked = (own for own in cited if len(own[0].elements) > 1)
    return tuple(dict.fromkeys(f"{pattern.text} = {target.text}{example}" for pattern, target, example in marked))
