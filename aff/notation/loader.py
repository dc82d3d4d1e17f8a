"""Turns files into plain items: follows includes, removes ignored items, expands macros and opens wrappers."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from aff import limits
from aff.errors import FileError, NotationError, Report, stop_at_error
from aff.notation.macros import Macros
from aff.notation.reader import read_items
from aff.notation.source import Item, Source
from aff.notation.terms import Compound, String, Term, is_compound, is_number, show
from aff.text.decoding import decode_source, read_bytes


class reporting:
    """Sends a fault in one item to `report`, so that the other items can go on."""

    __slots__ = ("item", "report")

    def __init__(self, item: Item, report: Report) -> None:
        self.item, self.report = item, report

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, NotationError):
            self.report(error.problem)
        elif isinstance(error, RecursionError):
            message = f"terms are nested deeper than the limit of {limits.TERM_DEPTH}"
            self.report(self.item.problem("E002", message, "split the item"))
        return isinstance(error, NotationError | RecursionError)


class Loader:
    """Reads the files of one grammar or one rule set."""

    def __init__(self, report: Report = stop_at_error) -> None:
        self.report = report
        self.sources: dict[Path, Source] = {}
        self.written: list[Item] = []  # as they stand in the files, before macros
        self.used_environment = False

    def load(self, files: Iterable[Path | Source]) -> list[Item]:
        for file in files:
            if isinstance(file, Source):
                self._add(file, ())
            else:
                self._read(file, ())
        ignored = {item.term.args[0] for item in self.written if is_compound(item.term, "ignore_item", 1)}
        macros, calls = Macros(), []
        for item in self.written:
            with reporting(item, self.report):
                if opened := _open(item, ignored):
                    if is_compound(opened.term, "macro", 2) or is_compound(opened.term, "default_macro", 2):
                        macros.define(opened)
                    elif not is_compound(opened.term, "ignore_item", 1):
                        calls.append(opened)
        items: list[Item] = []
        for item in calls:
            with reporting(item, self.report):
                items += self._expansions(item, macros, ignored, limits.RULES - len(items))
        return items

    @staticmethod
    def _expansions(item: Item, macros: Macros, ignored: set[Term], room: int) -> list[Item]:
        items: list[Item] = []
        for term, used in macros.expand(item):
            if len(items) >= room:
                message = f"macros expand past the limit of {limits.RULES:,} rules"
                raise item.error("E002", message, "look for one that doubles")
            if opened := _open(item.with_term(term, used), ignored):
                items.append(opened)
        return items

    def _read(self, path: Path, including: Sequence[Path]) -> None:
        real = Path(os.path.realpath(path))
        if real in self.sources:
            return
        source = self.sources[real] = Source(str(path), decode_source(read_bytes(path), str(path)))
        self._add(source, (*including, real))

    def _add(self, source: Source, including: Sequence[Path]) -> None:
        for item in read_items(source, self.report):
            if is_compound(item.term, ":-", 1):
                item.term = item.term.args[0]
                if not is_compound(item.term, "include", 1) and not is_compound(item.term, "transfer_direction", 1):
                    continue  # a Prolog directive
            if is_compound(item.term, "include", 1):
                with reporting(item, self.report):
                    self._include(item, Path(source.name), including)
            else:
                self.written.append(item)

    def _include(self, item: Item, parent: Path, including: Sequence[Path]) -> None:
        (argument,) = item.term.args
        name = argument.text if isinstance(argument, String) else argument
        if not isinstance(name, str) or not name or "\0" in name:
            raise item.error("E007", f"{show(name)} is not a file name", "put the path in single quotes")
        self.used_environment |= "$" in name
        path = parent.parent / os.path.expandvars(name).replace("\\", "/")
        choices = [Path(f"{path}{suffix}") for suffix in (parent.suffix, ".regulus", ".pl", "")]
        found = next((choice for choice in choices if os.path.isfile(choice)), None)
        if found is None:
            unset = "$" in os.path.expandvars(name)
            advice = "set the environment variable" if unset else f"looked for {choices[0]}"
            raise item.error("E007", f"cannot find the included file '{name}'", advice, name)
        if found.resolve() in including:
            raise item.error("E007", f"'{name}' includes itself in a cycle", "remove one include of the cycle", name)
        try:
            self._read(found, including)
        except NotationError:
            raise
        except FileError as error:
            raise item.error("E007", str(error), culprit=name) from None


def _open(item: Item, ignored: set[Term]) -> Item | None:
    """The item inside any wrappers, with their marks; None if its label is ignored."""
    while type(term := item.term) is Compound and term.name != "-->":
        inner = item.with_term(term.args[-1] if term.args else ())
        match term.name, term.args:
            case "labelled_item", (label, _):
                if label in ignored:
                    return None
            case "parse_only", (_,):
                inner.parse_only = True
            case "frequency_labelled_item", (count, _):
                inner.frequency = _amount(count, item)
            case "penalty", (amount, _):
                inner.penalty += _amount(amount, item)
            case "only_for", (Compound("=", (str(name), str(value))), _):
                inner.settings |= {(name, value)}
            case _:
                break
        item = inner
    return item


def _amount(term: Term, item: Item) -> float:
    if not is_number(term) or term < 0:
        raise item.error("E005", f"{show(term)} is not a number of zero or more", culprit=term)
    return float(term)
