"""The exceptions that the package raises, and the located problems that files can have."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from unicodedata import combining, east_asian_width


class AffError(Exception):
    """The base of every error raised for a bad file or argument."""


class UsageError(AffError, ValueError):
    """An argument that cannot be used, such as an unknown language."""


class MissingExtraError(AffError, ImportError):
    """A part of the product whose packages are not installed."""


@contextmanager
def needing(extra: str) -> Iterator[None]:
    """Turns a failed import into the command that mends it."""
    try:
        yield
    except ImportError as error:
        message = f"this needs the '{extra}' extra ({error}); in the checkout, run: pip install '.[{extra}]'"
        raise MissingExtraError(message) from None


class FileError(AffError):
    """A file or pack that cannot be read or written."""


@dataclass(frozen=True)
class Location:
    """A stretch of one line of a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int = 1
    length: int = 1
    text: str = ""


@dataclass(frozen=True)
class Problem:
    """Something wrong in a file. Codes that start with E are errors; those with W are warnings."""

    code: str
    message: str
    location: Location
    advice: str = ""

    @property
    def severity(self) -> str:
        return "error" if self.code.startswith("E") else "warning"

    def __str__(self) -> str:
        at = self.location
        heading = f"{at.file}:{at.line}:{at.column}: {self.severity} {self.code} {self.message}"
        start = max(0, at.column - 101)
        text = at.text[start : start + 200].replace("\t", " ")
        before, marked = text[: at.column - 1 - start], text[at.column - 1 - start :][: at.length]
        caret = " " * _width(before) + "^" * max(1, _width(marked))
        return f"{heading}\n{at.line:5} | {text}\n      | {caret} {self.advice}".rstrip()


class NotationError(FileError):
    """A fault at a known place in a grammar, rule file or glossary."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


Report = Callable[[Problem], None]
"""Where readers and compilers send problems. If it returns, they skip the item and go on."""


def stop_at_error(problem: Problem) -> None:
    """The `Report` of everything but the linter: raise the first error and pass over warnings."""
    if problem.severity == "error":
        raise NotationError(problem)


def did_you_mean(name: object, known: Iterable[object], otherwise: str = "") -> str:
    """Advice that names the nearest known spelling."""
    from difflib import get_close_matches

    nearest = get_close_matches(str(name), sorted(map(str, known)), n=1)
    return f"did you mean '{nearest[0]}'?" if nearest else otherwise


def _width(text: str) -> int:
    return sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)
