import httpx
import pytest

from benchmarks.server import serving


@pytest.fixture(scope="session")
def server_log(tmp_path_factory):
    return tmp_path_factory.mktemp("server") / "log"


@pytest.fixture(scope="session")
def server(server_log):
    with open(server_log, "wb") as log, serving(log=log) as own:
        yield own.address


@pytest.fixture(scope="session")
def http(server):
    with httpx.Client(base_url=server, timeout=120, trust_env=False) as client:
        yield client
