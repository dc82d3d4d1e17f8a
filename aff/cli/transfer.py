"""`aff transfer`: translate bags by rules."""

import argparse
from pathlib import Path

from aff.cli import shell, stage
from aff.limits import Budget
from aff.pack import Pack
from aff.standalone import load_rules
from aff.transfer.bags import show_element
from aff.transfer.engine import Transfer


def configure(parser: argparse.ArgumentParser) -> None:
    choice = parser.add_mutually_exclusive_group(required=True)
    choice.add_argument("--lang", metavar="L", help="a language of the pack, to translate into the interlingua")
    choice.add_argument("--rules", action="append", type=Path, metavar="FILE", help="a rule file; may be repeated")
    parser.add_argument("--reverse", action="store_true", help="apply the rules from right to left")
    shell.add_pack_options(parser)
    stage.add_line_options(parser, "bag")


def run(options: argparse.Namespace) -> int:
    files = options.rules
    if options.lang:
        pack = Pack(options.pack, options.domain)
        files = pack.rule_files(pack.language(options.lang))
    transfer = Transfer(load_rules(files)[options.reverse])

    def translate(line: str) -> tuple[bool, stage.Record]:
        bag = stage.read_bag(line)
        if result := next(transfer.results(bag, Budget()), None):
            return True, {"aff": list(map(show_element, result.bag)), "untranslated": []}
        left = list(map(show_element, transfer.untranslated(bag, Budget())))
        return False, {"aff": None, "untranslated": left, "error": f"no rule takes {', '.join(left)}"}

    def plain(record: stage.Record) -> list[str]:
        return [] if record["aff"] is None else [f"[{','.join(record['aff'])}]"]

    return stage.each_line(options, {"aff": None, "untranslated": []}, translate, plain)
