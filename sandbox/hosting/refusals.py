"""A refusal names its cause, in the form that the asker can show: a page, or a line of text.

`settings.REFUSAL_WRITERS` names the function that writes it for addresses with a form of their own.
"""

import logging

from django.conf import settings
from django.core.exceptions import ObjectDoesNotExist
from django.db import DatabaseError, DataError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin
from django.utils.module_loading import import_string

from engine import CommandError
from sandbox.scenarios.nodes import ScenarioError

logger = logging.getLogger(__name__)


class RefusalError(Exception):
    def __init__(
        self, cause: str, status: int, headers: dict[str, str] | None = None, field: str = ""
    ) -> None:
        super().__init__(cause)
        self.status, self.headers, self.field = status, headers, field

    def response(self, request: HttpRequest) -> HttpResponse:
        body: str | bytes
        writers = [name for path, name in settings.REFUSAL_WRITERS.items() if request.path.startswith(path)]
        if writers:
            body, kind = import_string(writers[0])(self)
        elif "text/html" in request.headers.get("Accept", ""):
            body, kind = render_to_string("refusal.html", {"cause": self}), "text/html; charset=utf-8"
        else:
            body, kind = str(self), "text/plain; charset=utf-8"
        return HttpResponse(body, kind, self.status, headers=self.headers)


def sentence(error: Exception | str) -> str:
    text = str(error)
    return f"{text[:1].upper()}{text[1:]}{'' if text.endswith(('?', '.')) else '.'}"


class Refusals(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, CommandError | ScenarioError):
            status, field = getattr(error, "status", 400), getattr(error, "field", "")
            error = RefusalError(sentence(error), status, field=field)
        elif isinstance(error, ObjectDoesNotExist):
            error = RefusalError("It has been deleted.", 404)
        elif isinstance(error, UnicodeEncodeError) and error.encoding == "utf-8":
            error = RefusalError(
                "Some of that text is half of a character (a lone surrogate). Retype it.", 400
            )
        elif isinstance(error, DataError):  # PostgreSQL holds columns to their sizes, as SQLite does not
            logger.error("A value got past its form", exc_info=error)
            cause = str(error).partition("\n")[0]
            error = RefusalError(sentence(f"That cannot be stored: {cause}"), 400)
        elif isinstance(error, DatabaseError):
            logger.error("The database failed a request", exc_info=error)
            error = RefusalError(
                "The database did not answer. Try again in a moment.", 503, {"Retry-After": "1"}
            )
        return error.response(request) if isinstance(error, RefusalError) else None
