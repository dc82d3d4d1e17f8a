"""The examples in the README and the manual do what they show, and the links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
README = PAGES[0].read_text("utf-8")


def blocks(kind, text):
    return [body for own, body in re.findall(r"^```(\w*)\n(.*?)^```", text, re.DOTALL | re.MULTILINE) if own == kind]


STEPS = [
    step.splitlines()
    for page in PAGES
    if page.name != "tutorial.md"  # it has a test of its own
    for block in blocks("console", page.read_text("utf-8"))
    for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]
]


@pytest.mark.parametrize("step", STEPS, ids=range(len(STEPS)))
def test_a_command_prints_what_is_shown(run_command, step):
    done = run_command(*shlex.split(step[0]))
    output = " ".join((done.stdout + done.stderr).split())
    assert [line for line in step[1:] if " ".join(line.removesuffix("...").split()) not in output] == []


def test_the_first_command_of_the_readme(run_command):
    command, shown = blocks("", README)[:2]
    assert run_command(*shlex.split(command.rpartition(".venv/bin/")[2])).stdout.split() == shown.split()


def test_the_python_of_the_readme(capsys):
    (code,) = blocks("python", README)
    exec(code, {})
    assert capsys.readouterr().out == code.rpartition("# ")[2]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for file, anchor in re.findall(r"\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", own.lower()).replace(" ", "-") for own in headings]
