"""`aff-lint`."""

import argparse
import json
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from aff.cache import without_collection
from aff.cli import display, shell
from aff.errors import FileError, Problem, UsageError
from aff.lint import formats
from aff.lint.run import Findings, lint_files, lint_pack
from aff.pack import shipped_root


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="aff-lint",
        description="Find every problem in a pack, a grammar or a set of transfer rules.",
        epilog="Silence a warning on its line with '% allow CODE: the reason'. Exit status: 0 if there is no error, "
        "1 on an error (with --strict, on a warning), 2 for bad usage or an unreadable pack.",
    )
    add = parser.add_argument
    add("paths", nargs="*", type=Path, metavar="PACK | FILE", help="default: the shipped pack")
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help="one JSON record for each problem")
    form.add_argument("--sarif", action="store_true", help="a SARIF 2.1.0 log")
    add("--strict", action="store_true", help="fail on warnings too")
    add("--stats", action="store_true", help="count the kinds of rule, the words and the concepts")
    add("--lang", metavar="L[,L]", help="check only these languages of the pack, with the interlingua")
    add("--domain", metavar="D", help="check only this domain of the pack")
    parser.set_defaults(run=_run)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    return shell.run(build_parser(), arguments)


def _run(options: argparse.Namespace) -> int:
    with display.waiting("Checking"), without_collection():
        findings = _lint(options)
    problems = findings.problems
    if options.sarif:
        print(json.dumps(formats.sarif(problems), ensure_ascii=False, indent=2))
    else:
        for problem in problems:
            print(shell.json_line(formats.record(problem)) if options.json else shell.printable(str(problem)))
    is_plain = not (options.json or options.sarif)
    if options.stats:
        print("\n".join(findings.stats.lines()).rstrip(), file=sys.stdout if is_plain else sys.stderr)
    if is_plain and (problems or sys.stderr.isatty()):
        sys.stdout.flush()
        shell.warn(_summary(problems))
    return shell.SHORTFALL if any(options.strict or p.severity == "error" for p in problems) else shell.OK


def _lint(options: argparse.Namespace) -> Findings:
    paths: list[Path] = options.paths or [_nearby(shipped_root())]
    for path in paths:
        if not path.exists():
            raise FileError(f"cannot read {path}: there is no such file or folder")
    if len(paths) == 1 and paths[0].is_dir():
        return lint_pack(paths[0], options.domain, options.lang.split(",") if options.lang else ())
    if any(path.is_dir() for path in paths):
        raise UsageError("name either one pack or some files")
    if options.lang or options.domain:
        raise UsageError("--lang and --domain choose from a pack, not from files")
    return lint_files(paths)


def _nearby(path: Path) -> Path:
    """A path below the working folder is shown from there."""
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path


def _summary(problems: Sequence[Problem]) -> str:
    counts = Counter(problem.severity for problem in problems)
    return ", ".join(f"{n:,} {kind}{'s' * (n > 1)}" for kind, n in sorted(counts.items())) or "no problems"
