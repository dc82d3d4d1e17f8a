"""`aff export`: write a phrasebook in TMX or CSV, or a grammar for recognisers in JSGF or SRGS."""

import argparse
import io
from pathlib import Path
from typing import TYPE_CHECKING

from aff.cli import corpora, display, shell
from aff.engine import Engine
from aff.errors import FileError, UsageError
from aff.result import Translation

if TYPE_CHECKING:
    from aff.bench.corpus import Corpus

_GRAMMARS = ("jsgf", "srgs")
_SUFFIXES = {".tmx": "tmx", ".jsgf": "jsgf", ".gram": "jsgf", ".srgs": "srgs", ".grxml": "srgs"}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", nargs="?", metavar="FILE", help=f"{corpora.FILE_HELP} (default: standard input; or the whole grammar)")
    corpora.add_options(parser)
    add(
        "--format",
        choices=("csv", "tmx", *_GRAMMARS),
        type=str.lower,
        help="default: by the name of the output, else csv",
    )
    add("--output", metavar="FILE", help="write to a file")
    add("--speaker", choices=("clinician", "patient"), help="whose usage weights a grammar (default: both)")


def run(options: argparse.Namespace) -> int:
    chosen = options.format or _SUFFIXES.get(Path(options.output or "").suffix.lower(), "csv")
    return (_grammar if chosen in _GRAMMARS else _phrasebook)(chosen, options)


def _grammar(chosen: str, options: argparse.Namespace) -> int:
    """For a corpus, just those of its sentences that translate. For the whole grammar, the recogniser's network."""
    from aff.speech import formats, graphs
    from aff.speech.network import Network
    from aff.speech.words import heard

    engine, status = corpora.engine(options), shell.OK
    if options.file:
        corpus = corpora.read(options.file, engine, options)
        code, phrases = corpus.language, _translated(corpus, engine, options)
        if not phrases:
            raise FileError(f"no sentence of {options.file} translates")
        status = shell.OK if len(phrases) == len(corpus.sentences) else shell.SHORTFALL
        graph = graphs.exact_graph(heard(phrase[0].source) for phrase in phrases)
    elif options.src:
        code = engine.pack.language(options.src)
        graph = graphs.bigram_graph(Network.of(engine, engine.language(code)).model(options.speaker, {}))
    else:
        raise UsageError("name the grammar's language with --lang, or give a file of sentences")
    with shell.output(options.output) as stream:
        stream.writelines(line + "\n" for line in getattr(formats, chosen)(graph, code))
    return status


def _targets(corpus: "Corpus", engine: Engine, options: argparse.Namespace) -> list[str]:
    if targets := [code for code in corpora.targets(corpus, engine, options) if code != corpus.language]:
        return targets
    raise UsageError("a phrasebook needs a target language that is not the source")


def _translated(corpus: "Corpus", engine: Engine, options: argparse.Namespace) -> list[list[Translation]]:
    src, settings = corpus.language, corpora.settings(options)
    targets, phrases = _targets(corpus, engine, options), []
    for sentence in display.with_progress(corpus.sentences, "Translating", len(corpus.sentences)):
        phrase = [translation for translation, _ in engine.translate(sentence.text, src, targets, settings)]
        if error := next((translation.error for translation in phrase if translation.error), None):
            shell.warn(f"line {sentence.line}: left out; refused at {error.stage}: {error.message}")
        else:
            phrases.append(phrase)
    return phrases


def _phrasebook(chosen: str, options: argparse.Namespace) -> int:
    from aff.bench.phrasebook import write_csv, write_tmx

    engine = corpora.engine(options)
    corpus = corpora.read(options.file or "-", engine, options)
    src, phrases = corpus.language, _translated(corpus, engine, options)
    with shell.output(options.output) as stream:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(newline="")  # each format has its own line ends
        if chosen == "tmx":
            write_tmx(phrases, src, stream)
        else:
            write_csv(phrases, src, _targets(corpus, engine, options), stream)
    return shell.OK if len(phrases) == len(corpus.sentences) else shell.SHORTFALL
