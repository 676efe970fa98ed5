"""How large a request may be."""

from contextlib import suppress

from django.conf import settings
from django.http import HttpRequest
from django.urls import Resolver404, resolve

from sandbox.hosting.refusals import RefusalError

MAX_UPLOAD = 33 * 1024 * 1024  # a file of 32 MiB, and the form around it


def check_size(request: HttpRequest) -> None:
    length = request.headers.get("Content-Length", "")
    upload = request.content_type == "multipart/form-data"
    most = MAX_UPLOAD if upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE
    if length.isdecimal() and int(length) > most:
        advice = f"An upload may have at most 32 MiB. {_remedy(request)}"
        raise RefusalError(advice if upload else f"A request may have at most {most // 1024:,} KiB.", 413)


def _remedy(request: HttpRequest) -> str:
    """A view that knows a better one has it as `if_too_large`."""
    with suppress(Resolver404, AttributeError):
        return str(resolve(request.path_info).func.if_too_large)  # type: ignore[attr-defined]
    return "Send a part of it."
