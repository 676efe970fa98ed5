"""Django's own backend, made to recover at once from a restart and to take any text that SQLite takes."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any

import psycopg
from django.db.backends.postgresql import base
from psycopg.abc import Buffer
from psycopg.adapt import AdaptersMap
from psycopg.types.json import Jsonb, JsonbDumper
from psycopg.types.string import StrDumperUnknown
from psycopg_pool import ConnectionPool

WAIT_SECONDS = 10
_MIGRATING = 4901  # any number, so long as every process uses it
_NUL_IN_JSON = re.compile(rb"(\\\\)|\\u0000")


class _Text(StrDumperUnknown):
    """PostgreSQL cannot hold a NUL, so it is sent as the replacement character."""

    def dump(self, obj: str) -> Buffer | None:
        return obj.replace("\0", "\ufffd").encode()


class _Json(JsonbDumper):
    def dump(self, obj: Any) -> Buffer | None:
        return _NUL_IN_JSON.sub(lambda found: found[1] or rb"\ufffd", super().dump(obj) or b"")


class DatabaseWrapper(base.DatabaseWrapper):
    pool: ConnectionPool | None  # a property of Django's, which its stubs lack

    def get_connection_params(self) -> dict[str, Any]:
        parameters = super().get_connection_params()
        adapters = AdaptersMap(parameters["context"])
        adapters.register_dumper(str, _Text)
        adapters.register_dumper(Jsonb, _Json)
        return {"connect_timeout": WAIT_SECONDS, **parameters, "context": adapters}

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        """The pool's own check sleeps twice as long after each dead connection, and a restart leaves many."""
        if not self.pool:
            return super().get_new_connection(conn_params)
        deadline = monotonic() + WAIT_SECONDS
        while True:
            connection = None
            try:
                connection = super().get_new_connection(conn_params)
                self.pool.check_connection(connection)
            except psycopg.Error:
                if connection:
                    self.pool.putconn(connection)  # which replaces it
                if monotonic() > deadline:
                    # The pool keeps the cause to itself, and this raises it.
                    psycopg.connect(**conn_params | {"connect_timeout": 2}).close()
                    raise
            else:
                return connection

    @contextmanager
    def turn_to_migrate(self) -> Iterator[None]:
        with self.wrap_database_errors, psycopg.connect(**self.get_connection_params()) as turn:
            turn.execute("SELECT pg_advisory_lock(%s)", [_MIGRATING])
            yield
