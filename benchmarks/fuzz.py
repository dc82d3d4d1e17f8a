"""`fuzz`: coverage-guided fuzzing with atheris. Anything but a result or a clear error stops it, and is saved."""

import argparse
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from aff import compiled
from aff.errors import AffError
from aff.grammar.compiler import compile_grammar
from aff.language import Language
from aff.limits import LimitError
from aff.notation.loader import Loader
from aff.notation.source import Source
from aff.text.decoding import decode
from aff.transfer.rules import compile_rules

_ROOT = Path(__file__).resolve().parents[1]
_MODULES = {"notation": ("aff.notation", "aff.grammar.compiler", "aff.transfer.rules"), "text": ("aff.text",)}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("part", choices=list(_MODULES))
    parser.add_argument("folder", type=Path, help="where the inputs that it finds are kept")
    parser.add_argument("--seconds", type=int, default=600)


def run(options: argparse.Namespace) -> int:
    if compiled.is_in_use():  # atheris can follow only Python's own code
        os.execve(sys.executable, sys.orig_argv, os.environ | {"AFF_PURE": "1"})
    import atheris

    target, seeds = _notation() if options.part == "notation" else _text()
    options.folder.mkdir(parents=True, exist_ok=True)
    for at, seed in enumerate(seeds):
        (options.folder / f"seed-{at}").write_text(seed, "utf-8")
    for name, module in list(sys.modules.items()):
        if name.startswith(_MODULES[options.part]):
            owners = [module, *(own for own in vars(module).values() if isinstance(own, type))]
            for function in (own for owner in owners for own in vars(owner).values() if hasattr(own, "__code__")):
                if function.__module__ == name:
                    atheris.instrument_func(function)
    flags = [f"-max_total_time={options.seconds}", "-max_len=600", "-timeout=20", f"-artifact_prefix={options.folder}/"]
    atheris.Setup([sys.argv[0], *flags, str(options.folder)], target)
    atheris.Fuzz()
    return 0


def _notation() -> tuple[Callable[[bytes], None], list[str]]:
    def target(data: bytes) -> None:
        # An include would read whatever file the fuzzer named.
        if "include" not in (text := data.decode(errors="replace")):
            for compile_ in (compile_grammar, compile_rules):
                with suppress(AffError):
                    compile_(Loader().load([Source("fuzz", text)]))

    files = [*(_ROOT / "tests" / "data").rglob("*.regulus"), *(_ROOT / "rules" / "en").glob("*.pl")]
    return target, [part[:600] for path in sorted(files) for part in path.read_text("utf-8").split("\n\n")[:6]]


def _text() -> tuple[Callable[[bytes], None], list[str]]:
    from aff.engine import Engine
    from aff.pack import Pack

    engine, codes = Engine(Pack()), ("en", "fr", "ja", "ar")
    languages: list[Language] = engine.load(*codes)[1]

    def target(data: bytes) -> None:
        with suppress(AffError):
            decode(data, "fuzz")
        language = languages[data[0] % len(languages) if data else 0]
        with suppress(LimitError):
            for sentence in language.sentences(data[1:].decode(errors="replace")):
                language.lattice(sentence)

    lines = [(_ROOT / "regression" / f"{code}.txt").read_text("utf-8").splitlines() for code in codes]
    return target, [chr(at) + line for at, own in enumerate(lines) for line in own]
