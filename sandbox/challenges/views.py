"""Choosing a case, playing it alone, and its debrief."""

from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.http import require_POST
from msgspec.structs import replace

from engine import Advance
from sandbox.cases.case import Case
from sandbox.cases.catalogue import CASES
from sandbox.cases.writing import write_case
from sandbox.challenges import debriefs
from sandbox.challenges.choosing import for_free_play
from sandbox.flows.presets import PRESETS, new_seed
from sandbox.hosting.paging import page_of
from sandbox.screen.fields import whole_number
from sandbox.trading import capacity, clocks, jumping, rounds, store
from sandbox.trading.models import TradingSession
from sandbox.visitors.identity import ensure_visitor, visitor_id
from sandbox.visitors.models import Visitor


def _attempts(request: HttpRequest) -> QuerySet[TradingSession]:
    return TradingSession.objects.filter(owner_id=visitor_id(request)).exclude(challenge="")


def _free_attempts(request: HttpRequest) -> QuerySet[TradingSession]:
    return _attempts(request).filter(assignment=None)


def _case(slug: str) -> Case:
    if (case := CASES.get(slug)) is None:
        raise Http404
    return for_free_play(slug, case)


def index(request: HttpRequest) -> HttpResponse:
    page = page_of(request, _free_attempts(request).defer("case", "robots").order_by("-created"), 20)
    return render(request, "challenges/index.html", {"cases": CASES.items(), "page": page})


def start(request: HttpRequest, slug: str) -> HttpResponse:
    """The case's terms. A POST begins it."""
    case = _case(slug)
    if request.method == "POST":
        return _begin(request, slug, case, whole_number(request.POST.get("seed"), new_seed()))
    teaches = Visitor.objects.filter(
        Q(classrooms__isnull=False) | Q(posts__isnull=False), pk=visitor_id(request)
    )
    return render(request, "challenges/case.html", {"case": case, "slug": slug, "teaches": teaches.exists()})


@require_POST
def again(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The same market, so its edition too: otherwise the two scores could not be compared.

    With `fresh`, a new one: an instructor's own case has no other page to start from.
    """
    before = get_object_or_404(_free_attempts(request), pk=pk)
    case = before.playing.case if before.playing else _case(before.challenge)
    if "fresh" in request.POST:
        newest = _case(before.challenge) if before.challenge in CASES else case
        return _begin(request, before.challenge, newest, new_seed())
    if not before.playing:  # an attempt from release 1.0.0 met its preset's own traders
        case = replace(case, traders=PRESETS[case.preset])
    case = replace(case, market=replace(case.market, edition=before.settings.edition))
    return _begin(request, before.challenge, case, before.seed)


def _begin(request: HttpRequest, slug: str, case: Case, seed: int) -> HttpResponse:
    return redirect(
        "markets:screen", rounds.first(ensure_visitor(request), write_case(case), seed, challenge=slug).pk
    )


@require_POST
def next_round(request: HttpRequest, pk: UUID) -> HttpResponse:
    return redirect(
        "markets:screen", rounds.following(get_object_or_404(_free_attempts(request), pk=pk).pk).pk
    )


def _run_out(session: TradingSession) -> None:
    with store.writing(session.pk) as live:
        if live.history.fault or capacity.is_full(live.history):  # only a closed attempt can be exported
            clocks.set_state(live.id, session.State.CLOSED)
        if not session.ends or live.session.closed:
            return
        if (jump := jumping.begin(live, Advance(session.ends))) is None:
            store.submit(live.id, Advance(session.ends))
            return
    jump.finish()


def debrief(request: HttpRequest, pk: UUID) -> HttpResponse:
    """A POST runs the clock out first."""
    session = get_object_or_404(_attempts(request), pk=pk)
    if request.method == "POST":
        _run_out(session)
        return redirect("challenges:debrief", pk)
    if not session.closed:
        return redirect("markets:screen", pk)
    if homework := session.assignment:
        return redirect("classes:case-round", homework.classroom_id, homework.pk, session.round)
    context = debriefs.context(request, session, session.get_absolute_url())
    written = (case for case in session.owner.cases.only("pk") if case.slug == session.challenge)
    return render(request, "challenges/debrief.html", context | {"written": next(written, None)})


app_name = "challenges"
urlpatterns = [
    path("", index, name="index"),
    path("<uuid:pk>/debrief/", debrief, name="debrief"),
    path("<uuid:pk>/again/", again, name="again"),
    path("<uuid:pk>/next/", next_round, name="next"),
    path("<slug:slug>/", start, name="start"),
]
