"""The Latin alphabet: letter case and accents."""

import unicodedata

import regex

from aff.text.script import Script

_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae", "ß": "ss"})
_UNACCENTED = {code: unicodedata.normalize("NFD", chr(code))[0] for code in range(0xC0, 0x250)}
_FIRST_LETTER = regex.compile(r"^(\W*)(\p{Ll})")


class Latin(Script):
    letters = regex.compile(r"\p{Latin}")

    def exact(self, text: str) -> str:
        return text.lower().translate(_LIGATURES)

    def fold(self, exact: str) -> str:
        return exact.translate(_UNACCENTED)

    def written(self, sentence: str) -> str:
        return _FIRST_LETTER.sub(lambda found: found[1] + found[2].upper(), sentence)

    def spoken(self, sentence: str) -> str:
        return self.written(sentence)
