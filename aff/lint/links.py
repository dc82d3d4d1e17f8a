"""Follows single elements through a set of rules. Tags and conditions are ignored, so nothing possible is missed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from aff.lint.elements import Elements, closed, is_ground
from aff.notation.terms import Term, Var, is_compound
from aff.notation.unify import resolve
from aff.transfer.bags import is_clause_pattern, is_conj_pattern
from aff.transfer.rules import Pattern, RuleSet, TransferRule


def plain_values(side: Sequence[Pattern]) -> list[Term]:
    """The elements that a side names, inside its clauses and conjunctions too."""
    return [value for pattern in side if pattern.value is not None for value in within(pattern.value)]


def within(value: Term) -> Iterator[Term]:
    if is_conj_pattern(value) or is_clause_pattern(value):
        for members in value[2:] or value[1:]:
            for member in members if type(members) is tuple else ():
                yield from within(member.args[1] if is_compound(member, "=", 2) else member)
    elif type(value) is not tuple or value[:1] not in (("conj",), ("clause",)):
        yield value


class Link(NamedTuple):
    rule: TransferRule
    outputs: tuple[Term, ...]


class Links:
    """What the rules can do with the elements on offer."""

    def __init__(self, rules: Iterable[TransferRule], offered: Elements) -> None:
        self.taking: dict[Term, list[Link]] = defaultdict(list)
        self.of_rule: dict[TransferRule, list[Link]] = defaultdict(list)
        self.lacking: dict[TransferRule, Term] = {}  # rules with an input that is never on offer
        for rule in rules:
            inputs, outputs = plain_values(rule.left), tuple(plain_values(rule.right))
            if missing := [value for value in inputs if not offered.has(value)]:
                self.lacking[rule] = missing[0]
                continue
            handed_on = [pattern.value for pattern in rule.left if pattern.tr is not None]
            for value in inputs:
                if value not in handed_on:
                    for element, bindings in offered.matches(value):
                        is_copy = outputs == (value,) and is_ground(element)
                        link = Link(rule, (element,) if is_copy else closed(resolve(outputs, bindings)))
                        self.taking[element].append(link)
                        self.of_rule[rule].append(link)
            if not self.of_rule[rule]:
                self.of_rule[rule].append(Link(rule, closed(outputs)))

    def outputs(self) -> Iterator[Term]:
        """All that the rules can give. What they only copy from one of several inputs is given when that is taken."""
        for rule, links in self.of_rule.items():
            inputs = {closed(value) for value in plain_values(rule.left) if type(value) is not Var}
            named = {output for link in links for output in link.outputs}
            copied = {closed(v) for v in plain_values(rule.right) if v in plain_values(rule.left)} & inputs
            yield from (output for output in named if output not in copied or output in self.taking)


def extended(rules: RuleSet, offered: Elements, passes: int) -> Elements:
    """The elements on offer, and those that some passes of rules which copy the rest can add."""
    found = Elements(offered)
    for _ in range(passes):
        adding = [rule for rule in rules.rules if _may_add(rule, found)]
        if not [output for output in list(Links(adding, found).outputs()) if found.add(output)]:
            break
    return found


def _may_add(rule: TransferRule, found: Elements) -> bool:
    inputs = plain_values(rule.left)
    return not all(value in inputs or (is_ground(value) and found.has(value)) for value in plain_values(rule.right))
