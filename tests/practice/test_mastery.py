from collections import Counter

import pytest

from sandbox.practice import turns
from sandbox.practice.models import Mastery, Review, Turn
from sandbox.problems import SKILLS
from sandbox.site.housekeeping import clean_up
from sandbox.site.merging import merge
from sandbox.visitors.models import Visitor
from tests.practice.students import Student

FOUR = [skill.slug for skill in SKILLS[:4]]


def test_runs_raise_the_level_and_a_miss_never_lowers_it(student):
    done = student.practise([1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 1, 1])
    assert [turn.problem.level for turn in done] == [1] * 4 + [2] * 4 + [3] * 6
    changes = {at: turn.change for at, turn in enumerate(done) if turn.change}
    assert changes == {3: "raised", 7: "raised", 13: "mastered"}
    student.practise([0, 0])
    assert Mastery.objects.get().mastered


def test_the_page_says_what_to_do_next(student, let_pass):
    assert f"Begin: {SKILLS[0].name}" in student.skills()
    assert not Visitor.objects.exists()
    (missed,) = student.practise([0])
    assert "Carry on: Price, then time" in student.skills()
    assert missed.get_absolute_url() in student.skills()
    student.master()
    assert f"Begin: {SKILLS[0].name}" in student.skills()
    assert student.client.post("/practice/next/").url == student.start(SKILLS[0].slug).get_absolute_url()
    let_pass(days=1)
    assert "Review: 1 skill is due" in student.skills()
    student.review()
    assert "Carry on with your review" in student.skills()


def test_each_review_passed_puts_the_next_one_further_off(student, let_pass):
    student.master()
    for days in (1, 3, 7, 21, 60, 60):
        let_pass(days=days, hours=-1)
        assert student.client.post("/practice/review/").url == "/practice/"
        let_pass(hours=1)
        assert [student.answer(student.review()).change for _ in range(2)] == ["", "strengthened"]


def test_a_review_mixes_the_three_skills_longest_due_and_can_raise_or_lower_them(student, let_pass):
    for skill in FOUR:
        student.master(skill)
    let_pass(days=2)
    rights = {FOUR[0]: [True, True], FOUR[1]: [True, False], FOUR[2]: [False, False]}
    done = []
    for _ in range(6):
        turn = student.review()
        assert student.review() == turn
        assert f"Problem {len(done) + 1} of 6" in student.read(turn)
        done.append(student.answer(turn, rights[turn.skill].pop()))
    assert Counter(turn.level for turn in done) == {2: 3, 3: 3}
    held = {each.skill: (each.mastered, each.reviews, each.is_due) for each in Mastery.objects.all()}
    assert [held[skill] for skill in FOUR] == [
        (True, 1, False),
        (True, 0, False),
        (False, 0, False),
        (True, 0, True),
    ]
    assert "back to level 3" in student.read(done[-1])
    assert student.practise([1, 1, 1], FOUR[2])[-1].change == "mastered"


def test_only_the_latest_answered_problems_are_kept(student, monkeypatch):
    monkeypatch.setattr(turns, "KEPT", 3)
    waiting, done = student.start(FOUR[0]), student.practise([0] * 5)
    assert set(Turn.objects.all()) == {waiting, *done[-3:]}


def test_merged_visitors_keep_the_further_of_each_skill(student):
    other = Student()
    student.practise([1, 1], FOUR[0])
    other.practise([1], FOUR[0])
    student.practise([1], FOUR[1])
    other.master(FOUR[1])
    other.practise([1], FOUR[2])
    kept, dropped, brought = student.start(FOUR[0]), other.start(FOUR[0]), other.start(FOUR[2])
    merge(dropped.visitor, kept.visitor)
    held = {each.skill: (each.level, each.run, each.mastered) for each in kept.visitor.masteries.all()}
    assert held == {FOUR[0]: (2, 0, False), FOUR[1]: (3, 0, True), FOUR[2]: (1, 1, False)}
    assert set(Turn.objects.filter(answered=None)) == {kept, brought}
    student.answer(brought)


@pytest.mark.parametrize("both", [False, True])
def test_one_open_review_survives_a_merge(student, let_pass, both):
    other = Student()
    visitor = student.master().visitor
    other.master()
    let_pass(days=1)
    theirs = other.review()
    expected = student.review() if both else theirs
    merge(theirs.visitor, visitor)
    assert student.review() == expected == Turn.objects.get(answered=None)


def test_practice_keeps_a_demo_visitor_and_goes_with_them(student, let_pass, settings):
    settings.DEMO_HOURS = 24
    student.master()
    let_pass(days=1)
    student.answer(student.review())
    clean_up()
    assert Mastery.objects.exists()
    let_pass(hours=25)
    clean_up()
    assert [model.objects.count() for model in (Visitor, Mastery, Review, Turn)] == [0] * 4
