"""The known words that a typed word may be a slip for."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from aff.analogy.channel import Token
from aff.suggestions.lexicon import Lexicon
from aff.text.script import GLUE, SILENT
from aff.text.sentences import Sentence

_NEAREST = 8
_TWO_SLIPS = 7  # letters that a word needs before two slips are looked for in it
_AROUND = 5  # letters on each side of the fault that may be part of the same word, in unspaced text
_CLITICS = 3  # letters


class Respelling(NamedTuple):
    start: int
    end: int
    text: str
    slips: float


class Spellings:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._entries, self._script = lexicon, lexicon.entries, lexicon.script
        self._by_length: dict[int, list[str]] = defaultdict(list)
        for key in self._entries:
            self._by_length[len(key)].append(key)

    def of(self, word: Token, text: str) -> list[Respelling]:
        """The nearest first. A slip in the first letter is rarer than others, and a longer match is surer."""
        found: dict[str, Respelling] = {}
        for own in self._spaced(word, text) if self._script.spaced else self._unspaced(word, text):
            whole = text[: own.start] + own.text + text[own.end :]
            found[whole] = min(own, found.get(whole, own), key=lambda option: option.slips)
        found.pop(text, None)
        return sorted(found.values(), key=lambda own: own.slips)[:_NEAREST]

    def guard_of(self, word: Token, text: str) -> str:
        """What an unknown word would bear on if it is a slip, so that leaving it out is not taken for harmless."""
        guards = self._lexicon.guards
        if word.guard or word.kind != "unknown":
            return word.guard
        nearest = process.extractOne(word.key, guards.words, scorer=OSA.distance, score_cutoff=1)
        if nearest and self._script.spaced:
            return guards.of([nearest[0]])
        for own in self.of(word, text):
            tokens = self._lexicon.read(Sentence(own.text, ""))[1].words
            if guard := next((token.guard for token in tokens if token.guard), ""):
                return guard
        return ""

    def _near(self, key: str, most: int) -> Iterator[tuple[str, float]]:
        for length in range(max(1, len(key) - most), len(key) + most + 1):
            keys = self._by_length.get(length, ())
            for other, slips, _ in process.extract(key, keys, scorer=OSA.distance, score_cutoff=most, limit=40):
                if slips:
                    yield other, slips + 0.2 * (other[0] != key[0]) - 0.2 * (sorted(other) == sorted(key))

    def _written(self, key: str) -> Iterator[str]:
        for entry in self._entries[key]:
            words = entry.words[0][0].written.replace(GLUE, "").replace(SILENT, "")
            if len(entry.words) > 1 or self._lexicon.key(words) != key:
                yield entry.exact.replace(" ", "'" if len(entry.words) > 1 else " ")
            else:
                yield self._script.bare(words)

    def _spaced(self, word: Token, text: str) -> Iterator[Respelling]:
        key, entries = word.key, self._entries
        heads = [key[:n] for n in range(_CLITICS + 1) if not n or self._is_clitic(key[:n], right=True)]
        tails = [key[len(key) - n :] for n in range(_CLITICS + 1) if not n or self._is_clitic(key[-n:], right=False)]
        for head, tail in ((head, tail) for head in heads for tail in tails if len(head + tail) < len(key)):
            stem = key[len(head) : len(key) - len(tail)]
            for other, slips in self._near(stem, 1 + (len(stem) >= _TWO_SLIPS)):
                for written in self._written(other):
                    yield Respelling(word.start, word.end, head + written + tail, slips + 0.05 * len(head + tail))
        if word.kind != "unknown":
            return
        if len(heads) + len(tails) > 2 or self._script.direction == "rtl":
            yield from self._within_clitics(word)
        typed = text[word.start : word.end]
        for cut in range(1, len(typed)):  # a space left out
            halves = [self._lexicon.key(half) for half in (typed[:cut], typed[cut:])]
            if all(half in entries and (half,) not in self._lexicon.language.vocabulary.fillers for half in halves):
                yield Respelling(word.start, word.end, f"{typed[:cut]} {typed[cut:]}", 1.1)
        before, after = text[: word.start].split()[-1:], text[word.end :].split()[:1]  # or put in
        if before and self._lexicon.key(before[0] + typed) in entries:
            yield Respelling(text.rindex(before[0], 0, word.start), word.end, before[0] + typed, 0.7)
        if after and self._lexicon.key(typed + after[0]) in entries:
            yield Respelling(word.start, text.index(after[0], word.end), typed, 0.7)

    def _within_clitics(self, word: Token) -> Iterator[Respelling]:
        """A letter too many, or two the wrong way round, where the lexicon has the word only in pieces."""
        key = word.key
        for at in range(len(key)):
            for other in (key[:at] + key[at + 1 :], key[:at] + key[at : at + 2][::-1] + key[at + 2 :]):
                if other and self._lexicon.words_of(other):
                    yield Respelling(word.start, word.end, other, 1 - 0.2 * (len(other) == len(key)))

    def _is_clitic(self, key: str, right: bool) -> bool:
        cuts = [(key,), *((key[:cut], key[cut:]) for cut in range(1, len(key)))]
        return any(
            all(any(e.joins_right if right else e.joins_left for e in self._entries.get(p, ())) for p in parts)
            for parts in cuts
        )

    def _unspaced(self, word: Token, text: str) -> Iterator[Respelling]:
        folded = self._script.fold(text)
        for start in range(max(0, word.start - _AROUND), word.start + 1):
            for end in range(max(word.end, start + 2), min(len(text), word.end + _AROUND) + 1):
                for other, slips in self._near(folded[start:end], 1):
                    for written in self._written(other) if len(other) > 1 else ():
                        yield Respelling(start, end, written, slips + 1.5 / len(other) - 0.5)
        for at in range(max(0, word.start - 1), min(word.end, len(text) - 1)):
            yield Respelling(at, at + 2, text[at : at + 2][::-1], 0.8)
