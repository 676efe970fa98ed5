from itertools import count

from django.test import Client

from sandbox.authoring.models import Draft
from sandbox.lessons.models import Attempt
from tests.authoring.authors import Author
from tests.lessons.students import Student
from tests.questions.test_variants import ODD_LOT, VARYING


def test_each_student_keeps_their_own_figures_and_the_marks_line_up(db, monkeypatch):
    seeds = count(1)
    monkeypatch.setattr("secrets.randbits", lambda _: next(seeds))
    author = Author(VARYING)
    author.post("publish/")
    author.post("share/")
    link = f"/teach/shared/{Draft.objects.get().share_token}/"
    students = [Student("", client, client.post(link).url) for client in (Client(), Client())]
    monkeypatch.setattr("sandbox.lessons.creating.graded_text", None)  # as a later release might
    for student, shares in zip(students, (300, 400), strict=True):
        assert student.client.post(link).url == student.url
        assert f"for {shares} shares" in student.look()
        assert student.history.commands[1].qty == shares
        assert "Right." in student.do(answer=student.attempt.lesson.pages[0].answer)
        assert student.attempt.marks[0][0] == "Your 100"
        assert "rewritten" not in student.look(link)


def test_preview_shows_the_lesson_as_written_or_another_variant(db):
    author = Author(VARYING)
    assert "You bid $10.05 for 100" in author.post("preview/")
    assert "$10.05 for 100" not in author.post("preview/", variant="")
    assert Attempt.objects.get().source == VARYING


def test_publish_proves_a_sample_and_puts_the_fault_on_its_step(db):
    row = Author(ODD_LOT).post("publish/").split('id="step-0"')[1].split("</li>")[0]
    assert "With sizes 2 times as large: The bid of the quote that Nasdaq sees is $10.00" in row
    assert not Draft.objects.get().published
