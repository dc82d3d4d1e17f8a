import pytest

from aff import NotationError

TAGS = "tag_transfer_rule(T, T). "
COPY = TAGS + "transfer_rule([[k, X]], [[k, X]]). "


@pytest.mark.parametrize(
    ("rules", "bag", "result"),
    [
        ("transfer_lexicon([a,1], [b,1]).", "[t=[a,1]]", "[t=[b,1]]"),
        ("transfer_lexicon([a,1], [b,1]).", "[t=[a,1],t=[a,1]]", "[t=[b,1],t=[b,1]]"),
        ("transfer_rule([[a,1],[b,1]], [[c,1]]).", "[t=[b,1],t=[a,1]]", "[t=[c,1]]"),
        ("transfer_rule([[a,1],[a,1]], [[c,1]]).", "[t=[a,1]]", None),
        ("transfer_rule([u=[a,1]], [u=[c,1]]).", "[t=[a,1]]", None),
        ("transfer_rule([u=[a,1]], [v=[c,1]]).", "[_=[a,1]]", "[v=[c,1]]"),
        ("transfer_rule([[a,X],[b,Y]], [[c,Y,X]]).", "[t=[a,1],t=[b,2]]", "[t=[c,2,1]]"),
        ("transfer_rule([[a,X],[b,X]], [[c,X]]).", "[t=[a,1],t=[b,2]]", None),
        ("transfer_rule([[a,1]], []).", "[t=[a,1]]", "[]"),
        ("transfer_rule([[a,1]], [_=[b,1],[c,1]]).", "[t=[a,1]]", "[_=[b,1],t=[c,1]]"),
        ("transfer_rule([t=[a,1]], [[b,1]]).", "[t=[a,1]]", "[_=[b,1]]"),
        ("transfer_rule([[a,1],tr(p,[b,_])], [[c,1],obj=tr(p)]). transfer_rule([[b,1]], [[d,1],of=[e,1]]).",
         "[t=[a,1],t=[b,1]]", "[t=[c,1],obj=[d,1],of=[e,1]]"),
        ("transfer_rule([[a,1],tr(p,[b,_])], [tr(p)]).", "[t=[a,1],t=[b,1]]", None),
        ("macro(same(X), transfer_lexicon([a,X],[b,X])). labelled_item(l, @same(1)). @same(2). ignore_item(l).",
         "[t=[a,1]]", None),
        ("macro(same(X), transfer_lexicon([a,X],[b,X])). labelled_item(l, @same(1)). interlingua_constant([b,1]).",
         "[t=[a,1]]", "[t=[b,1]]"),
        # A repeated tag variable ties elements to one tag.
        ("transfer_rule([T=[a,1],T=[b,1]], [[c,1]]).", "[t=[a,1],t=[b,1]]", "[t=[c,1]]"),
        ("transfer_rule([T=[a,1],T=[b,1]], [[c,1]]).", "[t=[a,1],u=[b,1]]", None),
        ("transfer_rule([[c,1]], [T=[a,1],T=[b,1]]).", "[t=[c,1]]", "[t=[a,1],t=[b,1]]"),
        ("transfer_rule([T=[a,1]], [null=[prep,T]]).", "[t=[a,1]]", "[null=[prep,t]]"),
        # The choice of rule.
        ("transfer_lexicon([a,1],[x,1]). transfer_lexicon([b,1],[x,2]). transfer_rule([[a,1],[b,1]], [[y,1]]).",
         "[t=[a,1],t=[b,1]]", "[t=[y,1]]"),
        ("transfer_lexicon([a,1],[x,1]). transfer_lexicon([a,1],[y,1]) :- context([a,_]).", "[t=[a,1]]", "[t=[y,1]]"),
        ("transfer_lexicon([a,_],[x,1]). transfer_lexicon([a,1],[y,1]).", "[t=[a,1]]", "[t=[x,1]]"),
        ("transfer_rule([[a,1],[b,1]], [[x,1]]). transfer_rule([[b,1],[c,1]], [[y,1]]). transfer_lexicon([a,1],[z,1]).",
         "[t=[a,1],t=[b,1],t=[c,1]]", "[t=[z,1],t=[y,1]]"),
        # Clauses and conjunctions.
        ("transfer_lexicon([a,1],[b,1]).", "[t=[clause,[u=[clause,[v=[a,1]]]]]]",
         "[t=[clause,[u=[clause,[v=[b,1]]]]]]"),
        ("transfer_lexicon([a,X],[b,X]).", "[[conj,or,[t=[a,2]],[t=[a,1]]]]", "[[conj,or,[t=[b,2]],[t=[b,1]]]]"),
        ("transfer_lexicon([a,X],[b,X]). transfer_lexicon([conj,or],[conj,ou]).",
         "[[conj,or,[t=[a,2]],[t=[a,1]]]]", "[[conj,ou,[t=[b,2]],[t=[b,1]]]]"),
        ("transfer_rule([[a,1],[b,1]], [[c,1]]).", "[t=[a,1],t=[clause,[t=[b,1]]]]", None),
        ("transfer_rule([[sc,when],[clause,X]], [when=[clause,X]]). transfer_lexicon([a,1],[b,1]).",
         "[null=[sc,when],null=[clause,[t=[a,1]]]]", "[when=[clause,[t=[b,1]]]]"),
        ("transfer_rule([[clause,[[a,X],u=[b,1]]]], [[c,X]]).", "[t=[clause,[u=[b,1],v=[a,7]]]]", "[t=[c,7]]"),
        ("transfer_rule([[clause,[[a,1]]]], [[c,1]]).", "[t=[clause,[u=[b,1],v=[a,1]]]]", None),
        ("transfer_rule([[c,X]], [[clause,[[a,X],u=[b,1],_=[d,1]]]]).",
         "[t=[c,7]]", "[t=[clause,[null=[a,7],u=[b,1],_=[d,1]]]]"),
        ("transfer_rule([[side,both]], [[conj,and,[[side,l]],[[side,r]]]]).",
         "[t=[side,both]]", "[[conj,and,[t=[side,l]],[t=[side,r]]]]"),
        ("transfer_rule([[conj,and,[[side,l]],[[side,r]]]], [[side,both]]).",
         "[[conj,and,[t=[side,l]],[t=[side,r]]]]", "[t=[side,both]]"),
    ],
)  # fmt: skip
def test_rules(rules_of, rules, bag, result):
    assert rules_of(TAGS + rules).best(bag) == result


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("context([k,here])", True), ("context([a,1])", True), ("context(u=[k,here])", True),
        ("context(t=[k,here])", False), ("context([k,up])", False), ("context([k,down])", False),
        ("context_above([k,up])", True), ("context_above([k,top])", False), ("context_above([k,here])", False),
        ("context_below([k,down])", True), ("context_below([k,bottom])", False),
        ("global_context(clinic)", True), ("global_context(garage)", False), ("number(X)", True),
        ("context([k,Y]), number(Y)", False), ("context([k,up]) ; number(X)", True), (r"\+ context([k,up])", True),
        ("and(number(X), not(number(X)))", False), ("or(number(a), not(context([k,up])))", True),
    ],
)  # fmt: skip
def test_conditions(rules_of, condition, holds):
    rules = rules_of(f"{COPY} global_context(clinic). transfer_rule([[a,X]], [[b,X]]) :- {condition}.")
    own = "t=[a,1],u=[k,here],t=[clause,[t=[k,down],t=[clause,[t=[k,bottom]]]]]"
    bag = f"[t=[k,top],t=[clause,[t=[k,up],t=[clause,[{own}]]]]]"
    assert rules.best(bag) == (bag.replace("[a,1]", "[b,1]") if holds else None)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [("context_beside([k,other])", True), ("context([k,other])", False), ("context([k,outside])", True),
     ("context_beside([k,outside])", False), ("same(X, 1)", True), ("context_beside([k,Y]), same(X, Y)", False)],
)  # fmt: skip
def test_conditions_in_a_conjunct(rules_of, condition, holds):
    rules = rules_of(f"{COPY} transfer_rule([[a,X]], [[b,X]]) :- {condition}.")
    assert bool(rules.best("[t=[k,outside],[conj,or,[t=[a,1]],[t=[k,other]]]]")) == holds


