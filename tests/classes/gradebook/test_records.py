import re

import pytest

from sandbox.classes import marks
from sandbox.classes.models import Answer, Classroom
from sandbox.problems import LEVELS, SKILLS, generate
from sandbox.problems.beliefs import BELIEFS
from tests.classes.gradebook.term import assign, enrol, finish, pieces, words

SKILL = SKILLS[0]
BELIEF = BELIEFS["trade-at-takers-limit"]


@pytest.fixture
def work(classroom):
    return assign(classroom, "Fees")


@pytest.fixture
def ann(classroom):
    return enrol(classroom, "Ann", section="A")


@pytest.fixture
def cell(room, ann, work):
    return f"{room}students/{ann.pk}/marks/{work.pk}/"


def answer(question, right, given="5", **more):
    return Answer(number=len(question), question=question, given=given, right=right, **more)


def test_a_cell_opens_into_each_answer_at_the_classs_time(client, work, ann, cell):
    tries = [answer("Bill", False, "<b>$2", misconception=BELIEF.id), answer("Bill", True, "$3")]
    finish(work, ann, 0.25, [*tries, answer("Credit", True)])
    Answer.objects.filter(question="Bill").update(time="2030-01-31T20:00Z")
    Answer.objects.filter(question="Credit").update(time=None)
    said = words(client.get(cell).text)
    assert "1 out of 4" in said
    assert (
        f"Bill ✗ Wrong <b>$2 Fits the misconception: {BELIEF.belief} Fri 1 Feb 2030, 05:00 JST "
        "✓ Right $3 Fri 1 Feb 2030, 05:00 JST Credit ✓ Right 5 Time not recorded"
    ) in said


def test_a_mark_set_by_hand_outlasts_later_work_until_it_is_undone(client, room, work, ann, cell):
    client.post(cell, {"mark": "3.5", "note": "Done on paper"})
    finish(work, ann, 0.25)
    assert pieces(client.get(room).text)[f"mark-{ann.pk}-{work.pk}"] == "3.5 by hand"
    assert all(text in client.get(cell).text for text in ("Done on paper", "earned 1 out of 4"))
    assert "3.5 out of 4, by hand" in client.get(f"{room}students/{ann.pk}/").text
    client.post(cell, {"undo": ""})
    assert pieces(client.get(room).text)[f"mark-{ann.pk}-{work.pk}"] == "1"
    assert "Done on paper" not in client.get(cell).text


@pytest.mark.parametrize(
    ("mark", "cause"),
    [("4.1", "from 0 to 4"), ("-1", "from 0 to 4"), ("nan", "is not a number"), ("", "required")],
)
def test_a_bad_mark_is_refused_and_its_note_kept(client, work, cell, mark, cause):
    page = client.post(cell, {"mark": mark, "note": "Was ill"}).text
    assert cause in page
    assert "Was ill" in page
    assert not work.submissions.exists()


def test_no_mark_is_reached_through_another_class(client, classroom, room, work, ann):
    other = Classroom.objects.create(owner=classroom.owner, name="Other")
    for student, assignment in ((enrol(other, "Bo"), work), (ann, assign(other, "Fees"))):
        assert (
            client.post(f"{room}students/{student.pk}/marks/{assignment.pk}/", {"mark": 1}).status_code == 404
        )


def test_trouble_is_counted_in_students_and_leads_to_its_cure(client, classroom, room, work, ann):
    practice, bo = assign(classroom, "Practice", kind="skill"), enrol(classroom, "Bo", section="B")
    finish(work, ann, 0, [answer("Bill", False), answer("Bill", False), answer("Credit", False)])
    finish(work, bo, 0, [answer("Bill", True), answer("Credit", False), answer("Easy one", True)])
    slip = {"skill": SKILL.slug, "misconception": BELIEF.id}
    finish(practice, ann, 0, [answer("1", False, **slip), answer("2", False, **slip)])
    finish(practice, bo, 1, [answer("1", True, skill=SKILL.slug), answer("2", False, skill="since-dropped")])
    page = client.get(room + "troubles/").text
    said = words(page)
    assert "Credit 2 of the 2 who answered, in Fees Bill 1 of the 2 who answered, in Fees" in said
    assert "Easy one" not in said
    assert f"{SKILL.name} 2 of 3 answers wrong, by 1 student" in said
    assert f"“{BELIEF.belief}” 1 student {BELIEF.why}" in said
    assert all(link in page for link in (f"/lessons/{SKILL.lessons[0]}/start/", f"/practice/#{SKILL.slug}"))
    for query in ({"section": "B"}, {"assignment": work.pk}):
        assert BELIEF.why not in words(client.get(room + "troubles/", query).text)


def test_the_misconceptions_of_problems_are_known_by_their_ids():
    problems = (generate(skill.slug, level, 1) for skill in SKILLS for level in LEVELS)
    assert {each.id for problem in problems for each in problem.misconceptions} <= BELIEFS.keys()


def test_open_trouble_spots_are_sent_again_only_after_a_change(client, room, work, ann):
    def again(html):
        address, seen = re.search(r'hx-get="([^"]*)"\s+hx-vals=\'{"seen": (\d+)}', html).groups()
        return client.get(f"{address}&seen={seen}", headers={"HX-Request": "true"})

    page = client.get(room + "troubles/", {"section": "A"}).text
    assert again(page).status_code == 204
    finish(work, ann, 0, [answer("Bill", False)])
    lists = again(page).text
    assert ("Bill 1 of the 1" in words(lists), "<html" in lists, "section=A" in lists) == (True, False, True)
    assert again(lists).status_code == 204


def test_work_that_is_not_a_lesson_has_no_steps(client, classroom, room, ann):
    problems = assign(classroom, "Set 1", kind="problems")
    marks.record(problems, ann, step=1, steps=4)
    assert pieces(client.get(room).text)[f"mark-{ann.pk}-{problems.pk}"] == "1 of 4 done"
