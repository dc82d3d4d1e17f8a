"""`aff-translate`."""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict
from typing import TextIO

from aff.cache import without_collection
from aff.cli import display, shell, speech
from aff.cli.job import Job, Outcome, in_parallel
from aff.dialogue.resolution import Context
from aff.engine import AUTO, Request, gender_settings, is_auto
from aff.errors import FileError, UsageError
from aff.pack import Pack
from aff.text.decoding import check_encoding, repair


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
    speech.add_options(parser)
    parser.set_defaults(run=_run)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    return shell.run(build_parser(), arguments)


def _run(options: argparse.Namespace) -> int:
    if options.encoding:
        check_encoding(options.encoding)
    pack = Pack(options.pack, options.domain)
    src = AUTO if is_auto(options.src) else pack.language(options.src)
    targets = tuple(pack.language(name) for name in options.tgt.split(","))
    speech.check_options(options, src)
    settings = gender_settings(options.speaker_gender, options.listener_gender)
    request = Request(src, targets, settings, None, options.robust, options.suggest)
    files = options.glossary, tuple(options.examples), options.encoding
    job = Job(options.pack, options.domain, *files, request, options.explain)
    with display.waiting("Loading grammars"), without_collection():
        job.pipeline.load(*(code for code in (src, *targets) if code != AUTO))
        shell.keep_to_the_end(job.pipeline)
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
    mouth = speech.Mouth(job, options) if options.speak or options.wav or options.listen else None
    sources = options.text, options.input, options.audio, options.listen, options.output, options.json
    if not any(sources) and sys.stdin and sys.stdin.isatty():
        status = _prompt(job, legacy, options.dialogue, mouth)
    else:
        status = _deliver(job, _outcomes(job, legacy, options), options, mouth)
    if mouth:
        mouth.finish()
    return status


def _outcomes(job: Job, legacy: Sequence[str], options: argparse.Namespace) -> Iterator[Outcome]:
    if options.audio or options.listen:
        return (speech.from_microphone if options.listen else speech.from_files)(job, options)
    lines: Iterable[str | FileError]
    if options.text:
        lines = repair(" ".join(options.text), "the text", legacy).replace("\r\n", "\n").rstrip("\n").split("\n")
    else:
        lines = shell.input_lines(options.input, legacy, options.encoding)
    if options.dialogue:  # each line waits for the one before, so there is nothing for a second job to do
        outcomes = job.converse(lines)
    else:
        outcomes = in_parallel(job, iter(lines), options.jobs) if options.jobs > 1 else map(job.translate, lines)
    if not options.text and (options.output or not sys.stdout.isatty()):
        return display.with_progress(outcomes, "Translating", _count_lines(options.input))
    return outcomes


def _deliver(job: Job, outcomes: Iterator[Outcome], options: argparse.Namespace, mouth: speech.Mouth | None) -> int:
    status = shell.OK
    with shell.output(options.output) as stream:
        for number, outcome in enumerate(outcomes, 1):
            for translation, _ in outcome:
                unreadable = translation.error and translation.error.stage == "file"
                status = max(status, shell.FAILURE if unreadable else translation.status not in ("exact", "empty"))
            place = f"{options.audio[number - 1]}: " if options.audio else f"line {number}: "
            _write(outcome, "" if options.text or options.listen else place, stream, options)
            # What was recognised may be wrong, so whoever is at the terminal confirms it before it is heard.
            unheard = options.audio and options.speak and sys.stdin and sys.stdin.isatty()
            if mouth and (confirmed := speech.confirm(job, outcome) if unheard else outcome):
                mouth.say([translation for translation, _ in confirmed])
    return int(status)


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
    if options.audio and outcome[0][0].source:
        shell.warn(f'{place}heard "{outcome[0][0].source}"')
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


def _prompt(job: Job, legacy: Sequence[str], dialogue: bool, mouth: speech.Mouth | None) -> int:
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
        if mouth:
            mouth.say([translation for translation, _ in outcome])
