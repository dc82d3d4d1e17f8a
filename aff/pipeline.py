"""A line's whole way: exact translation, then for a refusal suggestions and, if asked for, a rough result."""

import threading
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from aff import limits
from aff.engine import Engine, Request, Trace, is_auto, is_blank, likeliest, refused
from aff.pack import Pack
from aff.result import Refusal, Translation

if TYPE_CHECKING:  # an exact translation imports none of these
    from aff.examples.library import Library
    from aff.speech.listener import Listener
    from aff.suggestions.suggester import Suggester

_HOPELESS = ("decoding", "detect", "limit", "context")  # refusals that no other wording is near to


class Pipeline:
    def __init__(
        self,
        pack: Pack,
        glossary: str | PathLike[str] | None = None,
        examples: Sequence[str | PathLike[str]] = (),
        encoding: str | None = None,
    ) -> None:
        self.pack, self.engine = pack, Engine(pack, glossary, encoding)
        self._lock = threading.Lock()
        self._suggesters: dict[str, Suggester] = {}
        self._listeners: dict[tuple[object, ...], Listener] = {}
        self._example_files, self._encoding = [Path(file) for file in examples], encoding
        if examples:
            _ = self.library  # a bad file is reported now, not at the first refusal

    @cached_property
    def library(self) -> "Library":
        from aff.examples.library import Library

        return Library(self.pack, self._example_files, self._encoding)

    def load(self, *names: str) -> None:
        if self.pack.has_grammar:
            self.engine.load(*names)

    def heard(self, line: str, src: str) -> Translation:
        """A translation of the line that can serve as a context."""
        target = next(iter(self.pack.languages)) if is_auto(src) else src
        return self.translate(line, Request(src, (target,), suggest=False))[0][0]

    def translate(self, line: str, request: Request) -> list[tuple[Translation, Trace]]:
        if self.pack.has_grammar:
            outcomes = self.engine.translate(line, request.src, request.targets, request.settings, request.context)
        else:
            outcomes = [(self._unanalysed(line, request, target), Trace()) for target in request.targets]
        stuck = [own for own, _ in outcomes if own.error and own.error.stage not in _HOPELESS]
        if not stuck:
            return outcomes
        helped = dict(zip(stuck, self._with_suggestions(stuck, request), strict=True))
        if request.robust:
            helped = {before: self._rough(after, request) or after for before, after in helped.items()}
        return [(helped.get(translation, translation), trace) for translation, trace in outcomes]

    def suggester(self, code: str) -> "Suggester":
        from aff.phrases import read_phrases
        from aff.suggestions.sorts import Sorts
        from aff.suggestions.suggester import Suggester

        with self._lock:
            if code not in self._suggesters:
                sorts = Sorts(self.engine.interlingua, self.pack.root / "interlingua" / "thesaurus.toml")
                language = self.engine.language(code)
                self._suggesters[code] = Suggester(self.engine, language, sorts, read_phrases(self.pack))
            return self._suggesters[code]

    def listener(self, src: str, recognizer: str | None = None, model: str | PathLike[str] | None = None) -> "Listener":
        from aff.speech.listener import Listener

        key = self.pack.language(src), recognizer, None if model is None else Path(model)
        with self._lock:
            if key not in self._listeners:
                self._listeners[key] = Listener(self.engine, self.translate, *key)
            return self._listeners[key]

    def _with_suggestions(self, stuck: list[Translation], request: Request) -> list[Translation]:
        line, src, engine = stuck[0].source, stuck[0].src, self.engine
        if not (request.suggest and src and self.pack.has_grammar):
            return stuck
        source, targets = engine.language(src), [engine.language(name) for name in request.targets]
        offers = self.suggester(src).suggest(
            line, targets, request.settings, lambda text: likeliest(engine.read(text, source, request.context))
        )
        texts, changes = tuple(text for text, _ in offers), tuple(change for _, change in offers)
        return [replace(translation, suggestions=texts, changes=changes) for translation in stuck]

    def _rough(self, refusal: Translation, request: Request) -> Translation | None:
        """By analogy if the whole line can be; else the grammar's sound parts; else those that examples give."""
        line, src, tgt = refusal.source, refusal.src or "", refusal.tgt
        rough = self.library.translate(line, src, tgt) if self._example_files or not self.pack.has_grammar else None
        if self.pack.has_grammar and (not rough or rough.status == "partial"):
            from aff.suggestions.partial import partial_translation

            if found := partial_translation(line, self.suggester(src), self.engine.language(tgt), request.settings):
                text, understood, gaps, distance = found
                rough = Translation(line, src, tgt, "partial", text, back_translation=understood, gaps=tuple(gaps))
                rough = replace(rough, distance=round(distance, 3))
        return rough and replace(rough, suggestions=refusal.suggestions, changes=refusal.changes)

    def _unanalysed(self, line: str, request: Request, target: str) -> Translation:
        """What a domain with no grammar makes of a line before examples are tried."""
        tgt, src = self.pack.language(target), None if is_auto(request.src) else self.pack.language(request.src)
        if len(line) > limits.LINE_CHARACTERS:
            return refused(line, src, tgt, Refusal("limit", limits.LONG_LINE))
        if is_blank(line):
            return Translation(line, src, tgt, "empty")
        src = src or self.library.detect(line)
        if not is_auto(request.src):
            self.library.check(src, tgt)
        if problem := self.library.past_limit(line, src):
            return refused(line, src, tgt, Refusal("limit", problem))
        if request.robust:
            return refused(line, src, tgt, Refusal("analogy", "no example or pattern is near enough to the sentence"))
        message = f"the {self.pack.domain} domain has no grammar; allow its rough results with --robust"
        return refused(line, src, tgt, Refusal("analogy", message))
