"""Making, finding, naming, sharing and deleting sessions."""

import secrets
from typing import Any
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from sandbox.trading import store
from sandbox.trading.access import find_seat, owned, owners_seat
from sandbox.trading.announcing import announce
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import opening_book
from sandbox.trading.session_forms import RULEBOOK_CHOICES, ImportForm, MarketForm, NameForm
from sandbox.trading.views.screens import whole_number
from sandbox.visitors.identity import ensure_visitor, visitor_id


def home(request: HttpRequest) -> HttpResponse:
    mine = TradingSession.objects.filter(owner_id=visitor_id(request), listed=True)
    page = Paginator(mine.order_by("-created"), 20).get_page(request.GET.get("page"))
    return render(request, "home.html", {"page": page})


def new(request: HttpRequest) -> HttpResponse:
    form = MarketForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "trading/new.html", {"form": form, "upload": ImportForm()})
    visitor = ensure_visitor(request)
    name = form.cleaned_data["name"] or f"Session {visitor.sessions.filter(listed=True).count() + 1}"
    commands = [] if form.cleaned_data["empty"] else opening_book(form.settings)
    return redirect(store.create_session(visitor, name, form.settings, commands))


@require_POST
def import_file(request: HttpRequest) -> HttpResponse:
    upload = ImportForm(request.POST, request.FILES)
    if not upload.is_valid():
        return render(request, "trading/new.html", {"form": MarketForm(), "upload": upload})
    scenario = upload.cleaned_data["file"]
    name = scenario.title or "Imported session"
    return redirect(store.create_session(ensure_visitor(request), name, scenario.settings, scenario.commands))


def manage(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = owned(request, pk)
    form = NameForm(request.POST if request.method == "POST" else None, initial={"name": session.name})
    if form.is_valid():
        session.name = form.cleaned_data["name"]
        session.save(update_fields=["name"])
        return redirect(session)
    mine = session.owner.sessions
    context = {
        "seat": owners_seat(session),
        "form": form,
        "relatives": [*mine.filter(forks=session), *mine.filter(parent=session)],
        "rulebooks": [choice for choice in RULEBOOK_CHOICES if choice[0] != session.settings.rulebook],
    }
    return render(request, "trading/manage.html", context)


@require_POST
def share(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = owned(request, pk)
    session.share_token = "" if "revoke" in request.POST else session.share_token or secrets.token_urlsafe(18)
    session.save(update_fields=["share_token"])
    announce(pk)
    return redirect("trading:manage", pk)


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = owned(request, pk)
    if not session.listed:
        raise PermissionDenied("A lesson's session holds its scores, and cannot be deleted.")
    session.delete()
    announce(pk)
    return redirect("home")


@require_POST
def fork(request: HttpRequest, **key: Any) -> HttpResponse:
    parent = find_seat(request.session, **key).session
    with store.reading(parent.pk) as history:
        line = history.line[: whole_number(request.POST.get("at"), history.position)]
    name = f"{parent.name[:80]} (fork at {len(line)})"
    commands = [logged.command for logged in line]
    return redirect(
        store.create_session(ensure_visitor(request), name, parent.settings, commands, parent=parent)
    )
