"""Tables as spreadsheets save them: with any separator, a title above the header, blank rows and quoted cells."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from aff.errors import FileError

_SEPARATORS = "\t;,|"
_TITLE_ROWS = 20
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def read_table(text: str, name: str, is_header: Callable[[Row], bool], quoting: bool = True) -> list[Row] | None:
    """The header and the rows under it that are not blank; None if no row near the top is a header.

    Without `quoting`, a quotation mark in a tab-separated file is text, unless a pair of them holds the whole cell.
    """
    headers = []
    for separator in _SEPARATORS:
        try:
            header = next(filter(is_header, islice(_rows(text, name, separator, quoting), _TITLE_ROWS)), None)
        except FileError:
            continue
        if header:
            headers.append((header, separator))
    if not headers:
        return None
    header, separator = min(headers, key=lambda found: (found[0].line, -len(found[0].cells)))
    return [row for row in _rows(text, name, separator, quoting) if row.line >= header.line]


def _rows(text: str, name: str, separator: str, quoting: bool) -> Iterator[Row]:
    is_raw = separator == "\t" and not quoting
    quote = None if is_raw else '"'
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, quotechar=quote, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            cells = [" ".join(cell.replace("\ufeff", "").split()) for cell in cells]
            if any(cells):
                yield Row(line, list(map(_unquoted, cells)) if is_raw else cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise FileError(f"{name}:{line}: the row cannot be read ({error}); is a quotation mark left open?") from None


def _unquoted(cell: str) -> str:
    return found[1].replace('""', '"') if (found := _QUOTED.fullmatch(cell)) else cell
