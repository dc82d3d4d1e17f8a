"""Conditions as quick tests on a set, so that few of them need `solve`.

Most conditions only ask whether some element is there. A context lists the signs of its elements: each pair of
a tag or None with a value, a key or None. Such a question is then one look-up.
"""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from aff.notation.terms import Term, Var, variables
from aff.notation.unify import Bindings, resolve
from aff.transfer.conditions import Condition, Context, solve
from aff.transfer.rules import key_of

Test = Callable[[Context, Bindings], bool]


class _Screen(NamedTuple):
    test: Test  # false only where the condition cannot hold
    exact: bool  # and, if this is set, true only where it does, with nothing new to bind


_UNKNOWN = _Screen(lambda context, bindings: True, False)


class Check:
    """The condition of one rule. `given` are the terms that are matched before it, and `used` those filled in after."""

    def __init__(self, condition: Condition, given: Iterable[Term], used: Iterable[Term]) -> None:
        self.condition = condition
        bound = {variable for term in given for variable in variables(term)}
        inside = [variable for test in condition.tests() for variable in variables(test.args)]
        counts = Counter([*inside, *(variable for term in used for variable in variables(term))])
        idle = {variable for variable, count in counts.items() if count == 1} - bound
        self._before, self._after = _screen(condition, (), idle), _screen(condition, bound, idle)

    def possible(self, context: Context) -> bool:
        """Whether it is worth matching the rule's left side."""
        return context.has_open_tags or self._before.test(context, {})

    def solution(self, context: Context, bindings: Bindings, own: tuple[Term, ...] = ()) -> Bindings | None:
        if not context.has_open_tags:
            if not self._after.test(context, bindings):
                return None
            if self._after.exact:
                return bindings
        return next(solve(self.condition, context, bindings, own), None)


def _screen(condition: Condition, bound: Collection[Var], idle: Collection[Var]) -> _Screen:
    name, args = condition
    if name in ("and", "or", "not"):
        parts = [_screen(part, bound, idle) for part in args]
        exact = all(part.exact for part in parts)
        if name == "not":
            inner = _combine([part.test for part in parts], False)
            return _Screen(lambda context, bindings: not inner(context, bindings), True) if exact else _UNKNOWN
        return _Screen(_combine([part.test for part in parts], name == "or"), exact)
    if name == "same" and all(variable in bound for variable in variables(args)):
        left, right = args
        if type(left) is Var and type(right) is str:
            return _Screen(lambda context, bindings: bool(bindings.get(left) == right), True)
        return _Screen(lambda context, bindings: bool(resolve(left, bindings) == resolve(right, bindings)), True)
    if name not in ("context", "context_above"):
        return _UNKNOWN
    here = _element_screen(args[0], args[1], bound, idle)
    if name == "context":
        return here
    return _Screen(lambda context, bindings: bool(context.above and here.test(context.above, bindings)), here.exact)


def _combine(tests: list[Test], deciding: bool) -> Test:
    """The `or` of the tests if `deciding` is true, else their `and`."""

    def combined(context: Context, bindings: Bindings) -> bool:
        for test in tests:
            if test(context, bindings) is deciding:
                return deciding
        return not deciding

    return tests[0] if len(tests) == 1 else combined


def _element_screen(tag: Term, value: Term, bound: Collection[Var], idle: Collection[Var]) -> _Screen:
    inside, key = variables(value), key_of(value)
    exact = type(tag) is str or tag in bound or tag in idle
    if not inside and key != "clause":
        wanted = value
    elif key and key != "clause" and all(variable in bound for variable in inside):
        label = tag if type(tag) is str else None
        return _Screen(lambda c, b: (b.get(tag, label), resolve(value, b)) in c.signs, exact)
    else:
        wanted = key if key and len(value) == 2 else None
        exact &= (value[1] if wanted else value) in idle
    if type(tag) is Var and tag in bound:
        return _Screen(lambda context, bindings: (bindings.get(tag), wanted) in context.signs, exact)
    sign = (tag if type(tag) is str else None, wanted)
    return _Screen(lambda context, bindings: sign in context.signs, exact)
