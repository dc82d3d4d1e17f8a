"""What the commands that work on a corpus share: their options, and reading it."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from aff.cli import display, shell
from aff.engine import AUTO, Engine, gender_settings
from aff.grammar.model import Settings
from aff.pack import Pack
from aff.text.decoding import read_bytes

if TYPE_CHECKING:
    from aff.bench.corpus import Corpus

FILE_HELP = "a sentence a line, or a table with a column named for the language and perhaps one named count"


def add_options(parser: argparse.ArgumentParser, translating: bool = True) -> None:
    add = parser.add_argument
    add("--src", "--lang", metavar="L", help="the corpus's language (default: from its header, or detected)")
    if translating:
        add("--tgt", metavar="L[,L]", help="the target languages (default: all the others)")
        for role in ("speaker", "listener"):
            add(f"--{role}-gender", choices=("m", "f"), default="m", type=str.lower, metavar="m|f", help="default: m")
    add("--encoding", metavar="E", help="the encoding of the corpus, where it cannot be told")
    shell.add_pack_options(parser)
    add("--glossary", metavar="FILE", help="a spreadsheet of extra medicines and other nouns")


def engine(options: argparse.Namespace) -> Engine:
    return Engine(Pack(options.pack, options.domain), options.glossary)


def read(path: str | Path, engine: Engine, options: argparse.Namespace, src: str | None = None) -> "Corpus":
    from aff.bench.corpus import read_corpus

    src = options.src if options.src and options.src.lower() != AUTO else src
    if str(path) != "-":
        data, name = read_bytes(Path(path)), str(path)
    else:
        data, name = sys.stdin.buffer.read() if sys.stdin else b"", "standard input"
    with display.waiting("Loading grammars"):
        corpus = read_corpus(data, name, engine, src, options.encoding)
        engine.load(corpus.language)
    return corpus


def targets(corpus: "Corpus", engine: Engine, options: argparse.Namespace) -> list[str]:
    if options.tgt:
        return list(dict.fromkeys(map(engine.pack.language, options.tgt.split(","))))
    return [code for code in engine.pack.targets(corpus.language) if code != corpus.language] or [corpus.language]


def settings(options: argparse.Namespace) -> Settings:
    return gender_settings(options.speaker_gender, options.listener_gender)
