"""While a graded attempt is sealed, every address that can name it is closed unless it is listed here."""

import re

import pytest
from django.http import Http404
from django.urls import get_resolver

from sandbox.site.sessions import sockets
from sandbox.trading.access import find_seat
from tests.cast import STAFF, let_in
from tests.classes.coursework.term import Term, hours
from tests.people import sign_up

OPEN = {
    "lessons/attempts/<uuid:pk>/",
    "lessons/attempts/<uuid:pk>/undo/",
    "lessons/attempts/<uuid:pk>/recap/",
    *(
        f"lessons/attempts/<uuid:pk>/market/{name}/"
        for name in ("place", "change", "cancel", "do/<slug:name>", "next", "play")
    ),
}
PARTS = {"<slug:name>": "jump", "<slug:rulebook>": "brut-2006"}


def routes(patterns, above=""):
    for each in patterns:
        route = above + str(each.pattern)
        if hasattr(each, "url_patterns"):
            yield from routes(each.url_patterns, route)
        elif named := re.search(r"\^\(\?P<name>(.*)\)\$", route):
            yield from (route.replace(named[0], name) for name in named[1].replace("\\", "").split("|"))
        else:
            yield route


def address(route, pk):
    def fill(part):
        return PARTS.get(part[0], "1" if part[0].startswith("<int") else pk)

    return "/" + re.sub("<[^>]+>", fill, route)


@pytest.fixture
def student(term, ann):
    """At a task, when most is open, and the teacher of another class in which they have set the lesson."""
    student = term.sit(sign_up(ann, "ann"), term.lesson(graded=True))
    student.reach(5)
    own = Term(ann)
    own.classroom.enrolments.create(visitor_id=ann.session["visitor"], name="Ann")
    own.lesson(deadline=hours(2))
    return student


def test_every_other_route_is_closed(student, ann):
    naming = [route for route in routes(get_resolver().url_patterns) if re.search("<(uuid|str):", route)]
    assert {"sessions/<uuid:pk>/scenario.yaml", "api/v1/sessions/<str:session_id>", *OPEN} < set(naming)
    answers = {
        (route, method): getattr(ann, method)(address(route, student.pk), follow=True)
        for route in naming
        if route not in OPEN
        for method in ("get", "post")
    }
    assert [key for key, answer in answers.items() if answer.status_code not in (401, 403, 404, 405)] == []
    assert ann.get(student.screen + "preview/").status_code == 403
    other = ann.post("/sessions/new/").url
    assert ann.get(f"{other}compare/{student.pk}/").status_code == 404


def test_every_other_screens_socket_is_closed(student, ann):
    let_through = []
    for each in sockets:
        found = each.resolve(address(str(each.pattern), student.pk)[1:])
        if found and str(each.pattern).endswith("socket/") and not str(each.pattern).startswith("classes/"):
            try:
                find_seat(ann.session, **found.kwargs)
            except Http404:
                continue
            let_through.append(str(each.pattern))
    assert let_through == ["lessons/attempts/<uuid:pk>/market/socket/"]


def test_who_may_use_graded_work(cast, course):
    term = Term(cast.owner)
    term.classroom, term.room = cast.classroom, cast.room
    student = term.sit(cast.student, term.lesson(graded=True))
    student.reach(5)
    problems = term.problems(graded=True)
    turn = term.open_problems(cast.student, problems)[0]
    for route in (
        f"get {student.url}",
        f"get {student.url}recap/",
        f"post {student.screen}place/",
        f"get {turn.get_absolute_url()}",
    ):
        assert let_in(cast, route) == {"student"}
    assert let_in(cast, f"get /practice/sets/{problems.pk}/") == {"student", "classmate"}
    assert let_in(cast, f"post /practice/sets/{problems.pk}/") == {
        "classmate"
    }  # who is only sent to the class
    for page in ("", "scenario.yaml"):
        assert let_in(cast, f"get /watched/{student.pk}/{page}") == set(STAFF)
