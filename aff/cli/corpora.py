"""What the commands that work on a corpus share: their options, and reading it."""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from aff.bench.regression import SUFFIXES
from aff.cli import display, shell
from aff.engine import Engine, gender_settings, is_auto
from aff.errors import FileError
from aff.grammar.model import Settings
from aff.pack import DEFAULT_DOMAIN, Pack
from aff.text.decoding import read_bytes

if TYPE_CHECKING:
    from aff.bench.corpus import Corpus

_FOLDER = "regression"
FILE_HELP = "a sentence a line, or a table with a column named for the language and perhaps one named count"


def add_options(parser: argparse.ArgumentParser, translating: bool = True) -> None:
    add = parser.add_argument
    add("--src", "--lang", metavar="L", help="the corpus's language (default: from its header, or detected)")
    if translating:
        add("--tgt", metavar="L[,L]", help="the target languages (default: all the others)")
        for role in ("speaker", "listener"):
            add(f"--{role}-gender", choices=("m", "f"), default="m", type=str.lower, metavar="m|f", help="default: m")
    shell.add_encoding_option(parser, "the corpus and its judgements")
    shell.add_pack_options(parser)
    add("--glossary", metavar="FILE", help="a spreadsheet of extra medicines and other nouns")


def engine(options: argparse.Namespace) -> Engine:
    return Engine(Pack(options.pack, options.domain), options.glossary, options.encoding)


def read(path: str | Path, engine: Engine, options: argparse.Namespace, src: str | None = None) -> "Corpus":
    from aff.bench.corpus import read_corpus

    src = options.src if options.src and not is_auto(options.src) else src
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


def add_regression_paths(parser: argparse.ArgumentParser) -> None:
    about = f"corpora, or folders of them (default: the pack's {_FOLDER}/, or {_FOLDER}/DOMAIN/ for another domain)"
    parser.add_argument("paths", nargs="*", type=Path, metavar="FILE", help=about)


def read_regression(path: Path, engine: Engine, options: argparse.Namespace) -> "Corpus":
    """A corpus named like `fr.txt` or `pain.fr.txt` is in that language."""
    return read(path, engine, options, engine.pack.code_of(path.stem.rpartition(".")[2]))


def regression_files(options: argparse.Namespace, engine: Engine) -> Iterator[Path]:
    folder, domain = engine.pack.root / _FOLDER, engine.pack.domain
    for path in options.paths or [
        folder / domain if (folder / domain).is_dir() or domain != DEFAULT_DOMAIN else folder
    ]:
        if not path.is_dir():
            if not path.is_file() or path.name.endswith(SUFFIXES):
                raise FileError(f"{path} is not a corpus; name a file of sentences, or a folder of such files")
            yield path
            continue
        found = [own for own in sorted(path.iterdir()) if own.suffix in (".txt", ".tsv", ".csv")]
        found = [own for own in found if not own.name.endswith(SUFFIXES) and not own.name.startswith(".")]
        if not found:
            raise FileError(f"{path} has no corpus: no .txt, .tsv or .csv file")
        if twin := next((name for name, n in Counter(own.stem for own in found).items() if n > 1), None):
            raise FileError(f"{path} has two corpora named {twin}, which would share their records; rename one")
        yield from found
