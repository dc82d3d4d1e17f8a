import io

import pytest

from aff import FileError, UsageError
from aff.text.decoding import decode, read_lines


def lines(data, *arguments):
    return list(read_lines(io.BytesIO(data), "input", *arguments))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, end):
    assert lines(f"l’épaule{end}{end}côté".encode(encoding), ["cp1252"]) == ["l’épaule", "", "côté"]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("text", ["هل تشعر بألم في كتفك؟", "肩が痛いですか。頭が痛いですか。胸が痛いですか。"])
def test_unmarked_utf_16_in_other_scripts(encoding, text):
    assert lines(f"{text}\n".encode(encoding)) == [text]


@pytest.mark.parametrize("encoding", ["cp932", "euc_jp"])
def test_japanese_code_pages_are_told_apart(encoding):
    assert lines("肩が痛いですか".encode(encoding), ["cp932", "euc_jp"]) == ["肩が痛いですか"]


def test_kanji_that_happen_to_be_valid_utf_8():
    assert lines("熱\n発熱?\n".encode("euc_jp"), ["cp932", "euc_jp"]) == ["熱", "発熱?"]
    assert lines("kyō\n38°\n".encode(), ["cp932", "euc_jp"]) == ["kyō", "38°"]


def test_a_code_page_is_not_guessed():
    data = "لا".encode("cp1256")
    with pytest.raises(FileError, match="could be cp1252 or cp1256"):
        decode(data, "input", ["cp1252", "cp1256"])
    assert decode(data, "input", encoding="cp1256") == "لا"


def test_a_line_that_cannot_be_decoded_does_not_stop_the_others():
    first, bad, last = lines(b"a\n\xff\xfa\nb\n")
    assert (first, last) == ("a", "b")
    assert "line 2 of input is not UTF-8" in str(bad)


def test_only_line_ends_end_lines():
    assert lines("a\u2028b\x0cc\x85d".encode()) == ["a\u2028b\x0cc\x85d"]


def test_a_huge_line_is_cut_and_the_next_is_whole():
    long, following = lines(b"a" * 300_000 + b"\nb\n")
    assert (5_000 < len(long) < 30_000, following) == (True, "b")


@pytest.mark.parametrize("name", ["nonsense", "rot13", "hex"])
def test_unknown_encodings(name):
    with pytest.raises(UsageError, match="not a known text encoding"):
        lines(b"a", (), name)
