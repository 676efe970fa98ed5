"""The few pages that a platform may show in a frame. None of them reads or writes the session."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.cache import never_cache

from sandbox.hosting.headers import loosen
from sandbox.hosting.refusals import RefusalError

View = Callable[..., HttpResponse]


def framed(
    template: str, context: dict[str, Any], *, inside: str = "*", posts_to: str = "", status: int = 200
) -> HttpResponse:
    response = HttpResponse(render_to_string(f"lti/{template}.html", context), status=status)
    return loosen(response, frame_ancestors=inside, form_action=posts_to)


def launch_step(view: View) -> View:
    """Its refusals can be read in a frame, and have no menu that would lead to someone else's work."""

    @never_cache
    @wraps(view)
    def step(request: HttpRequest, **key: str) -> HttpResponse:
        try:
            return view(request, **key)
        except RefusalError as refusal:
            return framed("refused", {"cause": refusal}, status=refusal.status)

    return step
