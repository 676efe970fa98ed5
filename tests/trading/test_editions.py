import json
from importlib import import_module

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile

from engine.editions import LATEST
from engine.rulebooks import corrections_since
from sandbox.screen.panels import notices
from sandbox.trading import cache
from sandbox.trading.models import TradingSession
from tests.classes.markets.floor import Floor
from tests.desks import upload
from tests.flows.messages import TEXT


def make_older(pk):
    row = TradingSession.objects.filter(pk=pk)
    row.update(market=json.dumps(json.loads(row.get().market) | {"edition": 1}))
    with cache.holding(pk) as live:
        live.forget()


def newest():
    return TradingSession.objects.latest("created")


def test_the_migration_names_only_an_edition_that_was_left_out(open_desk):
    stored = {'{"symbol":"É"}': '{"edition": 1, "symbol": "\\u00c9"}', '{"edition": 2}': '{"edition": 2}'}
    stored |= {"[]": "[]", "{damaged": "{damaged"}
    desks = {market: open_desk() for market in stored}
    for market, desk in desks.items():
        TradingSession.objects.filter(pk=desk.pk).update(market=market)
    import_module("sandbox.trading.migrations.0004_editions").name_the_first_edition(apps, None)
    assert {market: desk.session.market for market, desk in desks.items()} == stored


def test_only_a_session_whose_rules_were_corrected_says_so(desk, monkeypatch):
    assert desk.session.settings.edition == LATEST
    assert "corrected" not in desk.get().text + desk.get("manage/").text
    assert desk.get("compare/corrected/").status_code == 404
    make_older(desk.pk)
    assert "compare/corrected/" in desk.get().text
    assert "compare/corrected/" in desk.get("manage/").text
    page = desk.get("compare/corrected/")
    assert [end["settings"].edition for end in page.context["ends"]] == [1, LATEST]
    assert page.context["corrections"] == corrections_since("brut-2005", 1)
    assert "Columbus Day" in page.text
    monkeypatch.setattr(notices, "corrections_since", lambda *_: [])
    assert "corrected" not in desk.get().text


def test_a_fork_and_a_practice_copy_keep_the_edition(db):
    floor = Floor()
    make_older(floor.pk)
    assert "edition 1" in floor.ann.get().text
    assert "compare/" not in floor.ann.get().text
    for person in (floor.teacher, floor.ann):
        assert person.post("fork/").url == newest().get_absolute_url()
        assert newest().settings.edition == 1


def test_a_class_market_from_an_older_recording_is_a_new_market(db):
    floor = Floor()
    upload(source := floor.teacher, TEXT.encode())
    make_older(source.pk)
    source.client.post(floor.room + "markets/new/", {"traders": source.pk})
    assert (newest().classroom, newest().settings.edition) == (floor.classroom, LATEST)


def test_the_same_challenge_market_keeps_its_edition_and_a_new_one_does_not(client, db):
    client.post("/challenges/make-a-market/", {"seed": 4})
    make_older(pk := newest().pk)
    client.post(f"/challenges/{pk}/again/")
    assert (newest().pk != pk, newest().seed, newest().settings.edition) == (True, 4, 1)
    client.post("/challenges/make-a-market/")
    assert newest().settings.edition == LATEST
    assert type(client)().post(f"/challenges/{pk}/again/").status_code == 404


@pytest.mark.parametrize(("rulebook", "says"), [("nmc-2005", True), ("brut-2006", False)])
def test_another_rulebook_keeps_the_edition_and_explains_an_away_nmc(desk, rulebook, says):
    make_older(desk.pk)
    page = desk.get(f"compare/{rulebook}/")
    assert [end["settings"].edition for end in page.context["ends"]] == [1, 1]
    assert ("NMC is one more away venue" in page.text) == says


def test_a_command_that_makes_no_sense_on_the_other_side_is_shown_as_skipped(desk):
    steps = "[order: {side: sell, qty: 100, price: 10}, order: {side: buy, qty: 100, price: 10, type: hunter}"
    file = SimpleUploadedFile("a.yaml", f"steps: {steps}, break_trade: 1]".encode())
    url = desk.client.post("/sessions/import/", {"file": file}).url
    assert desk.client.get(url + "compare/nmc-2005/").text.count("so it is skipped") == 1


def test_compare_gives_each_students_profit_under_both_editions(db):
    floor = Floor()
    make_older(floor.pk)
    floor.ann.place("buy", 300, "9.96", display=100, discretion="9.98")
    floor.bo.place("sell", 300, "10.00", display=100, discretion="9.96")
    profits = dict(floor.teacher.get("compare/corrected/").context["profits"])
    assert profits["Ann"][0] != profits["Ann"][1]
    assert (
        sum(side[0] for side in profits.values()) == sum(side[1] for side in profits.values()) == -2000
    )  # fees
