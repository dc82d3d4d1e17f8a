"""The options of `aff-translate` for speech in and out."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from aff.cli import display, shell
from aff.cli.job import Job, Outcome
from aff.engine import AUTO, refused
from aff.errors import FileError, UsageError
from aff.files import write_whole
from aff.limits import LimitError
from aff.result import Refusal, Translation

if TYPE_CHECKING:
    from aff.speech.audio import Sound
    from aff.speech.listener import Listener


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("speech").add_argument
    add("--audio", nargs="+", action="extend", type=Path, metavar="FILE", help="recordings: WAV, FLAC, OGG or MP3")
    add("--listen", action="store_true", help="use the microphone, and speak what the speaker confirms")
    add("--recognizer", metavar="R", help="pocketsphinx (the default for English), kaldi or whisper")
    add("--model", type=Path, metavar="DIR", help="the folder of a model for kaldi or whisper")
    add("--speaker", choices=("clinician", "patient"), help="who is speaking, which helps recognition")
    add("--speak", action="store_true", help="speak each exact translation")
    add("--wav", type=Path, metavar="FILE", help="write the exact translations as speech")


def check_options(options: argparse.Namespace, src: str) -> None:
    hears = options.audio or options.listen
    if sum(map(bool, (options.text, options.input, options.audio, options.listen))) > 1:
        raise UsageError("give only one of text, --input, --audio and --listen")
    if hears and src == AUTO:
        raise UsageError("the language of speech cannot be detected; name it with --src")
    if (options.recognizer or options.model or options.speaker) and not hears:
        raise UsageError("--recognizer, --model and --speaker go with --audio or --listen")
    if options.wav and any(
        own.exists() and options.wav.exists() and own.samefile(options.wav) for own in options.audio or ()
    ):
        raise UsageError(f"--wav would replace the recording {options.wav}; name another file")


class Mouth:
    """Speaks translations, or gathers them for a file. Only exact ones have a spoken form."""

    def __init__(self, job: Job, options: argparse.Namespace) -> None:
        from aff.speech import voices

        self._voices, self._pack = voices, job.pipeline.pack
        self._aloud, self._path = options.speak or (options.listen and not options.wav), options.wav
        self._sounds: list[Sound] = []

    def say(self, translations: Sequence[Translation]) -> None:
        for translation in (own for own in translations if own.text):
            if translation.status != "exact":
                shell.warn(f"the {translation.status} result is not spoken, because it may be wrong")
                continue
            sound = self._voices.speak(translation, self._pack)
            self._sounds += [sound] if self._path else []
            if self._aloud:
                from aff.speech.devices import play

                play(sound)

    def finish(self) -> None:
        if self._path and not self._sounds:
            shell.warn(f"{self._path} is not written, because nothing was translated exactly")
        elif self._path:
            write_whole(self._path, self._voices.in_turn(self._sounds).wav())


def from_files(job: Job, options: argparse.Namespace) -> Iterator[Outcome]:
    from aff.speech.audio import read_sound

    listener = _listener(job, options)
    for path in options.audio:
        try:
            outcome = job.explained(listener.translate(read_sound(path, str(path)), job.request, options.speaker))
        except (FileError, LimitError) as error:
            refusal = Refusal("limit" if isinstance(error, LimitError) else "file", str(error))
            outcome = [(refused("", job.request.src, target, refusal), []) for target in job.request.targets]
        job = job.after(outcome) if options.dialogue else job
        yield outcome


def from_microphone(job: Job, options: argparse.Namespace) -> Iterator[Outcome]:
    """Only what the speaker has confirmed is given."""
    from aff.speech.devices import listen

    listener = _listener(job, options)
    while True:
        shell.warn("Speak now.")
        try:
            outcome = job.explained(listener.translate(listen(), job.request, options.speaker))
        except LimitError as error:
            shell.warn(str(error))
        else:
            if confirmed := confirm(job, outcome):
                job = job.after(confirmed) if options.dialogue else job
                yield confirmed
        if _ask("Press Enter to speak again, or q to end: ") not in ("", "y", "yes"):
            return


def confirm(job: Job, outcome: Outcome) -> Outcome | None:
    """Shows what was understood. The speaker accepts it, picks a rival or a suggestion, or does neither."""
    while True:
        first = outcome[0][0]
        shell.warn(f"heard       {first.source}")
        if first.error:
            shell.warn(f"refused     {first.error.message}")
        elif first.back_translation:
            shell.warn(f"understood  {first.back_translation}")
        others = [*first.suggestions, *(other.back_translation for other in first.alternatives)]
        labels = [*display.offers([first]), *others[len(first.suggestions) :]]
        for number, label in enumerate(labels, 1):
            shell.warn(f"{f'type {number}':12}{label}")
        if not (first.text or others):
            return None
        answer = _ask("Is that right? [y/N] " if first.text else "Pick one, or press Enter: ")
        if not (answer.isdecimal() and 0 < int(answer[:9]) <= len(others)):
            return outcome if first.text and answer in ("y", "yes") else None
        outcome = job.translate(others[int(answer) - 1])


def _ask(question: str) -> str:
    print(question, end="", file=sys.stderr, flush=True)
    with suppress(UnicodeError):
        if line := sys.stdin and sys.stdin.readline():
            return str(line).strip().lower()
    return "q"


def _listener(job: Job, options: argparse.Namespace) -> "Listener":
    with display.waiting("Loading the recogniser"):
        return job.pipeline.listener(job.request.src, options.recognizer, options.model)
