"""A language's words as the matcher sees them, without a parse: each with its class and its senses."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from aff.analogy.channel import Expression, Token, WordClass
from aff.analogy.guards import Guards
from aff.analogy.thesaurus import Node
from aff.grammar.model import Word, is_word_symbol
from aff.language import Language
from aff.notation.terms import Number, is_number, subterms
from aff.suggestions.sorts import NUMBER, Sorts
from aff.text.script import GLUE
from aff.text.sentences import Sentence, located_pieces

_RUN = 5  # typed words in one entry
_STRONGEST: tuple[WordClass, ...] = ("strong", "light", "function")
_UNKNOWN_LETTER = 3.0  # beside 1 for a word, when unspaced text is divided
_Span = tuple[int, int, tuple[tuple[Word, ...], ...] | None]  # offsets, and the words there if they are known


class Lexicon:
    def __init__(self, language: Language, sorts: Sorts, guards: Path) -> None:
        self.language, self.sorts, self.script = language, sorts, language.script
        self.entries, self.guards = language.vocabulary.entries, Guards(guards, language.script)
        self._senses: dict[tuple[Word, ...], dict[Node, None]] = defaultdict(dict)
        self._grammatical: set[Word] = set()  # words that are sometimes there for the syntax alone
        self.forms: dict[Node, dict[Word, None]] = defaultdict(dict)  # the single words that have each sense
        unwritten = language.vocabulary.unwritten
        for rule in language.grammar.rules:
            if not (words := tuple(word for word in rule.words if word not in unwritten)):
                continue
            nodes = [sorts.number(rule.sem)] if is_number(rule.sem) else map(sorts.node, subterms(rule.sem))
            senses = dict.fromkeys(filter(None, nodes))
            self._senses[words] |= senses
            if len(words) == 1 and not senses and not is_word_symbol(rule.mother.symbol):
                self._grammatical.add(words[0])
            for node in senses if len(words) == 1 else ():
                self.forms[node][words[0]] = None
        self._prices: dict[Word | Number, float] = {}
        self._openings = {words[:at] for words in self._senses for at in range(1, len(words))}

    def read(self, sentence: Sentence) -> tuple[str, Expression]:
        """The text that the tokens' offsets refer to, and the tokens."""
        text = self._plain(sentence.text)
        spans = list(self._spaced(text) if self.script.spaced else self._unspaced(text))
        tokens, at = [], 0
        while at < len(spans):
            length, senses = self._phrase(spans, at)
            tokens.append(self._token(text, spans[at][0], spans[at + length - 1][1], spans[at][2], senses))
            at += length
        features = {"question": "yes"} if sentence.mark == "?" else {}
        return text, Expression(self.guards.mark(tokens, text), features)

    def price(self, word: Word | Number) -> float:
        """The cost of leaving out one word of the grammar."""
        if word not in self._prices:
            text = self.script.bare(word.written.strip(GLUE)) if isinstance(word, Word) else str(word)
            nodes = list(self._senses.get((word,), ())) if isinstance(word, Word) else []
            token = self._token(text, 0, len(text), ((word,),) if isinstance(word, Word) else None, nodes)
            cost = self.guards.mark([token], text)[0].price if text.strip(",") else 0
            if not isinstance(word, Word):
                return cost
            self._prices[word] = cost
        return self._prices[word]

    def key(self, text: str) -> str:
        script = self.script
        return (" " * script.spaced).join(script.fold(script.exact(piece.text)) for piece, _ in located_pieces(text))

    def words_of(self, key: str) -> tuple[tuple[Word, ...], ...] | None:
        """The run of words, each with its homographs, that a typed word is, with any clitics taken off."""
        if entries := self.entries.get(key):
            runs = [entry.words for entry in entries]
            return next((run for run in runs if len(run) > 1), (tuple(word for run in runs for word in run[0]),))
        for cut in range(len(key) - 1, 0, -1) if self.script.spaced else ():
            head, tail = key[:cut], key[cut:]
            opens = any(entry.joins_right for entry in self.entries.get(head, ()))
            closes = any(entry.joins_left for entry in self.entries.get(tail, ()))
            if (opens or closes) and (first := self.words_of(head)) and (last := self.words_of(tail)):
                return first + last
        return None

    def _plain(self, text: str) -> str:
        if self.script.spaced:
            return text.strip()
        return "".join(
            self.script.typed(piece.text, piece.text.lower() in self.entries) for piece, _ in located_pieces(text)
        )

    def _spaced(self, text: str) -> Iterator[_Span]:
        found = [(piece, start) for piece, start in located_pieces(text) if piece.kind != "pause"]
        keys, at = [self.key(piece.text) for piece, _ in found], 0
        while at < len(found):
            longest = min(_RUN, len(found) - at)
            length = next((n for n in range(longest, 1, -1) if " ".join(keys[at : at + n]) in self.entries), 1)
            last, start = found[at + length - 1]
            yield found[at][1], start + len(last.text), self.words_of(" ".join(keys[at : at + length]))
            at += length

    def _unspaced(self, text: str) -> Iterator[_Span]:
        """The division into fewest words, with runs of letters that are in none."""
        folded, vocabulary = self.script.fold(text), self.language.vocabulary
        others = {start: start + len(piece.text) for piece, start in located_pieces(text) if piece.kind != "word"}
        best: dict[int, tuple[float, list[tuple[int, int, bool]]]] = {0: (0, [])}
        for start in range(len(text)):
            steps = [(others[start], 1.0, True)] if start in others else [(start + 1, _UNKNOWN_LETTER, False)]
            for key in vocabulary.keys.at(folded, start):
                least = min(entry.cost for entry in self.entries[key])
                if not least or self.script.may_be_loose(key, text):
                    steps.append((start + len(key), 1.0 + 0.4 * bool(least), True))
            for end, cost, known in steps if start in best else ():
                total, path = best[start]
                if not known and path and not path[-1][2]:
                    option = (total + cost / 2, [*path[:-1], (path[-1][0], end, False)])
                else:
                    option = (total + cost, [*path, (start, end, known)])
                best[end] = min(option, best.get(end, option))
        for start, end, _ in best[len(text)][1]:
            if text[start:end] != ",":
                yield start, end, self.words_of(folded[start:end])

    def _phrase(self, spans: Sequence[_Span], at: int) -> tuple[int, list[Node]]:
        """How many typed words make the longest entry that starts here, like "blood pressure", and its senses."""
        own = spans[at][2] or ()
        found = 1, [node for choices in own for word in choices for node in self._senses.get((word,), ())]
        runs: list[tuple[Word, ...]] = [()]
        for length, (_, _, words) in enumerate(spans[at : at + _RUN], 1):
            for choices in words or [()]:
                runs = [(*run, word) for run in runs if not run or run in self._openings for word in choices]
            nodes = [node for run in runs if len(run) > 1 for node in self._senses.get(run, ())]
            # A whole sentence with a meaning of its own is still compared word by word.
            if nodes and all(self.sorts.word_class(node) == "strong" for node in nodes):
                found = length, nodes
        return found

    def _token(
        self, text: str, start: int, end: int, words: tuple[tuple[Word, ...], ...] | None, nodes: list[Node]
    ) -> Token:
        key = self.key(text[start:end])
        if (value := self.language.profile.numbers.read(key)) is not None or key[:1].isdigit():
            return Token(key, "strong", (self.sorts.number(key if value is None else value),), NUMBER, start, end)
        parts = [*key.split(), *(self.key(choices[0].written) for choices in words or ())]
        guard = self.guards.of(parts) if self.script.spaced else ""
        if tuple(key.split()) in self.language.vocabulary.fillers and not nodes:
            return Token(key, "filler", (), guard, start, end)
        if words is None:
            return Token(key, "unknown", (), guard, start, end)
        classes = {self.sorts.word_class(node) for node in nodes}
        kind: WordClass = next((name for name in _STRONGEST if name in classes), "function")
        grammatical = len(words) == 1 and " " not in key and not self._grammatical.isdisjoint(words[0])
        if kind == "strong" and grammatical:
            kind = "light"
        guards = {self.sorts.guard(node) for node in nodes}
        # "A" can be the number one and "right" a side, but each is more often something else.
        if not guard and len(guards) == 1 and not grammatical:
            guard = guards.pop()
        return Token(key, kind, tuple(dict.fromkeys(nodes)), guard, start, end)
