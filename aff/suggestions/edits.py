"""Sentences that differ from the input by a little: a word respelt or in another form, or an unknown one left out."""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

import regex

from aff.analogy.channel import Token
from aff.suggestions.lexicon import Lexicon
from aff.suggestions.spelling import Respelling, Spellings
from aff.text.sentences import Sentence

_SLIP = 1.2  # the cost of one wrong letter in a word that is unknown
_REAL_SLIP = 3.0  # and in one that is known
_OTHER_FORM = 1.0
_COMBINATIONS = 200
_FORMS = 5
_PAUSES = regex.compile(r"\s*,(?:\s*,)*")


class Edited(NamedTuple):
    cost: float
    text: str


class _Edit(NamedTuple):
    cost: float
    start: int
    end: int
    text: str


def edited(text: str, words: Sequence[Token], lexicon: Lexicon, spellings: Spellings) -> list[Edited]:
    """Every unknown word is respelt or left out; if there is none, one word is changed. The cheapest come first."""
    unknown = [word for word in words if word.kind == "unknown"]
    choices = [[*_respelt(spellings.of(word, text), _SLIP), _left_out(word)] for word in unknown]
    plans = [*islice(product(*choices), _COMBINATIONS), tuple(map(_left_out, unknown))]
    if not (unknown and lexicon.script.spaced):
        plans += [(edit,) for edit in _other_words(text, words, lexicon, spellings)]
    found: dict[str, float] = {}
    for plan in filter(None, plans):
        if new := _apply(text, plan):
            cost = sum(edit.cost for edit in plan)
            found[new] = min(cost, found.get(new, cost))
    return sorted(Edited(cost, new) for new, cost in found.items() if new != text)


def without_unknown(text: str, words: Sequence[Token]) -> Edited:
    edits = [_left_out(word) for word in words if word.kind == "unknown"]
    return Edited(sum(edit.cost for edit in edits), _apply(text, edits))


def _left_out(word: Token) -> _Edit:
    return _Edit(word.price, word.start, word.end, "")


def _respelt(options: Sequence[Respelling], price: float) -> list[_Edit]:
    return [_Edit(price * own.slips, own.start, own.end, own.text) for own in options]


def _other_words(text: str, words: Sequence[Token], lexicon: Lexicon, spellings: Spellings) -> Iterator[_Edit]:
    for word in words:
        if word.kind == "filler" or word.guard == "number":
            continue
        if not lexicon.script.spaced:  # a slip among syllables seldom leaves anything unknown
            for at in range(word.start, word.end):
                yield _Edit(_REAL_SLIP, at, at + 2, text[at : at + 2][::-1])
            if word.end - word.start == 1:
                yield from _respelt(spellings.of(word, text)[:2], _REAL_SLIP)
            continue
        for edit in _respelt(spellings.of(word, text)[:_FORMS], _REAL_SLIP):
            yield edit._replace(cost=edit.cost + abs(lexicon.read(Sentence(edit.text, ""))[1].weight - word.price))
        forms = dict.fromkeys(lexicon.script.bare(own.written) for n in word.nodes for own in lexicon.forms.get(n, ()))
        related = [form for form in forms if form[:2] == word.key[:2] and form != word.key and form.isalpha()]
        for form in sorted(related, key=len)[:_FORMS]:
            yield _Edit(_OTHER_FORM + word.price / 4, word.start, word.end, form)


def _apply(text: str, edits: Sequence[_Edit]) -> str:
    limit = len(text) + 1
    for _, start, end, new in sorted(edits, key=lambda edit: -edit.start):
        if end > limit:
            return ""
        text, limit = text[:start] + new + text[end:], start
    return closed_up(text).strip(", -'")


def closed_up(text: str) -> str:
    """Without the doubled spaces and commas that are left where words were taken out."""
    return _PAUSES.sub(",", " ".join(text.split()))
