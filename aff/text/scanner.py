"""Turns a typed sentence into a lattice. Where it could be read in several ways, the parser will choose."""

import re
from itertools import pairwise
from typing import Any, Final

from aff import limits
from aff.limits import LimitError
from aff.notation.terms import Number
from aff.text.hesitation import find_skips
from aff.text.lattice import Lattice, Link, Node, Token, lattice_of
from aff.text.numbers import NumberFormat
from aff.text.prefixes import Prefixes
from aff.text.script import Script
from aff.text.sentences import Piece, Sentence, pieces
from aff.text.vocabulary import LOOSE, Entry, Vocabulary

_PAUSE: Final = Piece("pause", "")
_SYLLABIC_N: Final = re.compile(r"(?<=n)'(?=[aiueoy])", re.IGNORECASE)
# What a final mark may be read as. One that was typed stands; a grammar may let a question end in a full stop.
_ENDINGS = {"?": {"?": 0.0}, ".": {".": 0.0}, "": {".": 0.0, "?": LOOSE}}


class _Span:
    """A word, or a run of them, between two places. A place is twice an offset, plus the second part of its node."""

    __slots__ = ("cost", "end", "number", "start", "words")

    def __init__(self, number: int, start: int, end: int, words: tuple[tuple[Token, ...], ...], cost: float) -> None:
        self.number, self.start, self.end, self.words, self.cost = number, start, end, words, cost


def _node(place: int) -> Node:
    return place // 2, place % 2


def scan(
    sentence: Sentence, vocabulary: Vocabulary, script: Script, numbers: NumberFormat, ending: bool = True
) -> Lattice:
    """With `ending`, the lattice closes with the sentence's final mark, which is supplied if it is missing."""
    return _Scan(sentence, vocabulary, script, numbers).lattice(_ENDINGS[sentence.mark] if ending else {})


