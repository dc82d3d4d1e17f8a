import pytest
from hypothesis import given
from hypothesis import strategies as st

from aff import Translator

BITS = [
    *"., ?-'+*:…、。ـ\u064e\u0301\u200f",
    "no",
    "um",
    "pain",
    "you know",
    "2",
    "20",
    "p.m.",
    "l'",
    "İ",
    "ß",
    "n'",
    "tt",
]
BITS += ["肩", "が", "ｶﾞ", "ー", "っ", "itai", "ألم", "و", "ك", "ﷺ", "㌔"]


@pytest.mark.parametrize(
    ("words", "line"),
    [("one, '+''s'", "one's"), ("one, '+-two'", "one-two"), ("one, '+,', two", "one, two"), ("'x''+', two", "x’two"),
     ("one, '+ish'", "oneish"), ("number:[], '+mg'", "20mg"), ("number:[], '+%'", "20%"), ("'pre+', two", "pretwo")],
)  # fmt: skip
def test_glued_words_are_read_as_they_are_written(toy_pack, words, line):
    (toy_pack / "grammars/en/more.regulus").write_text(f"parse_only((body:[sem=[[symptom, pain]]] --> {words})).")
    assert Translator(toy_pack).translate(line, "en", "en").text == "Pain."


@given(st.lists(st.sampled_from(BITS) | st.text(max_size=2), max_size=8).map("".join))
def test_any_text_gives_a_result(toy, line):
    for language in ("en", "fr", "ja", "ar", "auto"):
        result = toy.translate(line, language, "en")
        assert (result.status == "refused") == (result.error is not None)
        assert (result.status == "exact") == bool(result.text)
