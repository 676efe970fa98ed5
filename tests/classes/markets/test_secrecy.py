"""Two markets that differ only in what is hidden must look exactly the same to a student, seq apart."""

import json
import re

import pytest

from sandbox.api.stream import EventStream
from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.site.sessions import as_trader
from sandbox.trading import store
from sandbox.trading.access import traders_seat
from sandbox.trading.models import Trader, TradingSession
from tests.classes.markets.floor import Floor

PAGES = ["", "commands/", "orders/", "trades/", "accounts/", "accounts/?by=Zed", "orders.csv", "trades.csv"]
PAGES += [f"order/?id=%23{number}" for number in (1, 2, 3, 4)] + ["change/?id=%232", "rules/"]
PAGES += [f"trades{end}?by={name}" for end in ("/", ".csv") for name in ("Ann", "Zed")]
PAGES += [f"preview/?side={side}&qty=90000&type=market" for side in ("buy", "sell")]


def everything_sent_to_ann(other, reserve, hunters, discretion, away_hidden, until, market):
    floor = Floor(other, **market)
    ann, bo, teacher = floor.ann, floor.bo, floor.teacher
    program, screen, stream, sent = ann.program(), Screen(), EventStream(), []
    stream.seat, stream.since = traders_seat(Trader.objects.get(session_id=floor.pk, name="Ann")), 0

    def push():
        screen.slow_due = 0
        with store.current(floor.pk) as live:
            scene = Scene(live.history, live)
            sent.extend([*screen.changes(stream.seat, scene).values(), *stream.draw(scene)])

    for act in (
        lambda: teacher.post("do/quote/", venue="A", ask="20.09", ask_size=300, ask_hidden=away_hidden),
        lambda: bo.place("sell", 200 + reserve, "20.05", display=200, tif="gtt", until=until),
        lambda: bo.place("buy", 100 + reserve, "19.90", display=100, discretion=discretion),
        lambda: [bo.place("buy", qty, "19.80", type="hunter") for qty in hunters],
        lambda: sent.append(ann.place("buy", 300, "20.05")),  # 100 of it from the reserve
        lambda: sent.append(ann.place("sell", 700, "20.02", display=100)),
        lambda: bo.place("buy", 200, "20.02"),
        lambda: sent.append(ann.place("buy", 100, "19.80", type="hunter")),
        lambda: sent.append(program.order("buy", 100, "20.09", type="thru_brut", venue="A").text),
        lambda: bo.place("buy", 50, "20.09", type="thru_brut", venue="A"),
        lambda: teacher.post("do/jump/", to="2s"),
        lambda: teacher.post("do/access/", participant=other, access="suspend"),
        lambda: teacher.post("do/break_trade/", number=1),
        lambda: sent.append(ann.post("next/").text),
    ):
        act()
        push()
    sent += [ann.client.get(ann.url + path).text for path in PAGES]
    sent += [program.get().text, program.get("/events", since=0).text]
    fork = ann.post("fork/").url
    sent.append(ann.client.get(fork + "scenario.yaml").text)
    # Less the broken trade. The class's rules refuse the order to A, which would trade through.
    assert floor.market.account("Ann").volume == 600 - 200 - 100 * ("fair" in market)
    assert floor.market.order("2/#1").reserve > 1000
    text = "\n".join(sent).replace(str(floor.pk), "ID").replace("trades.csv?by=Zed", "her own query")
    return re.sub(r'(X-CSRFToken": |csrfmiddlewaretoken" value=)"\w+"|"seq":\d+', "", text)


@pytest.mark.parametrize(
    "market",
    [{"rulebook": "brut-2005"}, {"rulebook": "brut-2006"}, {"fair": True, "position_limit": "99,000"}],
)
def test_nothing_that_a_student_is_sent_depends_on_what_is_hidden(db, market):
    one = everything_sent_to_ann("Zed", 7777, [4321], "19.96", 2345, "1h", market)
    other = everything_sent_to_ann("Quill", 3131, [6543, 10, 20], "19.93", 0, "2h", market)
    assert one.splitlines() == other.splitlines()
    assert "Brut does not say who" in one
    assert not re.search(r"Zed|7,?[67]77|4,?321|2,?345|19\.96|2/(#|%23)", one)


def test_every_route_that_a_student_has_is_looked_at_here():
    tried = {
        "",
        "commands",
        "orders",
        "order",
        "trades",
        "accounts",
        "change",
        "preview",
        "fork",
        "place",
        "next",
        "rules",
    }
    acting = {"cancel", "do", "play", "token"}  # in test_running
    acting |= {"ready", "offer"}  # in the rounds' own test of secrecy
    acting |= {"debrief", "past"}  # in the debriefs' own
    routes = {str(route.pattern).split("/")[0] for route in as_trader}
    assert routes - tried - acting == {r"^(?P<name>orders\.csv|trades\.csv)$"}


@pytest.mark.parametrize("tier", ["displayed", "reserve", "discretion", "hunter"])
def test_a_taker_is_not_told_which_tier_it_met(floor, tier):
    terms = {
        "displayed": {"price": "20.00"},
        "reserve": {"price": "20.00", "display": 1},
        "discretion": {"price": "20.05", "display": 1, "discretion": "20.00"},
        "hunter": {"price": "20.00", "type": "hunter"},
    }
    floor.bo.place("sell", 900, **terms[tier])
    trade = floor.ann.program().order("buy", 100, "20.00").json()["events"][-1]
    assert floor.market.trades[-1].tier == tier
    assert (trade["reason"], trade["rule"], trade["tier"], trade["sell"]) == ("took", "4910", None, None)
    assert floor.bo.program().get("/events").json()["events"][-1]["tier"] == tier


def test_the_revealing_pages_are_not_a_students(floor):
    floor.bo.place("sell", 900, "20.05", display=100)
    for path in (
        "past/",
        "commands/1/",
        "scenario.yaml",
        "manage/",
        "compare/brut-2006/",
        "leaderboard.csv",
        "suspects/",
    ):
        assert floor.teacher.get(path).status_code == 200
        assert floor.ann.get(path).status_code == 404
        assert floor.ann.client.get(floor.teacher.url + path).status_code == 404
    assert floor.ann.client.get(floor.teacher.url + "projector/").status_code == 404
    assert floor.ann.client.get(f"/watched/{floor.pk}/").status_code == 404
    for order_id in ("#1", "2/#1"):
        assert {floor.ann.get(path, id=order_id).status_code for path in ("order/", "change/")} == {404}
    assert floor.teacher.post("share/").status_code == 409
    assert not TradingSession.objects.get(pk=floor.pk).share_token


def test_the_projector_ranks_by_name_and_shows_no_more_than_the_feed(floor):
    floor.bo.place("sell", 7777, "20.05", display=100)
    floor.ann.place("buy", 321, "20.05")
    panels = floor.teacher.get("projector/").context["panels"]
    assert re.findall(r"<td>(\w+) ?</td>", panels.pop("leaders")) == ["Bo", "Ann"]
    assert not re.search(r"Ann|Bo\b|7,?356|321", json.dumps(panels))
    assert "7,356" in floor.teacher.get().text


def test_a_students_copy_of_the_feed_keeps_a_level_too_large_for_one_order(floor):
    for _ in range(2):
        floor.bo.place("sell", 600_000, "1.00")
    fork = floor.ann.post("fork/").url
    assert "1,200,000" in floor.ann.client.get(fork).text
