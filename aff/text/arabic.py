"""Arabic writing. The lexicon is vowelled; vowels are dropped for writing and kept for the voice."""

import regex

from aff.grammar.model import Word
from aff.text.script import GLUE, SILENT, Script

_MARKS = "\u064b-\u065f\u0670"
_OPTIONAL = regex.compile(f"[{_MARKS}\u0640]")
_LETTER = regex.compile(f"[^{_MARKS}\u0640]([{_MARKS}\u0640]*)")
# The -an ending is the one vowel sign that everyday writing keeps, and only before its alif.
_UNWRITTEN = regex.compile(f"\u064b(?![{_MARKS}]*ا)|[\u064c-\u065f\u0670]")
_SPACE_BEFORE_MARK = regex.compile(r" +(?=[،؟.!])")
_SMALL_LETTER = regex.compile(r"\p{Ll}")
_VOWELS = frozenset("\u064e\u064f\u0650\u0652")
_VARIANTS = str.maketrans("ٱیکھ", "ايكه")
_FOLD = str.maketrans("أإآىةؤئ", "ااايهوي")
_PUNCTUATION = str.maketrans({",": "،", "?": "؟"})
_ROMAN = str.maketrans(
    dict(zip("ءأإؤئبتثجحخدذرزسشصضطظعغفقكلمنهوية", [
        *"ʾʾʾʾʾbt", "th", *"jḥ", "kh", "d", "dh", *"rzs", "sh", *"ṣḍṭẓʿ", "gh", *"fqklmnhwyt",
    ], strict=True))
    | {"\u064e": "a", "\u064f": "u", "\u0650": "i", "\u0652": "", "\u064b": "an", "\u064c": "un", "\u064d": "in"}
    | {"آ": "ʾā", "ا": "ā", "ى": "ā", "\u0670": "ā", "،": ",", "؟": "?"}
)  # fmt: skip
_BEFORE_ROMAN = [
    (regex.compile(pattern), replacement)
    for pattern, replacement in (
        ("([\u064b-\u0650]?)\u0651", "\u0651\\1"),  # the doubling mark goes straight after its letter
        ("\\bا[\u064e\u0650]?ل\u0652?(.)\u0651", "a\\1-\\1"),  # the article takes the sound of a sun letter
        ("(?<=\\b[وفبك][\u064e\u0650])ال(.)\u0651", "\\1-\\1"),
        ("(?<=\\bل\u0650)ل(.)\u0651", "\\1-\\1"),
        ("\\bا\u064e?ل[\u0652\u0650]", "al-"),
        ("(?<=\\b[وفبكل][\u064e\u0650])ا?ل\u0652", "l-"),
        ("(?<=[\u064e\u0650])ا(?=.\u0652)", ""),  # a joining alif after a prefix is silent
        ("\\bا(?=[\u064e-\u0650])", ""),
        ("\\bا", "i"),
        ("(.)\u0651", "\\1\\1"),
        ("\u064b[اى]|[اى]\u064b", "\u064b"),
        (f"ة(?![{_MARKS}])", ""),
        ("\u064e?[اى\u0670]\u0670?(?!\u0652)", "ā"),
        (f"\u064fو(?:ā\\b)?(?![{_MARKS}و])", "ū"),
        (f"\u0650ي(?![{_MARKS}ي])", "ī"),
        ("\\b[أإ]", ""),
    )
]


class Arabic(Script):
    direction = "rtl"
    letters = regex.compile(r"\p{Arabic}")

    def exact(self, text: str) -> str:
        return _OPTIONAL.sub("", text).lower().translate(_VARIANTS)

    def fold(self, exact: str) -> str:
        return exact.translate(_FOLD)

    def has_optional_marks(self, text: str) -> bool:
        return bool(_OPTIONAL.search(text))

    def contradicts(self, typed: str, start: int, word: Word) -> bool:
        if not _OPTIONAL.search(typed):
            return False
        ours = _LETTER.findall(word.written.replace(GLUE, "").replace(SILENT, ""))
        pairs = zip(ours, _LETTER.findall(typed)[start:], strict=False)
        vowels = [(_VOWELS.intersection(own), _VOWELS.intersection(theirs)) for own, theirs in pairs]
        return any(own and theirs and own != theirs for own, theirs in vowels)

    def bare(self, word: str) -> str:
        return self.written(word)

    def written(self, sentence: str) -> str:
        return self.spoken(_UNWRITTEN.sub("", sentence))

    def spoken(self, sentence: str) -> str:
        return _SPACE_BEFORE_MARK.sub("", sentence.translate(_PUNCTUATION))

    def romanise(self, spoken: str, written: str) -> str:
        text = self.spoken(spoken)
        for pattern, replacement in _BEFORE_ROMAN:
            text = pattern.sub(replacement, text)
        text = text.translate(_ROMAN)
        return _SMALL_LETTER.sub(lambda found: found[0].upper(), text, count=1)
