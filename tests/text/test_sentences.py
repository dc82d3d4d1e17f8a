import pytest

from aff.text.sentences import split_sentences


@pytest.mark.parametrize(
    ("line", "sentences"),
    [
        ("A b. C d? e", ["A b.", "C d?", "e"]), ("A!! B?!", ["A.", "B?"]), ("a.b", ["a.", "b"]),
        ("Take 1.5 now.", ["Take 1.5 now."]), ("Take 2. 5 is bad", ["Take 2.", "5 is bad"]),
        ("a... b", ["a... b"]), ("a… B", ["a.", "B"]), ("See Dr. Lee.", ["See Dr. Lee."]),
        ("At 5 p.m. today", ["At 5 p.m. today"]), ("At 5 p.m. Then", ["At 5 p.m.", "Then"]),
        ("はい。2錠？", ["はい.", "2錠?"]), ("نعم. هل؟", ["نعم.", "هل?"]), ("?! ...", []),
    ],
)  # fmt: skip
def test_splitting(line, sentences):
    assert [text.strip() + mark for text, mark in split_sentences(line, {"dr.", "p.m."})] == sentences


def test_a_line_is_translated_whole_or_refused_whole(read):
    assert read("Pain? No pain in the knee.") == "Pain? No pain in the knee."
    assert read("Pain? No fever.") == ("words", "fever")


def test_a_question_mark_is_never_read_as_a_statement(read):
    assert read("ألم؟", "ar") == ("parse",)
