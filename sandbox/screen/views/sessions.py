"""Making, finding, naming, sharing and deleting sessions."""

import secrets
from itertools import takewhile
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from engine.rulebooks import corrections_since
from sandbox.hosting.announcing import announce
from sandbox.hosting.refusals import RefusalError, sentence
from sandbox.hosting.workers import begin_long_work
from sandbox.pacing import paced
from sandbox.screen.fields import Form, whole_number
from sandbox.screen.session_forms import RULEBOOK_CHOICES, ImportForm, MarketForm, NameForm, RecordingForm
from sandbox.trading import clocks, log, revisions, store
from sandbox.trading.access import find_seat, owned, owners_seat
from sandbox.trading.admission import check_thawed
from sandbox.trading.history import Unread
from sandbox.trading.models import TradingSession
from sandbox.trading.viewers import REGULATOR, TraderViewer
from sandbox.visitors.identity import ensure_visitor, visitor_id


def new(request: HttpRequest) -> HttpResponse:
    form = MarketForm(request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return new_page(request, form=form)
    visitor = ensure_visitor(request)
    name = form.cleaned_data["name"] or f"Session {visitor.sessions.filter(listed=True).count() + 1}"
    session = form.create(visitor, name)
    if "play" in request.POST:
        clocks.set_speed(session.pk, 1)
    return redirect(session)


def new_page(request: HttpRequest, **forms: Form) -> HttpResponse:
    blank = {"form": MarketForm(), "upload": ImportForm(), "recording": RecordingForm()}
    return render(request, "screen/new.html", blank | forms)


@require_POST
def import_file(request: HttpRequest) -> HttpResponse:
    begin_long_work()
    upload = ImportForm(request.POST, request.FILES)
    if not upload.is_valid():
        return new_page(request, upload=upload)
    scenario = upload.cleaned_data["file"]
    name = scenario.title or "Imported session"
    session = store.create_session(ensure_visitor(request), name, scenario.settings, scenario.commands)
    if upload.note:
        messages.warning(request, sentence(upload.note))
    return redirect(session)


def manage(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = owned(request, pk)
    form = NameForm(request.POST if request.method == "POST" else None, initial={"name": session.name})
    if form.is_valid():
        revisions.revise_all(_row(pk), name=form.cleaned_data["name"])
        return redirect(session)
    mine, settings = TradingSession.objects.filter(owner_id=visitor_id(request)), session.settings
    with store.reading(pk) as history:
        fault = REGULATOR.fault(history)
    context = {
        "seat": owners_seat(session),
        "form": form,
        "relatives": [*mine.filter(forks=session), *mine.filter(parent=session)],
        "rulebooks": [choice for choice in RULEBOOK_CHOICES if choice[0] != settings.rulebook],
        "corrections": corrections_since(settings.rulebook, settings.edition),
        "fault": fault,
    }
    return render(request, "screen/manage.html", context)


@require_POST
def share(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = owned(request, pk)
    if session.classroom_id and not session.closed:
        raise RefusalError(
            "A link shows everything that is hidden. Close the market before you share it.", 409
        )
    token = "" if "revoke" in request.POST else session.share_token or secrets.token_urlsafe(18)
    revisions.revise_all(_row(pk), share_token=token)
    return redirect("trading:manage", pk)


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    session = owned(request, pk)
    if not session.listed and not session.challenge:
        raise RefusalError("A lesson's session holds its scores, and cannot be deleted.", 403)
    if session.classroom and session.classroom.staff.filter(visitor=visitor_id(request), role="assistant"):
        raise RefusalError("Only an instructor may delete a class's market.", 403)
    with log.locked(pk):
        session.delete()
    announce(pk)
    return redirect("home")


@require_POST
def fork(request: HttpRequest, **key: Any) -> HttpResponse:
    """A trader's fork is what they could see: the feed and the quotes, as they stand.

    Every fork keeps its parent's edition, since it is there to show what that market would do.
    """
    seat = find_seat(request.session, **key)
    parent, visitor = seat.session, ensure_visitor(request)
    check_thawed(parent)  # a fork would give the answer away
    if isinstance(seat.viewer, TraderViewer):
        with store.reading(parent.pk) as history:
            settings, commands = seat.viewer.public_book(history.market)
        return redirect(store.create_session(visitor, f"{parent.name[:80]} (practice)", settings, commands))
    begin_long_work()
    with store.reading(parent.pk) as history:
        line = history.line[: history.whole_step(whole_number(request.POST.get("at"), history.position))]
    line = list(takewhile(lambda logged: not isinstance(logged, Unread), paced(line)))
    name = f"{parent.name[:80]} (fork at {len(line)})"
    flow: dict[str, Any] = {}
    if not parent.flow_fault and (seat.owner or not parent.secret):  # marked work cannot be played again
        names = "preset", "seed", "recording_id", "case", "round", "crowd", "secret"
        flow = {name: getattr(parent, name) for name in names}
    return redirect(store.create_session(visitor, name, parent.settings, line, parent=parent, **flow))


def _row(pk: UUID) -> QuerySet[TradingSession]:
    return TradingSession.objects.filter(pk=pk)
