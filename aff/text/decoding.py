"""Bytes to text. Every file and stream that a user supplies is decoded here."""

import codecs
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, cast

from aff import limits
from aff.errors import FileError, UsageError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
)  # fmt: skip
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
# What a wrong code page produces: private-use and control characters; from a Japanese one, half-width katakana.
_IMPOSSIBLE, _UNLIKELY = "[\ue000-\uf8ff\x80-\x9f]", "[\uff61-\uff9f]"
_NOT_ASCII = re.compile("[^\0-\x7f\xa0]+")
_OTHER_SCRIPT = "[\u0370-\u1dff\u3000-\uffff]"  # wide ranges are slow to compile, so that waits for their use
# Latin writing has no word of three accented letters, and never four different accents and signs side by side.
_ACCENTS_ONLY, _RUN = re.compile("(?<![A-Za-z])[\xc0-\xff]{3,}(?![A-Za-z])"), 4
# A kanji or two in EUC-JP may be valid UTF-8, for rare letters that make no word.
_BY_CHANCE = "[ -@]*[\u0100-\u05ff][ -@\xa0-\u05ff]*"
_ENCODINGS = re.compile(r"(?:^|[\r\n])[ \t]*encodings\s*=\s*\[([^]]*)")
WESTERN = "cp1252"
_RESAVE = "save it as UTF-8"
_RESAVE_OR_NAME = f"{_RESAVE}, or name its encoding with --encoding"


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
        ends = ((name, end.encode(name)) for name in ("utf-16-le", "utf-16-be") for end in "\n\r")
        return next((name for name, end in ends if end in units), None)
    return None


def check_encoding(name: str) -> str:
    try:
        b"a".decode(name, "ignore")
    except (LookupError, ValueError):
        raise UsageError(f"'{name}' is not a known text encoding; try utf-8, cp1252, shift_jis or cp1256") from None
    return name


def decode(data: bytes, name: str, legacy: Sequence[str] = (), encoding: str | None = None, mixed: bool = False) -> str:
    """The text of a whole file: as marked, or UTF-8, or in `encoding`, or in the one of `legacy` that fits.

    One `--encoding` serves all the files of a run, so it does not apply to those that are plainly Unicode.
    A `mixed` file has several languages, and `legacy` has the code pages of them all.
    """
    named = encoding and check_encoding(encoding)
    if (text := _unicode(data, name)) is not None and not (
        named and data.isascii() and not marked_encoding(data[:400])
    ):
        return text
    if not named:
        return _decode_legacy(data, name, _by_script(data, legacy) if mixed else legacy, _RESAVE_OR_NAME)
    try:
        return data.decode(named)
    except UnicodeError:
        raise FileError(f"{name} is not valid {named}") from None


def decode_source(data: bytes, name: str) -> str:
    """The text of a grammar, a rule file or another file of a pack, with plain line ends.

    Where it is not Unicode, it is in a code page of the language whose folder it is in, or else in Latin-1.
    """
    if (text := _unicode(data, name)) is None:
        text = _decode_legacy(data, name, _by_script(data, [*_declared(Path(name)), WESTERN]), _RESAVE)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_source(path: Path) -> str:
    return decode_source(read_bytes(path), str(path))


def _unicode(data: bytes, name: str) -> str | None:
    marked = marked_encoding(data[:400])
    try:
        return data.decode(marked or "utf-8")
    except UnicodeError:
        if marked:
            raise FileError(f"{name} is not valid {marked}") from None
    return None


def _declared(path: Path) -> Iterator[str]:
    """The code pages of each language that a folder above the file is named for: `grammars/ja`, `rules/en/x/ja`."""
    folders = path.absolute().parents
    top = next((at for at, folder in enumerate(folders) if folder.name in ("grammars", "rules")), 0)
    for folder in folders[:top]:
        if (profile := folders[top].with_name("grammars") / folder.name / "language.toml").is_file():
            data = read_bytes(profile)  # it may be the very file that is being decoded
            listed = _ENCODINGS.findall(data.decode(marked_encoding(data[:400]) or "latin-1", "replace"))
            yield from map(check_encoding, re.findall(r"""["']([\w-]+)["']""", "".join(listed)))


