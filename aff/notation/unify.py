"""Unification of terms."""

from typing import TypeAlias

from aff.notation.terms import Compound, Partial, Term, Var, make_list, rebuild

Bindings: TypeAlias = dict[Var, Term]


def unify(left: Term, right: Term, bindings: Bindings) -> bool:
    """Make two terms equal by adding to `bindings`, which is left part-filled on failure."""
    while type(left) is Var and left in bindings:
        left = bindings[left]
    while type(right) is Var and right in bindings:
        right = bindings[right]
    if left is right:
        return True
    if type(left) is Var:
        bindings[left] = right
        return True
    if type(right) is Var:
        bindings[right] = left
        return True
    if type(left) is Partial:
        return _unify_partial(left, right, bindings)
    if type(right) is Partial:
        return _unify_partial(right, left, bindings)
    if type(left) is Compound:
        return type(right) is Compound and left.name == right.name and unify(left.args, right.args, bindings)
    if isinstance(left, tuple):
        if not isinstance(right, tuple) or len(left) != len(right):
            return False
        for ours, theirs in zip(left, right, strict=True):  # noqa: SIM110 - a generator doubles the time here
            if not unify(ours, theirs, bindings):
                return False
        return True
    return bool(left == right)


def _unify_partial(partial: Partial, other: Term, bindings: Bindings) -> bool:
    if isinstance(other, tuple) and other:
        head, rest = other[0], other[1:]
    elif type(other) is Partial:
        head, rest = other.items[0], make_list(other.items[1:], other.tail)
    else:
        return False
    return unify(partial.items[0], head, bindings) and unify(make_list(partial.items[1:], partial.tail), rest, bindings)


def resolve(term: Term, bindings: Bindings) -> Term:
    """The term with its bound variables replaced by their values."""

    def visit(part: Term) -> Term:
        while type(part) is Var and part in bindings:
            part = bindings[part]
        return part if type(part) is str else rebuild(part, visit)

    return visit(term)
