"""The rules of one direction, each made ready when a bag first calls for it."""

from typing import Final

from aff.notation.source import Origin
from aff.notation.terms import Term, Var, variables
from aff.notation.unify import Bindings, unify
from aff.transfer.bags import is_clause_pattern, is_conj_pattern, key_of
from aff.transfer.rules import RuleSet, TagRule, TransferRule
from aff.transfer.screening import Check


class Side:
    """A `Pattern` with what matching and building would otherwise work out each time."""

    __slots__ = ("has_tag", "is_plain", "key", "tag", "tr", "value")

    def __init__(self, tag: Term, value: Term, tr: Term = None) -> None:
        self.tag, self.value, self.tr, self.key = tag, value, tr, key_of(value)
        self.has_tag = tag is not None and type(tag) is not Var
        self.is_plain = not (variables(value) or is_clause_pattern(value) or is_conj_pattern(value))


class Ready:
    """A `TransferRule`. `check` is None where there is no condition."""

    __slots__ = ("check", "copies", "left", "needs", "origins", "rank", "right", "simple", "uses_tr")

    def __init__(self, rule: TransferRule) -> None:
        self.left, self.right = [Side(*own) for own in rule.left], [Side(*own) for own in rule.right]
        self.needs, self.simple, self.copies = rule.needs, rule.simple, rule.copies
        self.rank: tuple[float, ...] = rule.rank
        self.origins: tuple[Origin, ...] = (rule.origin,)
        self.uses_tr = any(own.tr is not None for own in self.left)
        self.check = Check(rule.condition, rule.left, rule.right) if rule.condition.args else None


class ReadyTag:
    """A `TagRule` for one tag, with what that tag binds."""

    __slots__ = ("bindings", "check", "target")

    def __init__(self, rule: TagRule, bindings: Bindings) -> None:
        self.target, self.bindings = rule.target, bindings
        self.check = Check(rule.condition, [rule.source], [rule.target]) if rule.condition.args else None


_NO_RULES: Final[list[Ready]] = []


class Index:
    def __init__(self, rules: RuleSet) -> None:
        self.facts = tuple(rules.facts)
        self.general = [Ready(rules.rules[number]) for number in rules.general]
        self._rules, self._numbers = rules, rules.by_need
        self._under: dict[Term, list[Ready]] = {}
        self._for_tag: dict[Term, list[ReadyTag]] = {}

    def under(self, need: Term) -> list[Ready]:
        """The rules that are indexed under an element or a key."""
        found = self._under.get(need)
        if found is None:
            numbers = self._numbers.get(need)
            if numbers is None:
                return _NO_RULES
            found = self._under.setdefault(need, [Ready(self._rules.rules[number]) for number in numbers])
        return found

    def for_tag(self, tag: Term) -> list[ReadyTag]:
        found = self._for_tag.get(tag)
        if found is None:
            tried: list[tuple[TagRule, Bindings]] = [(rule, {}) for rule in self._rules.tag_rules]
            found = self._for_tag[tag] = [ReadyTag(rule, own) for rule, own in tried if unify(rule.source, tag, own)]
        return found
