"""`brut-sandbox serve`: migrate, then serve the site from one process."""

import os
import sys

import django
from django.core.management import call_command
from django.db import DatabaseError

_LOOPBACK = ("127.0.0.1", "localhost", "::1")


def serve(host: str, port: int) -> int:
    # Others reach it by names that cannot be known here. But a reset email must not link to any name.
    if host not in _LOOPBACK and not os.environ.get("BRUT_EMAIL_HOST"):
        os.environ.setdefault("BRUT_ALLOWED_HOSTS", "*")
    try:
        django.setup()
        call_command("migrate", verbosity=0)
    except (OSError, DatabaseError) as error:
        print(f"brut-sandbox: the data folder cannot be used: {error}", file=sys.stderr)
        return 1

    from daphne.endpoints import build_endpoint_description_strings
    from daphne.server import Server

    from sandbox.asgi import application

    address = f"http://{f'[{host}]' if ':' in host else host}:{port}/"
    server = Server(application, endpoints=build_endpoint_description_strings(host=host, port=port))
    server.ready_callable = lambda: (
        server.listening_addresses and print(f"Brut Sandbox is at {address}", flush=True)
    )
    server.run()
    if not server.listening_addresses:
        print(f"brut-sandbox: cannot listen at {address}; try another --port or --host", file=sys.stderr)
        return 1
    return 0
