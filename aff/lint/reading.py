"""Reading files for the linter: past every error, and keeping what was written apart from what macros made of it."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import fields
from functools import cached_property
from pathlib import Path
from typing import Protocol, TypeVar

from aff.errors import FileError, Location, Problem
from aff.notation.loader import Loader
from aff.notation.source import Item, Origin, Source
from aff.text.decoding import read_source

_FIELDS = [field.name for field in fields(Item)]
_NEED_EVERY_FILE = ("W105", "W106")
Key = tuple[str, int]  # a written item: its file, and its offset there


class _Trail(Origin):
    """An origin that leads back to its item. A line is not enough, as it may hold several."""

    item: Item


class _TracedItem(Item):
    @property
    def origin(self) -> Origin:
        trail = _Trail(self.source.name, self.source.line_of(self.start))
        trail.item = self
        return trail


class Compiled(Protocol):
    @property
    def origin(self) -> Origin: ...


R = TypeVar("R", bound=Compiled)


def item_of(rule: Compiled) -> Item:
    """The expansion that a rule was compiled from."""
    assert isinstance(rule.origin, _Trail)
    return rule.origin.item


def key_of(item: Item) -> Key:
    return item.source.name, item.start


def place_of(item: Item) -> Item:
    """The item without its term, which is all that a later report needs, and is cheap to cache."""
    return Item(None, item.source, item.start, item.end)


def by_item(rules: Iterable[R]) -> list[list[R]]:
    """The rules, grouped by the written item that they come from."""
    groups: dict[Key, list[R]] = defaultdict(list)
    for rule in rules:
        groups[key_of(item_of(rule))].append(rule)
    return list(groups.values())


def redundant(
    groups: Sequence[list[R]], shape: Callable[[R], Hashable], serves: Callable[[R, R], bool] = lambda twin, rule: True
) -> Iterator[tuple[R, R]]:
    """A rule and its twin, for each item whose removal would change nothing. Of equal items, the first stays."""
    alike: dict[Hashable, list[tuple[int, R]]] = defaultdict(list)
    shaped = [[(rule, alike[shape(rule)]) for rule in group] for group in groups]
    for number, group in enumerate(shaped):
        for rule, others in group:
            others.append((number, rule))
    removed: set[int] = set()
    for number, group in reversed(list(enumerate(shaped))):
        twins = []
        for rule, others in group:
            twin = next((o for at, o in others if at != number and at not in removed and serves(o, rule)), None)
            if twin is None:
                break
            twins.append((rule, twin))
        else:
            removed.add(number)
            yield twins[0]


class Reading:
    """The files of one grammar or rule set, and the problems found in them so far."""

    def __init__(self, files: Sequence[Path], loader: Loader | None = None) -> None:
        self._problems: dict[tuple[str, int, int, str], Problem] = {}
        loader = loader or Loader()
        loader.report = self.report
        items = loader.load(file for file in files if self._is_readable(file))
        self.items: list[Item] = [_TracedItem(*[getattr(item, name) for name in _FIELDS]) for item in items]
        self.written = loader.written
        self.sources: list[Source] = list(loader.sources.values())

    def report(self, problem: Problem) -> None:
        """Keeps one problem of a kind for each place, however many expansions have it."""
        at = problem.location
        self._problems.setdefault((at.file, at.line, at.column, problem.code), problem)

    def warn(self, item: Item, code: str, message: str, advice: str, culprit: object = None) -> None:
        self.report(item.problem(code, message, advice, culprit))

    @property
    def problems(self) -> list[Problem]:
        """All but those that only follow from a macro or a file that could not be read."""
        found = list(self._problems.values())
        if any(problem.code == "E007" for problem in found):
            once = {problem.message: problem for problem in reversed(found) if problem.code not in _NEED_EVERY_FILE}
            found = list(once.values())
        unread = " ".join(self._text_around(problem.location) for problem in found if problem.code == "E001")
        lost = set(re.findall(r"macro\(\s*(\w+)", unread))
        return [problem for problem in found if problem.code != "E003" or _marked(problem.location) not in lost]

    @cached_property
    def doubtful(self) -> frozenset[str]:
        """The names in items that have errors. Nothing is called missing that such an item may have supplied."""
        errors = [problem.location for problem in self._problems.values() if problem.severity == "error"]
        return frozenset(name for at in errors for name in re.findall(r"\w+", self._text_around(at)))

    def _text_around(self, at: Location) -> str:
        """The item at a place or, if it could not be read, all that lies between its neighbours."""
        source = next((source for source in self.sources if source.name == at.file), None)
        if source is None:
            return ""
        offset = len(source.text) - len(source.text.split("\n", at.line - 1)[-1]) + at.column - 1
        start, end = 0, len(source.text)
        for item in self._written_in[source]:
            if item.end > offset:
                start, end = (item.start, item.end) if item.start <= offset else (start, item.start)
                break
            start = item.end
        return re.sub("%.*", "", source.text[start:end])

    @cached_property
    def _written_in(self) -> dict[Source, list[Item]]:
        items = defaultdict(list)
        for item in self.written:
            items[item.source].append(item)
        return items

    def _is_readable(self, path: Path) -> bool:
        try:
            if path.is_file():  # a pipe can be read only once
                read_source(path)
        except FileError as error:
            self.report(Problem("E007", str(error), Location(str(path), 1), "save it as UTF-8 text"))
            return False
        return True


def _marked(at: Location) -> str:
    return at.text[at.column - 1 :][: at.length]
