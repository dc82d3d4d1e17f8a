"""`aff export`: write a corpus and its translations as a phrasebook, in TMX or CSV."""

import argparse
import io

from aff.cli import corpora, display, shell
from aff.errors import UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", nargs="?", default="-", metavar="FILE", help=f"{corpora.FILE_HELP} (default: standard input)")
    corpora.add_options(parser)
    add("--format", choices=("csv", "tmx"), type=str.lower, help="default: by the name of the output, else csv")
    add("--output", metavar="FILE", help="write to a file")


def run(options: argparse.Namespace) -> int:
    from aff.bench.phrasebook import write_csv, write_tmx

    engine = corpora.engine(options)
    corpus = corpora.read(options.file, engine, options)
    src, settings = corpus.language, corpora.settings(options)
    targets = [code for code in corpora.targets(corpus, engine, options) if code != src]
    if not targets:
        raise UsageError("a phrasebook needs a target language that is not the source")
    phrases = []
    for sentence in display.with_progress(corpus.sentences, "Translating", len(corpus.sentences)):
        phrase = [translation for translation, _ in engine.translate(sentence.text, src, targets, settings)]
        if error := next((translation.error for translation in phrase if translation.error), None):
            shell.warn(f"line {sentence.line}: left out; refused at {error.stage}: {error.message}")
        else:
            phrases.append(phrase)
    with shell.output(options.output) as stream:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(newline="")  # each format has its own line ends
        if options.format == "tmx" or (not options.format and str(options.output).lower().endswith(".tmx")):
            write_tmx(phrases, src, stream)
        else:
            write_csv(phrases, src, targets, stream)
    return shell.OK if len(phrases) == len(corpus.sentences) else shell.SHORTFALL
