"""Japanese writing: no spaces, two syllabaries, and romaji in both directions."""

import unicodedata

import regex

from aff.grammar.model import Word
from aff.text.script import Script

_ROWS = {
    "": "あいうえお", "k": "かきくけこ", "s": "さしすせそ", "t": "たちつてと", "n": "なにぬねの", "h": "はひふへほ",
    "m": "まみむめも", "y": "や_ゆ_よ", "r": "らりるれろ", "w": "わ___を", "g": "がぎぐげご", "z": "ざじずぜぞ",
    "d": "だぢづでど", "b": "ばびぶべぼ", "p": "ぱぴぷぺぽ",
}  # fmt: skip
_SYSTEMATIC = {c + v: kana for c, row in _ROWS.items() for v, kana in zip("aiueo", row, strict=True) if kana != "_"}
_SYSTEMATIC |= {c + "y" + v: _ROWS[c][1] + y for c in "kstnhmrgzbp" for v, y in zip("auo", "ゃゅょ", strict=True)}
_HEPBURN = {"shi": "し", "chi": "ち", "tsu": "つ", "fu": "ふ", "ji": "じ", "zu": "ず", "vu": "ゔ"}
_HEPBURN |= {
    consonant + vowel: kana + small
    for consonant, kana in (("sh", "し"), ("ch", "ち"), ("j", "じ"))
    for vowel, small in zip("aueo", "ゃゅぇょ", strict=True)
}
_HEPBURN |= {c + v: k + s for c, k in (("f", "ふ"), ("v", "ゔ")) for v, s in zip("aieo", "ぁぃぇぉ", strict=True)}
_LOANS = {
    "てぃ": "ti",
    "でぃ": "di",
    "とぅ": "tu",
    "どぅ": "du",
    "うぃ": "wi",
    "うぇ": "we",
    "うぉ": "wo",
    "でゅ": "dyu",
}
_TO_KANA = {roman: kana for kana, roman in _LOANS.items()} | _SYSTEMATIC | _HEPBURN | {"di": "でぃ"}
_TO_ROMAN = {kana: roman for roman, kana in (_SYSTEMATIC | _HEPBURN).items()} | _LOANS
_TO_ROMAN |= {"を": "o", "ぢ": "ji", "づ": "zu", "ん": "n"} | dict(zip("ぁぃぅぇぉ", "aiueo", strict=True))

_SYLLABLE = regex.compile(
    "(?P<plain>" + "|".join(sorted(_TO_KANA, key=len, reverse=True)) + ")"
    r"|(?P<nasal>nn(?![aiueoy])|n'?|m(?=[bpm]))|(?P<double>([kstpgdbhfzjc])(?=\4)|t(?=ch))"
)
_LONG_VOWELS = str.maketrans(dict(zip("āīūēōâîûêô", ["aa", "ii", "uu", "ee", "ou"] * 2, strict=True)))
_KANA = regex.compile("|".join(sorted(_TO_ROMAN, key=len, reverse=True)))
_KANJI = regex.compile(r"\p{Han}")
_N_BEFORE_VOWEL = regex.compile("ん(?=[あいうえおやゆよ])")
_DOUBLED, _LENGTHENED = regex.compile("っ ?(.?)"), regex.compile("(.)ー")
_LONG_O = regex.compile("(?<=[おこそとのほもよろごぞどぼぽょぉ])お")
_FULL_STOP, _SPACE_BEFORE_MARK = regex.compile(r"\.(?!\d)"), regex.compile(" +(?=[.,?!])")
_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヴ") + 1)}
_FOLD = _HIRAGANA | {ord(a): ord(b) for a, b in zip("ぢづヂヅヶヵ", "じずじずかか", strict=True)}
_FULL_WIDTH = str.maketrans({",": "、", "?": "？", "!": "！"})


def to_kana(romaji: str) -> str | None:
    """Hepburn or Kunrei romaji as hiragana; None if it is not romaji."""
    text, kana, at = romaji.translate(_LONG_VOWELS), "", 0
    while at < len(text):
        found = _SYLLABLE.match(text, at)
        if not found:
            return None
        kana += _TO_KANA[found[0]] if found["plain"] else "ん" if found["nasal"] else "っ"
        at = found.end()
    return kana


def to_romaji(kana: str) -> str:
    text = _N_BEFORE_VOWEL.sub("n'", kana.translate(_HIRAGANA))
    text = _KANA.sub(lambda found: _TO_ROMAN[found[0]], text)
    text = _DOUBLED.sub(lambda found: "tc" if found[1] == "c" else found[1] * 2, text)
    return _LENGTHENED.sub(r"\1\1", text)


class Japanese(Script):
    spaced = False
    letters = regex.compile(r"[\p{Hiragana}\p{Katakana}\p{Han}]")

    def fold(self, exact: str) -> str:
        return exact.translate(_FOLD)

    def typed(self, word: str, is_known: bool) -> str:
        word = word.lower()
        return word if is_known else to_kana(word) or word

    def other_spellings(self, word: Word) -> list[str]:
        """The reading, with its long vowels in each of the ways that romaji gives them."""
        reading = word.spoken.translate(_HIRAGANA)
        doubled = _LENGTHENED.sub(lambda f: f[1] + _TO_KANA.get(to_romaji(f[1])[-1:], "ー"), reading)
        macron = _LONG_O.sub("う", doubled)
        return list(dict.fromkeys([reading, doubled, macron]))

    def may_be_loose(self, typed: str, sentence: str) -> bool:
        """Whoever types kanji does not spell a noun with one kana; that is a particle or a part of another word."""
        return len(typed) > 1 or not _KANJI.search(sentence)

    def written(self, sentence: str) -> str:
        return _FULL_STOP.sub("。", sentence.replace(" ", "")).translate(_FULL_WIDTH)

    def spoken(self, sentence: str) -> str:
        return self.written(sentence)

    def romanise(self, spoken: str, written: str) -> str:
        text = unicodedata.normalize("NFKC", to_romaji(spoken)).replace("。", ".").replace("、", ",")
        text = _SPACE_BEFORE_MARK.sub("", text)
        return text[:1].upper() + text[1:]
