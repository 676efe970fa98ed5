import re

from django.test import Client

from tests.people import PASSWORD, sign_up


def test_the_gradebook_has_both_scores_and_keeps_names_as_text(cast):
    for data in ({"page": 1}, {"on": 1, "answer": "2"}, {"on": 1, "answer": "$3"}):
        cast.student.post(cast.attempt, data)
    assert cast.owner.get(cast.room + "gradebook.csv").text.splitlines()[1:] == [
        "'=First,Fees and credits,2030-01-31,started,0,1,2",
        "Second,Fees and credits,2030-01-31,not started,,,",
    ]
    assert "Most often wrong: Your bill (1 student)" in cast.owner.get(cast.room).text


def test_a_taken_name_and_an_old_code_are_refused(cast):
    code = cast.enrolment.classroom.code
    assert "Someone has that name" in cast.stranger.post("/classes/", {"code": code, "name": "second"}).text
    cast.owner.post(cast.room + "change/", {"rotate": ""})
    assert "No class has that code" in cast.stranger.post("/classes/", {"code": code, "name": "Third"}).text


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


def test_classes_students_and_lessons_have_limits(cast, monkeypatch):
    monkeypatch.setattr("sandbox.classes.teaching.MAX_CLASSES", 1)
    monkeypatch.setattr("sandbox.classes.studying.MAX_STUDENTS", 2)
    monkeypatch.setattr("sandbox.authoring.views.MAX_DRAFTS", 1)
    assert "is the limit" in cast.owner.post("/classes/new/", {"name": "More"}).text
    assert "is the limit" in cast.owner.post("/teach/new/", {"copy": "fees"}).text
    assert (
        "is full"
        in cast.stranger.post("/classes/", {"code": cast.enrolment.classroom.code, "name": "3"}).text
    )


def test_a_name_is_the_same_whatever_its_case_and_spacing(cast):
    code = cast.enrolment.classroom.code
    assert Client().post("/classes/", {"code": code, "name": "zoë lee"}).status_code == 302
    assert "Someone has that name" in Client().post("/classes/", {"code": code, "name": "ZOË  Lee"}).text
