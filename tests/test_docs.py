"""The examples in the README and the manual do what they show, and the links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

from aff import Translator
from aff.cli import lint, toolbox, translate
from aff.notation.loader import Loader
from aff.notation.source import Source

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
    done = run_command(*shlex.split(step[0]), cwd=ROOT)
    output = " ".join((done.stdout + done.stderr).split())
    assert [line for line in step[1:] if " ".join(line.removesuffix("...").split()) not in output] == []


@pytest.mark.parametrize("page", PAGES[1:], ids=lambda page: page.name)
def test_commands_that_need_a_device_or_a_file_are_at_least_well_formed(page):
    text = page.read_text("utf-8")
    parsers = {"aff": toolbox, "aff-lint": lint, "aff-translate": translate}
    for line in "".join(blocks("", text) + blocks("sh", text)).splitlines():
        if (name := line.partition(" ")[0]) in parsers:
            arguments = shlex.split(line.partition(" < ")[0], comments=True)[1:]
            assert parsers[name].build_parser().parse_known_args(arguments)[1] == [], line
    if page.name not in ("evaluation.md", "architecture.md"):  # these have the benchmarks' flags
        flags = set((ROOT / "tests" / "promises" / "interface.txt").read_text("utf-8").split())
        assert set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text)) <= flags


def test_the_notation_that_is_shown_can_be_read():
    shown = blocks("prolog", (ROOT / "docs" / "notation.md").read_text("utf-8"))
    assert [len(Loader().load([Source("notation.md", block)])) for block in shown] == [2, 1, 4]


def test_the_table_of_dialogues():
    rows = re.findall(
        r"^\| (.*\?) \| (.*) \| (.*) \|$", (ROOT / "docs" / "dialogue.md").read_text("utf-8"), re.MULTILINE
    )
    assert rows
    translator = Translator()
    for before, then, means in rows:
        found = translator.translate(then, "auto", "en", context=before, context_lang="en")
        assert (found.status, found.interlingua) == ("exact", translator.translate(means, "en", "en").interlingua), then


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
