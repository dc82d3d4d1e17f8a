"""`speed`: CPU time and memory beside Apertium and NLTK, in one run. It needs Linux and `apertium-eng-spa`."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from itertools import islice, product
from pathlib import Path
from random import Random
from statistics import median
from typing import NamedTuple

from aff import compiled
from aff.engine import Engine, gender_settings
from aff.errors import UsageError
from aff.pack import Pack
from benchmarks import parsing
from benchmarks.common import add_corpus_options, cpu_ms, shuffled

_TARGETS = ("fr", "ja", "ar")
_APERTIUM = ("apertium", "eng-spa")
# A child's peak memory as the system reports it starts from its parent's, so it prints its own.
_SCRIPT = """
import sys
from aff.cli.translate import main
status = main()
print(open("/proc/self/status").read(), file=sys.stderr)
sys.exit(status)
"""
_AFF = (sys.executable, "-c", _SCRIPT, "--src", "en")
_GROWTH = 10
_STARTS = 9
_PEER_LINES = 5_000  # it keeps no results, so lines can be repeated; fewer would vanish beside its start


class Cost(NamedTuple):
    cpu: float  # seconds, with those of its children
    wall: float
    megabytes: float
    output: bytes


def configure(parser: argparse.ArgumentParser) -> None:
    add_corpus_options(parser, 200)
    parser.add_argument(
        "--lexicon", action="store_true", help="also compile ten times the lexicon, which takes minutes"
    )


def run(options: argparse.Namespace) -> int:
    if not shutil.which(_APERTIUM[0]):
        raise UsageError("the peer is missing; install it with: apt-get install apertium-eng-spa")
    engine, settings = Engine(Pack()), gender_settings()
    covered = (
        line
        for line in shuffled(options, engine)
        if all(own.text for own, _ in engine.translate(line, "en", _TARGETS, settings))
    )
    lines = list(islice(covered, options.n))
    print(f"{len(lines):,} sentences; the engine is {'compiled' if compiled.is_in_use() else 'plain Python'}")
    _per_sentence(lines)
    _starting(lines[0])
    _compiling(lines[0], engine.pack)
    parsing.report()
    _longer_input(lines)
    if options.lexicon:
        _larger_lexicon(lines, engine)
    return 0


def _cost(command: Sequence[str], lines: Sequence[str], **environment: str) -> Cost:
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as taken, tempfile.TemporaryFile() as said:
        given.write("".join(line + "\n" for line in lines).encode())
        given.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=given, stdout=taken, stderr=said, env=os.environ | environment)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise UsageError(f"{command[0]} ended with status {process.returncode}")
        taken.seek(0)
        said.seek(0)
        megabytes = sum(int(line.split()[1]) for line in said if line.startswith(b"VmHWM:")) / 1024
        return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, megabytes, taken.read())


def _each(command: Sequence[str], lines: Sequence[str]) -> float:
    """Milliseconds for a sentence, without those of starting."""
    return 1000 * (_cost(command, lines).cpu - _cost(command, lines[:1]).cpu) / (len(lines) - 1)


def _per_sentence(lines: Sequence[str]) -> None:
    """The peer runs before and after each target, because a shared machine's speed drifts."""
    repeated = [*lines] * -(-_PEER_LINES // len(lines))
    before = _each(_APERTIUM, repeated)
    for target in _TARGETS:
        own, after = _each([*_AFF, "--tgt", target], lines), _each(_APERTIUM, repeated)
        peer, before = (before + after) / 2, after
        print(f"a sentence into {target}: {own:.1f} ms, {own / peer:.1f} times Apertium's {peer:.2f} ms")


def _starting(line: str) -> None:
    for target in _TARGETS:
        runs = [[_cost(one, [line]).cpu for one in ([*_AFF, "--tgt", target], _APERTIUM)] for _ in range(_STARTS)]
        own, peer = (1000 * median(times) for times in zip(*runs, strict=True))
        print(f"a process for one sentence into {target}: {own:.0f} ms, {own / peer:.2f} times Apertium's {peer:.0f}")


def _compiling(line: str, pack: Pack) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name in ("grammars", "interlingua", "rules"):
            shutil.copytree(pack.root / name, Path(folder, name))

        def seconds(targets: str) -> float:
            return _cost([*_AFF, "--pack", folder, "--tgt", targets], [line], AFF_CACHE_DIR=f"{folder}/{targets}").wall

        every = ",".join(_TARGETS)
        print(f"the first run: {max(map(seconds, _TARGETS)):.1f} s for two languages, {seconds(every):.1f} s for four")
        waits = []
        for code in ("en", *_TARGETS):
            with max(Pack(folder).grammar_files(code), key=os.path.getsize).open("a") as file:
                file.write("\n% an edit\n")
            waits.append(seconds(every))
        print(f"a run after an edit to one lexicon file: at most {max(waits):.1f} s")


def _larger_lexicon(lines: Sequence[str], engine: Engine) -> None:
    """The words are added as medicines, through a glossary."""
    count = (_GROWTH - 1) * len(engine.language("en").vocabulary.entries)
    names = [
        "".join(own) + "x" for own in product("BDFGKLMNPRSTVZ", "aeiou", "bdgklmnprtvz", "aeiou", "lmnrt", "aeiou")
    ]
    rows = ["kind,en,fr,fr gender", *(f"medicine,{own},{own},m" for own in Random(1).sample(names, count))]
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "names.csv")).write_text("\n".join(rows), "utf-8")
        engines = [Engine(engine.pack), Engine(engine.pack, path)]
        for own in engines:
            own.translate(lines[0], "en", ["fr"], gender_settings())
    usual, grown = (
        cpu_ms(lambda own=own: [own.translate(line, "en", ["fr"], gender_settings()) for line in lines[1:]])  # type: ignore[misc]
        for own in engines
    )
    print(f"with {count:,} more words: {grown / usual:.2f} times the time for a sentence")


def _longer_input(lines: Sequence[str]) -> None:
    command = [*_AFF, "--tgt", ",".join(_TARGETS)]
    start, few, many = (_cost(command, own) for own in (lines[:1], lines[: len(lines) // _GROWTH], lines))
    print(f"memory with four languages: {many.megabytes:.0f} MB")
    time_ratio, memory_ratio = (many.cpu - start.cpu) / (few.cpu - start.cpu), many.megabytes / few.megabytes
    print(f"{_GROWTH} times the lines: {time_ratio:.1f} times the time, {memory_ratio:.2f} times the memory")
    two = _cost([*command, "--jobs", "2"], lines)
    same = "the same" if two.output == many.output else "DIFFERENT"
    print(f"--jobs 2: {many.wall / two.wall:.2f} times the throughput, with {same} output")
