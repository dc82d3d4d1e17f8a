import json
import subprocess
import sys

import pytest

from aff import Translator, UsageError

TRANSLATOR = Translator()


def meaning(text, src="en", **options):
    translation = TRANSLATOR.translate(text, src, "en", **options)
    assert translation.status == "exact", translation.error
    return translation.interlingua


@pytest.mark.parametrize(
    ("before", "fragment", "whole"),
    [
        ("Does the pain spread to your back?", "To your hip?", "Does the pain spread to your hip?"),
        ("Does the pain spread to your back?", "Your left arm?", "Does the pain spread to your left arm?"),
        ("Do you cough at night?", "What about in the morning?", "Do you cough in the morning?"),
        ("Do you have pain in your knee?", "What about your hip?", "Do you have pain in your hip?"),
        ("Do you have pain in your knee?", "In my hip.", "I have pain in my hip."),
        ("Does your mother have asthma?", "What about your father?", "Does your father have asthma?"),
        ("Does your mother have asthma?", "What about cancer?", "Does your mother have cancer?"),
        ("How long have you had a rash?", "For two weeks.", "I have had a rash for two weeks."),
        ("How long does the pain last?", "For two hours.", "The pain lasts two hours."),
        ("Do you smoke?", "For ten years.", "I have been smoking for ten years."),
        ("I have a rash.", "For how long?", "How long have you had a rash?"),
        ("When did the pain start?", "Two days ago.", "The pain started two days ago."),
        ("How many tablets do you take a day?", "Three.", "I take three tablets a day."),
        ("Is the pain sharp or dull?", "Dull.", "The pain is dull."),
        ("Do you smoke?", "Not anymore.", "I do not smoke anymore."),
        ("Is the pain in your left arm?", "No, my right arm.", "No, the pain is in my right arm."),
        ("Do you vomit?", "Yes.", "Yes, I vomit."),
        ("Can you hear me?", "No.", "No, I cannot hear you."),
        ("Does your son cough?", "No, he doesn't.", "No, my son does not cough."),
        ("Do you still smoke?", "No.", "No, I do not smoke anymore."),
        ("Have you ever fainted?", "No.", "No, I have never fainted."),
        ("Could you be pregnant?", "No.", "No, I am not pregnant."),
        ("Don't you smoke?", "No.", "No, I do not smoke."),
    ],
)
def test_a_short_utterance_means_the_whole_sentence(before, fragment, whole):
    assert meaning(fragment, context=before) == meaning(whole)


@pytest.mark.parametrize(
    ("before", "short"),
    [
        ("Is the pain sharp or dull?", "Yes."),  # it does not say which
        ("Do you have a fever and chills?", "No."),  # one of them might be there
        ("Do I have to take it?", "No."),  # not a prohibition
        ("Where is the pain?", "Yes."),
        ("Do you have pain in your right knee?", "On the left?"),  # the left knee, or the left of the knee
        ("Take two tablets.", "At night?"),
        ("Do you smoke?", "Two years ago."),
        ("Does the frobnicator hurt?", "At night."),
    ],
)
def test_what_cannot_be_resolved_safely_stays_as_it_is(before, short):
    assert meaning(short, context=before) == meaning(short)


@pytest.mark.parametrize(
    ("src", "reply", "whole"),
    [
        ("ja", "はい", "No, I do not smoke."),
        ("ja", "いいえ", "Yes, I smoke."),
        ("fr", "Si", "Yes, I smoke."),
        ("fr", "Non", "No, I do not smoke."),
    ],
)
def test_a_reply_to_a_negative_question_is_not_turned_round(src, reply, whole):
    assert meaning(reply, src, context="Don't you smoke?", context_lang="en") == meaning(whole)


def test_a_plain_yes_to_a_negative_question_is_refused():
    assert TRANSLATOR.translate("Yes.", "en", "fr", context="Don't you smoke?").error.stage == "context"


def test_a_translation_is_a_context_and_the_back_translation_shows_what_was_filled_in():
    question = TRANSLATOR.translate("Hello. How long have you had a rash?", "en", "fr")
    answer = TRANSLATOR.translate("Depuis deux semaines.", "fr", "en", context=question)
    assert answer.text == "I have had a rash for two weeks."
    assert "éruption" in answer.back_translation


def test_a_context_of_the_wrong_type_is_a_usage_error():
    with pytest.raises(UsageError, match="context"):
        TRANSLATOR.translate("Yes.", "en", "fr", context=3)


def test_in_a_dialogue_each_line_is_the_context_of_the_next():
    lines = "Do you smoke?\n\nNo.\nDo you vape zorbly?\nNo.\n"
    command = [sys.executable, "-c", "from aff.cli.translate import main; main()", "--src=en", "--tgt=en", "--json"]
    done = subprocess.run([*command, "--dialogue"], input=lines, capture_output=True, encoding="utf-8")
    texts = [json.loads(line)["text"] for line in done.stdout.splitlines()]
    assert texts == ["Do you smoke?", None, "No, I do not smoke.", None, "No."]
