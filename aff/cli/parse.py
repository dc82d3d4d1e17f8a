"""`aff parse`: show the semantics of sentences."""

import argparse
from collections.abc import Iterator

from aff.cli import stage
from aff.limits import Budget
from aff.notation.terms import show
from aff.transfer.bags import flatten, show_element


def configure(parser: argparse.ArgumentParser) -> None:
    stage.add_grammar_options(parser)
    stage.add_line_options(parser, "sentence")


def run(options: argparse.Namespace) -> int:
    grammar = stage.chosen_grammar(options)

    def parse(line: str) -> tuple[bool, stage.Record]:
        lattice = grammar.lattice_of_line(line)
        parses = []
        for found in grammar.parser.parse(lattice, Budget()).parses(beam=4096):
            bag = flatten(found.value)
            parses.append({"nested": show(found.value), "aff": None if bag is None else list(map(show_element, bag))})
        reason = f"unknown words: {', '.join(lattice.unknown)}" if lattice.unknown else "no parse"
        return bool(parses), {"parses": parses, "unknown_words": lattice.unknown, "error": None if parses else reason}

    return stage.each_line(options, {"parses": [], "unknown_words": []}, parse, _plain)


def _plain(record: stage.Record) -> Iterator[str]:
    for parse in record["parses"]:
        yield parse["nested"] if parse["aff"] is None else f"[{','.join(parse['aff'])}]"
