import shutil

import pytest
import regex

from aff import UsageError
from aff.pack import Pack
from aff.phrases import read_phrases
from aff.speech import espeak, voices
from aff.speech.audio import read_sound
from aff.speech.settings import Speech
from aff.text.script import GLUE, SILENT


@pytest.fixture(params=["program", "library"])
def either_espeak(request, monkeypatch, needs_program):
    monkeypatch.setattr(voices, "_openjtalk", lambda: None)
    if request.param == "program":
        needs_program("espeak-ng")
    else:
        monkeypatch.setattr(shutil, "which", lambda name: None)


def spoken_forms(translator, code):
    """Every word that the grammar can say, and whole sentences, where words are joined."""
    grammar = translator._pipeline.engine.language(code).grammar
    rules = [rule for rule in grammar.rules if not rule.parse_only]
    used = {slot.symbol for rule in rules for slot in rule.daughters}
    words = {word.spoken.replace(SILENT, "") for rule in rules if rule.mother.symbol in used for word in rule.words}
    sentences = (translator.translate(own.texts["en"], "en", code).spoken for own in read_phrases(Pack())[::12])
    return [word for word in words if GLUE not in word], list(sentences)


@pytest.mark.parametrize("code", ["en", "fr", "ja", "ar"])
def test_each_language_has_a_voice(translator, either_espeak, code):
    sound = read_sound(
        translator.speak(translator.translate("Does the pain spread to your left arm?", "en", code)), code
    )
    assert 1.5 < sound.seconds < 5
    assert not sound.is_silent()


def test_japanese_uses_the_better_voice_where_it_is_installed(translator):
    spoken = translator.translate("Do you smoke?", "en", "ja").spoken
    assert voices.voiced(spoken, Speech.of(Pack(), "ja")).rate == 48000


@pytest.mark.parametrize("text", ["--version", "-w out.wav", "[[h@l'oU]]", "<break time='60s'/>", "\x0180S slowly"])
def test_text_is_never_an_option_or_mark_up(either_espeak, text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plain = regex.sub(r"[\[\]<>\x01]", " ", text)
    assert espeak.synthesise(text, "en").seconds == pytest.approx(espeak.synthesise(f" {plain}", "en").seconds, rel=0.1)
    assert espeak.synthesise(text, "en").seconds > 0.5
    assert not list(tmp_path.iterdir())


def test_no_japanese_word_is_spelt_out(translator):
    assert "(en)" in espeak.phonemes("左腕", "ja")
    words, sentences = spoken_forms(translator, "ja")
    assert len(words) > 1500
    assert [text for text in (*words, *sentences) if "(en)" in espeak.phonemes(text, "ja")] == []


def test_no_arabic_word_is_spelt_out_or_loses_its_vowels(translator):
    speech = Speech.of(Pack(), "ar")

    def is_faulty(text, respelt=True):
        sounds = espeak.phonemes(voices.for_espeak(text, speech) if respelt else text, "ar")
        return "(" in sounds or len(regex.findall("[aiu]", sounds)) < len(regex.findall("[\u064b-\u0650]", text))

    assert is_faulty("لِمُدَّةِ", respelt=False)
    words, sentences = spoken_forms(translator, "ar")
    every = [*words, *(word for sentence in sentences for word in sentence.split())]
    assert len(every) > 1500
    assert list(filter(is_faulty, every)) == []


def test_only_an_exact_result_is_spoken(translator, run_command, tmp_path):
    said = "I have a headache and zork blip."
    with pytest.raises(UsageError, match="this one is partial"):
        translator.speak(translator.translate(said, "en", "fr", robust=True))
    done = run_command("aff-translate", "--src", "en", "--tgt", "fr", "--robust", "--wav", tmp_path / "out.wav", said)
    assert "the partial result is not spoken" in done.stderr
    assert not list(tmp_path.iterdir())
