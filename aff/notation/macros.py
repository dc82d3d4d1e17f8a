"""Macro expansion.

A definition is run like a Prolog clause: the calls in its body are its goals, innermost first, and
each leaves its result in a variable. Every solution of an item's goals is one expansion.
"""

from collections.abc import Iterator
from math import prod
from typing import Final

from aff import limits
from aff.errors import did_you_mean
from aff.limits import deeper
from aff.notation.source import Item
from aff.notation.terms import (
    Compound,
    Partial,
    Term,
    Var,
    height,
    make_list,
    parts,
    show,
    subterms,
    variables,
)
from aff.notation.unify import Bindings, unify
from aff.notation.wordforms import BUILT_IN, WordFormError

_CALLS: Final = 5_000_000  # for one item; stops macros that double at each step and yield nothing
_SUSPICIOUS: Final = 2_000  # steps for one item, after which it pays to estimate how many are to come
_TERM_CALLS: Final = 5_000  # in one expansion; stops calls that double at each step
_TERM_PARTS: Final = 200_000  # in one expansion; stops terms that double at each step

Goal = tuple[Term, Var]  # a call, and the variable that stands for its result
Signature = tuple[str, int]


class _Constant:
    """A part of a definition that has no variable. It is shared by all expansions, and never copied."""

    __slots__ = ("height", "size")

    def __init__(self, term: Term) -> None:
        self.size, self.height = len(subterms(term)) - 1, height(term)


_Constants = dict[int, _Constant]  # by identity


class _Definition:
    __slots__ = ("body", "goals", "head", "item")

    def __init__(self, head: Term, goals: list[Goal], body: Term, item: Item) -> None:
        self.head, self.goals, self.body, self.item = head, goals, body, item


class _Agenda:
    """A linked list of the goals still to solve."""

    __slots__ = ("call", "depth", "rest", "result")

    def __init__(self, call: Term, result: Var, depth: int, rest: "_Agenda | None") -> None:
        self.call, self.result, self.depth = call, result, depth
        self.rest: _Agenda | None = rest


class _Choice:
    """A branch still to follow. One set of bindings serves all: each holds how many to keep, and those to add."""

    __slots__ = ("added", "agenda", "kept", "used")

    def __init__(self, agenda: _Agenda | None, kept: int, added: Bindings, used: tuple[Item, ...]) -> None:
        self.agenda, self.kept, self.added, self.used = agenda, kept, added, used


def signature(term: Term) -> Signature:
    return (term.name, len(term.args)) if isinstance(term, Compound) else (str(term), 0)


class Macros:
    """The macros of one grammar or rule set."""

    def __init__(self) -> None:
        self._ordinary: dict[Signature, list[_Definition]] = {}
        self._defaults: dict[Signature, list[_Definition]] = {}
        self._constants: _Constants = {}

    def define(self, item: Item) -> None:
        head, body = item.term.args
        if not isinstance(head, str | Compound):
            raise item.error("E005", f"{show(head)} cannot be the head of a macro", "write macro(name(Args), Body)")
        goals: list[Goal] = []
        body = _extract(body, goals)
        table = self._ordinary if item.term.name == "macro" else self._defaults
        table.setdefault(signature(head), []).append(_Definition(head, goals, body, item))
        for part in [body, *[call for call, _ in goals]]:
            _note_constants(part, self._constants)

    def expand(self, item: Item) -> Iterator[tuple[Term, tuple[Item, ...]]]:
        """Each expansion of the item, with the definitions that it used."""
        goals: list[Goal] = []
        term = _extract(item.term, goals)
        if not goals:
            yield item.term, ()
            return
        bindings: Bindings = {}
        stack = [_Choice(_push(goals, 0, None), 0, {}, ())]
        for step in range(_CALLS):
            if not stack:
                return
            if step == _SUSPICIOUS and self._fewest_expansions(goals, {}, 0) > limits.RULES:
                break
            choice = stack.pop()
            for _ in range(len(bindings) - choice.kept):
                bindings.popitem()
            bindings.update(choice.added)
            if choice.agenda is None:
                yield _Resolver(bindings, item, self._constants).resolved(term, 0), choice.used
            elif len(choice.used) > _TERM_CALLS:
                raise item.error("E002", f"one item needs more than the limit of {_TERM_CALLS:,} macro calls")
            else:
                stack += self._solve(choice.agenda, bindings, choice.used, item)[::-1]
        raise item.error("E002", f"macros expand past the limit of {limits.RULES:,} rules", "look for one that doubles")

    def _fewest_expansions(self, goals: list[Goal], known: dict[Term, int], depth: int) -> int:
        """A lower bound. Calls without variables are independent, so their counts multiply; others count as one."""
        calls = [call for call, _ in goals if not variables(call)]
        for call in calls:
            if call not in known:
                known[call] = 1
                fitting = [d for d in self._ordinary.get(signature(call), []) if unify(d.head, call, {})]
                counts = [self._fewest_expansions(d.goals, known, deeper(depth)) for d in fitting]
                known[call] = min(sum(counts) or 1, _CALLS)
        return prod([known[call] for call in calls])

    def _solve(self, agenda: _Agenda, bindings: Bindings, used: tuple[Item, ...], item: Item) -> list[_Choice]:
        """A choice for each definition that matches the first goal."""
        call, constants, kept = agenda.call, self._constants, len(bindings)
        while type(call) is Var and call in bindings:
            call = bindings[call]
        key = signature(call)
        if agenda.depth > limits.TERM_DEPTH:
            message = f"the macro '{key[0]}' calls itself without end"
            raise item.with_term(call, used).error("E004", message, "give it a case that stops", key[0])
        choices: list[_Choice] = []
        for table in [self._ordinary, self._defaults]:
            for definition in table.get(key, []):
                values: Bindings = {}
                matches = _match(definition.head, call, values, bindings)
                added = dict([bindings.popitem() for _ in range(len(bindings) - kept)]) if len(bindings) > kept else {}
                if matches:
                    goals = [
                        (_instance(own, values, constants), _instance(to, values, constants))
                        for own, to in definition.goals
                    ]
                    added[agenda.result] = _instance(definition.body, values, constants)
                    choices.append(
                        _Choice(_push(goals, agenda.depth + 1, agenda.rest), kept, added, (*used, definition.item))
                    )
            if choices:
                return choices
        call = _Resolver(bindings, item, constants).resolved(call, 0)
        return [_Choice(agenda.rest, kept, {agenda.result: self._built_in(call, key, item, used)}, used)]

    def _built_in(self, call: Term, key: Signature, item: Item, used: tuple[Item, ...]) -> Term:
        """The result of a call that matches no definition."""
        name, arity = key
        if key in self._ordinary or key in self._defaults:
            heads = [show(d.head) for d in self._ordinary.get(key, []) + self._defaults.get(key, [])]
            advice = f"there are: {', '.join(heads[:6])}"
            raise item.with_term(call, used).error("E003", f"no macro matches @{show(call)}", advice, name)
        if name in BUILT_IN and arity:
            try:
                return BUILT_IN[name](*call.args)
            except WordFormError as error:
                raise item.with_term(call, used).error("E006", str(error), "give the irregular form in full") from None
        known = [*self._ordinary, *self._defaults]
        counts = " or ".join(str(count) for other, count in known if other == name)
        advice = did_you_mean(name, [other for other, _ in known], "define it with macro(Head, Body)")
        advice = f"it takes {counts} arguments" if counts else advice
        message = f"the macro '{name}' with {arity} arguments is not defined"
        raise item.with_term(call, used).error("E003", message, advice, name)


