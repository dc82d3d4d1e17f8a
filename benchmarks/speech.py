"""`speech`: recognition of covered questions and refusal of other speech, beside pocketsphinx's general model."""

import argparse
from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial
from itertools import cycle, islice
from pathlib import Path
from typing import TYPE_CHECKING

from aff.engine import Request
from aff.pack import Pack
from aff.pipeline import Pipeline
from aff.result import Translation
from benchmarks.common import add_corpus_options, cpu_ms, shuffled

if TYPE_CHECKING:
    from aff.speech.audio import Sound

_HERE = Path(__file__).parent
_REQUEST = Request("en", ("fr",), suggest=False)


def configure(parser: argparse.ArgumentParser) -> None:
    add_corpus_options(parser, 200)
    parser.set_defaults(corpus=_HERE / "questions.txt")
    parser.add_argument("--voices", default="slt,rms,awb", help="flite's voices (default: %(default)s)")
    parser.add_argument("--each", action="store_true", help="each question in every voice, not the voices in turn")
    parser.add_argument("--covered-only", action="store_true", help="leave out the general model and unrelated speech")
    parser.add_argument("--show", action="store_true", help="print each error")


def run(options: argparse.Namespace) -> int:
    from benchmarks.voices import flite, prompts, recorded

    pipeline, voices = Pipeline(Pack()), options.voices.split(",")
    listener = pipeline.listener("en")

    def typed(text: str) -> Translation:
        return pipeline.translate(text, _REQUEST)[0][0]

    def ours(sound: "Sound") -> Translation:
        return listener.translate(sound, _REQUEST, "clinician")[0][0]

    asked = (text for text in shuffled(options, pipeline.engine) if text.endswith("?") and typed(text).text)
    questions = list(islice(asked, options.n))
    pairs = [(q, v) for q in questions for v in voices] if options.each else zip(questions, cycle(voices))
    spoken = [(text, flite(text, voice)) for text, voice in pairs]
    ours(spoken[0][1])
    print(f"{len(questions)} questions, {len(spoken)} recordings")
    _score("the grammar's network", ours, spoken, typed, options.show)
    if options.covered_only:
        return 0
    _score("the general model", partial(_general(), typed), spoken, typed, False)
    # Thresholds were set on the even prompts. Those that the grammar covers, like "Goodbye", are not unrelated.
    people = [(text, path) for text, path in list(prompts("en"))[1::2] if 1 < len(text.split()) < 15]
    lines = (_HERE / "unrelated.txt").read_text("utf-8").splitlines()
    for name, sounds in (
        ("recorded by people", ((text, recorded(path)) for text, path in people if typed(text).error)),
        ("synthetic", ((text, flite(text, voice)) for text, voice in zip(lines, cycle(voices)) if typed(text).error)),
    ):
        results = [(text, ours(sound)) for text, sound in sounds]
        print(f"unrelated speech, {name}: {sum(not own.text for _, own in results)} of {len(results)} refused")
        for text, result in (own for own in results if own[1].text and options.show):
            print("accepted", text, result.source, sep="\t")
    return 0


def _score(
    name: str,
    translate: Callable[["Sound"], Translation],
    spoken: Iterable[tuple[str, "Sound"]],
    typed: Callable[[str], Translation],
    show: bool,
) -> None:
    tally: Counter[str] = Counter()
    spent = heard = 0.0
    for text, sound in spoken:
        results: list[Translation] = []
        spent += cpu_ms(lambda: results.append(translate(sound)))  # noqa: B023
        heard += 1000 * sound.seconds
        meant, (result,) = typed(text).interlingua, results
        tally[verdict := "right" if result.interlingua == meant else "wrong" if result.text else "refused"] += 1
        if show and verdict != "right":
            print(verdict, text, result.source, sep="\t")
    shares = ", ".join(f"{tally[own] / tally.total():.1%} {own}" for own in ("right", "wrong", "refused"))
    print(f"{name}: {shares}; {spent / heard:.2f} of real time")


def _general() -> Callable[[Callable[[str], Translation], "Sound"], Translation]:
    from pocketsphinx import Decoder

    from aff.speech.sphinx import SETTINGS, decode

    decoder = Decoder(**SETTINGS)

    def translate(typed: Callable[[str], Translation], sound: "Sound") -> Translation:
        decode(decoder, sound)
        return typed(f"{decoder.hyp().hypstr if decoder.hyp() else ''}?")  # it is told that this is a question

    return translate
