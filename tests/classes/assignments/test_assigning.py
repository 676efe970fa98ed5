from datetime import UTC, datetime

import pytest

from sandbox.classes.models import Assignment
from sandbox.problems import SKILLS
from tests.cast import INSTRUCTORS, STAFF, let_in
from tests.classes.assignments.helping import times, words

SKILL = SKILLS[0].slug


def assign(cast, page="lessons", **data):
    return words(cast.owner.post(f"{cast.tab}{page}/", {"ticked": SKILL} | data, follow=True))


@pytest.fixture
def lesson(cast, course):
    return lambda **data: assign(cast, ticked="following", **data)


def test_who_may_use_each_page(cast):
    one, ticked = f"assignments/{cast.assignment.pk}/", f"?ticked={cast.assignment.pk}"
    setting = [f"assignments/{page}/" for page in ("lessons", "skills", "problems")]
    setting += [f"assignments/change/{ticked}", "assignments/withdraw/", one]
    changing = [one + "version/", one + "release/", "settings/", "copy/", "archive/"]
    expected = dict.fromkeys(("get {room}assignments/", "get {room}settings/"), STAFF)
    expected |= {f"{method} {{room}}{one}extensions/": STAFF for method in ("get", "post")}
    expected |= {f"get {{room}}{path}": INSTRUCTORS for path in setting}
    expected |= {f"post {{room}}{path}": INSTRUCTORS for path in (*setting, *changing)}
    assert {route: let_in(cast, route) for route in expected} == {r: set(who) for r, who in expected.items()}


def test_a_track_is_spaced_by_the_clock_across_daylight_saving(cast):
    dates = {"opens_day": "2031-02-24", "opens_time": "09:00", "due_day": "2031-02-28", "every": 7}
    assert "and 3 more" in assign(cast, ticked=[], tracks="Basics", late="refused", weight="2.5", **dates)
    assert times(cast.classroom) == [
        "Fri 28 Feb 2031, 23:59 EST",
        "Fri 7 Mar 2031, 23:59 EST",
        "Fri 14 Mar 2031, 23:59 EDT",
        "Fri 21 Mar 2031, 23:59 EDT",
    ]
    assert times(cast.classroom, "opens")[1:3] == ["Mon 3 Mar 2031, 09:00 EST", "Mon 10 Mar 2031, 09:00 EDT"]
    assert set(cast.classroom.assignments.values_list("late", "weight")[1:]) == {("refused", 2.5)}
    assert "Weight 2.50: 22.7%" in words(cast.owner.get(cast.tab))


def test_an_hour_that_comes_twice_is_read_in_the_student_s_favour(cast, lesson):
    lesson(opens_day="2031-11-02", opens_time="01:30", due_day="2031-11-02", due_time="01:30")
    made = Assignment.objects.last()
    assert made.opens == datetime(2031, 11, 2, 5, 30, tzinfo=UTC)
    assert made.deadline == datetime(2031, 11, 2, 6, 30, 59, tzinfo=UTC)


def test_a_spaced_time_that_the_clocks_skip_goes_forward_with_them(cast):
    assign(
        cast,
        "skills",
        ticked=[s.slug for s in SKILLS[:3]],
        level=1,
        due_day="2031-03-02",
        due_time="02:30",
        every=7,
    )
    assert [time.split(", ")[1] for time in times(cast.classroom)] == ["02:30 EST", "03:30 EDT", "02:30 EDT"]


