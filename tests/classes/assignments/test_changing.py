import pytest

from sandbox.authoring.models import Version
from sandbox.classes import marks
from sandbox.classes.models import Assignment, Submission
from tests.classes.assignments.helping import change, hours, times, words


@pytest.fixture
def two(cast, course):
    dates = {"opens_day": "2031-03-03", "due_day": "2031-03-07"}
    for mode in ("practice", "graded"):
        cast.owner.post(cast.tab + "lessons/", {"ticked": "following", "mode": mode, **dates})
    return list(Assignment.objects.values_list("pk", flat=True)[1:])


def test_several_move_together_and_keep_what_is_left_empty(cast, two):
    cast.owner.post(cast.tab + "change/", {"ticked": two, "days": 7, "weight": 0})
    assert times(cast.classroom) == ["Fri 14 Mar 2031, 23:59 EDT"] * 2
    assert list(Assignment.objects.values_list("weight", "graded")) == [(1, False), (0, False), (0, True)]
    crossed = cast.owner.post(cast.tab + "change/", {"ticked": two, "due_day": "2031-03-01"})
    assert "would be due before it opens" in words(crossed)
    assert times(cast.classroom) == ["Fri 14 Mar 2031, 23:59 EDT"] * 2


def test_a_time_alone_keeps_each_day(cast, two):
    assert 'value="23:59"' not in cast.owner.get(cast.tab + "change/", {"ticked": two}).text
    cast.owner.post(cast.tab + "change/", {"ticked": two, "due_time": "17:00"})
    assert times(cast.classroom) == ["Fri 7 Mar 2031, 17:00 EST"] * 2
    assert times(cast.classroom, "opens") == ["Mon 3 Mar 2031, 00:00 EST"] * 2


def test_the_mode_changes_only_until_a_student_begins(cast):
    url = f"{cast.tab}{cast.assignment.pk}/"
    assert "still practice" in words(cast.owner.post(url, {"mode": "graded"}, follow=True))
    assert not Assignment.objects.get().graded
    Submission.objects.all().delete()
    cast.owner.post(url, {"mode": "graded", "tries": 3})
    assert Assignment.objects.values_list("graded", "tries").get() == (True, 3)


def test_withdrawing_asks_first_and_says_what_goes(cast, two):
    ticked = {"ticked": [cast.assignment.pk, two[0]]}
    asked = words(cast.owner.get(cast.tab + "withdraw/", ticked))
    assert "Withdraw 2 assignments? The taker pays 1 student has begun it, and 0 finished" in asked
    assert Assignment.objects.count() == 3
    cast.owner.post(cast.tab + "withdraw/", ticked)
    assert Assignment.objects.get().pk == two[1]
    assert cast.student.get(cast.attempt).status_code == 200


def test_another_class_s_assignment_is_out_of_reach(cast):
    other = cast.instructor.post("/classes/new/", {"name": "Other"}).url + "assignments/"
    cast.instructor.post(other + "withdraw/", {"ticked": cast.assignment.pk})
    for path in ("", "extensions/", "release/", "version/"):
        assert cast.instructor.post(f"{other}{cast.assignment.pk}/{path}").status_code == 404
    assert Assignment.objects.exists()


def test_an_assistant_gives_and_takes_back_an_extension(cast):
    url, student = f"{cast.tab}{cast.assignment.pk}/extensions/", cast.second.pk
    assert f'value="{student}" selected' in cast.assistant.get(url, {"student": student}).text
    for data, said in (
        ({"student": student, "until_day": "2030-01-01"}, "Give a time after the class's deadline"),
        ({"student": 0, "until_day": "2030-02-07"}, "Choose a student of this class"),
        ({"student": student, "until_day": "2030-02-07"}, "Second has until Thu 7 Feb 2030, 23:59 EST"),
    ):
        assert said in words(cast.assistant.post(url, data, follow=True))
    assert "7 Feb 2030, 23:59 EST Extended for you" in words(cast.classmate.get(cast.room + "work/"))
    assert "Extended" not in cast.student.get(cast.room + "work/").text
    cast.assistant.post(url, {"cancel": student})
    assert marks.submission_of(cast.assignment, cast.second).extension is None


def test_answers_are_released_and_held_back(cast):
    url = f"{cast.tab}{change(cast.assignment, graded=True, deadline=hours(-1)).pk}/"
    marks.extend(cast.assignment, cast.second, hours(1))
    assert "wait for students on extensions" in words(cast.owner.get(url))
    assert "Released" in words(cast.owner.post(url + "release/", follow=True))
    cast.owner.post(url + "release/", {"hold": ""})
    assert not Assignment.objects.get().released


@pytest.mark.parametrize(
    ("old", "new", "begun", "graded", "moves"),
    [
        ("title: The taker pays", "title: A new name", True, False, True),
        ("title: The taker pays", "title: A new name", True, True, False),
        ("Your bill", "Your fee", True, False, False),
        ("Your bill", "Your fee", False, True, True),
    ],
)
def test_a_lesson_moves_to_a_new_version_only_when_that_is_safe(cast, old, new, begun, graded, moves):
    first = change(cast.assignment, graded=graded).source
    Version.objects.create(draft=cast.assignment.draft, number=2, source=first.replace(old, new))
    if not begun:
        Submission.objects.all().delete()
    assert Assignment.objects.get().source == first
    assert "Newer version" in cast.owner.get(cast.tab).text
    url = f"{cast.tab}{cast.assignment.pk}/"
    assert ("Use the newest version" in cast.owner.get(url).text) == moves
    assert cast.owner.post(url + "version/").status_code == (302 if moves else 409)
    assert (new in Assignment.objects.get().source) == moves
