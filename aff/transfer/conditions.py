"""The conditions of transfer rules: how they are read, and when they hold."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from aff.errors import did_you_mean
from aff.notation.source import Item
from aff.notation.terms import Compound, Term, Var, is_compound, is_number, show
from aff.notation.unify import Bindings, resolve, unify
from aff.transfer.bags import Bag, Clause, Conj, Element

_CONNECTIVES = {",": "and", "and": "and", ";": "or", "or": "or", "\\+": "not", "not": "not"}
ELEMENT_TESTS = ("context", "context_above", "context_below", "context_beside", "role_context", "tag_context")
_TESTS = (*ELEMENT_TESTS, "global_context", "number", "same")


class Condition(NamedTuple):
    """A connective with conditions as its arguments, or a test with terms: for elements, a tag and a value."""

    name: str
    args: tuple[Term, ...]

    def tests(self) -> Iterator["Condition"]:
        if self.name in _TESTS:
            yield self
        else:
            for part in self.args:
                yield from part.tests()


ALWAYS = Condition("and", ())


def read_condition(term: Term, item: Item) -> Condition:
    if term == "true":
        return ALWAYS
    if isinstance(term, Compound) and term.name in _CONNECTIVES:
        return Condition(_CONNECTIVES[term.name], tuple(read_condition(part, item) for part in term.args))
    if not isinstance(term, Compound) or term.name not in _TESTS or len(term.args) != 1 + (term.name == "same"):
        advice = did_you_mean(getattr(term, "name", term), _TESTS, f"use one of {', '.join(_TESTS)}")
        raise item.error("E021", f"{show(term)} is not a condition", advice, term)
    if term.name not in ELEMENT_TESTS:
        return Condition(term.name, term.args)
    (argument,) = term.args
    return Condition(term.name, argument.args if is_compound(argument, "=", 2) else (Var(), argument))


@dataclass
class Context:
    """What the conditions of one clause or conjunct can see."""

    bag: Bag
    facts: tuple[Term, ...]
    above: "Context | None" = None
    beside: Bag = ()  # for a conjunct, the rest of its clause; not the other conjuncts
    siblings: Bag = ()  # and the other conjuncts

    @cached_property
    def elements(self) -> Bag:
        return (*self.beside, *_through_conjuncts(self.bag))

    @cached_property
    def signs(self) -> set[tuple[Term, Term]]:
        """See `screening`."""
        return {sign for element in self.elements for sign in _signs(element)}

    @cached_property
    def has_open_tags(self) -> bool:
        """An open tag matches any, which signs cannot show."""
        own = any(tag is None and type(value) is not Conj for tag, value in self.elements)
        return own or bool(self.above and self.above.has_open_tags)

    def inside(self, element: Element) -> list["Context"]:
        """The context of each bag inside a clause or conjunction."""
        if type(element.value) is Clause:
            return [Context(element.value.bag, self.facts, self)]
        rest = (*self.beside, element, *_through_conjuncts(tuple(e for e in self.bag if e is not element)))
        conjuncts = element.value.conjuncts
        others = [sum(conjuncts[:at] + conjuncts[at + 1 :], ()) for at in range(len(conjuncts))]
        return [Context(own, self.facts, self.above, rest, other) for own, other in zip(conjuncts, others, strict=True)]


@lru_cache(maxsize=20_000)
def _signs(element: Element) -> list[tuple[Term, Term]]:
    tag, value = element
    value = ("conj", value.word) if type(value) is Conj else ("clause", None) if type(value) is Clause else value
    key = value[0] if type(value) is tuple and len(value) == 2 else None
    return [(label, wanted) for label in (tag, None) for wanted in (value, key, None)]


def _through_conjuncts(bag: Bag) -> Iterator[Element]:
    for element in bag:
        yield element
        if type(element.value) is Conj:
            for conjunct in element.value.conjuncts:
                yield from _through_conjuncts(conjunct)


def match_element(tag: Term, value: Term, element: Element, bindings: Bindings) -> Bindings | None:
    """The bindings under which `tag=value` matches the element. An open tag matches any."""
    own = element.value
    if type(own) is Conj:
        if type(tag) is not Var or tag in bindings:
            return None
        own = ("conj", own.word)
    elif type(own) is Clause:
        own = ("clause", own.bag)
    if type(value) is tuple and value and type(value[0]) is str and (type(own) is not tuple or own[:1] != value[:1]):
        return None
    extended = dict(bindings)
    fits = (element.tag is None or unify(tag, element.tag, extended)) and unify(value, own, extended)
    return extended if fits else None


def solve(condition: Condition, context: Context, bindings: Bindings, own: Bag = ()) -> Iterator[Bindings]:
    """Each way in which the condition holds. `own` is the element whose tag is being mapped."""
    name, args = condition
    if name == "and":
        if len(args) < 2:
            yield from solve(args[0], context, bindings, own) if args else (bindings,)
            return
        for partial in solve(args[0], context, bindings, own):
            yield from solve(Condition("and", args[1:]), context, partial, own)
    elif name == "or":
        for part in args:
            yield from solve(part, context, bindings, own)
    elif name == "not":
        if next(solve(Condition("and", args), context, bindings, own), None) is None:
            yield bindings
    elif name == "number":
        if is_number(resolve(args[0], bindings)):
            yield bindings
    elif name == "same":
        if resolve(args[0], bindings) == resolve(args[1], bindings):
            yield bindings
    elif name == "global_context":
        for fact in context.facts:
            if unify(args[0], fact, extended := dict(bindings)):
                yield extended
    else:
        tag, value = args
        for element in _visible(name, context, own):
            if type(tag) is str and element.tag != tag and element.tag is not None:
                continue
            if (found := match_element(tag, value, element, bindings)) is not None:
                yield found


def _visible(test: str, context: Context, own: Bag) -> Bag:
    if test == "context":
        return context.elements
    if test == "context_above":
        return context.above.elements if context.above else ()
    if test == "context_below":
        return tuple(e for _, value in context.elements if type(value) is Clause for e in _through_conjuncts(value.bag))
    return context.siblings if test == "context_beside" else own