def readings(data: bytes, encodings: Iterable[str]) -> dict[str, str]:
    """The texts that the bytes could be, each with the first of the encodings that gives it."""
    found: dict[str, str] = {}
    for encoding in encodings:
        with suppress(UnicodeError):
            found.setdefault(data.decode(encoding), encoding)
    # Damaged UTF-8 reads in any code page that has a letter for each byte.
    is_damaged = _is_mostly_utf8(data)
    return {
        text: encoding
        for text, encoding in found.items()
        if not (_is_garbled(text) or (is_damaged and (len(text) == len(data) or re.search(_UNLIKELY, text))))
    }


def _by_script(data: bytes, encodings: Iterable[str]) -> list[str]:
    """The encodings that give words in another script than Latin, or if none does, those that give Latin alone."""
    found = readings(data, encodings)
    others = [encoding for text, encoding in found.items() if _has_other_script(text)]
    return others or [encoding for text, encoding in found.items() if not re.search(_OTHER_SCRIPT, text)]


def _decode_legacy(data: bytes, name: str, encodings: Sequence[str], advice: str) -> str:
    found = readings(data, encodings)
    likely = [text for text in found if not re.search(_UNLIKELY, text)] or list(found)
    if len(likely) == 1:
        return likely[0]
    if likely:
        raise FileError(f"{name} could be {' or '.join(found[text] for text in likely)}; {advice}")
    lines = data.decode("utf-8", "surrogateescape").splitlines()
    if _is_mostly_utf8(data) and len(lines) > 1:
        line = next(at for at, text in enumerate(lines, 1) if _ESCAPED_BYTE.search(text))
        raise FileError(f"{name}:{line}: this line is not UTF-8, and most of the file is; type the line again")
    raise FileError(f"{name} is not UTF-8; {advice}")


def _is_mostly_utf8(data: bytes) -> bool:
    beyond = "".join(_NOT_ASCII.findall(data.decode("utf-8", "surrogateescape")))
    return 2 * len(_ESCAPED_BYTE.findall(beyond)) < len(beyond)


def _is_garbled(text: str) -> bool:
    """Another script, read as Latin, is long runs of accents and signs."""
    if re.search(_IMPOSSIBLE, text):
        return True
    if re.search(_OTHER_SCRIPT, text):
        return False
    runs = list(_NOT_ASCII.finditer(text))
    odd = [run for run in runs if len(set(run[0])) >= _RUN or _ACCENTS_ONLY.match(text, run.start())]
    return 2 * sum(len(run[0]) for run in odd) > sum(len(run[0]) for run in runs)


def _has_other_script(text: str) -> bool:
    """Latin accents, read as another script, are single letters inside Latin words."""
    places = [found.start() for found in re.finditer(_OTHER_SCRIPT, text)]
    return 2 * sum(bool(re.search("[a-z]", text[max(at - 1, 0) : at + 2])) for at in places) < len(places)


def repair(text: str, name: str, legacy: Sequence[str]) -> str:
    """Text in which bytes that were not UTF-8 are escaped, as in `sys.argv`, decoded properly."""
    if text.isascii():
        return text
    if _ESCAPED_BYTE.search(text):
        return decode(text.encode("utf-8", "surrogateescape"), name, legacy)
    if re.fullmatch(_BY_CHANCE, text):
        return next((own for own in readings(text.encode(), legacy) if len(own) == len(text)), text)
    return text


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
                yield repair(line.removesuffix("\n"), f"line {number} of {name}", () if encoding else legacy)
            except FileError as error:
                yield error
    except UnicodeError:
        raise FileError(f"{name} is not valid {encoding}") from None
