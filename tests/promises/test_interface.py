"""A program written against a release keeps working. A line may be added to interface.txt, and never removed."""

import argparse
import dataclasses
import inspect
import os
from pathlib import Path

from fastapi.testclient import TestClient

import aff
from aff.cli import lint, toolbox, translate
from aff.web.app import build
from aff.web.options import Options

PINNED = Path(__file__).with_name("interface.txt")


def parameters(name, function):
    yield f"python {name}"
    for at, own in enumerate(inspect.signature(function).parameters.values()):
        place = "by name" if own.kind is own.KEYWORD_ONLY else at
        yield f"python {name} {own.name} {place} {'needed' if own.default is own.empty else repr(own.default)}"


def python_names():
    for name in aff.__all__:
        owner = getattr(aff, name)
        yield f"python {name}"
        if dataclasses.is_dataclass(owner):
            yield from (f"field and JSON key {name}.{field.name}" for field in dataclasses.fields(owner))
    yield from parameters("Translator", aff.Translator)
    for owner in (aff.Translator, aff.Translation):
        for name, member in vars(owner).items():
            if not name.startswith("_"):
                full = f"{owner.__name__}.{name}"
                yield from parameters(full, member) if inspect.isfunction(member) else [f"python {full}"]


def flags(name, parser):
    for action in parser._actions:
        yield from (f"command {name} {flag}" for flag in action.option_strings if flag not in ("-h", "--help"))
        if isinstance(action, argparse._SubParsersAction):
            for command, own in action.choices.items():
                yield from flags(f"{name} {command}", own)


def routes(pack):
    client = TestClient(build(Options(pack=str(pack))), base_url="http://localhost")
    for path, methods in client.get("/openapi.json").json()["paths"].items():
        yield from (f"route {method.upper()} {path}" for method in methods)


def test_the_interface_is_the_one_that_was_promised(data):
    parsers = {"aff": toolbox, "aff-lint": lint, "aff-translate": translate}
    found = {*python_names(), *routes(data / "toy")}
    found |= {flag for name, module in parsers.items() for flag in flags(name, module.build_parser())}
    pinned = set(PINNED.read_text("utf-8").splitlines())
    if os.environ.get("AFF_PIN_INTERFACE"):
        pinned |= found
        PINNED.write_text("".join(line + "\n" for line in sorted(pinned)), "utf-8")
    assert not pinned - found, "these were promised"
    assert not found - pinned, "these are new; pin them with AFF_PIN_INTERFACE=1"