@pytest.mark.parametrize(
    ("page", "data", "error"),
    [
        ("skills", {"due_day": "2031-03-09", "due_time": "02:30"}, "there is no 02:30"),
        ("skills", {"opens_day": "2031-03-02", "due_day": "2031-03-01"}, "due before it opens"),
        ("skills", {"due_day": "9999-12-31"}, "Give a year from 2000 to 2099"),
        ("skills", {"due_day": "soon"}, "Enter a valid date"),
        ("skills", {"every": 7}, "Give the first date"),
        ("skills", {"weight": "nan"}, "Give a number from 0 to 1000"),
        ("skills", {"weight": "-1"}, "Give a number from 0 to 1000"),
        ("skills", {"ticked": []}, "Tick at least one skill"),
        ("lessons", {"ticked": "gone"}, "no longer offered"),
        ("problems", {"count": 41}, "1 to 40 problems"),
        ("problems", {"title": "a\0"}, "Null characters"),
        ("problems", {"count": 1, "ticked": [s.slug for s in SKILLS[:2]]}, "2 skills need at least 2"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_set(cast, page, data, error):
    assert error in assign(cast, page, **{"level": 1, "title": "Set", "count": 3} | data)
    assert Assignment.objects.count() == 1


def test_a_lesson_is_set_once_in_each_mode(cast, lesson):
    lesson()
    lesson(mode="graded", tries=2)
    assert "Already assigned" in lesson(mode="graded", tries=3)
    assert list(Assignment.objects.values_list("graded", "tries", "out_of")[1:]) == [
        (False, 1, 4),
        (True, 2, 4),
    ]
    assert "already has this lesson" in words(cast.owner.post(f"{cast.tab}{Assignment.objects.last().pk}/"))


def test_a_lesson_that_does_not_vary_is_said_to_be_the_same_for_all(cast):
    assert "The taker pays Assigned Same for all" in words(cast.owner.get(cast.tab + "lessons/"))


def test_skills_and_problem_sets_keep_their_terms(cast):
    assign(cast, "skills", level=2)
    assert "Assigned “<b>Quiz”" in assign(cast, "problems", title="<b>Quiz", count=5, level=3, mode="graded")
    assert list(Assignment.objects.values_list("kind", "terms", "graded")[1:]) == [
        ("skill", {"level": 2}, False),
        ("problems", {"skills": [SKILL], "level": 3, "count": 5}, True),
    ]


def test_a_form_that_is_sent_twice_sets_its_work_once(cast):
    for day in ("2031-03-01", "2031-03-01", "2031-03-08"):
        assign(cast, "problems", title="Quiz", count=5, level=1, due_day=day)
    assert len(times(cast.classroom)) == 2


def test_the_limit_sets_all_or_none(cast, monkeypatch):
    monkeypatch.setattr("sandbox.classes.assignments.setting.MAX_ASSIGNMENTS", 2)
    assert "can have 2 assignments" in assign(cast, "skills", ticked=[s.slug for s in SKILLS[:2]], level=1)
    assert Assignment.objects.count() == 1


def test_the_zone_is_asked_for_until_the_class_has_a_date(cast, lesson):
    cast.classroom.time_zone = "UTC"
    cast.classroom.save()
    assert "data-offer-zone" not in cast.owner.get(cast.tab + "lessons/").text
    Assignment.objects.update(deadline=None)
    assert "data-offer-zone" in cast.owner.get(cast.tab + "lessons/").text
    assert "Choose a time zone" in lesson(due_day="2031-01-10", time_zone="../etc")
    lesson(due_day="2031-01-10", time_zone="Asia/Kathmandu")
    assert times(cast.classroom) == ["Fri 10 Jan 2031, 23:59 UTC+0545"]


def test_the_first_release_s_form_sets_and_changes_a_date(cast):
    cast.owner.post(cast.room, {"lesson": cast.assignment.slug, "due": "2031-07-01"})
    assert Assignment.objects.get().deadline == datetime(2031, 7, 2, 3, 59, 59, tzinfo=UTC)
    assert ",2031-07-01," in cast.owner.get(cast.room + "gradebook.csv").text
    assert "valid date" in cast.owner.post(cast.room, {"lesson": cast.assignment.slug, "due": "x"}).text
    cast.owner.post(cast.room + "change/", {"withdraw": cast.assignment.pk})
    assert not Assignment.objects.exists()
