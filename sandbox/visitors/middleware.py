from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import CSRF_SECRET_LENGTH, get_token

from sandbox.hosting.headers import View
from sandbox.visitors.cookies import session_key

_OLD_SESSION, _OLD_CSRF = "sessionid", "csrftoken"


def earlier_cookies(get_response: View) -> View:
    """Cookies under earlier names are copied to this installation's own, and are never deleted."""

    def middleware(request: HttpRequest) -> HttpResponse:
        cookies, name = request.COOKIES, settings.SESSION_COOKIE_NAME
        carried = name not in cookies and session_key(cookies)
        if carried:
            cookies[name] = carried
        if _OLD_CSRF in cookies:
            cookies.setdefault(settings.CSRF_COOKIE_NAME, cookies[_OLD_CSRF])

        response = get_response(request)

        _set_old_names(request, response)
        if carried and name not in response.cookies:
            response.set_cookie(
                name,
                carried,
                settings.SESSION_COOKIE_AGE,
                secure=settings.SESSION_COOKIE_SECURE,
                httponly=True,
                samesite=settings.SESSION_COOKIE_SAMESITE,
            )
        return response

    return middleware


def _set_old_names(request: HttpRequest, response: HttpResponse) -> None:
    """Scripts read cookies by these names. In a browser they may be another site's, and are then left."""
    sent, given = request.COOKIES, response.cookies
    scripted = request.method == "POST" and "Origin" not in request.headers
    session, csrf = given.get(settings.SESSION_COOKIE_NAME), given.get(settings.CSRF_COOKIE_NAME)
    if session and session.value and (scripted or _OLD_SESSION not in sent):
        given[_OLD_SESSION] = session.value
        given[_OLD_SESSION].update(session)
    # This copy is masked, and so longer than another site's own.
    if csrf and (scripted or len(sent.get(_OLD_CSRF, "")) != CSRF_SECRET_LENGTH):
        given[_OLD_CSRF] = get_token(request)
        given[_OLD_CSRF].update(csrf)


def end_stale_sign_ins(get_response: View) -> View:
    """Django ends a sign-in with an old password only when its user is read, which few views do."""

    def middleware(request: HttpRequest) -> HttpResponse:
        _ = request.user.is_authenticated
        return get_response(request)

    return middleware
