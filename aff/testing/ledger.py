"""The meanings that are known to fail a property, so that a new failure stands out from the old ones."""

from collections.abc import Mapping
from pathlib import Path

from aff.files import write_whole
from aff.text.decoding import read_source

_HEADING = "property\tlanguage\tmeaning\tevidence\n"


class Ledger:
    """One property of one language, in a tab-separated file that holds them all."""

    def __init__(self, path: Path | None, name: str, code: str) -> None:
        self.path, self.prefix = path, f"{name}\t{code}\t"
        self.known = {line.split("\t")[2] for line in self._lines() if line.startswith(self.prefix)}

    def record(self, failures: Mapping[str, str]) -> None:
        """Replaces the known failures with these meanings and their evidence."""
        if self.path:
            lines = [line for line in self._lines() if not line.startswith(self.prefix)]
            lines += [f"{self.prefix}{meaning}\t{' '.join(why.split())}\n" for meaning, why in failures.items()]
            write_whole(self.path, "".join([_HEADING, *sorted(lines)]).encode())
            self.known = set(failures)

    def _lines(self) -> list[str]:
        return read_source(self.path).splitlines(keepends=True)[1:] if self.path and self.path.exists() else []
