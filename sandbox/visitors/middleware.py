from django.http import HttpRequest, HttpResponse

from sandbox.hosting.headers import View


def end_stale_sign_ins(get_response: View) -> View:
    """Django ends a sign-in with an old password only when its user is read, which few views do."""

    def middleware(request: HttpRequest) -> HttpResponse:
        _ = request.user.is_authenticated
        return get_response(request)

    return middleware
