"""`aff`, the grammar writer's toolbox. Each subcommand is a module with `configure` and `run`."""

import argparse
from collections.abc import Sequence
from types import ModuleType

from aff.cli import (
    coverage,
    export,
    generate,
    parse,
    phrases,
    regress,
    sample,
    serve,
    shell,
    subcorpus,
    train,
    transfer,
    usage,
)

_COMMANDS = (parse, transfer, generate, sample, coverage, regress, train, subcorpus, export, phrases, usage, serve)


def build_parser() -> argparse.ArgumentParser:
    return with_commands("aff", "Tools for writing and testing grammars and rules.", _COMMANDS)


def with_commands(name: str, description: str, modules: Sequence[ModuleType]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog=name, description=description)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in modules:
        summary = (module.__doc__ or "").partition(": ")[2]
        command = commands.add_parser(module.__name__.rpartition(".")[2], help=summary, description=summary)
        module.configure(command)
        command.set_defaults(run=module.run)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    return shell.run(build_parser(), arguments)
