"""Tables that are pickled in small blocks. A sentence needs few of them, and a block is read only when it is needed."""

import pickle
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar, overload

K = TypeVar("K")
T = TypeVar("T")
_BLOCK = 8  # items


class Shelf(Sequence[T]):
    """A list that never changes. Safe to share between threads."""

    def __init__(self, items: Iterable[T]) -> None:
        listed = list(items)
        self._length = len(listed)
        self._open = dict(enumerate(listed[at : at + _BLOCK] for at in range(0, len(listed), _BLOCK)))
        self._closed: list[bytes] = []

    def __len__(self) -> int:
        return self._length

    @overload
    def __getitem__(self, at: int) -> T: ...

    @overload
    def __getitem__(self, at: slice) -> list[T]: ...

    def __getitem__(self, at: int | slice) -> T | list[T]:
        if isinstance(at, slice):
            return list(self)[at]
        number, place = divmod(range(self._length)[at], _BLOCK)
        return self.block(number)[place]

    def __iter__(self) -> Iterator[T]:
        return (item for at in range(0, self._length, _BLOCK) for item in self.block(at // _BLOCK))

    def __getstate__(self) -> dict[str, Any]:
        closed = self._closed or [pickle.dumps(block, pickle.HIGHEST_PROTOCOL) for block in self._open.values()]
        return {"_length": self._length, "_open": {}, "_closed": closed}

    def block(self, number: int) -> list[T]:
        return self._open.get(number) or self._open.setdefault(number, pickle.loads(self._closed[number]))


class Catalogue(Mapping[K, T]):
    """A dictionary whose values are on a shelf. None of them is None."""

    def __init__(self, items: Mapping[K, T]) -> None:
        self._places = {key: at for at, key in enumerate(items)}
        self._values = Shelf(items.values())
        self._taken: dict[K, T] = {}

    def __len__(self) -> int:
        return len(self._places)

    def __iter__(self) -> Iterator[K]:
        return iter(self._places)

    def __contains__(self, key: object) -> bool:
        return key in self._places

    def __getitem__(self, key: K) -> T:
        found: T | None = self.get(key)
        if found is None:
            raise KeyError(key)
        return found

    def get(self, key: K, default: Any = None) -> Any:
        found = self._taken.get(key)
        if found is None and (at := self._places.get(key)) is not None:
            found = self._taken[key] = self._values.block(at // _BLOCK)[at % _BLOCK]
        return default if found is None else found