def test_role_context_is_the_element_being_mapped(rules_of):
    rules = rules_of(COPY + "role_transfer_rule(t, u) :- role_context([k,1]).")
    assert rules.best("[t=[k,1],t=[k,2]]") == "[u=[k,1],t=[k,2]]"


def test_a_tag_with_no_rule_leaves_the_output_open(rules_of):
    rules = rules_of("tag_transfer_rule(t, t). transfer_rule([[a,1],[b,1]], [[c,1]]).")
    assert rules.best("[t=[a,1],u=[b,1]]") == rules.best("[u=[a,1],u=[b,1]]") == "[_=[c,1]]"


@pytest.mark.parametrize(
    ("header", "prefix", "forward", "backward"),
    [
        ("", "", True, False), ("", "reverse_", False, True), ("", "bidirectional_", True, True),
        ("transfer_direction(backward).", "", False, True), ("transfer_direction(backward).", "reverse_", True, False),
        (":- transfer_direction(backward).", "", False, True), ("transfer_direction(forward).", "", True, False),
    ],
)  # fmt: skip
def test_directions(rules_of, header, prefix, forward, backward):
    rules = rules_of(f"{header} {prefix}transfer_lexicon([a,1], [b,1]). {prefix}tag_transfer_rule(t, u).")
    results = [rules.best(bag, reverse) for reverse in (False, True) for bag in ("[t=[a,1]]", "[u=[b,1]]")]
    there, back = "[u=[b,1]]", "[t=[a,1]]"
    if "backward" in header:
        assert results == [None, back if forward else None, there if backward else None, None]
    else:
        assert results == [there if forward else None, None, None, back if backward else None]


