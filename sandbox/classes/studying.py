"""The student's side of a class."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from sandbox.classes.models import Enrolment
from sandbox.lessons import progress
from sandbox.lessons.views import enter
from sandbox.screen.fields import whole_number
from sandbox.visitors.identity import visitor_id


def work(request: HttpRequest, pk: UUID) -> HttpResponse:
    enrolment = get_object_or_404(Enrolment, classroom_id=pk, visitor_id=visitor_id(request))
    markets = enrolment.classroom.markets.order_by("-created")
    if "HX-Request" in request.headers:  # the page looks for new markets by itself
        return render(request, "classes/open_markets.html", {"markets": markets})
    attempts = list(progress.attempts_of(enrolment.visitor_id))
    rows = {
        each.pk: (each, each.standing([attempt for attempt in attempts if attempt.slug == each.slug]))
        for each in enrolment.classroom.assignments.select_related("draft")
    }
    if request.method == "POST":
        if (row := rows.get(whole_number(request.POST.get("start"), 0))) is None:
            raise Http404
        return enter(request, enrolment.visitor, row[1])
    context = {"enrolment": enrolment, "rows": rows.values(), "markets": markets}
    return render(request, "classes/work.html", context)
