"""Translation memories in TMX."""

from xml.parsers import expat

import regex

from aff.errors import FileError
from aff.pack import Pack
from aff.text.decoding import decode, marked_encoding

Unit = tuple[int, dict[str, str]]  # its line, and its texts by language
_DECLARED = regex.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")
_INLINE_CODE = ("bpt", "ept", "it", "ph", "ut")  # formatting of the document that a segment came from


def is_tmx(data: bytes) -> bool:
    start = data[:400].decode(marked_encoding(data[:400]) or "ascii", "ignore").lstrip()
    return start.startswith(("<?xml", "<tmx", "<!DOCTYPE"))


def read_tmx(data: bytes, name: str, pack: Pack, encoding: str | None = None) -> list[Unit]:
    """The units that have two of the pack's languages."""
    declared = _DECLARED.match(data)
    return _Reader(name, pack).read(decode(data, name, (), encoding or (declared[1].decode() if declared else None)))


class _Reader:
    """Entities are refused, not expanded, and nothing outside the file is ever read."""

    def __init__(self, name: str, pack: Pack) -> None:
        self.name, self.pack = name, pack
        self.units: list[Unit] = []
        self.open: list[str] = []
        self.texts: dict[str, str] = {}
        self.language: str | None = None
        self.line = 0
        self.parser = expat.ParserCreate()
        self.parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
        self.parser.EntityDeclHandler = self.parser.SkippedEntityHandler = self._entity
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = self._text

    def read(self, text: str) -> list[Unit]:
        try:
            self.parser.Parse(text.lstrip(), True)
        except expat.ExpatError as error:
            raise FileError(
                f"{self.name}:{error.lineno}: this is not valid XML: {expat.ErrorString(error.code)}"
            ) from None
        return self.units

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
                self.units.append((self.line, texts))
