"""Checks of the interlingua's concepts: that each one used is declared, and each one declared is used."""

from collections.abc import Iterable, Iterator

from aff.errors import Problem, did_you_mean
from aff.lint.elements import Elements, closed, is_ground, opened
from aff.lint.grammar import Survey, concept_declarations
from aff.lint.links import extended, plain_values, within
from aff.lint.reading import item_of
from aff.lint.transfer import Ends, RuleChecker
from aff.notation.source import Item
from aff.notation.terms import Term, show, subterms
from aff.transfer.conditions import ELEMENT_TESTS, tests_in
from aff.transfer.rules import TransferRule


class Concepts:
    """The interlingua, as the languages see it."""

    def __init__(self, survey: Survey, checker: RuleChecker) -> None:
        self.survey, self.checker = survey, checker
        self.doubtful = survey.doubtful | checker.reading.doubtful
        declarations = survey.declarations + concept_declarations(checker.reading)
        self.places = {closed(value): item for name, value, item in declarations if name == "interlingua_constant"}
        self.declared = Elements(self.places)
        self.normaliser, elaborator = checker.rules
        self.well_formed = survey.said.elements
        self.elaborated = extended(elaborator, self.well_formed, 1)
        # What a language may hand over: a concept of a meaning, or one that the paraphrase rules take away.
        self.accepted = Elements(self.well_formed)
        for value in (value for rule in self.normaliser.rules for value in plain_values(rule.left)):
            for member in [value] if is_ground(value) else [member for member, _ in self.declared.matches(value)]:
                self.accepted.add(member)
        self.known = Elements([*self.declared, *self.well_formed])
        self.rewritten = {
            rule.left[0].value for rule in self.normaliser.rules
            if rule.simple and rule.left[0].value not in plain_values(rule.right)
        }  # fmt: skip

    def place(self, concept: Term) -> Item:
        return self.places.get(concept) or self.survey.said.places[concept][0]

    def problems(self) -> Iterator[Problem]:
        self.checker.check(Ends(), Ends())
        yield from self.checker.reading.problems
        if not self.places:  # the grammar alone says what the concepts are
            return
        for concept, (item, *_) in self.survey.understood.places.items():
            if not self.declared.has(concept):
                yield from self.undeclared(concept, item)
        mentioned = Elements(self.survey.understood.elements)
        for rule in self.checker.direction:
            values = [test.args[1] for test in tests_in(rule.condition) if test.name in ELEMENT_TESTS]
            values += [p.value for p in (*rule.left, *rule.right)] if isinstance(rule, TransferRule) else []
            for value in (own for whole in values if whole is not None for own in within(whole)):
                if not self.known.has(value):
                    yield from self.undeclared(value, item_of(rule))
                elif is_ground(value) or closed(value) in self.places:
                    mentioned.add(value)
        for concept, item in self.places.items():
            if not mentioned.has(concept) and not is_doubtful(concept, self.doubtful) and list(within(concept)):
                advice = "give it an entry in the interlingua's grammar, or remove it"
                yield item.problem("W302", f"no meaning can hold {shown(concept)}", advice, name_of(concept))

    def undeclared(self, value: Term, item: Item) -> Iterator[Problem]:
        if not is_doubtful(value, self.doubtful):
            advice = suggest(value, self.known, "declare it with interlingua_constant(Concept, Definition)")
            yield item.problem("W301", f"{shown(value)} is not a declared concept", advice, name_of(value))

    def confusable(self, one: Term, other: Term) -> bool:
        """Not if their features keep them apart, as the sort of its object tells the senses of a verb."""
        ours, theirs = self.survey.entries.get(one), self.survey.entries.get(other)
        if ours is None or theirs is None:
            return ours is theirs and one[0] == other[0]
        layout = self.survey.layouts[ours.symbol]
        return ours.symbol == theirs.symbol and (one[0] != other[0] or layout.consistent(ours.bits & theirs.bits))


def name_of(element: Term) -> Term:
    """The atom by which an element is found in a file."""
    return next((part for part in reversed(list(subterms(element))) if type(part) is str), None)


def is_doubtful(element: Term, doubtful: frozenset[str]) -> bool:
    return bool(doubtful) and name_of(element) in doubtful


def shown(element: Term) -> str:
    return show(opened(element))


def suggest(element: Term, known: Iterable[Term], otherwise: str = "") -> str:
    """The nearest element with the same key or the same name."""
    if type(element) is not tuple or len(element) != 2:
        return otherwise
    pairs = [other for other in known if type(other) is tuple and len(other) == 2 and other != element]
    if type(element[1]) is str and (moved := [other for other in pairs if other[1] == element[1]]):
        return f"did you mean '{shown(moved[0])}'?"
    return did_you_mean(shown(element[1]), [shown(name) for key, name in pairs if key == element[0]], otherwise)
