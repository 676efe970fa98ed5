import shutil
from contextlib import contextmanager

import pytest

from tests.server import Server
from tests.services import Postgres, Redis, postgres_program


@pytest.fixture(scope="package")
def postgres():
    if not postgres_program("initdb"):
        pytest.skip("these tests start a PostgreSQL of their own: install its server programs")
    with Postgres() as running:
        yield running


@pytest.fixture(scope="package")
def relay():
    if not shutil.which("redis-server"):
        pytest.skip("these tests start a Redis of their own: install redis-server")
    with Redis() as running:
        yield running


@contextmanager
def started_together(*servers):
    try:
        for server in servers:
            server.launch()
        for server in servers:
            server.wait()
        yield servers
    finally:
        for server in servers:
            server.stop()


@pytest.fixture(scope="package")
def pair(postgres, relay, tmp_path_factory):
    """Two processes that share PostgreSQL and Redis, and race to make the secret key and migrate."""
    folder, urls = (
        tmp_path_factory.mktemp("pair"),
        {"DATABASE_URL": postgres.new_database(), "REDIS_URL": relay.url},
    )
    with started_together(Server(folder, **urls), Server(folder, **urls)) as servers:
        yield servers


@pytest.fixture(scope="package")
def single(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("single")) as server:
        yield server


@pytest.fixture(params=["sqlite", "postgresql"])
def site(request):
    """Two ways into one site: the same process twice, or two processes."""
    if request.param == "sqlite":
        return (request.getfixturevalue("single"),) * 2
    return request.getfixturevalue("pair")
