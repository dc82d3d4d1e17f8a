"""What a translation returns."""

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

    def to_dict(self) -> dict[str, Any]:
        """The JSON record."""
        return asdict(self, dict_factory=lambda pairs: {k: list(v) if type(v) is tuple else v for k, v in pairs})
