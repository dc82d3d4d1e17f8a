"""Suggestions: the nearest sentences that do translate."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, partial
from heapq import merge
from itertools import combinations
from typing import NamedTuple

from aff.analogy.channel import Channel, Expression, Token
from aff.analogy.matcher import Matcher
from aff.dialogue.conventions import Conventions
from aff.dialogue.resolution import first_meaning
from aff.engine import Engine
from aff.grammar.model import Settings
from aff.interlingua import Meaning
from aff.language import Language
from aff.limits import Budget, LimitError
from aff.phrases import Phrase
from aff.result import Change
from aff.stages import RefusedError, readings_in
from aff.suggestions import filling
from aff.suggestions.changes import difference, phrases
from aff.suggestions.edits import edited, without_unknown
from aff.suggestions.lexicon import Lexicon
from aff.suggestions.omissions import with_omissions
from aff.suggestions.rewording import Rewording
from aff.suggestions.sorts import Sorts
from aff.suggestions.spelling import Spellings
from aff.suggestions.verifier import Check, Verifier
from aff.text.sentences import Sentence
from aff.text.vocabulary import LOOSE
from aff.transfer.bags import Bag, leaves

MOST = 5
_ENOUGH = 3  # past this, only what is nearly as good as the best is worth verifying
_NEARLY = 0.5
_BEHIND = 5.0  # a cost so far above the best is not worth verifying
_EDITS, _PARSES, _FILLED, _EXAMPLES = 6, 14, 24, 4  # tried for one sentence
_SENTENCES = 3  # that may be refused in one line
_MOST_UNKNOWN = 5
_PARSE_SCALE = 3.0  # of the matcher's costs, beside the grammar's penalties
_PARSE_STEPS = 150_000
_SMALL = 3.0  # a change that is near, whatever the sentence
_KEPT, _KEPT_BY_FRAGMENT = 0.33, 0.6  # otherwise, the least share of the content that is kept
_REWORDED = 0.5
_CLAUSE, _ASIDE = 3, 0.5  # words that a clause has; and the share of their price for words that are outside it

_Seen = set[tuple[Bag, ...]]


class _Candidate(NamedTuple):
    """An edited sentence or an example as it stands, or the way to a meaning that has yet to be put in words."""

    cost: float
    content: str | Callable[[], Sequence[Meaning]]
    stands_alone: bool = False


class _Offer(NamedTuple):
    cost: float
    text: str
    change: Change


class Suggester:
    def __init__(self, engine: Engine, language: Language, sorts: Sorts, examples: Sequence[Phrase]) -> None:
        self.engine, self.language, self.channel = engine, language, Channel(sorts.thesaurus)
        self.lexicon = Lexicon(language, sorts, engine.pack.language_file(language.code, "guards.toml"))
        self.spellings = Spellings(self.lexicon)
        near = engine.pack.language_file(language.code, f"{engine.pack.domain}/near.tsv")
        self.rewording = Rewording(near, language.script)
        self._conventions = Conventions(engine.interlingua.rules.forward.facts)
        self._examples = [example for example in examples if example.texts.get(language.code)]

    @cached_property
    def _matcher(self) -> Matcher:
        texts = [self.language.sentences(example.texts[self.language.code])[0] for example in self._examples]
        expressions = [self.lexicon.read(sentence)[1] for sentence in texts]
        return Matcher(self.channel, expressions, [example.prior for example in self._examples])

    def heard(self, sentence: Sentence) -> tuple[str, Expression]:
        """The sentence's words, with those that may be slips for a negation, number, side or medicine marked so."""
        text, said = self.lexicon.read(sentence)
        words = tuple(word._replace(guard=self.spellings.guard_of(word, text)) for word in said.words)
        return text, said._replace(words=words)

    def suggest(
        self, line: str, targets: Sequence[Language], settings: Settings, understand: Check
    ) -> list[tuple[str, Change]]:
        """Lines that translate exactly into every target, nearest first, with what each changes."""
        verifier = Verifier(self.engine, self.language, targets, settings, understand)
        sentences = self.language.sentences(line)
        texts = [self.language.sentence_of(*sentence) for sentence in sentences]
        refused = [at for at, text in enumerate(texts) if len(texts) == 1 or not verifier.accepts(text)]
        if not 0 < len(refused) <= _SENTENCES:
            return []
        offers = {at: self._offers(sentences[at], verifier) for at in refused}
        lines = []
        for rank in range(max(map(len, offers.values())) if all(offers.values()) else 0):
            chosen = {at: own[min(rank, len(own) - 1)] for at, own in offers.items()}
            whole = (" " * self.language.script.spaced).join(
                chosen[at].text if at in chosen else text for at, text in enumerate(texts)
            )
            if len(texts) == 1 or verifier.accepts(whole):
                lines.append((whole, Change.of_all([offer.change for offer in chosen.values()])))
        return lines

    def _offers(self, sentence: Sentence, verifier: Verifier) -> list[_Offer]:
        text, said = self.heard(sentence)
        if sum(word.kind == "unknown" for word in said.words) > _MOST_UNKNOWN:
            return []
        reworded, changes = self.rewording(text)
        plain, gist = self.heard(sentence._replace(text=reworded)) if changes else (text, said)
        sources = [self._edits(text, said, sentence)]
        further = [self._inside(plain, gist, sentence), self._from_examples(gist), self._clauses(plain, gist, sentence)]
        if changes and plain:
            further.append(iter([_Candidate(0, self.language.sentence_of(plain, sentence.mark))]))
            further += [self._edits(plain, gist, sentence)] * any(word.kind == "unknown" for word in gist.words)
        sources += [(found._replace(cost=found.cost + _REWORDED * changes) for found in own) for own in further]
        offers: list[_Offer] = []
        losses: list[set[Token]] = []
        seen: _Seen = set()
        for cost, content, stands_alone in merge(*sources, key=lambda candidate: candidate.cost):
            margin = _BEHIND if len(offers) < _ENOUGH else _NEARLY
            if len(offers) == MOST or (offers and cost > offers[0].cost + margin):
                break
            with suppress(RefusedError, LimitError):
                meanings = verifier.understand(content) if isinstance(content, str) else content()
                lost = _lost(gist, meanings, self.lexicon.sorts)
                bags = tuple(meaning.bag for meaning in meanings)
                # Leaving out more than an earlier suggestion did offers nothing new.
                if not bags or bags in seen or (cost > _SMALL and any(own < lost for own in losses)):
                    continue
                seen.add(bags)
                if cost > _SMALL and not self._keeps_enough(gist, set() if stands_alone else lost, bags):
                    continue
                new = content if isinstance(content, str) else verifier.words_for(meanings)
                new_text, offered = self.lexicon.read(_as_one(self.language.sentences(new)))
                invented = [word for word in difference(self.channel, offered, gist).added if word.kind == "strong"]
                # One word may be supplied, if most of what was said is kept.
                strays = len(invented) > (2 * len(lost) < len(_strong(gist)))
                turned = sentence.mark and offered.features != gist.features
                if any(new == own.text for own in offers) or turned or (cost > _SMALL and strays):
                    continue
                if (found := difference(self.channel, offered, said)).strands_number(said):
                    continue
                verifier.say(meanings, isinstance(content, str))
                losses += [] if found.alters else [lost]
                change = Change(phrases(found.removed, text), phrases(found.added, new_text), found.alters)
                offers.append(_Offer(cost, new, change))
        return sorted(offers, key=lambda offer: (bool(offer.change.alters), offer.cost))

    def _keeps_enough(self, said: Expression, lost: set[Token], bags: Sequence[Bag]) -> bool:
        """A clause may lose half of what was said. A fragment is all that is left of it, and may lose less."""
        content = _strong(said)
        kept = sum(word.price for word in content if word not in lost)
        least = _KEPT_BY_FRAGMENT if self._conventions and all(map(self._conventions.is_fragment, bags)) else _KEPT
        return kept >= least * sum(word.price for word in content)

    def _edits(self, text: str, said: Expression, sentence: Sentence) -> Iterator[_Candidate]:
        for cost, new in edited(text, said.words, self.lexicon, self.spellings)[:_EDITS]:
            yield _Candidate(cost, self.language.sentence_of(new, sentence.mark))

    def _clauses(self, text: str, said: Expression, sentence: Sentence) -> Iterator[_Candidate]:
        """What stands between pauses may be all that matters, however much else was said."""
        ends = [0, *(at for at, letter in enumerate(text) if letter == ","), len(text)]
        found = []
        for start, end in combinations(ends, 2):
            inside = [word for word in said.words if start <= word.start < end]
            if sum(word.kind != "filler" for word in inside) >= _CLAUSE and len(inside) < len(said.words):
                cost = (said.weight - Expression(tuple(inside)).weight) * _ASIDE + _NEARLY
                if not any(word.kind == "unknown" for word in inside):
                    found.append(
                        _Candidate(cost, self.language.sentence_of(text[start:end].strip(", "), sentence.mark), True)
                    )
        return iter(sorted(found, key=lambda own: own.cost)[:_EXAMPLES])

    def _inside(self, text: str, said: Expression, sentence: Sentence) -> Iterator[_Candidate]:
        """The sentences that can be had by leaving words out."""
        cost, known = without_unknown(text, said.words)
        yield _Candidate(cost + _NEARLY, tuple)  # the parse is put off until something cheaper is not enough
        with suppress(LimitError, RecursionError):
            lattice = self.language.lattice(Sentence(known, sentence.mark))
            lattice = with_omissions(
                lattice.within(LOOSE) if sentence.mark else lattice, self.lexicon.price, _PARSE_SCALE
            )
            found = readings_in(lattice, self.language, self.engine.interlingua, Budget(_PARSE_STEPS), _PARSES)
            for reading in found if lattice.arcs[0] else ():
                yield _Candidate(cost + _NEARLY + reading.cost / _PARSE_SCALE, partial(tuple, reading.meanings))

    def _from_examples(self, said: Expression) -> Iterator[_Candidate]:
        plans = []
        for match in self._matcher.nearest(said)[:_FILLED]:
            own = filling.plan(self.channel, self._matcher.examples[match.example], said, self.lexicon.sorts)
            plans.append((own.cost + self._matcher.prior_costs[match.example], match.example, own))
        for cost, at, own in sorted(plans, key=lambda plan: plan[:2])[:_EXAMPLES]:
            text = self._examples[at].texts[self.language.code]
            yield _Candidate(cost, partial(self._filled, text, own) if own.swaps or own.sides else text)

    def _filled(self, example: str, plan: filling.Filling) -> list[Meaning]:
        bag = filling.fill(self.engine.read(example, self.language)[0][0].meanings[0].bag, plan)
        return [meaning] if bag and (meaning := first_meaning([bag], self.engine.interlingua)) else []


def _as_one(sentences: Sequence[Sentence]) -> Sentence:
    return Sentence(",".join(own.text for own in sentences), sentences[-1].mark)


def _strong(said: Expression) -> list[Token]:
    return [word for word in said.words if word.kind in ("strong", "unknown")]


def _lost(said: Expression, meanings: Sequence[Meaning], sorts: Sorts) -> set[Token]:
    """The strong words of the input that have no part in the meanings."""
    values = [value for meaning in meanings for _, value in leaves(meaning.bag)]
    kept = {sorts.node(value) for value in values} | {sorts.number(value[-1]) for value in values}
    return {word for word in _strong(said) if kept.isdisjoint(word.nodes)}
