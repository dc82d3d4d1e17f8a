"""A real `aff serve` on loopback, for benchmarks and tests."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple
from urllib.request import ProxyHandler, build_opener


class Server(NamedTuple):
    address: str
    process: "subprocess.Popen[bytes]"


@contextmanager
def serving(*options: str, log: IO[bytes] | None = None) -> Iterator[Server]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-c", "from aff.cli.toolbox import main; main()", "serve", "--port", str(port), *options]
    with subprocess.Popen(command, stdout=log, stderr=log, cwd=Path(__file__).parents[1]) as process:
        try:
            yield _once_ready(Server(f"http://127.0.0.1:{port}", process))
        finally:
            process.terminate()


def _once_ready(server: Server) -> Server:
    while server.process.poll() is None:
        with suppress(OSError), build_opener(ProxyHandler({})).open(f"{server.address}/health"):
            return server
        time.sleep(0.2)
    raise RuntimeError("the server did not start")
