"""A regression corpus, with two files beside it: what the translator said last, and what judges think of it."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from aff.errors import FileError
from aff.files import write_whole
from aff.result import Translation
from aff.text.decoding import decode, read_bytes

FORMAT = 1
VERDICTS = ("good", "ok", "bad")
_OUTPUT = ("target", "source", "status", "translation")
_JUDGEMENTS = ("target", "source", "translation", "verdict", "judge")
SUFFIXES = (".output.tsv", ".judgements.tsv")


class Task(NamedTuple):
    target: str
    source: str


class Outcome(NamedTuple):
    status: str  # as in a translation or, for a refusal, the stage
    text: str

    @staticmethod
    def of(translation: Translation) -> "Outcome":
        error = translation.error
        return Outcome(f"refused at {error.stage}" if error else translation.status, cell(translation.text or ""))


class Change(NamedTuple):
    task: Task
    before: Outcome | None
    after: Outcome | None


def changes(before: Mapping[Task, Outcome], after: Mapping[Task, Outcome]) -> list[Change]:
    found = (Change(task, before.get(task), after.get(task)) for task in {**after, **before})
    return [change for change in found if change.before != change.after]


class Records:
    """The files of one corpus. The output is replaced whole; a judgement is appended as soon as it is given."""

    def __init__(self, corpus: Path) -> None:
        self.output_path, self.judgements_path = (corpus.with_name(corpus.stem + suffix) for suffix in SUFFIXES)
        self.output = {Task(*row[:2]): Outcome(*row[2:]) for _, row in _read(self.output_path, _OUTPUT)}
        self.verdicts: dict[Task, dict[str, str]] = {}  # by translation
        for line, (target, source, text, verdict, _) in _read(self.judgements_path, _JUDGEMENTS):
            if verdict.lower() not in VERDICTS:
                message = f"'{verdict}' is not one of {', '.join(VERDICTS)}; correct the line or remove it"
                raise FileError(f"{self.judgements_path}:{line}: {message}")
            self.verdicts.setdefault(Task(target, source), {})[text] = verdict.lower()

    def verdict(self, task: Task, outcome: Outcome) -> str | None:
        """The latest judgement of the pair."""
        return self.verdicts.get(task, {}).get(outcome.text)

    def judge(self, task: Task, outcome: Outcome, verdict: str, judge: str) -> None:
        path, row = self.judgements_path, (*task, outcome.text, verdict, cell(judge))
        try:
            old = read_bytes(path) if path.exists() else b""
            text = decode(old, str(path))
            text = text if text.strip() else _heading(_JUDGEMENTS)
            text += "" if text.endswith("\n") else "\n"
            if text.encode() != old:  # a new file, or one that an editor has saved in its own way
                write_whole(path, text.encode())
            with open(path, "ab") as file:
                file.write(_lines([row]).encode())
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise FileError(f"cannot write {path}: {error.strerror}") from None
        self.verdicts.setdefault(task, {})[outcome.text] = verdict

    def accept(self, output: Mapping[Task, Outcome]) -> None:
        text = _heading(_OUTPUT) + _lines((*task, *outcome) for task, outcome in output.items())
        write_whole(self.output_path, text.encode())
        self.output = dict(output)


def cell(text: str) -> str:
    """As the files keep it, with plain spaces."""
    return " ".join(text.split())


def _lines(rows: Iterable[Sequence[str]]) -> str:
    return "".join("\t".join(row).rstrip() + "\n" for row in rows)


def _heading(columns: Sequence[str]) -> str:
    return _lines([[f"# aff regress, format {FORMAT}"], columns])


def _read(path: Path, columns: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    """The rows, with their line numbers. The last cell may be empty, and an editor may have trimmed its tab."""
    lines = decode(read_bytes(path), str(path)).splitlines() if path.exists() else []
    rows = [(at, list(map(cell, line.rstrip().split("\t")))) for at, line in enumerate(lines, 1) if line.strip()]
    if rows and [cells for _, cells in rows[:2]] != [line.split("\t") for line in _heading(columns).splitlines()]:
        expected = _heading(columns).replace("\t", " ").splitlines()
        raise FileError(f"{path} is not in a format that this version reads: it should start with the lines {expected}")
    for at, cells in rows[2:]:
        if len(cells) not in (len(columns) - 1, len(columns)):
            raise FileError(f"{path}:{at}: expected {len(columns)} cells between tabs, found {len(cells)}")
        yield at, [*cells, ""][: len(columns)]
