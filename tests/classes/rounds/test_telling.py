"""What a round tells its students and staff must be true, and enough to act on."""

import pytest
from django.utils.html import strip_tags

from engine import dollars, price
from sandbox.cases.catalogue import CASES
from sandbox.cases.reading import read_case
from sandbox.cases.round import Round
from sandbox.screen.filters import cents
from sandbox.trading import scores, store, suspects
from tests.cases.samples import seconds, small
from tests.classes.rounds.hall import buy
from tests.classes.rounds.test_running import panel

CASE = """
title: Told
brief: Trade.
length: 2m
roles: [{limit: 3000, target: 0}]
rules: {collar: 10, mark_short: false}
"""
NEWS = """
news: [{at: 5s, text: A court rules., move: 0.80, halt: 5s}]
scoring: {kind: news, off_target: 0.10, carried: 0.02}
"""
ESTIMATES = """
traders: {preset: volatile, impact: 600, informed_rate: 0.6}
estimates: {spread: 3.00, clues: [{at: 0s, within: 0.10}]}
scoring: {kind: discovery}
"""


@pytest.fixture
def run(hall, monkeypatch):
    def running(terms):
        monkeypatch.setitem(CASES, "told", read_case(CASE + terms))
        return hall.run("told")

    return running


def words(html):
    return " ".join(strip_tags(html).split())


def suspected(hall):
    with store.reading(hall.session.pk) as history:
        return [each.reasons for each in suspects.find(hall.session, history)]


def test_being_first_on_the_news_is_not_suspect(run):
    hall = run(NEWS)
    hall.wait(6)
    hall.ann.place("buy", 3000, "20.70")
    hall.wait(114)
    assert hall.score("Ann").profit > price(2000)
    assert suspected(hall) == []


def test_trading_on_ones_estimate_is_not_suspect(run):
    hall = run(ESTIMATES)
    gap = hall.session.playing.final_value - price(20)
    assert abs(gap) > price("0.60")
    hall.ann.place("buy" if gap > 0 else "sell", 1000, dollars(price(20) + gap // abs(gap) * price("0.10")))
    hall.teacher.post("do/jump/", to="100s")
    buy(hall.ann, 1000, "sell" if gap > 0 else "buy")
    hall.wait(20)
    assert hall.score("Ann").position == 0
    assert hall.score("Ann").profit > price(400)
    assert suspected(hall) == []


@pytest.mark.parametrize(
    ("at", "below", "above"), [(4, 0, 0), (5, 8000, 0), (20, 8000, 3000), (41, 0, 3000), (51, 0, 0)]
)
def test_news_excuses_a_lagging_price_only_until_the_slowest_have_taken_it_in(at, below, above):
    news = "news: [{at: 5s, text: Up., move: 0.80, halt: 5s}, {at: 20s, text: Down., move: -0.30}]"
    round_ = Round(small(news), 1)
    value = round_.value(seconds(at))
    assert round_.honest_prices(seconds(at)) == (value - below, value + above)


def test_with_private_estimates_no_other_price_is_called_the_value(run):
    hall = run(ESTIMATES)
    buy(hall.ann, 100)
    hall.wait(90)
    assert "valued at the opening price, $20.00" in panel(hall.ann, "account")
    hall.wait(30)
    assert f"final value, ${dollars(hall.session.final_price)}" in panel(hall.ann, "account")


def test_a_student_sees_the_penalties_that_they_are_running_up(run):
    hall = run(NEWS)
    hall.ann.place("buy", 500, "20.10")
    assert "Ending here would cost $50.00. Your position costs $10.00 a minute." in panel(hall.ann, "task")
    assert "cost" not in panel(hall.bo, "task")
    hall.wait(120)
    assert words(panel(hall.ann, "task")) == ""
    page = words(hall.ann.client.get(hall.results).text)
    assert "A penalty of $50.00." in page
    assert "cost $0.02 a minute. Your shares times your minutes came to 1,000." in page


def test_the_results_give_the_scale_that_the_mark_came_from(run):
    hall = run(NEWS)
    hall.wait(120)
    robots = scores.Marker(hall.session).robots(hall.session.traders.get(name="Ann"))
    page = hall.ann.client.get(hall.results)
    assert "A score of $0.00 (doing nothing) earns 0%," in words(page.text)
    assert f"and {cents(robots.sensible.points)} (the sensible robot) earns 100%." in words(page.text)
    assert [each.title for each in page.context["debrief"]["advice"]] == [
        "You did not trade",
        "You let a headline go by",
    ]


def test_the_slides_follow_to_the_next_round(hall):
    hall.run("buy").wait()
    slides, asking = f"{hall.room}debriefs/{hall.pk}/", {"HX-Request": "true"}
    assert f'hx-get="{slides}"' in hall.staff.get(slides).text
    assert hall.staff.get(slides, headers=asking).status_code == 204
    hall.next_round()
    onward = f"/sessions/{hall.pk}/projector/"
    assert hall.staff.get(slides, headers=asking)["HX-Redirect"] == onward
    later = hall.staff.get(slides).text
    assert f'href="{onward}"' in later
    assert "hx-get" not in later


def test_the_lobby_gives_staff_the_code_and_only_a_seller_starts_on_sell(hall):
    hall.run("buy", start=False)
    assert f"join code is <b>{hall.classroom.code}" in hall.teacher.get().text
    assert ["data-sells" in each.get().text for each in (hall.ann, hall.bo)] == [False, True]


def test_posted_news_stays_by_the_countdown_while_it_is_fresh(run):
    hall = run(ESTIMATES)
    hall.teacher.post("run/", news="A broker is keen.")
    hall.wait(44)
    assert "A broker is keen." in panel(hall.ann, "countdown")
    hall.wait(1)
    assert "keen" not in panel(hall.ann, "countdown")
