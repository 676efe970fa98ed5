import re
from html import unescape

import pytest
from django.test import Client
from django.utils.html import strip_tags
from msgspec.structs import replace

from sandbox.lessons.catalogue import sources
from sandbox.lessons.models import Attempt
from sandbox.practice.models import Mastery, Turn
from sandbox.problems import LEVELS, SKILLS, Outcome, encode
from sandbox.trading.models import TradingSession
from tests.practice.answers import fields
from tests.practice.students import Student, each_kind, example

KINDS = ("number", "order", "point", "choice", "task")


def words(html):
    return " ".join(unescape(strip_tags(html)).split())


def without_tokens(html):
    return re.sub(r"\b\w{64}\b", "", html)


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("skill", SKILLS, ids=lambda skill: skill.slug)
def test_every_skill_is_answered_through_its_page(student, skill, level):
    for problem, held in ((p, held) for p in each_kind(skill, level) for held in (None, *p.misconceptions)):
        turn = student.meet(problem)
        question, given = student.read(turn), fields(problem, held)
        assert all(f'name="{name}"' in question for name in given)
        assert all(f'value="{choice.value}"' in question for choice in problem.choices)
        pointable = bool(problem.choices) and all(choice.side for choice in problem.choices)
        assert ("in the book, or from the list" in words(question)) == pointable
        student.send(turn, given)
        turn.refresh_from_db()
        assert (turn.right, turn.misconception) == (not held, held.id if held else "")
        solution = student.read(turn)
        assert (held.belief.replace("*", "") if held else "✓ Right") in words(solution)
        assert ('id="contrast"' in solution) == bool(held)
        assert f'formaction="/lessons/{skill.lessons[0]}/start/"' in solution
        assert "about:" not in question + solution
    assert not TradingSession.objects.exists()


@pytest.mark.parametrize("kind", KINDS)
def test_an_open_problem_is_sent_the_same_whatever_its_answer(student, kind):
    problem = example(kind)
    turn = student.meet(problem)

    def all_sent():
        pages = [student.read(turn, query) for query in ("", "?model", "?late")]
        return [without_tokens(page) for page in (*pages, student.send(turn, {}).text, student.skills())]

    before = all_sent()
    other = replace(
        problem,
        seed=987,
        asked=(),
        answer="1",
        said="other",
        method="other",
        outcome=Outcome((), (), ()),
        misconceptions=(),
        solution=(),
        futures=(),
    )
    Turn.objects.update(stored=encode(other))
    assert all_sent() == before
    assert student.client.get(turn.get_absolute_url() + "preview/").status_code == 404


def test_an_open_problem_stays_until_it_is_answered(student):
    turn = student.start()
    assert without_tokens(student.read(turn)) == without_tokens(student.read(turn))
    assert student.start() == turn
    student.answer(turn, right=False)
    assert student.start().problem.seed != turn.problem.seed


@pytest.mark.parametrize("kind", KINDS)
def test_only_the_first_answer_counts(student, kind):
    turn = student.answer(student.meet(example(kind)), right=False)
    response = student.send(turn, fields(turn.problem))
    onward = response.headers.get("HX-Redirect") or response.url
    assert "Only the first answer counts" in student.client.get(onward).text
    assert (Turn.objects.get().right, Mastery.objects.get().run) == (False, 0)


def test_the_same_answer_twice_counts_once(student):
    turn = student.answer(student.start())
    assert student.send(turn, fields(turn.problem)).url == turn.get_absolute_url()
    assert (Mastery.objects.get().level, Mastery.objects.get().run) == (1, 1)


@pytest.mark.parametrize(
    ("kind", "data", "cause"),
    [
        ("number", {"answer": " \0"}, "Give an answer first"),
        ("number", {"answer": "<b>lots</b>"}, "&lt;b&gt;lots"),
        ("order", {"answer": ["", ""]}, "Give each of the orders one place"),
        ("point", {"answer": "nowhere"}, "Pick one of the choices"),
        ("choice", {}, "Pick one of the choices"),
        ("task", {"side": "buy", "qty": "lots"}, "<b>Shares:</b>"),
    ],
)
def test_an_answer_that_cannot_be_read_does_not_count(student, kind, data, cause):
    turn = student.meet(example(kind))
    assert cause in student.send(turn, data).text
    student.answer(turn)


def test_a_wrong_answer_that_no_belief_gives_names_none(student):
    turn = student.meet(example("number"))
    student.send(turn, {"answer": "7"})
    solution = student.read(turn)
    assert f"The answer: {turn.problem.said}" in words(solution)
    assert 'id="belief"' not in solution


def test_a_missed_task_plays_the_students_order_and_then_the_model(student):
    turn = student.meet(example("task"))
    student.send(turn, {"side": "buy", "qty": "777", "price": "1.23"})
    assert "Your order to buy 777 at $1.23" in words(student.read(turn))
    model = words(student.read(turn, "?model"))
    assert "Your order to buy 777" not in model
    assert re.search(rf"Your order to \w+ {turn.problem.solution[0].qty:,}", model)


def test_a_problem_is_its_visitors_alone(student):
    turn, other = student.meet(example("task")), Student()
    other.start()
    url = turn.get_absolute_url()
    for client in (other.client, Client()):
        asked = client.get(url), client.post(url), client.post(url + "place/", fields(turn.problem))
        assert [response.status_code for response in asked] == [404] * 3
    assert student.client.post("/practice/skills/juggling/").status_code == 404


def test_a_lesson_ends_by_offering_its_skill(student):
    attempt = student.client.post("/lessons/priority/start/").url
    Attempt.objects.update(finished=True)
    assert 'action="/practice/skills/priority/"' in student.client.get(attempt + "recap/").text
    assert {lesson for skill in SKILLS for lesson in skill.lessons} <= sources().keys()
