"""`/healthz`: whether the site could store an order now."""

import shutil
from functools import lru_cache
from time import monotonic

from django.conf import settings
from django.db import DatabaseError, ProgrammingError, connection, transaction
from django.http import HttpRequest, HttpResponse

from sandbox.data_dir import try_writing
from sandbox.hosting.headers import View
from sandbox.visitors.models import Visitor

MIN_FREE = 16 * 1024 * 1024
WRITE_EVERY_SECONDS = 2  # anyone may ask, as often as they like


def folder_trouble() -> str:
    try:
        if shutil.disk_usage(settings.DATA_DIR).free < MIN_FREE:
            return "the disk is full"
        try_writing(settings.DATA_DIR)
    except OSError as error:
        return f"the data folder cannot be written: {error.strerror}"
    return ""


def _postgresql_trouble() -> str:
    """A new table needs new room on the disk, where a row might fit into an old page."""
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("CREATE TEMPORARY TABLE health ON COMMIT DROP AS SELECT 1")
    except ProgrammingError:
        pass  # this role may make no such tables
    except DatabaseError:
        return "the database cannot be written"
    return ""


@lru_cache(maxsize=1)
def _trouble_writing(period: float) -> str:
    return folder_trouble() if connection.vendor == "sqlite" else _postgresql_trouble()


def health(get_response: View) -> View:
    """It comes first, since a health check knows neither the site's name nor its TLS."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path != "/healthz":
            return get_response(request)
        try:
            Visitor.objects.exists()
            trouble = _trouble_writing(monotonic() // WRITE_EVERY_SECONDS)
        except DatabaseError:
            trouble = "the database does not answer"
        return HttpResponse(trouble or "ok", "text/plain", 503 if trouble else 200)

    return middleware
