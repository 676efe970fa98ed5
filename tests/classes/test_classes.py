import re

import pytest
from django.test import Client

from sandbox.authoring.models import Version
from sandbox.lessons.models import Attempt
from tests.classes.gradebook.term import words
from tests.lessons.students import Student
from tests.people import PASSWORD, sign_up


def test_the_gradebook_has_both_scores_and_keeps_names_as_text(cast):
    for data in ({"page": 1}, {"on": 1, "answer": "2"}, {"on": 1, "answer": "$3"}):
        cast.student.post(cast.attempt, data)
    assert cast.owner.get(cast.room + "gradebook.csv").text.splitlines()[1:] == [
        "'=First,The taker pays,2030-01-31,started,0,1,2",
        "Second,The taker pays,2030-01-31,not started,,,",
    ]
    assert "Your bill 1 of the 1 who answered" in words(cast.owner.get(cast.room + "troubles/").text)


def test_a_taken_name_and_an_old_code_are_refused(cast):
    code = cast.enrolment.classroom.code
    assert "Someone has that name" in cast.stranger.post("/classes/", {"code": code, "name": "second"}).text
    cast.owner.post(cast.room + "change/", {"rotate": ""})
    assert "No class has that code" in cast.stranger.post("/classes/", {"code": code, "name": "Third"}).text


@pytest.mark.parametrize(
    ("host", "local"),
    [("127.0.0.1:8000", True), ("localhost", True), ("0.0.0.0:8000", True), ("192.168.1.20:8000", False)],
)
def test_an_instructor_is_told_of_an_address_that_no_student_can_open(cast, settings, host, local):
    settings.ALLOWED_HOSTS = ["*"]
    case = cast.owner.post(cast.room + "rounds/new/", {"case": "across-venues"}).url
    market = cast.owner.post(cast.room + "markets/new/", {"empty": "on"}).url
    for path in (cast.room, cast.room + "students/", case + "projector/", market + "projector/"):
        page = cast.owner.get(path, headers={"Host": host}).text
        assert host in page
        assert bool(re.search("only (on )?this computer", page, re.IGNORECASE)) == local


def test_removal_ends_access_both_ways_and_keeps_the_students_work(cast):
    cast.owner.post(cast.room + "change/", {"remove": cast.enrolment.pk})
    assert cast.student.get(cast.room + "work/").status_code == 404
    assert cast.owner.get(f"/watched/{cast.session}/").status_code == 404
    assert cast.student.get(cast.attempt).status_code == 200


def test_an_instructor_sees_only_assigned_work(cast):
    other = cast.student.post("/lessons/first/").url.split("/")[-2]
    assert cast.owner.get(f"/watched/{other}/").status_code == 404


def test_a_personal_link_carries_on_until_there_is_an_account(cast):
    link, phone, laptop = f"/classes/carry-on/{cast.enrolment.key}/", Client(), Client()
    phone.post(link)
    assert phone.get(cast.attempt).status_code == 200
    sign_up(cast.student, "first")
    assert "/accounts/login/" in laptop.post(link).url
    assert laptop.get(cast.attempt).status_code == phone.get(cast.attempt).status_code == 404
    laptop.post("/accounts/login/", {"username": "first", "password": PASSWORD})
    assert laptop.get(cast.attempt).status_code == laptop.get(cast.room + "work/").status_code == 200


def test_a_password_is_reset_by_email_where_that_is_set_up(cast, settings, mailoutbox):
    assert "changepassword" in cast.stranger.get("/accounts/reset/").text
    settings.EMAIL_HOST = "localhost"
    cast.stranger.post("/accounts/reset/", {"email": "owner@example.com"})
    form = cast.stranger.get(re.search(r"/accounts/\S+", mailoutbox[0].body)[0]).url
    cast.stranger.post(form, {"new_password1": "another test phrase", "new_password2": "another test phrase"})
    assert cast.owner.get(cast.room).status_code == 404
    cast.stranger.post("/accounts/login/", {"username": "owner", "password": "another test phrase"})
    assert cast.stranger.get(cast.room).status_code == 200


