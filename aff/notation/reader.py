"""Reads terms: a tokeniser and a precedence climber.

This is the fast path. A clause that it rejects goes to `reference`, which words the error.
"""

from collections.abc import Iterator
from functools import cache
from typing import Final

import regex

from aff import limits
from aff.errors import NotationError, Problem, Report, stop_at_error
from aff.notation.source import Item, Source
from aff.notation.terms import INFIX, PREFIX, Compound, String, Term, Var, height, make_list
from aff.notation.tokens import LAYOUT, TOKENS, read_number, unquote

_CLOSERS: Final = {")", "]", ",", "|", "."}
_RUN: Final = 100  # members of a run of commas or semicolons that nest to the right; more are grouped

Token = tuple[str, str, int]  # kind, text, offset


class _RejectedError(Exception):
    """The climber cannot go on."""


def read_items(source: Source, report: Report = stop_at_error) -> Iterator[Item]:
    """Each term of a file. After a syntax error, reading goes on at the next full stop."""
    for tokens in _clauses(source.text):
        start, end = tokens[0][2], tokens[-1][2] + len(tokens[-1][1])
        try:
            yield Item(_Climber(tokens).clause(), source, start, end)
        except _RejectedError:
            from aff.notation.reference import diagnose

            report(diagnose(source, start, end))
        except RecursionError:
            message = f"terms are nested deeper than the limit of {limits.TERM_DEPTH}"
            report(Problem("E002", message, source.location(start), "flatten the term"))


def read_term(text: str, name: str = "<input>") -> Term:
    """The one term in `text`, whose full stop may be left out."""
    text = text.strip()
    source = Source(name, text if text.endswith(".") else text + " .")
    items = list(read_items(source))
    if len(items) != 1:
        at = source.location(items[1].start if items else 0)
        raise NotationError(Problem("E001", f"expected one term, found {len(items)}", at, "give one term on a line"))
    return items[0].term


@cache
def _token_patterns() -> tuple[regex.Pattern[str], regex.Pattern[str]]:
    """One that finds the next token, and one that names its kind. Groups are slow, so the first has none."""
    kinds = "|".join(f"(?P<{kind}>{form})" for kind, form in TOKENS.items())
    return regex.compile(rf"{LAYOUT}*+\K(?:{'|'.join(TOKENS.values())}|/\*|(?s:.)|\Z)"), regex.compile(kinds)


def _clauses(text: str) -> Iterator[list[Token]]:
    finder, namer = _token_patterns()
    kinds: dict[str, str] = {}
    tokens: list[Token] = []
    for found in finder.finditer(text):
        start, end = found.span()
        token = text[start:end]
        kind = kinds.get(token)
        if kind is None or token == ".":  # what follows a full stop decides whether it is an end
            named = namer.match(text, start)
            kind = kinds[token] = (named.lastgroup if named else None) or "stray"
        if token:
            tokens.append((kind, token, start))
        if kind == "end":
            yield tokens
            tokens = []
    if tokens:
        yield [*tokens, ("stray", "", len(text))]


def _nested(operator: str, members: list[Term]) -> Term:
    term = members.pop()
    while members:
        term = Compound(operator, (members.pop(), term))
    return term


class _Climber:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.at = 0
        self.depth = 0
        self.variables: dict[str, Var] = {}

    def clause(self) -> Term:
        term = self.term(1200, commas=True)
        if self.tokens[self.at][0] != "end":
            raise _RejectedError
        if len(self.tokens) > limits.STACK_DEPTH and height(term) >= limits.STACK_DEPTH:  # by runs of operators
            raise RecursionError
        return term

    def term(self, limit: int, commas: bool) -> Term:
        """A term of at most priority `limit`. In arguments and lists, `commas` is off: they separate."""
        left, level = self.operand(limit, commas)
        tokens = self.tokens
        while True:
            name = tokens[self.at][1]
            if name not in INFIX or (name == "," and not commas):
                return left
            priority, kind = INFIX[name]
            if priority > limit or level > priority - (kind != "yfx"):
                return left
            # A run of one right-associative operator is read in a loop, so that its length is not depth.
            members = [left]
            while tokens[self.at][1] == name and (kind == "xfy" or len(members) == 1):
                self.at += 1
                members.append(self.term(priority - 1, commas))
            while len(members) > _RUN and name in (",", ";"):
                members = [_nested(name, members[at : at + _RUN]) for at in range(0, len(members), _RUN)]
            left, level = _nested(name, members), priority

    def operand(self, limit: int, commas: bool) -> tuple[Term, int]:
        kind, text, offset = self.tokens[self.at]
        self.at += 1
        if kind == "atom" or kind == "quoted":
            name = text if kind == "atom" else unquote(text)
            _, following, where = self.tokens[self.at]
            if following != "(" or where != offset + len(text):
                return name, 0
            self.at += 1
            arguments = self.sequence()
            self.expect(")")
            return Compound(name, arguments), 0
        if kind == "variable":
            return Var() if text == "_" else self.variables.setdefault(text, Var(text)), 0
        if kind == "number":
            return read_number(text), 0
        if kind == "string":
            return String(unquote(text)), 0
        if kind == "operator":
            return self.prefixed(text, offset, limit, commas)
        if text == "[":
            return self.bracketed(), 0
        if text != "(":
            raise _RejectedError
        self.descend(1)
        inner = self.term(1200, commas=True)
        self.descend(-1)
        self.expect(")")
        return inner, 0

    def prefixed(self, name: str, offset: int, limit: int, commas: bool) -> tuple[Term, int]:
        kind, text, where = self.tokens[self.at]
        if text in _CLOSERS:
            return name, 0
        if name == "-" and kind == "number" and where == offset + 1:
            self.at += 1
            return read_number("-" + text), 0
        if name not in PREFIX:
            raise _RejectedError
        # As in SWI-Prolog, a prefix operator may stand where its priority is too high: `a \/ @b`.
        priority = min(PREFIX[name][0], limit)
        self.descend(1)
        argument = self.term(min(PREFIX[name][0] - (PREFIX[name][1] == "fx"), limit), commas)
        self.descend(-1)
        return Compound(name, (argument,)), priority

    def bracketed(self) -> Term:
        items: Term = () if self.tokens[self.at][1] == "]" else self.sequence()
        if items and self.tokens[self.at][1] == "|":
            self.at += 1
            self.descend(1)
            items = make_list(items, self.term(1200, commas=False))
            self.descend(-1)
        self.expect("]")
        return items

    def sequence(self) -> tuple[Term, ...]:
        self.descend(1)
        members = [self.term(1200, commas=False)]
        while self.tokens[self.at][1] == ",":
            self.at += 1
            members.append(self.term(1200, commas=False))
        self.descend(-1)
        return tuple(members)

    def descend(self, levels: int) -> None:
        self.depth += levels
        if self.depth > limits.TERM_DEPTH:
            raise RecursionError

    def expect(self, text: str) -> None:
        if self.tokens[self.at][1] != text:
            raise _RejectedError
        self.at += 1
