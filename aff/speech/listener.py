"""From a recording to translations: hypotheses, the choice among them, and their rivals."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from aff.dialogue.answers import Answers
from aff.dialogue.resolution import Context
from aff.engine import Engine, Request, Trace, gender_settings, refused
from aff.errors import UsageError
from aff.result import Alternative, Refusal, Translation
from aff.speech.audio import Sound
from aff.speech.choice import Candidate, Choice, choices
from aff.speech.network import Network
from aff.speech.pronunciation import Pronunciations
from aff.speech.recognizer import NAMES, Expectation, Hypothesis, Recognizer
from aff.speech.settings import Speech, dictionary_files
from aff.speech.usage import SPEAKERS
from aff.speech.words import heard
from aff.stages import RefusedError
from aff.text.sentences import Sentence

_FORCED = 4.0  # a hypothesis that costs this much more than the best was not what was said, even if only it parses
_CLOSE = 4.0  # one that costs at most this much more than the chosen one is offered beside it
_EXPECTED = 4.0  # the head start of a likely answer to the last question
_CLOSE_MARK = 1.0  # the same for the same words with another final mark
_RIVALS = 3

Translate = Callable[[str, Request], list[tuple[Translation, Trace]]]


class Listener:
    def __init__(
        self, engine: Engine, translate: Translate, src: str, name: str | None = None, model: Path | None = None
    ) -> None:
        self.engine, self._translate, pack = engine, translate, engine.pack
        self.language = self.engine.language(src)
        self.speech = Speech.of(pack, self.language.code)
        self.name, self._model = name or self.speech.recognizer, model
        self._answers = Answers(pack, engine.interlingua)
        if self.name not in NAMES:
            raise UsageError(f"'{self.name}' is not a recogniser; there are: {', '.join(NAMES)}")
        if self.name != "whisper" and not self.speech.phones:
            raise UsageError(f"{self.name} cannot hear {self.language.profile.name}; use --recognizer whisper")
        if (self.name == "pocketsphinx") != (model is None):
            needs = (
                "has its own model, and takes no --model" if model else "needs a model: name its folder with --model"
            )
            raise UsageError(f"{self.name}, the recogniser for {self.language.profile.name}, {needs}")
        self.recognizer = self._recognizer()

    @cached_property
    def network(self) -> Network:
        return Network.of(self.engine, self.language)

    def _recognizer(self) -> Recognizer:
        if self.name == "whisper" and self._model:
            from aff.speech.whisper import Whisper

            return Whisper(self._model, self.language.code)
        pronunciations = Pronunciations(dictionary_files(self.engine.pack, self.language.code), self.speech)
        if self._model:
            from aff.speech.kaldi import Kaldi

            return Kaldi(self._model, self.network, pronunciations)
        from aff.speech.sphinx import Sphinx

        return Sphinx(self.network, pronunciations)

    def translate(self, sound: Sound, request: Request, speaker: str | None = None) -> list[tuple[Translation, Trace]]:
        expected = self.expectation(speaker, request.context)
        hypotheses = () if sound.is_silent() else self.recognizer.hear(sound, expected)
        return self.interpret(hypotheses, request, expected)

    def expectation(self, speaker: str | None, context: Context | None) -> Expectation:
        if speaker not in (None, *SPEAKERS):
            raise UsageError(f"the speaker must be {' or '.join(SPEAKERS)}, not {speaker!r}")
        answers = []
        for meaning in self._answers.short(context) if context and self.name != "whisper" else ():
            with suppress(RefusedError):
                said = self.engine.say(meaning, self.language, gender_settings())
                wording = self.language.wording(said.derivation, said.text)
                answers.append(tuple(heard(wording.spoken)))
        return Expectation(speaker, tuple(dict.fromkeys(answers)))

    def interpret(
        self, hypotheses: Sequence[Hypothesis], request: Request, expected: Expectation
    ) -> list[tuple[Translation, Trace]]:
        code = self.language.code
        request = request._replace(src=code)
        if not hypotheses:
            refusal = Refusal("audio", "no speech was heard; speak closer to the microphone")
            return [(refused("", code, self.engine.pack.language(to), refusal), Trace()) for to in request.targets]
        helped = [
            own._replace(cost=own.cost - _EXPECTED * (tuple(own.text.split()) in expected.answers))
            for own in hypotheses
        ]
        helped.sort(key=lambda own: own.cost)
        helped = [own._replace(cost=own.cost - helped[0].cost) for own in helped]
        found = self.choices(helped, expected.speaker)
        near = [own for own in found if own.acoustic <= _FORCED]
        if not near:
            # What was heard best is refused as if it had been typed.
            likeliest = self._candidates(helped[:1], expected.speaker)
            line = self.language.sentence_of(*likeliest[0].sentence) if likeliest else helped[0].text
            return self._translate(line, request)
        outcomes = self._translate(near[0].text, request)
        words = heard(near[0].text)
        rivals = [
            own.text
            for own in found
            if own is not near[0] and own.acoustic - near[0].acoustic <= (_CLOSE, _CLOSE_MARK)[heard(own.text) == words]
        ]
        for text in list(dict.fromkeys(rivals))[:_RIVALS]:
            others = self._translate(text, request._replace(suggest=False, robust=False))
            outcomes = [
                (_with_rival(own, other), trace) for (own, trace), (other, _) in zip(outcomes, others, strict=True)
            ]
        return outcomes

    def choices(self, hypotheses: Sequence[Hypothesis], speaker: str | None) -> list[Choice]:
        worth = [own for own in hypotheses if own.cost <= _FORCED + _CLOSE]
        interlingua = self.engine.interlingua
        metrics = interlingua.ranking.weights.metrics
        weight = metrics["acoustic"] / metrics["penalty"]
        return choices(self._candidates(worth, speaker), weight, self.language, interlingua)

    def _candidates(self, hypotheses: Sequence[Hypothesis], speaker: str | None) -> list[Candidate]:
        """A hypothesis with no final mark is tried with each, the likelier first. Several sentences are not merged."""
        candidates = []
        for at, (text, cost) in enumerate(hypotheses):
            sentences = self.language.sentences(text)
            if len(sentences) != 1:
                if not at:
                    return []
            elif sentences[0].mark or self.name == "whisper":
                candidates.append(Candidate(sentences[0], cost))
            else:
                asking = self.network.chance_of_question(heard(text), speaker)
                odds = math.log(asking / (1 - asking))
                own = [
                    Candidate(Sentence(text, "?"), cost + max(0, -odds), not at),
                    Candidate(Sentence(text, "."), cost + max(0, odds), not at),
                ]
                candidates += sorted(own, key=lambda candidate: candidate.acoustic)
        return candidates


def _with_rival(translation: Translation, rival: Translation) -> Translation:
    known = {translation.text, *(other.text for other in translation.alternatives)}
    if (
        translation.status != "exact"
        or not (rival.text and rival.back_translation and rival.interlingua)
        or rival.text in known
    ):
        return translation
    alternative = Alternative(rival.text, rival.back_translation, rival.interlingua)
    return replace(translation, alternatives=(*translation.alternatives, alternative))
