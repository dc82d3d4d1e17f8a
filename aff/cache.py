"""Compiled tables, kept in the user's cache folder. A damaged or unwritable cache costs time only."""

import gc
import hashlib
import os
import pickle
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from aff.compiled import source_digest
from aff.files import replacing
from aff.notation.loader import Loader
from aff.notation.source import Source
from aff.text.decoding import read_bytes

T = TypeVar("T")
_KEEP = 8  # versions of one table


def folder() -> Path:
    if chosen := os.environ.get("AFF_CACHE_DIR"):
        return Path(chosen)
    if chosen := os.environ.get("XDG_CACHE_HOME"):
        return Path(chosen, "aff")
    from platformdirs import user_cache_path

    return user_cache_path("aff")


def cached(
    name: str, files: Sequence[Path | Source], compile_: Callable[[Loader], T], salt: str = "", part: str = ""
) -> T:
    """What `compile_` makes of the files. It is run only if they, their includes or the engine have changed.

    `part` names a folder of the package that has a hand in it, besides the engine.
    """
    if not all(os.path.isfile(file) for file in files if isinstance(file, Path)):
        return compile_(Loader())  # a pipe can be read only once
    path = folder() / f"{name}-{_digest(files, salt + source_digest() + (part and source_digest((part,))))}.pickle"
    with without_collection():
        with suppress(Exception):  # whatever is wrong with the file, compiling again mends it
            data = memoryview(path.read_bytes())
            if hashlib.sha256(data[32:]).digest() == data[:32]:
                included, digest, stored = pickle.loads(data[32:])
                if _digest(included, "") == digest:
                    result: T = stored
                    return result
        loader = Loader()
        result = compile_(loader)
        named = {file.resolve() for file in files if isinstance(file, Path)}
        included = [file for file in loader.sources if file not in named]
        if not loader.used_environment:
            with suppress(OSError, RecursionError):
                pickled = pickle.dumps((included, _digest(included, ""), result), pickle.HIGHEST_PROTOCOL)
                result = pickle.loads(pickled)[2]  # with its shelves closed, it takes a fraction of the memory
                _store(path, pickled, name)
        return result


def _store(path: Path, data: bytes, name: str) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with replacing(path) as file:
        file.write(hashlib.sha256(data).digest() + data)
    for old in sorted(path.parent.glob(f"{name}-*.pickle"), key=os.path.getmtime)[:-_KEEP]:
        old.unlink()


def _digest(files: Iterable[Path | Source], salt: str) -> str:
    digest = hashlib.sha256(salt.encode())
    for file in files:
        data = read_bytes(file) if isinstance(file, Path) else file.text.encode()
        # The name as given is in the rules' origins; the folder decides which files an include finds.
        name = f"{file}\0{file.absolute()}" if isinstance(file, Path) else file.name
        digest.update(os.fsencode(name) + b"\0%d\0" % len(data) + data)
    return digest.hexdigest()[:32]


@contextmanager
def without_collection() -> Iterator[None]:
    """Tables are many small objects with no garbage among them; collecting would only scan them again and again."""
    enabled = gc.isenabled()
    if enabled:  # of several threads, only one that will turn it on again turns it off
        gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
