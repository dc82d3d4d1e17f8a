"""The compiled modules stand in for their source only while it is unchanged, and do what it does."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from aff import compiled

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(autouse=True)
def _compiled(needs_program):
    needs_program("the compiled engine", compiled.is_in_use())


CHAIN = "".join(f"c{n}:[sem=S] --> c{n + 1}:[sem=S]. " for n in range(900))


def is_in_use(folder, **environment):
    code = "import aff.compiled, aff.grammar.parser as parser; print(aff.compiled.is_in_use(), parser.__file__)"
    done = subprocess.run([sys.executable, "-c", code], cwd=folder, env=os.environ | environment, capture_output=True)
    said, file = done.stdout.decode().split(maxsplit=1)
    assert (said == "True") != file.strip().endswith(".py")
    return said == "True"


@pytest.mark.parametrize(
    "change",
    [
        lambda package: (package / "grammar" / "parser.py").open("a").write("# an edit\n"),
        lambda package: (package / "notation" / "source.py").open("a").write("# an edit to what it imports\n"),
        lambda package: next((package / compiled.FOLDER).glob("aff.grammar.forest.*")).unlink(),
        lambda package: (package / compiled.FOLDER / compiled.STAMP).unlink(),
    ],
)
def test_the_source_takes_over_after_a_change(tmp_path, change):
    package = shutil.copytree(ROOT / "aff", tmp_path / "aff")
    assert is_in_use(tmp_path)
    change(package)
    assert not is_in_use(tmp_path)


def test_they_can_be_turned_off():
    assert not is_in_use(ROOT, AFF_PURE="1")


@pytest.mark.parametrize("src", ["en", "fr", "ja", "ar"])
def test_the_source_gives_the_same_records_from_the_same_cache(run_command, src):
    arguments = ["--src", src, "--tgt", "en,fr,ja,ar", "--json", "--input", ROOT / "regression" / f"{src}.txt"]
    quick, plain = (run_command("aff-translate", *arguments, env=env).stdout for env in ({}, {"AFF_PURE": "1"}))
    assert '"exact"' in quick
    assert quick == plain


@pytest.mark.parametrize("pure", ["", "1"])
@pytest.mark.parametrize(
    ("command", "grammar", "line"),
    [
        ("parse", "s:[sem=[apply, [lambda, x, [apply, x, x]], [lambda, x, [apply, x, x]]]] --> w.", "w"),
        ("parse", CHAIN + "c900:[sem=a] --> w.", "w"),
        ("generate", CHAIN + "c900:[sem=[[a]]] --> w.", "[[a]]"),
        ("parse", "s:[sem=[" + "a, " * 40_000 + "a]] --> " + "w, " * 5_000 + "w.", "w"),
    ],
    ids=["endless application", "deep parse", "deep generation", "long rule"],
)
def test_depth_ends_in_a_message_and_never_in_a_crash(run_command, tmp_path, pure, command, grammar, line):
    """Compiled code does not check its stack."""
    (tmp_path / "deep.regulus").write_text(grammar, "utf-8")
    done = run_command("aff", command, "--grammar", tmp_path / "deep.regulus", stdin=line, env={"AFF_PURE": pure})
    assert done.returncode in (1, 2)
    assert done.stderr.strip()
