"""Django in this process, for the benchmarks that time whole requests."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module

import django
from django.core.management import call_command


@contextmanager
def scratch_site() -> Iterator[str]:
    """An empty site on SQLite, in a folder that is deleted afterwards."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ.update(DJANGO_SETTINGS_MODULE="sandbox.settings", BRUT_DATA_DIR=folder)
        django.setup()
        call_command("migrate", verbosity=0)
        import_module("sandbox.asgi")  # for the server's own tuning of the garbage collector
        yield folder
