"""The hot modules as mypyc compiled them at installation, where it could. They are the same source, only quicker.

They are used only while that source is unchanged, so an edit takes effect at once. Set AFF_PURE to do without them.
This module imports nothing of the package: it runs before the rest, and the build hook runs it too.
"""

import hashlib
import os
import sys
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec

PACKAGE = os.path.dirname(os.path.abspath(__file__))
FOLDER, STAMP = "_compiled", "source.sha256"
MODULES = {
    "": "findings limits",
    "grammar": "closure compiler declarations descent features forest generator goal model parser percolation "
    "preferences productions reach recipes routes semantics sharing term_phrases unifier",
    "notation": "loader macros reader terms unify wordforms",
    "preferences": "packed triples",
    "text": "hesitation lattice prefixes scanner sentences",
    "transfer": "bags conditions cover engine index screening",
}
_ENGINE = (
    "grammar", "notation", "preferences", "text", "transfer",
    "cache.py", "errors.py", "findings.py", "interlingua.py", "language.py", "limits.py", "shelves.py",
    "standalone.py", "tables.py",
)  # fmt: skip


def modules() -> list[str]:
    return [".".join(filter(None, ("aff", folder, name))) for folder, own in MODULES.items() for name in own.split()]


@cache
def source_digest(places: tuple[str, ...] = _ENGINE) -> str:
    """The engine's version, taken from its own source so that no change can be forgotten."""
    digest = hashlib.sha256()
    for place in (os.path.join(PACKAGE, name) for name in places):
        files = [os.path.join(place, name) for name in sorted(os.listdir(place))] if os.path.isdir(place) else [place]
        for path in (own for own in files if own.endswith(".py") and os.path.isfile(own)):
            with open(path, "rb") as file:
                digest.update(file.read() + b"\0")
    return digest.hexdigest()


class _Finder:
    def __init__(self, paths: dict[str, str]) -> None:
        self.paths = paths

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in self.paths:
            return None
        return ModuleSpec(name, ExtensionFileLoader(name, self.paths[name]), origin=self.paths[name])


def use() -> None:
    folder = os.path.join(PACKAGE, FOLDER)
    paths = {name: os.path.join(folder, name + EXTENSION_SUFFIXES[0]) for name in modules()}
    if os.environ.get("AFF_PURE") or not all(map(os.path.isfile, [*paths.values(), os.path.join(folder, STAMP)])):
        return
    with open(os.path.join(folder, STAMP), "rb") as file:
        if file.read() == source_digest().encode():
            sys.meta_path.insert(0, _Finder(paths))


def is_in_use() -> bool:
    return any(isinstance(finder, _Finder) for finder in sys.meta_path)
