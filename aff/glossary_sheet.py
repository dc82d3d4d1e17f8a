"""Reads the spreadsheet of a glossary."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import regex

from aff.errors import FileError, UsageError, did_you_mean
from aff.notation.loader import Loader
from aff.notation.terms import Term, is_compound
from aff.pack import Pack
from aff.tables import Row, read_table
from aff.text.decoding import decode, read_bytes, readings
from aff.text.script import clean

_KIND = ("kind", "type", "category")
_GENDER, _READING = "gender", "reading"
_OTHER_CODE_PAGES = ("mac_roman", "cp850")  # Excel's "CSV (Macintosh)" and "CSV (MS-DOS)"
_LONGEST = 80  # characters in a name
_ERRORS_SHOWN = 20
# No pauses or sentence ends, and none of the marks that mean something in a grammar's words.
_FORBIDDEN = regex.compile(r"[^\p{L}\p{M}0-9 '・-]|(?<!\w)-|-(?!\w)")


class Name(NamedTuple):
    word: str
    reading: str
    gender: str  # m, f or none


class Entry(NamedTuple):
    line: int
    sort: Term
    concept: str
    names: dict[str, Name]  # by language


@dataclass
class _Columns:
    kind: int | None = None
    names: dict[str, int] = field(default_factory=dict)
    details: dict[tuple[str | None, str], int] = field(default_factory=dict)  # by language, and gender or reading


class _RowError(Exception):
    pass


class Sheet:
    """The rows of a glossary. Reading fails if any is malformed, and names them all."""

    def __init__(self, path: Path, pack: Pack, encoding: str | None = None) -> None:
        self.name, self.pack = str(path), pack
        self.kinds = _kinds(pack)
        header, *rows = self._table(read_bytes(path), encoding)
        self.columns = self._columns(header)
        self.entries: list[Entry] = []
        seen, concepts, errors = set(), set[str](), []
        for row in rows:
            try:
                if row.cells != header.cells and (entry := self._entry(row, len(header.cells), concepts)):
                    if (key := (entry.sort, *entry.names.items())) not in seen:
                        self.entries.append(entry)
                    seen.add(key)
                    concepts.add(entry.concept)
            except _RowError as error:
                errors.append(f"{self.name}, line {row.line}: {error}")
        if errors:
            more = [f"and {len(errors) - _ERRORS_SHOWN} more rows"] * (len(errors) > _ERRORS_SHOWN)
            raise FileError("\n".join(errors[:_ERRORS_SHOWN] + more))

    def _table(self, data: bytes, encoding: str | None) -> list[Row]:
        if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
            raise FileError(f"{self.name} is a workbook; save it as CSV UTF-8")
        try:
            texts = [[decode(data, self.name, (), encoding)]]
        except FileError:
            if encoding:
                raise
            declared = [own for profile in self.pack.languages.values() for own in profile.encodings]
            texts = [list(readings(data, encodings)) for encodings in (declared, _OTHER_CODE_PAGES)]
        tables = [
            (self._implausibility(table), rank, table)
            for rank, own in enumerate(texts)
            for text in own
            if (table := read_table(text, self.name, self._is_header))
        ]
        unclear = FileError(
            f"{self.name} is not UTF-8, and its code page cannot be told; give --encoding, or save as CSV UTF-8"
        )
        if not any(texts):
            raise unclear
        if not tables:
            example = ",".join([_KIND[0], *self.pack.languages])
            raise FileError(f"{self.name} has no header that names the kind and a language, as in {example}")
        best, *others = sorted(tables, key=lambda option: option[:2])
        if len(texts) > 1 and (best[0] or any(own[:2] == best[:2] and own[2] != best[2] for own in others)):
            raise unclear
        return best[2]

    def _implausibility(self, table: Sequence[Row]) -> int:
        """How many characters show a wrong code page: those foreign to their column, and capitals inside words."""
        count = 0
        for at, title in enumerate(table[0].cells):
            if code := self._column(title)[0]:
                letters = self.pack.languages[code].script.letters
                for cell in (row.cell(at) for row in table[1:]):
                    foreign = regex.findall(r"[^\0-\x7f\p{M}\p{Nd}’–®™ーـ・]", cell)
                    count += sum(not letters.match(letter) for letter in foreign)
                    count += len(regex.findall(r"\p{Ll}[\p{Lu}--A-Z]|[\uff61-\uff9f]", cell, regex.V1))
        return count

    def _column(self, title: str) -> tuple[str | None, str | None]:
        """The language and the detail that a title names: `fr`, `French gender`, `reading (ja)`."""
        parts = re.findall(r"[^\W_]+(?:-[^\W_]+)*", clean(title).casefold())
        parts = [own for part in parts for own in re.split(f"-(?={_GENDER}|{_READING})", part)]
        detail = next((part for part in parts if part in (_GENDER, _READING)), None)
        codes = {self.pack.code_of(part) for part in parts if part not in (detail, "name")}
        return (codes.pop(), detail) if len(codes) == 1 and None not in codes else (None, None if codes else detail)

    def _is_header(self, row: Row) -> bool:
        has_kind = any(cell.casefold() in _KIND for cell in row.cells)
        return has_kind and any(self._column(cell)[0] for cell in row.cells)

    def _columns(self, header: Row) -> _Columns:
        titles = [cell.casefold() for cell in header.cells]
        columns = _Columns(next(titles.index(name) for name in _KIND if name in titles))
        named = [self._column(title) for title in titles]
        place = f"{self.name}, line {header.line}"
        for at, (code, detail) in enumerate(named):
            if detail and not code:
                # It belongs to the language before it, unless it is one of a kind and follows them all.
                is_last = not any(later for later, _ in named[at:]) and named.count((None, detail)) == 1
                code = None if is_last and len(columns.names) > 2 else next(reversed(columns.names), None)
                if not code and detail == _GENDER:
                    raise FileError(f"{place}: say which language the gender is for, as in 'fr {_GENDER}'")
            if (code, detail) in columns.details or (not detail and code in columns.names):
                raise FileError(f"{place}: the column '{header.cells[at]}' repeats an earlier one")
            if detail:
                columns.details[code, detail] = at
            elif code:
                columns.names[code] = at
        return columns

    def _entry(self, row: Row, width: int, taken: set[str]) -> Entry | None:
        if any(row.cells[width:]):
            raise _RowError("the row has more cells than the header; does a name have a separator in it?")
        kind = _plain(row.cell(self.columns.kind))
        names = {code: name for code in self.pack.languages if (name := self._name(row, code))}
        if not names and not kind:
            return None
        if kind not in self.kinds:
            advice = did_you_mean(kind, self.kinds, f"use one of: {', '.join(self.kinds)}")
            raise _RowError(f"'{kind}' is not a kind; {advice}" if kind else f"the kind is missing; {advice}")
        if not names:
            raise _RowError("the row has no name in any language")
        first = next(name.word for code in self.columns.names if (name := names.get(code)))
        concept = f"glossary:{first}"
        return Entry(row.line, self.kinds[kind], f"{concept}:{row.line}" if concept in taken else concept, names)

    def _name(self, row: Row, code: str) -> Name | None:
        details, profile = self.columns.details, self.pack.languages[code]
        word, reading = _text(row.cell(self.columns.names.get(code))), _text(row.cell(details.get((code, _READING))))
        if not word:
            return None
        shared = _text(row.cell(details.get((None, _READING))))
        if not reading and profile.script_name != "latin" and profile.script.letters.search(shared):
            reading = shared
        if reading and profile.script_name == "arabic":
            letters = {profile.script.fold(profile.script.exact(text)) for text in (word, reading)}
            if len(letters) > 1:
                raise _RowError(f"the reading '{reading}' should be '{word}' with vowel signs, and has other letters")
        gender = row.cell(details.get((code, _GENDER))).strip("-–—. ")
        found = re.fullmatch(r"(m)(?:a\w*)?|(f)(?:[eé]\w*)?", gender.casefold())
        if gender and not found:
            raise _RowError(f"the gender '{gender}' is neither m nor f")
        return Name(word, reading, found[1] or found[2] if found else "none")


def _kinds(pack: Pack) -> dict[str, Term]:
    """What the pack declares with `macro(glossary_kind(Name), Sort)`."""
    loader = Loader()
    loader.load(file for file in pack.interlingua_files(".regulus") if file.stem == "glossary")
    macros = [item.term.args for item in loader.written if is_compound(item.term, "macro", 2)]
    kinds = {_plain(str(head.args[0])): sort for head, sort in macros if is_compound(head, "glossary_kind", 1)}
    if not kinds:
        raise UsageError(f"the {pack.domain} domain takes no glossary: its interlingua has no glossary.regulus")
    return kinds


def _plain(kind: str) -> str:
    return " ".join(re.split(r"[\s_-]+", clean(kind).casefold())).strip()


def _text(cell: str) -> str:
    """A name or reading. A dash stands for an empty cell."""
    text = " ".join(clean(re.sub("[®™]", "", cell)).split())
    if not text.strip("-—"):
        return ""
    if "?" in text or "\ufffd" in text:
        raise _RowError(f"letters of '{text}' were lost when the file was saved; save it as CSV UTF-8")
    if len(text) > _LONGEST:
        raise _RowError(f"'{text[:20]}...' is longer than the limit of {_LONGEST} characters")
    if found := _FORBIDDEN.search(text):
        raise _RowError(f"{text!r} has {found[0]!r} in it; give one name, in letters, digits, spaces and hyphens")
    if not regex.search(r"\p{L}", text):
        raise _RowError(f"'{text}' has no letters")
    return text