def _extract(term: Term, goals: list[Goal]) -> Term:
    """The term with a variable in place of each call, which is added to `goals`."""
    if type(term) is tuple:
        return tuple([part if type(part) is str else _extract(part, goals) for part in term])
    if type(term) is Partial:
        return make_list(_extract(term.items, goals), _extract(term.tail, goals))
    if type(term) is not Compound:
        return term
    arguments = tuple([part if type(part) is str else _extract(part, goals) for part in term.args])
    if term.name != "@" or len(arguments) != 1:
        return Compound(term.name, arguments)
    result = Var()
    goals.append((arguments[0], result))
    return result


def _push(goals: list[Goal], depth: int, agenda: _Agenda | None) -> _Agenda | None:
    for call, result in reversed(goals):
        agenda = _Agenda(call, result, depth, agenda)
    return agenda


def _note_constants(term: Term, constants: _Constants) -> None:
    """Notes the largest parts that have no variable."""
    if variables(term):
        for part in parts(term):
            _note_constants(part, constants)
    elif parts(term):
        constants[id(term)] = _Constant(term)


def _match(head: Term, call: Term, values: Bindings, bindings: Bindings) -> bool:
    """Unifies a fresh copy of the head with the call, without making the copy. `values` is for its own variables."""
    if type(head) is Var:
        return values.setdefault(head, call) is call or unify(values[head], call, bindings)
    while type(call) is Var and call in bindings:
        call = bindings[call]
    if type(head) is str and type(call) is not Var:
        return bool(head == call)
    if type(head) is not Compound or type(call) is Var:
        return unify(_instance(head, values, {}), call, bindings)
    if type(call) is not Compound or head.name != call.name or len(head.args) != len(call.args):
        return False
    for at in range(len(head.args)):  # noqa: SIM110 - a generator is slower
        if not _match(head.args[at], call.args[at], values, bindings):
            return False
    return True


def _instance(term: Term, values: Bindings, constants: _Constants) -> Term:
    """Part of a definition, with values for its variables; those that have none yet become new variables."""
    if type(term) is Var:
        return values[term] if term in values else values.setdefault(term, Var(term.name))
    if id(term) in constants:
        return term
    if type(term) is Compound:
        return Compound(term.name, tuple([a if type(a) is str else _instance(a, values, constants) for a in term.args]))
    if type(term) is tuple:
        return tuple([part if type(part) is str else _instance(part, values, constants) for part in term])
    if type(term) is Partial:
        return make_list(_instance(term.items, values, constants), _instance(term.tail, values, constants))
    return term


class _Resolver:
    """Like `unify.resolve`, within limits on the size and the height of the result."""

    __slots__ = ("bindings", "constants", "item", "size")

    def __init__(self, bindings: Bindings, item: Item, constants: _Constants) -> None:
        self.bindings, self.item, self.constants, self.size = bindings, item, constants, 0

    def resolved(self, term: Term, depth: int) -> Term:
        while type(term) is Var and term in self.bindings:
            term = self.bindings[term]
        if type(term) is not tuple and type(term) is not Compound:
            if type(term) is Partial:
                return make_list(self.resolved(term.items, depth), self.resolved(term.tail, deeper(depth)))
            return term
        members = parts(term)
        constant = self.constants.get(id(term))
        self.size += len(members) if constant is None else constant.size
        if self.size > _TERM_PARTS:
            raise self.item.error("E002", f"macros build a term past the limit of {_TERM_PARTS:,} parts")
        depth = deeper(depth if constant is None else depth + constant.height - 1)
        if constant is not None:
            return term
        members = tuple([member if type(member) is str else self.resolved(member, depth) for member in members])
        return Compound(term.name, members) if type(term) is Compound else members
