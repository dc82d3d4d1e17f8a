"""What the page asks of the translator, apart from HTTP."""

import threading
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from functools import cached_property
from importlib.util import find_spec
from typing import Any

from aff.completion import Completer
from aff.dialogue.answers import Answers
from aff.dialogue.resolution import Context, first_meaning, read_bags
from aff.engine import Request, Trace, gender_settings, likeliest
from aff.errors import UsageError
from aff.explain import explain
from aff.interlingua import Meaning
from aff.notation.terms import Number
from aff.pack import read_toml
from aff.phrases import SAMPLED, read_phrases
from aff.pipeline import Pipeline
from aff.result import Translation
from aff.speech.settings import Speech
from aff.stages import RefusedError
from aff.suggestions.verifier import Verifier
from aff.web.options import Options

Record = dict[str, Any]


class Consultation:
    """It remembers what it has derived from the pack, and nothing that anyone has said."""

    def __init__(self, pipeline: Pipeline, options: Options) -> None:
        self.pipeline, self.engine, self.pack, self._options = pipeline, pipeline.engine, pipeline.pack, options
        self._phrases = read_phrases(self.pack)
        self._completers: dict[str, Completer] = {}
        self._site_names: dict[str, dict[str, str]] = {}
        self._lock = threading.Lock()

    @cached_property
    def answers(self) -> Answers:
        return Answers(self.pack, self.engine.interlingua)

    @cached_property
    def setup(self) -> Record:
        """The languages, with the page's words and the questions to browse in each; and the answers without words."""
        words = {code: self.pack.language_file(code, "page.toml") for code in self.pack.languages}
        words = {code: read_toml(path) if path.exists() else {} for code, path in words.items()}  # type: ignore[misc]
        languages = {}
        for code, profile in self.pack.languages.items():
            topics = defaultdict(list)
            for topic, texts in (own for own in self._phrases if own.topic != SAMPLED and own.texts.get(code)):
                topics[topic].append(texts[code])
            languages[code] = {
                "name": profile.name, "direction": profile.script.direction, "page": words[code], "topics": topics,
                "hears": bool(find_spec("pocketsphinx") and self._recognizer(code)),
            }  # fmt: skip
        forms = {name: {"units": own.units, "numbers": own.numbers} for name, own in self.answers.forms.items()}
        speaks = bool(find_spec("espeakng_loader"))
        return {"languages": languages, "forms": forms, "body": self.answers.body_map, "speaks": speaks}

    def sites(self, code: str) -> dict[str, str]:
        """Each place of the body map as the language names it."""
        language = self.engine.language(code)
        if language.code not in self._site_names:
            names = {}
            for site in {area["site"] for areas in self.answers.body_map.values() for area in areas}:
                with suppress(RefusedError):
                    if meaning := self.answers.named(site):
                        names[site] = self.engine.say(meaning, language, gender_settings()).text
            self._site_names[language.code] = names
        return self._site_names[language.code]

    def translate(self, text: str, request: Request) -> Record:
        return self._explained(*self.pipeline.translate(text, request)[0], request)

    def hear(self, audio: bytes, request: Request, speaker: str) -> Record:
        from aff.speech.audio import read_sound

        if not (recognizer := self._recognizer(self.pack.language(request.src))):
            raise UsageError("this language needs a Whisper model; start the server with --whisper DIR")
        listener = self.pipeline.listener(request.src, *recognizer)
        return self._explained(*listener.translate(read_sound(audio, "the recording"), request, speaker)[0], request)

    def speak(self, spoken: str, code: str) -> bytes:
        from aff.speech.voices import voiced

        return voiced(spoken, Speech.of(self.pack, self.pack.language(code))).wav()

    def completer(self, code: str) -> Completer:
        with self._lock:
            if code not in self._completers:
                self._completers[code] = Completer(self.pipeline.suggester(code).lexicon, self._phrases)
            return self._completers[code]

    def complete(self, text: str, request: Request) -> list[str]:
        source, target = map(self.engine.language, (request.src, *request.targets))
        verifier = Verifier(
            self.engine, source, [target], request.settings, lambda own: likeliest(self.engine.read(own, source))
        )
        return self.completer(source.code).complete(text, verifier)

    def choose(self, interlingua: str, request: Request) -> Record:
        """The record for another reading of a line."""
        return self._put([first_meaning([bag], self.engine.interlingua) for bag in read_bags(interlingua)], request)

    def offered(self, request: Request) -> Record:
        """The answers to the request's context."""
        question = request.context
        ready = {
            name: self._put([own], request) for name, own in (self.answers.ready(question) if question else {}).items()
        }
        return {
            "ready": {name: record for name, record in ready.items() if record["text"]},
            "forms": self.answers.called_for(question),
            "negative": bool(question and self.answers.is_negative(question)),
        }

    def answer(self, form: str, number: Number, unit: str, site: str, request: Request) -> Record:
        return self._put([self.answers.fill(form, request.context, number, unit, self.answers.site(site))], request)

    def _put(self, meanings: Sequence[Meaning | None], request: Request) -> Record:
        if not all(meanings):
            raise UsageError("that is not a meaning that can be translated")
        source, target = map(self.engine.language, (request.src, *request.targets))
        return self._explained(
            *self.engine.put(list(filter(None, meanings)), source, target, request.settings), request
        )

    def _explained(self, translation: Translation, trace: Trace, request: Request) -> Record:
        steps = explain(trace, self.engine.interlingua, request.settings)
        return translation.to_dict() | {"explanation": [asdict(step.from_root(self.pack.root)) for step in steps]}

    def _recognizer(self, code: str) -> tuple[str, str | None] | None:
        if Speech.of(self.pack, code).phones:
            return ("kaldi", self._options.kaldi) if self._options.kaldi else ("pocketsphinx", None)
        return ("whisper", self._options.whisper) if self._options.whisper else None


def context_of(interlingua: str | None, language: str | None) -> Context | None:
    return Context.of(interlingua, language) if interlingua else None
