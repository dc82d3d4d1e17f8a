"""Macro expansion.

A definition is run like a Prolog clause: the calls in its body are its goals, innermost first, and
each leaves its result in a variable. Every solution of an item's goals is one expansion.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import prod
from typing import NamedTuple

from aff import limits
from aff.errors import did_you_mean
from aff.notation.source import Item
from aff.notation.terms import (
    Compound,
    Partial,
    Term,
    Var,
    is_compound,
    make_list,
    parts,
    rebuild,
    show,
    subterms,
    variables,
)
from aff.notation.unify import Bindings, unify
from aff.notation.wordforms import BUILT_IN, WordFormError

_CALLS = 5 * limits.RULES  # for one item; stops macros that double at each step and yield nothing
_SUSPICIOUS = 2_000  # steps for one item, after which it pays to estimate how many are to come
_TERM_CALLS = 5_000  # in one expansion; stops calls that double at each step
_TERM_PARTS = 200_000  # in one expansion; stops terms that double at each step

Goal = tuple[Term, Var]  # a call, and the variable that stands for its result
Signature = tuple[str, int]
_Constants = dict[int, int]  # by identity, the parts of definitions that have no variable, with their sizes


class _Definition(NamedTuple):
    head: Term
    goals: tuple[Goal, ...]
    body: Term
    item: Item


class _Agenda(NamedTuple):
    """A linked list of the goals still to solve."""

    goal: Goal
    depth: int
    rest: "_Agenda | None"


def signature(term: Term) -> Signature:
    return (term.name, len(term.args)) if isinstance(term, Compound) else (str(term), 0)


class Macros:
    """The macros of one grammar or rule set."""

    def __init__(self) -> None:
        self._ordinary: dict[Signature, list[_Definition]] = defaultdict(list)
        self._defaults: dict[Signature, list[_Definition]] = defaultdict(list)
        self._constants: _Constants = {}

    def define(self, item: Item) -> None:
        head, body = item.term.args
        if not isinstance(head, str | Compound):
            raise item.error("E005", f"{show(head)} cannot be the head of a macro", "write macro(name(Args), Body)")
        goals: list[Goal] = []
        body = _extract(body, goals)
        table = self._ordinary if item.term.name == "macro" else self._defaults
        table[signature(head)].append(_Definition(head, tuple(goals), body, item))
        for part in (body, *(call for call, _ in goals)):
            _note_constants(part, self._constants)

    def expand(self, item: Item) -> Iterator[tuple[Term, tuple[Item, ...]]]:
        """Each expansion of the item, with the definitions that it used."""
        goals: list[Goal] = []
        if not any(is_compound(part, "@", 1) for part in subterms(item.term)):
            yield item.term, ()
            return
        term = _extract(item.term, goals)
        # One set of bindings serves every branch: each choice holds how many to keep, and those to add.
        bindings: Bindings = {}
        stack: list[tuple[_Agenda | None, int, Bindings, tuple[Item, ...]]] = [(_push(goals, 0, None), 0, {}, ())]
        for step in range(_CALLS):
            if not stack:
                return
            if step == _SUSPICIOUS and self._fewest_expansions(goals, {}) > limits.RULES:
                break
            agenda, kept, added, used = stack.pop()
            _undo(bindings, kept)
            bindings |= added
            if agenda is None:
                yield _resolve(term, bindings, item, self._constants), used
                continue
            if len(used) > _TERM_CALLS:
                raise item.error("E002", f"one item needs more than the limit of {_TERM_CALLS:,} macro calls")
            (call, result), depth, rest = agenda
            context = Item(call, item.source, item.start, item.end, used)
            for body, subgoals, added, definition in reversed(self._solve(call, bindings, depth, context)):
                added[result] = body
                stack.append((_push(subgoals, depth + 1, rest), len(bindings), added, used + definition))
        raise item.error("E002", f"macros expand past the limit of {limits.RULES:,} rules", "look for one that doubles")

    def _fewest_expansions(self, goals: Sequence[Goal], known: dict[Term, int]) -> int:
        """A lower bound. Calls without variables are independent, so their counts multiply; others count as one."""
        calls = [call for call, _ in goals if not variables(call)]
        for call in calls:
            if call not in known:
                known[call] = 1
                fitting = [d for d in self._ordinary.get(signature(call), ()) if unify(d.head, call, {})]
                known[call] = min(sum(self._fewest_expansions(d.goals, known) for d in fitting) or 1, _CALLS)
        return prod(known[call] for call in calls)

    def _solve(
        self, call: Term, bindings: Bindings, depth: int, item: Item
    ) -> list[tuple[Term, list[Goal], Bindings, tuple[Item, ...]]]:
        """For each definition that matches: its body, its goals, the bindings that it adds, and itself."""
        while type(call) is Var and call in bindings:
            call = bindings[call]
        name, arity = key = signature(call)
        if depth > limits.TERM_DEPTH:
            raise item.error("E004", f"the macro '{name}' calls itself without end", "give it a case that stops", name)
        kept = len(bindings)
        for table in (self._ordinary, self._defaults):
            solutions: list[tuple[Term, list[Goal], Bindings, tuple[Item, ...]]] = []
            for head, goals, body, definition in table.get(key, ()):
                values: Bindings = {}
                matches = _match(head, call, values, bindings)
                added = _undo(bindings, kept)
                if matches:
                    subgoals = [_instance(goal, values, self._constants) for goal in goals]
                    solutions.append((_instance(body, values, self._constants), subgoals, added, (definition,)))
            if solutions:
                return solutions
        call = _resolve(call, bindings, item, self._constants)
        if key in self._ordinary or key in self._defaults:
            heads = [show(d.head) for table in (self._ordinary, self._defaults) for d in table.get(key, ())]
            raise item.error("E003", f"no macro matches @{show(call)}", f"there are: {', '.join(heads[:6])}", name)
        if name in BUILT_IN and arity:
            try:
                return [(BUILT_IN[name](*call.args), [], {}, ())]
            except WordFormError as error:
                raise item.error("E006", str(error), "give the irregular form in full") from None
        known = [*self._ordinary, *self._defaults]
        counts = " or ".join(str(count) for other, count in known if other == name)
        advice = did_you_mean(name, [other for other, _ in known], "define it with macro(Head, Body)")
        advice = f"it takes {counts} arguments" if counts else advice
        raise item.error("E003", f"the macro '{name}' with {arity} arguments is not defined", advice, name)


def _extract(term: Term, goals: list[Goal]) -> Term:
    """The term with a variable in place of each call, which is added to `goals`."""
    if type(term) is str:
        return term
    term = rebuild(term, lambda part: _extract(part, goals))
    if type(term) is Compound and term.name == "@" and len(term.args) == 1:
        goals.append((term.args[0], Var()))
        return goals[-1][1]
    return term


def _undo(bindings: Bindings, kept: int) -> Bindings:
    """Removes and returns all but the oldest bindings."""
    return dict([bindings.popitem() for _ in range(len(bindings) - kept)]) if len(bindings) > kept else {}


def _push(goals: list[Goal], depth: int, agenda: _Agenda | None) -> _Agenda | None:
    for goal in reversed(goals):
        agenda = _Agenda(goal, depth, agenda)
    return agenda


def _note_constants(term: Term, constants: _Constants) -> int | None:
    """The size of the term, if it has no variable. Such a part is shared by all expansions, and never copied."""
    sizes = [_note_constants(part, constants) for part in parts(term)]
    if type(term) is Var or None in sizes:
        return None
    return constants.setdefault(id(term), len(sizes) + sum(filter(None, sizes))) if sizes else 0


def _match(head: Term, call: Term, values: Bindings, bindings: Bindings) -> bool:
    """Unifies a fresh copy of the head with the call, without making the copy. `values` is for its own variables."""
    kind = type(head)
    if kind is Var:
        return values.setdefault(head, call) is call or unify(values[head], call, bindings)
    while type(call) is Var and call in bindings:
        call = bindings[call]
    if kind is str and type(call) is not Var:
        return bool(head == call)
    if kind is not Compound or type(call) is Var:
        return unify(_instance(head, values, {}), call, bindings)
    if type(call) is not Compound or head.name != call.name or len(head.args) != len(call.args):
        return False
    for ours, theirs in zip(head.args, call.args, strict=True):  # noqa: SIM110 - a generator is slower
        if not _match(ours, theirs, values, bindings):
            return False
    return True


def _instance(term: Term, values: Bindings, constants: _Constants) -> Term:
    """Part of a definition, with values for its variables; those that have none yet become new variables."""
    kind = type(term)
    if kind is Var:
        return values[term] if term in values else values.setdefault(term, Var(term.name))
    if id(term) in constants:
        return term
    if kind is Compound:
        return Compound(term.name, tuple([a if type(a) is str else _instance(a, values, constants) for a in term.args]))
    if kind is tuple:
        return tuple([part if type(part) is str else _instance(part, values, constants) for part in term])
    if kind is Partial:
        return make_list(_instance(term.items, values, constants), _instance(term.tail, values, constants))
    return term


def _resolve(term: Term, bindings: Bindings, item: Item, constants: _Constants) -> Term:
    """Like `unify.resolve`, within a limit on the size of the result."""
    size = 0

    def visit(part: Term) -> Term:
        nonlocal size
        while type(part) is Var and part in bindings:
            part = bindings[part]
        kind = type(part)
        if kind is not tuple and kind is not Compound:
            return make_list(visit(part.items), visit(part.tail)) if kind is Partial else part
        members, constant = part if kind is tuple else part.args, constants.get(id(part))
        size += constant or len(members)
        if size > _TERM_PARTS:
            raise item.error("E002", f"macros build a term past the limit of {_TERM_PARTS:,} parts")
        if constant:
            return part
        members = tuple([member if type(member) is str else visit(member) for member in members])
        return members if kind is tuple else Compound(part.name, members)

    return visit(term)
