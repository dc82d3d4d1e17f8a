"""Whether the condition of a transfer rule can ever hold."""

from collections.abc import Callable, Iterator, Sequence

from aff.notation.terms import Compound, Term, Var, is_number, show, variables
from aff.notation.unify import Bindings, resolve, unify
from aff.transfer.conditions import ELEMENT_TESTS, Condition
from aff.transfer.rules import TagRule, TransferRule

_OWN_ELEMENT_TESTS = ("role_context", "tag_context")
CanOccur = Callable[[Term], bool]


def subsumes(general: Term, specific: Term) -> Bindings | None:
    """The bindings that make `general` into `specific`, if the variables of `specific` can stay as they are."""
    frozen = {variable: Compound("$variable", (id(variable),)) for variable in variables(specific)}
    bindings: Bindings = {}
    return bindings if unify(resolve(general, frozen), resolve(specific, frozen), bindings) else None


def as_term(condition: Condition) -> Term:
    if condition.name in ("and", "or", "not"):
        return Compound(condition.name, tuple(map(as_term, condition.args)))
    return Compound(*condition)


def show_test(test: Condition) -> str:
    if test.name not in ELEMENT_TESTS:
        return show(Compound(*test))
    tag, value = test.args
    return f"{test.name}({show(value if type(tag) is Var else Compound('=', test.args))})"


def binders(condition: Condition) -> Iterator[Var]:
    """The variables that a test can give a value to."""
    if condition.name in ("and", "or"):
        for part in condition.args:
            yield from binders(part)
    elif condition.name in (*ELEMENT_TESTS, "global_context"):
        yield from variables(condition.args)


class Judge:
    """Finds why a rule's condition cannot hold, given the facts declared and the elements that can occur."""

    def __init__(self, rule: TransferRule | TagRule, facts: Sequence[Term], can_occur: CanOccur) -> None:
        self.rule, self.facts, self.can_occur = rule, facts, can_occur

    def objection(self) -> str | None:
        left = self.rule.left if isinstance(self.rule, TransferRule) else ()
        given = [Condition("context", (Var() if p.tag is None else p.tag, p.value)) for p in left]
        return self._against(self.rule.condition, given)

    def _against(self, condition: Condition, given: list[Condition]) -> str | None:
        """`given` holds tests that must hold beside this condition."""
        if condition.name == "and":
            members = list(_conjuncts(condition))
            given = given + [member for member in members if member.name not in ("or", "not")]
            return next(filter(None, (self._against(member, given) for member in members)), None)
        if condition.name == "or":
            objections = [self._against(member, given) for member in condition.args]
            return objections[0] if all(objections) else None
        if condition.name == "not":
            denied = next((test for test in _alternatives(condition) if self._follows(test, given)), None)
            return f"{show_test(denied)} is denied, but the rest of the rule requires it" if denied else None
        return None if self._is_possible(condition) else f"{show_test(condition)} is never true here"

    def _follows(self, test: Condition, given: list[Condition]) -> bool:
        # A variable that the rest of the rule has bound is not free to match anything.
        bound = tuple(variables(tuple(other.args for other in given)))
        return any(
            other.name == test.name and subsumes((test.args, bound), (other.args, bound)) is not None for other in given
        )

    def _is_possible(self, test: Condition) -> bool:
        name, args = test
        if name == "number":
            return type(args[0]) is Var or is_number(args[0])
        if name == "same":
            return unify(args[0], args[1], {})
        if name == "global_context":
            return any(unify(args[0], fact, {}) for fact in self.facts)
        return self.can_occur(args[1]) and (name not in _OWN_ELEMENT_TESTS or isinstance(self.rule, TagRule))


def _conjuncts(condition: Condition) -> Iterator[Condition]:
    for member in condition.args:
        yield from _conjuncts(member) if member.name == "and" else (member,)


def _alternatives(condition: Condition) -> Iterator[Condition]:
    """The tests that are each enough to make the inside of a negation true."""
    for member in condition.args if condition.name == "or" or len(condition.args) == 1 else ():
        if member.name == "or":
            yield from _alternatives(member)
        elif member.name not in ("and", "not"):
            yield member
