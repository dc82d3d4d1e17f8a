"""Tables as spreadsheets save them: with any separator, a title above the header, blank rows and quoted cells."""

import csv
import io
import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from aff.errors import FileError
from aff.pack import Pack
from aff.text.decoding import decode

_SEPARATORS = "\t;,|"
_TITLE_ROWS = 20
_TITLE_CHARACTERS = 8_000
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')
_NUMBER = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?")
_THOUSANDS = re.compile(r"[.,]\d{3}$")


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def read_table(text: str, name: str, is_header: Callable[[Row], bool], quoting: bool = True) -> list[Row] | None:
    """The header and the rows under it that are not blank; None if no row near the top is a header.

    Without `quoting`, a quotation mark in a tab-separated file is text, unless a pair of them holds the whole cell.
    """
    if not (found := _find_header(text, name, is_header, quoting)):
        return None
    header, separator = found
    return [row for row in _rows(text, name, separator, quoting) if row.line >= header.line]


def body(table: Sequence[Row], name: str) -> Iterator[Row]:
    """The rows under the header, less any copy of it, as is left where two files were joined."""
    header, *rows = table
    for row in rows:
        if any(row.cells[len(header.cells) :]):
            raise FileError(f"{name}:{row.line}: the row has more cells than the header; is there a separator in one?")
        if row.cells != header.cells:
            yield row


def decode_table(data: bytes, name: str, pack: Pack, codes: Iterable[str], encoding: str | None = None) -> str:
    """The text of a table that holds these languages, which tell what code pages to try."""
    legacy = list(dict.fromkeys(own for code in codes for own in pack.languages[code].encodings))
    text = decode(data, name, legacy, encoding, mixed=True)
    if "\0" in text:
        raise FileError(f"{name} is not text; from a spreadsheet, save it as CSV")
    return text


def outline(data: bytes) -> str:
    """What reads the same in any encoding, such as the names of languages."""
    return data.decode("ascii", "replace").replace("\0", "").replace("\ufffd", "")


def header_languages(data: bytes, name: str, pack: Pack, is_header: Callable[[Row], bool]) -> list[str]:
    """The languages that the header names, before the file is decoded."""
    found = _find_header(outline(data[:_TITLE_CHARACTERS]), name, is_header, quoting=False)
    return list(language_columns(found[0], pack)) if found else []


def language_columns(header: Row, pack: Pack) -> dict[str, int]:
    return {code: at for at, cell in enumerate(header.cells) if (code := pack.code_of(cell))}


def tidy(cell: str) -> str:
    """With plain spaces and composed accents, and without the byte-order mark that joining two files leaves."""
    return " ".join(unicodedata.normalize("NFC", cell.replace("\ufeff", "")).split())


def number(cell: str) -> float | None:
    """With a decimal point or comma, or an exponent."""
    text = unicodedata.normalize("NFKC", cell).replace("\u2212", "-")
    value = float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else math.nan
    return value if math.isfinite(value) else None


def whole_number(cell: str) -> int | None:
    """A count. 1.000 could be one or a thousand, so it is none."""
    if cell.isdecimal() and len(cell) < 16:
        return int(cell)
    value = None if _THOUSANDS.search(cell) else number(cell)
    return int(value) if value is not None and value.is_integer() and 0 <= value < 1e15 else None


class Format(NamedTuple):
    """A table that aff writes and people edit. A line above its header gives its kind and version."""

    kind: str
    version: int
    columns: tuple[str, ...]
    optional: int = 0  # of the last columns, which may be empty or absent

    @property
    def heading(self) -> str:
        return f"# aff {self.kind}, format {self.version}"

    def write(self, rows: Iterable[Iterable[object]]) -> str:
        return f"{self.heading}\n" + "".join(_line(map(str, row), "\t") for row in (self.columns, *rows))

    def read(self, text: str, name: str) -> Iterator[Row]:
        """Each row, with its cells in the order of `columns`."""
        header, separator = self._header(text, name)
        titles = [cell.casefold() for cell in header.cells]
        places = [titles.index(column) if column in titles else None for column in self.columns]
        table = [row for row in _rows(text, name, separator, False) if row.line >= header.line]
        for row in body(table, name):
            cells = [row.cell(at) for at in places]
            if not all(needed := cells[: len(cells) - self.optional]):
                raise FileError(f"{name}:{row.line}: expected something under {self.columns[needed.index('')]}")
            yield Row(row.line, cells)

    def row_for(self, text: str, name: str, cells: Sequence[str]) -> str:
        """A line to add to the text, with the separator and the order of columns that it has."""
        header, separator = self._header(text, name)
        by_column = dict(zip(self.columns, cells, strict=True))
        return _line((by_column.get(title.casefold(), "") for title in header.cells), separator)

    def _header(self, text: str, name: str) -> tuple[Row, str]:
        if stated_version(text, self.kind) != str(self.version):
            raise FileError(f"{name} is not in a format that this version reads: it should start with '{self.heading}'")
        needed = self.columns[: len(self.columns) - self.optional]
        if found := _find_header(text, name, lambda row: {*needed} <= {*map(str.casefold, row.cells)}, quoting=False):
            return found
        raise FileError(f"{name} has no header with the columns {', '.join(needed)}")


def stated_version(text: str, kind: str) -> str | None:
    """A spreadsheet may have put the line in quotes, or divided it at its comma."""
    found = re.search(rf'#\s*aff {kind}[\s",;|]+format ([\w.]+)', text[:_TITLE_CHARACTERS], re.IGNORECASE)
    return found[1] if found else None


def _line(cells: Iterable[str], separator: str) -> str:
    def quoted(cell: str) -> str:
        is_plain = not _QUOTED.fullmatch(cell) if separator == "\t" else separator not in cell and '"' not in cell
        return cell if is_plain else '"' + cell.replace('"', '""') + '"'

    return separator.join(map(quoted, cells)).rstrip("\t") + "\n"


def _find_header(text: str, name: str, is_header: Callable[[Row], bool], quoting: bool) -> tuple[Row, str] | None:
    """The first header under any separator, and that separator."""
    headers = []
    for separator in _SEPARATORS:
        with suppress(FileError):
            rows = islice(_rows(text, name, separator, quoting), _TITLE_ROWS)
            headers += [(header, separator) for header in islice(filter(is_header, rows), 1)]
    return min(headers, key=lambda found: (found[0].line, -len(found[0].cells)), default=None)


def _rows(text: str, name: str, separator: str, quoting: bool) -> Iterator[Row]:
    is_raw = separator == "\t" and not quoting
    quote = None if is_raw else '"'
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, quotechar=quote, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            cells = [tidy(cell) for cell in cells]
            if any(cells):
                yield Row(line, list(map(_unquoted, cells)) if is_raw else cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise FileError(f"{name}:{line}: the row cannot be read ({error}); is a quotation mark left open?") from None


def _unquoted(cell: str) -> str:
    return found[1].replace('""', '"') if (found := _QUOTED.fullmatch(cell)) else cell
