from unicodedata import normalize

import pytest

from aff.text.japanese import to_kana, to_romaji


@pytest.mark.parametrize(
    "line",
    [
        "肩が痛いですか？", "肩が痛いですか", "肩が痛いですか。", "肩が\u3000痛い ですか?",
        "かたがいたいですか", "カタガイタイデスカ",
        "ｶﾀｶﾞｲﾀｲﾃﾞｽｶ", "kata ga itai desu ka?", "KATAGA ITAIDESUKA", "ｋａｔａ ｇａ ｉｔａｉ ｄｅｓｕ ｋａ",
        "肩が、痛いですか", normalize("NFD", "肩が痛いですか"), "ｼｮﾙﾀﾞｰが痛いですか", "shorudā ga itai desu ka",
    ],
)  # fmt: skip
def test_ways_of_typing_one_sentence(read, line):
    assert read(line, "ja") == "Pain in the shoulder?"


@pytest.mark.parametrize("line", ["二十錠です", "20錠です", "２０錠です。", "nijū jō desu", "nizyuu zyou desu"])
def test_numbers(read, line):
    assert read(line, "ja") == "20 tablets."


@pytest.mark.parametrize(
    ("line", "forms"),
    [
        ("pain in the rib?", ("肋骨が痛いですか？", "ろっこつがいたいですか？", "Rokkotsu ga itai desu ka?")),
        ("two tablets", ("2錠です。", "にじょうです。", "Nijou desu.")),
    ],
)
def test_written_spoken_and_romanised_output(toy, line, forms):
    result = toy.translate(line, "en", "ja")
    assert (result.text, result.spoken, result.latin) == forms


@pytest.mark.parametrize(
    ("kana", "romaji"),
    [("ずつう", "zutsuu"), ("こんや", "kon'ya"), ("こんにゃく", "konnyaku"), ("まっちゃ", "matcha"),
     ("じゅっぷん", "juppun"),
     ("おんな", "onna"), ("げんいん", "gen'in"), ("しんぞう", "shinzou")],
)  # fmt: skip
def test_romaji_both_ways(kana, romaji):
    assert (to_romaji(kana), to_kana(romaji)) == (romaji, kana)


def test_other_romanisations():
    assert [to_kana(word) for word in ("tyotto", "shimpai", "hukutû", "xyz")] == [
        "ちょっと",
        "しんぱい",
        "ふくつう",
        None,
    ]
    assert to_romaji("コーヒー") == "koohii"


def test_unknown_runs_are_named(read):
    assert read("心臓が痛いですか", "ja") == ("words", "心臓")
    assert read("senaka ga itai desu", "ja") == ("words", "senaka")
