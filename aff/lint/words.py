"""Checks of a grammar's words: how they are spoken, and which of them are written alike."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from importlib.util import find_spec

import regex

from aff.errors import Problem
from aff.grammar.features import Layout
from aff.grammar.model import Grammar, Rule, Word, is_word_symbol
from aff.lint.reading import Reading, item_of, key_of, place_of
from aff.notation.source import Item
from aff.notation.terms import Term
from aff.pack import Pack
from aff.speech.pronunciation import Pronunciations
from aff.speech.settings import Speech, dictionary_files
from aff.speech.words import free_words
from aff.text.japanese import Japanese
from aff.text.script import GLUE, Script
from aff.text.vocabulary import exact_key

_KANJI = regex.compile(r"\p{Han}")
_LATIN = regex.compile(r"\p{Latin}")
_ARABIC_LETTER = regex.compile(r"[\p{Arabic}&&\p{L}]", regex.V1)
_ARABIC_VOWEL = regex.compile("[\u0622\u064b-\u0652\u0670]")
_ADD = "correct this guess, and add it to pronunciations.dict"
_CLITIC_LETTERS = 2  # an article or a long vowel that is glued to its host has no sign of its own


def check_spoken_forms(grammar: Grammar, said: Sequence[Rule], script: Script | None, reading: Reading) -> None:
    """`said` are the rules that can be generated; the others are never spoken."""
    in_phrases = {rule.mother.symbol: rule.words for rule in grammar.rules if is_word_symbol(rule.mother.symbol)}
    faults: dict[Word, str] = {}
    reported = set()
    for rule in said:
        if is_word_symbol(rule.mother.symbol):
            continue
        for word in (*rule.words, *(word for slot in rule.daughters for word in in_phrases.get(slot.symbol, ()))):
            if word not in faults:
                faults[word] = _advice_on(word.spoken, script)
            if faults[word] and key_of(item := item_of(rule)) not in reported:
                reported.add(key_of(item))
                reading.warn(item, "W109", f"'{word.written}' has no spoken form", faults[word], word.written)


def _advice_on(spoken: str, script: Script | None) -> str:
    if _KANJI.search(spoken) or (isinstance(script, Japanese) and _LATIN.search(spoken)):
        return "give its reading in kana: written/spoken"
    bare = _CLITIC_LETTERS if GLUE in spoken else 1  # a stem of one letter has its vowel in the ending
    if len(_ARABIC_LETTER.findall(spoken)) > bare and not _ARABIC_VOWEL.search(spoken):
        return "write it with its vowel signs"
    return ""


def heard_words(grammar: Grammar) -> dict[str, Item]:
    places: dict[str, Item] = {}
    for rule in grammar.rules:
        for word in free_words(rule.words):
            if word not in places:
                places[word] = place_of(item_of(rule))
    return places


def check_pronunciations(words: Mapping[str, Item], pack: Pack, code: str) -> list[Problem]:
    """For a language whose `speech.toml` has phones, where the recogniser and its dictionary are installed."""
    speech = Speech.of(pack, code)
    if not (speech.phones and find_spec("pocketsphinx")):
        return []
    pronunciations = Pronunciations(dictionary_files(pack, code), speech)
    return [
        item.problem("W111", f"'{word}' has no pronunciation", f"{_ADD}: {word} {pronunciations.guess(word)}", word)
        for word, item in words.items()
        if not pronunciations.known(word)
    ]


def homonyms(said: Sequence[Rule], layouts: dict[str, Layout], script: Script) -> dict[Term, set[Term]]:
    """For each element, the others that have an entry like every one of its own."""
    spelt: dict[Word, str] = {}
    entries: dict[tuple[str, ...], list[Rule]] = defaultdict(list)
    for rule in said:
        if rule.words and type(rule.sem) is tuple and len(rule.sem) == 1 and type(rule.sem[0]) is tuple:
            for word in rule.words:
                if word not in spelt:
                    spelt[word] = exact_key(word.written, script)
            entries[rule.mother.symbol, " ".join(filter(None, map(spelt.get, rule.words)))].append(rule)
    shared: dict[Term, set[Term]] = {}
    for (symbol, *_), rules in entries.items():
        for rule in rules:
            (element,) = rule.sem
            if shared.get(element, True):
                rivals = {o.sem[0] for o in rules if o.sem != rule.sem and _overlap(rule, o, layouts[symbol])}
                shared[element] = shared.get(element, rivals) & rivals
    return {element: rivals for element, rivals in shared.items() if rivals}


def _overlap(one: Rule, other: Rule, layout: Layout) -> bool:
    """Whether two entries fit the same place. A feature that only repeats the element's key tells a reader nothing."""
    return all(
        layout.value(one.mother.bits & other.mother.bits, feature)
        or all(layout.value(r.mother.bits, feature) == field.space.cells.get(r.sem[0][0]) for r in (one, other))
        for feature, field in layout.fields.items()
    )
