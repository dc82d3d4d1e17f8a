"""Speaks a translation, from its spoken form."""

import io
import threading
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from functools import cache
from typing import Any

import regex

from aff.errors import UsageError, needing
from aff.pack import Pack
from aff.result import Translation
from aff.speech import espeak
from aff.speech.audio import Sound
from aff.speech.settings import Speech

with needing("speech"):
    import numpy as np

_PAUSE = 0.5  # seconds between translations
_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_lock = threading.Lock()


def speak(translation: Translation, pack: Pack) -> Sound:
    if translation.status != "exact" or not translation.spoken:
        raise UsageError(f"only an exact translation can be spoken, and this one is {translation.status}")
    return voiced(translation.spoken, Speech.of(pack, translation.tgt))


def voiced(spoken: str, speech: Speech) -> Sound:
    if speech.better_voice == "openjtalk" and (synthesiser := _openjtalk()):
        # In hiragana it would look for particles and read は as わ again; katakana is taken as it sounds.
        with _lock:
            samples, rate = synthesiser.tts(spoken.translate(_KATAKANA))
        return Sound(samples.clip(-32768, 32767).astype(np.int16), rate)
    return espeak.synthesise(for_espeak(spoken, speech), speech.voice)


def for_espeak(spoken: str, speech: Speech) -> str:
    for old, new in speech.respellings:
        spoken = regex.sub(old, new, spoken)
    return spoken


def in_turn(sounds: Sequence[Sound]) -> Sound:
    rate = max(sound.rate for sound in sounds)
    pause = np.zeros(int(_PAUSE * rate), np.int16)
    return Sound(np.concatenate([part for sound in sounds for part in (sound.at(rate).samples, pause)][:-1]), rate)


@cache
def _openjtalk() -> Any:
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # it prints advice as it is imported
            import pyopenjtalk
    except ImportError:
        return None
    return pyopenjtalk
