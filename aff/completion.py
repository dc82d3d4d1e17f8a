"""Completions for a sentence that is being typed. Each is a whole sentence that translates."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

from aff.analogy.channel import Token
from aff.phrases import SAMPLED, Phrase
from aff.suggestions.lexicon import Lexicon
from aff.suggestions.verifier import Verifier
from aff.text.script import GLUE, SILENT, clean
from aff.text.sentences import Sentence

MOST = 6
_ENOUGH = 2  # with this many examples to offer, nothing new is made
_TRIED = 5  # new sentences that are parsed
_WORDS, _ENDINGS = 3, 2
_LONGEST = 200  # characters
_PARTIAL = 6  # letters at the end of unspaced text that may be the start of a word


class Completer:
    def __init__(self, lexicon: Lexicon, phrases: Sequence[Phrase]) -> None:
        self._lexicon, self._language, self._script = lexicon, lexicon.language, lexicon.script
        code = self._language.code
        self._phrases = [
            (lexicon.key(own.texts[code]), own) for own in phrases if own.topic != SAMPLED and own.texts.get(code)
        ]
        self._after: dict[object, Counter[str]] = defaultdict(Counter)  # how examples end, after a word or its sort
        self._follows: dict[str, Counter[object]] = defaultdict(Counter)  # the sorts that follow each word
        for _, phrase in self._phrases:
            sentence = self._language.sentences(phrase.texts[code])[0]
            text, said = lexicon.read(sentence)
            for at, word in enumerate(said.words):
                for kind in dict.fromkeys((word.key, _sort(word))):
                    self._after[kind][text[word.end :] + sentence.mark] += 1
                self._follows[said.words[at - 1].key if at else ""].update({word.key, _sort(word)})
        generated = (word for rule in self._language.grammar.rules if not rule.parse_only for word in rule.words)
        written = {
            self._script.bare(word.written.replace(SILENT, "")) for word in generated if GLUE not in word.written
        }
        self._words = sorted((lexicon.key(word), word) for word in written)

    def complete(self, typed: str, verifier: Verifier) -> list[str]:
        typed, code = clean(typed).lstrip(), self._language.code
        if not (key := self._lexicon.key(typed)) or len(typed) > _LONGEST:
            return []
        # An example has a wording in each language only if the grammars gave it one.
        usable = [
            (own, p.texts[code]) for own, p in self._phrases if all(p.texts.get(to.code) for to in verifier.targets)
        ]
        found = sorted((text for own, text in usable if own.startswith(key + " " * typed.endswith(" "))), key=len)
        if len(found) < _ENOUGH:
            made = (text for text in dict.fromkeys(self._made(typed)) if text not in found)
            found += islice(filter(verifier.accepts, islice(made, _TRIED)), 1)
        parts = [" " * self._script.spaced + part for part in key.split()]
        found += sorted((text for own, text in usable if all(part in f" {own}" for part in parts)), key=len)
        return list(dict.fromkeys(found))[:MOST]

    def _made(self, typed: str) -> Iterator[str]:
        """The last word finished from the grammar's own, and the sentence ended as examples end after such a word."""
        if typed.rstrip()[-1] in ".?":
            yield typed.strip()
            return
        texts = [
            *([typed.rstrip()] if not self._lexicon.read(Sentence(typed, ""))[1].words[-1:] else ()),
            *self._finished(typed),
        ]
        for text in texts:
            for last in self._lexicon.read(Sentence(text, ""))[1].words[-1:]:
                endings = self._after.get(last.key) or self._after.get(_sort(last)) or Counter("?.")
                for ending, _ in endings.most_common(_ENDINGS):
                    yield self._language.sentence_of(text + ending.rstrip(".?"), self._mark(text) or ending[-1])

    def _mark(self, text: str) -> str:
        """The final mark of the examples that open as the text does, if they agree."""
        opening = self._lexicon.key(text).split()[:1] if self._script.spaced else []
        code = self._language.code
        marks = {clean(own.texts[code])[-1] for key, own in self._phrases if opening == key.split()[:1]}
        return marks.pop() if len(marks) == 1 else ""

    def _finished(self, typed: str) -> list[str]:
        if typed.endswith(" "):
            return [typed.rstrip()]
        starts = (
            [typed.replace("'", " ").rfind(" ") + 1]
            if self._script.spaced
            else range(max(0, len(typed) - _PARTIAL), len(typed))
        )
        options = []
        for start in starts:
            before = self._lexicon.read(Sentence(typed[:start], ""))[1].words[-1:]
            likely, begun = (
                self._follows.get(before[0].key if before else "", Counter()),
                self._lexicon.key(typed[start:]),
            )
            at = bisect_left(self._words, (begun, ""))
            for key, word in (own for own in self._words[at : at + 25] if begun and own[0].startswith(begun)):
                sorts = map(_sort, self._lexicon.read(Sentence(word, ""))[1].words[:1])
                score = 3 * likely[key] + sum(likely[own] for own in sorts)
                options.append((start, key != begun, -score, len(key), typed[:start] + word))
        return [option[-1] for option in sorted(options)[:_WORDS]] or [typed]


def _sort(word: Token) -> object:
    return word.nodes[0][:-1] if word.nodes and word.kind == "strong" else word.key
