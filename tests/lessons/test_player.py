import pytest
from django.test import Client

from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.lessons.models import Attempt
from sandbox.scenarios.running import run
from sandbox.trading import store


@pytest.mark.parametrize("slug", sources())
def test_a_lessons_figures_are_the_engines(slug):
    assert run(lesson_from(sources()[slug]).scenario) == []


@pytest.fixture
def attempt(client, db):
    client.post("/lessons/first/")
    return Attempt.objects.get()


def test_turning_the_page_undoes_the_students_own_trading(client, attempt):
    screen = attempt.session.get_absolute_url()
    client.post(screen + "rewind/", {"to": "undo"})
    client.post(screen + "place/", {"side": "sell", "qty": 5, "price": 20})
    for page in (2, 2, 1, 3):
        client.post(attempt.get_absolute_url(), {"page": page})
        with store.reading(attempt.pk) as history:
            assert history.commands == attempt.lesson.commands_at(page)


def test_progress_is_kept_and_private(client, attempt):
    client.post(attempt.get_absolute_url(), {"page": 2})
    assert "Step 3 of 5" in client.post("/lessons/first/", follow=True).text
    assert Client().get(attempt.get_absolute_url()).status_code == 404
    assert Client().post(attempt.get_absolute_url(), {"page": 1}).status_code == 404
