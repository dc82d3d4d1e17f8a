"""The semantics of rules: templates over their daughters, and the functions that templates may call."""

from collections.abc import Callable
from decimal import Decimal
from functools import reduce
from operator import add, mul, sub
from typing import Final

from aff.grammar.model import Ref, Rule
from aff.limits import deeper
from aff.notation.terms import Compound, Partial, String, Term, Var, is_number, make_list, rebuild, show, tidy_number
from aff.notation.unify import Bindings, resolve, unify

ANYTHING: Final = Var()  # every variable that no daughter fills, so that equal semantics compare equal
_WRAPPERS: Final = {("tag", 3), ("role", 3), ("clause", 2)}


class UndefinedError(Exception):
    """The semantics cannot be built from these daughters, so the phrase does not exist."""


def template(sem: Term, refs: dict[Var, Term], absent: set[Var]) -> Term:
    """The mother's semantics with `Ref`s for its daughters, and without the optional ones that are absent."""
    result = _template(sem, refs, absent)
    return () if result is None else result


def _template(term: Term, refs: dict[Var, Term], absent: set[Var]) -> Term:
    if type(term) is Var:
        return None if term in absent else refs.get(term, term)
    if type(term) is tuple:
        items = [item if type(item) is str else _template(item, refs, absent) for item in term]
        if items and items[-1] is None and type(items[0]) is str and (items[0], len(items)) in _WRAPPERS:
            return None
        return tuple([item for item in items if item is not None])
    if type(term) is Compound:
        arguments = [_template(argument, refs, absent) for argument in term.args]
        return Compound(term.name, tuple([argument for argument in arguments if argument is not None]))
    if type(term) is Partial:
        tail = _template(term.tail, refs, absent)
        return make_list(_template(term.items, refs, absent) or (), () if tail is None else tail)
    return term


def build(rule: Rule, daughters: list[Term]) -> Term:
    """The semantics of a phrase, from those of its daughters."""
    sem = rule.sem
    if rule.checks:
        bindings: Bindings = {}
        if not all(unify(_fill(pattern, daughters), daughters[at], bindings) for at, pattern in rule.checks):
            raise UndefinedError
        sem = resolve(sem, bindings)
    return () if type(sem) is Var else evaluate(sem, daughters)


def _fill(term: Term, daughters: list[Term]) -> Term:
    return daughters[term.daughter] if type(term) is Ref else rebuild(term, lambda part: _fill(part, daughters))


def evaluate(term: Term, daughters: list[Term]) -> Term:
    if type(term) is Ref:
        return daughters[term.daughter]
    if type(term) is tuple:
        items = tuple([item if type(item) is str else evaluate(item, daughters) for item in term])
        return _apply(items, 0) if len(items) == 3 and items[0] == "apply" else items
    if type(term) is Compound:
        arguments = [evaluate(argument, daughters) for argument in term.args]
        return FUNCTIONS[term.name](arguments) if term.name in FUNCTIONS else Compound(term.name, tuple(arguments))
    if type(term) is Partial:
        tail = evaluate(term.tail, daughters)
        return make_list(tuple([evaluate(item, daughters) for item in term.items]), () if tail is ANYTHING else tail)
    return ANYTHING if type(term) is Var else term


def _concat(arguments: list[Term]) -> Term:
    joined: tuple[Term, ...] = ()
    for argument in arguments:
        if argument is not ANYTHING:
            joined += argument if type(argument) is tuple else (argument,)
    return joined


def _strcat(arguments: list[Term]) -> Term:
    present = [argument for argument in arguments if argument != () and argument is not ANYTHING]
    text = "".join(a if isinstance(a, str) else a.text if isinstance(a, String) else show(a) for a in present)
    return String(text) if present and all(isinstance(argument, String) for argument in present) else text


def _arithmetic(name: str, operation: Callable[[list[Term]], Term]) -> Callable[[list[Term]], Term]:
    def compute(arguments: list[Term]) -> Term:
        present = [argument for argument in arguments if argument != () and argument is not ANYTHING]
        if not all(map(is_number, present)):
            return Compound(name, tuple(arguments))
        try:
            return tidy_number(operation(present)) if present else ()
        except ArithmeticError:
            raise UndefinedError from None

    return compute


def _divide(left: Term, right: Term) -> Term:
    return Decimal(left) / right


FUNCTIONS: Final[dict[str, Callable[[list[Term]], Term]]] = {
    "concat": _concat,
    "strcat": _strcat,
    "add": _arithmetic("add", lambda numbers: reduce(add, numbers)),
    "sub": _arithmetic("sub", lambda numbers: reduce(sub, numbers)),
    "mul": _arithmetic("mul", lambda numbers: reduce(mul, numbers)),
    "div": _arithmetic("div", lambda numbers: reduce(_divide, numbers)),
    "neg": _arithmetic("neg", lambda numbers: -numbers[0]),
}


def is_arithmetic(term: Term) -> bool:
    """Whether a template only passes on a daughter's value or does sums."""
    if type(term) is Compound:
        return term.name in ("add", "sub", "mul", "div", "neg") and all(map(is_arithmetic, term.args))
    return type(term) is Ref or is_number(term)


def _apply(term: tuple[Term, ...], depth: int) -> Term:
    match term:
        case ("apply", ("lambda", str(name), body), argument):
            return _substitute(body, name, argument, deeper(depth))
    return term


def _substitute(term: Term, name: str, argument: Term, depth: int) -> Term:
    if term == name:
        return argument
    if type(term) is not tuple:
        return rebuild(term, lambda part: _substitute(part, name, argument, deeper(depth)))
    if term[:2] == ("lambda", name):
        return term
    # In a list of elements the name stands for a run of elements; in `[tag, obj, x]`, for the whole list.
    splice = type(argument) is tuple and bool(term) and (term[0] == name or type(term[0]) is not str)
    items: list[Term] = []
    for item in term:
        items += argument if splice and item == name else [_substitute(item, name, argument, deeper(depth))]
    return _apply(tuple(items), depth)
