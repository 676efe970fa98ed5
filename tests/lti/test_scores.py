from datetime import timedelta

import pytest
from django.utils import timezone

from sandbox.cases.catalogue import CASES
from sandbox.classes import marks
from sandbox.classes.assignments import setting
from sandbox.classes.models import Assignment, Submission
from sandbox.lti import courier, sending
from sandbox.lti.models import Course, Score
from sandbox.practice.models import Turn
from tests.classes.coursework.term import hours
from tests.classes.markets.floor import Person
from tests.classes.rounds.hall import SHORT_CASES, buy
from tests.lti.campus import Campus, run_courier, wait_out_backoff, words
from tests.practice.students import Student as Solver


def under_way(campus, **choice):
    link = campus.lesson(**choice)
    for subject in ("ann", "bob"):
        campus.launch(subject, link=link)
    wait_out_backoff()
    return Assignment.objects.get()


def reschedule(assignment, **fields):
    vars(assignment).update(fields)
    setting.save(assignment)
    run_courier()


@pytest.fixture
def later(monkeypatch):
    """Moves the clock, with nobody doing anything."""
    now = timezone.now

    def move(**time):
        monkeypatch.setattr(timezone, "now", lambda: now() + timedelta(**time))
        run_courier()

    return move


def test_a_finished_lesson_goes_once_and_not_on_the_students_request(either):
    student = either.sit("ann", either.lesson())
    student.reach(2)
    run_courier()
    assert either.lms.posted == []
    asked = len(either.lms.requests)
    student.finish()
    assert len(either.lms.requests) == asked
    for _ in range(2):
        reschedule(Assignment.objects.get(), weight=2)
    assert (either.lms.posted, either.lms.marks) == ([(0, "ann")], {(0, "ann"): 1})


def test_a_graded_problem_set_goes_once_its_answers_are_released(either):
    (link,) = either.pick(tab="problems", ticked="priority", title="Set 1", count=4, level=1, mode="graded")
    solver = Solver()
    solver.client = either.launch("ann", link=link).client
    for turn, right in zip(Turn.objects.order_by("place"), (True, True, False, True), strict=True):
        solver.answer(turn, right)
    run_courier()
    assert (either.lms.marks, Score.objects.get().state) == ({}, "held")
    reschedule(Assignment.objects.get(), released=True)
    assert either.lms.marks == {(0, "ann"): 0.75}


def test_a_case_goes_with_the_mean_of_its_rounds(lms, db, monkeypatch):
    campus = Campus(lms)  # with the bundled lessons, which a debrief links to
    monkeypatch.setitem(CASES, "buy", SHORT_CASES["buy"])
    (link,) = campus.pick(tab="case", case="buy", market="own")
    page, earned = campus.launch("ann", link=link), []
    for qty in (3000, 2000):
        ann = Person(page.client, page.client.post(page.request["PATH_INFO"]).url)
        buy(ann, qty)
        debrief = ann.client.post(f"/challenges/{ann.url.split('/')[2]}/debrief/", follow=True)
        earned.append(debrief.context["mark"])
    Assignment.objects.update(released=True)
    run_courier()
    assert lms.marks == {(0, "ann"): pytest.approx(sum(earned) / 2, abs=1e-5)}


def test_changes_within_a_second_all_arrive_on_one_token(either, monkeypatch):
    under_way(either)
    tokens, now = either.lms.asked("/token"), timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: now)
    for tenths in range(1, 11):
        either.mark("ann", tenths / 10)
        run_courier()
        assert either.lms.marks == {(0, "ann"): tenths / 10}
    assert either.lms.asked("/token") == tokens + 1


def test_a_mark_by_hand_goes_and_is_cleared_when_it_is_taken_back(either):
    assignment = under_way(either)
    for given in (0.25, None):
        marks.set_by_hand(assignment, either.seat("ann"), given, "")
        run_courier()
        assert either.lms.marks == {(0, "ann"): given}


def test_unfinished_work_goes_at_its_deadline(campus, later):
    reschedule(under_way(campus), deadline=hours(1))
    campus.mark("ann", 0.5, finished=False)
    run_courier()
    assert campus.lms.marks == {}
    later(hours=2)
    assert campus.lms.marks == {(0, "ann"): 0.5, (0, "bob"): 0}


def test_a_graded_mark_waits_for_the_deadline_and_for_extensions_and_is_not_late(campus, later):
    assignment = under_way(campus, mode="graded")
    reschedule(assignment, deadline=hours(1))
    marks.extend(assignment, campus.seat("bob"), hours(3))
    campus.mark("ann", 0.5)
    run_courier()
    campus.tab(again=assignment.pk)
    later(hours=2)
    assert campus.lms.marks == {}
    assert "1 held" in campus.tab()
    later(hours=4)
    assert campus.lms.marks == {(0, "ann"): 0.5}
    assert campus.lms.cells[0, "ann"]["submitted"] < assignment.deadline


