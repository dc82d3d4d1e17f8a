import pytest

from aff import NotationError
from aff.notation.loader import Loader
from aff.notation.source import Source
from aff.notation.terms import show


def loaded(*files):
    items = Loader().load([Source("test", file) if isinstance(file, str) else file for file in files])
    return [show(item.term) for item in items]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    (tmp_path / "g.regulus").write_bytes(f"% Genève{line_end}w(épaule).{line_end}w(ça).".encode(encoding))
    assert loaded(tmp_path / "g.regulus") == ["w(épaule)", "w(ça)"]


def test_includes_are_relative_to_the_including_file_and_read_once(tmp_path):
    (tmp_path / "sub").mkdir()
    (tmp_path / "main.regulus").write_text("a. include('sub/one'). :- include('sub/two.regulus'). d.")
    (tmp_path / "sub" / "one.regulus").write_text("b. include(two).")
    (tmp_path / "sub" / "two.regulus").write_text("c.")
    assert loaded(tmp_path / "main.regulus") == ["a", "b", "c", "d"]


def test_includes_expand_environment_variables(tmp_path, monkeypatch):
    (tmp_path / "main.regulus").write_text("include('$GRAMMARS/words').")
    (tmp_path / "far").mkdir()
    (tmp_path / "far" / "words.regulus").write_text("a.")
    monkeypatch.delenv("GRAMMARS", raising=False)
    with pytest.raises(NotationError, match="set the environment variable"):
        loaded(tmp_path / "main.regulus")
    monkeypatch.setenv("GRAMMARS", str(tmp_path / "far"))
    assert loaded(tmp_path / "main.regulus") == ["a"]


@pytest.mark.parametrize(("name", "message"), [("main", "cycle"), ("gone", "cannot find"), ("3", "not a file name")])
def test_bad_includes(tmp_path, name, message):
    (tmp_path / "main.regulus").write_text(f"include({name}).")
    with pytest.raises(NotationError, match=message):
        loaded(tmp_path / "main.regulus")


def test_ignore_item_removes_every_item_of_that_name_from_any_file():
    items = "labelled_item(x, a). labelled_item(y, b). labelled_item(x, c). macro(m, labelled_item(x, d)). @m."
    assert loaded(items, "ignore_item(x).") == ["b"]


def test_an_ignored_item_may_be_a_macro_or_call_one_that_is_undefined():
    text = "labelled_item(x, macro(m, a)). default_macro(m, b). @m. labelled_item(x, @gone). ignore_item(x)."
    assert loaded(text) == ["b"]


def test_wrappers_nest_and_reach_through_macros():
    text = "macro(m, penalty(1, a)). frequency_labelled_item(7, parse_only(penalty(2, only_for(speaker=f, @m))))."
    (item,) = Loader().load([Source("test", text)])
    assert (item.term, item.frequency, item.parse_only, item.penalty) == ("a", 7, True, 3)
    assert item.settings == {("speaker", "f")}
