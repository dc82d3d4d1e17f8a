import json
import os
from ctypes.util import find_library

import numpy as np
import pytest
import soundfile

from aff import UsageError
from aff.dialogue.resolution import Context
from aff.engine import Request
from aff.pack import Pack
from aff.preferences.weights import Weights
from aff.speech.audio import read_sound
from aff.speech.devices import utterance
from aff.speech.recognizer import Expectation, Hypothesis
from aff.speech.settings import Speech
from aff.speech.voices import voiced


@pytest.fixture(scope="module")
def interpret(translator):
    listener = translator._pipeline.listener("en")

    def run(*hypotheses, speaker="clinician", after=None):
        context = Context.after(after and translator.translate(after, "en", "en"))
        heard = [Hypothesis(*own) for own in hypotheses]
        return listener.interpret(
            heard, Request("en", ("fr",), context=context), listener.expectation(speaker, context)
        )[0][0]

    return run


def test_the_parser_chooses_among_close_hypotheses(interpret):
    assert interpret(("do you have of fever", 0), ("do you have a fever", 1)).source == "Do you have a fever?"


def test_a_far_worse_hypothesis_is_not_forced_on_the_speaker(interpret):
    result = interpret(("do you have a beaver", 0), ("do you have a fever", 9))
    assert (result.status, result.error.unknown_words) == ("refused", ("beaver",))


def test_close_rivals_are_alternatives(interpret):
    result = interpret(("take fifteen milligrams", 0), ("take fifty milligrams", 1), ("take sixty milligrams", 20))
    assert "15" in result.text
    assert "50" in result.alternatives[0].text
    assert not any("60" in other.text for other in result.alternatives)


def test_marks_that_cannot_be_heard_are_supplied(interpret):
    assert interpret(("any chest pain", 0)).source == "Any chest pain?"
    assert interpret(("i have chest pain", 0), speaker="patient").source == "I have chest pain."


def test_the_answers_to_the_last_question_have_a_head_start(interpret):
    heard = ("yeast", 0), ("yes", 3.5), ("nose", 1)
    assert interpret(*heard, speaker="patient", after="Do you smoke?").back_translation == "Yes, I smoke."


@pytest.mark.parametrize("voice", ["slt", "rms", "awb"])
def test_a_recording_is_translated(translator, say, voice):
    result = translator.translate_audio(
        say("Does the pain spread to your left arm?", voice), "en", "fr", speaker="clinician"
    )
    assert result.interlingua == translator.translate("Does the pain spread to your left arm?", "en", "fr").interlingua


def test_speech_outside_the_grammar_is_refused_with_suggestions(translator, say):
    assert translator.translate_audio(say("The government announced a new budget."), "en", "fr").status == "refused"
    result = translator.translate_audio(say("Is the political pain severe?").read_bytes(), "en", "fr")
    assert result.status == "refused"
    assert "Is the pain severe?" in result.suggestions


def test_from_a_wav_file_to_a_wav_file(run_command, say, translator, tmp_path):
    silence, text, out = tmp_path / "silence.wav", tmp_path / "text.wav", tmp_path / "out.wav"
    soundfile.write(silence, np.zeros(16000), 16000)
    text.write_text("not audio")
    files = say("Where is the pain?"), silence, text
    done = run_command("aff-translate", "--src", "en", "--tgt", "fr,ar", "--json", "--wav", out, "--audio", *files)
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert [(r["source"], r["error"] and r["error"]["stage"]) for r in records[::2]] == [
        ("Where is the pain?", None), ("", "audio"), ("", "file"),
    ]  # fmt: skip
    assert (done.returncode, len(records)) == (2, 6)
    parts = [voiced(record["spoken"], Speech(record["tgt"])).seconds for record in records[:2]]
    assert read_sound(out, "out").seconds == pytest.approx(sum(parts) + 0.5, abs=0.3)


def test_english_speech_out_is_recognised_as_what_was_meant(translator):
    question = translator.translate("Avez-vous de la fièvre ?", "fr", "en")
    assert translator.translate_audio(translator.speak(question), "en", "fr").interlingua == question.interlingua


def test_the_end_of_an_utterance_is_found(say):
    speech, quiet = read_sound(say("Do you have a fever?"), "it").samples, np.zeros(32000, np.int16)
    stream = np.concatenate([quiet, speech, quiet, speech])
    found = utterance(stream[at : at + 480].tobytes() for at in range(0, len(stream) - 480, 480))
    assert len(speech) - 4000 < len(found.samples) < len(speech) + 24000
    assert not len(utterance(bytes(960) for _ in range(10_000)).samples)


@pytest.mark.parametrize(("answer", "printed"), [("y", "Êtes-vous allergique à la pénicilline\u202f?\n"), ("n", "")])
def test_the_microphone_is_spoken_only_once_confirmed(run_command, say, needs_program, tmp_path, answer, printed):
    needs_program("libportaudio2", find_library("portaudio"))
    heard, played = tmp_path / "microphone.raw", tmp_path / "loudspeaker.raw"
    quiet = bytes(64000)
    heard.write_bytes(quiet + read_sound(say("Are you allergic to penicillin?"), "it").samples.tobytes() + quiet * 20)
    (tmp_path / "alsa.conf").write_text(
        f"""pcm.!default {{ type asym
            capture.pcm {{ type file slave.pcm {{ type null }} file "{os.devnull}" infile "{heard}" }}
            playback.pcm {{ type file slave.pcm {{ type null }} file "{played}" }} }}"""
    )
    arguments = "aff-translate", "--src", "en", "--tgt", "fr", "--listen"
    done = run_command(*arguments, stdin=f"{answer}\nq\n", env={"ALSA_CONFIG_PATH": str(tmp_path / "alsa.conf")})
    assert "understood  Are you allergic to penicillin?" in done.stderr
    assert done.stdout.replace("\u00a0", "\u202f") == printed
    assert (played.exists() and any(played.read_bytes())) == bool(printed)


@pytest.mark.parametrize(
    ("src", "options", "message"),
    [
        ("fr", {}, "needs a model"),
        ("ja", {"recognizer": "pocketsphinx"}, "cannot hear Japanese"),
        ("en", {"recognizer": "x"}, "not a recogniser"),
    ],
)
def test_a_recogniser_that_cannot_be_used(translator, say, src, options, message):
    with pytest.raises(UsageError, match=message):
        translator.translate_audio(say("Hello."), src, "en", **options)


def test_a_speaker_must_be_one_of_the_two(translator):
    with pytest.raises(UsageError, match="clinician or patient"):
        translator._pipeline.listener("en").expectation("nurse", None)
    assert translator._pipeline.listener("en").expectation(None, None) == Expectation()


def test_the_acoustic_weight_is_fitted_to_recordings(say, run_command, tmp_path):
    questions = ["Does the pain spread to your jaw?", "Does coughing make the pain worse?"]
    recordings = [say(text, voice) for text in questions for voice in ("kal16", "kal")]
    for at, path in enumerate(recordings):
        path.with_suffix(".txt").write_text(questions[at // 2], "utf-8")
    assert run_command("aff", "train", "--output", tmp_path / "w.tsv", "--recordings", *recordings).returncode == 0
    fitted, shipped = Weights.read(tmp_path / "w.tsv"), Weights.read(Pack().weights_file)
    assert 0 > fitted.metrics["acoustic"] != shipped.metrics["acoustic"]
    assert fitted.languages == shipped.languages
