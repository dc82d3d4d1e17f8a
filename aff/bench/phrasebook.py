"""Phrasebooks: exact translations as TMX 1.4 for translation tools, and as CSV for spreadsheets."""

import csv
import re
from collections.abc import Sequence
from typing import TextIO
from xml.etree import ElementTree

from aff import __version__
from aff.result import Translation

Phrase = Sequence[Translation]  # one line, in each target
_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")


def write_tmx(phrases: Sequence[Phrase], src: str, stream: TextIO) -> None:
    root = ElementTree.Element("tmx", version="1.4")
    header = {
        "creationtool": "aff", "creationtoolversion": __version__, "segtype": "sentence", "o-tmf": "aff",
        "adminlang": "en", "srclang": src, "datatype": "plaintext",
    }  # fmt: skip
    ElementTree.SubElement(root, "header", header)
    body = ElementTree.SubElement(root, "body")
    for phrase in phrases:
        unit = ElementTree.SubElement(body, "tu")
        _add_variant(unit, src, phrase[0].source, understood=phrase[0].back_translation)
        for translation in phrase:
            _add_variant(unit, translation.tgt, translation.text, spoken=translation.spoken, latin=translation.latin)
    ElementTree.indent(root)
    stream.write(f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n')


def _add_variant(unit: ElementTree.Element, code: str, text: str | None, **forms: str | None) -> None:
    variant = ElementTree.SubElement(unit, "tuv", {_LANG: code})
    for name, form in forms.items():
        if form != text:
            ElementTree.SubElement(variant, "prop", type=f"x-{name}").text = form
    ElementTree.SubElement(variant, "seg").text = _NOT_XML.sub(" ", text or "")


def write_csv(phrases: Sequence[Phrase], src: str, targets: Sequence[str], stream: TextIO) -> None:
    """The byte-order mark is what tells Excel that the file is UTF-8."""
    columns = {src: [phrase[0].source for phrase in phrases]}
    for at, code in enumerate(targets):
        written = columns[code] = [phrase[at].text or "" for phrase in phrases]
        for name in ("spoken", "latin"):
            if (forms := [getattr(phrase[at], name) for phrase in phrases]) != written:
                columns[f"{code} {name}"] = forms
    columns["understood as"] = [phrase[0].back_translation or "" for phrase in phrases]
    stream.write("\ufeff")
    rows = [list(columns), *zip(*columns.values(), strict=True)]
    # Quotes keep a cell whole for a spreadsheet that splits at semicolons, where its tail could be a formula.
    csv.writer(stream, quoting=csv.QUOTE_ALL).writerows(map(as_text, row) for row in rows)


def as_text(cell: str) -> str:
    """The cell, marked as text if a spreadsheet would run it as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) else cell
