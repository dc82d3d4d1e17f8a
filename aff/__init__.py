"""An offline translator that says exactly what was meant, or says that it cannot."""

# ruff: noqa: E402
from aff.compiled import use as _use_compiled

_use_compiled()  # before any module that it stands in for

from aff.errors import AffError, FileError, NotationError, UsageError
from aff.result import Alternative, Change, Refusal, Translation
from aff.translator import Translator

__version__ = "0.1.0"
__all__ = [
    "AffError",
    "Alternative",
    "Change",
    "FileError",
    "NotationError",
    "Refusal",
    "Translation",
    "Translator",
    "UsageError",
]
