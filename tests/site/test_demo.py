from datetime import timedelta

import pytest
from django.apps import apps
from django.db.models import F
from django.test import Client

from sandbox.classes.models import Classroom
from sandbox.site.housekeeping import clean_up
from sandbox.trading.models import Recording, Release, TradingSession
from sandbox.visitors.models import Visitor
from tests.classes.markets.floor import Floor
from tests.desks import Program, upload
from tests.flows.messages import TEXT
from tests.people import sign_up


@pytest.fixture(autouse=True)
def demo(settings, db):
    settings.DEMO_HOURS = 24


def let_pass(hours):
    TradingSession.objects.update(used=F("used") - timedelta(hours=hours))
    Visitor.objects.update(seen=F("seen") - timedelta(hours=hours))
    clean_up()


def row_counts():
    return {model: model.objects.count() for model in apps.get_models()}


def test_a_session_lasts_the_stated_time_from_its_last_use(desk):
    home = desk.client.get("/").text
    assert "deleted 24 hours after you last use it" in home
    assert "deleted in 23\xa0hours, 59\xa0minutes if unused" in home
    for _ in range(2):
        let_pass(23)
        assert desk.get().status_code == 200
    let_pass(25)
    assert desk.get().status_code == 404


def test_all_that_anonymous_visitors_made_goes(desk):
    upload(desk, TEXT.encode())
    desk.client.post("/demo/class/")
    desk.client.post("/challenges/buy-20000/")
    Program().post({"advance": "1s"}, key="k")
    assert Recording.objects.exists()
    let_pass(25)
    assert {
        model._meta.app_label for model, count in row_counts().items() if count and model is not Release
    } <= {
        "auth",
        "contenttypes",
        "sessions",
    }


def test_nothing_of_an_account_goes_nor_the_work_of_its_students():
    floor = Floor()
    floor.teacher.client.post("/teach/new/", {"copy": "fees"})
    floor.teacher.client.post(floor.room, {"lesson": "fees"})
    floor.ann.client.post(floor.room + "work/", {"start": floor.classroom.assignments.get().pk})
    floor.ann.place("buy", 100, "19")
    before = row_counts()
    let_pass(10_000)
    assert row_counts() == before
    assert "public demo" not in floor.teacher.get().text + floor.ann.get().text


def test_the_sample_class_can_be_run_without_an_account_and_is_kept_with_one(client):
    room = client.post("/demo/class/").url
    assert client.post("/demo/class/").url == room
    assert "Step 3 of" in client.get(room).text
    desk = Classroom.objects.get().markets.get().get_absolute_url()
    assert client.post(desk + "run/", {"news": "Hello"}).status_code == 302
    assert "Sample student 3" in client.get(desk + "projector/").text
    assert Client().get(room).status_code == 404
    sign_up(client, "teacher")
    before = row_counts()
    let_pass(25)
    assert row_counts() == before
    assert client.get(room).status_code == client.get(desk).status_code == 200


def test_without_demo_mode_nothing_expires(desk, settings):
    settings.DEMO_HOURS = 0
    let_pass(10_000)
    assert "public demo" not in desk.get().text
    assert (desk.get().status_code, desk.client.post("/demo/class/").status_code) == (200, 404)


def test_a_sample_class_that_an_account_has_joined_is_kept_whole(client):
    client.post("/demo/class/")
    sign_up(Client(), "ann").post("/classes/", {"code": Classroom.objects.get().code, "name": "Ann"})
    before = row_counts()
    let_pass(25)
    assert row_counts() == before
