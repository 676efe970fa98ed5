from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from sandbox.classes.access import Rank, rank_in
from sandbox.classes.models import Classroom
from sandbox.classes.people import duplicates, records
from sandbox.classes.people.links import take_seat
from sandbox.lti.claims import Listed
from sandbox.lti.models import Member, Person, Score
from sandbox.site.housekeeping import clean_up
from sandbox.trading.models import TradingSession
from sandbox.visitors.models import Visitor
from tests.lessons.students import OLD_FORM, Student, upload
from tests.lti.campus import run_courier, wait_out_backoff, words
from tests.lti.platforms import MEMBER
from tests.people import PASSWORD, sign_up


def rank(campus, subject):
    visitor = campus.launch(subject).client.session["visitor"]
    return rank_in(campus.classroom(), visitor)


def names(campus):
    return sorted(campus.classroom().enrolments.values_list("name", flat=True))


@pytest.mark.parametrize(
    ("roles", "role"),
    [
        (["Instructor"], "instructor"),
        (["Learner"], "student"),
        ([f"{MEMBER}/Instructor#TeachingAssistant"], "assistant"),
        ([f"{MEMBER}#Learner", f"{MEMBER}/Instructor#TeachingAssistant"], "student"),
        (["http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"], None),
    ],
)
def test_roles(roles, role):
    assert Listed(subject="1", roles=roles).role == role


def test_the_first_instructor_owns_the_class_and_the_rest_join_its_staff(campus):
    assert "instructor must open this link first" in words(campus.launch("ann"))
    campus.lms.add("ian", "instructor")
    campus.lms.add("ash", "assistant")
    ranks = [rank(campus, each) for each in ("tess", "ian", "ash", "ann", "tess")]
    assert ranks == [Rank.OWNER, Rank.INSTRUCTOR, Rank.ASSISTANT, None, Rank.OWNER]
    assert (Classroom.objects.get().name, names(campus)) == ("Markets c1", ["Ann"])
    campus.lms.add("ian", "assistant")
    campus.lms.add("ash", "student")
    assert (rank(campus, "ian"), rank(campus, "ash")) == (Rank.ASSISTANT, None)


def test_an_assistant_sees_the_marks_and_cannot_change_the_work(campus):
    campus.lms.add("ash", "assistant")
    campus.sit("ann", link := campus.lesson()).finish()
    page, classroom = campus.launch("ash", link=link), campus.classroom()
    assert (page.request["PATH_INFO"], "Ann" in page.text) == (classroom.get_absolute_url(), True)
    url = reverse("classes:assignment", args=[classroom.pk, classroom.assignments.get().pk])
    assert page.client.post(url).status_code == 403
    wait_out_backoff()
    assert (names(campus), campus.lms.marks) == (["Ann", "Bob"], {(0, "ann"): 1})


def test_the_code_lets_nobody_in_until_the_instructor_says_so(campus):
    teacher, classroom = campus.launch("tess").client, campus.classroom()
    joining = {"code": classroom.code, "name": "Guest"}
    assert "takes no new students" in Client().post("/classes/", joining).text
    teacher.post(f"/classes/{classroom.pk}/students/", {"joining": "open"})
    Client().post("/classes/", joining)
    assert "Not from the course (1)" in campus.tab()


def test_the_roster_is_read_through_every_page_and_never_on_a_request(either):
    for number in range(4):
        either.lms.add(f"s{number}", lis_person_sourcedid=f"00{number}", email=f"s{number}@example.com")
    either.lms.add("gone", status="Inactive")
    either.launch("tess")
    assert either.lms.requests == ["/keys"]
    run_courier()
    assert names(either) == ["Ann", "Bob", "S0", "S1", "S2", "S3"]
    seat = either.seat("s3")
    assert (seat.student_id, seat.email, seat.arrived) == ("003", "s3@example.com", False)
    assert either.launch("s3").client.session["visitor"] == either.seat("s3").visitor_id
    assert (either.seat("s3").pk, either.seat("s3").arrived) == (seat.pk, True)


def test_leavers_keep_their_work_and_staff_who_leave_lose_the_class(campus):
    campus.lms.add("ash", "assistant")
    campus.sit("ann", campus.lesson()).finish()
    assistant = campus.launch("ash").client
    wait_out_backoff()
    for subject in ("ann", "bob", "ash"):
        del campus.lms.people["c1", subject]
    campus.tab(now="")
    run_courier()
    assert names(campus) == ["Ann"]
    assert campus.seat("ann").submissions.get().finished
    assert "No longer in the course (1)" in campus.tab()
    assert assistant.get(campus.classroom().get_absolute_url()).status_code == 404


def test_a_roster_that_breaks_off_changes_nothing_and_is_tried_again(campus):
    campus.launch("tess")
    run_courier()
    campus.lms.add("cy")
    campus.lms.trouble = lambda path: "BookMark" in path and (502, b"<html>")
    campus.tab(now="")
    run_courier()
    assert names(campus) == ["Ann", "Bob"]
    assert "The roster could not be brought up to date. The platform answered 502" in campus.tab()
    campus.lms.trouble = None
    wait_out_backoff()
    assert names(campus) == ["Ann", "Bob", "Cy"]
    assert "could not" not in campus.tab()


def test_an_instructors_name_for_a_student_stands(campus):
    campus.launch("tess")
    campus.launch("ann")
    records.rename(campus.seat("ann"), "Annie")
    run_courier()
    assert "<b>Annie</b>" in campus.launch("ann").text


