import pytest
from django.test import Client

from sandbox.lessons.models import Attempt
from sandbox.trading import store


class Student:
    def __init__(self, client, slug):
        self.client = client
        self.url = client.post(f"/lessons/{slug}/start/").url
        self.screen = self.attempt.session.get_absolute_url()

    @property
    def attempt(self):
        return Attempt.objects.get()

    def do(self, **data):
        return self.client.post(self.url, {"on": self.attempt.page, **data}, follow=True).text

    def order(self, **terms):
        self.client.post(self.screen + "place/", terms)

    def reach_task(self):
        for data in ({"page": 1}, {"answer": ["o1", "o2", "o3", "o5", "o4"]}, {"page": 2}, {"page": 3}):
            self.do(**data)


@pytest.fixture
def student(client, db):
    return Student(client, "matching")


def test_an_answer_is_not_sent_or_played_early(client, db):
    student = Student(client, "the-split")
    early = (
        student.do(page=1)
        + student.do(page=2)
        + student.do(skip="")
        + client.get(student.screen + "scenario.yaml").text
    )
    assert "Step 3" not in early
    assert not any(secret in early for secret in ("3000", "3,000", "qty: 5000", "Take 60%"))
    assert "not a whole number" in student.do(answer="lots")
    assert "Take 60%" in student.do(answer="600")
    assert "Right." in student.do(answer="3,000")
    assert student.attempt.scores == (0, 1, 2)


@pytest.mark.parametrize("terms", [{"display": 100}, {"display": 1}, {"type": "hunter"}])
def test_any_valid_solution_passes(student, terms):
    student.reach_task()
    student.order(side="buy", qty=500, price="20", **terms)
    assert "The model answer" in student.do()
    assert student.attempt.scores == (2, 2, 2)


def test_a_wrong_try_is_explained_unlocks_one_hint_and_can_be_undone(student):
    student.reach_task()
    student.order(side="buy", qty=500, price="20")
    student.do()
    page = student.do()  # a double click
    assert "showed: 500, which is too high." in page
    assert ["Hint 1" in page, "Hint 2" in page, "The model answer" in page] == [True, False, False]
    student.client.post(student.url + "undo/")
    student.order(side="buy", qty=500, price="20", display=100)
    student.do()
    assert student.attempt.scores == (1, 2, 2)


def test_playing_the_other_side_is_no_solution(student):
    student.reach_task()
    student.order(side="sell", qty=500, price="20", by="ALFA")
    assert "not yours to do" in student.do()


def test_turning_the_page_undoes_the_students_own_trading(student):
    student.client.post(student.screen + "rewind/", {"to": "undo"})
    student.order(side="sell", qty=5, price=20)
    student.do(page=1)
    with store.reading(student.attempt.pk) as history:
        assert history.commands == student.attempt.lesson.scenario.commands[:9]


def test_progress_is_kept_and_private(student):
    student.do(page=1)
    assert student.client.post(student.screen + "delete/").status_code == 403
    assert "Step 2 of 4" in student.client.post("/lessons/matching/start/", follow=True).text
    assert Client().get(student.url).status_code == Client().post(student.url + "undo/").status_code == 404


def test_a_tasks_goal_is_not_given_away(client, db):
    student = Student(client, "decrementation")
    for data in ({"page": 1}, {"answer": "1000"}, {"page": 2}, {"page": 3}):
        student.do(**data)
    student.order(side="sell", qty=1700, price="20")
    guide = student.do().split('id="guide"')[1].split("</form>")[0]
    assert "Shares that you sold: 1700, which is too low." in guide
    assert "2200" not in guide.replace(",", "")
