"""Demo mode: saying when sessions expire, and a sample class to try the instructor's side on."""

from functools import cache
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from sandbox.site import sample
from sandbox.site.housekeeping import temporary_visitors
from sandbox.visitors.identity import ensure_visitor, visitor_id
from sandbox.visitors.models import Visitor


def notice(request: HttpRequest) -> dict[str, Any]:
    """`demo_hours` is set for a visitor whose sessions will expire. Fragments never ask, so it is put off."""

    @cache
    def demo_hours() -> int:
        visitor = visitor_id(request)
        kept = Visitor.objects.filter(pk=visitor).exclude(pk__in=temporary_visitors().filter(pk=visitor))
        return 0 if kept.exists() else int(settings.DEMO_HOURS)

    return {"demo_hours": demo_hours} if settings.DEMO_HOURS and hasattr(request, "session") else {}


@require_POST
def sample_class(request: HttpRequest) -> HttpResponse:
    if not settings.DEMO_HOURS:
        raise Http404
    owner = ensure_visitor(request)
    made = owner.classrooms.filter(name=sample.NAME, markets__isnull=False).first()
    return redirect(made or sample.make(owner))
