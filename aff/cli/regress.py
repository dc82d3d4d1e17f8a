"""`aff regress`: run a corpus, report what has changed, and keep judgements of the translations."""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from aff.bench.candidates import OFFERED, Candidates
from aff.bench.regression import VERDICTS, Change, Outcome, Records, Task, changes
from aff.cli import corpora, display, shell
from aff.engine import Engine
from aff.tables import tidy

if TYPE_CHECKING:
    from aff.bench.corpus import Corpus

_UNJUDGED, _REFUSED = "unjudged", "refused"


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    corpora.add_regression_paths(parser)
    corpora.add_options(parser)
    add("--accept", action="store_true", help="record the present output as what later runs are compared with")
    add("--judge", metavar="NAME", help="ask about each candidate that has no judgement, and sign the answers so")
    add("--candidates", type=shell.count, default=OFFERED, metavar="N", help="how many to judge (default: %(default)s)")
    add("--strict", action="store_true", help="also fail if a translation is judged bad, or not judged")


def run(options: argparse.Namespace) -> int:
    engine = corpora.engine(options)
    tally: Counter[str] = Counter()
    changed, asking = 0, options.judge is not None
    for path in corpora.regression_files(options, engine):
        corpus = corpora.read_regression(path, engine, options)
        records = Records(path, engine.pack, corpus.language, options.encoding)
        output = _translate(path, corpus, engine, options)
        # With --tgt, the other targets keep their records.
        targets = {task.target for task in output}
        others = {task: own for task, own in records.output.items() if options.tgt and task.target not in targets}
        for change in changes(records.output, output | others):
            changed += 1
            print(shell.printable("\n".join(_describe(change, path, records))))
        if options.accept:
            records.accept(output | others)
        for task, outcome in output.items():
            if asking and outcome.text:
                offered = _offered(task, outcome, corpus.language, engine, options)
                asking = all(
                    _ask(task, own, records, options.judge) for own in offered if not records.verdict(task, own)
                )
            tally[standing := _standing(task, outcome, records)] += 1
            if standing == "bad":
                print(shell.printable(f"{path}: judged bad: {task.source} -> {outcome.text}"))
    counts = ", ".join(f"{tally[name]:,} {name}" for name in (*VERDICTS, _UNJUDGED, _REFUSED))
    ending = "" if not changed else ", now recorded" if options.accept else "; record them with --accept"
    print(f"{tally.total():,} pairs: {counts}. {changed:,} changed{ending}.")
    failed = (changed and not options.accept) or (options.strict and tally["bad"] + tally[_UNJUDGED])
    return shell.SHORTFALL if failed else shell.OK


def _translate(path: Path, corpus: "Corpus", engine: Engine, options: argparse.Namespace) -> dict[Task, Outcome]:
    targets, settings = corpora.targets(corpus, engine, options), corpora.settings(options)
    return {
        Task(translation.tgt, sentence.text): Outcome.of(translation)
        for sentence in display.with_progress(corpus.sentences, path.name, len(corpus.sentences))
        for translation, _ in engine.translate(sentence.text, corpus.language, targets, settings)
    }


def _offered(task: Task, outcome: Outcome, src: str, engine: Engine, options: argparse.Namespace) -> list[Outcome]:
    """The translation, and the candidates that came next."""
    best = Candidates(engine, src, task.target, corpora.settings(options)).best(task.source, options.candidates)
    others = (outcome._replace(text=tidy(own.text)) for own in best)
    return list(dict.fromkeys([outcome, *others]))[: options.candidates]


def _standing(task: Task, outcome: Outcome, records: Records) -> str:
    return records.verdict(task, outcome) or _UNJUDGED if outcome.text else _REFUSED


def _describe(change: Change, path: Path, records: Records) -> Iterator[str]:
    task, before, after = change
    yield f"{path}: {'changed' if before and after else 'new' if after else 'removed'}: {task.source} -> {task.target}"
    for sign, outcome in (("-", before), ("+", after)):
        if outcome:
            yield f"  {sign} " + (
                f"{outcome.text}  ({_standing(task, outcome, records)})" if outcome.text else outcome.status
            )


def _ask(task: Task, outcome: Outcome, records: Records, judge: str) -> bool:
    """Whether the judge wants to go on."""
    print(shell.printable(f"\n{task.source}\n{task.target}: {outcome.text}"))
    while True:
        print("[g]ood, [o]k, [b]ad, [s]kip or [q]uit? ", end="", flush=True)
        answer = (sys.stdin.readline() if sys.stdin else "") or "quit"
        choice = next((c for c in (*VERDICTS, "skip", "quit") if answer.strip().lower() in (c, c[0])), None)
        if choice in VERDICTS:
            records.judge(task, outcome, choice, judge)
        if choice:
            print()
            return choice != "quit"
