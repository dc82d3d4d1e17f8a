"""kaldi-active-grammar, with a rule for each speaker and one for the answers to the last question.

Its decoder runs in a process of its own, because a fault in a model ends the process that loads it.
"""

import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
import weakref
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from aff.errors import FileError, needing
from aff.speech.audio import Sound
from aff.speech.graphs import bigram_graph, exact_graph
from aff.speech.network import Network
from aff.speech.pronunciation import Pronunciations
from aff.speech.recognizer import Expectation, Hypothesis
from aff.speech.usage import SPEAKERS

_NEEDED = ("final.mdl", "tree", "words.base.txt", "phones.txt", "lexiconp_disambig.base.txt", "Dictation.fst")
_ONLY_READ = (".mdl", ".ie", "Dictation.fst", "G.fst")  # large, so they are linked and not copied


class Kaldi:
    def __init__(self, model: Path, network: Network, pronunciations: Pronunciations) -> None:
        with needing("kaldi"):
            if not find_spec("kaldi_active_grammar"):  # importing it prints a banner
                raise ImportError("No module named 'kaldi_active_grammar'")
        if not model.is_dir():
            raise FileError(f"the model folder {model} does not exist")
        if lacking := [name for name in _NEEDED if not any(model.rglob(name))]:
            raise FileError(f"{model} is not a model for kaldi-active-grammar: it lacks {', '.join(lacking)}")
        self._model, self._lock = model, threading.Lock()
        # It writes into its model folder and reads a lexicon from where it is run, so it gets a folder of its own.
        folder = tempfile.TemporaryDirectory()
        shutil.copytree(model, Path(folder.name, "model"), copy_function=_link_or_copy, ignore=_caches)
        self._worker = subprocess.Popen(
            [sys.executable, "-P", str(Path(__file__).with_name("kaldi_worker.py"))],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, cwd=folder.name,
        )  # fmt: skip
        weakref.finalize(self, _stop, self._worker, folder)
        words = {word: pronunciations.of(word) for word in sorted(network.vocabulary(pronunciations))}
        outside = {word for own in network.usage.values() for run in own for word in run} - pronunciations.unheard
        can_say = self._ask("load", words, outside)
        others = dict.fromkeys(sorted(can_say - words.keys()), 1.0)
        graphs = {speaker: bigram_graph(network.model(speaker, others, can_say)) for speaker in SPEAKERS}
        self._ask("compile", {name: [list(map(tuple, steps)) for steps in own] for name, own in graphs.items()})
        self._can_say = can_say

    def hear(self, sound: Sound, expected: Expectation) -> list[Hypothesis]:
        answers = [answer for answer in expected.answers if self._can_say.issuperset(answer)]
        graph = [list(map(tuple, steps)) for steps in exact_graph(answers)] if answers else None
        active = [expected.speaker] if expected.speaker else list(SPEAKERS)
        self.last_rule, text = self._ask("hear", sound.samples.tobytes(), active, graph)
        return [Hypothesis(text, 0)] if text else []

    def _ask(self, *request: object) -> Any:
        assert self._worker.stdin and self._worker.stdout
        with self._lock:
            try:
                pickle.dump(request, self._worker.stdin)
                self._worker.stdin.flush()
                problem, answer = pickle.load(self._worker.stdout)
            except (OSError, EOFError):
                problem = "the decoder stopped"
        if problem:
            raise FileError(f"the model in {self._model} cannot be used: {problem}")
        return answer


def _link_or_copy(source: str, target: str) -> None:
    try:
        if source.endswith(_ONLY_READ):
            return Path(target).symlink_to(Path(source).resolve())
    except OSError:
        pass
    shutil.copyfile(source, target)
    return None


def _caches(folder: str, names: list[str]) -> list[str]:
    return [name for name in names if name in ("cache.tmp", "file_cache.json")]


def _stop(worker: "subprocess.Popen[bytes]", folder: "tempfile.TemporaryDirectory[str]") -> None:
    worker.kill()
    worker.communicate()
    folder.cleanup()
