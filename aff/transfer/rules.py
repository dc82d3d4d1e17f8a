"""Transfer rules and tag rules, compiled from the items of rule files."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from aff.errors import Report, did_you_mean, stop_at_error
from aff.notation.loader import reporting
from aff.notation.source import Item, Origin
from aff.notation.terms import Compound, Partial, Term, Var, is_compound, show, subterms, variables
from aff.shelves import Shelf
from aff.transfer.bags import is_clause_pattern, is_conj_pattern, key_of
from aff.transfer.conditions import ALWAYS, Condition, read_condition, tests_in

_FORMS = {
    "transfer_rule": (2, 3), "transfer_lexicon": (2,), "tag_transfer_rule": (2,), "role_transfer_rule": (2,),
}  # fmt: skip
_DIRECTIONS = {"": (False,), "reverse_": (True,), "bidirectional_": (False, True)}
# Rule files may hold these; the grammar, the speller and the linter read them.
_READ_ELSEWHERE = (
    "interlingua_constant", "said_alike", "better_collocation", "orthography_rewrite", "letter_class",
    "generation_preference",
)  # fmt: skip


Rank = tuple[int, int, float, int]  # the longest left side, then the most conditions, the least penalty, and file order


class Pattern(NamedTuple):
    """One element of a side of a rule."""

    tag: Term  # None where none is written
    value: Term  # None for a `tr` on the right
    tr: Term = None  # the Id of `tr(Id, Pattern)`


@dataclass(eq=False)
class TransferRule:
    left: tuple[Pattern, ...]
    right: tuple[Pattern, ...]
    condition: Condition
    origin: Origin
    rank: Rank
    needs: frozenset[Term]  # the ground elements on the left, and the keys of the others
    simple: bool  # one untagged, ground element on the left, ground plain ones on the right, and no condition
    copies: bool  # `[key, X]` to `[key, X]`, with no tags and no condition


@dataclass(eq=False)
class TagRule:
    source: Term
    target: Term
    condition: Condition
    origin: Origin


class RuleSet(NamedTuple):
    """The rules of one direction. `by_need` and `general` name them by their numbers."""

    rules: Sequence[TransferRule]
    tag_rules: list[TagRule]
    facts: list[Term]
    by_need: dict[Term, list[int]]  # under the rarest thing that they need
    general: list[int]  # those that need nothing in particular


class _Draft:
    def __init__(self) -> None:
        self.rules: list[TransferRule] = []
        self.tag_rules: list[TagRule] = []
        self.facts: list[Term] = []

    def indexed(self) -> RuleSet:
        tag_rules = sorted(self.tag_rules, key=lambda rule: -len(tests_in(rule.condition)))
        made = RuleSet(Shelf(self.rules), tag_rules, self.facts, {}, [])
        counts = Counter(need for rule in self.rules for need in rule.needs)
        for number, rule in enumerate(self.rules):
            rarest = min(rule.needs, key=lambda need: (type(need) is str, counts[need], show(need)), default=None)
            (made.general if rarest is None else made.by_need.setdefault(rarest, [])).append(number)
        return made


class Rules(NamedTuple):
    forward: RuleSet
    backward: RuleSet


def compile_rules(items: Iterable[Item], report: Report = stop_at_error) -> Rules:
    items = list(items)
    turned = {item.source for item in items if item.term == Compound("transfer_direction", ("backward",))}
    drafts = _Draft(), _Draft()
    for item in items:
        with reporting(item, report):
            _add(item, drafts, item.source in turned)
    return Rules(drafts[0].indexed(), drafts[1].indexed())


def _add(item: Item, rules: Sequence[_Draft], turned: bool) -> None:
    head, condition = item.term.args if is_compound(item.term, ":-", 2) else (item.term, "true")
    name = head.name if isinstance(head, Compound) else show(head)
    if is_compound(head, "global_context", 1):
        for direction in rules:
            direction.facts.append(head.args[0])
        return
    if name == "transfer_direction" and getattr(head, "args", ()) not in (("forward",), ("backward",)):
        raise item.error("E020", f"{show(head)[:60]} names no direction", "write transfer_direction(backward)", head)
    if name in (*_READ_ELSEWHERE, "transfer_direction"):
        return
    prefix = next(prefix for prefix in reversed(_DIRECTIONS) if name.startswith(prefix))
    form = name.removeprefix(prefix)
    if form not in _FORMS or not isinstance(head, Compound) or len(head.args) not in _FORMS[form]:
        known = [before + after for before in _DIRECTIONS for after in _FORMS]
        advice = f"it takes {' or '.join(map(str, _FORMS[form]))} arguments" if form in _FORMS else ""
        advice = advice or did_you_mean(name, known, "write transfer_rule(Left, Right)")
        raise item.error("E020", f"{show(head)[:60]} is not a transfer rule", advice, head)
    test = read_condition(condition, item)
    for reverse in _DIRECTIONS[prefix]:
        target = rules[reverse != turned]
        left, right = head.args[1::-1] if reverse else head.args[:2]
        if form.endswith("_transfer_rule"):
            target.tag_rules.append(TagRule(left, right, test, item.origin))
            continue
        if form == "transfer_lexicon":
            left, right = (left,), (right,)
        rule = _rule(left, right, test, item, len(target.rules))
        target.rules.append(rule)
        target.tag_rules += _short_tag_rules(head.args[2] if len(head.args) == 3 else (), rule, reverse, item)


def _rule(left: Term, right: Term, condition: Condition, item: Item, order: int) -> TransferRule:
    inputs, outputs = _side(left, item), _side(right, item)
    if not inputs:
        raise item.error("E020", "the side that the rule reads is empty", "a rule must take at least one element")
    # A two-way rule gives a pattern for its `tr` on one side, or on both.
    patterns = {p.tr: p.value for p in (*outputs, *inputs) if p.tr is not None and p.value is not None}
    inputs = tuple(p._replace(value=patterns.get(p.tr, Var())) if p.tr is not None else p for p in inputs)
    outputs = tuple(p._replace(value=None) if p.tr is not None else p for p in outputs)
    for pattern in outputs:
        if pattern.tr is not None and all(pattern.tr != other.tr for other in inputs):
            message = f"tr({show(pattern.tr)}) has no partner on the other side"
            raise item.error("E022", message, "name an element there with tr(Id, Pattern)", pattern.tr)
    bare = len(inputs) == 1 and condition == ALWAYS and all(p.tag is None and p.tr is None for p in (*inputs, *outputs))
    simple = bare and all(_is_plain(pattern.value) for pattern in (*inputs, *outputs))
    first = inputs[0].value
    copies = bare and inputs == outputs and bool(key_of(first)) and tuple(map(type, first)) == (str, Var)
    needs = {p.value if _is_plain(p.value) else key_of(p.value) for p in inputs} - {None, "clause"}
    rank = (-len(inputs), -len(tests_in(condition)), item.penalty, order)
    return TransferRule(inputs, outputs, condition, item.origin, rank, frozenset(needs), simple, copies)


def _side(term: Term, item: Item) -> tuple[Pattern, ...]:
    if type(term) is not tuple:
        raise item.error("E020", f"{show(term)} is not a list of elements", "write [[key, value], ...]", term)
    patterns = []
    for member in term:
        tag, value = member.args if is_compound(member, "=", 2) else (None, member)
        if is_compound(value, "tr", 1) or is_compound(value, "tr", 2):
            patterns.append(Pattern(tag, value.args[1] if len(value.args) == 2 else None, value.args[0]))
        elif any(is_compound(part, "tr", 1) or is_compound(part, "tr", 2) for part in subterms(value)):
            raise item.error("E022", "tr cannot stand inside an element", "[clause, X] translates a whole clause", "tr")
        elif isinstance(value, tuple | Partial | Compound | Var):
            _check_inside(value, item)
            patterns.append(Pattern(tag, value))
        else:
            advice = "a side is a list of elements, [[key, value]]; for one element use transfer_lexicon"
            raise item.error("E020", f"{show(value)} is not an element", advice, value)
    return tuple(patterns)


def _check_inside(value: Term, item: Item) -> None:
    """The clauses and conjuncts that a rule spells out are lists of elements too."""
    if is_conj_pattern(value) or (is_clause_pattern(value) and type(value[1]) is tuple):
        for inner in value[2:] or value[1:]:
            _side(inner, item)


def _short_tag_rules(pairs: Term, rule: TransferRule, reverse: bool, item: Item) -> list[TagRule]:
    """The third argument of a rule: tag rules that hold where the rule's left side is in the clause."""
    if type(pairs) is not tuple or not all(is_compound(pair, ":", 2) for pair in pairs):
        raise item.error("E020", f"{show(pairs)} is not a list of tag pairs", "write [subj:obj]")
    tests = [Condition("context", (Var() if p.tag is None else p.tag, p.value)) for p in rule.left]
    condition = Condition("and", (*tests, rule.condition))
    return [TagRule(pair.args[reverse], pair.args[not reverse], condition, item.origin) for pair in pairs]


def _is_plain(value: Term) -> bool:
    return not variables(value) and not is_clause_pattern(value) and not is_conj_pattern(value)
