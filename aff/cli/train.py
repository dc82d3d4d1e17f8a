"""`aff train`: learn preferences from judgements, and report their cross-validated accuracy."""

import argparse
import io
from collections.abc import Iterator
from pathlib import Path

from aff.bench.judged import judged_query
from aff.bench.regression import Records
from aff.bench.training import FOLDS, Query, cross_validate, train
from aff.cli import corpora, display, shell
from aff.engine import Engine
from aff.errors import UsageError
from aff.files import write_whole
from aff.pack import Pack
from aff.pipeline import Pipeline
from aff.preferences.weights import Weights


def configure(parser: argparse.ArgumentParser) -> None:
    corpora.add_regression_paths(parser)
    corpora.add_options(parser)
    add = parser.add_argument
    add("--folds", type=int, default=FOLDS, metavar="N", help="for cross-validation (default: %(default)s)")
    add("--output", type=Path, metavar="FILE", help="default: the domain's weights.tsv in the pack")
    add("--dry-run", action="store_true", help="report, and write nothing")
    add(
        "--recordings",
        nargs="+",
        type=Path,
        metavar="AUDIO",
        help="fit the acoustic weight alone, from recordings that each have what was said in a .txt file beside them",
    )


def run(options: argparse.Namespace) -> int:
    if options.folds < 2:
        raise UsageError("--folds must be 2 or more")
    pipeline = Pipeline(Pack(options.pack, options.domain), options.glossary)
    weights = _from_recordings(pipeline, options) if options.recordings else _from_judgements(pipeline.engine, options)
    print("Weights: " + ", ".join(f"{name} {weight:.3g}" for name, weight in weights.metrics.items()))
    if not options.dry_run:
        path = options.output or pipeline.pack.weights_file
        weights.write(text := io.StringIO())
        write_whole(path, text.getvalue().encode(), "name another file with --output")
        print(shell.printable(f"Wrote {path}"))
    return shell.OK


def _from_judgements(engine: Engine, options: argparse.Namespace) -> Weights:
    queries = [own for path in corpora.regression_files(options, engine) for own in _queries(path, engine, options)]
    weights = train(queries)
    if not weights.languages:
        raise UsageError("no sentence has two candidates that were judged differently; use `aff regress --judge NAME`")
    for target, own in cross_validate(queries, options.folds).items():
        trained, untrained, random = (f"{n / max(own.possible, 1):.1%}" for n in own[2:])
        print(
            f"{target}: {own.possible:,} of {own.queries:,} sentences have an acceptable candidate. In {options.folds} "
            f"folds, one is chosen for {trained} of them; untrained {untrained}, at random {random}."
        )
    weights.metrics["acoustic"] = engine.interlingua.ranking.weights.metrics["acoustic"]
    return weights


def _queries(path: Path, engine: Engine, options: argparse.Namespace) -> Iterator[Query]:
    corpus = corpora.read_regression(path, engine, options)
    targets, settings, lost = corpora.targets(corpus, engine, options), corpora.settings(options), 0
    records = Records(path, engine.pack, corpus.language, options.encoding)
    judged = [(task, verdicts) for task, verdicts in records.verdicts.items() if task.target in targets]
    for task, verdicts in display.with_progress(judged, path.name, len(judged)):
        query = judged_query(task, verdicts, corpus.language, engine, settings)
        lost += len(verdicts) - len(query.quality)
        if query.quality:
            yield query
    if lost:
        print(shell.printable(f"{path}: left out, as no longer among the candidates: {lost:,} judged translations"))


def _from_recordings(pipeline: Pipeline, options: argparse.Namespace) -> Weights:
    from aff.speech.tuning import acoustic_weight

    weights = pipeline.engine.interlingua.ranking.weights
    ratio = acoustic_weight(options.recordings, pipeline.listener(options.src or "en"), options.encoding)
    return Weights(weights.metrics | {"acoustic": ratio * weights.metrics["penalty"]}, weights.languages)
