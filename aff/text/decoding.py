"""Bytes to text. Every file and stream that a user supplies is decoded here."""

import codecs
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import BinaryIO, cast

from aff import limits
from aff.errors import FileError, UsageError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
# What a wrong Japanese code page produces: half-width katakana, private-use and control characters.
_UNLIKELY = re.compile("[\uff61-\uff9f\ue000-\uf8ff\x80-\x9f]")


def read_bytes(path: Path) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise FileError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > limits.FILE_BYTES:
        raise FileError(f"{path} is larger than the limit of {limits.FILE_BYTES // 1_000_000} MB")
    return data


def marked_encoding(start: bytes) -> str | None:
    """The encoding that the first bytes show: by a byte-order mark, or by the zero bytes of UTF-16."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:400:2].count(0), start[1:400:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(start[:400]) // 16):
        return "utf-16-le" if odd > even else "utf-16-be"
    # Japanese has hardly a zero byte but for its line ends.
    if (even or odd) and "\ufffd" in start[:400].decode("utf-8", "replace")[:-1]:
        units = {start[at : at + 2] for at in range(0, len(start[:400]), 2)}
        return next((name for name in ("utf-16-le", "utf-16-be") if "\n".encode(name) in units), None)
    return None


def check_encoding(name: str) -> str:
    try:
        b"a".decode(name, "ignore")
    except (LookupError, ValueError):
        raise UsageError(f"'{name}' is not a known text encoding; try utf-8, cp1252, shift_jis or cp1256") from None
    return name


def decode(data: bytes, name: str, legacy: Sequence[str] = (), encoding: str | None = None) -> str:
    """The text of a whole file: in `encoding`, or as marked, or UTF-8, or the one of `legacy` that fits."""
    encoding = marked_encoding(data[:400]) or (encoding and check_encoding(encoding))
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeError:
        if encoding:
            raise FileError(f"{name} is not valid {encoding}") from None
    return decode_legacy(data, name, legacy)


def decode_source(data: bytes, name: str) -> str:
    """The text of a grammar or rule file, which is Latin-1 where it is not Unicode."""
    try:
        return decode(data, name, ["cp1252"])
    except FileError:
        if marked_encoding(data[:400]):
            raise
        return data.decode("latin-1")


def decode_legacy(data: bytes, name: str, encodings: Sequence[str]) -> str:
    readings: dict[str, str] = {}
    for encoding in encodings:
        try:
            readings.setdefault(data.decode(encoding), encoding)
        except UnicodeError:
            continue
    likely = [text for text in readings if not _UNLIKELY.search(text)] or list(readings)
    if len(likely) == 1:
        return likely[0]
    why = f"could be {' or '.join(readings[text] for text in likely)}" if likely else "is not UTF-8"
    raise FileError(f"{name} {why}; save it as UTF-8, or name its encoding with --encoding")


def repair(text: str, name: str, legacy: Sequence[str]) -> str:
    """Text in which bytes that were not UTF-8 are escaped, as in `sys.argv`, decoded properly."""
    if not _ESCAPED_BYTE.search(text):
        return text
    return decode(text.encode("utf-8", "surrogateescape"), name, legacy)


def read_lines(
    stream: BinaryIO, name: str, legacy: Sequence[str] = (), encoding: str | None = None
) -> Iterator[str | FileError]:
    """The lines of a stream as they arrive, or for a line that cannot be decoded, the reason.

    A line over the limit is cut just past it, so that it is still refused but never held whole.
    """
    buffered = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(cast(io.RawIOBase, stream))
    encoding = marked_encoding(buffered.peek(400)[:400]) or (encoding and check_encoding(encoding))
    text = io.TextIOWrapper(buffered, encoding or "utf-8", "replace" if encoding else "surrogateescape")
    size, number = 4 * limits.LINE_CHARACTERS + 2, 0
    try:
        while line := text.readline(size):
            rest, number = line, number + 1
            while len(rest) == size and not rest.endswith("\n"):
                rest = text.readline(size)
            try:
                yield repair(line.removesuffix("\n"), f"line {number} of {name}", legacy)
            except FileError as error:
                yield error
    except UnicodeError:
        raise FileError(f"{name} is not valid {encoding}") from None
