"""eSpeak NG: the program where it is installed, and otherwise the library that espeakng-loader holds."""

import ctypes
import io
import shutil
import subprocess
import threading
from functools import cache
from typing import Any

import regex

from aff.errors import AffError, needing
from aff.speech.audio import Sound

with needing("speech"):
    import numpy as np
    import soundfile

_WORDS_A_MINUTE = 150
_SECONDS = 120
# Brackets open phoneme input, and control characters open commands.
_NOT_TEXT = regex.compile(r"[\[\]<>&\p{Cc}\p{Cs}]")
_SYNCHRONOUS, _UTF8, _END_PAUSE, _RATE, _IPA_BETWEEN_BARS = 2, 1, 0x1000, 1, 2 | ord("|") << 8
_CALLBACK = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.POINTER(ctypes.c_short), ctypes.c_int, ctypes.c_void_p)
_lock = threading.Lock()  # the library has one voice and one buffer


class VoiceError(AffError):
    """The synthesiser failed."""


def synthesise(text: str, voice: str) -> Sound:
    text = _NOT_TEXT.sub(" ", text)
    return _by_program(text, voice) if shutil.which("espeak-ng") else _by_library(text, voice)


def phonemes(text: str, voice: str) -> str:
    """In IPA, with a bar between phonemes and a space between words."""
    with _lock:
        library, _ = _with_voice(voice)
        buffer = ctypes.create_string_buffer(_NOT_TEXT.sub(" ", text).encode())
        rest, clauses = ctypes.c_void_p(ctypes.addressof(buffer)), []
        while rest.value:
            clauses.append(library.espeak_TextToPhonemes(ctypes.byref(rest), _UTF8, _IPA_BETWEEN_BARS).decode())
    return " ".join(clauses).strip()


def _by_program(text: str, voice: str) -> Sound:
    with needing("speech"):
        from espeakng import Speaker

    # Its own `say` neither waits nor reports failure, and takes text as an argument, where it could be an option.
    command = [*Speaker(voice, wpm=_WORDS_A_MINUTE).generate_command("--stdin"), "--stdout", "-b", "1"]
    try:
        done = subprocess.run(command, input=text.encode(), capture_output=True, timeout=_SECONDS)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise VoiceError(f"espeak-ng failed: {error}") from None
    if done.returncode or not done.stdout.startswith(b"RIFF"):
        raise VoiceError(f"espeak-ng failed: {done.stderr.decode(errors='replace').strip() or 'it wrote nothing'}")
    return Sound(*soundfile.read(io.BytesIO(done.stdout), dtype="int16"))


def _by_library(text: str, voice: str) -> Sound:
    chunks: list[bytes] = []

    def take(samples: Any, count: int, _: object) -> int:
        chunks.append(ctypes.string_at(samples, 2 * count) if count > 0 else b"")
        return 0

    with _lock:
        library, rate = _with_voice(voice)
        callback, data = _CALLBACK(take), text.encode() + b"\0"
        library.espeak_SetSynthCallback(callback)
        library.espeak_SetParameter(_RATE, _WORDS_A_MINUTE, 0)
        if library.espeak_Synth(data, ctypes.c_size_t(len(data)), 0, 1, 0, _UTF8 | _END_PAUSE, None, None):
            raise VoiceError("the eSpeak library could not speak the text")
    return Sound(np.frombuffer(b"".join(chunks), np.int16), rate)


def _with_voice(voice: str) -> tuple[ctypes.CDLL, int]:
    library, rate = _library()
    if library.espeak_SetVoiceByName(voice.encode()):
        raise VoiceError(f"eSpeak has no voice '{voice}'")
    return library, rate


@cache
def _library() -> tuple[ctypes.CDLL, int]:
    with needing("speech"):
        import espeakng_loader

    try:
        library = ctypes.CDLL(espeakng_loader.get_library_path())
    except OSError as error:
        raise VoiceError(f"the eSpeak library cannot be loaded: {error}") from None
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    return library, library.espeak_Initialize(_SYNCHRONOUS, 0, espeakng_loader.get_data_path().encode(), 0)
