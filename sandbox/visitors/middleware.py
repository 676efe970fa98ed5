from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import CSRF_SECRET_LENGTH, get_token

from sandbox.hosting.headers import View
from sandbox.visitors.cookies import session_key

_OLD_CSRF = "csrftoken"


def earlier_cookies(get_response: View) -> View:
    """Cookies under earlier names are copied to this installation's own, and are never deleted."""

    def middleware(request: HttpRequest) -> HttpResponse:
        cookies, name = request.COOKIES, settings.SESSION_COOKIE_NAME
        carried = name not in cookies and session_key(cookies)
        if carried:
            cookies[name] = carried
        if old_token := cookies.get(_OLD_CSRF, ""):
            cookies.setdefault(settings.CSRF_COOKIE_NAME, old_token)

        response = get_response(request)

        if carried and name not in response.cookies:
            response.set_cookie(
                name,
                carried,
                settings.SESSION_COOKIE_AGE,
                secure=settings.SESSION_COOKIE_SECURE,
                httponly=True,
                samesite=settings.SESSION_COOKIE_SAMESITE,
            )
        # Scripts read the token by its old name. This copy is masked, and so longer than another site's own.
        if settings.CSRF_COOKIE_NAME in response.cookies and len(old_token) != CSRF_SECRET_LENGTH:
            response.cookies[_OLD_CSRF] = get_token(request)
            response.cookies[_OLD_CSRF].update(response.cookies[settings.CSRF_COOKIE_NAME])
        return response

    return middleware


def end_stale_sign_ins(get_response: View) -> View:
    """Django ends a sign-in with an old password only when its user is read, which few views do."""

    def middleware(request: HttpRequest) -> HttpResponse:
        _ = request.user.is_authenticated
        return get_response(request)

    return middleware
