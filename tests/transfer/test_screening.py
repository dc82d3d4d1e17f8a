"""Screening is a short cut: a rule must apply exactly when solving its condition in full says so."""

from hypothesis import given
from hypothesis import strategies as st

from aff.notation.reader import read_term
from aff.notation.unify import unify
from aff.transfer.bags import bag_from_term
from aff.transfer.conditions import Context, solve

PATTERNS = [
    "[k,1]",
    "[k,2]",
    "[k,_]",
    "[k,X]",
    "[k,Y]",
    "[_,1]",
    "[j,_]",
    "[j,_,_]",
    "[k|_]",
    "_",
    "[clause,_]",
    "[conj,_]",
]


def condition(random, depth):
    if depth and random.random() < 0.7:
        form = random.choice(["({}, {})", "({} ; {})", "not({})"])
        return form.format(condition(random, depth - 1), condition(random, depth - 1))
    test = random.choice(["context", "context", "context_above", "context_below"])
    return f"{test}({random.choice(['', '', 't=', 'u=', 'T='])}{random.choice(PATTERNS)})"


def elements(random):
    values = ["[k,1]", "[k,2]", "[j,1]", "[j,1,2]", "[k]", "[clause,[t=[k,2]]]", "[conj,or,[t=[k,1]],[u=[j,1]]]"]
    return [f"{random.choice('tttuuu_')}={value}" for value in random.sample(values, random.randint(0, 3))]


@given(st.randoms(use_true_random=True))
def test_a_rule_applies_exactly_when_its_condition_can_be_solved(rules_of, random):
    written = condition(random, 2)
    rules = rules_of(f"transfer_rule([[a,X]], [[b,X]]) :- {written}. transfer_rule([E], [E]).")
    rule, bindings = rules.rules.forward.rules[0], {}
    unify(rule.left[0].value, ("a", 1), bindings)
    for _ in range(8):
        inner = ",".join(["t=[a,1]", *elements(random)])
        text = f"[{','.join([f't=[clause,[{inner}]]', *elements(random)])}]"
        bag = bag_from_term(read_term(text))
        (context,) = Context(bag, ()).inside(bag[0])
        holds = next(solve(rule.condition, context, bindings), None) is not None
        assert ("[b,1]" in rules.best(text)) == holds, (written, text)
