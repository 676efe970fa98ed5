import pytest

from sandbox.classes import deadlines, marks
from sandbox.classes.models import Answer, Classroom, Submission
from sandbox.visitors.models import Visitor
from tests.classes.assignments.helping import change, hours


def answer(cast, score, **progress):
    given = Answer(number=1, question="Your bill", given="3", right=bool(score))
    return marks.record(cast.assignment, cast.second, [given], score=score, **progress)


def theirs(cast):
    return marks.submission_of(cast.assignment, cast.second)


def lateness(cast):
    return theirs(cast).late, list(theirs(cast).answers.order_by("pk").values_list("late", flat=True))


def test_a_mark_is_stamped_with_the_class_s_new_revision_and_reshapes_nothing(cast):
    before = Classroom.objects.get()
    submission, after = answer(cast, 0.5), Classroom.objects.get()
    assert (submission.revision, after.revision) == (before.revision + 1,) * 2
    assert after.reshaped == before.reshaped


def test_recording_takes_a_few_queries_in_a_large_class(cast, django_assert_max_num_queries):
    for number in range(40):
        seat = cast.classroom.enrolments.create(visitor=Visitor.objects.create(), name=str(number))
        marks.record(cast.assignment, seat, step=1)
    with django_assert_max_num_queries(8):
        answer(cast, 0.5)


def test_only_what_changes_the_score_makes_work_late(cast):
    answer(cast, 0.5)
    change(cast.assignment, deadline=hours(0))
    marks.record(cast.assignment, cast.second, step=3)
    answer(cast, 0.5)
    assert lateness(cast) == (False, [False, True])
    answer(cast, 1)
    assert lateness(cast) == (True, [False, True, True])


def test_lateness_follows_the_deadline_and_the_extension(cast):
    change(cast.assignment, deadline=hours(-2))
    answer(cast, 0)
    for until, late in ((hours(1), False), (hours(-1), True), (hours(1), False), (None, True)):
        marks.extend(cast.assignment, cast.second, until)
        assert lateness(cast) == (late, [late])
    marks.extend(cast.assignment, cast.second, hours(-1))
    for deadline, late in ((hours(1), False), (hours(-3), True), (None, False)):
        change(cast.assignment, deadline=deadline)
        assert lateness(cast) == (late, [late])


def test_work_with_no_time_is_never_late_and_keeps_its_extension(cast):
    until = hours(-1)
    marks.extend(cast.assignment, cast.second, until)
    old = Answer(number=1, question="Your bill", given="3", right=True)
    work = [
        (Submission(enrolment=cast.second, score=1), [old]),
        (Submission(enrolment=cast.enrolment, score=1), []),
    ]
    marks.adopt(cast.assignment, work)
    change(cast.assignment, deadline=hours(-2))
    assert (theirs(cast).score, theirs(cast).extension, *lateness(cast)) == (1, until, False, [False])
    assert marks.submission_of(cast.assignment, cast.enrolment).score == 0


def test_practice_counts_before_it_opens(cast):
    change(cast.assignment, opens=hours(1))
    assert answer(cast, 1).score == 1


@pytest.mark.parametrize("why", ["opens on", "late work is not taken", "archived"])
def test_refused_work_is_not_stored(cast, why):
    cast.classroom.archived = why == "archived"
    opens, deadline = (hours(1), None) if why == "opens on" else (None, hours(-1))
    change(cast.assignment, opens=opens, deadline=deadline, late="refused", graded=True)
    assert answer(cast, 1) is None
    assert theirs(cast).pk is None
    assert why in deadlines.why_refused(theirs(cast))


@pytest.mark.parametrize(
    ("deadline", "late", "finished", "own", "classmate", "released", "shown"),
    [
        (1, "refused", True, None, None, False, False),
        (1, "refused", True, None, None, True, False),
        (-1, "refused", False, None, None, False, True),
        (-1, "marked", False, None, None, True, False),
        (-1, "marked", True, None, None, False, True),
        (-1, "refused", True, 1, None, True, False),
        (-1, "refused", True, None, 1, False, False),
        (-1, "refused", True, None, 1, True, True),
        (-2, "refused", True, None, -1, False, True),
        (None, "marked", True, None, None, False, False),
        (None, "marked", True, None, None, True, True),
        (None, "refused", False, None, None, True, False),
    ],
)
def test_when_graded_answers_are_shown(cast, deadline, late, finished, own, classmate, released, shown):
    answer(cast, 0.5, finished=finished)
    change(cast.assignment, deadline=deadline and hours(deadline), late=late, released=released)
    marks.extend(cast.assignment, cast.second, own and hours(own))
    marks.extend(cast.assignment, cast.enrolment, classmate and hours(classmate))
    assert deadlines.answers_shown(theirs(cast))
    cast.assignment.graded = True
    assert deadlines.answers_shown(theirs(cast)) == shown


def test_a_classmate_who_has_finished_holds_nobody_up(cast):
    change(cast.assignment, deadline=hours(-1), late="refused", graded=True)
    marks.extend(cast.assignment, cast.enrolment, hours(1))
    marks.record(cast.assignment, cast.enrolment, finished=True)
    assert deadlines.answers_shown(theirs(cast))
