"""`whisper`: how often a Whisper model gives the right meaning, on the pack's phrases in aff's own voices."""

import argparse
from collections import Counter
from pathlib import Path

from aff import Translator
from aff.engine import Engine
from aff.pack import Pack
from benchmarks.common import add_corpus_options, shuffled


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", type=Path, help="the model's folder")
    parser.add_argument("--src", default="fr,ja,ar")
    add_corpus_options(parser, 20)


def run(options: argparse.Namespace) -> int:
    translator = Translator()
    for code in options.src.split(","):
        tally: Counter[str] = Counter()
        for text in shuffled(options, Engine(Pack()), code)[: options.n]:
            if (meant := translator.translate(text, code, code)).text:
                heard = translator.translate_audio(
                    translator.speak(meant), code, code, recognizer="whisper", model=options.model
                )
                tally["right" if heard.interlingua == meant.interlingua else "wrong" if heard.text else "refused"] += 1
        print(f"{code}: " + ", ".join(f"{tally[name]} {name}" for name in ("right", "wrong", "refused")))
    return 0
