"""Declarations, rules and feature values."""

import pytest

from aff import NotationError

BASE = """
feature_value_space(agr, [[sg, pl], [1, 2, 3]]). feature(agr, agr). feature(other, agr).
category(s, [sem]). category(n, [sem, agr, other]). category(v, [agr]). top_level_category(s).
"""
CELLS = ["sg1", "sg2", "sg3", "pl1", "pl2", "pl3"]
VERBS = "s:[] --> n:[agr=A], v:[agr=A]. " + " ".join(f"v:[agr={c[:2]}/\\{c[2]}] --> {c}. " for c in CELLS)
SORTS = """
feature_value_space(sort, [[lamp, fan, door]]). feature(sort, sort). category(s, []). category(n, [sort]).
s:[] --> n:[sort=device]. n:[sort=lamp] --> lamp. n:[sort=fan] --> fan. n:[sort=door] --> door.
"""


def agreeing(grammar):
    return " ".join(cell for cell in CELLS if grammar.accepted(f"w {cell}"))


@pytest.mark.parametrize(
    ("features", "cells"),
    [
        ("agr=sg", "sg1 sg2 sg3"), (r"agr=1\/2", "sg1 sg2 pl1 pl2"), (r"agr=3/\sg", "sg3"),
        (r"agr=(\(3/\sg))", "sg1 sg2 pl1 pl2 pl3"), (r"agr=(1/\sg)\/(2/\pl)", "sg1 pl2"), (r"agr=sg/\pl", ""),
        ("agr=3, agr=pl", "pl3"), ("agr=A, other=A, other=2", "sg2 pl2"), (r"agr=A/\pl, other=A/\1", "pl1"),
        ("[[agr=3]], [], agr=pl", "pl3"), ("agr=3 | [agr=sg]", "sg3"), ("agr=3 | _", "sg3 pl3"),
        ("", " ".join(CELLS)), ("agr=_", " ".join(CELLS)),
    ],
)  # fmt: skip
def test_values_are_sets_of_cells(grammar_of, features, cells):
    assert agreeing(grammar_of(f"{BASE}{VERBS} n:[{features}] --> w.")) == cells


@pytest.mark.parametrize(
    ("rules", "cells"),
    [
        ("n:[] --> w.", "pl1 pl2 pl3"),
        ("n:[agr=3] --> w.", "sg3 pl3"),
        ("n:[agr=_] --> w.", " ".join(CELLS)),
        ("category(x, []). x:[] --> w. n:[] --> x:[].", " ".join(CELLS)),
        ("category(x, []). x:[] --> []. n:[] --> w, x:[].", " ".join(CELLS)),
        ("n:[] --> []. s:[] --> w, s:[].", " ".join(CELLS)),
    ],
)
def test_lexical_defaults_fill_only_what_a_lexical_rule_omits(grammar_of, rules, cells):
    assert agreeing(grammar_of(f"{BASE}{VERBS} {rules} lexical_feature_default(agr, pl).")) == cells


def test_the_example_grammar(grammar_of):
    grammar = grammar_of(r"""
        '.MAIN':[gsem=[value=concat([[tag, subj, S]], V, [[tag, obj, O]], P)]] -->
            aux:[agr=A], np:[sem=S, agr=A], v:[sem=V], np:[sem=O], ?pp:[sem=P].
        pp:[sem=[[tag, at, N]]] --> (at ; near), np:[sem=N].
        aux:[agr=(\(3/\sg))] --> do.  np:[sem=[[pronoun, they]], agr=pl] --> they.  v:[sem=[[state, have]]] --> have.
        @noun(pain, [symptom, pain]).  @noun((the, knee), [part, knee]).
        macro(noun(Words, Sem), (np:[sem=[Sem], agr=3/\sg] --> Words)).
        feature_value_space(agreement, [[sg, pl], [1, 2, 3]]).  feature(agr, agreement).  top_level_category('.MAIN').
        category('.MAIN', [gsem]).  category(np, [sem, agr]).  category(pp, [sem]).
        category(aux, [agr]).  category(v, [sem]).""")
    bag = "[subj=[pronoun,they],null=[state,have],obj=[symptom,pain],at=[part,knee]]"
    assert grammar.bags("do they have pain near the knee") == [bag]
    assert sorted(grammar.generate(bag)) == ["do they have pain at the knee", "do they have pain near the knee"]
    assert grammar.accepted("do pain have they", "do they have pain") == ["do they have pain"]


