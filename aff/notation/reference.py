"""The reference grammar of the notation, in pyparsing.

It is too slow to read a pack. It words the error for a clause that `reader` rejects, and a property
test keeps the two in agreement.
"""

import threading
from collections.abc import Callable, Sequence
from functools import cache

import pyparsing as pp
import regex

from aff.errors import Problem
from aff.notation.source import Source
from aff.notation.terms import INFIX, PREFIX, Compound, String, Term, Var, make_list
from aff.notation.tokens import LAYOUT, TOKENS, read_number, unquote

_LOCK = threading.Lock()
_DIAGNOSED = 20_000  # characters of a clause
_SLIPS = [  # what follows the last good token, and advice for it
    (r"'", "this quote is never closed; write '' or \\' for a quote inside an atom"),
    (r'"', "this string is never closed on its line"),
    (r"/\*", "this comment is never closed with */"),
    (r"[‘’“”]", "use straight quotes"),
    (r"\.\S", "a full stop needs white space after it; a word with a full stop goes in single quotes"),
    (r"[。、，（）［］،؛]", "use ASCII punctuation outside quotes"),
    (r"(?<=\s)\(", "no space is allowed between a name and its bracket"),
    (r"(?<=,\s*)[\])]", "remove the comma before it"),
    (r"(?<=\n\s*)\S|\Z", "is a full stop or a comma missing at the end of the line before?"),
    (r"[\w\[]", "is a comma missing before this?"),
    (r"[\])]|\.", "the brackets do not match"),
    (r"-->|:-|=", "is a full stop missing before this item, or are brackets needed?"),
]


class _Boxed:
    """A term on its way through pyparsing, which would take a tuple for several results."""

    def __init__(self, term: Term) -> None:
        self.term = term


def _action(element: pp.ParserElement, make: Callable[..., Term]) -> pp.ParserElement:
    return element.add_parse_action(lambda found: _Boxed(make(*(part.term for part in found))))


def _combine(left: Term, *rest: Term) -> Term:
    """Builds `left op right op right ...`, where the operators come in rising priority."""
    while rest:
        name, members = rest[0], [left]
        while rest and rest[0] == name and (INFIX[name][1] == "xfy" or len(members) == 1):
            members, rest = [*members, rest[1]], rest[2:]
        left = members.pop()
        while members:
            left = Compound(name, (members.pop(), left))
    return left


