"""`aff-translate`."""

import argparse
import os
import signal
import sys
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cache
from itertools import islice
from typing import TextIO

from aff.cli import display, shell
from aff.dialogue.resolution import Context
from aff.engine import AUTO, gender_settings, refused
from aff.errors import FileError, UsageError
from aff.explain import Step, explain
from aff.pack import Pack
from aff.pipeline import Pipeline, Request
from aff.result import Refusal, Translation
from aff.text.decoding import check_encoding, repair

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
        explains = self.explain and pipeline.pack.has_grammar
        return [
            (translation, explain(trace, pipeline.engine.interlingua, request.settings) if explains else [])
            for translation, trace in pipeline.translate(line, request)
        ]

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


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="aff-translate",
        description="Translate between a clinician and a patient, exactly or not at all.",
        epilog="Exit status: 0 if every line was exact, 1 if some line was not, 2 for bad usage or an unreadable file.",
    )
    add = parser.add_argument
    add("text", nargs="*", help="what to translate (default: standard input; on a terminal, a prompt)")
    add("--src", required=True, metavar="L", help="the source language: en, fr, ja, ar, or auto")
    add("--tgt", required=True, metavar="L[,L]", help="the target languages")
    add("--input", metavar="FILE", help="read lines from a file")
    add("--output", metavar="FILE", help="write to a file")
    add("--encoding", metavar="E", help="the encoding of the input, where it cannot be told")
    add("--jobs", type=shell.count, default=1, metavar="N", help="worker processes")
    add("--json", action="store_true", help="one JSON record for each line and target")
    add("--explain", action="store_true", help="show every stage, with the files and lines of its rules")
    add("--speaker-gender", choices="mf", default="m", type=str.lower, metavar="m|f", help="default: m")
    add("--listener-gender", choices="mf", default="m", type=str.lower, metavar="m|f", help="default: m")
    add("--context", metavar="TEXT", help="the previous utterance, for fragments and short answers")
    add("--context-lang", metavar="L", help="its language (default: the source language)")
    add("--dialogue", action="store_true", help="each line is the context of the next")
    shell.add_pack_options(parser)
    add("--glossary", metavar="FILE", help="a spreadsheet of extra medicines and other nouns")
    add("--robust", action="store_true", help="allow approximate and partial results, which are marked so")
    add("--examples", action="append", default=[], metavar="FILE", help="pairs of sentences for --robust: TSV or TMX")
    add("--no-suggestions", dest="suggest", action="store_false", help="refuse sooner, with nothing to offer")
    parser.set_defaults(run=_run)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    return shell.run(build_parser(), arguments)


def _run(options: argparse.Namespace) -> int:
    if options.text and options.input:
        raise UsageError("give either text or --input, not both")
    if options.encoding:
        check_encoding(options.encoding)
    pack = Pack(options.pack, options.domain)
    src = AUTO if options.src.strip().lower() == AUTO else pack.language(options.src)
    targets = tuple(pack.language(name) for name in options.tgt.split(","))
    settings = gender_settings(options.speaker_gender, options.listener_gender)
    request = Request(src, targets, settings, None, options.robust, options.suggest)
    files = options.glossary, tuple(options.examples), options.encoding
    job = Job(options.pack, options.domain, *files, request, options.explain)
    with display.waiting("Loading grammars"):
        job.pipeline.load(*(code for code in (src, *targets) if code != AUTO))
    if options.examples and not options.robust:
        shell.warn("the examples are not used without --robust")
    legacy = pack.languages[src].encodings if src != AUTO else ()
    if options.context is not None:
        heard = job.pipeline.heard(repair(options.context, "the context", legacy), options.context_lang or src)
        job = job.in_context(Context.after(heard))
        if heard.error:
            shell.warn(f"the context is not used, because it was refused at {heard.error.stage}: {heard.error.message}")
    elif options.context_lang:
        raise UsageError("--context-lang names the language of --context, which was not given")
    lines: Iterable[str | FileError]
    if options.text:
        lines = repair(" ".join(options.text), "the text", legacy).replace("\r\n", "\n").rstrip("\n").split("\n")
    elif sys.stdin and sys.stdin.isatty() and not (options.input or options.output or options.json):
        return _prompt(job, legacy, options.dialogue)
    else:
        lines = shell.input_lines(options.input, legacy, options.encoding)
    outcomes: Iterator[Outcome]
    if options.dialogue:  # each line waits for the one before, so there is nothing for a second job to do
        outcomes = job.converse(lines)
    else:
        outcomes = _in_parallel(job, iter(lines), options.jobs) if options.jobs > 1 else map(job.translate, lines)
    if not options.text and (options.output or not sys.stdout.isatty()):
        outcomes = display.with_progress(outcomes, "Translating", _count_lines(options.input))
    exact = True
    with shell.output(options.output) as stream:
        for number, outcome in enumerate(outcomes, 1):
            exact &= all(translation.status in ("exact", "empty") for translation, _ in outcome)
            _write(outcome, "" if options.text else f"line {number}: ", stream, options)
    return shell.OK if exact else shell.SHORTFALL


