"""The start of a launch (1EdTech Security Framework, section 5.1.1).

pylti1p3 would keep the nonce in the session, and look for a cookie in the platform's post, which has none. So
our state is signed and holds the nonce, and the nonce is the digest of a cookie that is checked a step later.
"""

import secrets
from datetime import timedelta
from hashlib import sha256
from typing import Any

from django.conf import settings
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from pylti1p3.contrib.django.cookie import DjangoCookieService
from pylti1p3.contrib.django.redirect import DjangoRedirect
from pylti1p3.contrib.django.request import DjangoRequest
from pylti1p3.exception import OIDCException
from pylti1p3.oidc_login import OIDCLogin
from pylti1p3.session import SessionService

from sandbox.hosting.refusals import RefusalError
from sandbox.lti.models import Platform
from sandbox.lti.tool import Tool

LAUNCH_LASTS = timedelta(minutes=10)
_SALT = "lti.state"


class _NoSession(SessionService):
    def save_nonce(self, nonce: str) -> None:
        """Anyone can ask to begin, so nothing is stored yet."""


class _Login(OIDCLogin[DjangoRequest, Tool, SessionService, Any, HttpResponse]):
    def __init__(self, request: HttpRequest, platform: Platform, nonce: str) -> None:
        asked, self.platform, self.nonce = DjangoRequest(request), platform, nonce
        session, cookies = _NoSession(asked), DjangoCookieService(asked)
        super().__init__(asked, Tool(platform), session_service=session, cookie_service=cookies)

    def _generate_nonce(self) -> str:
        return self.nonce

    def _get_uuid(self) -> str:
        """The state, after its prefix."""
        return signing.dumps([self.platform.pk, self.nonce], salt=_SALT)

    def get_redirect(self, url: str) -> DjangoRedirect:
        """Without the library's cookie."""
        return DjangoRedirect(url)


def cookie(nonce: str) -> str:
    """One for each launch, since a student may open several tabs at once."""
    return f"{settings.SESSION_COOKIE_NAME}-launch-{nonce[:8]}"


def _nonce(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def begin(request: HttpRequest, platform: Platform) -> HttpResponse:
    """Sends the browser to the platform for a token."""
    nonce = _nonce(secret := secrets.token_urlsafe(24))
    try:
        response = _Login(request, platform, nonce).redirect(
            request.build_absolute_uri(reverse("lti:launch"))
        )
    except OIDCException as error:
        raise RefusalError(f"This launch cannot be read: {error}.", 400) from None
    secure = settings.SESSION_COOKIE_SECURE
    response.set_cookie(cookie(nonce), secret, LAUNCH_LASTS, secure=secure, httponly=True, samesite="Lax")
    return response


def begun(state: str) -> tuple[Platform, str]:
    """The platform that was asked, and the nonce that it was given."""
    try:
        pk, nonce = signing.loads(state.removeprefix("state-"), salt=_SALT, max_age=LAUNCH_LASTS)
    except signing.SignatureExpired:
        raise RefusalError("This launch has expired.", 403) from None
    except signing.BadSignature:
        raise RefusalError("This address takes only a launch that a learning platform began.", 400) from None
    if (platform := Platform.objects.filter(pk=pk).first()) is None:
        raise RefusalError("That platform is no longer registered here.", 404)
    return platform, nonce


def began_here(request: HttpRequest, nonce: str) -> bool:
    return secrets.compare_digest(_nonce(request.COOKIES.get(cookie(nonce), "")), nonce)
