"""Checks of one set of transfer rules."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations

from aff.lint.conditions import CanOccur, Judge, as_term, binders, subsumes
from aff.lint.elements import closed
from aff.lint.reading import Key, Reading, by_item, item_of, key_of, redundant
from aff.lint.written import check_written, is_named, shape
from aff.notation.terms import Compound, Term, Var, is_compound, show, subterms, variables
from aff.notation.unify import resolve
from aff.transfer.bags import key_of as element_key
from aff.transfer.conditions import ALWAYS
from aff.transfer.rules import Pattern, RuleSet, TagRule, TransferRule, compile_rules

AnyRule = TransferRule | TagRule
_SETTINGS = [Compound("=", (role, gender)) for role in ("speaker", "listener") for gender in "mf"]
_LONGEST_COMPARED = 4  # elements; longer left sides have too many orders to try


@dataclass
class Ends:
    """What is known of the two ends of one direction. With nothing known, anything may come in and go out."""

    can_occur: CanOccur = lambda value: True
    is_usable: Callable[[Term], bool] = lambda value: True
    verified: bool = False  # each output is read back, so that a later rule for the same input is a safe fallback
    chosen: bool = False  # rules with the same input are the choices that preferences make


class RuleChecker:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.rules = compile_rules(reading.items, reading.report)
        self.direction: dict[AnyRule, int] = {}  # 0 for forward, 1 for backward
        for number, own in enumerate(self.rules):
            self.direction |= dict.fromkeys(own.rules, number)
            self.direction |= dict.fromkeys(own.tag_rules, number)
        order = {key_of(item): at for at, item in enumerate(reading.items)}
        self.groups = sorted(by_item(self.direction), key=lambda group: order[key_of(item_of(group[0]))])

    def check(self, forward: Ends, backward: Ends) -> None:
        check_written(self.reading, [found for group in self.groups for found in self._one_sided(group)])
        repeated = set()
        for rule, twin in redundant(self.groups, lambda rule: (self.direction[rule], _shape(rule))):
            repeated.add(key_of(item_of(rule)))
            self.reading.warn(item_of(rule), "W202", f"this rule repeats {twin.origin}", "remove one of them")
        ends = (forward, backward)
        rivals = {rule: rival for own, end in zip(self.rules, ends, strict=True) for rule, rival in _rivals(own, end)}
        for group in self.groups:
            self._never_holds(group, ends)
            if key_of(item_of(group[0])) not in repeated:
                self._overtaken(group, rivals, ends[self.direction[group[0]]])

    def _one_sided(self, group: Sequence[AnyRule]) -> Iterator[tuple[Key, str]]:
        for rule in group:
            item = item_of(rule)
            for code, variable in _one_sided_variables(rule):
                if code == "E023":
                    message = f"{variable} is in the output, but nothing gives it a value"
                    self.reading.warn(item, code, message, "use it in the input or in a context test", variable)
                elif len(group) == 1 or not item.macros:
                    message = f"{variable} is in the input only, so its value is lost"
                    self.reading.warn(item, code, message, "use it in the output, or write _ to drop it", variable)
                yield from ((key_of(own), variable.name) for own in (item, *item.macros))
            if isinstance(rule, TransferRule):
                for lost in {p.tr for p in rule.left} - {p.tr for p in rule.right} - {None}:
                    message = f"tr({show(lost)}) is in the input only, so its element is lost"
                    self.reading.warn(item, "W201", message, f"put tr({show(lost)}) in the output", lost)

    def _never_holds(self, group: Sequence[AnyRule], ends: Sequence[Ends]) -> None:
        objections = []
        for rule in group:
            backward = self.direction[rule]
            facts = self.rules[backward].facts + _SETTINGS * backward
            objections.append(Judge(rule, facts, ends[backward].can_occur).objection())
            if not objections[-1]:
                return
        message = f"the condition cannot hold: {objections[0]}"
        self.reading.warn(item_of(group[0]), "W205", message, "correct the condition, or remove the rule")

    def _overtaken(self, group: Sequence[AnyRule], rivals: dict[AnyRule, AnyRule], ends: Ends) -> None:
        """A two-way rule for a synonym loses in one direction and is still of use in the other."""
        ahead = [rule for rule in group if self.direction[rule] == self.direction[group[0]]]
        if not all(rule in rivals for rule in ahead):
            return
        rule, rival = ahead[0], rivals[ahead[0]]
        if shape(_input(rule)) != shape(_input(rival)):
            message = f"{rival.origin} takes all that this rule takes, and comes first"
            self.reading.warn(item_of(rule), "W203", message, "move this rule before it, or give it a condition")
        elif not ends.chosen:
            message = f"{rival.origin} has the same input and another output, and comes first"
            self.reading.warn(item_of(rule), "W204", message, "give one of them a condition, or remove one")


def _one_sided_variables(rule: AnyRule) -> Iterator[tuple[str, Var]]:
    if isinstance(rule, TagRule):
        bound = {*variables(rule.source), *binders(rule.condition)}
        yield from (("E023", v) for v in variables(rule.target) if is_named(v) and v not in bound)
        return
    counts = Counter(variables((rule.left, rule.right, as_term(rule.condition))))
    bound = {*variables(rule.left), *binders(rule.condition)}
    # A tag may be left open, or tie outputs together.
    tags = {part.args[0] for part in subterms((rule.left, rule.right)) if is_compound(part, "=", 2)}
    for pattern in rule.right:
        yield from (("E023", v) for v in variables(pattern.value) if v not in bound and v not in tags)
    for pattern in rule.left:
        if pattern.tr is None:
            yield from (("W201", v) for v in variables(pattern.value) if counts[v] == 1 and is_named(v))


def _in_order(side: Sequence[Pattern]) -> Term:
    return tuple(sorted(map(tuple, side), key=lambda pattern: show(closed(pattern))))


def _input(rule: AnyRule) -> Term:
    return _in_order(rule.left) if isinstance(rule, TransferRule) else rule.source, as_term(rule.condition)


def _shape(rule: AnyRule) -> Hashable:
    result: Hashable = shape((_input(rule), _in_order(rule.right) if isinstance(rule, TransferRule) else rule.target))
    return result


def _rivals(rules: RuleSet, ends: Ends) -> Iterator[tuple[AnyRule, AnyRule]]:
    """Rules, each with one from another item that is tried first and applies wherever it does."""
    inputs = [(tag_rule, shape(_input(tag_rule))) for tag_rule in rules.tag_rules]
    for at, (tag_rule, own) in enumerate(inputs):
        for first, theirs in inputs[:at]:
            wider = first.condition == ALWAYS and subsumes(first.source, tag_rule.source) is not None
            if (own == theirs or wider) and _shape(first) != _shape(tag_rule):
                yield tag_rule, first
                break
    earlier: dict[Hashable, list[TransferRule]] = defaultdict(list)
    wide: list[TransferRule] = []  # those with a pattern in place of an element
    for rule in () if ends.verified else sorted(rules.rules, key=lambda rule: rule.rank):
        same_input = earlier[shape(_input(rule))]
        candidates = [other for other in wide if len(other.left) == len(rule.left) and other not in same_input]
        for other in (*same_input, *candidates):
            if key_of(item_of(other)) != key_of(item_of(rule)) and _overtakes(other, rule, ends):
                yield rule, other
                break
        same_input.append(rule)
        is_wide = variables(rule.left) or any(pattern.tag is None for pattern in rule.left)
        if rule.condition == ALWAYS and is_wide and len(rule.left) <= _LONGEST_COMPARED:
            wide.append(rule)


def _overtakes(first: TransferRule, second: TransferRule, ends: Ends) -> bool:
    """An output that the next stage cannot use is passed over, and then the second rule has its turn."""
    keys = {need for p in second.left for need in (p.value, element_key(p.value))}
    if not first.needs <= keys or _shape(first) == _shape(second):
        return False
    general = tuple((Var() if p.tag is None else p.tag, p.value) for p in first.left)
    orders = permutations(second.left) if len(second.left) <= _LONGEST_COMPARED else [second.left]
    for order in orders:
        bindings = subsumes(general, tuple((Var() if p.tag is None else p.tag, p.value) for p in order))
        if bindings is not None:
            return all(ends.is_usable(resolve(p.value, bindings)) for p in first.right if p.tr is None)
    return False
