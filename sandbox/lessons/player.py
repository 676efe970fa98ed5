"""An attempt's page. Each button is a plain form post, which htmx answers without a page load if it can."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from sandbox.hosting.lookups import one_or_404
from sandbox.hosting.refusals import sentence
from sandbox.lessons import progress, sealed_market, staging
from sandbox.lessons.guide import guide_context, shown_at
from sandbox.lessons.hints import ask_hint
from sandbox.lessons.models import Attempt
from sandbox.lessons.progress import NoTryError
from sandbox.questions.parts import shown_by
from sandbox.screen.drawing import screen_context
from sandbox.screen.fields import whole_number
from sandbox.trading import revisions, store
from sandbox.trading.access import owners_seat
from sandbox.visitors.identity import visitor_id


def own_attempt(request: HttpRequest, pk: UUID) -> Attempt:
    visitor = visitor_id(request)
    attempt = one_or_404(Attempt, "session", pk=pk, session__owner=visitor)
    if attempt.assignment_id is None:
        progress.lesson_opening.send(None, visitor_id=visitor, slug=attempt.slug)
    return attempt


def play(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _respond(request, own_attempt(request, pk), request.POST)


@require_POST
def undo_try(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _respond(request, own_attempt(request, pk), QueryDict("reset="))


def _respond(request: HttpRequest, attempt: Attempt, data: QueryDict) -> HttpResponse:
    by_htmx, posted, problem = "HX-Request" in request.headers, request.method == "POST", ""
    go = HttpResponseClientRedirect if by_htmx else redirect
    recap = reverse("lessons:recap", args=[attempt.pk])
    if not attempt.readable or (attempt.sealed and (attempt.terms.refusal or attempt.finished)):
        return go(recap)
    # Release 1.0.0 left the market open during a prediction.
    if posted or (attempt.predicting and not attempt.session.frozen):
        with store.writing(attempt.pk) as live:  # one request at a time changes an attempt
            attempt.refresh_from_db()
            try:
                _act(attempt, data if posted else QueryDict("reset="), by_htmx=by_htmx)
            except NoTryError as error:
                problem = sentence(error)
            revisions.note_use(live.session)
            live.companions.append(attempt.save)
    if attempt.finished and whole_number(data.get("page"), 0) >= attempt.steps:
        return go(recap)
    show = shown_at(attempt)
    if (show != shown_by(request.POST.get("show"))) if by_htmx else (posted and not problem):
        return go(attempt.get_absolute_url())
    typed = data.getlist("answer") if data.get("on") == str(attempt.page) else []
    context = guide_context(attempt, typed) | {"problem": problem}
    if by_htmx:
        return render(request, "lessons/guide.html", context)
    seat = sealed_market.seat_at(attempt) if attempt.sealed else owners_seat(attempt.session)
    return render(request, "lessons/play.html", screen_context(seat, show) | context)


def _act(attempt: Attempt, data: QueryDict, *, by_htmx: bool) -> None:
    pages = attempt.lesson.pages
    page = pages[attempt.page]
    if attempt.sealed:
        _check_fair(attempt, data)
    if "page" in data:
        index = whole_number(data.get("page"), attempt.page)
        onward = pages[index] if index == attempt.page + 1 < len(pages) else page
        redrawn = (onward.show, onward.highlight) != (page.show, page.highlight)
        progress.turn(attempt, index, hold=by_htmx and redrawn)
        return
    if attempt.behind or "reset" in data:
        staging.show(attempt)
    if "everything" in data:
        attempt.everything = data["everything"] == "on"
    elif "reset" in data or data.get("on") != str(attempt.page) or attempt.settled(attempt.page):
        pass  # done above, or from a tab that is out of date
    elif "hint" in data:
        ask_hint(attempt, whole_number(data.get("hint"), 0))
    elif "skip" in data:
        progress.give_up(attempt)
    elif page.kind == "task":
        progress.check_task(attempt)
    else:
        progress.predict(attempt, _answer(data.getlist("answer")))


def _check_fair(attempt: Attempt, data: QueryDict) -> None:
    """Nothing that was done in a graded task is taken back for free, and no try is spent unawares."""
    if ("page" in data or "reset" in data) and staging.task_begun(attempt):
        raise NoTryError(
            "you have begun this graded task, and cannot take that back. Finish it, and press Check"
        )
    spent = str(attempt.result(attempt.page).wrong)
    if "page" not in data and data.get("spent", spent) != spent and not attempt.settled(attempt.page):
        raise NoTryError("this question had moved on since that was sent, so it has not cost you a try")


def _answer(parts: list[str]) -> str:
    """A ranking comes as one part for each place."""
    if len(parts) > 1 and len({part.strip() for part in parts} - {""}) < len(parts):
        raise NoTryError("put a different order in each place")
    return ", ".join(part.strip() for part in parts)