class _Scan:
    """Nodes are (offset, 0), or inside a word (offset, 1) where the part before did not ask to be joined."""

    def __init__(self, sentence: Sentence, vocabulary: Vocabulary, script: Script, numbers: NumberFormat) -> None:
        self.vocabulary, self.script = vocabulary, script
        self.keys: Prefixes = vocabulary.keys
        self.entries: Any = vocabulary.entries
        self.is_marked = script.has_optional_marks(sentence.text)
        self.gap = int(script.spaced)
        self.exact = ""
        self.pieces: dict[int, Piece] = {}  # by where they start in `exact`
        self.values: dict[int, Number | None] = {}
        for piece in self._tidy(sentence.text, numbers):
            text = script.typed(piece.text, piece.text.lower() in vocabulary.entries)
            if piece.kind == "number":
                self.values[len(self.exact)] = numbers.read(piece.text)
            if text:
                self.pieces[len(self.exact)] = piece
                self.exact += text + " " * self.gap
        self.folded = script.fold(self.exact)
        starts = [*self.pieces, len(self.exact)]
        self.next_piece = dict(pairwise(starts))
        skips = find_skips([self.folded[start : end - self.gap] for start, end in pairwise(starts)], vocabulary)
        self.skips = {starts[at]: {starts[end]: cost for end, cost in own.items()} for at, own in enumerate(skips)}
        self.inside_numbers = {
            at for start in self.values for at in range(start + 1, self.next_piece[start] - self.gap)
        }

    def _tidy(self, text: str, numbers: NumberFormat) -> list[Piece]:
        if not self.script.spaced:
            text = _SYLLABIC_N.sub("n-", text)
        found: list[Piece] = []
        for piece in pieces(text):
            last = found[-1] if found else _PAUSE
            if piece.kind == "number" == last.kind and f"{last.text} {piece.text}" in text:
                joined = f"{last.text} {piece.text}"
                if numbers.read(joined) is not None:
                    found[-1] = Piece("number", joined)
                    continue
            if piece.kind != "pause" or last.kind != "pause":
                found.append(piece)
        if found and found[-1].kind == "pause":
            found.pop()
        if self.script.spaced and sum(piece.kind != "pause" for piece in found) > limits.SENTENCE_WORDS:
            raise LimitError(limits.LONG_SENTENCE)
        if not self.script.spaced and len("".join(piece.text for piece in found)) > limits.SENTENCE_CHARACTERS:
            raise LimitError(limits.LONG_UNSPACED_SENTENCE)
        return found

    def lattice(self, marks: dict[str, float]) -> Lattice:
        size, spans = len(self.exact), self._spans()
        arcs: list[Link] = []
        leading = {2 * size}  # most pieces of words lead nowhere
        for span in reversed(spans):
            if span.end in leading or any(2 * at in leading for at in self.skips.get(span.end // 2, {})):
                leading.add(span.start)
                self._link(span, arcs)
        arcs.reverse()
        endings = [
            Link((size, 0), (size + 1, 0), word, cost)
            for mark, cost in marks.items()
            for entry in self.vocabulary.entries.get(mark, [])
            for word in entry.words[0]
        ]
        lattice = lattice_of(arcs + endings, (0, 0), (size + bool(endings), 0))
        if not lattice.arcs[0]:
            lattice.unknown = self._unknown(spans)
        return lattice

    def _link(self, span: _Span, arcs: list[Link]) -> None:
        """Adds its arcs, last first. What is passed over goes with the word before it, or at the start the next."""
        node, run = _node(span.start), span.words
        starts, ends = [(node, 0.0)], [(_node(span.end), 0.0)]
        if (opening := self.skips[0].get(span.start // 2)) is not None:
            starts.append(((0, 0), opening))
        for at, cost in self.skips.get(span.end // 2, {}).items():
            ends.append(((at, 0), cost))
        own: list[Link] = []
        for start, before in starts:
            for last, after in ends:
                nodes = [start, *[(*node, span.number, len(own), step) for step in range(1, len(run))], last]
                for step, choices in enumerate(run):
                    price = 0.0 if step else before + span.cost + after
                    own += [Link(nodes[step], nodes[step + 1], token, price) for token in choices]
        arcs += own[::-1]

    def _spans(self) -> list[_Span]:
        size = len(self.exact)
        spans: list[_Span] = []
        pending = [False] * (2 * size + 4)
        for start in self.pieces if self.gap else range(size):
            pending[2 * start] = True
        for place in range(2 * size):
            if pending[place] and place // 2 not in self.inside_numbers:
                before = len(spans)
                self._match(place, spans)
                for at in range(before, len(spans)):
                    pending[spans[at].end] = True
        return spans

    def _match(self, place: int, spans: list[_Span]) -> None:
        start = place // 2
        if (value := self.values.get(start)) is not None:
            spans.append(_Span(len(spans), place, 2 * self.next_piece[start], ((value,),), 0.0))
        for key in self.keys.at(self.folded, start):
            end = start + len(key)
            if end in self.inside_numbers:
                continue
            whole = not self.gap or self.folded[end] == " "
            entries: list[Entry] = self.entries.get(key)
            typed = self.exact[start:end]
            # An exact spelling beats a folded one, and a mark that was typed is not undone if it makes a word.
            strict = self.gap and typed != key and any(entry.exact == typed for entry in entries)
            for entry in entries:
                if (self.gap and not self._may_start(entry, start, place % 2)) or (strict and entry.exact != typed):
                    continue
                if not entry.cost or self.script.may_be_loose(typed, self.exact):
                    last = 2 * (end + self.gap) if whole else 2 * end + (not entry.joins_right)
                    spans.append(_Span(len(spans), place, last, entry.words, self._cost(entry, typed, start)))

    def _may_start(self, entry: Entry, start: int, unjoined: int) -> bool:
        """A suffix starts inside a typed word or after digits; any other word, at its start or after a prefix."""
        if start not in self.pieces:
            return entry.joins_left or not unjoined
        return not entry.joins_left or any(self.next_piece[number] == start for number in self.values)

    def _cost(self, entry: Entry, typed: str, start: int) -> float:
        cost = entry.cost if entry.exact == typed else max(entry.cost, LOOSE)
        if self.is_marked:
            offset = max([at for at in self.pieces if at <= start])
            cost += 2 * LOOSE * self.script.contradicts(self.pieces[offset].text, start - offset, entry.words[0][0])
        return cost

    def _unknown(self, spans: list[_Span]) -> tuple[str, ...]:
        """What is left over by the reading that leaves over least."""
        size = len(self.exact)
        skips = self.next_piece if self.gap else {at: at + 1 for at in range(size)}
        steps = [(_node(span.start), _node(span.end), 0) for span in spans]
        steps += [((start, 0), (end, 0), 0) for start, ends in self.skips.items() for end in ends]
        steps += [
            ((a, 0), (b, 0), int(a not in self.pieces or self.pieces[a].kind != "pause")) for a, b in skips.items()
        ]
        best: dict[Node, tuple[float, tuple[int, ...]]] = {(0, 0): (0.0, ())}
        for start, end, skipped in sorted(steps):
            if start in best:
                cost, left = best[start]
                # In unspaced text, one unknown run is likelier than two with a stray syllable between them.
                opens = bool(skipped) and not self.gap and (not left or left[-1] != start[0] - 1)
                option = (cost + skipped + 1.5 * opens, (*left, start[0]) if skipped else left)
                best[end] = min(option, best.get(end, option))
        left = best[size, 0][1]
        if self.gap:
            return tuple(dict.fromkeys(self.pieces[at].text for at in left))
        words: dict[int, str] = {}
        for at in left:
            offset = max(start for start in self.pieces if start <= at)
            typed = self.pieces[offset].text
            if typed.isascii() or not self.script.letters.search(typed):
                words[offset] = typed
            else:
                first = next(start for start in range(at, -2, -1) if start - 1 not in left)
                words[first] = self.exact[first : at + 1]
        return tuple(dict.fromkeys(words.values()))
