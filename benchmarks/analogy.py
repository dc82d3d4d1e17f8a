"""`analogy`: chrF on every fifth pair of a file, with the rest as examples, beside the nearest stored sentence."""

import argparse
import tempfile
from collections import Counter
from pathlib import Path

from aff import Translator
from aff.examples.pairs import read_examples
from aff.pack import Pack

_FOLDS = 5


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="pairs of sentences, as for --examples")
    parser.add_argument("--domain", default="travel")
    parser.add_argument("--fold", type=int, default=4, choices=range(_FOLDS), help="which fifth is held out")
    parser.add_argument("--show", action="store_true", help="print each source, translation and reference")


def run(options: argparse.Namespace) -> int:
    from rapidfuzz import fuzz, process
    from sacrebleu.metrics.chrf import CHRF

    pairs = [example.texts for example in read_examples(options.file, Pack(domain=options.domain))]
    held = pairs[options.fold :: _FOLDS]
    stored = [pair for at, pair in enumerate(pairs) if at % _FOLDS != options.fold]
    codes = list(pairs[0])[:2]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "examples.tsv")
        rows = [codes, *([pair[code] for code in codes] for pair in stored)]
        path.write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8")
        translator = Translator(domain=options.domain, examples=path)
    for src, tgt in (codes, codes[::-1]):
        results = [translator.translate(pair[src], src, tgt, robust=True) for pair in held]
        sources = [pair[src] for pair in stored]
        nearest = [stored[process.extract(pair[src], sources, scorer=fuzz.ratio)[0][2]][tgt] for pair in held]
        references = [[pair[tgt] for pair in held]]
        for result, pair in zip(results, held, strict=True) if options.show else ():
            print(pair[src], result.text, pair[tgt], result.distance, sep="\t")
        ours, theirs = (
            CHRF().corpus_score(own, references).score for own in ([r.text or "" for r in results], nearest)
        )
        statuses = ", ".join(
            f"{n} {status}" for status, n in Counter(result.status for result in results).most_common()
        )
        print(f"{src} to {tgt}: chrF {ours:.1f}; nearest stored sentence {theirs:.1f}; {statuses}")
    return 0