def test_a_graded_mark_that_was_queued_is_held_again_if_answers_are(campus):
    assignment = under_way(campus, mode="graded")
    campus.mark("ann", 0.5)
    campus.lms.trouble = lambda _: (503, b"")
    reschedule(assignment, released=True)
    campus.lms.trouble = None
    reschedule(assignment, released=False)
    wait_out_backoff()
    assert campus.lms.marks == {}
    reschedule(assignment, released=True)
    assert campus.lms.marks == {(0, "ann"): 0.5}


@pytest.mark.parametrize("answer", [(503, b""), (429, b""), (403, b"403 Forbidden (Rate Limit Exceeded)")])
def test_an_outage_backs_off_is_shown_and_loses_nothing(campus, answer):
    under_way(campus)
    campus.lms.trouble = lambda path: "scores" in path and answer
    campus.mark("ann", 0.5)
    campus.mark("bob", 1)
    waits = []
    for _ in range(3):
        before = timezone.now()
        wait_out_backoff()
        waits.append(min(Score.objects.values_list("due", flat=True)) - before)
    assert all(wait >= timedelta(seconds=least) for wait, least in zip(waits, (10, 20, 40), strict=True))
    assert campus.lms.asked("/c1/items/0") == 3
    assert "2 marks have not arrived" in (tab := campus.tab())
    assert f"The platform answered {answer[0]}" in tab
    assert "2 not arrived" in words(campus.launch("tess"))
    campus.lms.trouble = None
    campus.tab(now="")
    run_courier()
    assert campus.lms.marks == {(0, "ann"): 0.5, (0, "bob"): 1}
    assert "not arrived" not in campus.tab()


def test_a_refused_score_holds_up_no_other_and_is_given_up_until_its_student_is_back(campus):
    under_way(campus)
    campus.mark("ann", 0.5)
    campus.mark("bob", 1)
    del campus.lms.people["c1", "ann"]
    for _ in range(sending.MAX_REFUSALS + 2):
        wait_out_backoff()
    assert (campus.lms.marks, campus.lms.asked("/c1/items/0")) == ({(0, "bob"): 1}, sending.MAX_REFUSALS + 1)
    tab = campus.tab()
    assert all(said in tab for said in ("422", "is not a student", "no longer tried"))
    campus.lms.add("ann")
    campus.launch("ann")
    run_courier()
    assert campus.lms.marks[0, "ann"] == 0.5


def test_a_score_that_the_platform_calls_older_goes_at_a_later_try(either, later):
    under_way(either)
    either.lms.cells[0, "ann"] = {"stamp": timezone.now() + timedelta(minutes=30), "part": 0}
    either.mark("ann", 1)
    run_courier()
    assert Score.objects.get().status == {"Canvas": 400, "Moodle": 409}[either.lms.name]
    later(hours=1)
    assert either.lms.marks == {(0, "ann"): 1}


def test_a_token_that_has_ended_early_is_replaced_and_marks_can_be_sent_again(campus):
    assignment = under_way(campus)
    campus.mark("ann", 1)
    run_courier()
    campus.lms.tokens.clear()
    campus.lms.cells.clear()
    campus.tab(again=assignment.pk)
    run_courier()
    assert campus.lms.marks == {(0, "ann"): 1}


def test_a_refused_token_points_to_the_registration(campus):
    under_way(campus)
    campus.lms.trouble = lambda path: path == "/token" and (400, {"error": "invalid_client"})
    campus.mark("ann", 1)
    run_courier()
    assert "check its registration" in Score.objects.get().fault


def test_a_course_that_a_killed_process_held_is_taken_up_when_its_lease_ends(campus, later):
    under_way(campus)
    campus.mark("ann", 1)
    Course.objects.update(leased=timezone.now() + courier.LEASE)
    courier.serve(Course.objects.get().pk)
    assert campus.lms.marks == {}
    later(minutes=3)
    assert campus.lms.marks == {(0, "ann"): 1}


def test_a_link_that_is_given_other_work_takes_its_column_along(campus):
    old = campus.lesson()
    campus.launch("ann", link=old)
    (new,) = campus.pick(ticked="following")
    campus.launch("ann", link=new | {"column": old["column"]})
    campus.mark("ann", 1)
    run_courier()
    assert Submission.objects.filter(finished=True).exists()
    assert campus.lms.marks == {}
