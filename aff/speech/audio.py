"""Recordings: read from any common format, and written as WAV."""

import io
import struct
import wave
from pathlib import Path
from typing import NamedTuple

from aff import limits
from aff.errors import FileError, needing
from aff.limits import LimitError

with needing("speech"):
    import numpy as np
    import soundfile
    import soxr
    from numpy.typing import NDArray

RATE = 16_000  # what every recogniser takes
_FRAME = RATE // 50
_QUIET = 10 ** (-55 / 20)  # of full scale: a frame below this is silent
_FLAT = 2.0  # speech has frames at least this much louder than its quietest; hum and hiss do not
_SHORTEST = 3  # frames
_PEAK = 0.7
_FILE_BYTES = 200_000_000
_STREAMED = (0, 0x7FFFF000)  # a writer that could not go back puts this much, or more, for the length


class Sound(NamedTuple):
    samples: NDArray[np.int16]
    rate: int = RATE

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.rate

    def wav(self) -> bytes:
        buffer = io.BytesIO()
        with wave.open(buffer, "wb") as file:
            file.setparams((1, 2, self.rate, 0, "NONE", ""))
            file.writeframes(self.samples.astype("<i2").tobytes())
        return buffer.getvalue()

    def at(self, rate: int) -> "Sound":
        return self if rate == self.rate else Sound(soxr.resample(self.samples, self.rate, rate), rate)

    def is_silent(self) -> bool:
        frames = self.samples[: len(self.samples) // _FRAME * _FRAME].reshape(-1, _FRAME) / 32768
        levels = frames.std(axis=1)
        return len(levels) < _SHORTEST or (levels > max(_QUIET, _FLAT * levels.min())).sum() < _SHORTEST


def read_sound(source: Path | bytes, name: str) -> Sound:
    """One channel at `RATE`."""
    data = source if isinstance(source, bytes) else _read(source)
    if not data:
        raise FileError(f"{name} is empty")
    try:
        with soundfile.SoundFile(io.BytesIO(data)) as file:
            rate, promised, most = file.samplerate, file.frames, limits.AUDIO_SECONDS * file.samplerate
            if not 4_000 <= rate <= 384_000 or file.channels > 8:
                raise FileError(f"{name} has {file.channels} channels at {rate} Hz, which is not a recording of speech")
            samples = file.read(most + 1, "float32", always_2d=True)
    except (soundfile.SoundFileError, ValueError):
        raise FileError(f"{name} is not audio, or is damaged; WAV, FLAC, OGG and MP3 can be read") from None
    if len(samples) > most:
        raise LimitError(f"{name} is longer than the limit of {limits.AUDIO_SECONDS} seconds")
    if len(samples) < 0.97 * promised or _is_cut_short(data):
        raise FileError(f"{name} is cut short, and its end may have changed what was said; record it again")
    samples = np.nan_to_num(samples, posinf=0, neginf=0)
    mixed, loudest = samples.mean(axis=1), samples[:, np.abs(samples).sum(axis=0).argmax()]
    # Channels that are out of phase cancel each other.
    mono = mixed if np.abs(mixed).sum() > 0.3 * np.abs(loudest).sum() else loudest
    mono = soxr.resample(mono, rate, RATE) if rate != RATE and len(mono) else mono
    peak = float(np.abs(mono).max(initial=0))
    return Sound((mono * 32767 * (_PEAK / peak if peak > 4 * _QUIET else 1)).astype(np.int16))


def _read(path: Path) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(_FILE_BYTES + 1)
    except OSError as error:
        raise FileError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > _FILE_BYTES:
        raise LimitError(f"{path} is longer than the limit of {limits.AUDIO_SECONDS} seconds")
    return data


def _is_cut_short(data: bytes) -> bool:
    """The decoder reads what is left of a WAV or Ogg file without a word."""
    if data.startswith(b"OggS"):
        page = data[data.rfind(b"OggS\0") :]
        return len(page) < 27 or not page[5] & 4 or len(page) < 27 + page[26] + sum(page[27 : 27 + page[26]])
    at = 12
    while data.startswith(b"RIFF") and at + 8 <= len(data):
        kind, size = struct.unpack_from("<4sI", data, at)
        if kind == b"data":
            return bool(_STREAMED[0] < size < _STREAMED[1] and size > len(data) - at - 8)
        at += 8 + size + size % 2
    return False
