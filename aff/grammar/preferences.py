"""Generation preferences: scores for runs of words."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Final

from aff.errors import Report, stop_at_error
from aff.grammar.forest import Derivation, Values
from aff.grammar.model import Rule, Word
from aff.notation.source import Item
from aff.notation.terms import Term, is_compound, is_number

_Token = tuple[str, Term]  # a word, and its category or None for any
Preferences = dict[str, list[tuple[list[_Token], float]]]  # runs and their scores, by first word
_START: Final = (Word("*start*", ""), "")
_END: Final = (Word("*end*", ""), "")


def read_preferences(items: Iterable[Item], report: Report = stop_at_error) -> Preferences:
    preferences: Preferences = {}
    for item in items:
        if is_compound(item.term, "generation_preference", 2):
            run, score = item.term.args
            if type(run) is not tuple or not run or not is_number(score):
                report(item.problem("E005", "a preference has a list of words and a score", "write [at, night], 2"))
                continue
            tokens = [(str(t.args[0]), t.args[1]) if is_compound(t, "/", 2) else (str(t), None) for t in run]
            preferences.setdefault(tokens[0][0], []).append((tokens, float(score)))
    return preferences


class Wordings(Values):
    """Derivations that carry their words, as a tuple of (word, category)."""

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(bool(preferences))
        self.preferences = preferences

    def of(self, rule: Rule, daughters: list[Derivation]) -> Term:
        if not daughters:
            return tuple([(word, rule.mother.symbol) for word in rule.words])
        words: tuple[Term, ...] = daughters[0].value
        for at in range(1, len(daughters)):
            words += daughters[at].value
        return words

    def bonus(self, value: Term) -> float:
        words: tuple[tuple[Word, str], ...] = value
        total = 0.0
        for at in range(len(words)):
            runs = self.preferences.get(words[at][0].written)
            if runs is not None:
                for run, score in runs:
                    total += score if _starts_at(run, words, at) else 0.0
        return total

    def reorder(self, sentences: Iterator[Derivation], batch: int) -> Iterator[Derivation]:
        """Whole sentences in batches, by a score that now sees their two ends as well."""
        while found := list(islice(sentences, batch)):
            yield from sorted(found, key=self._rank_whole) if len(found) > 1 else found

    def _rank_whole(self, sentence: Derivation) -> float:
        return sentence.cost - self.bonus((_START, *sentence.value, _END))


def _starts_at(run: list[_Token], words: tuple[tuple[Word, str], ...], start: int) -> bool:
    if len(run) > len(words) - start:
        return False
    for at, (text, wanted) in enumerate(run):
        word, category = words[start + at]
        if text != word.written or (wanted is not None and wanted != category):
            return False
    return True
