"""pocketsphinx, with the grammar's network as its language model."""

import os
import tempfile
import threading
from collections.abc import Iterator
from functools import cache, cached_property
from heapq import nlargest
from pathlib import Path

from aff.errors import needing
from aff.speech.audio import RATE, Sound
from aff.speech.network import Network
from aff.speech.ngrams import Model
from aff.speech.pronunciation import Pronunciations, sphinx_file
from aff.speech.recognizer import Expectation, Hypothesis
from aff.speech.rescoring import best_paths
from aff.speech.usage import Run

with needing("speech"):
    import numpy as np
    import pocketsphinx

_COMMON_WORDS = 4_000  # of the language at large
_GENERAL = 0.1  # the share of the general language model in rescoring
_PAD = RATE // 20  # the acoustic model expects a pause at each end
_WEIGHT = 7.5  # of the language model in the search
SETTINGS = {"loglevel": "FATAL", "samprate": RATE}
SEARCH = {"lw": _WEIGHT, "fwdflatlw": _WEIGHT, "bestpath": False}


class Sphinx:
    def __init__(self, network: Network, pronunciations: Pronunciations) -> None:
        self._network, self._pronunciations = network, pronunciations
        self._decoders: dict[str | None, tuple[pocketsphinx.Decoder, Model]] = {}
        self._lock = threading.Lock()

    def hear(self, sound: Sound, expected: Expectation) -> list[Hypothesis]:
        with self._lock:
            if expected.speaker not in self._decoders:
                self._decoders[expected.speaker] = self._decoder(expected.speaker)
            decoder, model = self._decoders[expected.speaker]
            decode(decoder, sound)
            lattice = _text_of(decoder.get_lattice()) if decoder.hyp() else ""
            return self.rescored(lattice, model) if lattice else []

    def rescored(self, lattice: str, model: Model) -> list[Hypothesis]:
        def chance(history: Run, word: str) -> float:
            return (
                (1 - _GENERAL) * model.chance_of_word(history, word) + _GENERAL * _general_chance(history, word) + 1e-12
            )

        return best_paths(lattice, chance)

    @cached_property
    def _common_words(self) -> dict[str, float]:
        words = self._pronunciations.listed.keys() - self._pronunciations.unheard
        chances = {word: _general_chance((), word) for word in sorted(words) if word[1:].replace("'", "").isalpha()}
        return {word: chances[word] for word in nlargest(_COMMON_WORDS, chances, key=chances.__getitem__)}

    def _decoder(self, speaker: str | None) -> tuple[pocketsphinx.Decoder, Model]:
        pronunciations = self._pronunciations
        can_say = {*pronunciations.listed.keys() - pronunciations.unheard, *self._network.vocabulary(pronunciations)}
        model = self._network.model(speaker, self._common_words, can_say)
        entries = ((word, at, own) for word in model.words() for at, own in enumerate(pronunciations.of(word)))
        contents = {
            "dict": (f"{word}{f'({at + 1})' if at else ''} {phones}" for word, at, phones in entries),
            "lmctl": ["{ classes }", f"lm grammar {{ {' '.join(model.members)} }}"],
            "classes": _classes(model),
            "lm": model.arpa(),
        }
        with tempfile.TemporaryDirectory() as folder:
            for name, lines in contents.items():
                Path(folder, name).write_text("\n".join(lines) + "\n", "utf-8")
            files = {name: os.path.join(folder, name) for name in ("dict", "lmctl")}
            return pocketsphinx.Decoder(lm=None, lmname="grammar", **files, **SETTINGS, **SEARCH), model


def decode(decoder: pocketsphinx.Decoder, sound: Sound) -> None:
    # Digital silence has no spectrum to take the logarithm of, so the padding is the faintest noise.
    pad = np.random.default_rng(0).integers(-8, 9, _PAD, np.int16)
    decoder.reinit_feat()  # so that one recording does not change how the next is heard
    decoder.start_utt()
    decoder.process_raw(np.concatenate([pad, sound.samples, pad]).tobytes(), full_utt=True)
    decoder.end_utt()


def _text_of(lattice: pocketsphinx.Lattice | None) -> str:
    """The decoder only writes its lattice to a file. Where the system allows, that file never reaches a disk."""
    if lattice is None:
        return ""
    if hasattr(os, "memfd_create"):
        with open(os.memfd_create("lattice"), encoding="utf-8") as file:
            lattice.write(f"/dev/fd/{file.fileno()}")
            return file.read()
    with tempfile.TemporaryDirectory() as folder:
        lattice.write(os.path.join(folder, "lattice"))
        return Path(folder, "lattice").read_text("utf-8")


def _classes(model: Model) -> Iterator[str]:
    """The decoder raises the chance of a class to the language weight, but not that of a word in it, so that is done
    here. It also wants a class's chances to sum to 1, and what is left goes to a word that nobody can say.
    """
    for name, members in model.members.items():
        weighted = {word: max(chance**_WEIGHT, 1e-37) for word, chance in members.items()}
        yield f"LMCLASS {name}"
        yield from (f"{word} {chance:.3e}" for word, chance in weighted.items())
        yield f"rest{name.strip('[]')}0 {1 - sum(weighted.values()):.3e}\nEND {name}"


@cache
def _general_model() -> tuple[pocketsphinx.NGramModel, pocketsphinx.LogMath]:
    scale = pocketsphinx.LogMath()
    return pocketsphinx.NGramModel(pocketsphinx.Config(**SETTINGS), scale, sphinx_file("en-us.lm.bin")), scale


def _general_chance(history: Run, word: str) -> float:
    model, scale = _general_model()
    return float(scale.exp(model.prob([word, *reversed(history)])))
