"""What a translation returns."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal

Status = Literal["exact", "approximate", "partial", "refused", "empty"]


@dataclass(frozen=True)
class Alternative:
    """Another reading of the source."""

    text: str
    back_translation: str
    interlingua: str


@dataclass(frozen=True)
class Refusal:
    """Why a line was not translated."""

    stage: str
    message: str
    unknown_words: tuple[str, ...] = ()


@dataclass(frozen=True)
class Change:
    """How a suggestion differs from what was said."""

    removed: tuple[str, ...]
    added: tuple[str, ...]
    alters: tuple[str, ...]  # any of "negation", "condition", "number", "side" and "medicine"

    @staticmethod
    def of_all(changes: Sequence["Change"]) -> "Change":
        return Change(
            tuple(text for change in changes for text in change.removed),
            tuple(text for change in changes for text in change.added),
            tuple(dict.fromkeys(kind for change in changes for kind in change.alters)),
        )


@dataclass(frozen=True)
class Translation:
    """One line in one target language. A refusal is a translation whose `status` is "refused"."""

    source: str
    src: str | None
    tgt: str
    status: Status
    text: str | None = None
    spoken: str | None = None
    latin: str | None = None
    back_translation: str | None = None
    interlingua: str | None = None
    gloss: str | None = None
    alternatives: tuple[Alternative, ...] = ()
    suggestions: tuple[str, ...] = ()
    error: Refusal | None = None
    changes: tuple[Change, ...] = ()  # one for each suggestion
    examples: tuple[str, ...] = ()  # that a rough result was made from
    distance: float | None = None  # of the source from them
    gaps: tuple[str, ...] = ()  # the source's words that a rough result leaves out

    def to_dict(self) -> dict[str, Any]:
        """The JSON record."""
        return asdict(self, dict_factory=lambda pairs: {k: list(v) if type(v) is tuple else v for k, v in pairs})
