"""The translator: lines in, translations out."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from aff.dialogue.resolution import Context
from aff.engine import Request, gender_settings
from aff.errors import UsageError
from aff.pack import DEFAULT_DOMAIN, Pack
from aff.pipeline import Pipeline
from aff.result import Translation


class Translator:
    """Translates between the languages of one domain of a pack.

    It keeps nothing between calls, can be shared between threads, and pickles. A language is loaded on first use.
    """

    def __init__(
        self,
        pack: str | PathLike[str] | None = None,
        domain: str = DEFAULT_DOMAIN,
        glossary: str | PathLike[str] | None = None,
        examples: str | PathLike[str] | Sequence[str | PathLike[str]] = (),
    ) -> None:
        self._arguments = (pack, domain, glossary, examples)
        files = [examples] if isinstance(examples, str | PathLike) else examples or ()
        self._pipeline = Pipeline(Pack(pack, domain), glossary, files)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self._arguments

    @property
    def languages(self) -> tuple[str, ...]:
        """The codes of the languages that the domain has."""
        return tuple(self._pipeline.pack.languages)

    def translate(
        self,
        text: str,
        src: str,
        tgt: str,
        *,
        speaker_gender: str = "m",
        listener_gender: str = "m",
        context: Translation | str | None = None,
        context_lang: str | None = None,
        robust: bool = False,
        suggest: bool = True,
    ) -> Translation:
        """Translate one line, whole or not at all. `src` may be "auto".

        `context` is the previous utterance, for fragments and short answers: its translation, or its text in
        `context_lang`, which defaults to `src`. One that was refused counts as none.

        With `robust`, what cannot be translated exactly may come back "approximate" or "partial". Without `suggest`,
        a refusal comes sooner and has no suggestions.
        """
        (translation,) = self.translate_into(
            text,
            src,
            [tgt],
            speaker_gender=speaker_gender,
            listener_gender=listener_gender,
            context=context,
            context_lang=context_lang,
            robust=robust,
            suggest=suggest,
        )
        return translation

    def translate_into(
        self,
        text: str,
        src: str,
        targets: Sequence[str],
        *,
        speaker_gender: str = "m",
        listener_gender: str = "m",
        context: Translation | str | None = None,
        context_lang: str | None = None,
        robust: bool = False,
        suggest: bool = True,
    ) -> list[Translation]:
        """Like `translate`, into several languages, analysing the line once."""
        if not isinstance(text, str):
            raise UsageError(f"the text must be a str, not {type(text).__name__}")
        settings = gender_settings(speaker_gender, listener_gender)
        targets = targets.split(",") if isinstance(targets, str) else targets
        if isinstance(context, str):
            context = self._pipeline.heard(context, context_lang or src)
        request = Request(src, tuple(targets), settings, Context.after(context), robust, suggest)
        outcomes = self._pipeline.translate(text, request)
        return [translation for translation, _ in outcomes]

    def translate_audio(
        self,
        audio: str | PathLike[str] | bytes,
        src: str,
        tgt: str,
        *,
        recognizer: str | None = None,
        model: str | PathLike[str] | None = None,
        speaker: str | None = None,
        speaker_gender: str = "m",
        listener_gender: str = "m",
        context: Translation | None = None,
    ) -> Translation:
        """Translate a recording, given as a file or its bytes. Show the back-translation before using the result."""
        from aff.speech.audio import read_sound

        request = Request(src, (tgt,), gender_settings(speaker_gender, listener_gender), Context.after(context))
        sound = read_sound(audio, "the recording") if isinstance(audio, bytes) else read_sound(Path(audio), str(audio))
        return self._pipeline.listener(src, recognizer, model).translate(sound, request, speaker)[0][0]

    def speak(self, translation: Translation) -> bytes:
        """An exact translation as speech: the bytes of a WAV file."""
        from aff.speech.voices import speak

        return speak(translation, self._pipeline.pack).wav()
