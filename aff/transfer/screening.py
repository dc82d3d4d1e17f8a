"""Conditions as quick tests on a set, so that few of them need `solve`.

Most conditions only ask whether some element is there. A context lists the signs of its elements: each pair of
a tag or None with a value, a key or None. Such a question is then one look-up.
"""

from collections import Counter
from collections.abc import Collection, Iterable
from typing import Final

from aff.notation.terms import Term, Var, variables
from aff.notation.unify import Bindings, resolve
from aff.transfer.bags import Bag, key_of
from aff.transfer.conditions import Condition, Context, solve, tests_in

_NONE: Final[Bindings] = {}


class _Screen:
    """Fails only where its condition cannot hold. An exact one passes only where it does, with nothing new to bind."""

    def __init__(self, exact: bool) -> None:
        self.exact = exact

    def passes(self, context: Context, bindings: Bindings) -> bool:
        return True


class _Combined(_Screen):
    """The `or` of its parts if `deciding` is true, else their `and`."""

    def __init__(self, parts: list[_Screen], deciding: bool) -> None:
        super().__init__(all(part.exact for part in parts))
        self.parts, self.deciding = parts, deciding

    def passes(self, context: Context, bindings: Bindings) -> bool:
        for part in self.parts:
            if part.passes(context, bindings) == self.deciding:
                return self.deciding
        return not self.deciding


class _Not(_Screen):
    def __init__(self, inner: _Screen) -> None:
        super().__init__(inner.exact)
        self.inner = inner

    def passes(self, context: Context, bindings: Bindings) -> bool:
        return not (self.exact and self.inner.passes(context, bindings))


class _Above(_Screen):
    def __init__(self, inner: _Screen) -> None:
        super().__init__(inner.exact)
        self.inner = inner

    def passes(self, context: Context, bindings: Bindings) -> bool:
        return context.above is not None and self.inner.passes(context.above, bindings)


class _Same(_Screen):
    def __init__(self, left: Term, right: Term) -> None:
        super().__init__(True)
        self.left, self.right = left, right

    def passes(self, context: Context, bindings: Bindings) -> bool:
        return bool(resolve(self.left, bindings) == resolve(self.right, bindings))


class _Sign(_Screen):
    def __init__(self, sign: Term, exact: bool) -> None:
        super().__init__(exact)
        self.sign = sign

    def passes(self, context: Context, bindings: Bindings) -> bool:
        return self.sign in context.signs()


class _BoundSign(_Screen):
    """A sign with variables that the rule has bound by then."""

    def __init__(self, tag: Term, value: Term, exact: bool) -> None:
        super().__init__(exact)
        self.tag, self.value = tag, value

    def passes(self, context: Context, bindings: Bindings) -> bool:
        tag = self.tag if type(self.tag) is str else bindings.get(self.tag)
        return (tag, resolve(self.value, bindings)) in context.signs()


class Check:
    """The condition of one rule. `given` are the terms that are matched before it, and `used` those filled in after."""

    def __init__(self, condition: Condition, given: Iterable[Term], used: Iterable[Term]) -> None:
        self.condition = condition
        bound = {variable for term in given for variable in variables(term)}
        inside = [variable for test in tests_in(condition) for variable in variables(test.args)]
        counts = Counter(inside + [variable for term in used for variable in variables(term)])
        idle = {variable for variable, count in counts.items() if count == 1} - bound
        self._after = _screen(condition, bound, idle)
        self._before = self._after if bound.isdisjoint(inside) else _screen(condition, (), idle)

    def possible(self, context: Context) -> bool:
        """Whether it is worth matching the rule's left side."""
        return context.has_open_tags or self._before.passes(context, _NONE)

    def solution(self, context: Context, bindings: Bindings, own: Bag = ()) -> Bindings | None:
        if not context.has_open_tags:
            if not self._after.passes(context, bindings):
                return None
            if self._after.exact:
                return bindings
        return next(solve(self.condition, context, bindings, own), None)


def _screen(condition: Condition, bound: Collection[Var], idle: Collection[Var]) -> _Screen:
    name, args = condition
    if name in ("and", "or", "not"):
        parts = [_screen(part, bound, idle) for part in args]
        whole = parts[0] if len(parts) == 1 else _Combined(parts, name == "or")
        return _Not(whole) if name == "not" else whole
    if name == "same" and all(variable in bound for variable in variables(args)):
        return _Same(args[0], args[1])
    if name not in ("context", "context_above"):
        return _Screen(False)
    here = _element_screen(args[0], args[1], bound, idle)
    return here if name == "context" else _Above(here)


def _element_screen(tag: Term, value: Term, bound: Collection[Var], idle: Collection[Var]) -> _Screen:
    inside, key = variables(value), key_of(value)
    exact = type(tag) is str or tag in bound or tag in idle
    if not inside and key != "clause":
        wanted = value
    elif key and key != "clause" and all(variable in bound for variable in inside):
        return _BoundSign(tag, value, exact)
    else:
        wanted = key if key and len(value) == 2 else None
        exact = exact and (value[1] if wanted else value) in idle
    if type(tag) is Var and tag in bound:
        return _BoundSign(tag, wanted, exact)
    return _Sign((tag if type(tag) is str else None, wanted), exact)
