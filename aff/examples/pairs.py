"""Example sentences with their translations, from a table whose header names the languages, or from TMX."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from aff import limits
from aff.errors import FileError
from aff.examples.tmx import is_tmx, read_tmx
from aff.pack import Pack
from aff.tables import Row, body, decode_table, header_languages, language_columns, number, read_table, stated_version
from aff.text.decoding import read_bytes

FORMAT = 1
_LEAST_PRIOR = 1e-9


class Example(NamedTuple):
    texts: Mapping[str, str]  # by language
    origin: str
    prior: float = 1
    is_users: bool = False


def read_examples(path: Path, pack: Pack, encoding: str | None = None) -> list[Example]:
    data, name = read_bytes(path), str(path)
    if path.suffix.lower() == ".tmx" or is_tmx(data):
        examples = [Example(texts, f"{name}:{line}") for line, texts in read_tmx(data, name, pack, encoding)]
    else:
        examples = list(_rows(data, name, pack, encoding))
    if not examples:
        raise FileError(f"{name} has no example in two of the languages {', '.join(pack.languages)}")
    for example in examples:
        if max(map(len, example.texts.values())) > limits.LINE_CHARACTERS:
            raise FileError(f"{example.origin}: {limits.LONG_LINE}")
    return examples


def language_table(data: bytes, name: str, pack: Pack, encoding: str | None = None) -> list[Row]:
    """A header that names two languages or more, and the rows under it."""

    def is_header(row: Row) -> bool:
        return len({*map(pack.code_of, row.cells)} - {None}) > 1

    text = decode_table(data, name, pack, header_languages(data, name, pack, is_header), encoding)
    if (version := stated_version(text, "examples")) not in (None, str(FORMAT)):
        raise FileError(f"{name} has format {version}, and this version of aff reads format {FORMAT}")
    table = read_table(text, name, is_header, quoting=False)
    if table is None:
        raise FileError(f"{name}:1: the header must name two of the languages {', '.join(pack.languages)}")
    codes = [code for code in map(pack.code_of, table[0].cells) if code]
    if len(codes) != len(set(codes)):
        raise FileError(f"{name}:{table[0].line}: two columns name the same language")
    return [table[0], *body(table, name)]


def _rows(data: bytes, name: str, pack: Pack, encoding: str | None) -> Iterator[Example]:
    header, *rows = language_table(data, name, pack, encoding)
    columns = language_columns(header, pack)
    priors = next((at for at, cell in enumerate(header.cells) if cell.casefold() == "prior"), None)
    for row in rows:
        texts = {code: row.cell(at) for code, at in columns.items() if row.cell(at)}
        if len(texts) < 2:
            lacking = " or ".join(code for code in columns if code not in texts)
            raise FileError(f"{name}:{row.line}: the row has nothing under {lacking}; an example needs two languages")
        prior = number(row.cell(priors) or "1")
        if prior is None or not _LEAST_PRIOR <= prior <= 1 / _LEAST_PRIOR:
            raise FileError(f"{name}:{row.line}: the prior '{row.cell(priors)}' is not a number above 0")
        yield Example(texts, f"{name}:{row.line}", prior)
