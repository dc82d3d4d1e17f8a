"""Finds the candidates that judges have seen, so that training sees them as the rules of today make them."""

from collections.abc import Mapping

from aff.bench.candidates import Candidate, Candidates
from aff.bench.regression import Task
from aff.bench.training import QUALITY, Query
from aff.engine import Engine
from aff.grammar.model import Settings
from aff.preferences.weights import Weights
from aff.tables import tidy

_DEEP = 30  # candidates looked through for one that was judged under other weights


def judged_query(task: Task, verdicts: Mapping[str, str], src: str, engine: Engine, settings: Settings) -> Query:
    """A translation that the rules no longer give is left out."""
    found: dict[str, Candidate] = {}

    def is_judged(sentence: str) -> bool:
        return any(tidy(sentence) in text for text in verdicts)

    for count, weights in ((len(verdicts), None), (_DEEP, None), (_DEEP, Weights())):
        for own in Candidates(engine, src, task.target, settings, weights, is_judged).best(task.source, count):
            if tidy(own.text) in verdicts:
                found.setdefault(tidy(own.text), own)
        if len(found) == len(verdicts):
            break
    return Query(task.source, task.target, {found[text]: QUALITY[verdicts[text]] for text in sorted(found)})
