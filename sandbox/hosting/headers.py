"""Headers that every page carries."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

View = Callable[[HttpRequest], HttpResponse]


def _policy(frame_ancestors: str = "'none'", form_action: str = "") -> str:
    forms = f"'self' {form_action}".strip()
    return f"default-src 'self'; base-uri 'none'; form-action {forms}; frame-ancestors {frame_ancestors}"


def loosen(response: HttpResponse, *, frame_ancestors: str, form_action: str) -> HttpResponse:
    """For a page that another site shows in a frame, and whose form may post there."""
    response["Content-Security-Policy"] = _policy(frame_ancestors, form_action)
    response.xframe_options_exempt = True
    return response


def page_headers(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.setdefault("Content-Security-Policy", _policy())
        response.setdefault("Cache-Control", "private, no-cache")
        return response

    return middleware