def test_rule_files_include_others(rules_of, tmp_path):
    (tmp_path / "main.pl").write_text(TAGS + "include(words).")
    (tmp_path / "words.pl").write_text("transfer_lexicon([a,1], [b,1]).")
    assert rules_of(tmp_path / "main.pl").best("[t=[a,1]]") == "[t=[b,1]]"


def test_every_element_that_no_rule_takes_is_reported(rules_of):
    bag = "[t=[a,1],t=[k,1],t=[clause,[u=[b,1],u=[k,1]]],[conj,or,[t=[k,1]],[t=[c,1]]]]"
    assert rules_of(COPY).untranslated(bag) == "[t=[a,1],u=[b,1],t=[c,1]]"


def test_rules_that_overlap_report_what_is_left(rules_of):
    rules = rules_of("transfer_rule([[a,1],[b,1]], []). transfer_rule([[b,1],[c,1]], []).")
    assert rules.untranslated("[t=[a,1],t=[b,1],t=[c,1]]") == "[t=[c,1]]"


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("transfer_rul([], []).", "E020"), ("transfer_rule([], [[a,1]]).", "E020"), ("transfer_direction.", "E020"),
        ("transfer_rule([a,1], [b,1]).", "E020"), ("transfer_rule([[a,1]], [], [subj]).", "E020"),
        ("transfer_rule([[a,1]], [[conj,and,a,b]]).", "E020"), ("transfer_rule([[a,1]], []) :- contxt(a).", "E021"),
        ("transfer_rule([[a,1]], [tr(p)]).", "E022"), ("transfer_rule([tr(p,_)], [[clause,[tr(p)]]]).", "E022"),
    ],
)  # fmt: skip
def test_errors(rules_of, text, code):
    with pytest.raises(NotationError) as caught:
        rules_of(text)
    assert caught.value.problem.code == code