def test_a_seat_comes_back_with_its_work_after_its_link_is_reissued(campus):
    campus.sit("ann", link := campus.lesson()).reach(2)
    records.reissue(campus.seat("ann"))
    assert campus.sit("ann", link).attempt.page == 2


@pytest.mark.parametrize("keep", [0, 1])
def test_merged_records_send_the_mark_and_open_at_the_next_launch(campus, keep):
    link, classroom = campus.lesson(), campus.classroom()
    campus.launch("tess", link=link)
    campus.launch("ann")
    Classroom.objects.update(joining="open")
    (guest := Client()).post("/classes/", {"code": classroom.code, "name": "A. Ng"})
    start = guest.post(f"/classes/{classroom.pk}/work/", {"start": classroom.assignments.get().pk})
    Student("taker-pays", guest, start.url).finish()
    run_courier()
    seats = [campus.seat("ann"), classroom.enrolments.get(name="A. Ng")]
    duplicates.merge_records(seats[keep], seats[1 - keep])
    run_courier()
    assert campus.lms.marks == {(0, "ann"): 1}
    assert campus.sit("ann", link).attempt.finished


def test_erasing_a_student_takes_their_platform_id_and_queue(campus):
    campus.sit("ann", campus.lesson()).finish()
    run_courier()
    seat = campus.seat("ann")
    campus.launch("tess").client.post(
        f"/classes/{seat.classroom_id}/students/{seat.pk}/manage/", {"erase": ""}
    )
    assert not Member.objects.filter(subject="ann").exists()
    assert not Score.objects.exists()


def test_the_download_has_what_was_sent_and_no_held_mark(campus):
    practice = campus.lesson()
    campus.sit("ann", campus.lesson(mode="graded")).finish()
    ann = campus.sit("ann", practice)
    run_courier()
    data = ann.client.get("/accounts/data.json").json()["learning_platforms"]
    assert data["known_as"] == [{"issuer": campus.lms.issuer, "subject": "ann"}]
    assert (Score.objects.get().state, data["marks_sent"]) == ("held", [])
    ann.finish()
    run_courier()
    (sent,) = ann.client.get("/accounts/data.json").json()["learning_platforms"]["marks_sent"]
    assert sent["score"] == 1


def test_deleting_an_account_forgets_the_person_and_buys_no_second_try(campus):
    link = campus.lesson(mode="graded")
    for score in (0.5, 0.75):
        browser = campus.launch("ann", link=link).client
        campus.mark("ann", score)
        browser.post("/accounts/delete/", {"sure": "on"})
    assert not Person.objects.filter(subject="ann").exists()
    assert "ann" not in {
        text.lower() for row in Member.objects.values_list("subject", "name") for text in row
    }
    campus.sit("ann", link).finish()
    campus.classroom().assignments.update(released=True)
    run_courier()
    assert campus.lms.marks == {}
    assert "deleted their account, and began again" in campus.tab()
    for erased in campus.classroom().enrolments.filter(name="Erased student"):
        duplicates.merge_records(campus.seat("ann"), erased)
    run_courier()
    assert campus.lms.marks == {(0, "ann"): 0.5}


def test_a_demo_keeps_a_launched_class_and_its_waiting_seats(campus, settings):
    settings.DEMO_HOURS = 1
    campus.launch("tess")
    run_courier()
    Visitor.objects.update(seen=timezone.now() - timedelta(days=9))
    clean_up()
    assert names(campus) == ["Ann", "Bob"]


def test_a_demo_keeps_a_students_work_before_any_instructor_has_come(campus, settings):
    settings.DEMO_HOURS = 1
    campus.lms.add("cy", "student", "c2")
    copy = campus.copy(campus.lesson(), "c2")
    campus.sit("cy", copy, course="c2").reach(2)
    long_ago = timezone.now() - timedelta(days=9)
    Visitor.objects.update(seen=long_ago)
    TradingSession.objects.update(used=long_ago)
    clean_up()
    assert campus.sit("cy", copy, course="c2").attempt.page == 2


def test_an_instructor_connects_the_account_that_has_their_lessons(campus):
    own = sign_up(Client(), "tess")
    own.post(upload(own, OLD_FORM) + "publish/")
    browser = campus.launch("tess").client
    assert "Your lessons" not in campus.picker().text
    assert browser.post("/lti/connect/", {"username": "tess", "password": "wrong"}).status_code == 200
    assert browser.post("/lti/connect/", {"username": "tess", "password": PASSWORD}).status_code == 302
    assert campus.classroom().owner.user == User.objects.get()
    assert "Your lessons" in campus.picker().text
    assert campus.launch("ann").client.get("/lti/connect/").status_code == 403


def test_who_may_use_the_tab(campus):
    campus.lms.add("ash", "assistant")
    browsers = [campus.launch(each).client for each in ("tess", "ash", "ann")]
    url = campus.classroom().course.get_absolute_url()
    answers = [(each.get(url).status_code, each.post(url).status_code) for each in browsers]
    assert answers == [(200, 302), (200, 403), (404, 404)]


def test_a_launch_that_is_overtaken_by_another_tabs_keeps_the_work_that_it_began(campus):
    link = campus.lesson(mode="graded")
    wait_out_backoff()
    waiting = campus.seat("ann")
    assert waiting.visitor.user is None
    attempt = campus.sit("ann", link).attempt
    take_seat(waiting, attempt.session.owner)
    assert campus.sit("ann", link).attempt.pk == attempt.pk
