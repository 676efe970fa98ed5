"""Bearer tokens. Only their hashes are stored, so each is shown once."""

import hashlib
import re
import secrets
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls.converters import UUIDConverter
from django.views.decorators.cache import never_cache

from sandbox.trading import revisions
from sandbox.trading.access import Seat, find_seat, owners_seat, session_at, trader_in, traders_seat
from sandbox.trading.models import TradingSession


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def new_token() -> str:
    return f"brut_{secrets.token_urlsafe(24)}"


def bearer(authorization: str) -> str:
    scheme, _, token = authorization.strip().partition(" ")
    return token.strip() if scheme.lower() == "bearer" else ""


def seat_for(session_id: str, token: str) -> Seat:
    """Raises the same Http404 for a wrong token as for a session that does not exist."""
    if not re.fullmatch(UUIDConverter.regex, session_id):  # one spelling, by which requests are queued
        raise Http404
    session, hashed = session_at(UUID(session_id)), digest(token)
    if secrets.compare_digest(session.token_hash, hashed):
        return owners_seat(session)
    return traders_seat(trader_in(session, "token_hash", hashed))


@never_cache
def page(request: HttpRequest, **key: Any) -> HttpResponse:
    """Make or revoke the token of an owner or a trader. Either ends the old one, and closes its streams."""
    seat, token = find_seat(request.session, **key), ""
    holder = seat.trader or seat.session
    if request.method == "POST":
        token = "" if "revoke" in request.POST else new_token()
        holder.token_hash = token and digest(token)
        holder.save(update_fields=["token_hash"])
        revisions.revise_all(TradingSession.objects.filter(pk=seat.session.pk))
    return render(
        request, "api/token.html", {"seat": seat, "token": token, "has_token": bool(holder.token_hash)}
    )
