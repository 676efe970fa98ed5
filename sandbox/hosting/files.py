"""Styles and scripts. Their addresses change when any of them does, so a browser asks for each only once."""

import hashlib
import re
from functools import cache
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.contrib.staticfiles.storage import StaticFilesStorage
from django.http import HttpRequest
from whitenoise.middleware import WhiteNoiseMiddleware

# One stamp for all, as a folder, so that a script's imports have it too.
_STAMPED = re.compile(rf"{settings.STATIC_URL}([0-9a-f]{{12}})/(.+)")


@cache
def _stamp() -> str:
    found = (each for finder in finders.get_finders() for each in finder.list([]))
    paths = {name: storage.path(name) for name, storage in found}
    digest = hashlib.sha256()
    for name in sorted(paths):
        digest.update(name.encode() + Path(paths[name]).read_bytes())
    return digest.hexdigest()[:12]


class Storage(StaticFilesStorage):
    def url(self, name: str | None) -> str:
        return super().url(name) if settings.DEBUG else f"{settings.STATIC_URL}{_stamp()}/{name}"


class Files(WhiteNoiseMiddleware):  # type: ignore[misc]
    """An address with no stamp, or another release's, gets today's file, which is then kept only briefly."""

    def __call__(self, request: HttpRequest) -> Any:
        stamped = _STAMPED.fullmatch(request.path_info)
        if not (stamped and (file := self.files.get(settings.STATIC_URL + stamped[2]))):
            return super().__call__(request)
        response = self.serve(file, request)
        if stamped[1] == _stamp():
            response["Cache-Control"] = f"max-age={self.FOREVER}, public, immutable"
        return response
