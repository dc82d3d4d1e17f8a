"""Constituent boundary patterns, each with its translations and their examples (Mima et al., 1997, section 2.1)."""

from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

import regex

from aff.examples.morphology import Atoms, Morphology
from aff.notation.loader import Loader
from aff.notation.source import Item
from aff.notation.terms import String, Term, is_compound

_VARIABLE = regex.compile(r"(\*?)([U-Z]):(\w+)(?:\.(\w+))?")
_REFERENCE = regex.compile(r"([U-Z])(?:\.(\w+))?")
_OWN_HEAD = regex.compile(r"\*(\w+):(\S+)")
_SHAPE = 'write pattern(category, "X:np of *Y:np", ["Y X" = ["an example", "another"], ...])'


class Variable(NamedTuple):
    category: str
    form: str | None


class Reference(NamedTuple):
    variable: int
    form: str | None


class Head(NamedTuple):
    """A word of the translation that takes the form asked of the whole."""

    category: str
    word: str


class Target(NamedTuple):
    text: str
    pieces: tuple[str | Reference | Head, ...]
    examples: tuple[tuple[str, ...], ...]  # a word or a class for each variable


class Pattern(NamedTuple):
    category: str
    text: str
    elements: tuple[Variable | Atoms, ...]  # between variables, the words that mark their boundary
    head: int | None  # among the variables
    targets: tuple[Target, ...]
    item: Item


def read_patterns(paths: Sequence[Path], source: Morphology, target: Morphology) -> list[Pattern]:
    return [pattern for item in Loader().load(paths) for pattern in _patterns(item, source, target)]


def _patterns(item: Item, source: Morphology, target: Morphology) -> Iterator[Pattern]:
    term = item.term
    if not is_compound(term, "pattern", 3) or type(term.args[0]) is not str or type(term.args[1]) is not String:
        raise item.error("E005", "this is not a pattern", _SHAPE)
    category, text, translations = term.args[0], term.args[1].text, term.args[2]
    names: list[str] = []
    head = None
    choices: list[list[Variable | Atoms]] = []
    for piece in text.split():
        if found := _VARIABLE.fullmatch(piece):
            _check_form(found[4], source, item)
            head = len(names) if found[1] else head
            names.append(found[2])
            choices.append([Variable(found[3], found[4])])
        else:
            choices.append([source.keys(word.replace("_", " ")) for word in piece.split("|")])
    given = translations if type(translations) is tuple else (translations,)
    targets = tuple(_target(own, names, target, item) for own in given)
    for chosen in product(*choices):
        if not (elements := tuple(filter(None, chosen))) or not targets:
            raise item.error("E005", "the pattern or its list of translations can be empty", _SHAPE)
        yield Pattern(category, _VARIABLE.sub(r"\2", text), elements, head, targets, item)


def _target(term: Term, names: list[str], language: Morphology, item: Item) -> Target:
    text, examples = term.args if is_compound(term, "=", 2) else (term, ())
    if type(examples) is not tuple or any(type(own) is not String for own in (text, *examples)):
        raise item.error("E005", "a translation is a text, or a text with a list of examples", _SHAPE)
    pieces: list[str | Reference | Head] = []
    for piece in text.text.split():
        if found := _REFERENCE.fullmatch(piece):
            if found[1] not in names:
                raise item.error("E005", f"{found[1]} is not a variable of the pattern", _SHAPE)
            _check_form(found[2], language, item)
            pieces.append(Reference(names.index(found[1]), found[2]))
        else:
            pieces.append(Head(own[1], own[2]) if (own := _OWN_HEAD.fullmatch(piece)) else piece)
    if lost := set(range(len(names))) - {piece.variable for piece in pieces if isinstance(piece, Reference)}:
        raise item.error("E005", f'"{text.text}" leaves out {names[lost.pop()]}', "every variable must be translated")
    bindings = tuple(tuple(word.replace("_", " ") for word in own.text.split()) for own in examples)
    if wrong := next((own for own in bindings if len(own) != len(names)), None):
        raise item.error("E005", f"the example '{' '.join(wrong)}' needs a word for each of {', '.join(names)}")
    return Target(text.text, tuple(pieces), bindings)


def _check_form(name: str | None, language: Morphology, item: Item) -> None:
    if name and name not in language.form_names:
        known = ", ".join(sorted(language.form_names))
        raise item.error("E005", f"'{name}' is not a form in {language.path.name}", f"use one of {known}")
