"""What `aff-translate` does with each line, by itself, in a dialogue or in several processes."""

import os
import signal
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice

from aff.dialogue.resolution import Context
from aff.engine import AUTO, Request, Trace, refused
from aff.errors import FileError
from aff.explain import Step, explain
from aff.pack import Pack
from aff.pipeline import Pipeline
from aff.result import Refusal, Translation

_BATCH = 32  # lines that a worker takes at a time
Outcome = list[tuple[Translation, list[Step]]]  # for one line, by target


@dataclass(frozen=True)
class Job:
    """All that a worker needs to translate lines."""

    pack: str | None
    domain: str
    glossary: str | None
    examples: tuple[str, ...]
    encoding: str | None
    request: Request
    explain: bool

    @property
    def pipeline(self) -> Pipeline:
        return _pipeline(self.pack, self.domain, self.glossary, self.examples, self.encoding)

    def translate(self, line: str | FileError) -> Outcome:
        request, pipeline = self.request, self.pipeline
        if isinstance(line, FileError):
            src = None if request.src == AUTO else request.src
            return [(refused("", src, target, Refusal("decoding", str(line))), []) for target in request.targets]
        return self.explained(pipeline.translate(line, request))

    def explained(self, traced: Sequence[tuple[Translation, Trace]]) -> Outcome:
        if not (self.explain and self.pipeline.pack.has_grammar):
            return [(translation, []) for translation, _ in traced]
        interlingua = self.pipeline.engine.interlingua
        return [(translation, explain(trace, interlingua, self.request.settings)) for translation, trace in traced]

    def in_context(self, context: Context | None) -> "Job":
        return replace(self, request=self.request._replace(context=context))

    def translate_all(self, lines: Sequence[str | FileError]) -> list[Outcome]:
        return list(map(self.translate, lines))

    def after(self, outcome: Outcome) -> "Job":
        """The job for the next line of a dialogue. A blank line changes nothing; a refused one leaves no context."""
        translations = [translation for translation, _ in outcome]
        if translations[0].status == "empty":
            return self
        return self.in_context(next(filter(None, map(Context.after, translations)), None))

    def converse(self, lines: Iterable[str | FileError]) -> Iterator[Outcome]:
        job = self
        for line in lines:
            outcome = job.translate(line)
            job = job.after(outcome)
            yield outcome


@cache
def _pipeline(
    pack: str | None, domain: str, glossary: str | None, examples: tuple[str, ...], encoding: str | None
) -> Pipeline:
    return Pipeline(Pack(pack, domain), glossary, examples, encoding)


def in_parallel(job: Job, lines: Iterator[str | FileError], jobs: int) -> Iterator[Outcome]:
    """Outcomes in the order of the lines, with only a few batches in hand at a time."""
    from concurrent.futures import Future, ProcessPoolExecutor

    jobs = min(jobs, 4 * (os.cpu_count() or 1))
    pending: deque[Future[list[Outcome]]] = deque()
    # Ctrl-C reaches every process; only this one should answer it.
    with ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)) as pool:
        while batch := list(islice(lines, _BATCH)):
            pending.append(pool.submit(job.translate_all, batch))
            if len(pending) > 2 * jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
