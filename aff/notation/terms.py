"""Prolog terms, and how they are printed.

An atom is a `str`, a number an `int` or `Decimal`, and a list a `tuple`, so that the terms that
carry meanings hash and compare at the speed of the built-in types.
"""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, Final, TypeAlias, TypeGuard
from unicodedata import category

from aff.limits import deeper

Term: TypeAlias = Any  # str | int | Decimal | String | Var | tuple | Partial | Compound
Number: TypeAlias = int | Decimal

INFIX: Final = {
    "-->": (1200, "xfx"), ":-": (1200, "xfx"), ";": (1100, "xfy"), "->": (1050, "xfy"), ",": (1000, "xfy"),
    "=": (700, "xfx"), "+": (500, "yfx"), "-": (500, "yfx"), "/\\": (500, "yfx"), "\\/": (500, "yfx"),
    "*": (400, "yfx"), "/": (400, "yfx"), ":": (200, "xfy"),
}  # fmt: skip
PREFIX: Final = {
    ":-": (1200, "fx"), "\\+": (900, "fy"), "?": (620, "fx"), "@": (600, "fx"), "-": (200, "fy"), "\\": (200, "fy"),
}  # fmt: skip


class Var:
    """A variable. Two are the same only if they are one object; the name is for people."""

    __slots__ = ("name",)

    def __init__(self, name: str = "_") -> None:
        self.name = name

    def __repr__(self) -> str:
        return self.name

    def __reduce__(self) -> tuple[Any, ...]:
        return Var, (self.name,)


class String:
    __slots__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = text

    def __eq__(self, other: object) -> bool:
        return isinstance(other, String) and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)

    def __repr__(self) -> str:
        return show(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return String, (self.text,)


class Compound:
    __slots__ = ("args", "name")
    __match_args__: Final = ("name", "args")

    def __init__(self, name: str, args: tuple[Term, ...]) -> None:
        self.name = name
        self.args = args

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Compound) and self.name == other.name and self.args == other.args

    def __hash__(self) -> int:
        return hash((self.name, self.args))

    def __repr__(self) -> str:
        return show(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return Compound, (self.name, self.args)


class Partial:
    """A list whose tail is not yet a list: `[a, b | Rest]`."""

    __slots__ = ("items", "tail")
    __match_args__: Final = ("items", "tail")

    def __init__(self, items: tuple[Term, ...], tail: Term) -> None:
        self.items = items
        self.tail = tail

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Partial) and self.items == other.items and bool(self.tail == other.tail)

    def __hash__(self) -> int:
        return hash((self.items, self.tail))

    def __repr__(self) -> str:
        return show(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return Partial, (self.items, self.tail)


def make_list(items: tuple[Term, ...], tail: Term) -> Term:
    if isinstance(tail, tuple):
        return items + tail
    if isinstance(tail, Partial):
        return Partial(items + tail.items, tail.tail)
    return Partial(items, tail) if items else tail


def is_compound(term: Term, name: str, arity: int) -> TypeGuard[Compound]:
    return type(term) is Compound and term.name == name and len(term.args) == arity


def is_number(term: Term) -> TypeGuard[Number]:
    return type(term) is int or type(term) is Decimal


def tidy_number(number: Number) -> Number:
    """The number as an `int` if it is whole."""
    return int(number) if number == int(number) else number


def operands(term: Term, operator: str) -> list[Term]:
    """The members of `a, b, c` or `a ; b ; c`."""
    members = []
    while is_compound(term, operator, 2):
        members += operands(term.args[0], operator)
        term = term.args[1]
    return [*members, term]


def parts(term: Term) -> tuple[Term, ...]:
    if isinstance(term, tuple):
        return term
    if type(term) is Compound:
        return term.args
    return (*term.items, term.tail) if type(term) is Partial else ()


def subterms(term: Term) -> list[Term]:
    """The term and everything in it, in reading order."""
    stack, found = [term], []
    while stack:
        term = stack.pop()
        found.append(term)
        if type(term) is not str:
            inside = parts(term)
            for at in range(len(inside) - 1, -1, -1):
                stack.append(inside[at])
    return found


def height(term: Term) -> int:
    levels, level = 0, [term]
    while level := [part for own in level for part in parts(own)]:
        levels += 1
    return levels


def variables(term: Term) -> list[Var]:
    """Every occurrence of a variable."""
    return [part for part in subterms(term) if type(part) is Var]


def rebuild(term: Term, change: Callable[[Term], Term]) -> Term:
    """The term with `change` applied to each of its immediate parts."""
    if type(term) is tuple:
        return tuple([change(item) for item in term])
    if type(term) is Compound:
        return Compound(term.name, tuple([change(arg) for arg in term.args]))
    if type(term) is Partial:
        return make_list(tuple([change(item) for item in term.items]), change(term.tail))
    return term


def show(term: Term, priority: int = 1200, depth: int = 0) -> str:
    """The term without needless spaces, in a form that reads back as the same term."""
    if isinstance(term, str):
        return term if _is_plain(term) else _quote(term, "'")
    if isinstance(term, tuple):
        return "[" + ",".join([show(item, 999, deeper(depth)) for item in term]) + "]"
    if isinstance(term, Decimal):
        digits = format(term, "f")
        return digits.rstrip("0").rstrip(".") if "." in digits else digits
    if isinstance(term, String):
        return _quote(term.text, '"')
    if isinstance(term, Partial):
        return f"{show(term.items, depth=depth)[:-1]}|{show(term.tail, 999, deeper(depth))}]"
    return _show_compound(term, priority, depth) if isinstance(term, Compound) else str(term)


def _show_compound(term: Compound, priority: int, depth: int) -> str:
    if len(term.args) != 2 or term.name not in INFIX:
        return f"{show(term.name)}({show(term.args, depth=depth)[1:-1]})"
    own, kind = INFIX[term.name]
    left = show(term.args[0], own - (kind != "yfx"), deeper(depth))
    right = show(term.args[1], own - (kind != "xfy"), deeper(depth))
    text = f"{left}{term.name}{' ' if right[0] == '-' else ''}{right}"
    return f"({text})" if own > priority else text


def _is_plain(atom: str) -> bool:
    if not atom or category(atom[0]) not in ("Ll", "Lo", "Lm"):
        return False
    return all(c == "_" or category(c)[0] in "LM" or category(c) == "Nd" for c in atom)


def _quote(text: str, mark: str) -> str:
    escaped = text.replace("\\", "\\\\").replace(mark, "\\" + mark).replace("\n", "\\n").replace("\r", "\\r")
    return mark + escaped + mark
