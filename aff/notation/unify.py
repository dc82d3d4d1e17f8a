"""Unification of terms."""

from typing import TypeAlias

from aff.limits import deeper
from aff.notation.terms import Compound, Partial, Term, Var, make_list

Bindings: TypeAlias = dict[Var, Term]


def unify(left: Term, right: Term, bindings: Bindings, depth: int = 0) -> bool:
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
        return _unify_partial(left, right, bindings, deeper(depth))
    if type(right) is Partial:
        return _unify_partial(right, left, bindings, deeper(depth))
    if type(left) is Compound:
        return type(right) is Compound and left.name == right.name and unify(left.args, right.args, bindings, depth)
    if isinstance(left, tuple):
        if not isinstance(right, tuple) or len(left) != len(right):
            return False
        depth = deeper(depth)
        for at in range(len(left)):  # noqa: SIM110 - a generator doubles the time here
            if not unify(left[at], right[at], bindings, depth):
                return False
        return True
    return bool(left == right)


def _unify_partial(partial: Partial, other: Term, bindings: Bindings, depth: int) -> bool:
    if isinstance(other, tuple) and other:
        head: Term = other[0]
        rest: Term = other[1:]
    elif type(other) is Partial:
        head, rest = other.items[0], make_list(other.items[1:], other.tail)
    else:
        return False
    own = make_list(partial.items[1:], partial.tail)
    return unify(partial.items[0], head, bindings, depth) and unify(own, rest, bindings, depth)


def resolve(term: Term, bindings: Bindings, depth: int = 0) -> Term:
    """The term with its bound variables replaced by their values."""
    while type(term) is Var and term in bindings:
        term = bindings[term]
    if type(term) is tuple:
        depth = deeper(depth)
        return tuple([part if type(part) is str else resolve(part, bindings, depth) for part in term])
    if type(term) is Compound:
        return Compound(term.name, resolve(term.args, bindings, depth))
    if type(term) is Partial:
        return make_list(resolve(term.items, bindings, depth), resolve(term.tail, bindings, deeper(depth)))
    return term