def test_repeating_a_value_space_adds_to_each_dimension(grammar_of):
    more = "feature_value_space(agr, [[du], [4]]). n:[agr=du] --> w. v:[agr=du/\\4] --> du4."
    assert grammar_of(BASE + VERBS + more).accepted("w du4", "w sg1") == ["w du4"]


def test_macros_and_lists_in_a_category_declaration(grammar_of):
    more = (
        "macro(both, [agr, [other]]). category(x, [sem, @both]). x:[agr=sg, other=1] --> w. n:[agr=A] --> x:[other=A]."
    )
    assert agreeing(grammar_of(BASE + VERBS + more)) == "sg1 pl1"


@pytest.mark.parametrize(
    ("declarations", "nouns"),
    [
        ("specialises(lamp, device, sort). specialises(fan, device, sort).", ["lamp", "fan"]),
        ("specialises(lamp, light, sort). specialises(light, device, sort).", ["lamp"]),
        ("specialises(lamp, device, sort). specialises(device, lamp, sort).", ["lamp"]),
        ("feature_value_space(sort, [[device]]). specialises(fan, device, sort).", ["fan"]),
        ("specialises(lamp, device, sort). specialises(fan, device, sort). ignore_specialises(fan, device, sort).",
         ["lamp"]),
        ("specialises(lamp, device, sort). ignore_specialises(_, device, sort).", []),
        ("feature_value_space_substitution(device, door, sort).", ["door"]),
        ("feature_value_space_substitution(door, device, sort).", ["door"]),
        ("ignore_feature(sort).", ["lamp", "fan", "door"]),
        ("ignore_feature(sort). feature_instantiation_schedule([[sort]]). external_grammar(a, 'b').",
         ["lamp", "fan", "door"]),
    ],
)  # fmt: skip
def test_declarations_that_change_values(grammar_of, declarations, nouns):
    assert grammar_of(SORTS + declarations).accepted("lamp", "fan", "door") == nouns


def test_sequence_choice_and_option(grammar_of):
    grammar = grammar_of("s:[] --> ?(a, b), (c ; x:[], 'd e' ; []), [f, 1]. x:[] --> g.")
    good = ["f 1", "a b f 1", "c f 1", "a b g d e f 1"]
    assert grammar.accepted(*good, "a f 1", "c g d e f 1", "c") == good


def test_a_choice_may_be_long(grammar_of):
    grammar = grammar_of("s:[] --> " + " ; ".join(f"w{number}" for number in range(3000)) + ".")
    assert grammar.accepted("w0", "w2999", "w3000") == ["w0", "w2999"]


def test_without_declarations_categories_are_inferred_and_the_first_is_the_top(grammar_of):
    grammar = grammar_of(r"s:[] --> n:[f=X], v:[f=X]. n:[f=a] --> x. n:[f=b] --> y. v:[f= \(a)] --> z.")
    assert grammar.accepted("x z", "y z", "y") == ["y z"]


def test_there_may_be_several_tops(grammar_of):
    assert grammar_of(f"{BASE}{VERBS} n:[] --> w. top_level_category(n).").accepted("w", "w sg1", "sg1") == [
        "w",
        "w sg1",
    ]


def test_a_finished_category_keeps_its_fields_tied(grammar_of):
    grammar = grammar_of("s:[] --> a, t:[i=x, o=x] ; b, t:[i=x, o=y]. t:[i=G, o=G] --> u:[]. u:[] --> w.")
    assert grammar.accepted("a w", "b w") == ["a w"]


@pytest.mark.parametrize(
    ("text", "code", "culprit"),
    [
        ("np:[] --> w.", "E010", "np"), ("n:[arg=sg] --> w.", "E011", "arg"), ("n:[agr=sgg] --> w.", "E012", "sgg"),
        ("feature_value_space(agr, [[du]]).", "E013", "agr"), ("feature(f, gone).", "E014", "gone"),
        ("n:[] --> Word.", "E015", "Word"), ("n:[agr] --> w.", "E015", "agr"), ("s:[agr=sg] --> w.", "E016", "agr"),
        ("categry(x, []).", "E005", "categry"),
    ],
)  # fmt: skip
def test_errors_point_at_the_culprit(grammar_of, text, code, culprit):
    with pytest.raises(NotationError) as caught:
        grammar_of(BASE + text)
    at = caught.value.problem.location
    assert (caught.value.problem.code, at.line, at.text[at.column - 1 :][: at.length]) == (code, 4, culprit)
