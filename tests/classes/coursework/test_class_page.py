"""A student's page keeps up with their class."""

import re
from itertools import count

import pytest
from django.utils import timezone

from sandbox.classes import marks
from sandbox.classes.assignments import setting
from tests.classes.coursework.term import change, hours

BROWSER = {"Accept": "text/html"}


@pytest.fixture(autouse=True)
def seconds_apart(monkeypatch):
    monkeypatch.setattr("sandbox.classes.versions.monotonic", count().__next__)


class Page:
    def __init__(self, term, client):
        self.client, self.url = client, term.room + "work/"
        self.html = client.get(self.url).text

    def look(self):
        """What it is sent when it next asks."""
        seen = re.search(r'"seen": "(\w+)"', self.html)[1]
        self.answer = self.client.get(self.url, {"seen": seen}, headers={"HX-Request": "true"})
        self.html = self.answer.text or self.html
        return self.answer.text


def test_it_is_sent_each_change_once_and_none_of_a_classmates(term, ann):
    page = Page(term, ann)
    assert (page.look(), page.answer.status_code) == ("", 204)
    quiz = term.problems(graded=True)
    assert "Set 1" in page.look()
    term.start(term.join("Bo"), quiz)
    assert page.look() == ""
    term.start(ann, quiz)
    assert "Carry on" in page.look()
    marks.extend(quiz, term.seat(ann), hours(9))
    assert "Extended for you" in page.look()
    term.teacher.post(term.room + "markets/new/", {"name": "Pit"})
    assert "Pit" in page.look()
    setting.withdraw(quiz)
    assert "Nothing is assigned yet" in page.look()
    assert page.look() == ""


def test_it_follows_the_clock(term, ann, monkeypatch):
    term.problems(opens=hours(1), deadline=hours(3))
    page, later = Page(term, ann), [hours(2), hours(4)]
    assert 'name="start"' not in page.html
    for time, words in zip(later, ('name="start"', "Not handed in"), strict=True):
        monkeypatch.setattr(timezone, "now", lambda time=time: time)
        assert words in page.look()


def test_a_student_who_is_removed_is_told(term, ann):
    page = Page(term, ann)
    term.seat(ann).delete()
    assert "no seat in that class" in page.look()
    assert page.answer["HX-Refresh"] == "true"


@pytest.mark.parametrize(
    ("meanwhile", "status", "cause"),
    [
        (setting.withdraw, 404, "Your instructor has withdrawn it"),
        (lambda quiz: change(quiz, opens=hours(0.5)), 409, "This opens on"),
    ],
)
def test_an_old_button_is_refused_on_the_page_as_it_now_stands(term, ann, meanwhile, status, cause):
    quiz = term.problems(graded=True)
    pressed = {"start": quiz.pk}
    meanwhile(quiz)
    for headers in (BROWSER, {}):
        answer = ann.post(term.room + "work/", pressed, headers=headers)
        assert (answer.status_code, cause in answer.text) == (status, True)
        assert ("You are here as" in answer.text, 'name="start"' in answer.text) == (bool(headers), False)
