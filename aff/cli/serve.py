"""`aff serve`: start the consultation page and the HTTP API."""

import argparse
import os
import socket

from aff.cli import display, shell
from aff.errors import FileError, UsageError, needing


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--host", default="127.0.0.1", help="any address but loopback needs --api-key (default: %(default)s)")
    add("--port", type=_port, default=5000, help="default: %(default)s")
    add("--workers", type=shell.count, default=1, metavar="N", help="processes (default: 1)")
    add("--api-key", default=os.environ.get("AFF_API_KEY"), metavar="K", help="default: AFF_API_KEY")
    add("--allow-host", action="append", default=[], metavar="NAME", help="a name that the server is reached by")
    add("--certificate", metavar="FILE", help="serve HTTPS, with the certificate and its key in this PEM file")
    add("--whisper", metavar="DIR", help="a Whisper model, for speech in languages other than English")
    add("--kaldi", metavar="DIR", help="a Kaldi model, for English speech in place of pocketsphinx")
    shell.add_pack_options(parser)
    add("--glossary", metavar="FILE", help="a spreadsheet of extra medicines and other nouns")
    add("--examples", action="append", default=[], metavar="FILE", help="pairs of sentences for rough results")
    shell.add_encoding_option(parser, "the examples")


def run(options: argparse.Namespace) -> int:
    from aff.web.options import Options, is_loopback

    with needing("web"):
        import uvicorn

        from aff.web.app import build
    if not is_loopback(options.host) and not options.api_key:
        raise UsageError(f"{options.host} can be reached from other machines, so it needs --api-key")
    for path in filter(None, (options.certificate, options.whisper, options.kaldi)):
        if not os.path.exists(path):
            raise FileError(f"{path} does not exist")
    names = ("host", "api_key", "pack", "domain", "glossary", "examples", "encoding", "whisper", "kaldi")
    chosen = Options(allowed_hosts=options.allow_host, **{name: vars(options)[name] for name in names})
    _check_free(options.host, options.port)
    with display.waiting("Loading grammars"):
        build(chosen)  # a fault is reported once, here, and the workers find the tables compiled
    chosen.export()
    address = f"[{options.host}]" if ":" in options.host else options.host
    shell.warn(f"Serving at http{'s' * bool(options.certificate)}://{address}:{options.port}/")
    # A request's address may hold what was said, so requests are never logged.
    uvicorn.run(
        "aff.web.app:for_worker", factory=True, host=options.host, port=options.port, workers=options.workers,
        ssl_certfile=options.certificate, access_log=False, log_level="error", server_header=False, ws="none",
        timeout_keep_alive=75, timeout_worker_healthcheck=60,
    )  # fmt: skip
    return shell.OK


def _port(text: str) -> int:
    if shell.count(text) > 65535:
        raise argparse.ArgumentTypeError("a port is from 1 to 65535")
    return int(text)


def _check_free(host: str, port: int) -> None:
    try:
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
    except OSError as error:
        raise UsageError(f"cannot listen on {host}, port {port}: {error.strerror}") from None
