import pytest


@pytest.mark.parametrize(
    ("sem", "value"),
    [
        ("concat([a], [], [b, c], [[d]])", "[a,b,c,[d]]"), ("concat([a])", "[a]"), ("strcat(a, 1, b)", "a1b"),
        ('strcat("a", "b")', '"ab"'), ("add(mul(2, 100), 5)", "205"), ("sub(3, 5)", "-2"), ("div(1, 4)", "0.25"),
        ("div(6, 3)", "2"), ("neg(4)", "-4"), ("add(0.1, 0.2)", "0.3"), ("[a | concat([b], [c])]", "[a,b,c]"),
        ("[apply, [lambda, x, [see, x]], it]", "[see,it]"),
        ("[apply, [lambda, x, [x, [b]]], [[a], [c]]]", "[[a],[c],[b]]"),
        ("[apply, [lambda, x, [[tag, obj, [x]]]], [[a, 1]]]", "[[tag,obj,[[a,1]]]]"),
        ("[apply, [lambda, x, [f, x, [lambda, x, x]]], a]", "[f,a,[lambda,x,x]]"),
        ("[apply, [apply, [lambda, x, [lambda, y, [f, x, y]]], a], b]", "[f,a,b]"),
        ("[apply, [lambda, p, [apply, p, a]], [lambda, x, [f, x]]]", "[f,a]"),
        ("[apply, [lambda, p, [g, [apply, p, a]]], [lambda, x, [f, x]]]", "[g,[f,a]]"),
    ],
)  # fmt: skip
def test_functions(grammar_of, sem, value):
    assert grammar_of(f"s:[sem={sem}] --> w.").nested("w") == [value]


def test_a_daughter_may_be_the_tail_of_a_list(grammar_of):
    assert grammar_of("s:[sem=[a | X]] --> x:[sem=X]. x:[sem=[b, c]] --> w.").nested("w") == ["[a,b,c]"]


def test_division_by_zero_is_no_parse(grammar_of):
    assert grammar_of("s:[sem=div(1, N)] --> n:[sem=N]. n:[sem=0] --> w.").nested("w") == []


@pytest.mark.parametrize(
    ("sem", "value"),
    [("concat([[a]], X)", "[[a]]"), ("[[a], X]", "[[a]]"), ("[[a] | X]", "[[a]]"), ("add(20, X)", "20"),
     ("mul(X, 100)", "100"), ("strcat(a, X)", "a"), ("[[a], [tag, obj, X]]", "[[a]]"), ("[[clause, X]]", "[]")],
)  # fmt: skip
def test_an_absent_optional_daughter_is_skipped(grammar_of, sem, value):
    assert grammar_of(f"s:[sem={sem}] --> w, ?x:[sem=X]. x:[sem=1] --> x.").nested("w") == [value]


@pytest.mark.parametrize("gsem", ["[value=X]", "[meaning=X]", "[kind=a, value=X]"])
def test_the_top_rule_fills_a_slot(grammar_of, gsem):
    assert grammar_of(f"s:[gsem={gsem}] --> x:[sem=X]. x:[sem=[[a, 1]]] --> w.").nested("w") == ["[[a,1]]"]


def test_parses_with_equal_semantics_count_once(grammar_of):
    rules = "s:[sem={}] --> s:[sem=A], s:[sem=B]. s:[sem=[[a, 1]]] --> w."
    assert len(grammar_of(rules.format("concat(A, B)")).nested("w w w w w")) == 1
    assert len(grammar_of(rules.format("[A, B]")).nested("w w w w w")) == 14


def test_a_penalty_puts_a_parse_later(grammar_of):
    assert grammar_of("penalty(1, (s:[sem=a] --> w)). s:[sem=b] --> w.").nested("w") == ["b", "a"]


def test_cycles_of_rules_end(grammar_of):
    grammar = grammar_of("s:[sem=[f, X]] --> t:[sem=X], e:[]. t:[sem=X] --> s:[sem=X]. e:[] --> []. t:[sem=a] --> w.")
    assert grammar.nested("w") == ["[f,a]"]


@pytest.mark.parametrize(
    ("nested", "bag"),
    [
        ("[[a, 1], [a, 1]]", "[null=[a,1],null=[a,1]]"),
        ("[[tag, t, [[a, 1], [tag, u, [[b, 1]]], [c, 1]]]]", "[t=[a,1],u=[b,1],t=[c,1]]"),
        ("[[role, t, [[a, 1]]]]", "[t=[a,1]]"),
        ("[[tag, t, [[clause, [[a, 1], [tag, u, [[b, 1]]]]]]]]", "[t=[clause,[null=[a,1],u=[b,1]]]]"),
        ("[[tag, t, [[conj, or, [[a, 1]], [[tag, u, [[b, 1]]]], [[c, 1]]]]]]",
         "[[conj,or,[t=[a,1]],[u=[b,1]],[t=[c,1]]]]"),
        ("[[tag, _, [[a, 1]]]]", "[_=[a,1]]"),
        ("[]", "[]"),
    ],
)  # fmt: skip
def test_flattening_and_generating_back(grammar_of, nested, bag):
    grammar = grammar_of(f"s:[sem={nested}] --> w.")
    assert grammar.bags("w") == [bag]
    assert grammar.generate(bag) == ["w"]


@pytest.mark.parametrize("sem", ["a", "3", "[dcl, [see, i, you]]", "[[tag, t, a]]", "[kind=a, size=3]"])
def test_other_semantics_parse_but_have_no_bag(grammar_of, sem):
    assert grammar_of(f"s:[sem={sem}] --> w.").bags("w") == [None]
