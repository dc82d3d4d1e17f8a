"""The conditions of transfer rules: how they are read, and when they hold."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from aff.errors import did_you_mean
from aff.notation.source import Item
from aff.notation.terms import Compound, Term, Var, is_compound, is_number, show
from aff.notation.unify import Bindings, resolve, unify
from aff.transfer.bags import Bag, Clause, Conj, Element, is_nested, key_of, tagged

_CONNECTIVES = {",": "and", "and": "and", ";": "or", "or": "or", "\\+": "not", "not": "not"}
ELEMENT_TESTS = ("context", "context_above", "context_below", "context_beside", "role_context", "tag_context")
_TESTS = (*ELEMENT_TESTS, "global_context", "number", "same")


class Condition(NamedTuple):
    """A connective with conditions as its arguments, or a test with terms: for elements, a tag and a value."""

    name: str
    args: tuple[Term, ...]


def tests_in(condition: Condition) -> list[Condition]:
    return [condition] if condition.name in _TESTS else [test for part in condition.args for test in tests_in(part)]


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


class Context:
    """What the conditions of one clause or conjunct can see."""

    __slots__ = ("_signs", "above", "bag", "beside", "elements", "facts", "has_open_tags", "siblings")

    def __init__(
        self, bag: Bag, facts: tuple[Term, ...], above: "Context | None" = None, beside: Bag = (), siblings: Bag = ()
    ) -> None:
        self.bag, self.facts = bag, facts
        self.above: Context | None = above
        self.beside = beside  # for a conjunct, the rest of its clause; not the other conjuncts
        self.siblings = siblings  # and the other conjuncts
        self.elements = _through_conjuncts(bag, list(beside))
        is_open = any(own.tag is None and type(own.value) is not Conj for own in self.elements)
        self.has_open_tags: bool = is_open or (above is not None and above.has_open_tags)  # signs cannot show those
        self._signs: set[Term] | None = None

    def signs(self) -> set[Term]:
        """See `screening`."""
        if self._signs is None:
            self._signs = set()
            for element in self.elements:
                value = element.value
                if is_nested(value):
                    element = tagged(element.tag, ("conj", value.word) if type(value) is Conj else ("clause", None))
                self._signs.update(_signs(element))
        return self._signs

    def inside(self, element: Element) -> list["Context"]:
        """The context of each bag inside a clause or conjunction."""
        if type(element.value) is Clause:
            return [Context(element.value.bag, self.facts, self)]
        rest = tuple(_through_conjuncts(tuple([e for e in self.bag if e is not element]), [*self.beside, element]))
        conjuncts = element.value.conjuncts
        others = [sum(conjuncts[:at] + conjuncts[at + 1 :], ()) for at in range(len(conjuncts))]
        return [Context(own, self.facts, self.above, rest, other) for own, other in zip(conjuncts, others, strict=True)]


@lru_cache(maxsize=4_000)
def _signs(element: Element) -> frozenset[Term]:
    tag, value = element
    key = value[0] if type(value) is tuple and len(value) == 2 else None
    return frozenset([(label, wanted) for label in (tag, None) for wanted in (value, key, None)])


def _through_conjuncts(bag: Bag, found: list[Element]) -> list[Element]:
    for element in bag:
        found.append(element)
        if type(element.value) is Conj:
            for conjunct in element.value.conjuncts:
                _through_conjuncts(conjunct, found)
    return found


def match_element(tag: Term, value: Term, element: Element, bindings: Bindings) -> Bindings | None:
    """The bindings under which `tag=value` matches the element. An open tag matches any."""
    own = element.value
    if type(own) is Conj:
        if type(tag) is not Var or tag in bindings:
            return None
        own = ("conj", own.word)
    elif type(own) is Clause:
        own = ("clause", own.bag)
    if (key := key_of(value)) is not None and key != key_of(own):
        return None
    extended = bindings.copy()
    fits = (element.tag is None or unify(tag, element.tag, extended)) and unify(value, own, extended)
    return extended if fits else None


def solve(condition: Condition, context: Context, bindings: Bindings, own: Bag = ()) -> Iterator[Bindings]:
    """Each way in which the condition holds. `own` is the element whose tag is being mapped."""
    name, args = condition
    if name == "and":
        if len(args) < 2:
            yield from solve(args[0], context, bindings, own) if args else (bindings,)
            return
        rest = Condition("and", args[len(args) // 2 :])  # by halves, so that a long one is not deep
        for partial in solve(Condition("and", args[: len(args) // 2]), context, bindings, own):
            yield from solve(rest, context, partial, own)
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


def _visible(test: str, context: Context, own: Bag) -> Sequence[Element]:
    if test == "context":
        return context.elements
    if test == "context_above":
        return context.above.elements if context.above else ()
    if test == "context_below":
        return [e for _, value in context.elements if type(value) is Clause for e in _through_conjuncts(value.bag, [])]
    return context.siblings if test == "context_beside" else own
