"""The figures and rules of "Almost Flat Functional Semantics for Speech Translation"."""

import pytest

SENTENCE = "grasp the red block on the table"
NESTED = "[[action,grasp],[tag,obj,[[colour,red],[thing,block],[tag,on,[[loc,table]]]]]]"
FLAT = "[null=[action,grasp],obj=[colour,red],obj=[thing,block],on=[loc,table]]"

TAGS = "tag_transfer_rule(null, null). tag_transfer_rule(subj, subj). tag_transfer_rule(obj, obj). "
HEADACHE = "transfer_rule([[symptom, headache]], [[symptom, soudaa]]). "
LAST_LONG = """
tag_transfer_rule(subj, obj) :- context([state, last]).
transfer_rule([[state, last]], [[state, tahus_bi], subj=[pronoun, anta]]).
"""
LAST_SHORT = "transfer_rule([[state, last]], [[state, tahus_bi], subj=[pronoun, anta]], [subj:obj])."


@pytest.fixture(params=["figure2.regulus", "figure4.regulus"])
def figure(request, grammar_of, data):
    return grammar_of(data / request.param)


def test_parsing_gives_both_halves_of_figure_3(figure):
    assert figure.nested(SENTENCE) == [NESTED]
    assert figure.bags(SENTENCE) == [FLAT]


def test_generation_gives_the_sentence_back(figure):
    assert figure.generate(FLAT) == [SENTENCE]


def test_tags_decide_what_is_generated(figure):
    swapped = "[null=[action,grasp],on=[colour,red],on=[thing,block],obj=[loc,table]]"
    assert figure.generate(swapped) == ["grasp the table on the red block"]
    assert figure.generate("[null=[action,grasp],subj=[thing,block]]") == []


def test_without_tags_a_bag_is_ambiguous(figure):
    sentences = figure.generate("[[action,grasp],[thing,block],[loc,table]]")
    assert sorted(sentences) == ["grasp the block on the table", "grasp the table on the block"]


def test_koutoubu_becomes_three_elements_under_one_tag(rules_of):
    rules = rules_of(f"""{TAGS}
        transfer_rule([[body_part, koutoubu]], [[prep, in_loc], [part, back], [body_part, head]]).
        transfer_rule([[verb, desu]], [[verb, be]]).""")
    expected = "[obj=[prep,in_loc],obj=[part,back],obj=[body_part,head],null=[verb,be]]"
    assert rules.best("[obj=[body_part,koutoubu],null=[verb,desu]]") == expected


def test_case_2a_ignores_a_tag_that_the_rule_wrote(rules_of):
    rules = rules_of("""tag_transfer_rule(in, ni). tag_transfer_rule(of, no).
        transfer_rule([[part, back], of=[body_part, head]], [[body_part, koutoubu]]).""")
    assert rules.best("[of=[body_part,head],in=[part,back]]") == "[ni=[body_part,koutoubu]]"
    assert rules.best("[in=[body_part,head],in=[part,back]]") is None


@pytest.mark.parametrize("last", [LAST_LONG, LAST_SHORT])
def test_last_turns_its_subject_into_an_object(rules_of, last):
    rules = rules_of(TAGS + HEADACHE + last + " transfer_rule([[state, hurt]], [[state, yulim]]).")
    expected = "[obj=[symptom,soudaa],null=[state,tahus_bi],subj=[pronoun,anta]]"
    assert rules.best("[subj=[symptom,headache],null=[state,last]]") == expected
    assert rules.best("[subj=[symptom,headache],null=[state,hurt]]") == "[subj=[symptom,soudaa],null=[state,yulim]]"


def test_case_1_keeps_the_tags_written(rules_of):
    rules = rules_of(TAGS + "transfer_rule([[a, 1]], [in=[b, 1], at=[c, 1]]).")
    assert rules.best("[subj=[a,1]]") == "[in=[b,1],at=[c,1]]"


@pytest.mark.parametrize(("second", "tag"), [("subj", "subj"), ("agent", "subj"), ("obj", "_")])
def test_cases_2a_and_2b_count_the_tags_after_mapping(rules_of, second, tag):
    rules = rules_of(TAGS + "tag_transfer_rule(agent, subj). transfer_rule([[a, 1], [b, 1]], [[c, 1], at=[d, 1]]).")
    assert rules.best(f"[subj=[a,1],{second}=[b,1]]") == f"[{tag}=[c,1],at=[d,1]]"
