"""A general grammar in the style of Regulus's own: macros everywhere, gap threading, Latin-1 and CRLF."""

from random import Random

import pytest

from aff.transfer.bags import flatten, show_bag

SENTENCES = [
    "switch on the red light in the living room",
    "she dims twenty two lights",
    "the fan works in the café at one o'clock",
    "didn't you give me the fan and two fans",
    "who switched on the fan",
    "which light did you dim",
    "who did she give the fan",
    "which fan do you think that she switched on",
    "which café does the fan work in",
    "where does the fan work",
    "in which café do i work",
    "dim the light that she switched on",
    "which light that i dimmed did you switch on",
    "if the fan works then dim one light",
]


@pytest.fixture(scope="module")
def load(data, grammar_of, tmp_path_factory):
    folder = tmp_path_factory.mktemp("regulus")
    (folder / "general").mkdir()
    for file in (data / "regulus").rglob("*.regulus"):
        text = file.read_text("utf-8").replace("\n", "\r\n")
        (folder / file.relative_to(data / "regulus")).write_bytes(text.encode("latin-1"))
    (folder / "small.regulus").write_text("include(roles). ignore_item(s_wh_fronted). ignore_item(np_conj).")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("REGULUS", str(folder))
        return {name: grammar_of(folder / f"{name}.regulus") for name in ("roles", "logic", "small")}


@pytest.mark.parametrize("sentence", SENTENCES)
def test_sentences_parse_and_are_generated_back(load, sentence):
    bags = load["roles"].bags(sentence)
    assert bags
    assert all(sentence in load["roles"].generate(bag) for bag in bags)
    assert set(load["logic"].bags(sentence)) == {None}


def test_what_features_forbid(load):
    assert not load["roles"].accepted(
        "she dim the light", "me work", "dim the fan", "dim two light", "dim the light in the café", "you dim",
        "which light did you dim the light", "who did you give", "where did you dim the light",
        "dim the light that i work",
    )  # fmt: skip


def test_a_gap_takes_the_tag_of_its_place(load):
    assert load["roles"].bags("which fan do you think that she dimmed") == [
        "[null=[utterance_type,whq],subj=[pronoun,you],null=[tense,present],null=[action,think],comp=[clause,"
        "[subj=[pronoun,she],null=[tense,past],null=[action,dim],obj=[spec,which],obj=[switchable,fan]]]]"
    ]


def test_logical_forms(load):
    expected = (
        "[whq,[form,[subj,[[pronoun,you]]],[tense,past],[action,dim],[obj,[term,[[spec,which]],[dimmable,light]]]]]"
    )
    assert load["logic"].nested("which light did you dim") == [expected]


def test_a_domain_can_ignore_rules(load):
    assert load["small"].accepted("which light did you dim", "you and i work", "you work") == ["you work"]


def test_short_sampled_sentences_go_round(load):
    grammar, random = load["roles"], Random(1)
    samples = [grammar.machines.sampler().sample(random) for _ in range(80)]
    short = {text: sample for sample in samples if len((text := grammar.machines.text(sample)).split()) < 9}
    assert len(short) > 10
    for text, sample in short.items():
        bag = show_bag(flatten(sample.value))
        assert bag in grammar.bags(text)
        assert text in grammar.generate(bag)
