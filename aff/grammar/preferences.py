"""Generation preferences: scores for runs of words."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from aff.errors import Report, stop_at_error
from aff.grammar.forest import Derivation
from aff.grammar.model import Word
from aff.notation.source import Item
from aff.notation.terms import Term, is_compound, is_number

_Token = tuple[str, Term]  # a word, and its category or None for any
_Words = Sequence[tuple[Word, str]]


class Preferences:
    def __init__(self, items: Iterable[Item], report: Report = stop_at_error) -> None:
        self._runs: dict[str, list[tuple[list[_Token], float]]] = {}
        for item in items:
            if is_compound(item.term, "generation_preference", 2):
                run, score = item.term.args
                if type(run) is not tuple or not run or not is_number(score):
                    report(item.problem("E005", "a preference has a list of words and a score", "write [at, night], 2"))
                    continue
                tokens = [(str(t.args[0]), t.args[1]) if is_compound(t, "/", 2) else (str(t), None) for t in run]
                self._runs.setdefault(tokens[0][0], []).append((tokens, float(score)))

    def __bool__(self) -> bool:
        return bool(self._runs)

    def score(self, words: _Words) -> float:
        total = 0.0
        for at, (word, _) in enumerate(words):
            for run, score in self._runs.get(word.written, ()):
                if len(run) <= len(words) - at and all(
                    text == found.written and wanted in (None, category)
                    for (text, wanted), (found, category) in zip(run, words[at:], strict=False)
                ):
                    total += score
        return total

    def reorder(self, sentences: Iterator[Derivation], batch: int) -> Iterator[Derivation]:
        """Whole sentences in batches, by a score that now sees their two ends as well."""
        start, end = (Word("*start*", ""), ""), (Word("*end*", ""), "")
        while found := list(islice(sentences, batch)):
            yield from sorted(found, key=lambda sentence: sentence.cost - self.score([start, *sentence.value, end]))
