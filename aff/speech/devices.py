"""The microphone and the loudspeaker."""

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from aff import limits
from aff.errors import AffError, needing
from aff.limits import LimitError
from aff.speech.audio import RATE, Sound

with needing("speech"):
    import numpy as np
    from pocketsphinx import Vad

_FRAME = 0.03  # seconds, as are the rest
_ONSET, _LEAD = 0.15, 0.45  # of speech that starts an utterance, and of what is kept from before it
_PAUSE = 0.9  # that ends it
_PATIENCE = 15.0  # for anyone to speak


class DeviceError(AffError):
    """There is no microphone or loudspeaker to use."""


def utterance(frames: Iterable[bytes]) -> Sound:
    """The first utterance in frames of `_FRAME` at `RATE`; an empty sound if nobody speaks."""
    vad = Vad(Vad.MEDIUM_STRICT, RATE, _FRAME)
    kept: deque[bytes] = deque(maxlen=round(_LEAD / _FRAME))
    speech = silence = 0.0
    for count, frame in enumerate(frames):
        kept.append(frame)
        speech, silence = (speech + _FRAME, 0) if vad.is_speech(frame) else (0, silence + _FRAME)
        if kept.maxlen:
            kept = deque(kept) if speech >= _ONSET else kept
            if count * _FRAME > _PATIENCE:
                break
        elif silence >= _PAUSE:
            break
        elif len(kept) * _FRAME > limits.AUDIO_SECONDS:
            raise LimitError(f"the utterance is longer than the limit of {limits.AUDIO_SECONDS} seconds")
    return Sound(np.frombuffer(b"" if kept.maxlen else b"".join(kept), np.int16))


def listen() -> Sound:
    size = round(_FRAME * RATE)
    with _devices("microphone") as sounddevice, sounddevice.RawInputStream(RATE, size, None, 1, "int16") as stream:
        return utterance(iter(lambda: bytes(stream.read(size)[0]), b""))


def play(sound: Sound) -> None:
    with _devices("loudspeaker") as sounddevice:
        rate = int(sounddevice.query_devices(kind="output")["default_samplerate"])
        with sounddevice.OutputStream(rate, channels=1, dtype="int16") as stream:
            stream.write(sound.at(rate).samples)


@contextmanager
def _devices(name: str) -> Iterator[Any]:
    try:
        with needing("speech"):
            import sounddevice
    except OSError:
        raise DeviceError(f"the {name} needs the PortAudio library; on Debian, install libportaudio2") from None
    try:
        yield sounddevice
    except sounddevice.PortAudioError as error:
        raise DeviceError(f"the {name} cannot be used: {error}") from None
