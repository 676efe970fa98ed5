import json

import pytest
from django.contrib.auth.models import User
from django.test import Client

from sandbox.authoring.models import Draft
from sandbox.classes import marks
from sandbox.classes.models import Answer, Classroom
from sandbox.lessons.models import Attempt
from sandbox.visitors.models import Visitor
from tests.cast import EVERYONE, STAFF, let_in
from tests.classes.markets.floor import Floor
from tests.classes.people.seats import graded_work, seated_as, whole_database
from tests.people import PASSWORD, sign_up

NEW = dict.fromkeys(("new_password1", "new_password2"), "another test phrase")


def signed_in(name, password=PASSWORD):
    client = Client()
    return (
        client
        if client.post("/accounts/login/", {"username": name, "password": password}).get("Location")
        else None
    )


def graded_answer(cast):
    work = graded_work(cast.classroom)
    marks.record(work, cast.enrolment, [Answer(number=1, question="Q", given="7", right=True)], score=0.25)


def test_who_may_use_each_page(cast):
    for page in ("", "leave/", "data.json", "delete/"):
        assert let_in(cast, f"get /accounts/{page}") == set(EVERYONE)
    for route in ("get /accounts/email/", "post /accounts/email/", "post /accounts/password/"):
        assert let_in(cast, route) == {*STAFF, "instructor"}
    before = Visitor.objects.count()
    let_in(cast, "post /accounts/delete/")
    assert Visitor.objects.count() == before


def test_a_new_password_needs_the_old_and_signs_other_browsers_out(cast):
    laptop = signed_in("owner")
    assert "not your password" in cast.owner.post("/accounts/password/", {"password": "guess", **NEW}).text
    cast.owner.post("/accounts/password/", {"password": PASSWORD, **NEW})
    assert [each.get(cast.room).status_code for each in (cast.owner, laptop)] == [200, 404]
    assert signed_in("owner", NEW["new_password1"])


def test_a_new_email_needs_the_password(cast):
    for password, email in (("guess", "owner@example.com"), (PASSWORD, "new@example.com")):
        cast.owner.post("/accounts/email/", {"email": "new@example.com", "password": password})
        assert User.objects.get(username="owner").email == email


def test_a_password_cannot_be_guessed_here(cast):
    tries = [cast.owner.post("/accounts/delete/", {"password": "guess"}).status_code for _ in range(11)]
    assert tries == [200] * 10 + [429]


def test_a_download_has_ones_own_orders_and_nobody_elses(db):
    floor = Floor("Quixote")
    floor.bo.place("buy", 100, "19")
    floor.ann.place("sell", 300, "19")
    floor.teacher.post("do/access/", participant="Quixote", access="suspend")
    assert floor.market.suspended
    floor.teacher.post("fork/")
    ann, teacher = (each.client.get("/accounts/data.json").text for each in (floor.ann, floor.teacher))
    assert "Quixote" not in ann + teacher
    (place,) = json.loads(ann)["markets_and_challenges"]
    assert [json.loads(each)["qty"] for each in place["commands"]] == [300]
    assert json.loads(teacher)["classes_owned"] == [{"class": "Markets", "assignments": []}]


def test_a_download_withholds_what_graded_work_does(cast):
    graded_answer(cast)
    Attempt.objects.update(sealed=True)
    data = cast.student.get("/accounts/data.json").json()
    lesson, graded = data["classes_joined"][0]["work"]
    assert ("score" in lesson, "score" in graded) == (True, False)
    assert graded["answers"][0].keys() == {"number", "question", "given", "time"}
    assert data["lessons"] == [{"title": "The taker pays", "finished": False}]


def test_a_deleted_owners_class_passes_to_the_co_instructor(cast):
    market = cast.owner.post(cast.room + "markets/new/").url
    cast.owner.post("/classes/new/", {"name": "Alone"})
    page = cast.owner.get("/accounts/delete/").text
    assert page.index("Alone") < page.index("it is deleted") < page.index("passes to Colleague")
    cast.owner.post("/accounts/delete/", {"password": PASSWORD})
    assert "owner@example.com" not in whole_database()
    assert (
        Classroom.objects.get().owner.user.username == Draft.objects.get().owner.user.username == "colleague"
    )
    assert let_in(cast, f"get {market}") == {"colleague", "assistant"}
    assert cast.student.get(cast.attempt).status_code == 200


def test_a_deleted_assistant_leaves_the_class_whole(cast):
    cast.assistant.post("/accounts/delete/", {"password": PASSWORD})
    assert [post.name for post in cast.classroom.staff.all()] == ["Colleague"]


@pytest.mark.parametrize("account", [False, True])
@pytest.mark.parametrize("graded", [False, True])
def test_a_student_is_erased_and_their_graded_marks_stay_under_no_name(cast, account, graded):
    if account:
        sign_up(cast.student, "first")
    if graded:
        graded_answer(cast)
    cast.student.post("/accounts/delete/", {"password": PASSWORD, "sure": "on"})
    assert ("=first" in whole_database(), signed_in("first"), Attempt.objects.count()) == (False, None, 0)
    assert (seated_as(cast.student, cast.room), seated_as(cast.classmate, cast.room)) == (None, "Second")
    left = cast.classroom.enrolments.exclude(name="Second").values_list("name", "submissions__score")
    assert list(left) == [("Erased student", 0.25)] * graded
