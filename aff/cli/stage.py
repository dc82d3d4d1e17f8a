"""What `aff parse`, `transfer` and `generate` share: choosing a grammar, and working line by line."""

import argparse
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from aff import limits
from aff.cli import shell
from aff.engine import Engine
from aff.errors import AffError, FileError, UsageError, did_you_mean
from aff.language import Language
from aff.limits import LimitError
from aff.notation.reader import read_term
from aff.notation.terms import Compound, show
from aff.pack import Pack
from aff.standalone import Standalone
from aff.text.decoding import WESTERN, repair
from aff.transfer.bags import Bag, bag_from_term, leaves

Record = dict[str, Any]


def add_grammar_options(parser: argparse.ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group(required=True)
    choice.add_argument("--lang", metavar="L", help="a language of the pack")
    choice.add_argument("--grammar", action="append", type=Path, metavar="FILE", help="a grammar file; may be repeated")
    parser.add_argument("--top", metavar="CAT", help="the category to start from (default: the grammar's top)")
    shell.add_pack_options(parser)


def add_line_options(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("lines", nargs="*", metavar=what.upper(), help=f"default: one {what} a line on standard input")
    parser.add_argument("--json", action="store_true", help="one JSON record a line")
    shell.add_encoding_option(parser, "standard input")


def chosen_grammar(options: argparse.Namespace) -> Language | Standalone:
    grammar: Language | Standalone
    if options.lang:
        grammar = Engine(Pack(options.pack, options.domain)).language(options.lang)
    else:
        grammar = Standalone.load(options.grammar)
    if options.top:
        check_category(options.top, grammar)
        grammar.start_from(options.top)
    return grammar


def check_category(name: str, machines: Language | Standalone) -> None:
    if name not in (known := machines.grammar.layouts):
        raise UsageError(f"the grammar has no category '{name}'. {did_you_mean(name, known)}".strip())


def read_bag(line: str) -> Bag:
    bag = bag_from_term(read_term(line)) if line.strip() else ()
    for _, value in leaves(bag):
        if not isinstance(value, tuple | Compound):
            raise UsageError(f"{show(value)} is not an element; a bag looks like [obj=[thing,block]]")
    return bag


def _code_pages(options: argparse.Namespace) -> Sequence[str]:
    if not options.lang:
        return [WESTERN]
    pack = Pack(options.pack, options.domain)
    return pack.languages[pack.language(options.lang)].encodings


def each_line(
    options: argparse.Namespace,
    nothing: Record,
    work: Callable[[str], tuple[bool, Record]],
    plain: Callable[[Record], Iterable[str]],
) -> int:
    """Prints one record for each line. A bad line gets `nothing` and an `error`, and the others go on."""
    status, legacy = shell.OK, _code_pages(options)
    for number, line in enumerate(options.lines or shell.input_lines(None, legacy, options.encoding), 1):
        try:
            if isinstance(line, FileError):
                raise line
            line = repair(line, "the line", legacy)
            if len(line) > limits.LINE_CHARACTERS:
                raise LimitError(limits.LONG_LINE)
            succeeded, record = work(line) if line.strip() else (True, nothing)
        except AffError as error:
            succeeded, record = False, nothing | {"error": str(error)}
        except RecursionError:
            succeeded, record = False, nothing | {"error": "the line is nested past the limit of the engine's depth"}
        record = {"source": line if isinstance(line, str) else "", "error": None} | record
        status = status if succeeded else shell.SHORTFALL
        print(shell.json_line(record) if options.json else "\n".join(plain(record)), flush=True)
        if record["error"] and not options.json:
            shell.warn(f"line {number}: {record['error']}")
    return status
