"""What all the commands share: streams, errors, exit statuses and common options."""

import argparse
import atexit
import gc
import io
import json
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

from aff import __version__
from aff.errors import AffError, FileError
from aff.files import replacing
from aff.pack import DEFAULT_DOMAIN
from aff.text.decoding import read_lines

OK, SHORTFALL, FAILURE, INTERRUPTED, BROKEN_PIPE = 0, 1, 2, 130, 141


def run(parser: argparse.ArgumentParser, arguments: Sequence[str] | None) -> int:
    """Runs the function that the arguments name as `run`. Set AFF_DEBUG to see tracebacks."""
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()  # None if they were closed
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # The tables are millions of objects with no garbage among them; the default would scan them again and again.
    gc.set_threshold(100_000, 50, 100)
    atexit.register(gc.freeze)  # nor need they be scanned on the way out
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    options = parser.parse_args(arguments)
    command: Callable[[argparse.Namespace], int] = options.run
    try:
        status = command(options)
        sys.stdout.flush()
    except BrokenPipeError:
        _silence_output()
        return BROKEN_PIPE
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        if os.environ.get("AFF_DEBUG"):
            raise
        warn(f"{parser.prog}: {_describe(error)}")
        if isinstance(error, OSError):
            _silence_output()
        return FAILURE
    return status


def _describe(error: Exception) -> str:
    if isinstance(error, AffError):
        return str(error)
    if isinstance(error, MemoryError):
        return "there is not enough memory"
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else f"cannot write: {error.strerror}"
    return f"internal error ({type(error).__name__}: {error}); run again with AFF_DEBUG=1 and report the traceback"


def keep_to_the_end(tables: object) -> None:
    """They are then neither scanned for garbage nor taken apart at exit. Each would take longer than a sentence."""
    cycle = [tables]
    cycle.append(cycle)
    gc.freeze()


def _silence_output() -> None:
    """Python flushes standard output as it exits, and would report the same failure again."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def warn(message: str) -> None:
    print(printable(message), file=sys.stderr)


def printable(text: str) -> str:
    """Users' text without the control characters that a terminal would obey."""
    return "".join(c if (c >= " " and not "\x7f" <= c <= "\x9f") or c in "\n\t" else repr(c)[1:-1] for c in text)


def json_line(record: Any) -> str:
    """One record on one line, even for readers that split lines at Unicode's own separators."""
    text = json.dumps(record, ensure_ascii=False)
    return text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085")


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number of 1 or more")
    return int(text)


def add_pack_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--pack", metavar="DIR", help="a pack of grammars and rules (default: the shipped one)")
    parser.add_argument("--domain", default=DEFAULT_DOMAIN, metavar="D", help="default: %(default)s")


def add_encoding_option(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("--encoding", metavar="E", help=f"the encoding of {what}, where it cannot be told")


def input_lines(path: str | None, legacy: Sequence[str] = (), encoding: str | None = None) -> Iterator[str | FileError]:
    """The lines of a file, or with no path or `-`, of standard input."""
    if path in (None, "-"):
        yield from read_lines(sys.stdin.buffer, "standard input", legacy, encoding) if sys.stdin else ()
        return
    try:
        with open(str(path), "rb") as file:
            yield from read_lines(file, str(path), legacy, encoding)
    except OSError as error:
        raise FileError(f"cannot read {path}: {error.strerror}") from None


@contextmanager
def output(path: str | None) -> Iterator[TextIO]:
    """Standard output, or a file that replaces `path` only once it is complete."""
    if path in (None, "-"):
        yield sys.stdout
        return
    try:
        with replacing(Path(str(path))) as file:
            text = io.TextIOWrapper(file, "utf-8", "backslashreplace", newline="")
            yield text
            text.detach()
    except OSError as error:
        raise FileError(f"cannot write {path}: {error.strerror}") from None
