"""Checks of items as they are written, which hold for grammars and rule files alike."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable

from aff.errors import Problem, did_you_mean
from aff.lint.reading import Key, Reading, key_of
from aff.notation.source import Item
from aff.notation.terms import Compound, Term, Var, is_compound, rebuild, show, subterms, variables

_RUN = re.compile(r"%.*|[^\s,.()\[\]'\"/;%]+")


def is_named(variable: Var) -> bool:
    return not variable.name.startswith("_")


def shape(term: Term) -> Term:
    """The term with its variables numbered, so that terms that differ only in their names are equal."""
    numbers: dict[Var, int] = {}

    def visit(part: Term) -> Term:
        if type(part) is Var:
            return Compound("$variable", (numbers.setdefault(part, len(numbers)),))
        return part if type(part) is str else rebuild(part, visit)

    return visit(term)


def check_written(reading: Reading, explained: Iterable[tuple[Key, str]] = ()) -> None:
    """`explained` names the variables that another check has already reported."""
    _single_variables(reading, set(explained))
    _repeated_declarations(reading)
    _normal_form(reading)


def _single_variables(reading: Reading, explained: set[tuple[Key, str]]) -> None:
    expansions: dict[Key, list[Item]] = defaultdict(list)
    for item in reading.items:
        expansions[key_of(item)].append(item)
    for item in reading.written:
        counts = Counter(variables(item.term))
        for variable in (v for v, count in counts.items() if count == 1 and is_named(v)):
            if (key_of(item), variable.name) in explained or _is_passed_on(variable, item, expansions[key_of(item)]):
                continue
            others = [other.name for other in counts if other is not variable and is_named(other)]
            advice = did_you_mean(variable.name, others, "write _ if any value will do")
            reading.warn(item, "W103", f"the variable {variable} is used only once", advice, variable)


def _is_passed_on(variable: Var, item: Item, expansions: list[Item]) -> bool:
    """Whether the variable is a macro's parameter, or an argument that a macro binds or uses more than once."""
    for part in subterms(item.term):
        if is_compound(part, "macro", 2) or is_compound(part, "default_macro", 2):
            if variable in variables(part.args[0]):
                return True
        elif is_compound(part, "@", 1) and variable in variables(part):
            return not expansions or any(variables(own.term).count(variable) != 1 for own in expansions)
    return False


def _repeated_declarations(reading: Reading) -> None:
    """A macro that is defined twice doubles every item that calls it; a concept has one definition."""
    declared = [
        (shape(item.term), item, f"this definition of {show(item.term.args[0])}")
        for item in reading.written
        if is_compound(item.term, "macro", 2)
    ] + [
        (shape(item.term.args[0]), item, f"the concept {show(item.term.args[0])}")
        for item in reading.items
        if isinstance(item.term, Compound) and item.term.name == "interlingua_constant"
    ]
    first: dict[Term, Item] = {}
    for name, item, what in declared:
        if key_of(first.setdefault(name, item)) != key_of(item):
            reading.warn(item, "W108", f"{what} repeats {first[name].origin}", "remove one of them")


def _normal_form(reading: Reading) -> None:
    for source in reading.sources:
        if unicodedata.is_normalized("NFC", source.text):
            continue
        lines = set()
        for found in _RUN.finditer(source.text):
            if not found[0].startswith("%") and not unicodedata.is_normalized("NFC", found[0]):
                at = source.location(found.start(), len(found[0]))
                if at.line not in lines:
                    lines.add(at.line)
                    advice = f"write '{unicodedata.normalize('NFC', found[0])}', or save the file as NFC"
                    reading.report(Problem("W110", f"'{found[0]}' is not in Unicode normal form C", at, advice))
