"""`load`: many clients at once on loopback, with every answer checked; then completions on the idle server."""

import argparse
import asyncio
import time
from collections import Counter
from itertools import islice
from pathlib import Path
from random import Random
from statistics import median

from aff import Translator
from aff.engine import Engine
from aff.pack import Pack
from benchmarks.common import add_corpus_options, shuffled
from benchmarks.server import Server, serving

Expected = dict[tuple[str, str], str | None]  # by sentence and target


def configure(parser: argparse.ArgumentParser) -> None:
    add_corpus_options(parser, 100)
    parser.set_defaults(corpus=Path(__file__).with_name("questions.txt"))
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--seconds", type=int, default=30)
    parser.add_argument("--workers", default="1,2", help="the server's workers in each run (default: %(default)s)")


def run(options: argparse.Namespace) -> int:
    translator, sentences = Translator(), list(islice(shuffled(options, Engine(Pack())), options.n))
    expected = {
        (s, own.tgt): own.text for s in sentences for own in translator.translate_into(s, "en", ["fr", "ja", "ar"])
    }
    for workers in options.workers.split(","):
        with serving("--workers", workers) as server:
            if workers == "1":
                print(f"completions on the idle server: {_completions(server, sentences):.0f} ms at the median")
            tally, memory = asyncio.run(_load(server, expected, options))
        counts = ", ".join(f"{tally[name]:,} {name}" for name in ("right", "wrong", "errors"))
        print(f"{workers} worker(s): {counts}; MB at each sixth of the run: {' '.join(map(str, memory))}")
    return 0


async def _load(server: Server, expected: Expected, options: argparse.Namespace) -> tuple[Counter[str], list[int]]:
    import httpx

    tally: Counter[str] = Counter()
    tasks, memory, end = list(expected), [], time.monotonic() + options.seconds

    async def client(http: httpx.AsyncClient, random: Random) -> None:
        while time.monotonic() < end:
            text, target = task = random.choice(tasks)
            try:
                answer = (await http.post("/translate", json={"q": text, "source": "en", "target": target})).json()
                tally[
                    "errors"
                    if "aff" not in answer
                    else "right"
                    if answer.get("translatedText") == expected[task]
                    else "wrong"
                ] += 1
            except httpx.HTTPError:
                tally["errors"] += 1

    async def watch() -> None:
        for _ in range(6):
            await asyncio.sleep(options.seconds / 6)
            memory.append(_megabytes(server.process.pid))

    limits = httpx.Limits(max_connections=options.clients, max_keepalive_connections=options.clients)
    async with httpx.AsyncClient(base_url=server.address, timeout=60, limits=limits, trust_env=False) as http:
        await asyncio.gather(watch(), *(client(http, Random(at)) for at in range(options.clients)))
    return tally, memory


def _megabytes(pid: int) -> int:
    """Resident, for the process and its children."""
    children = [int(own) for path in Path(f"/proc/{pid}/task").glob("*/children") for own in path.read_text().split()]
    own = next(line for line in Path(f"/proc/{pid}/status").read_text().splitlines() if line.startswith("VmRSS"))
    return int(own.split()[1]) // 1000 + sum(map(_megabytes, children))


def _completions(server: Server, sentences: list[str]) -> float:
    import httpx

    random, times = Random(0), []
    with httpx.Client(base_url=server.address, timeout=60, trust_env=False) as http:
        for sentence in sentences * 2:
            fields = {"src": "en", "tgt": "ar", "text": sentence[: random.randrange(3, len(sentence))]}
            times.append(http.post("/api/complete", json=fields).raise_for_status().elapsed.total_seconds())
    return 1000 * median(times)