def test_only_its_owner_deletes_a_class_or_a_lesson_and_students_keep_their_work(cast):
    market = cast.owner.post(cast.room + "markets/new/").url
    assert {cast.instructor.post(url + "delete/").status_code for url in (cast.room, cast.lesson)} == {404}
    assert "Withdraw it there first" in cast.owner.post(cast.lesson + "delete/").text
    for url in (cast.room, cast.lesson):
        cast.owner.post(url + "delete/")
    assert {cast.owner.get(url).status_code for url in (cast.room, cast.lesson, market)} == {404}
    assert cast.student.get(cast.attempt).status_code == 200


def test_classes_students_and_lessons_have_limits(cast, course, monkeypatch):
    monkeypatch.setattr("sandbox.classes.teaching.MAX_CLASSES", 1)
    monkeypatch.setattr("sandbox.classes.people.joining.MAX_STUDENTS", 2)
    monkeypatch.setattr("sandbox.authoring.views.MAX_DRAFTS", 1)
    assert "is the limit" in cast.owner.post("/classes/new/", {"name": "More"}).text
    assert "is the limit" in cast.owner.post("/teach/new/", {"copy": "taker-pays"}).text
    assert (
        "is full"
        in cast.stranger.post("/classes/", {"code": cast.enrolment.classroom.code, "name": "3"}).text
    )


def test_a_name_is_the_same_whatever_its_case_and_spacing(cast):
    code = cast.enrolment.classroom.code
    assert Client().post("/classes/", {"code": code, "name": "zoë lee"}).status_code == 302
    assert "Someone has that name" in Client().post("/classes/", {"code": code, "name": "ZOË  Lee"}).text


def assign_bundled(cast):
    cast.owner.post(cast.room, {"lesson": "following"})
    start = {"start": cast.enrolment.classroom.assignments.last().pk}
    return Student("following", cast.student, cast.student.post(cast.room + "work/", start).url), start


def marks(cast):
    return cast.owner.get(cast.room + "gradebook.csv").text.splitlines()[2]


def class_pages(cast):
    teaching = (cast.room, f"{cast.room}students/{cast.enrolment.pk}/", "/teach/")
    studying = (cast.room + "work/", "/lessons/")
    return [cast.owner.get(url) for url in teaching] + [
        who.get(url) for url in studying for who in (cast.student, cast.classmate)
    ]


def test_a_recap_leads_back_to_the_class_and_practice_leaves_the_gradebook_alone(cast, course):
    student, start = assign_bundled(cast)
    student.reach(1)
    student.do(answer="0.25")
    assert f'href="{cast.room}work/">Back to Markets' in student.finish()
    Student(
        "following", cast.student, cast.student.post(cast.room + "work/", start | {"again": ""}).url
    ).finish()
    assert Attempt.objects.get(practice=True).scores == (4, 4, 4)
    assert marks(cast) == "'=First,Following the market,,finished,3,4,4"


def test_a_dropped_lesson_keeps_its_marks_and_stays_as_it_was_assigned(cast, course):
    student, start = assign_bundled(cast)
    student.reach(2)
    del course["following"]
    assert {page.status_code for page in class_pages(cast)} == {200}
    assert "Following the market" in cast.classmate.post(cast.room + "work/", start, follow=True).text
    assert cast.student.post(cast.room + "work/", start).url == student.url
    student.finish()
    assert marks(cast) == "'=First,Following the market,,finished,4,4,4"


@pytest.mark.parametrize(("reached", "row"), [(2, "started,1,1,2"), (3, "finished,2,2,2")])
def test_text_that_can_no_longer_be_read_breaks_no_page(cast, reached, row):
    student = Student("taker-pays", cast.student, cast.attempt)
    student.reach(reached)
    cast.owner.post(cast.lesson + "share/")
    for stored in (Attempt, Version):
        stored.objects.update(source="steps: [whisper: a kind of step that has gone]")
    assert {page.status_code for page in class_pages(cast)} == {200}
    assert f"'=First,The taker pays,2030-01-31,{row}" in cast.owner.get(cast.room + "gradebook.csv").text
    assert all(text in student.look() for text in ("can no longer be read", "Your bill", student.screen))
    link = f"/teach/shared/{Version.objects.get().draft.share_token}/"
    assert "No longer available" in cast.stranger.get(link).text


def test_a_students_page_finds_a_new_market_by_itself(cast):
    assert 'hx-trigger="every' in cast.student.get(cast.room + "work/").text
    market = cast.owner.post(cast.room + "markets/new/").url.replace("sessions", "markets")
    assert market in cast.student.get(cast.room + "work/", headers={"HX-Request": "true"}).text
