import re
import sqlite3
from contextlib import closing
from uuid import uuid4

import pytest
from playwright.sync_api import expect

from sandbox.lessons.catalogue import lesson_from
from tests.browser import pupil
from tests.browser.test_practice import fill_in, overflows, shown
from tests.remote import WAIT, Browser

RECORDED = "Your answer is recorded"


def query(server, statement, *values):
    with closing(sqlite3.connect(next(server.data_dir.glob("*.sqlite3")))) as database, database:
        return database.execute(statement, values).fetchone()


class Set:
    """A class with one graded assignment."""

    def __init__(self, server, kind, **form):
        self.server, teacher = server, Browser(server).sign_up(uuid4().hex)
        self.room = teacher.post("/classes/new/", name="Markets").path
        self.pk = self.room.split("/")[2].replace("-", "")
        (self.code,) = query(server, "SELECT code FROM classes_classroom WHERE id = ?", self.pk)
        terms = {"mode": "graded", "due_day": "2099-03-06", "late": "refused", "time_zone": "UTC"}
        teacher.post(f"{self.room}assignments/{kind}/", **terms | form)

    def open(self, page):
        page.goto(f"/classes/?code={self.code}")
        page.get_by_label("Your name").fill("Ann")
        page.get_by_label("Your name").press("Enter")
        page.get_by_role("button", name="Start").click()
        expect(page.locator("#rules")).to_contain_text("Answers are shown after Fri 6 Mar 2099")

    def end(self):
        ended = "UPDATE classes_assignment SET deadline = '2020-01-01 00:00:00' WHERE classroom_id = ?"
        query(self.server, ended, self.pk)


@pytest.fixture
def look(violations):
    def check(page):
        page.wait_for_load_state()
        assert (violations(page), overflows(page)) == ([], False)

    return check


def test_a_graded_lesson_on_both_sides_of_its_deadline(server, page, look):
    work = Set(server, "lessons", ticked="priority")
    work.open(page)
    look(page)
    pk = page.url.split("/")[-3].replace("-", "")
    variant, source = query(server, "SELECT variant, source FROM lessons_attempt WHERE session_id = ?", pk)
    lesson = lesson_from(variant or source)
    page.get_by_role("link", name="Begin").click()
    seen = set()
    for number, step in enumerate(lesson.pages, 1):
        expect(page.locator("#guide:not([data-behind])")).to_have_attribute("data-step", str(number))
        page.wait_for_load_state()
        if step.marked:
            expect(page.locator("#cost")).to_contain_text("Graded: 1 try left.")
            expect(page.locator("#preview, #reset, #skip, #widen, #timeline")).to_have_count(0)
        if step.kind != "say":
            pupil.answer(page, lesson, step, RECORDED if step.marked else "✓ Right.")
        if step.kind not in seen:
            seen.add(step.kind)
            look(page)
        page.click("#next")
    expect(page.get_by_role("heading", name="Handed in")).to_be_visible()
    look(page)

    work.end()
    page.reload()
    page.get_by_role("button", name="See the answers").click()
    count = len(lesson.questions)
    expect(page.locator("#marks h2")).to_have_text(f"{count} of {count} right")
    look(page)


def test_a_sealed_socket_sends_only_what_the_step_shows(server):
    work, student = Set(server, "lessons", ticked="priority"), Browser(server)
    student.post("/classes/", code=work.code, name="Ann")
    (number,) = query(server, "SELECT id FROM classes_assignment WHERE classroom_id = ?", work.pk)
    attempt = student.post(work.room + "work/", start=number).path.removesuffix("recap/")
    with student.socket(attempt + "market/") as socket:  # which asks for everything
        sent = set(re.findall(r'id="(\w+)-live"', socket.recv(WAIT)))
    assert sent == set(re.findall(r'id="(\w+)-live"', student.get(attempt).text))
    assert ("ladder" in sent, "timeline" in sent) == (True, False)


def test_a_graded_problem_set_on_a_phone(server, visitor, look):
    page = visitor(viewport={"width": 390, "height": 844}, color_scheme="dark")
    work = Set(server, "problems", ticked="priority", title="Set 1", count=2, level=1, tries=2)
    work.open(page)
    look(page)
    page.get_by_role("link", name="Begin").click()
    problem = shown(server, page)
    expect(page.locator("#cost")).to_contain_text("Graded:")
    look(page)
    fill_in(page, problem)
    page.click("#check, #place")
    expect(page.locator("#outcome")).to_contain_text(RECORDED)
    look(page)
    page.click("#next")

    work.end()
    page.reload()
    expect(page.locator("#standing")).to_contain_text("late work is not taken")
    look(page)
    page.get_by_role("button", name="See the answers").click()
    expect(page.locator("#marks h2")).to_have_text("1 of 2 right")
    page.locator("#marks a").last.click()
    expect(page.locator("#guide-title")).to_have_text("Not answered")
    look(page)