def _count_lines(path: str | None) -> int | None:
    if not (path and sys.stderr.isatty() and os.path.isfile(path)):
        return None
    with open(path, "rb") as file:
        return sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 20), b""))


def _write(outcome: Outcome, place: str, stream: TextIO, options: argparse.Namespace) -> None:
    for translation, steps in outcome:
        if options.json:
            explanation = {"explanation": list(map(asdict, steps))} if options.explain else {}
            stream.write(shell.json_line(translation.to_dict() | explanation) + "\n")
        else:
            display.show_steps(steps, stream)
            stream.write(display.marked(translation) + "\n")
    stream.flush()
    if options.json:
        return
    for error in dict.fromkeys(translation.error for translation, _ in outcome):
        if error:
            shell.warn(f"{place}refused at {error.stage}: {error.message}")
    for translation in (own for own, _ in outcome if own.gaps or own.examples):
        shell.warn(f"{place}{display.roughness(translation)}")
    for number, offer in enumerate(display.offers([translation for translation, _ in outcome]), 1):
        shell.warn(f"  {number}. {offer}")
    if ambiguous := next((translation for translation, _ in outcome if translation.alternatives), None):
        others = " or ".join(f'"{other.back_translation}"' for other in ambiguous.alternatives)
        shell.warn(f'{place}understood as "{ambiguous.back_translation}"; it could also mean {others}')


def _in_parallel(job: Job, lines: Iterator[str | FileError], jobs: int) -> Iterator[Outcome]:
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


def _prompt(job: Job, legacy: Sequence[str], dialogue: bool) -> int:
    """The history is kept in memory only: what is said in a consultation is never stored."""
    with suppress(ImportError):
        import readline  # noqa: F401 - importing it gives `input` line editing and history
    print(f"Type a sentence to translate it into {', '.join(job.request.targets)}. Ctrl-D ends.")
    offered: Sequence[str] = ()
    while True:
        try:
            line = repair(input(f"{job.request.src}> "), "the line", legacy)
        except EOFError:
            print()
            return shell.OK
        except KeyboardInterrupt:
            print()
            continue
        except (FileError, UnicodeError) as error:
            shell.warn(str(error))
            continue
        if line.strip().isdecimal() and 0 < int(line[:9]) <= len(offered):
            line = offered[int(line) - 1]
            print(line)
        outcome = job.translate(line)
        offered = next((translation.suggestions for translation, _ in outcome if translation.suggestions), ())
        # A refusal with something to pick keeps the context, for the sentence that will be picked.
        job = job.after(outcome) if dialogue and not offered else job
        for _, steps in outcome:
            display.show_steps(steps, sys.stdout)
        display.show_exchange([translation for translation, _ in outcome])
