"""Constituent boundary parsing, bottom up and best only (Mima et al., 1997, section 2.2).

For each stretch, category and form only the structure nearest to its examples is kept.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import NamedTuple

from aff.analogy.channel import Token
from aff.analogy.parts import GAP
from aff.analogy.thesaurus import Node, Thesaurus
from aff.examples.dictionary import NOUN, Dictionary, Entry, Reading
from aff.examples.morphology import BASE, Morphology
from aff.examples.patterns import Head, Pattern, Reference, Target, Variable
from aff.limits import Budget

ANYTHING = "?"  # in an example, any word
_PATTERN, _WORD, _GAP = 0.15, 0.1, 2.0  # costs, so that fewer and longer pieces win among equals
_SKIP = 1.2  # for each unit of a word's price
_LATER = 0.01  # for each place down a list of senses or translations
_ALONE = 0.2  # the share of its distance that counts for a pattern that relates no two phrases
_UNSEEN = 0.45  # the distance of anything from `ANYTHING`


class Structure(NamedTuple):
    cost: float
    distance: float  # the sum over its patterns
    start: int
    end: int
    category: str
    form: str
    head: tuple[Node, ...]
    made_of: Entry | tuple[Pattern, Target, tuple[str, ...]]  # a word; or a pattern, a translation and its example
    parts: tuple["Structure", ...] = ()
    skipped: tuple[Token, ...] = ()  # words at its edges that no pattern takes

    def walk(self) -> Iterator["Structure"]:
        yield self
        for part in self.parts:
            yield from part.walk()


class Transfer:
    def __init__(
        self, patterns: Sequence[Pattern], dictionary: Dictionary, thesaurus: Thesaurus, target: Morphology
    ) -> None:
        self.patterns, self.thesaurus = patterns, thesaurus
        self.source, self.target = dictionary.morphology, target
        self.senses: dict[str, tuple[Node, ...]] = {}
        for pattern in patterns:
            for word in {word for own in pattern.targets for example in own.examples for word in example} - {ANYTHING}:
                node = tuple(word.strip("<>").split("/"))
                self.senses[word] = ((*node, ""),) if word[0] == "<" and node in thesaurus else dictionary.nodes(word)
                if not self.senses[word]:
                    raise pattern.item.error(
                        "E005", f"'{word}' is not in the thesaurus", "add it to the domain's words"
                    )

    def parse(self, reading: Reading, budget: Budget) -> list[Structure]:
        """The best structure for every stretch of the sentence that has one, cheapest first."""
        return sorted(_Chart(self, reading, budget).structures(), key=lambda structure: structure.cost)

    def choose(self, pattern: Pattern, parts: Sequence[Structure]) -> tuple[float, Target, tuple[str, ...]]:
        """The translation that has the nearest example, with the distance and that example."""
        best = None
        for place, target in enumerate(pattern.targets):
            for example in target.examples or [()]:
                distance = sum(map(self._distance, example, parts)) / (len(example) or 1) + _LATER * place
                if best is None or distance < best[0]:
                    best = distance, target, example
        assert best
        return best

    def _distance(self, word: str, part: Structure) -> float:
        if word == ANYTHING:
            return _UNSEEN
        senses = self.senses[word]
        if word[0] == "<" and any(node[: len(senses[0]) - 1] == senses[0][:-1] for node in part.head):
            return 0.2  # a class stands for examples that are near to each of its words
        return self.thesaurus.distance(senses, part.head)

    def text(self, structure: Structure, form: str = BASE) -> str:
        """The translation before repair, with its head in the given form."""
        return self._text(structure, form) + f" {GAP}" * any(word.is_content for word in structure.skipped)

    def _text(self, structure: Structure, form: str) -> str:
        if isinstance(entry := structure.made_of, Entry):
            words = entry.words.get(self.target.code)
            return self.target.inflect(words[0], entry.node[0], form) if words else GAP
        pattern, target, _ = entry
        head = None if any(isinstance(piece, Head) for piece in target.pieces) else pattern.head
        texts = []
        for piece in target.pieces:
            if isinstance(piece, Reference):
                inherited = form if piece.variable == head else BASE
                texts.append(self.text(structure.parts[piece.variable], piece.form or inherited))
            else:
                texts.append(
                    self.target.inflect(piece.word, piece.category, form) if isinstance(piece, Head) else piece
                )
        return " ".join(texts)

    def gaps(self, structure: Structure) -> list[tuple[int, int]]:
        """The stretches that its translation leaves out."""
        gaps = []
        for own in structure.walk():
            gaps += [(word.start, word.end) for word in own.skipped if word.is_content]
            if isinstance(own.made_of, Entry) and self._text(own, BASE) == GAP:
                gaps.append((own.start, own.end))
        return sorted(gaps)


class _Chart:
    """It is filled from right to left, so that whatever can follow a structure is known when it is finished."""

    def __init__(self, transfer: Transfer, reading: Reading, budget: Budget) -> None:
        self.transfer, self.reading, self.budget = transfer, reading, budget
        keys = reading.keys
        self.finished: list[dict[str, list[Structure]]] = [defaultdict(list) for _ in range(len(keys) + 1)]
        self.opening: dict[str | tuple[str], list[Pattern]] = defaultdict(list)  # by category, or by first atom
        self.skippable = {
            word.start: word for word in reading.tokens
            if not word.guard and (word.is_content or keys[word.start : word.end] in transfer.source.droppable)
        }  # fmt: skip
        present = set(keys)
        for pattern in transfer.patterns:
            if all(isinstance(own, Variable) or present.issuperset(own) for own in pattern.elements):
                first = pattern.elements[0]
                self.opening[first.category if isinstance(first, Variable) else (first[0],)].append(pattern)

    def structures(self) -> Iterator[Structure]:
        order = count()
        for start in reversed(range(len(self.reading.keys))):
            agenda: list[tuple[int, float, int, Structure]] = []
            done = set()
            new = list(self._words(start))
            for pattern in self.opening.get((self.reading.keys[start],), ()):
                new += self._complete(pattern, 0, start, start, ())
            if word := self.skippable.get(start):
                new += [_skipping(own, word) for owns in self.finished[word.end].values() for own in owns]
            while True:
                for own in new:
                    heappush(agenda, (own.end, own.cost, next(order), own))
                if not agenda:
                    break
                best, new = heappop(agenda)[-1], []
                if (key := (best.end, best.category, best.form)) in done:
                    continue
                done.add(key)
                self.finished[start][best.category].append(best)
                yield best
                if word := self.skippable.get(best.end):
                    new.append(_skipping(best, word))
                for pattern in self.opening.get(best.category, ()):
                    if _fits(pattern.elements[0], best):
                        new += self._complete(pattern, 1, start, best.end, (best,))

    def _words(self, start: int) -> Iterator[Structure]:
        reading, code = self.reading, self.transfer.target.code
        arcs = [arc for arc in reading.arcs if arc.start == start]
        # What cannot be translated may stand as a gap, unless it is a negation, a condition or a number.
        losable = {own.end for own in reading.tokens if own.start == start and not own.guard and own.kind != "function"}
        for place, (_, end, entry, form) in enumerate(arcs):
            if entry and (code in entry.words or end in losable):
                cost = _WORD + entry.cost + _LATER * place + _GAP * (code not in entry.words)
                head = tuple(own.entry.node for own in arcs if own.entry and own.end == end and own.form == form)
                yield Structure(cost, entry.cost, start, end, entry.node[0], form, head, entry)
        for token in reading.tokens:
            if token.start == start and token.kind == "unknown" and token.end in losable:
                yield Structure(_WORD + _GAP + 1, 0, start, token.end, NOUN, BASE, (), Entry((NOUN,), {}))
                for category, forms in self.transfer.source.inflected.items():
                    for form in forms if category != NOUN else ():
                        yield Structure(
                            _WORD + _GAP + 2, 0, start, token.end, category, form, (), Entry((category,), {})
                        )

    def _complete(
        self, pattern: Pattern, at: int, start: int, end: int, parts: tuple[Structure, ...]
    ) -> Iterator[Structure]:
        self.budget.spend(2)
        if at == len(pattern.elements):
            distance, target, example = self.transfer.choose(pattern, parts)
            cost = _PATTERN + distance + pattern.item.penalty + sum(part.cost for part in parts)
            distance *= _ALONE if len(parts) == 1 else 1
            distance += pattern.item.penalty + sum(part.distance for part in parts)
            head = None if pattern.head is None else parts[pattern.head]
            form, nodes = (head.form, head.head) if head else (BASE, parts[-1].head if parts else ())
            yield Structure(
                cost, distance, start, end, pattern.category, form, nodes, (pattern, target, example), parts
            )
        elif isinstance(element := pattern.elements[at], Variable):
            for part in self.finished[end].get(element.category, ()):
                if _fits(element, part):
                    yield from self._complete(pattern, at + 1, start, part.end, (*parts, part))
        elif self.reading.keys[end : end + len(element)] == element:
            yield from self._complete(pattern, at + 1, start, end + len(element), parts)


def _skipping(structure: Structure, word: Token) -> Structure:
    return structure._replace(
        cost=structure.cost + _SKIP * word.price,
        distance=structure.distance + _SKIP * word.price / 4,
        start=min(structure.start, word.start),
        end=max(structure.end, word.end),
        skipped=(*structure.skipped, word),
    )


def _fits(variable: object, structure: Structure) -> bool:
    return isinstance(variable, Variable) and variable.form in (None, structure.form)
