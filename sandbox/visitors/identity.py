from collections.abc import Mapping
from typing import Any

from django.conf import settings
from django.contrib.auth import get_user, logout, user_logged_in, user_logged_out
from django.contrib.auth.models import User
from django.contrib.sessions.backends.base import SessionBase
from django.dispatch import receiver
from django.http import HttpRequest
from django.utils.module_loading import import_string

from sandbox.hosting import rates
from sandbox.hosting.lookups import one_or_none
from sandbox.hosting.rooms import Room
from sandbox.visitors.cookies import SessionStore, session_key
from sandbox.visitors.models import Visitor

VISITOR_KEY = "visitor"
NEW_VISITORS = rates.Rate(1, 2000, "new visitors from this address")


def visitor_id(request: HttpRequest) -> int:
    """0, which owns nothing, for someone who has made nothing yet."""
    return int(request.session.get(VISITOR_KEY, 0))


def cookies_of(cookies: Mapping[str, str]) -> SessionBase:
    """A socket's Django session as it is stored now: empty after a sign-out or a change of password."""
    request = HttpRequest()
    request.session = SessionStore(session_key(cookies))
    get_user(request)
    return request.session


def current_visitor(request: HttpRequest) -> Visitor | None:
    return one_or_none(Visitor, pk=visitor_id(request))


def count_new_visitor(request: HttpRequest) -> None:
    NEW_VISITORS.spend(rates.address_of(request))


def ensure_visitor(request: HttpRequest) -> Visitor:
    """The visitor, made on first need. Storing the key again renews the cookie."""
    if (visitor := current_visitor(request)) is None:
        count_new_visitor(request)
        visitor = Visitor.objects.create()
    else:
        visitor.save(update_fields=["seen"])
    request.session[VISITOR_KEY] = visitor.pk
    return visitor


def same_person(request: HttpRequest) -> bool | None:
    """The answer to `registration/whose.html`. None if it was not asked, as it never was in release 1.0.0."""
    return {"yes": True, "no": False}.get(request.POST.get("mine", ""))


def arrive(request: HttpRequest, *, stays: bool) -> Visitor:
    """Whoever was using this browser is signed out, unless it is they who are here."""
    if not stays:
        logout(request)
    return ensure_visitor(request)


def become(request: HttpRequest, visitor: Visitor, bringing: Visitor | None) -> None:
    """Make this browser that visitor's, and hand them the work of the one that it was."""
    if bringing and bringing != visitor and bringing.user_id is None:
        import_string(settings.MERGE_VISITORS)(bringing, visitor)
    request.session[VISITOR_KEY] = visitor.pk


@receiver(user_logged_in)
def follow_into_account(request: HttpRequest, user: User, **_: Any) -> None:
    bringing = None if same_person(request) is False else current_visitor(request)
    become(request, Visitor.objects.get_or_create(user=user)[0], bringing)


@receiver(user_logged_out)
def close_screens(request: HttpRequest, **_: Any) -> None:
    """Those in the visitor's other browsers are admitted again, and stay."""
    if visitor := visitor_id(request):
        Room.recheck(visitor)
