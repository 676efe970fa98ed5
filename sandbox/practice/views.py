"""The page of skills, and the buttons that bring a problem."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from sandbox.practice import turns
from sandbox.practice.models import BY_SLUG
from sandbox.practice.standings import Standings
from sandbox.visitors.identity import current_visitor, ensure_visitor, visitor_id


def index(request: HttpRequest) -> HttpResponse:
    return render(request, "practice/index.html", {"standings": Standings(visitor_id(request))})


@require_POST
def start(request: HttpRequest, skill: str) -> HttpResponse:
    if skill not in BY_SLUG:
        raise Http404
    return redirect(turns.open_turn(ensure_visitor(request), skill))


@require_POST
def review(request: HttpRequest) -> HttpResponse:
    visitor = current_visitor(request)
    return redirect((visitor and turns.review_turn(visitor)) or "practice:index")


@require_POST
def carry_on(request: HttpRequest) -> HttpResponse:
    """Whichever skill comes next."""
    following = Standings(visitor_id(request)).next
    return start(request, following.skill.slug) if following else redirect("practice:index")
