"""`aff usage`: count how often runs of words are said in corpora, to weight the recogniser's network."""

import argparse
from pathlib import Path

from aff.cli import corpora, shell
from aff.errors import UsageError
from aff.speech.usage import SPEAKERS, count_usage, write_usage


def configure(parser: argparse.ArgumentParser) -> None:
    for speaker in SPEAKERS:
        help_ = f"what {speaker}s say: {corpora.FILE_HELP}"
        parser.add_argument(f"--{speaker}", type=Path, action="append", default=[], metavar="FILE", help=help_)
    corpora.add_options(parser, translating=False)
    parser.add_argument("--output", metavar="FILE", help="default: the language's usage.tsv in the pack")


def run(options: argparse.Namespace) -> int:
    engine = corpora.engine(options)
    read = {speaker: [corpora.read(path, engine, options) for path in vars(options)[speaker]] for speaker in SPEAKERS}
    codes = {corpus.language for own in read.values() for corpus in own}
    if len(codes) != 1:
        raise UsageError("name corpora of one language with --clinician and --patient")
    lines = {
        speaker: [sentence.text for corpus in own for sentence in corpus.sentences] for speaker, own in read.items()
    }
    path = options.output or engine.pack.language_file(codes.pop(), f"{engine.pack.domain}/usage.tsv")
    with shell.output(str(path)) as stream:
        write_usage(count_usage(lines), stream)
    return shell.OK
