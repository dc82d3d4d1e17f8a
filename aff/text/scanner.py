"""Turns a typed sentence into a lattice. Where it could be read in several ways, the parser will choose."""

from collections.abc import Iterator
from itertools import pairwise

import regex

from aff import limits
from aff.grammar.model import Word
from aff.limits import LimitError
from aff.notation.terms import Number
from aff.text.hesitation import find_skips
from aff.text.lattice import Lattice, Node
from aff.text.numbers import NumberFormat
from aff.text.script import Script
from aff.text.sentences import Piece, Sentence, pieces
from aff.text.vocabulary import LOOSE, Entry, Vocabulary

# What a final mark may be read as. One that was typed stands; a grammar may let a question end in a full stop.
_ENDINGS = {"?": {"?": 0.0}, ".": {".": 0.0}, "": {".": 0.0, "?": LOOSE}}
_Arc = tuple[Node, Node, Word | Number, float]


def scan(
    sentence: Sentence, vocabulary: Vocabulary, script: Script, numbers: NumberFormat, ending: bool = True
) -> Lattice:
    """With `ending`, the lattice closes with the sentence's final mark, which is supplied if it is missing."""
    return _Scan(sentence, vocabulary, script, numbers).lattice(_ENDINGS[sentence.mark] if ending else {})


class _Scan:
    """Nodes are (offset, 0), or inside a word (offset, 1) where the part before did not ask to be joined."""

    def __init__(self, sentence: Sentence, vocabulary: Vocabulary, script: Script, numbers: NumberFormat) -> None:
        self.vocabulary, self.script = vocabulary, script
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
            text = regex.sub(r"(?<=n)'(?=[aiueoy])", "n-", text, flags=regex.IGNORECASE)
        found: list[Piece] = []
        for piece in pieces(text):
            last = found[-1] if found else Piece("pause", "")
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
        size = len(self.exact)
        arcs: list[_Arc] = []
        spans: list[tuple[Node, Node]] = []
        pending: set[Node] = {(start, 0) for start in (self.pieces if self.gap else range(size))}
        for node in ((offset, joined) for offset in range(size) for joined in (0, 1)):
            for end, run, cost in self._matches(node) if node in pending else ():
                pending.add(end)
                spans.append((node, end))
                # What is passed over goes with the word before it, or at the start with the word after it.
                opening = self.skips[0].get(node[0])
                for start, before in [(node, 0.0), *([] if opening is None else [((0, 0), opening)])]:
                    for last, after in [(end, 0.0), *(((at, 0), c) for at, c in self.skips.get(end[0], {}).items())]:
                        nodes = [start, *((*node, len(arcs), step) for step in range(1, len(run))), last]
                        for step, choices in enumerate(run):
                            price = 0 if step else before + cost + after
                            arcs += [(nodes[step], nodes[step + 1], token, price) for token in choices]
        endings = [
            ((size, 0), (size + 1, 0), word, cost)
            for mark, cost in marks.items()
            for entry in self.vocabulary.entries.get(mark, ())
            for word in entry.words[0]
        ]
        lattice = Lattice.of(arcs + endings, (0, 0), (size + bool(endings), 0))
        if not lattice.arcs[0]:
            lattice.unknown = self._unknown(spans)
        return lattice

    def _matches(self, node: Node) -> Iterator[tuple[Node, tuple[tuple[Word | Number, ...], ...], float]]:
        start, unjoined = node
        if start in self.inside_numbers:
            return
        if (value := self.values.get(start)) is not None:
            yield (self.next_piece[start], 0), ((value,),), 0
        for end in range(start + 1, len(self.folded) + 1):
            key = self.folded[start:end]
            if not self.vocabulary.continues(key):
                return
            if key not in self.vocabulary.entries or end in self.inside_numbers:
                continue
            whole = not self.gap or self.folded[end] == " "
            for entry, cost in self._spelt(start, end):
                if self.gap and not self._may_start(entry, start, unjoined):
                    continue
                yield (end + self.gap, 0) if whole else (end, int(not entry.joins_right)), entry.words, cost

    def _may_start(self, entry: Entry, start: int, unjoined: int) -> bool:
        """A suffix starts inside a typed word or after digits; any other word, at its start or after a prefix."""
        if start not in self.pieces:
            return entry.joins_left or not unjoined
        return not entry.joins_left or any(self.next_piece[number] == start for number in self.values)

    def _spelt(self, start: int, end: int) -> Iterator[tuple[Entry, float]]:
        """An exact spelling beats a folded one, and a mark that was typed is not undone if it makes a word."""
        typed, key = self.exact[start:end], self.folded[start:end]
        entries = self.vocabulary.entries[key]
        strict = self.gap and typed != key and any(entry.exact == typed for entry in entries)
        offset = max(at for at in self.pieces if at <= start)
        for entry in entries:
            if entry.cost and not self.script.may_be_loose(typed, self.exact):
                continue
            if entry.exact == typed or not strict:
                wrong_marks = self.script.contradicts(self.pieces[offset].text, start - offset, entry.words[0][0])
                yield entry, max(entry.cost, LOOSE * (entry.exact != typed)) + 2 * LOOSE * wrong_marks

    def _unknown(self, spans: list[tuple[Node, Node]]) -> tuple[str, ...]:
        """What is left over by the reading that leaves over least."""
        size = len(self.exact)
        skips = self.next_piece if self.gap else {at: at + 1 for at in range(size)}
        steps = [(start, end, 0) for start, end in spans]
        steps += [((start, 0), (end, 0), 0) for start, ends in self.skips.items() for end in ends]
        steps += [
            ((a, 0), (b, 0), int(a not in self.pieces or self.pieces[a].kind != "pause")) for a, b in skips.items()
        ]
        best: dict[Node, tuple[float, tuple[int, ...]]] = {(0, 0): (0, ())}
        for start, end, skipped in sorted(steps):
            if start in best:
                cost, left = best[start]
                # In unspaced text, one unknown run is likelier than two with a stray syllable between them.
                opens = skipped and not self.gap and (not left or left[-1] != start[0] - 1)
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
