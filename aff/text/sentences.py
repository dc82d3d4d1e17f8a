"""Splits a line into sentences, and a sentence into words, numbers and marks."""

from collections.abc import Container
from typing import Literal, NamedTuple

import regex

from aff.text.script import clean

_ENDS = regex.compile(r"[.?!](?:\s*[.?!])*")
_PIECE = regex.compile(
    r"(?P<number>(?:(?<![\w.])\.)?[0-9]+(?:[.,\u066b\u066c][0-9]+)*)"
    r"|(?P<word>[\p{Latin}\p{M}]+|(?:(?!\p{Latin})[\p{L}\p{M}])+)"
    r"|(?P<pause>[,;()\[\]—]|:(?![0-9])|\.{2,}|(?<!\S)-+(?!\S|\s*[0-9])|--+|(?<=[\p{L}\p{M}])-(?=\s))"
    r"|(?P<space>[\s\"'.·・]|(?<=[\p{L}\p{M}])-(?![0-9])|-(?=\p{L}))"
    r"|(?P<symbol>.)",
    regex.DOTALL,
)


class Sentence(NamedTuple):
    text: str
    mark: Literal[".", "?", ""]  # how it ends


class Piece(NamedTuple):
    kind: str  # word, number, pause or symbol
    text: str


def split_sentences(line: str, abbreviations: Container[str] = ()) -> list[Sentence]:
    """The sentences of a line, cleaned, leaving out any that is nothing but punctuation."""
    # The ideographic full stop is marked off first, because it is never a decimal point.
    text, start = clean(line.replace("。", "。 ").replace("｡", "。 ")), 0
    sentences: list[Sentence] = []
    for found in _ENDS.finditer(text):
        before, after = text[start : found.start()], text[found.end() :]
        last = before.rpartition(" ")[2].lower()
        if found[0] == "." and (after[:1].isdigit() or _is_abbreviation(last, after, abbreviations)):
            continue
        if len(found[0]) > 2 and set(found[0]) == {"."} and after.strip() and not after.strip()[0].isupper():
            continue  # a hesitation
        sentences.append(Sentence(before, "?" if "?" in found[0] else "."))
        start = found.end()
    sentences.append(Sentence(text[start:], ""))
    return [sentence for sentence in sentences if _says_anything(sentence.text)]


def _is_abbreviation(before: str, after: str, abbreviations: Container[str]) -> bool:
    """Whether a full stop belongs to an abbreviation and the sentence goes on."""
    whole = before.lstrip("0123456789") + "." + after.partition(" ")[0].lower().rstrip(",?!")
    if not (whole in abbreviations or whole + "." in abbreviations) or not after.strip():
        return False
    # After "a.m." a capital starts a new sentence; after "Dr." it does not.
    return not (whole.count(".") > 1 and after[0] == " " and after.strip()[0].isupper())


def pieces(text: str) -> list[Piece]:
    return [piece for piece, _ in located_pieces(text)]


def located_pieces(text: str) -> list[tuple[Piece, int]]:
    located = []
    for found in _PIECE.finditer(text):
        kind = found.lastgroup
        if kind != "space":
            located.append((tuple.__new__(Piece, (kind, "," if kind == "pause" else found[0])), found.start()))
    return located


def _says_anything(text: str) -> bool:
    return text[:1].isalnum() or any(piece.kind != "pause" for piece in pieces(text))
