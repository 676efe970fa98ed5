import re

from sandbox.classes import marks
from sandbox.classes.assignments import setting
from sandbox.classes.models import Assignment
from sandbox.problems import SKILLS
from tests.classes.assignments.helping import change, hours, words


def problems(cast, title, **fields):
    terms = {"skills": [SKILLS[0].slug], "level": 1, "count": 4}
    made = Assignment(
        classroom=cast.classroom, kind="problems", slug="problems", title=title, terms=terms, **fields
    )
    return setting.save(made)


def test_work_is_grouped_by_what_the_student_must_do(cast):
    problems(cast, "Soon", deadline=hours(2), graded=True, tries=2)
    problems(cast, "Behind", deadline=hours(-1))
    problems(cast, "Missed", deadline=hours(-1), late="refused")
    problems(cast, "Later", opens=hours(1))
    marks.extend(problems(cast, "Spared", deadline=hours(-1), late="refused"), cast.second, hours(3))
    marks.record(problems(cast, "In", deadline=hours(-1)), cast.second, score=0.75, finished=True)
    page = cast.classmate.get(cast.room + "work/")
    assert [each.strip() for each in re.findall(r"<h[23]>([^<]+)", page.text)][:12] == [
        *("Overdue", "Behind"),
        *("To do", "Soon", "Spared", "The taker pays"),
        *("Not open yet", "Later"),
        *("Done", "In"),
        *("Closed", "Missed"),
    ]
    text = words(page)
    for each in ("Soon Due next Graded", "You have 2 tries", "Mark: 3 of 4 Late"):
        assert each in text
    assert not any(f"Start {title}" in text for title in ("Later", "Missed"))
    assert "Mark:" not in cast.student.get(cast.room + "work/").text


def test_work_cannot_be_started_before_it_opens(cast):
    refusal = cast.student.post(cast.room + "work/", {"start": problems(cast, "Later", opens=hours(1)).pk})
    assert (refusal.status_code, refusal.text[:13]) == (409, "This opens on")
    assert cast.student.post(cast.room + "work/", {"start": "x"}).status_code == 404


def test_a_mark_set_by_hand_is_the_one_shown(cast):
    marks.set_by_hand(cast.assignment, cast.second, 0.75, "Explained in <class>")
    text = words(cast.classmate.get(cast.room + "work/"))
    assert "Mark: 1.50 of 2 Set by your instructor. Explained in <class>" in text


def test_a_graded_mark_waits_with_the_answers(cast):
    quiz = problems(cast, "Quiz", deadline=hours(1), graded=True)
    marks.record(quiz, cast.second, score=0.75, finished=True)
    assert "Mark:" not in (text := words(cast.classmate.get(cast.room + "work/")))
    assert "Handed in Answers are shown after" in text
    change(quiz, deadline=hours(0))
    assert "Mark: 3 of 4 Review" in words(cast.classmate.get(cast.room + "work/"))
