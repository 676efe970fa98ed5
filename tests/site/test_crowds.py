"""What one student asks of SQLite, which plans with no statistics, does not grow with the crowd."""

from collections import Counter
from contextlib import contextmanager

import pytest
from django.db import connection

from sandbox.practice.models import Turn
from tests.classes.coursework.term import Term

CROWD = 20


@contextmanager
def counting():
    """SQLite's own steps, by query."""
    steps, running = Counter(), [""]

    def note(execute, sql, *rest):
        running[0] = sql
        return execute(sql, *rest)

    connection.connection.set_progress_handler(lambda: steps.update(running), 1)
    try:
        with connection.execute_wrapper(note):
            yield steps
    finally:
        connection.connection.set_progress_handler(None, 1)


def sit(term, client, assignment):
    student = term.sit(client, assignment)
    student.reach(1)
    student.do(answer="0.24")
    student.look(student.url + "recap/")


def solve(term, client, assignment):
    client.get(term.start(client, assignment).url)
    turn = Turn.objects.filter(visitor=client.session["visitor"]).earliest("place")
    term.solver(client).answer(turn, right=True)


@pytest.mark.parametrize(
    ("kind", "terms", "work"),
    [
        ("lesson", {}, sit),
        ("lesson", {"graded": True}, sit),
        ("problems", {}, solve),
        ("problems", {"graded": True}, solve),
        ("skill", {"level": 1}, solve),
    ],
)
def test_classmates_add_nothing_to_a_students_queries(course, kind, terms, work):
    term = Term()
    assignment, counts = getattr(term, kind)(**terms), []
    for number in range(CROWD + 2):
        client = term.join(f"Student {number}")
        with counting() as steps:
            work(term, client, assignment)
            desk = client.post("/sessions/new/").url
            client.post(desk + "place/", {"side": "buy", "qty": 100, "price": "20.03"})
            challenge = client.post("/challenges/buy-20000/").url
            for page in (
                "/",
                "/lessons/",
                "/practice/",
                "/challenges/",
                desk,
                challenge,
                term.room + "work/",
            ):
                assert client.get(page).status_code == 200
        counts.append(steps)
    first, last = counts[1], counts[-1]
    assert first
    assert [sql for sql in first if last[sql] - first[sql] >= 2 * CROWD] == []
