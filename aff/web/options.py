"""How a server is set up. Workers are separate processes, and get this through their environment."""

import ipaddress
import json
import os
from dataclasses import asdict, dataclass, field

from aff.pack import DEFAULT_DOMAIN

_VARIABLE = "AFF_SERVER_OPTIONS"


@dataclass(frozen=True)
class Options:
    host: str = "127.0.0.1"
    api_key: str | None = None
    allowed_hosts: list[str] = field(default_factory=list)
    pack: str | None = None
    domain: str = DEFAULT_DOMAIN
    glossary: str | None = None
    examples: list[str] = field(default_factory=list)
    encoding: str | None = None
    whisper: str | None = None  # the folders of models
    kaldi: str | None = None

    def export(self) -> None:
        os.environ[_VARIABLE] = json.dumps(asdict(self))

    @staticmethod
    def exported() -> "Options":
        return Options(**json.loads(os.environ.get(_VARIABLE, "{}")))


def address_of(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host.strip("[]"))
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    return address.is_loopback if (address := address_of(host)) else host.lower() == "localhost"
