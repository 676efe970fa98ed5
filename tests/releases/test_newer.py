"""A database that a newer release has used is refused, and left as it is."""

import sqlite3
from contextlib import closing

import pytest

from sandbox import __version__
from tests.server import Server


def sql(server, statement):
    with closing(sqlite3.connect(server.data_dir / "brut.sqlite3")) as database, database:
        return database.execute(statement).fetchall(), list(database.iterdump())


@pytest.fixture
def server(tmp_path):
    server = Server(tmp_path)
    assert server.manage("migrate").returncode == 0
    return server


def test_the_command_and_the_database_name_this_release(server):
    assert server.run("--version").stdout == f"brut-sandbox {__version__}\n"
    sql(server, "INSERT INTO trading_release VALUES ('1.0.12')")
    assert server.manage("migrate").returncode == 0
    assert sql(server, "SELECT version FROM trading_release ORDER BY 1")[0] == [("1.0.12",), (__version__,)]


@pytest.mark.parametrize(
    ("trace", "name"),
    [
        ("INSERT INTO trading_release VALUES ('9.2.0'), ('10.0.0')", "Brut Sandbox 10.0.0"),
        ("INSERT INTO django_migrations VALUES (999, 'trading', '0099_later', '2030-01-01')", "0099_later"),
    ],
)
def test_a_newer_database_is_refused_by_name_before_anything_is_written(server, trace, name):
    assert server.manage("migrate", "api", "zero").returncode == 0  # so that there is something to migrate
    _, before = sql(server, trace)
    for result in (server.run("serve", f"--port={server.port}"), server.manage("migrate")):
        assert result.returncode == 1
        assert f"{name}, and this is {__version__}" in result.stderr
        assert "Traceback" not in result.stderr
    assert sql(server, "SELECT 1")[1] == before
    assert server.manage("backup", server.data_dir / "copy").returncode == 0
