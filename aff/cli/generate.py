"""`aff generate`: show the sentences for bags, best first."""

import argparse
from itertools import islice

from aff.cli import shell, stage
from aff.engine import gender_settings
from aff.limits import SENTENCE_STEPS, Budget


def configure(parser: argparse.ArgumentParser) -> None:
    stage.add_grammar_options(parser)
    parser.add_argument("-n", type=shell.count, default=1000, help="the most sentences for one bag (default: 1000)")
    stage.add_line_options(parser, "bag")


def run(options: argparse.Namespace) -> int:
    grammar = stage.chosen_grammar(options)
    generator = grammar.generator(gender_settings())

    def generate(line: str) -> tuple[bool, stage.Record]:
        realisations = generator.generate(stage.read_bag(line), Budget())
        realisations.budget = Budget(SENTENCE_STEPS * max(1, options.n // 100))  # a long list takes longer to write out
        found = islice(realisations.sentences(grammar.preferences, beam=options.n), options.n)
        sentences = list(dict.fromkeys(map(grammar.text, found)))
        return bool(sentences), {"sentences": sentences, "error": None if sentences else "no sentence"}

    return stage.each_line(options, {"sentences": []}, generate, lambda record: record["sentences"])
