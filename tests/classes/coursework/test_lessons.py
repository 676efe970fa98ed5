"""Lessons that are not graded."""

import sqlite3
from contextlib import closing

from django.test import Client

from sandbox.classes import marks
from sandbox.classes.assignments import setting
from sandbox.site.merging import merge
from sandbox.visitors.models import Visitor
from tests.classes.coursework.term import answers, change, hours
from tests.lessons.students import Student
from tests.releases.make import HERE
from tests.server import Server, unpack


def test_each_try_is_recorded_once_with_its_time(term, ann):
    assignment = term.lesson("taker-pays")
    student = term.sit(ann, assignment)
    student.reach(1)
    for typed in ("2", "2", "3"):
        student.do(answer=typed)
    submission = term.submission(ann, assignment)
    assert answers(submission) == [(1, "$2.00", False), (1, "$3.00", True)]
    assert all(each.time and each.question == "Your bill" for each in submission.answers.all())
    assert (submission.score, submission.step, submission.finished) == (0.5, 2, False)
    student.finish()
    submission = term.submission(ann, assignment)
    assert (submission.score, submission.first_try, submission.final, submission.finished) == (1, 1, 2, True)


def test_two_tabs_that_open_a_lesson_at_once_share_the_attempt_that_counts(term, ann):
    assignment, visitor = term.lesson("taker-pays"), term.seat(ann).visitor
    one, other = (assignment.standing([]).open(visitor) for _ in range(2))  # both read that there was none
    one.refresh_from_db()
    assert (one, one.practice) == (other, False)


def test_the_first_attempt_holds_the_mark(term, ann):
    assignment = term.lesson("taker-pays")
    student = term.sit(ann, assignment)
    student.reach(1)
    student.do(answer="2")
    student.do(skip="")
    student.finish()
    Student("taker-pays", ann, ann.post(student.url + "recap/", {"again": ""}).url).finish()
    assert term.submission(ann, assignment).score == 0.5


def test_earlier_work_counts_whether_the_assignment_the_student_or_the_opening_comes_later(term, ann):
    Student("taker-pays", ann).finish()
    assignment = term.lesson("taker-pays", opens=hours(0.5))
    bo, cy, elsewhere = Client(), term.join("Cy"), Client()
    Student("taker-pays", bo).finish()
    term.join("Bo", bo)
    Student("taker-pays", cy).finish()
    di = term.join("Di")
    Student("taker-pays", elsewhere).finish()
    merge(*(Visitor.objects.get(pk=each.session["visitor"]) for each in (elsewhere, di)))
    for client in (ann, bo, cy, di):
        submission = term.submission(client, assignment)
        assert (submission.score, submission.late, len(answers(submission))) == (1, False, 2)


def test_late_work_is_marked_late(term, ann):
    assignment = term.lesson("taker-pays", late="marked")
    student = term.sit(ann, assignment)
    student.reach(2)
    change(assignment, deadline=hours(0))
    student.finish()
    submission = term.submission(ann, assignment)
    assert (submission.score, submission.late) == (1, True)
    assert list(submission.answers.order_by("pk").values_list("late", flat=True)) == [False, True]


def test_refused_work_counts_only_with_an_extension(term, ann):
    assignment = term.lesson("taker-pays", deadline=hours(-1))
    Student("taker-pays", ann).finish()
    setting.save(assignment)
    assert term.submission(ann, assignment).score == 0
    marks.extend(assignment, term.seat(ann), hours(1))
    term.start(ann, assignment)
    submission = term.submission(ann, assignment)
    assert (submission.score, submission.late) == (1, False)


def test_the_first_releases_attempts_become_submissions(tmp_path):
    database = unpack(HERE / "1.0.0/brut.sqlite3.gz", tmp_path)
    results = '{"1": {"wrong": 2, "passed": true, "skipped": false, "tried": "3", "feedback": []}}'
    with closing(sqlite3.connect(database)) as stored, stored:
        stored.execute("UPDATE lessons_attempt SET results = ?", [results])
    assert Server(tmp_path).manage("migrate").returncode == 0
    with closing(sqlite3.connect(database)) as stored:
        marked = stored.execute("SELECT score, first_try, final, questions, late FROM classes_submission")
        assert marked.fetchall() == [(0.5, 0, 1, 2, 0)]
        tries = stored.execute('SELECT question, given, "right", time FROM classes_answer ORDER BY id')
        assert tries.fetchall() == [*[("Your bill", "", 0, None)] * 2, ("Your bill", "3", 1, None)]
