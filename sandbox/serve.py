"""`brut-sandbox serve`: migrate, then serve the site from one process."""

import os
import sys
from typing import Any

import django
import psycopg
from channels.routing import get_default_application
from daphne.endpoints import build_endpoint_description_strings
from daphne.http_protocol import WebRequest
from daphne.server import Server
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection

from sandbox.hosting.sizes import MAX_UPLOAD

_LOOPBACK = ("127.0.0.1", "localhost", "::1")
_MIGRATING = 4901  # any number, so long as every process uses it


def serve(host: str, port: int) -> int:
    # Others reach it by names that cannot be known here. But a reset email must not link to any name.
    if (
        host not in _LOOPBACK
        and not os.environ.get("BRUT_EMAIL_HOST")
        and not os.environ.get("BRUT_ALLOWED_HOSTS")
    ):
        os.environ["BRUT_ALLOWED_HOSTS"] = "*"
    try:
        django.setup()
        _migrate()
    except CommandError as error:
        print(f"brut-sandbox: {error}", file=sys.stderr)
        return 1
    except (OSError, DatabaseError) as error:
        what = "database at DATABASE_URL" if os.environ.get("DATABASE_URL") else "data folder"
        print(f"brut-sandbox: the {what} cannot be used: {error}", file=sys.stderr)
        return 1

    address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    endpoints = [f"{each}:backlog=1024" for each in build_endpoint_description_strings(host=host, port=port)]
    server = Server(get_default_application(), endpoints=endpoints)

    def ready() -> None:
        _bound_bodies(server.http_factory)
        if server.listening_addresses:
            print(f"Brut Sandbox is at {address}", flush=True)

    server.ready_callable = ready
    server.run()
    if not server.listening_addresses:
        print(f"brut-sandbox: cannot listen at {address}; try another --port or --host", file=sys.stderr)
        return 1
    return 0


def _migrate() -> None:
    """Processes that start together on PostgreSQL take turns."""
    if connection.vendor != "postgresql":
        call_command("migrate", verbosity=0)
        return
    with connection.wrap_database_errors, psycopg.connect(**connection.get_connection_params()) as turn:
        turn.execute("SELECT pg_advisory_lock(%s)", [_MIGRATING])
        call_command("migrate", verbosity=0)
    connection.close()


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
