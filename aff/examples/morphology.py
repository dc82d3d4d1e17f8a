"""What translation by analogy knows of one language, from its `analogy.toml`: forms, spellings and small words."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import regex

from aff.analogy.guards import Guards
from aff.errors import FileError, did_you_mean
from aff.pack import Pack, read_toml
from aff.text.script import clean

BASE = "base"
Atoms = tuple[str, ...]  # words, or in unspaced writing letters
_WORD = regex.compile(r"\d+(?:[.,:]\d+)*|[\p{L}\p{M}]+(?:[-'][\p{L}\p{M}]+)*|'[\p{L}]+|\S")
_LETTER = regex.compile(r"\d+(?:[.,:]\d+)*|\p{Latin}+|\S")
_SETTINGS = (
    "function_words",
    "droppable",
    "light_categories",
    "spellings",
    "paradigms",
    "repairs",
    "analyser",
    "features",
)


class Morphology:
    def __init__(self, pack: Pack, code: str) -> None:
        self.code, self.script = code, pack.languages[code].script
        self.path = pack.language_file(code, "analogy.toml")
        self.guards = Guards(pack.language_file(code, "guards.toml"), self.script)
        given = read_toml(self.path) if self.path.exists() else {}
        for key in given.keys() - _SETTINGS:
            raise FileError(f"{self.path}: unknown setting '{key}'; {did_you_mean(key, _SETTINGS, 'remove it')}")
        try:
            self._spellings = [(regex.compile(old, regex.IGNORECASE), new) for old, new in given.get("spellings", ())]
            self.function_words = {self.keys(word) for word in given.get("function_words", "").split()}
            self.droppable = {self.keys(word) for word in given.get("droppable", "").split()}
            self.light_categories = set(given.get("light_categories", ()))
            self.repairs = [(str(old), str(new)) for old, new in given.get("repairs", ())]
            self._paradigms = {name: _Paradigm(own, self.path) for name, own in given.get("paradigms", {}).items()}
            self._features = [
                (name, value, regex.compile(pattern))
                for name, values in given.get("features", {}).items()
                for value, pattern in values.items()
            ]
        except (regex.error, TypeError, ValueError, AttributeError, KeyError) as error:
            raise FileError(f"{self.path}: a setting is not of the form that docs/analogy.md gives: {error}") from None
        self.analyser: dict[str, str] = given.get("analyser", {})

    def atoms(self, text: str) -> Atoms:
        """The text in its standard spelling, divided."""
        text = clean(text).replace("!", ".").replace('"', "")
        for old, new in self._spellings:
            text = old.sub(new, text)
        return tuple((_WORD if self.script.spaced else _LETTER).findall(text))

    def key(self, atom: str) -> str:
        return self.script.fold(self.script.exact(atom)) if self.script.spaced else atom.lower()

    def keys(self, text: str) -> Atoms:
        return tuple(map(self.key, self.atoms(text)))

    def join(self, atoms: Atoms) -> str:
        return (" " * self.script.spaced).join(atoms)

    def features(self, keys: Atoms) -> dict[str, str]:
        """What endings and small words say of the whole sentence. The first value that fits is taken."""
        text = self.join(keys)
        return {name: value for name, value, pattern in reversed(self._features) if pattern.search(text)}

    def forms(self, word: str, category: str) -> Iterator[tuple[str, str]]:
        """The name and the text of each form."""
        paradigm = self._paradigms.get(category)
        return iter(paradigm.forms(word).items() if paradigm else [(BASE, word)])

    def inflect(self, word: str, category: str, form: str) -> str:
        return dict(self.forms(word, category)).get(form, word)

    @property
    def inflected(self) -> dict[str, list[str]]:
        """The names of the forms of each category that has any."""
        return {category: [BASE, *paradigm.names] for category, paradigm in self._paradigms.items()}

    @property
    def form_names(self) -> set[str]:
        return {BASE}.union(*self.inflected.values())


class _Paradigm:
    """The longest ending that fits gives the forms. One that starts with a space fits only a whole word."""

    def __init__(self, table: dict[str, Any], path: Path) -> None:
        self.names: list[str] = table["forms"].split()
        self._first = table.get("inflects") == "first"
        self._endings = {ending: forms.split() for ending, forms in table["endings"].items()}
        self._endings |= {f" {row.split()[0]}": row.split()[1:] for row in table.get("irregular", ())}
        for ending, forms in self._endings.items():
            if len(forms) != len(self.names):
                raise FileError(f"{path}: '{ending.strip()}' needs a form for each of: {' '.join(self.names)}")

    def forms(self, phrase: str) -> dict[str, str]:
        words = phrase.split(" ")
        at = 0 if self._first else len(words) - 1
        word = f" {words[at]}"
        ending = next((word[cut:] for cut in range(len(word) + 1) if word[cut:] in self._endings), None)
        stem = word[: len(word) - len(ending or "")].lstrip()
        changed = {} if ending is None else dict(zip(self.names, self._endings[ending], strict=True))
        found = {name: [*words[:at], stem + new.strip("-"), *words[at + 1 :]] for name, new in changed.items()}
        return {BASE: phrase} | {name: " ".join(own) for name, own in found.items()}
