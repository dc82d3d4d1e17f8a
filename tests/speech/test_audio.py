import io

import numpy as np
import pytest
import soundfile

from aff import FileError
from aff.limits import LimitError
from aff.speech.audio import RATE, Sound, read_sound


def encoded(samples, rate=RATE, kind="WAV", subtype=None):
    buffer = io.BytesIO()
    soundfile.write(buffer, samples, rate, subtype, format=kind)
    return buffer.getvalue()


def beep(rate=RATE, seconds=2):
    time = np.arange(seconds * rate) / rate
    return 0.3 * np.sin(2 * np.pi * 440 * time) * (time > 0.5)


@pytest.mark.parametrize(
    ("kind", "subtype", "rate", "channels"),
    [
        ("WAV", "PCM_U8", 8000, 1),
        ("WAV", "FLOAT", 48000, 2),
        ("FLAC", None, 44100, 2),
        ("OGG", None, 22050, 1),
        ("MP3", None, 44100, 2),
    ],
)
def test_any_format_gives_one_channel_at_one_rate(kind, subtype, rate, channels):
    sound = read_sound(encoded(np.tile(beep(rate), (channels, 1)).T, rate, kind, subtype), "beep")
    pitch = np.abs(np.fft.rfft(sound.samples)).argmax() / sound.seconds
    assert (sound.rate, sound.seconds, pitch) == (RATE, pytest.approx(2, abs=0.1), pytest.approx(440, abs=2))
    assert not sound.is_silent()


def test_channels_out_of_phase_do_not_cancel():
    assert not read_sound(encoded(np.stack([beep(), -beep()], 1)), "beep").is_silent()


@pytest.mark.parametrize("kind", ["WAV", "FLAC", "OGG", "MP3"])
def test_a_truncated_file_is_refused(kind):
    data = encoded(beep(seconds=6), kind=kind)
    with pytest.raises(FileError, match=r"cut short|damaged"):
        read_sound(data[: len(data) * 3 // 4], "beep")


@pytest.mark.parametrize(("data", "message"), [(b"", "is empty"), (b"Do you smoke?\n" * 9, "is not audio")])
def test_what_is_no_recording(data, message):
    with pytest.raises(FileError, match=message):
        read_sound(data, "it")


def test_the_limit_on_length():
    with pytest.raises(LimitError, match="60 seconds"):
        read_sound(encoded(beep(8000, 61), 8000), "long")


@pytest.mark.parametrize("level", [0, 3, 3000])
def test_silence_and_steady_noise_are_no_speech(level):
    assert Sound(np.random.default_rng(0).integers(-level, level + 1, RATE, np.int16)).is_silent()
    assert read_sound(encoded(np.zeros(0)), "nothing").is_silent()
