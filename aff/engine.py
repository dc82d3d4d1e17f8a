"""Exact translation: the stages composed, for a line."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from aff import limits
from aff.cache import without_collection
from aff.dialogue.resolution import Context, resolve
from aff.errors import UsageError
from aff.findings import Findings
from aff.grammar.model import Settings
from aff.interlingua import Interlingua, Meaning
from aff.language import Language
from aff.limits import Budget, LimitError
from aff.notation.source import Source
from aff.pack import Pack
from aff.preferences.ranking import Ranking
from aff.preferences.triples import Roles
from aff.preferences.weights import Weights
from aff.result import Alternative, Refusal, Translation
from aff.stages import Reading, RefusedError, Rendering, express, understand
from aff.text.script import clean
from aff.transfer.bags import show_bag

AUTO = "auto"
_ALTERNATIVES = 4


@dataclass
class Trace:
    """How a line was translated into one language, or how far it got."""

    readings: list[list[Reading]] = field(default_factory=list)  # for each sentence
    renderings: list[Rendering] = field(default_factory=list)  # for each meaning
    failure: RefusedError | None = None


def gender_settings(speaker: str = "m", listener: str = "m") -> Settings:
    for role, gender in (("speaker", speaker), ("listener", listener)):
        if gender not in ("m", "f"):
            raise UsageError(f"the {role}'s gender must be 'm' or 'f', not {gender!r}")
    return frozenset({("speaker", speaker), ("listener", listener)})


class Request(NamedTuple):
    """How a line is to be translated."""

    src: str
    targets: tuple[str, ...]
    settings: Settings = gender_settings()
    context: Context | None = None
    robust: bool = False
    suggest: bool = True


class Engine:
    """The grammars of one domain, each loaded on first use."""

    def __init__(self, pack: Pack, glossary: str | PathLike[str] | None = None, encoding: str | None = None) -> None:
        self.pack = pack
        self._lock = threading.Lock()
        self._languages: dict[str, Language] = {}
        self._interlingua: Interlingua | None = None
        self._glossary = None
        if glossary is not None:
            from aff.glossary import Glossary

            self._glossary = Glossary(Path(glossary), pack, encoding)

    @property
    def interlingua(self) -> Interlingua:
        with self._lock:
            if self._interlingua is None:
                if not self.pack.has_grammar:
                    raise UsageError(f"the {self.pack.domain} domain has examples, and no grammar")
                extra = [self._glossary.concepts()] if self._glossary else []
                grammar: list[Path | Source] = [*self.pack.interlingua_files(".regulus"), *extra]
                self._interlingua = Interlingua.load(grammar, self.pack.interlingua_files(".pl"))
                manifest = self.pack.manifest
                roles = Roles(**{name: tuple(keys) for name, keys in manifest.triples.items()})
                self._interlingua.ranking = Ranking(Weights.read(self.pack.weights_file), roles, manifest.open_transfer)
            return self._interlingua

    def language(self, name: str) -> Language:
        code = name if name in self._languages else self.pack.language(name)
        with self._lock:
            if code not in self._languages:
                profile, grammar = self.pack.languages[code], self.pack.grammar_files(code)
                rules = self.pack.rule_files(code), self.pack.rewrite_files(code)
                language = Language.load(profile, grammar, *rules)
                if self._glossary and (extra := self._glossary.words(language)).text:
                    language = Language.load(profile, [*grammar, extra], *rules)
                self._languages[code] = language
            return self._languages[code]

    def load(self, *names: str) -> tuple[Interlingua, list[Language]]:
        return self.interlingua, [self.language(name) for name in names]

    @without_collection()
    def translate(
        self, line: str, src: str, targets: Sequence[str], settings: Settings, context: Context | None = None
    ) -> list[tuple[Translation, Trace]]:
        languages = [self.language(name) for name in targets]
        source = None if is_auto(src) else self.language(src)
        if source:
            for target in languages:
                self.pack.check_pair(source.code, target.code)
        analysis = Trace()
        findings, said = Findings(self.interlingua), dict[tuple[Meaning, Language], Rendering]()

        def say(meaning: Meaning, language: Language) -> Rendering:
            key = meaning, language
            return said.get(key) or said.setdefault(key, self.say(meaning, language, settings, findings))

        try:
            with _within_limits():
                if len(line) > limits.LINE_CHARACTERS:
                    raise LimitError(limits.LONG_LINE)
                if is_blank(line):
                    return [
                        (Translation(line, source.code if source else None, to.code, "empty"), analysis)
                        for to in languages
                    ]
                source = source or self.detect(line)
                analysis.readings = self.read(line, source, context, findings)
                for meaning in likeliest(analysis.readings):
                    say(meaning, source)
        except RefusedError as failure:
            analysis.failure = failure
            code = source.code if source else None
            return [(refused(line, code, to.code, failure.refusal), analysis) for to in languages]
        return [self._into(line, source, to, analysis.readings, say) for to in languages]

    def read(
        self, line: str, language: Language, context: Context | None = None, findings: Findings | None = None
    ) -> list[list[Reading]]:
        """The readings of each sentence of a line."""
        sentences = language.sentences(line)
        if not sentences:
            raise RefusedError(Refusal("words", "the line has no words"), language)
        with _within_limits():
            findings = findings or Findings(self.interlingua)
            readings = [understand(sentence, language, findings, Budget()) for sentence in sentences]
            if context:
                readings[0] = [resolve(own, language.code, context, self.interlingua) for own in readings[0]]
            return readings

    def say(
        self, meaning: Meaning, language: Language, settings: Settings, findings: Findings | None = None
    ) -> Rendering:
        with _within_limits():
            return express(meaning, language, findings or Findings(self.interlingua), settings, Budget())

    def detect(self, line: str) -> Language:
        """The language that understands the line best; failing that, the one that knows most of its words."""
        profiles = [profile for code, profile in self.pack.languages.items() if self.pack.targets(code)]
        # Any language may be typed in Latin letters; other scripts narrow the choice before anything is loaded.
        own_script = [p for p in profiles if p.script_name != "latin" and p.script.letters.search(line)]
        scores: list[tuple[tuple[int, float], Language]] = []
        for language in (self.language(profile.code) for profile in own_script or profiles):
            try:
                scores.append(((0, sum(readings[0].cost for readings in self.read(line, language))), language))
            except RefusedError as failure:
                scores.append(((1, len("".join(failure.refusal.unknown_words))), language))
        (failed, unknown), best = min(scores, key=lambda score: score[0])
        if failed and not own_script and unknown >= sum(map(str.isalpha, line)) > 0:
            raise RefusedError(Refusal("detect", "the language was not recognised; name it as the source"))
        return best

    def _into(
        self,
        line: str,
        source: Language,
        target: Language,
        readings: list[list[Reading]],
        say: Callable[[Meaning, Language], Rendering],
    ) -> tuple[Translation, Trace]:
        trace = Trace(readings)
        meanings = likeliest(readings)
        try:
            trace.renderings = [say(meaning, target) for meaning in meanings]
        except RefusedError as failure:
            trace.failure = failure
            return refused(line, source.code, target.code, failure.refusal), trace
        alternatives = []
        for at, reading in [(at, other) for at, own in enumerate(readings) for other in own[1:]][:_ALTERNATIVES]:
            others = likeliest([*readings[:at], [reading], *readings[at + 1 :]])
            try:
                text = _text(target, [say(own, target) for own in others])
                if text != _text(target, trace.renderings):
                    understood = _text(source, [say(own, source) for own in others])
                    alternatives.append(Alternative(text, understood, _canonical_string(others)))
            except RefusedError:
                continue
        understood = _text(source, [say(meaning, source) for meaning in meanings])
        translation = _exact(line, source, target, meanings, trace.renderings, understood)
        return replace(translation, alternatives=tuple(alternatives)) if alternatives else translation, trace

    def put(
        self, meanings: Sequence[Meaning], source: Language, target: Language, settings: Settings
    ) -> tuple[Translation, Trace]:
        """Meanings that were given without words, as if their own wording in the source language had been typed."""
        try:
            line = _text(source, [self.say(meaning, source, settings) for meaning in meanings])
            trace = Trace(self.read(line, source), [self.say(meaning, target, settings) for meaning in meanings])
        except RefusedError as failure:
            return refused("", source.code, target.code, failure.refusal), Trace(failure=failure)
        if likeliest(trace.readings) != list(meanings):  # an explanation would show another reading of that wording
            return _exact(line, source, target, meanings, trace.renderings, line), Trace()
        return _exact(line, source, target, meanings, trace.renderings, line), trace


def _exact(
    line: str,
    source: Language,
    target: Language,
    meanings: Sequence[Meaning],
    renderings: Sequence[Rendering],
    understood: str,
) -> Translation:
    wordings = [target.wording(rendering.derivation, rendering.text) for rendering in renderings]
    return Translation(
        line,
        source.code,
        target.code,
        "exact",
        text=_text(target, renderings),
        spoken=(" " * target.script.spaced).join(wording.spoken for wording in wordings),
        latin=" ".join(wording.latin for wording in wordings),
        back_translation=understood,
        interlingua=_canonical_string(meanings),
        gloss=" | ".join(meaning.gloss for meaning in meanings),
    )


def refused(line: str, src: str | None, tgt: str, refusal: Refusal) -> Translation:
    return Translation(line, src, tgt, "refused", error=refusal)


def is_auto(name: str) -> bool:
    return str(name).strip().lower() == AUTO


def is_blank(line: str) -> bool:
    return not clean(line).strip()


@contextmanager
def _within_limits() -> Iterator[None]:
    try:
        yield
    except LimitError as error:
        raise RefusedError(Refusal("limit", str(error))) from None
    except RecursionError:
        raise RefusedError(Refusal("limit", "the sentence is nested past the limit of the parser's depth")) from None


def likeliest(readings: Sequence[Sequence[Reading]]) -> list[Meaning]:
    """The likeliest reading of each sentence."""
    return [meaning for own in readings for meaning in own[0].meanings]


def _text(language: Language, renderings: Sequence[Rendering]) -> str:
    return (" " * language.script.spaced).join(rendering.text for rendering in renderings)


def _canonical_string(meanings: Sequence[Meaning]) -> str:
    return " ".join(show_bag(meaning.bag) for meaning in meanings)
