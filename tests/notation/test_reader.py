from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aff import NotationError
from aff.notation.reader import read_items, read_term
from aff.notation.reference import read_clause
from aff.notation.source import Source
from aff.notation.terms import INFIX, PREFIX, Compound, Partial, String, Var, make_list, show


def terms_of(text, report=None):
    source = Source("test", text)
    return [item.term for item in (read_items(source, report) if report else read_items(source))]


@pytest.mark.parametrize(
    ("text", "term"),
    [
        ("a_B1", "a_B1"), ("épaule", "épaule"), ("痛い", "痛い"), ("コーヒー", "コーヒー"), ("أَلَم", "أَلَم"),
        ("'.MAIN'", ".MAIN"), ("'it''s'", "it's"), (r"'it\'s'", "it's"), ("''", ""), ("'50% /* x'", "50% /* x"),
        (r"'a\\b'", "a\\b"), (r"'\u00e9'", "é"), ("12", 12), ("-3", -3), ("1.50", Decimal("1.5")),
        ('"de le"', String("de le")), ('"a""b"', String('a"b')), ("[]", ()), ("[a, [b]]", ("a", ("b",))),
        ("[a | [b, c]]", ("a", "b", "c")), ("'f g'(a, 1)", Compound("f g", ("a", 1))), ("[+, -]", ("+", "-")),
    ],
)  # fmt: skip
def test_kinds_of_term(text, term):
    assert read_term(text) == term


def test_a_variable_is_shared_within_one_term_only():
    first, second = terms_of("[X, X, _, _, Élan | T]. [X].")
    assert isinstance(first, Partial)
    assert all(isinstance(part, Var) for part in (*first.items, first.tail))
    assert len({*first.items, second[0]}) == 5


def test_comments_and_line_ends():
    assert terms_of("a. % b.\r\n/* c.\r\n d. */ e.% f\rg./* h */ i.\r\n\x1a") == ["a", "e", "g", "i"]


@pytest.mark.parametrize(
    ("text", "bracketed"),
    [
        ("a --> b ; c -> d, e", "a --> (b ; (c -> (d, e)))"), ("a :- b, c, d", "a :- (b, (c, d))"),
        (":- a, b", "':-'((a, b))"), (r"\+ a = b, c", r"'\\+'(a = b), c"), (r"\+ \+ a", r"'\\+'('\\+'(a))"),
        ("f=@m", "f = '@'(m)"), ("? @ m", "'?'('@'(m))"), ("?a:[b], c", "'?'(a:[b]), c"),
        ("a - b + c * d / e", "(a - b) + ((c * d) / e)"), (r"a \/ b /\ c", r"(a \/ b) /\ c"),
        ("a:b:c * d", "(a:(b:c)) * d"), (r"\a /\ - b", r"'\\'(a) /\ '-'(b)"), (r"f=\(a)/\b", r"f = ('\\'(a) /\ b)"),
        ("a-1", "'-'(a, 1)"), ("f(a --> b, c)", "f((a --> b), c)"), ("n: @m", "n:'@'(m)"),
    ],
)  # fmt: skip
def test_operator_priorities(text, bracketed):
    assert read_term(text) == read_term(bracketed)


@pytest.mark.parametrize(
    ("text", "column", "advice"),
    [
        ("f(a b).", 5, "comma missing"), ("f (a).", 3, "no space"), ("[a, ].", 5, "remove the comma"),
        ("f('a).", 3, "never closed"), ("f(a].", 4, "brackets"), ("a = b = c.", 7, "brackets needed"),
        ("a.b.", 2, "white space"), ("f(“a”).", 3, "straight quotes"), ("f(a、b).", 4, "ASCII"),
        ("a /* b", 3, "never closed"), ("f(a/*).", 4, "never closed"), ("f(a)", 5, "full stop"),
    ],
)  # fmt: skip
def test_errors_have_a_place_and_advice(text, column, advice):
    with pytest.raises(NotationError) as caught:
        terms_of("ok.\n" + text)
    problem = caught.value.problem
    assert (problem.code, problem.location.line, problem.location.column) == ("E001", 2, column)
    assert advice in problem.advice


def test_reading_goes_on_after_an_error():
    problems = []
    assert terms_of("a. f(. b. ]. c.", problems.append) == ["a", "b", "c"]
    assert len(problems) == 2


terms = st.recursive(
    st.text(max_size=4)
    | st.sampled_from(["a", "é", "[]", *INFIX, *PREFIX])
    | st.integers()
    | st.decimals(-999, 999, places=3)
    | st.builds(String, st.text(max_size=4)),
    lambda inner: (
        st.lists(inner, max_size=3).map(tuple)
        | st.builds(make_list, st.tuples(inner), inner)
        | st.builds(Compound, st.sampled_from(list(INFIX)), st.tuples(inner, inner))
        | st.builds(Compound, st.sampled_from(["f", "F g", *PREFIX]), st.tuples(inner))
    ),
    max_leaves=10,
)


@given(terms)
def test_reading_what_was_printed_gives_the_same_term(term):
    assert terms_of(show(term) + ".") == [term]


OPERANDS = ["a", "X", "_", "1", "2.5", "'q'", '"s"', "[]"]
TOKENS = [*OPERANDS, *INFIX, *PREFIX, "f(", "(", ")", "[", "]", "|", " ", "/*c*/"]


def expression(random, depth):
    pick, inner = random.choice, lambda: expression(random, depth - 1)
    forms = [
        lambda: [*inner(), pick(list(INFIX)), *inner()],
        lambda: [*inner(), pick(list(INFIX)), *inner()],
        lambda: [pick(list(PREFIX)), *inner()],
        lambda: [pick(["(", "f("]), *inner(), ")"],
        lambda: ["[", *inner(), pick(",|"), *inner(), "]"],
    ]
    return pick(forms)() if depth and random.random() < 0.8 else [pick(OPERANDS)]


@given(st.randoms(use_true_random=True))
def test_the_climber_agrees_with_the_reference_grammar(random):
    for _ in range(3):
        tokens = expression(random, 3)
        if random.random() < 0.4:
            tokens[random.randrange(len(tokens))] = random.choice(TOKENS)
        text = random.choice(["", " "]).join(tokens) + " ."
        reference = read_clause(text)[0]
        climbed = terms_of(text, lambda problem: None)
        assert list(map(show, climbed)) == ([] if reference is None else [show(reference)]), text
