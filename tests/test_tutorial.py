"""Follows docs/tutorial.md: writes each file that it shows, and runs each command."""

import re
import shlex
import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def test_the_tutorial(run_command, tmp_path):
    for folder in ("grammars", "interlingua", "rules"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    page, commands = (ROOT / "docs" / "tutorial.md").read_text("utf-8"), 0
    for kind, block in re.findall(r"```(prolog|toml|console)\n(.*?)```", page, re.DOTALL):
        if kind != "console":
            path = tmp_path / block.split()[1]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block, "utf-8")
            continue
        for command, *expected in (step.splitlines() for step in block.split("$ ")[1:]):
            done = run_command(*shlex.split(command), cwd=tmp_path)
            # The page shows plain spaces where French has unbreakable ones, and may end a line with "...".
            output = " ".join((done.stdout + done.stderr).split())
            assert " ".join(expected).removesuffix("...") in output, command
            commands += 1
    assert commands == page.count("\n$ ")
