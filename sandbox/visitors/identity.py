from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.contrib.auth import get_user, user_logged_in
from django.contrib.auth.models import User
from django.contrib.sessions.backends.base import SessionBase
from django.db import transaction
from django.dispatch import receiver
from django.http import HttpRequest

from sandbox.hosting import rates
from sandbox.markets.seating import unseat
from sandbox.visitors.cookies import SessionStore
from sandbox.visitors.models import Visitor

VISITOR_KEY = "visitor"


def visitor_id(request: HttpRequest) -> int:
    """0, which owns nothing, for someone who has made nothing yet."""
    return int(request.session.get(VISITOR_KEY, 0))


def cookies_of(cookies: Mapping[str, str]) -> SessionBase:
    """A socket's Django session as it is stored now: empty after a sign-out or a change of password."""
    request = HttpRequest()
    request.session = SessionStore(cookies.get(settings.SESSION_COOKIE_NAME))
    get_user(request)
    return request.session


def current_visitor(request: HttpRequest) -> Visitor | None:
    return Visitor.objects.filter(pk=visitor_id(request)).first()


def ensure_visitor(request: HttpRequest) -> Visitor:
    """The visitor, made on first need. Storing the key again renews the cookie."""
    if (visitor := current_visitor(request)) is None:
        rates.NEW_VISITORS.spend(rates.address_of(request))
        visitor = Visitor.objects.create()
    else:
        visitor.save(update_fields=["seen"])
    request.session[VISITOR_KEY] = visitor.pk
    return visitor


def become(request: HttpRequest, visitor: Visitor, bringing: Visitor | None) -> None:
    """Make this browser that visitor's, and hand them the work of the one that it was."""
    if bringing and bringing != visitor and bringing.user_id is None:
        # Nobody has two places in a market.
        unseat(bringing.traders.filter(session__traders__visitor=visitor))
        with transaction.atomic():
            bringing.sessions.update(owner=visitor)
            bringing.enrolments.exclude(classroom__enrolments__visitor=visitor).update(visitor=visitor)
            bringing.traders.update(visitor=visitor)
            bringing.classrooms.update(owner=visitor)
            bringing.delete()
    request.session[VISITOR_KEY] = visitor.pk


@receiver(user_logged_in)
def follow_into_account(request: HttpRequest, user: User, **_: Any) -> None:
    become(request, Visitor.objects.get_or_create(user=user)[0], current_visitor(request))
