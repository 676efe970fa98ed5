"""A student who does not read the question should do no better than chance."""

import re

import pytest

from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.questions.answers import answer_of
from tests.lessons.students import Student

CONCEPT = 4
HABITS = {
    "first": lambda labels: labels[0],
    "second": lambda labels: labels[1],
    "middle": lambda labels: labels[len(labels) // 2],
    "last but one": lambda labels: labels[-2],
    "last": lambda labels: labels[-1],
    "longest": lambda labels: max(labels, key=len),
    "shortest": lambda labels: min(labels, key=len),
}


@pytest.mark.parametrize("habit", HABITS)
def test_no_habit_of_picking_does_half_as_well_again_as_chance(habit):
    pages = [page for source in sources().values() for page in lesson_from(source).pages]
    asked = [page for page in pages if page.marked and page.choices]
    right = sum(HABITS[habit](list(page.choices.values())) == answer_of(page) for page in asked)
    assert right < 1.5 * sum(1 / len(page.choices) for page in asked)


def test_the_pages_source_does_not_hold_the_authors_names_for_the_choices(course):
    student = Student("following")
    page = student.reach(CONCEPT)
    sent = {
        label: value for value, label in re.findall(r'(?s)name="answer"\s+value="(.*?)".*?<span>(.*?)<', page)
    }
    assert list(sent.values()) == ["choice-1", "choice-2", "choice-3"]
    right = sent.pop("To pay less")
    wrong = next(iter(sent.values()))
    assert re.search(rf'value="{wrong}"\s+disabled', student.do(answer=wrong))
    assert "pick one of the choices" in student.do(answer="choice-4").lower()
    assert "✓ Right." in student.do(answer=right)
    assert student.attempt.scores == (2, 3, 4)
