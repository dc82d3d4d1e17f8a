"""Wordings outside the grammar that are near to ones inside it, from a domain's `near.tsv`.

They do not mean quite the same, or the grammar would have them, so they are only ever suggested.
"""

from pathlib import Path

import regex

from aff.errors import FileError
from aff.suggestions.edits import closed_up
from aff.tables import read_table
from aff.text.decoding import read_source
from aff.text.script import Script, clean

_HEADER = ["said", "near"]
_NOTHING = "-"


class Rewording:
    def __init__(self, path: Path, script: Script) -> None:
        self.near: dict[str, str] = {}
        if path.exists():
            table = read_table(
                read_source(path), str(path), lambda row: [*map(str.casefold, row.cells)] == _HEADER, quoting=False
            )
            if table is None:
                raise FileError(f"{path} should have the header: {' '.join(_HEADER)}")
            for row in table[1:]:
                if len(row.cells) != len(_HEADER) or not all((*row.cells[0].split("|"), row.cells[1])):
                    raise FileError(
                        f"{path}:{row.line}: a row has wordings, a tab, and what is near them or {_NOTHING}"
                    )
                self.near |= dict.fromkeys(clean(row.cells[0]).lower().split("|"), row.cells[1].strip(_NOTHING))
        edges = (r"(?<![\w'-])", r"(?![\w'-])") if script.spaced else ("", "")
        self._pattern = regex.compile(
            rf"{edges[0]}\L<said>{edges[1]}", regex.IGNORECASE, said=list(self.near) or ["\0"]
        )

    def __call__(self, text: str) -> tuple[str, int]:
        """The text reworded, and the number of changes."""
        new, count = self._pattern.subn(lambda found: self.near.get(found[0].lower(), found[0]), text)
        return closed_up(new).strip(", "), count
