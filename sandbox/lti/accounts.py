"""Everyone who launches has an account with no password, which only their platform opens."""

from itertools import count

from django.contrib import auth
from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest

from sandbox.hosting.refusals import RefusalError
from sandbox.lti.claims import Launch
from sandbox.lti.models import Person, Platform
from sandbox.visitors.models import Visitor

LAUNCHED = "launched"  # in the session, if it was a launch that signed it in


def _username(name: str, platform: Platform) -> str:
    """Nobody can sign up under it, since it has a space."""
    tries = (f"{name} ({platform}{f' {number}' * (number > 1)})" for number in count(1))
    return next(each for each in tries if not User.objects.filter(username=each).exists())


def visitor_of(platform: Platform, launch: Launch) -> Visitor:
    """By issuer and subject alone. A name or an email proves nothing."""
    known = Person.objects.filter(issuer=platform.issuer, subject=launch.subject)
    if not known.exists():
        with transaction.atomic():
            platform.lock()
            if not known.exists():
                user = User(username=_username(launch.called, platform))
                user.set_unusable_password()
                user.save()
                Visitor.objects.create(user=user)
                Person.objects.create(issuer=platform.issuer, subject=launch.subject, user=user)
    user = known.get().user
    if not user.is_active:
        raise RefusalError("Your account on this site has been switched off.", 403)
    return user.visitor


def sign_in(request: HttpRequest, visitor: Visitor) -> None:
    """Whoever was here is signed out first, so no work changes hands. It ends when the browser closes."""
    if request.user != visitor.user:
        auth.logout(request)
        auth.login(request, visitor.user)
        request.session[LAUNCHED] = True
        request.session.set_expiry(0)
