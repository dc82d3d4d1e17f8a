"""Problems as JSON records and as SARIF 2.1.0."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from aff import __version__
from aff.errors import Problem
from aff.lint.codes import CODES


def record(problem: Problem) -> dict[str, Any]:
    at = problem.location
    place = {"file": at.file, "line": at.line, "column": at.column}
    return place | {name: getattr(problem, name) for name in ("severity", "code", "message", "advice")}


def sarif(problems: Sequence[Problem]) -> dict[str, Any]:
    rules = [{"id": code, "shortDescription": {"text": summary}} for code, summary in CODES.items()]
    run = {
        "tool": {"driver": {"name": "aff-lint", "version": __version__, "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "results": list(map(_result, problems)),
    }
    return {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}


def _result(problem: Problem) -> dict[str, Any]:
    at, path = problem.location, Path(problem.location.file)
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
    region = {"startLine": at.line, "startColumn": at.column, "endColumn": at.column + max(at.length, 1)}
    return {
        "ruleId": problem.code,
        "level": problem.severity,
        "message": {"text": "; ".join(filter(None, (problem.message, problem.advice)))},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}],
    }
