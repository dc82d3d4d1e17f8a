"""A regression corpus, with two files beside it: what the translator said last, and what judges think of it."""

import codecs
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from aff.errors import FileError
from aff.files import write_whole
from aff.pack import Pack
from aff.result import Translation
from aff.tables import Format, Row, decode_table, outline, tidy
from aff.text.decoding import read_bytes

VERDICTS = ("good", "ok", "bad")
_OUTPUT = Format("regress", 1, ("target", "source", "status", "translation"), optional=1)
_JUDGEMENTS = Format("regress", 1, ("target", "source", "translation", "verdict", "judge"), optional=1)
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
        return Outcome(f"refused at {error.stage}" if error else translation.status, tidy(translation.text or ""))


class Change(NamedTuple):
    task: Task
    before: Outcome | None
    after: Outcome | None


def changes(before: Mapping[Task, Outcome], after: Mapping[Task, Outcome]) -> list[Change]:
    found = (Change(task, before.get(task), after.get(task)) for task in {**after, **before})
    return [change for change in found if change.before != change.after]


class Records:
    """The files of one corpus. The output is replaced whole; a judgement is appended as soon as it is given."""

    def __init__(self, corpus: Path, pack: Pack, src: str, encoding: str | None = None) -> None:
        self._pack, self._src, self._encoding = pack, src, encoding
        self.output_path, self.judgements_path = (corpus.with_name(corpus.stem + suffix) for suffix in SUFFIXES)
        self.output = {Task(*row[:2]): Outcome(*row[2:]) for _, row in self._rows(self.output_path, _OUTPUT)}
        self.verdicts: dict[Task, dict[str, str]] = {}  # by translation
        for line, (target, source, text, verdict, _) in self._rows(self.judgements_path, _JUDGEMENTS):
            if verdict.lower() not in VERDICTS:
                message = f"'{verdict}' is not one of {', '.join(VERDICTS)}; correct the line or remove it"
                raise FileError(f"{self.judgements_path}:{line}: {message}")
            self.verdicts.setdefault(Task(target, source), {})[text] = verdict.lower()

    def verdict(self, task: Task, outcome: Outcome) -> str | None:
        """The latest judgement of the pair."""
        return self.verdicts.get(task, {}).get(outcome.text)

    def judge(self, task: Task, outcome: Outcome, verdict: str, judge: str) -> None:
        """A file that a spreadsheet has saved keeps its separator and its columns, and becomes UTF-8."""
        path = self.judgements_path
        old = read_bytes(path) if path.exists() else b""
        text = self._decode(old, path)
        text = text if text.strip() else _JUDGEMENTS.write([])
        whole = (text if text.endswith(("\n", "\r")) else text + "\n").encode()
        if whole != old.removeprefix(codecs.BOM_UTF8):
            is_recoded = old.strip() and text.encode() != old  # the mark tells the spreadsheet so
            write_whole(path, codecs.BOM_UTF8 + whole if is_recoded else whole)
        row = _JUDGEMENTS.row_for(text, str(path), (*task, outcome.text, verdict, tidy(judge)))
        try:
            with open(path, "ab") as file:
                file.write(row.encode())
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise FileError(f"cannot write {path}: {error.strerror}") from None
        self.verdicts.setdefault(task, {})[outcome.text] = verdict

    def accept(self, output: Mapping[Task, Outcome]) -> None:
        write_whole(self.output_path, _OUTPUT.write((*task, *outcome) for task, outcome in output.items()).encode())
        self.output = dict(output)

    def _rows(self, path: Path, form: Format) -> Iterator[Row]:
        text = self._decode(read_bytes(path), path) if path.exists() else ""
        for line, (target, *rest) in form.read(text, str(path)) if text.strip() else ():
            yield Row(line, [self._pack.code_of(target) or target, *rest])

    def _decode(self, data: bytes, path: Path) -> str:
        cells = set(re.split(r'[\t\r\n;,|"]', outline(data).lower()))
        targets = [code for code in self._pack.languages if code.lower() in cells]
        return decode_table(data, str(path), self._pack, [self._src, *targets], self._encoding)
