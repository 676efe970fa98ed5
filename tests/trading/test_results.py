"""Standings and scores are stored as a session ends, and read from there."""

import pytest

from sandbox.challenges.old import scoring
from sandbox.trading import clocks
from sandbox.trading.models import Result, TradingSession
from tests.challenges.old import old_attempt
from tests.classes.markets.floor import Floor
from tests.trading.test_faults import REFUSED, damage

# Ann takes 100 at $20.00 and 100 at $20.10, the value of a share: $10.00 less $0.60. Bo is credited $0.40.
CLOSING = ["1,Ann,9.40,200,200", "2,Bo,-9.60,-200,200"]


@pytest.fixture
def floor(db):
    floor = Floor(value="20.10")
    for limit in ("20", "20.10"):
        floor.bo.place("sell", 100, limit)
    floor.ann.place("buy", 200, "20.10")
    return floor


def test_standings_stay_as_they_closed_whatever_a_replay_gives(floor):
    assert (floor.table(), Result.objects.count()) == (CLOSING, 0)
    floor.teacher.post("run/", state="closed")
    TradingSession.objects.update(set_prices=[[0, 1]])
    damage(floor.pk, 3, body=REFUSED)
    assert floor.table() == CLOSING
    assert "partial" not in floor.teacher.get("leaderboard.csv")["Content-Disposition"]
    assert "$9.40" in floor.teacher.get().text
    assert "$9.40" in floor.teacher.get("projector/").text
    assert "2nd of 2" in floor.bo.get().text


def test_a_broken_trade_is_stored_and_a_latecomer_is_not(floor):
    floor.teacher.post("run/", state="closed")
    floor.join("Cy")
    floor.teacher.post("do/break_trade/", number=1)
    assert floor.table() == ["1,Bo,0.20,-100,100", "2,Ann,-0.30,100,100"]
    assert "$9.40" in floor.teacher.get("past/", at=3).text


def test_a_student_who_is_removed_after_the_close_keeps_their_figures_and_loses_their_rank(floor):
    floor.teacher.post("run/", state="closed")
    floor.remove("Ann")
    assert floor.table() == ["1,Bo,-9.60,-200,200", ",Ann,9.40,200,200"]


def test_standings_are_never_stored_from_part_of_a_replay(floor):
    damage(floor.pk, 3, body=REFUSED)
    floor.teacher.post("run/", state="closed")
    assert "partial-leaderboard" in floor.teacher.get("leaderboard.csv")["Content-Disposition"]
    assert Result.objects.count() == 0


@pytest.fixture
def attempt(client, db):
    url = f"/markets/{old_attempt(client, 'across-venues').pk}/"
    client.post(url + "place/", {"side": "sell", "qty": 500, "type": "market"})
    return TradingSession.objects.get()


def test_a_score_is_stored_by_the_last_tick_and_outlives_its_replay(client, attempt, monkeypatch):
    client.post(f"/markets/{attempt.pk}/play/", {"speed": 600})
    attempt.refresh_from_db()
    clocks.tick(attempt.pk, attempt.tick_due)
    assert Result.objects.count() == 1
    debrief = f"/challenges/{attempt.pk}/debrief/"
    rows = client.get(debrief).context["rows"]
    assert [row.traded for row in rows.values()] == [500, 15_000, 15_000]
    monkeypatch.setattr(scoring, "PENALTY", 0)
    damage(attempt.pk, 30, body=REFUSED)
    page = client.get(debrief)
    assert page.context["rows"] == rows
    assert "the one stored when it ended" in page.text


def test_an_attempt_that_ended_with_no_score_stored_gets_one_at_first_sight(client, attempt):
    client.post(debrief := f"/challenges/{attempt.pk}/debrief/")
    body = Result.objects.get().body
    Result.objects.all().delete()
    page = client.get(debrief)
    assert Result.objects.get().body == body
    assert (page.context["chart"]["low"] % 100, page.context["chart"]["high"] % 100) == (0, 0)


def test_an_attempt_that_cannot_be_replayed_can_be_ended_and_exported(client, attempt):
    damage(attempt.pk, 2, body=REFUSED)
    assert "it has no score" in client.post(f"/challenges/{attempt.pk}/debrief/", follow=True).text
    assert "cancel: secret" in client.get(attempt.get_absolute_url() + "scenario.yaml").text
    assert Result.objects.count() == 0
