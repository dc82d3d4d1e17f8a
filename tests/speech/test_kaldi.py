import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from aff import FileError
from aff.dialogue.resolution import Context
from aff.speech.audio import read_sound


@pytest.fixture(scope="module")
def model(tmp_path_factory, needs_program):
    needs_program("flite")
    folder = tmp_path_factory.mktemp("kaldi") / "model"
    subprocess.run([sys.executable, Path(__file__).with_name("tiny_model.py"), folder], check=True, capture_output=True)
    return folder


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_real_decoder_hears_by_speaker_and_by_the_last_question(translator, model, say):
    before = contents(model)
    result = translator.translate_audio(
        say("Is the pain severe?"), "en", "fr", recognizer="kaldi", model=model, speaker="clinician"
    )
    assert result.interlingua == translator.translate("Is the pain severe?", "en", "fr").interlingua
    listener = translator._pipeline.listener("en", "kaldi", model)

    def rule_for(text, speaker, question=None):
        expected = listener.expectation(speaker, Context.after(question and translator.translate(question, "en", "en")))
        listener.recognizer.hear(read_sound(say(text), text), expected)
        return listener.recognizer.last_rule

    assert rule_for("I have a cough.", "patient") == "patient"
    assert rule_for("I have a cough.", "clinician") == "clinician"
    assert rule_for("No, I do not smoke.", "patient", "Do you smoke?") == "answers"
    assert rule_for("Yes, the pain is severe.", "patient", "Is the pain severe?") == "answers"
    assert rule_for("No, I do not smoke.", "patient") == "patient"
    assert contents(model) == before


@pytest.mark.parametrize("recognizer", ["kaldi", "whisper"])
def test_a_missing_model_gives_a_message(translator, say, tmp_path, recognizer):
    for folder, message in ((tmp_path / "none", "does not exist"), (tmp_path, "it lacks")):
        with pytest.raises(FileError, match=message):
            translator.translate_audio(say("Hello."), "en", "fr", recognizer=recognizer, model=folder)


@pytest.mark.parametrize(
    ("recognizer", "broken"), [("kaldi", ["final.mdl"]), ("whisper", ["model.bin", "config.json", "tokenizer.json"])]
)
def test_a_broken_model_gives_a_message(translator, model, say, tmp_path, recognizer, broken):
    folder = shutil.copytree(model, tmp_path / "model")
    for name in broken:
        (folder / name).write_text("rubbish")
    with pytest.raises(FileError, match="cannot be used"):
        translator.translate_audio(say("Hello."), "en", "fr", recognizer=recognizer, model=folder)
