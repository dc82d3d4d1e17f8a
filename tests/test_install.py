"""The package works once installed. Dependencies come from the current environment, so no network is needed."""

import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from importlib.util import find_spec
from pathlib import Path

import pytest

from aff import Translator

QUESTION = "Where is the pain?"
ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("aff", "grammars", "interlingua", "rules")
FILES = ("pyproject.toml", "hatch_build.py", "README.md", "LICENSE", ".gitignore")
IS_COMPILED = "import aff.compiled; print(aff.compiled.is_in_use())"

pytestmark = pytest.mark.skipif(not (find_spec("hatchling") and find_spec("pip")), reason="needs hatchling and pip")


def run(*command, cwd):
    env = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHONPATH", "GIT_", "AFF_PURE"))}
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=env, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def checkout(tmp_path):
    copy = tmp_path / "checkout"
    copy.mkdir()
    for name in FOLDERS:
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__", "_compiled"))
    for name in FILES:
        shutil.copy(ROOT / name, copy)
    return copy


def wheel(checkout):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", cwd=checkout)
    return next((checkout / "dist").glob("*.whl"))


def git_url(checkout):
    if not shutil.which("git"):
        pytest.skip("needs git")
    settings = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], ["commit", "--message", "Start"]):
        run("git", *settings, *command, cwd=checkout)
    return f"git+{checkout.as_uri()}"


@pytest.mark.parametrize(("source", "compiler"), [(wheel, None), (git_url, "no-such-compiler"), (wheel, "false")])
def test_the_installed_command_translates_outside_the_checkout(
    checkout, tmp_path, monkeypatch, needs_program, source, compiler
):
    """With the system's compiler, with none, and with one that fails."""
    if compiler:
        monkeypatch.setenv("CC", compiler)
    else:
        needs_program((sysconfig.get_config_var("CC") or "cl").split()[0])
    home = tmp_path / "environment"
    venv.create(home, symlinks=os.name == "posix")
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    Path(paths["purelib"], "dependencies.pth").write_text("\n".join(site.getsitepackages()))
    python, command = (Path(paths["scripts"], name) for name in ("python", "aff-translate"))
    offline = [
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
        "--no-cache-dir",
        "--no-compile",
        "--ignore-installed",
    ]
    run(python, "-m", "pip", "install", *offline, source(checkout), cwd=tmp_path)
    checkout.rename(tmp_path / "moved")

    root = run(python, "-c", "from aff.pack import Pack; print(Pack().root)", cwd=tmp_path)
    assert Path(root.strip()).is_relative_to(home.resolve())
    french = run(command, "--src", "en", "--tgt", "fr", QUESTION, cwd=tmp_path)
    assert french == f"{Translator().translate(QUESTION, 'en', 'fr').text}\n"
    assert "où" in french.lower()
    assert run(python, "-c", IS_COMPILED, cwd=tmp_path) == f"{compiler is None}\n"
