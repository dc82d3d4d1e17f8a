"""Corpora: a sentence a line, or a table with a column for each language and perhaps one named `count`."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from aff.engine import Engine, is_blank
from aff.errors import FileError, UsageError
from aff.pack import Pack
from aff.stages import RefusedError
from aff.tables import Row, body, decode_table, header_languages, read_table, tidy, whole_number

_COUNT = "count"
_ANY_LANGUAGE = ("text", "sentence")
_DETECTED_FROM = 15  # sentences


class Sentence(NamedTuple):
    text: str
    times: int
    line: int  # where it first occurs


@dataclass(frozen=True)
class Corpus:
    language: str
    sentences: list[Sentence]  # each once

    @property
    def size(self) -> int:
        return sum(sentence.times for sentence in self.sentences)


def read_corpus(data: bytes, name: str, engine: Engine, src: str | None = None, encoding: str | None = None) -> Corpus:
    """Unless `src` is given, the language is the first in the header, or else that of the first sentences."""
    pack = engine.pack
    code = pack.language(src) if src else None
    named = header_languages(data, name, pack, lambda row: _is_header(row, pack))
    text = decode_table(data, name, pack, [code, *named] if code else named, encoding)
    if table := read_table(text, name, lambda row: _is_header(row, pack), quoting=False):
        column, code = _column(table[0], name, pack, code)
        found = list(_counted(table, column, name))
    else:
        found = list(_plain(text, name))
    merged: dict[str, Sentence] = {}
    for sentence in found:
        if not is_blank(sentence.text):
            first = merged.get(sentence.text, sentence._replace(times=0))
            merged[sentence.text] = first._replace(times=first.times + sentence.times)
    if not merged:
        raise FileError(f"{name} has no sentences")
    return Corpus(code or _detect(list(merged)[:_DETECTED_FROM], name, engine), list(merged.values()))


def _is_header(row: Row, pack: Pack) -> bool:
    """A sentence may name a language, as in "French, please", so a language's name is not enough."""
    cells = [cell.casefold() for cell in row.cells if cell]
    known = [cell for cell in cells if cell == _COUNT or cell in _ANY_LANGUAGE or pack.code_of(cell)]
    if len(cells) == 1:
        return row.line == 1 and (cells[0] in pack.languages or cells[0] in _ANY_LANGUAGE)
    return len(known) > 1 or any(cell in pack.languages or cell in _ANY_LANGUAGE for cell in known)


def _column(header: Row, name: str, pack: Pack, code: str | None) -> tuple[int, str | None]:
    for at, cell in enumerate(header.cells):
        if (own := pack.code_of(cell)) and code in (own, None):
            return at, own
    for at, cell in enumerate(header.cells):
        if cell.casefold() in _ANY_LANGUAGE:
            return at, code
    raise FileError(f"{name}:{header.line}: no column is named {code}; there are: {', '.join(header.cells)}")


def _counted(table: Sequence[Row], column: int, name: str) -> Iterator[Sentence]:
    counts = next((at for at, cell in enumerate(table[0].cells) if cell.casefold() == _COUNT), None)
    for row in body(table, name):
        if (count := whole_number(row.cell(counts) or "1")) is None:
            raise FileError(f"{name}:{row.line}: the count '{row.cell(counts)}' is not a plain whole number")
        if count:
            yield Sentence(row.cell(column), count, row.line)


def _plain(text: str, name: str) -> Iterator[Sentence]:
    lines = re.split("\r\n|\r|\n", text)
    if all("\t" in line.strip() for line in lines if line.strip()) and text.strip():
        raise FileError(f"{name} has columns but no header; name them, as in count and en")
    return (Sentence(tidy(line), 1, number) for number, line in enumerate(lines, 1))


def _detect(sentences: Sequence[str], name: str, engine: Engine) -> str:
    votes: Counter[str] = Counter()
    for text in sentences:
        with suppress(RefusedError):
            votes[engine.detect(text).code] += 1
    if not votes:
        raise UsageError(f"the language of {name} was not recognised; name it with --src")
    return votes.most_common(1)[0][0]
