"""The page of skills, a problem set's page, and the buttons that bring a problem."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from sandbox.practice import sets, turns
from sandbox.practice.models import BY_SLUG, FRESH_TRIES
from sandbox.practice.standings import Standings
from sandbox.visitors.identity import current_visitor, ensure_visitor, visitor_id
from sandbox.visitors.terms import terms_of


def index(request: HttpRequest) -> HttpResponse:
    return render(request, "practice/index.html", {"standings": Standings(visitor_id(request))})


def problem_set(request: HttpRequest, assignment: int) -> HttpResponse:
    terms = terms_of(assignment, visitor_id(request))
    places = sets.places_of(sets.turns_of(assignment, visitor_id(request)))
    if not places:
        return redirect(terms.home)
    if request.method == "POST":
        sets.unseal(ensure_visitor(request), assignment)
        return redirect("practice:set", assignment)
    first = places[0].last
    context = {
        "terms": terms,
        "places": places,
        "sealed": first.sealed,
        "next": sets.following(places, first),
        "done": all(place.settled for place in places),
        "settled": sum(place.settled for place in places),
        "right": sum(place.last.right for place in places),
        "fresh_tries": FRESH_TRIES,
    }
    return render(request, "practice/set.html", context)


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
