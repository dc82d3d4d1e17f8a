"""What the engine needs to know of a writing system."""

import unicodedata
from typing import ClassVar

import regex

from aff.grammar.model import Word

GLUE = "+"  # at the edge of a word: it is written joined to its neighbour on that side
SILENT = "*"  # anywhere in a word: seen by spelling rules, never written

_INVISIBLE = regex.compile(r"[\p{Cf}\p{Variation_Selector}\u034f]")
_SPACE = regex.compile(r"[\s\p{Z}\x1c-\x1f]")
# Only compatibility forms of width and shape are undone. Plain NFKC would turn 10² into 102.
_WIDTH_FORMS = regex.compile(r"[\uff01-\uff9f\ufb00-\ufb06\ufb50-\ufdef\ufe70-\ufefc\u3300-\u3357]+")
_OTHER_DIGITS = regex.compile(r"[^\P{Nd}0-9]")
_PUNCTUATION = str.maketrans(
    dict.fromkeys("’‘ʼ´`′", "'") | dict.fromkeys("‐‑‒–−", "-") | dict.fromkeys("“”„«»「」『』‹›", '"')
    | dict.fromkeys("、،؛", ",") | {"。": ".", "۔": ".", "؟": "?", "…": "...", "‥": "...", "٪": "%"}
)  # fmt: skip


def clean(text: str) -> str:
    """The text without differences that never matter: invisible marks, widths, kinds of space, digit and quote."""
    if not text.isascii():
        text = _WIDTH_FORMS.sub(lambda found: unicodedata.normalize("NFKC", found[0]), _INVISIBLE.sub("", text))
        text = _OTHER_DIGITS.sub(lambda found: str(unicodedata.decimal(found[0], 0)), text)
        text = unicodedata.normalize("NFC", text)
    return _SPACE.sub(" ", text).translate(_PUNCTUATION)


class Script:
    """A writing system with spaces between words and nothing else of note."""

    spaced: ClassVar[bool] = True
    direction: ClassVar[str] = "ltr"
    letters: ClassVar[regex.Pattern[str]] = regex.compile(r"\p{L}")

    def exact(self, text: str) -> str:
        """Clean text as it is compared with the lexicon, keeping the marks that tell words apart."""
        return text.lower()

    def fold(self, exact: str) -> str:
        """The same, letter for letter, without the marks that people leave out."""
        return exact

    def typed(self, word: str, is_known: bool) -> str:
        """`exact` for a word of the input, which may be a transliteration."""
        return self.exact(word)

    def other_spellings(self, word: Word) -> list[str]:
        """Ways to type the word besides its written form."""
        return []

    def may_be_loose(self, typed: str, sentence: str) -> bool:
        """Whether this stretch of a sentence may be one of a word's other spellings."""
        return True

    def has_optional_marks(self, text: str) -> bool:
        return False

    def contradicts(self, typed: str, start: int, word: Word) -> bool:
        """Whether the optional marks in a typed word, from letter `start` on, rule out the lexicon's word."""
        return False

    def bare(self, word: str) -> str:
        """A word of the lexicon as it is written inside a sentence."""
        return word

    def written(self, sentence: str) -> str:
        """A spelt sentence as it is written."""
        return sentence

    def spoken(self, sentence: str) -> str:
        return sentence

    def romanise(self, spoken: str, written: str) -> str:
        return written
