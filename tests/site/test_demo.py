import csv
import re
from datetime import timedelta

import pytest
from django.apps import apps
from django.db.models import F
from django.test import Client

from sandbox.classes.models import Classroom
from sandbox.lessons import progress
from sandbox.lessons.catalogue import sources
from sandbox.site import sample, sample_work
from sandbox.site.housekeeping import clean_up
from sandbox.trading.models import Recording, Release, Result, TradingSession
from sandbox.visitors.models import Visitor
from tests.cast import appoint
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
    desk = Classroom.objects.get().markets.get(state="open").get_absolute_url()
    assert client.post(desk + "run/", {"news": "Hello"}).status_code == 302
    assert "Sample student 3" in client.get(desk + "projector/").text
    assert Client().get(room).status_code == 404
    sign_up(client, "teacher")
    before = row_counts()
    let_pass(25)
    assert row_counts() == before
    assert client.get(room).status_code == client.get(desk).status_code == 200


def table(client, url):
    return list(csv.DictReader(client.get(url).content.decode("utf-8-sig").splitlines()))


def test_the_sample_class_has_marks_of_every_kind(client):
    room = client.post("/demo/class/").url
    rows = table(client, room + "gradebook.csv")
    assert len(rows) == 5 * 4
    assert {row["status"] for row in rows} == {"finished", "started", "not started"}
    assert {row["first_try"] == row["out_of"] for row in rows if row["status"] == "finished"} == {True, False}
    states = re.findall(r'<a id="mark-[\d-]+" class="([a-z-]+)"', client.get(room).text)
    assert set(states) == {"done", "begun", "waiting", "late", "missing", "by-hand"}
    assert "so far" not in client.get(room + "troubles/").text  # which an empty list says
    assert len(table(client, room + "moodle.csv")) == 5


def test_the_sample_class_has_a_finished_market_to_replay(client):
    client.post("/demo/class/")
    market = Classroom.objects.get().markets.get(state="closed")
    assert Result.objects.filter(session=market).exists()
    rows = table(client, market.get_absolute_url() + "leaderboard.csv")
    assert [row["rank"] for row in rows] == list("12345")
    assert sum(int(row["volume"]) > 0 for row in rows) >= 3  # those who wait in line may never trade
    assert "Sample student 5" in client.get(market.get_absolute_url() + "past/?at=200").text


@pytest.mark.parametrize("slug", list(sources())[: sample.LESSONS])
def test_a_sample_student_can_answer_every_question_rightly_and_wrongly(slug):
    sure, unsure = (progress.begin(Visitor.objects.create(), slug, sources()[slug]) for _ in range(2))
    sample_work.study(sure, 1, slips=0)
    sample_work.study(unsure, 1, slips=1)
    assert sure.finished
    assert unsure.finished
    assert unsure.first_try < sure.first_try == len(sure.questions)


def test_only_a_demo_offers_its_trials(client, settings):
    offers = ("Open a sample class", "Try writing a lesson")
    assert all(offer in client.get("/").text for offer in offers)
    settings.DEMO_HOURS = 0
    assert not any(offer in client.get("/").text for offer in offers)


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


def test_a_sample_class_with_staff_is_kept_whole(client):
    client.post("/demo/class/")
    appoint(Classroom.objects.get(), "ann", "assistant")
    before = row_counts()
    let_pass(25)
    assert row_counts() == before
