"""`aff regress`: run a corpus, report what has changed, and keep judgements of the translations."""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from aff.bench.regression import SUFFIXES, VERDICTS, Change, Outcome, Records, Task, changes
from aff.cli import corpora, display, shell
from aff.engine import Engine
from aff.errors import FileError

_FOLDER = "regression"
_UNJUDGED, _REFUSED = "unjudged", "refused"


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "paths",
        nargs="*",
        type=Path,
        metavar="FILE",
        help=f"corpora, or folders of them (default: the pack's {_FOLDER}/)",
    )
    corpora.add_options(parser)
    add("--accept", action="store_true", help="record the present output as what later runs are compared with")
    add("--judge", metavar="NAME", help="ask about each translation that has no judgement, and sign the answers so")
    add("--strict", action="store_true", help="also fail if a translation is judged bad, or not judged")


def run(options: argparse.Namespace) -> int:
    engine = corpora.engine(options)
    tally: Counter[str] = Counter()
    changed, asking = 0, options.judge is not None
    for path in _corpora(options.paths or [engine.pack.root / _FOLDER]):
        records = Records(path)
        output = _translate(path, engine, options)
        # With --tgt, the other targets keep their records.
        targets = {task.target for task in output}
        others = {task: own for task, own in records.output.items() if options.tgt and task.target not in targets}
        for change in changes(records.output, output | others):
            changed += 1
            print(shell.printable("\n".join(_describe(change, path, records))))
        if options.accept:
            records.accept(output | others)
        for task, outcome in output.items():
            if asking and _standing(task, outcome, records) == _UNJUDGED:
                asking = _ask(task, outcome, records, options.judge)
            tally[standing := _standing(task, outcome, records)] += 1
            if standing == "bad":
                print(shell.printable(f"{path}: judged bad: {task.source} -> {outcome.text}"))
    counts = ", ".join(f"{tally[name]:,} {name}" for name in (*VERDICTS, _UNJUDGED, _REFUSED))
    ending = "" if not changed else ", now recorded" if options.accept else "; record them with --accept"
    print(f"{tally.total():,} pairs: {counts}. {changed:,} changed{ending}.")
    failed = (changed and not options.accept) or (options.strict and tally["bad"] + tally[_UNJUDGED])
    return shell.SHORTFALL if failed else shell.OK


def _corpora(paths: list[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.is_dir():
            if not path.is_file() or path.name.endswith(SUFFIXES):
                raise FileError(f"{path} is not a corpus; name a file of sentences, or a folder of such files")
            yield path
            continue
        found = [own for own in sorted(path.iterdir()) if own.suffix in (".txt", ".tsv", ".csv")]
        found = [own for own in found if not own.name.endswith(SUFFIXES) and not own.name.startswith(".")]
        if not found:
            raise FileError(f"{path} has no corpus: no .txt, .tsv or .csv file")
        if twin := next((name for name, n in Counter(own.stem for own in found).items() if n > 1), None):
            raise FileError(f"{path} has two corpora named {twin}, which would share their records; rename one")
        yield from found


def _translate(path: Path, engine: Engine, options: argparse.Namespace) -> dict[Task, Outcome]:
    """A corpus named like `fr.txt` or `pain.fr.txt` is in that language."""
    corpus = corpora.read(path, engine, options, engine.pack.code_of(path.stem.rpartition(".")[2]))
    targets, settings = corpora.targets(corpus, engine, options), corpora.settings(options)
    return {
        Task(translation.tgt, sentence.text): Outcome.of(translation)
        for sentence in display.with_progress(corpus.sentences, path.name, len(corpus.sentences))
        for translation, _ in engine.translate(sentence.text, corpus.language, targets, settings)
    }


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
