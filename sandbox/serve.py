"""`brut-sandbox serve`: migrate, then serve the site from one process."""

import os
import sqlite3
import sys
import threading
import time
from contextlib import ExitStack, closing, suppress
from typing import Any, NoReturn

import django
from channels.routing import get_default_application
from daphne.endpoints import build_endpoint_description_strings
from daphne.http_protocol import WebRequest
from daphne.server import Server, reactor
from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection

from sandbox import data_dir
from sandbox.environment import unusable
from sandbox.hosting import mail, open_files
from sandbox.hosting.sizes import MAX_UPLOAD

_LOOPBACK = ("127.0.0.1", "localhost", "::1")
_CLOSING_SECONDS = 3  # for connections to close
_FINISHING_SECONDS = 0.3  # for short jobs, which may store in several steps
_LAST_SECONDS = 2  # for mail, and then for SQLite


def serve(host: str, port: int) -> int:
    # Others reach it by names that cannot be known here. But a reset email must not link to any name.
    if (
        host not in _LOOPBACK
        and not os.environ.get("BRUT_EMAIL_HOST")
        and not os.environ.get("BRUT_ALLOWED_HOSTS")
    ):
        os.environ["BRUT_ALLOWED_HOSTS"] = "*"
    with ExitStack() as held:
        try:
            _prepare(held)
        except CommandError as error:
            print(f"brut-sandbox: {error}", file=sys.stderr)
            return 1
        except (OSError, DatabaseError) as error:
            return unusable(error)
        return _listen(host, port)


def _prepare(held: ExitStack) -> None:
    django.setup()
    open_files.raise_limit()
    with ExitStack() as turn:
        if connection.vendor == "sqlite":
            held.enter_context(data_dir.sole_server(settings.DATA_DIR))
        else:
            turn.enter_context(connection.turn_to_migrate())  # type: ignore[attr-defined]
        if not os.environ.get("BRUT_SECRET_KEY"):
            data_dir.settle_key(settings.DATA_DIR, needed=connection.vendor == "sqlite" or _has_visitors())
        call_command("migrate", verbosity=0)
    connection.close()


def _has_visitors() -> bool:
    if "visitors_visitor" not in connection.introspection.table_names():
        return False
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM visitors_visitor LIMIT 1")
        return cursor.fetchone() is not None


def _listen(host: str, port: int) -> int:
    address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    endpoints = [f"{each}:backlog=1024" for each in build_endpoint_description_strings(host=host, port=port)]
    server = Server(get_default_application(), endpoints=endpoints)

    def ready() -> None:
        _bound_bodies(server.http_factory)
        server.http_factory.log = lambda request: None  # it would write a line that nothing reads
        open_files.log_refusals()
        if server.listening_addresses:
            print(f"Brut Sandbox is at {address}", flush=True)

    server.ready_callable = ready
    overdue = threading.Timer(_CLOSING_SECONDS, _leave)
    overdue.daemon = True
    reactor.addSystemEventTrigger("before", "shutdown", overdue.start)
    server.run()
    overdue.cancel()
    if server.listening_addresses:
        _leave()
    print(f"brut-sandbox: cannot listen at {address}; try another --port or --host", file=sys.stderr)
    return 1


def _leave() -> NoReturn:
    """Long work is not waited for. Whatever was answered is stored, and an open transaction is undone."""
    time.sleep(_FINISHING_SECONDS)
    mail.finish(_LAST_SECONDS)
    if connection.vendor == "sqlite":  # so that a copy of the one file holds everything
        path = connection.settings_dict["NAME"]
        with suppress(sqlite3.Error), closing(sqlite3.connect(path, timeout=_LAST_SECONDS)) as database:
            database.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    os._exit(0)


def _bound_bodies(factory: Any) -> None:
    """Daphne takes in a whole body before the site sees the request, and Twisted parses forms for nobody."""

    class BoundedRequest(WebRequest):  # type: ignore[misc]
        """What comes past the limit is thrown away. The site then refuses the body by its length."""

        received = 0

        def __init__(self, *arguments: Any) -> None:
            super().__init__(*arguments, parsePOSTFormSubmission=False)

        def handleContentChunk(self, data: bytes) -> None:
            self.received += len(data)
            if self.received <= MAX_UPLOAD:
                super().handleContentChunk(data)

        def process(self) -> Any:
            if self.received:  # a chunked body has stated no length
                self.requestHeaders.setRawHeaders(b"Content-Length", [b"%d" % self.received])
            if self.received > MAX_UPLOAD:
                self.content.truncate(0)
            return super().process()

    build = factory.buildProtocol

    def build_protocol(address: Any) -> Any:
        protocol = build(address)
        protocol.requestFactory = BoundedRequest
        return protocol

    factory.buildProtocol = build_protocol
