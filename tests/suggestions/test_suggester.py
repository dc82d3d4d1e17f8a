import json
import os
import pty
import subprocess
import sys

import pytest

from aff import Change, Translator
from aff.pack import Pack
from aff.phrases import read_phrases
from aff.pipeline import Pipeline
from aff.text.sentences import Sentence


@pytest.fixture(scope="module")
def translator():
    return Translator()


def meaning(translator, text, src):
    return translator.translate(text, src, src).interlingua


@pytest.mark.parametrize(
    ("src", "said", "meant"),
    [
        ("en", "Do you have a headace?", "Do you have a headache?"),
        ("en", "Does teh pain spread to your neck?", "Does the pain spread to your neck?"),
        ("en", "Do youhave a fever?", "Do you have a fever?"),
        ("en", "Do you have a zorkish rash?", "Do you have a rash?"),
        ("en", "Do you has a cough?", "Do you have a cough?"),
        ("en", "Hello. Do you smoek?", "Hello. Do you smoke?"),
        ("en", "Have you seen a psychotherapist?", "Have you seen a therapist?"),
        ("en", "Weather the of, is the pain sharp?", "Is the pain sharp?"),
        ("en", "For how long has the left wrist been in pain?", "How long have you had pain in your left wrist?"),
        ("fr", "Avez-vous de la fiévvre ?", "Avez-vous de la fièvre ?"),
        ("fr", "Avez-vous zorquement des nausées ?", "Avez-vous des nausées ?"),
        ("ja", "アレルキーはありますか。", "アレルギーはありますか。"),
        ("ja", "ヌポギゾ熱がありますか。", "熱がありますか。"),
        ("ar", "هل عندك صدااع؟", "هل عندك صداع؟"),
        ("ar", "هل الألم زرقطع شديد؟", "هل الألم شديد؟"),
    ],
)
def test_what_was_meant_is_among_the_first_three(translator, src, said, meant):
    targets = [code for code in translator.languages if code != src]
    refusal = translator.translate_into(said, src, targets)[0]
    assert (refusal.status, refusal.text) == ("refused", None)
    assert meaning(translator, meant, src) in [meaning(translator, own, src) for own in refusal.suggestions[:3]]
    assert len(refusal.suggestions) == len(refusal.changes) <= 5
    for suggestion in refusal.suggestions:
        assert {own.status for own in translator.translate_into(suggestion, src, targets)} == {"exact"}


@pytest.mark.parametrize(
    "said", ["Qwx zzyv plorg?", "The volcano erupted spectacularly.", "Parliament ratified treaties."]
)
def test_nothing_is_offered_where_nothing_is_near(translator, said):
    assert translator.translate(said, "en", "fr").suggestions == ()


def test_a_misspelt_medicine_is_never_corrected_silently(translator):
    refusal = translator.translate("Do you take warfrin?", "en", "fr")
    assert refusal.text is None
    assert refusal.changes[refusal.suggestions.index("Do you take warfarin?")] == Change(
        ("warfrin",), ("warfarin",), ("medicine",)
    )
    assert all("medicine" in change.alters for change in refusal.changes)


@pytest.mark.parametrize(
    ("said", "word", "kind"),
    [
        ("I zorkly do not take aspirin for my knee.", "not", "negation"),
        ("Does your lefft knee hurt?", "left", "side"),
        ("Take three zorkish tablets every day.", "three", "number"),
        ("I have nevr smoked.", "never", "negation"),
    ],
)
def test_what_is_dangerous_to_change_is_flagged_and_comes_last(translator, said, word, kind):
    refusal = translator.translate(said, "en", "fr")
    assert word in refusal.suggestions[0].lower()
    flags = [bool(change.alters) for change in refusal.changes]
    assert flags == sorted(flags)
    for text, change in zip(refusal.suggestions, refusal.changes, strict=True):
        assert word in text.lower() or "n't" in text or kind in change.alters


def test_a_number_is_never_offered_without_its_unit(translator):
    said = "I want you to continue on the lisinopril, 10 milligrams a day, as outlined."
    suggestions = translator.translate(said, "en", "fr").suggestions
    assert suggestions
    assert all("milligrams" in text for text in suggestions if "10" in text or "ten " in text)


def test_a_question_is_not_turned_into_a_statement(translator):
    suggestions = translator.translate("Have you lost weight as a consequence?", "en", "fr").suggestions
    assert suggestions
    assert all(text.endswith("?") for text in suggestions)


def test_an_exact_translation_loads_none_of_it():
    script = "import sys, aff; aff.Translator().translate('Do you smoke?', 'en', 'fr'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "aff.engine" in modules
    assert not [name for name in modules if name.startswith(("aff.sugg", "aff.analogy", "aff.examples", "rapidfuzz"))]


def test_the_command_shows_each_change_and_translates_nothing(run_command):
    done = run_command("aff-translate", "--src", "en", "--tgt", "fr", "Do you take warfrin?")
    assert (done.returncode, done.stdout) == (1, "\n")
    assert "1. Do you take warfarin?  (-warfrin, +warfarin)  CHANGES THE MEDICINE" in done.stderr
    done = run_command("aff-translate", "--src", "en", "--tgt", "fr", "--json", "--no-suggestions", "Do you smoek?")
    assert json.loads(done.stdout)["suggestions"] == []


def test_at_the_prompt_a_number_picks_one(command_line):
    ours, theirs = pty.openpty()
    os.write(ours, b"Do you smoek?\n1\n\x04")
    arguments = command_line("aff-translate", "--src", "en", "--tgt", "fr")
    shown = subprocess.run(arguments, stdin=theirs, capture_output=True, text=True, timeout=120).stdout
    os.close(ours), os.close(theirs)
    offered, picked = shown.split("en> ")[1:3]
    assert "type 1" in offered
    assert "Fumez" not in offered
    assert "Fumez-vous" in picked


@pytest.mark.parametrize("code", ["en", "fr", "ja", "ar"])
def test_near_wordings_use_known_words(code):
    suggester = Pipeline(Pack()).suggester(code)
    near = set(filter(None, suggester.rewording.near.values()))
    assert near
    assert [text for text in near if suggester.language.lattice(Sentence(text, "")).unknown] == []


def test_the_packs_phrases_are_what_the_grammars_say(translator):
    for phrase in read_phrases(Pack())[::8]:
        translations = translator.translate_into(phrase.texts["en"], "en", ["fr", "ja", "ar"])
        for own in translations:
            assert own.text.split() == phrase.texts[own.tgt].split(), "run aff phrases"
