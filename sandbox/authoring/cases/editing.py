"""A case's forms and its text view. Trying it, or checking it with robots, saves it first."""

from copy import deepcopy
from typing import Any
from uuid import UUID

import msgspec
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST
from msgspec.structs import replace

from sandbox.authoring.cases import timeline
from sandbox.authoring.cases.forms import case_in, sheet_of
from sandbox.authoring.cases.layout import sections
from sandbox.authoring.cases.problems import problems
from sandbox.authoring.cases.views import own_case
from sandbox.authoring.fields import Sheet
from sandbox.authoring.models import OwnCase
from sandbox.cases import trial
from sandbox.cases.case import Case
from sandbox.cases.reading import read_case
from sandbox.cases.writing import write_case
from sandbox.flows.presets import new_seed
from sandbox.hosting.rates import Rate, address_of
from sandbox.hosting.refusals import RefusalError, sentence
from sandbox.hosting.workers import begin_long_work
from sandbox.scenarios.hashes import as_meant
from sandbox.trading import rounds
from sandbox.visitors.identity import ensure_visitor

STALE = "this case was changed in another tab, so nothing was saved. Copy what you typed, then reload"
TRIALS = Rate(1 / 60, 6, "checks with robots")


def _as_played(case: Case) -> Case:
    """Without the words, which no robot reads."""
    return replace(case, title="", brief="", advice="", notes="", lessons=())


def _store(request: HttpRequest, own: OwnCase, source: str) -> None:
    """Only over the revision that the author was looking at. Raises ValueError with the cause."""
    if request.POST.get("revision") != str(own.revision):
        raise ValueError(STALE)
    if source == own.source:
        return
    case = read_case(source)
    changes = {"source": source, "title": case.title, "revision": own.revision + 1}
    if _as_played(case) != _as_played(own.case):
        changes["trial"] = ""
    if not OwnCase.objects.filter(pk=own.pk, revision=own.revision).update(**changes):
        raise ValueError(STALE)
    own.refresh_from_db()
    ensure_visitor(request)  # on a demo, this puts off their expiry


def _check(request: HttpRequest, own: OwnCase) -> None:
    """The seeds are fixed, so a stored result stands until the case changes."""
    if own.trial:
        return
    try:
        TRIALS.spend(request.user.pk or address_of(request))
        begin_long_work()
    except RefusalError as error:
        messages.warning(request, f"The case is saved, but not checked. {error}")
        return
    played = msgspec.json.encode(trial.trial(own.case)).decode()
    OwnCase.objects.filter(pk=own.pk, revision=own.revision).update(trial=played)


def _submit(request: HttpRequest, own: OwnCase, sheet: Sheet) -> HttpResponse:
    if (case := case_in(sheet)) is None:
        raise ValueError("nothing was saved yet: see the fields that are marked")
    _store(request, own, own.source if case == own.case else write_case(case))
    if "try" in request.POST:
        session = rounds.first(own.owner, own.source, new_seed(), challenge=own.slug)
        return redirect("markets:screen", session.pk)
    if "check" in request.POST:
        _check(request, own)
    else:
        messages.success(request, "Saved. Classes that already have this case keep it as it was.")
    return redirect(own)


def _posted(request: HttpRequest) -> Sheet:
    return Sheet({name: list(texts) for name, texts in request.POST.lists()})


def _sections(sheet: Sheet) -> list[dict[str, Any]]:
    return [section.view(sheet, "") for section in sections()]


def _shown(own: OwnCase, sheet: Sheet) -> dict[str, Any]:
    """What is beside the form: the case as typed, or as saved while that has a fault."""
    sheet = Sheet(deepcopy(sheet.data))
    typed = case_in(sheet)
    case = typed or own.case
    return {
        "own": own,
        "case": case,
        "lagging": not typed,
        "first": None if typed else next(problems(_sections(sheet)), None),
        "marks": list(timeline.marks(case)),
        "end": timeline.clock(case.length),
    }


def _trial(own: OwnCase) -> list[dict[str, Any]]:
    seats = msgspec.json.decode(own.trial or "[]", type=list[trial.Seat])
    return [
        {"seat": seat, "role": own.case.roles[seat.role], "warnings": list(trial.warnings(own.case, seat))}
        for seat in seats
    ]


def edit(request: HttpRequest, pk: UUID) -> HttpResponse:
    own, problem = own_case(request, pk), ""
    sheet = _posted(request) if request.method == "POST" else sheet_of(own.case)
    revision = request.POST.get("revision", own.revision)
    if "rows" in request.POST:
        sheet.rearrange(request.POST["rows"])
    elif request.method == "POST":
        try:
            return _submit(request, own, sheet)
        except ValueError as error:
            problem = sentence(error)
    shown = _sections(sheet)
    context = _shown(own, sheet) | {
        "sheet": sheet,
        "sections": shown,
        "problems": list(problems(shown)),
        "problem": problem,
        "revision": revision,
        "trial": _trial(own),
    }
    return render(request, "authoring/cases/edit.html", context)


@require_POST
def preview(request: HttpRequest, pk: UUID) -> HttpResponse:
    context = _shown(own_case(request, pk), _posted(request))
    return render(request, "authoring/cases/preview.html", context)


def text(request: HttpRequest, pk: UUID) -> HttpResponse:
    own, problem = own_case(request, pk), ""
    source = request.POST.get("text", own.source).replace("\r\n", "\n")
    if request.method == "POST":
        try:
            _store(request, own, as_meant(source))
            messages.success(request, "Saved.")
            return redirect("authoring:case-text", pk)
        except ValueError as error:
            problem = sentence(error)
    revision = request.POST.get("revision", own.revision)
    context = {"own": own, "source": source, "revision": revision, "problem": problem}
    return render(request, "authoring/cases/text.html", context)
