"""What the benchmarks share: sentences to measure on, and a clock."""

import argparse
import time
from collections.abc import Callable
from pathlib import Path
from random import Random

from aff.bench.corpus import read_corpus
from aff.engine import Engine
from aff.phrases import read_phrases
from aff.text.decoding import read_bytes


def add_corpus_options(parser: argparse.ArgumentParser, size: int) -> None:
    add = parser.add_argument
    add("--corpus", type=Path, metavar="FILE", help="sentences to draw from (default: the pack's own phrases)")
    add("-n", type=int, default=size, help="how many to measure on (default: %(default)s)")
    add("--seed", type=int, default=1)


def shuffled(options: argparse.Namespace, engine: Engine, src: str = "en") -> list[str]:
    """Distinct sentences, in the order that the seed gives."""
    if options.corpus:
        texts = [
            own.text for own in read_corpus(read_bytes(options.corpus), str(options.corpus), engine, src).sentences
        ]
    else:
        texts = list(dict.fromkeys(phrase.texts[src] for phrase in read_phrases(engine.pack)))
    Random(options.seed).shuffle(texts)
    return texts


def cpu_ms(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return 1000 * (time.process_time() - start)
