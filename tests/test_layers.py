"""Imports run one way: from commands to the pipeline, to the stages, to the notation. Late imports count too."""

import ast
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
# From the top down. A part imports only from itself and from the layers below it. The longest name that fits decides.
LAYERS = [
    "cli",
    "web bench lint testing",
    "__init__",
    "translator",
    "pipeline",
    "completion explain",
    "suggestions examples speech",
    "engine",
    "dialogue glossary sampling diagnosis",
    "stages analogy phrases glossary_sheet",
    "findings",
    "language interlingua standalone",
    "preferences cache",
    "tables",
    "pack",
    "grammar",
    "transfer",
    "text",
    "grammar.model",
    "grammar.features",
    "notation",
    "text.decoding",
    "files limits result shelves compiled",
    "errors",
]
DEPTH = {part: depth for depth, layer in enumerate(LAYERS) for part in layer.split()}


def name_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


MODULES = {name_of(path): path for path in sorted((ROOT / "aff").rglob("*.py"))}


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path}:{node.lineno}: name the module in full"
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in MODULES else node.module for name in names)


@pytest.fixture(scope="module")
def imports():
    return {name: MODULES.keys() & set(imported_by(path)) for name, path in MODULES.items()}


def part_of(module):
    steps = module.split(".")[1:] or ["__init__"]
    part = next((own for own in (".".join(steps[:2]), steps[0]) if own in DEPTH), None)
    assert part, f"give {module} a place in LAYERS"
    return part


def test_imports_run_downwards(imports):
    pairs = [(user, used, part_of(user), part_of(used)) for user, own in imports.items() for used in sorted(own)]
    assert ("aff.pipeline", "aff.engine", "pipeline", "engine") in pairs
    upwards = [
        f"{user} imports {used}" for user, used, one, other in pairs if one != other and DEPTH[other] <= DEPTH[one]
    ]
    assert not upwards, "\n".join(upwards)


def test_no_import_cycles(imports):
    try:
        order = list(TopologicalSorter(imports).static_order())
    except CycleError as error:
        pytest.fail(" imports ".join(reversed(error.args[1])))
    assert order.index("aff.notation.terms") < order.index("aff.stages") < order.index("aff.cli.translate")
