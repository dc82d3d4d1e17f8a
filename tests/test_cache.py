import os
from pathlib import Path

import pytest

from aff.cache import cached, folder


class Compiler:
    def __init__(self):
        self.runs = 0

    def __call__(self, loader, path):
        self.runs += 1
        return [item.term for item in loader.load([path])]

    def load(self, path="main.regulus"):
        return cached("test", [Path(path)], lambda loader: self(loader, Path(path)))


@pytest.fixture
def compiler(tmp_path, monkeypatch):
    monkeypatch.setenv("AFF_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)
    Path("main.regulus").write_text("a. include(words).")
    Path("words.regulus").write_text("b.")
    return Compiler()


def test_unchanged_files_are_compiled_once(compiler):
    assert (compiler.load(), compiler.load(), compiler.runs) == (["a", "b"], ["a", "b"], 1)


@pytest.mark.parametrize(("name", "terms"), [("main.regulus", ["c"]), ("words.regulus", ["a", "c"])])
def test_a_change_is_seen_whatever_the_time_stamp(compiler, name, terms):
    compiler.load()
    before = os.stat(name)
    Path(name).write_text("c.")
    os.utime(name, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert compiler.load() == terms


def test_the_same_file_in_another_folder_has_its_own_includes(compiler, tmp_path, monkeypatch):
    compiler.load()
    (tmp_path / "other").mkdir()
    monkeypatch.chdir(tmp_path / "other")
    Path("main.regulus").write_text("a. include(words).")
    Path("words.regulus").write_text("c.")
    assert compiler.load() == ["a", "c"]


def test_a_changed_environment_variable_is_seen(compiler, monkeypatch):
    Path("main.regulus").write_text("include('$PART').")
    Path("more.regulus").write_text("c.")
    for name, terms in (("words", ["b"]), ("more", ["c"])):
        monkeypatch.setenv("PART", name)
        assert compiler.load() == terms


@pytest.mark.parametrize("damage", [lambda d: b"", lambda d: d[:-5], lambda d: d.replace(b"\x01b", b"\x01z")])
def test_a_damaged_cache_is_mended(compiler, damage):
    compiler.load()
    (file,) = folder().iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert (compiler.load(), compiler.load(), compiler.runs) == (["a", "b"], ["a", "b"], 2)


@pytest.mark.parametrize("spoil", [Path.touch, lambda path: path.mkdir(mode=0o500)])
def test_a_cache_that_cannot_be_written_costs_time_only(compiler, spoil):
    spoil(folder())
    assert compiler.load() == compiler.load() == ["a", "b"]


def test_old_versions_are_removed(compiler):
    for number in range(12):
        Path("main.regulus").write_text(f"{number} .")
        compiler.load()
    assert len(list(folder().iterdir())) == 8
