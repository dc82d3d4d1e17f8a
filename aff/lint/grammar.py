"""Checks one grammar, and keeps what the checks of a whole pack need to know of it."""

from dataclasses import dataclass

from aff.errors import Problem
from aff.grammar.compiler import compile_grammar
from aff.grammar.features import Layout, Slot
from aff.grammar.model import is_word_symbol
from aff.grammar.preferences import read_preferences
from aff.lint.elements import Inventory
from aff.lint.flow import Flow
from aff.lint.reading import Reading, place_of
from aff.lint.structure import Structure
from aff.lint.words import check_spoken_forms, heard_words, homonyms
from aff.lint.written import check_written
from aff.notation.source import Item, Source
from aff.notation.terms import Compound, Term
from aff.text.latin import Latin
from aff.text.script import Script
from aff.text.spelling import Speller
from aff.text.vocabulary import Vocabulary

_ABOUT_CONCEPTS = ("interlingua_constant", "said_alike", "unmarked")
Declaration = tuple[str, Term, Item]  # its name, its first argument and its place


@dataclass
class Survey:
    """What is known of a grammar once it has been checked. It is small, so that it can be cached."""

    problems: list[Problem]
    sources: list[Source]
    doubtful: frozenset[str]
    understood: Inventory
    said: Inventory
    homonyms: dict[Term, set[Term]]
    entries: dict[Term, Slot]  # the category of each element that has an entry to itself
    layouts: dict[str, Layout]
    declarations: list[Declaration]
    sizes: dict[str, int]
    heard: dict[str, Item]  # each word as a recogniser hears it, with its first place


def check_grammar(reading: Reading, script: Script | None = None) -> Survey:
    """`script` is that of the language, where the grammar belongs to one."""
    items, report = reading.items, reading.report
    grammar = compile_grammar(items, report)
    Vocabulary(grammar, items, script or Script(), report)
    Speller(items, report)
    read_preferences(items, report)
    layouts, trusted = grammar.layouts, sorted(reading.doubtful & grammar.layouts.keys())
    flow = Flow(grammar.rules, layouts, grammar.tops, trusted)
    structure = Structure(grammar, reading, flow)
    structure.check()
    check_written(reading, structure.explained)

    sayable = [rule for rule in grammar.rules if not rule.parse_only]
    saying = Flow(sayable, layouts, grammar.tops, trusted)
    said = [rule for rule in sayable if saying.is_reachable(rule) and saying.is_productive(rule)]
    understood = [rule for rule in grammar.rules if flow.is_reachable(rule) and flow.is_productive(rule)]
    check_spoken_forms(grammar, said, script, reading)
    lexical = [rule for rule in grammar.rules if rule.words and not is_word_symbol(rule.mother.symbol)]
    sizes = {
        "words understood": len({word.written for rule in grammar.rules for word in rule.words}),
        "words said": len({word.written for rule in said for word in rule.words}),
        "lexical entries": len(lexical),
        "phrase rules": sum(not rule.words for rule in grammar.rules),
    }
    return Survey(
        reading.problems,
        reading.sources,
        reading.doubtful,
        Inventory(understood, grammar),
        Inventory(said, grammar),
        homonyms(said, layouts, script or Script()),
        {rule.sem[0]: rule.mother for rule in lexical if type(rule.sem) is tuple and len(rule.sem) == 1},
        layouts,
        concept_declarations(reading),
        sizes,
        heard_words(grammar) if isinstance(script, Latin) else {},
    )


def concept_declarations(reading: Reading) -> list[Declaration]:
    terms = ((item.term, item) for item in reading.items if isinstance(item.term, Compound))
    return [(term.name, term.args[0], place_of(item)) for term, item in terms if term.name in _ABOUT_CONCEPTS]
