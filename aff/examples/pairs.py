"""Example sentences with their translations, from a table whose header names the languages, or from TMX."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

import regex

from aff import limits
from aff.errors import FileError
from aff.pack import Pack
from aff.tables import Row, read_table
from aff.text.decoding import decode, marked_encoding, read_bytes

FORMAT = 1
_VERSION = regex.compile(r"\s*#\s*aff examples, format (\S+?)[\s,;]*$", regex.MULTILINE)
_DECLARED = regex.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")
_INLINE_CODE = ("bpt", "ept", "it", "ph", "ut")  # formatting of the document that a segment came from


class Example(NamedTuple):
    texts: Mapping[str, str]  # by language
    origin: str
    prior: float = 1
    is_users: bool = False


def read_examples(path: Path, pack: Pack, encoding: str | None = None) -> list[Example]:
    data, name = read_bytes(path), str(path)
    start = data[:400].decode(marked_encoding(data[:400]) or "ascii", "ignore").lstrip()
    if path.suffix.lower() == ".tmx" or start.startswith(("<?xml", "<tmx", "<!DOCTYPE")):
        declared = _DECLARED.match(data)
        examples = _Tmx(name, pack).read(
            decode(data, name, (), encoding or (declared and declared[1].decode()) or None)
        )
    else:
        examples = list(_rows(data, name, pack, encoding))
    if not examples:
        raise FileError(f"{name} has no example in two of the languages {', '.join(pack.languages)}")
    for example in examples:
        if max(map(len, example.texts.values())) > limits.LINE_CHARACTERS:
            raise FileError(f"{example.origin}: {limits.LONG_LINE}")
    return examples


def language_table(data: bytes, name: str, pack: Pack, encoding: str | None = None) -> list[Row]:
    """The header tells which legacy code pages to try, and reads the same in all of them."""

    def is_header(row: Row) -> bool:
        return len({*map(pack.code_of, row.cells)} - {None}) > 1

    start = read_table(data[:4000].decode("ascii", "replace").replace("\0", ""), name, is_header, quoting=False)
    profiles = [pack.languages[code] for cell in (start[0].cells if start else ()) if (code := pack.code_of(cell))]
    # Latin letters are the same in any code page, so it is the other scripts that decide.
    profiles = [profile for profile in profiles if profile.script_name != "latin"] or profiles
    text = decode(data, name, list(dict.fromkeys(own for profile in profiles for own in profile.encodings)), encoding)
    if "\0" in text:
        raise FileError(f"{name} is not text; from a spreadsheet, save it as CSV")
    if (found := _VERSION.match(text)) and found[1] != str(FORMAT):
        raise FileError(f"{name} has format {found[1]}, and this version of aff reads format {FORMAT}")
    table = read_table(text, name, is_header, quoting=False)
    if table is None:
        raise FileError(f"{name}:1: the header must name two of the languages {', '.join(pack.languages)}")
    codes = [code for code in map(pack.code_of, table[0].cells) if code]
    if len(codes) != len(set(codes)):
        raise FileError(f"{name}:{table[0].line}: two columns name the same language")
    for row in table[1:]:
        if any(row.cells[len(table[0].cells) :]):
            raise FileError(f"{name}:{row.line}: the row has more cells than the header; is there a separator in one?")
    return [table[0], *(row for row in table[1:] if row.cells != table[0].cells)]


def _rows(data: bytes, name: str, pack: Pack, encoding: str | None) -> Iterator[Example]:
    header, *rows = language_table(data, name, pack, encoding)
    columns = {code: at for at, cell in enumerate(header.cells) if (code := pack.code_of(cell))}
    priors = next((at for at, cell in enumerate(header.cells) if cell.casefold() == "prior"), None)
    for row in rows:
        texts = {code: row.cell(at) for code, at in columns.items() if row.cell(at)}
        if len(texts) < 2:
            lacking = " or ".join(code for code in columns if code not in texts)
            raise FileError(f"{name}:{row.line}: the row has nothing under {lacking}; an example needs two languages")
        prior = (row.cell(priors) or "1").replace(",", ".")
        if not regex.fullmatch(r"[0-9]{0,9}\.?[0-9]{1,9}", prior) or not float(prior):
            raise FileError(f"{name}:{row.line}: the prior '{row.cell(priors)}' is not a number above 0")
        yield Example(texts, f"{name}:{row.line}", float(prior))


class _Tmx:
    """Entities are refused, not expanded, and nothing outside the file is ever read."""

    def __init__(self, name: str, pack: Pack) -> None:
        self.name, self.pack = name, pack
        self.examples: list[Example] = []
        self.open: list[str] = []
        self.texts: dict[str, str] = {}
        self.language: str | None = None
        self.line = 0
        self.parser = expat.ParserCreate()
        self.parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
        self.parser.EntityDeclHandler = self.parser.SkippedEntityHandler = self._entity
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = self._text

    def read(self, text: str) -> list[Example]:
        try:
            self.parser.Parse(text.lstrip(), True)
        except expat.ExpatError as error:
            raise FileError(
                f"{self.name}:{error.lineno}: this is not valid XML: {expat.ErrorString(error.code)}"
            ) from None
        return self.examples

    def _entity(self, name: str, *_: object) -> None:
        line = self.parser.CurrentLineNumber
        raise FileError(f"{self.name}:{line}: entities are not read; write the text of '{name}' in its place")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self.open.append(tag)
        if tag == "tu":
            self.texts, self.line = {}, self.parser.CurrentLineNumber
        elif tag == "tuv":
            code = self.pack.code_of(attributes.get("xml:lang") or attributes.get("lang", ""))
            self.language = None if code in self.texts else code  # of en-US and en-GB, the first
        elif tag == "seg" and self.language:
            self.texts[self.language] = ""

    def _text(self, text: str) -> None:
        if self.language in self.texts and "seg" in self.open[:8] and self.open[-1] not in _INLINE_CODE:
            self.texts[self.language] += text

    def _end(self, tag: str) -> None:
        self.open.pop()
        if tag == "tu":
            texts = {code: " ".join(text.split()) for code, text in self.texts.items()}
            if empty := [code for code, text in texts.items() if not text]:
                raise FileError(f"{self.name}:{self.line}: the unit's {empty[0]} segment is empty")
            if len(texts) > 1:
                self.examples.append(Example(texts, f"{self.name}:{self.line}"))
