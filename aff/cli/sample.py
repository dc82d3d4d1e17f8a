"""`aff sample`: print random sentences that translate."""

import argparse
from collections.abc import Iterator
from itertools import islice
from random import Random

from aff.cli import shell, stage
from aff.engine import Engine, gender_settings
from aff.grammar.sampler import SamplingError
from aff.pack import Pack
from aff.sampling import meanings
from aff.stages import RefusedError

_FAILURES = 500  # in a row, before giving up on a pack


def configure(parser: argparse.ArgumentParser) -> None:
    stage.add_grammar_options(parser)
    parser.add_argument("-n", type=shell.count, default=10, help="how many (default: 10)")
    parser.add_argument("--seed", type=int, metavar="S", help="the same seed gives the same sentences")


def run(options: argparse.Namespace) -> int:
    sentences = _translatable(options) if options.lang and not options.top else _grammatical(options)
    for sentence in islice(sentences, options.n):
        print(sentence)
    return shell.OK


def _grammatical(options: argparse.Namespace) -> Iterator[str]:
    grammar, random = stage.chosen_grammar(options), Random(options.seed)
    while True:
        yield grammar.text(grammar.sampler(gender_settings()).sample(random))


def _translatable(options: argparse.Namespace) -> Iterator[str]:
    engine, settings = Engine(Pack(options.pack, options.domain)), gender_settings()
    language, failures = engine.language(options.lang), 0
    for meaning in meanings(engine.interlingua, options.seed):
        try:
            text = engine.say(meaning, language, settings).text
        except RefusedError:
            text = ""
        results = engine.translate(text, language.code, list(engine.pack.languages), settings)
        failures = 0 if all(translation.status == "exact" for translation, _ in results) else failures + 1
        if failures > _FAILURES:
            raise SamplingError("no sampled meaning translates into every language; run aff-lint on the pack")
        if not failures:
            yield text
