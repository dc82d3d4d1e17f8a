"""faster-whisper, for the languages that the other recognisers do not have. It knows nothing of the grammar."""

import threading
from pathlib import Path

from aff.errors import FileError, UsageError, needing
from aff.limits import LimitError
from aff.speech.audio import Sound
from aff.speech.recognizer import Expectation, Hypothesis

with needing("whisper"):
    import numpy as np
    from faster_whisper import WhisperModel
    from faster_whisper.audio import pad_or_trim
    from faster_whisper.tokenizer import Tokenizer

_NEEDED = ("model.bin", "config.json", "tokenizer.json")  # without the last, it would fetch one
_BEST = 5
_SECONDS = 30  # all that the model hears at once
_TOKENS = 120
_NO_SPEECH = 0.6


class Whisper:
    def __init__(self, model: Path, code: str) -> None:
        if not model.is_dir():
            raise FileError(f"the model folder {model} does not exist")
        if lacking := [name for name in _NEEDED if not (model / name).is_file()]:
            raise FileError(f"{model} is not a model for faster-whisper: it lacks {', '.join(lacking)}")
        try:
            self._whisper = WhisperModel(str(model), device="cpu", compute_type="int8", local_files_only=True)
        except Exception as error:  # its libraries raise several kinds, and some only `Exception`
            raise FileError(f"the model in {model} cannot be used: {error}") from None
        if code not in self._whisper.supported_languages:
            raise UsageError(f"the model in {model} does not have the language '{code}'")
        self._tokenizer = Tokenizer(self._whisper.hf_tokenizer, self._whisper.model.is_multilingual, "transcribe", code)
        self._lock = threading.Lock()

    def hear(self, sound: Sound, expected: Expectation) -> list[Hypothesis]:
        if sound.seconds > _SECONDS:
            raise LimitError(f"the recording is longer than Whisper's limit of {_SECONDS} seconds")
        whisper, tokenizer = self._whisper, self._tokenizer
        with self._lock:
            features = pad_or_trim(whisper.feature_extractor(sound.samples.astype(np.float32) / 32768))
            (result,) = whisper.model.generate(
                whisper.encode(features), [whisper.get_prompt(tokenizer, [], without_timestamps=True)],
                beam_size=_BEST, num_hypotheses=_BEST, length_penalty=0, max_length=_TOKENS,
                return_scores=True, return_no_speech_prob=True,
            )  # fmt: skip
        if result.no_speech_prob > _NO_SPEECH:
            return []
        texts = (tokenizer.decode(tokens).strip() for tokens in result.sequences_ids)
        return [
            Hypothesis(text, result.scores[0] - score) for text, score in zip(texts, result.scores, strict=True) if text
        ]
