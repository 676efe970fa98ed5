import asyncio
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from sandbox.classes import gathering
from sandbox.hosting.stock import stock
from sandbox.lessons.catalogue import lesson_from
from sandbox.lessons.models import Attempt
from sandbox.practice.models import Turn
from tests.classes.coursework.term import Term, change, hours

SEATS = 4


@pytest.fixture
def term(db, monkeypatch):
    """Three of its four students, who are a crowd here, have their class's page open."""
    monkeypatch.setattr(gathering, "CROWD", 3)
    monkeypatch.setattr(gathering, "_looks", {})
    term = Term()
    term.students = [term.join(f"Student {number}") for number in range(SEATS)]
    for student in term.students[1:]:
        student.get(term.room + "work/")
    yield term
    stock.want(Counter())


def draw_ahead():
    stock.want(gathering.plan())

    async def until_done():
        async with asyncio.timeout(60):
            while stock.next_wanted():
                await stock.fill(0.05)

    with ThreadPoolExecutor(1) as pool:  # Playwright may have left a loop running in this thread
        pool.submit(asyncio.run, until_done()).result()
    return sorted(text for shelf in stock.shelves.values() for text in shelf)


def titles_planned():
    return {lesson_from(*arguments).scenario.title for _, arguments in gathering.plan()}


def test_each_student_gets_figures_of_their_own_that_were_drawn_ahead(term):
    assignment = term.lesson("matching", graded=True)
    drawn = draw_ahead()
    for number, student in enumerate(term.students):
        assert gathering.plan().total() == SEATS - number
        term.start(student, assignment)
    assert sorted(Attempt.objects.values_list("variant", flat=True)) == drawn
    assert (len(set(drawn)), gathering.plan()) == (SEATS, {})


def test_each_student_gets_problems_that_were_drawn_ahead(term):
    assignment = term.problems(count=3, graded=True)
    drawn = draw_ahead()
    for student in term.students:
        term.start(student, assignment)
    assert sorted(Turn.objects.values_list("stored", flat=True)) == drawn
    assert len(drawn) == 3 * SEATS


def test_work_that_is_changed_meanwhile_gets_none_of_the_old_draws(term):
    assignment = term.problems(graded=True)
    drawn = draw_ahead()
    change(assignment, terms=assignment.terms | {"level": 2})
    turns = term.open_problems(term.students[0], assignment)
    assert [(turn.level, turn.stored in drawn) for turn in turns] == [(2, False)] * 2


def test_nothing_is_drawn_for_a_few_students_or_once_they_have_left(term, monkeypatch):
    term.problems(graded=True)
    assert gathering.plan()
    monkeypatch.setattr(gathering, "CROWD", 4)
    term.students[1].get(term.room + "work/")
    assert not gathering.plan()
    term.students[0].get(term.room + "work/")
    assert gathering.plan()
    monkeypatch.setattr(gathering, "PRESENT_SECONDS", -1)
    assert not gathering.plan()


def test_it_draws_for_the_newest_work_and_the_nearest_that_can_soon_be_begun(term):
    term.lesson("hunter", graded=True, deadline=hours(5))
    nearest = term.lesson("pegging", graded=True, opens=hours(0.5), deadline=hours(50))
    newest = term.lesson("cross", graded=True, deadline=None)
    term.lesson("fees", graded=True, opens=hours(2), deadline=hours(3))
    term.lesson("matching", graded=True, deadline=hours(-0.1))
    term.lesson("priority")  # which varies only when it is graded
    assert titles_planned() == {nearest.title, newest.title}