class _Grammar:
    def __init__(self) -> None:
        self.variables: dict[str, Var] = {}
        self.furthest: tuple[int, dict[str, None]] = (0, {})
        self.terms: dict[tuple[int, bool], pp.Forward] = {}
        self.primary = pp.Forward()
        argument = self.term(1200, commas=False)
        arguments = _action(argument + pp.ZeroOrMore(self.mark(",") + argument), lambda *members: members)
        name = self.token(TOKENS["atom"], "a term") | self.token(TOKENS["quoted"], "a term", unquote)
        touching = pp.Literal("(").leave_whitespace()
        compound = _action(name + touching.suppress() + arguments + self.mark(")"), Compound)
        members = _action(arguments + pp.Opt(self.mark("|") + argument), lambda items, tail=(): make_list(items, tail))
        self.primary <<= pp.MatchFirst([
            compound,
            name + ~touching,
            self.token(TOKENS["variable"], "a term", self.variable),
            self.token(f"-?{TOKENS['number']}", "a term", read_number),
            self.token(TOKENS["string"], "a term", lambda text: String(unquote(text))),
            self.token(rf"(?>{TOKENS['operator']})(?={LAYOUT}*+(?:[)\],|]|\.))", "a term"),
            self.mark("[", "a term") + _action(pp.Opt(members), lambda items=(): items) + self.mark("]"),
            self.mark("(", "a term") + self.term(1200, commas=True) + self.mark(")"),
        ])  # fmt: skip
        self.clause = (self.term(1200, commas=True) + self.token(TOKENS["end"], "a full stop")).parse_with_tabs()

    def term(self, limit: int, commas: bool) -> pp.ParserElement:
        """A term of at most priority `limit`: an operand, then infix operators of rising priority."""
        if (limit, commas) not in self.terms:
            term = self.terms[limit, commas] = pp.Forward()
            forms = [self.primary + self.operations(0, limit, commas)]
            for name, (priority, kind) in PREFIX.items():
                operand = self.operator([name], "a term") + self.term(min(priority - (kind == "fx"), limit), commas)
                operand = _action(operand, lambda functor, argument: Compound(functor, (argument,)))
                forms.append(operand + self.operations(min(priority, limit), limit, commas))
            term <<= _action(pp.MatchFirst(forms), _combine)
        return self.terms[limit, commas]

    def operations(self, level: int, limit: int, commas: bool) -> pp.ParserElement:
        steps: list[pp.ParserElement] = [pp.Empty()]
        for priority, kind in sorted(set(INFIX.values())):
            names = [name for name in INFIX if INFIX[name][0] == priority and (commas or name != ",")]
            if names and priority <= limit and level <= priority - (kind != "yfx"):
                step = self.operator(names, "an operator") + self.term(priority - 1, commas)
                steps.append(pp.Opt(step) if kind == "xfx" else pp.ZeroOrMore(step))
        return pp.And(steps)

    def token(self, pattern: str, name: str, read: Callable[[str], Term] = str) -> pp.ParserElement:
        token = pp.Regex(regex.compile(f"{LAYOUT}*+(?P<text>{pattern})")).set_name(name)
        token.set_parse_action(lambda found: _Boxed(read(found["text"])))
        return token.set_fail_action(lambda text, at, *_: self.expect(at, name))

    def mark(self, text: str, name: str = "") -> pp.ParserElement:
        return self.token(regex.escape(text), name or f"'{text}'").suppress()

    def operator(self, names: Sequence[str], label: str) -> pp.ParserElement:
        # The longest operator is the token, so `-` must not match the start of `-->`.
        longer = [regex.escape(other) for other in (*INFIX, *PREFIX, "/*") if other not in names and len(other) > 1]
        wanted = "|".join(map(regex.escape, sorted(names, key=len, reverse=True)))
        return self.token(f"(?!{'|'.join(longer)})(?:{wanted})", label)

    def variable(self, name: str) -> Var:
        return Var() if name == "_" else self.variables.setdefault(name, Var(name))

    def expect(self, at: int, name: str) -> None:
        if at > self.furthest[0]:
            self.furthest = (at, {})
        if at == self.furthest[0]:
            self.furthest[1][name] = None


_grammar = cache(_Grammar)


def read_clause(text: str) -> tuple[Term, int, list[str]]:
    """The term of one clause; or None, the offset where reading stopped, and what could have stood there."""
    with _LOCK:
        grammar = _grammar()
        grammar.variables, grammar.furthest = {}, (0, {})
        try:
            return grammar.clause.parse_string(text)[0].term, 0, []
        except (pp.ParseException, RecursionError):
            return None, grammar.furthest[0], list(grammar.furthest[1])


def diagnose(source: Source, start: int, end: int) -> Problem:
    """The syntax error in the clause between two offsets."""
    text = source.text[start : min(end, start + _DIAGNOSED)]
    _, stop, expected = read_clause(text)
    layout = regex.match(f"{LAYOUT}*+", text, pos=stop)
    at = layout.end() if layout else stop
    token = regex.match(r"\w+|-->|:-|\S", text, pos=at)
    advice = next((advice for slip, advice in _SLIPS if regex.match(slip, text, pos=at)), "")
    wanted = " or ".join([", ".join(expected[:-1]), expected[-1]] if len(expected) > 1 else expected) or "a term"
    message = f"expected {wanted}, found {repr(token[0]) if token else 'the end of the file'}"
    return Problem(
        "E001", message, source.location(start + (at if token else stop), len(token[0]) if token else 1), advice
    )
