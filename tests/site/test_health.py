import resource
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import psycopg
import pytest
from django.db import connections

from sandbox import environment
from sandbox.site import health
from tests.remote import WAIT, Bot, fetch
from tests.services import until


def test_healthz_fails_while_no_file_can_grow(single):
    was = resource.prlimit(single.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(single.process.pid, resource.RLIMIT_FSIZE, (0, was[1]))
    try:
        until(lambda: "cannot be written" in fetch(single.url + "/healthz").text)
        assert fetch(single.url + "/healthz").status == 503
    finally:
        resource.prlimit(single.process.pid, resource.RLIMIT_FSIZE, was)
    until(lambda: fetch(single.url + "/healthz").text == "ok")


@pytest.mark.parametrize(("free", "trouble"), [(2**20, "the disk is full"), (2**30, "")])
def test_a_disk_that_is_nearly_full_counts_as_full(monkeypatch, free, trouble):
    monkeypatch.setattr("shutil.disk_usage", lambda folder: SimpleNamespace(free=free))
    assert health.folder_trouble() == trouble


def test_healthz_fails_while_postgresql_takes_no_writes(pair):
    with psycopg.connect(pair[0].environment["DATABASE_URL"], autocommit=True) as database:
        try:
            database.execute("ALTER SYSTEM SET default_transaction_read_only = on")
            database.execute("SELECT pg_reload_conf()")
            until(lambda: fetch(pair[0].url + "/healthz").text == "the database cannot be written")
        finally:
            database.execute("ALTER SYSTEM RESET default_transaction_read_only")
            database.execute("SELECT pg_reload_conf()")
    until(lambda: fetch(pair[0].url + "/healthz").text == "ok")


def test_the_first_query_after_a_restart_of_postgresql_succeeds(postgres, django_db_blocker, monkeypatch):
    """With the pool full of dead connections, and while PostgreSQL is still away."""
    monkeypatch.setattr("sandbox.hosting.postgresql.base.WAIT_SECONDS", 10 * WAIT)  # however slowly it starts
    settings = connections.configure_settings({"default": environment.postgresql(postgres.new_database())})
    handler = type(connections)({"default": {}, "restarted": settings["default"]})

    def ask():
        with handler["restarted"].cursor() as cursor:
            answer = cursor.execute("SELECT 1").fetchone()
        handler["restarted"].close()
        return answer

    with django_db_blocker.unblock(), ThreadPoolExecutor(1) as thread:
        pool = handler["restarted"].pool
        pool.open()
        for taken in [pool.getconn(WAIT) for _ in range(12)]:
            pool.putconn(taken)
        postgres.stop()
        asked = thread.submit(ask)
        postgres.start()
        try:
            assert asked.result() == (1,)
        finally:
            handler["restarted"].close_pool()


def test_the_first_order_after_a_restart_of_postgresql_is_stored_once(pair, postgres):
    bot = Bot(pair[0])
    postgres.stop()
    postgres.start()
    assert bot.post({"order": {"side": "buy", "qty": 4321, "price": "10"}}).status == 200
    with psycopg.connect(pair[0].environment["DATABASE_URL"]) as database:
        stored = database.execute("SELECT body FROM trading_entry WHERE session_id = %s", [bot.pk])
        assert ["4321" in body for (body,) in stored] == [True]
