"""What a language's `speech.toml` says."""

from dataclasses import dataclass, field
from pathlib import Path

from aff.errors import FileError, did_you_mean
from aff.pack import Pack, read_toml


@dataclass(frozen=True)
class Speech:
    voice: str  # of eSpeak
    better_voice: str = ""  # "openjtalk", which is used where it is installed
    recognizer: str = "whisper"  # the default for the language
    respellings: list[list[str]] = field(default_factory=list)  # regular expressions and replacements, for eSpeak
    unheard: str = ""  # words outside the grammar that a mishearing must never put on the screen
    endings: list[list[str]] = field(default_factory=list)  # how regular forms follow from their stems
    phones: dict[str, str] = field(default_factory=dict)  # the recogniser's phones for each of eSpeak's

    @staticmethod
    def of(pack: Pack, code: str) -> "Speech":
        path = pack.language_file(code, "speech.toml")
        defaults, given = vars(Speech(code)), read_toml(path) if path.exists() else {}
        for key, value in given.items():
            if key not in defaults or type(value) is not type(defaults[key]):
                raise FileError(f"{path}: '{key}' is not a setting of that form. {did_you_mean(key, defaults)}".strip())
        return Speech(**defaults | given)


def dictionary_files(pack: Pack, code: str) -> list[Path]:
    """The pronunciations that the recogniser's own dictionary lacks."""
    paths = (pack.language_file(code, name) for name in (f"{pack.domain}/pronunciations.dict", "pronunciations.dict"))
    return [path for path in paths if path.exists()]
