"""Comments that silence a warning on their line: `% allow W104: the reason`."""

import re
from collections.abc import Iterable, Iterator

from aff.errors import Problem, did_you_mean
from aff.lint.codes import CODES
from aff.notation.source import Source

_COMMENT = re.compile(r"%+[ \t]*(allow[ \t]+([A-Z]\d+(?:[ \t,]+[A-Z]\d+)*))[ \t]*:?(.*)")


def apply_silencing(problems: list[Problem], sources: Iterable[Source], complete: bool = True) -> list[Problem]:
    """The problems that no comment silences, and those of the comments. Unless `complete`, some checks were not run."""
    found = {(problem.location.file, problem.location.line, problem.code) for problem in problems}
    complete &= all(problem.severity != "error" for problem in problems)
    silenced, faults = set(), []
    for source in sources:
        for comment in _COMMENT.finditer(source.text):
            at = source.location(comment.start(1), len(comment[1]))
            for code in re.findall(r"\w+", comment[2]):
                if fault := next(_faults(code, comment[3]), None):
                    faults.append(Problem("W001", fault[0], at, fault[1]))
                    continue
                silenced.add((at.file, at.line, code))
                if complete and (at.file, at.line, code) not in found:
                    advice = "remove the comment, or move it to the line that is reported"
                    faults.append(Problem("W002", f"this line has no {code} to silence", at, advice))
    return [p for p in problems if (p.location.file, p.location.line, p.code) not in silenced] + faults


def _faults(code: str, reason: str) -> Iterator[tuple[str, str]]:
    if code not in CODES:
        yield f"there is no code {code}", did_you_mean(code, CODES)
    if code.startswith("E"):
        yield f"{code} is an error, and cannot be silenced", "correct the item, or remove it"
    if not re.search(r"\w", reason):
        yield f"{code} is silenced with no reason", f"write % allow {code}: why it is right"
