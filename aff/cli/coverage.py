"""`aff coverage`: measure how much of a corpus translates, and rank what is missing."""

import argparse
from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from aff.cli import corpora, display, shell

if TYPE_CHECKING:
    from aff.bench.coverage import Coverage


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help=corpora.FILE_HELP)
    corpora.add_options(parser)
    parser.add_argument(
        "--top", type=shell.count, default=20, metavar="N", help="the length of each list (default: 20)"
    )
    parser.add_argument("--json", action="store_true", help="one JSON record, with the lists in full")


def run(options: argparse.Namespace) -> int:
    from aff.bench.coverage import measure

    engine = corpora.engine(options)
    corpus = corpora.read(options.file, engine, options)
    sentences = display.with_progress(corpus.sentences, "Translating", len(corpus.sentences))
    targets = corpora.targets(corpus, engine, options)
    coverage = measure(sentences, engine, corpus.language, targets, corpora.settings(options))
    if options.json:
        print(shell.json_line({"src": corpus.language} | _record(coverage)))
    else:
        print(shell.printable("\n".join(_report(coverage, corpus.language, options.top))))
    return shell.OK


def _record(coverage: "Coverage") -> dict[str, Any]:
    return {
        "sentences": coverage.sentences,
        "translated": coverage.translated,
        "by_target": coverage.by_target,
        "by_stage": coverage.by_stage,
        "words": list(map(asdict, coverage.words)),
        "constructions": list(map(asdict, coverage.constructions)),
    }


def _report(coverage: "Coverage", src: str, top: int) -> Iterator[str]:
    def share(count: int, label: str) -> str:
        return f"{count:9,} {count / coverage.sentences:7.1%}  {label}"

    yield f"{coverage.sentences:,} sentences in {src}"
    yield share(coverage.translated, f"translated into {', '.join(coverage.by_target)}")
    if len(coverage.by_target) > 1:
        yield from (share(count, f"  into {code}") for code, count in coverage.by_target.items())
    yield from (share(count, f"refused at {stage}") for stage, count in coverage.by_stage.most_common())
    for title, gaps in (("Missing words", coverage.words), ("Missing constructions", coverage.constructions)):
        if gaps:
            yield f"\n{title} ({min(top, len(gaps))} of {len(gaps):,})\nsentences   alone"
        for gap in gaps[:top]:
            name = gap.name if gap.stage == "words" else f"{gap.stage}: {gap.name}"
            yield f"{gap.sentences:9,} {gap.alone:7,}  {name:24}  {gap.example}"
