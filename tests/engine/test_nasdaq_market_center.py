"""Where the Nasdaq Market Center of 2005 differs from Brut."""

from datetime import timedelta
from functools import partial

import pytest

from engine import Advance, Order, Participant, Replace, Venue, price
from tests.engine import script
from tests.engine.script import buy, fills, queue, quote, reasons, sell

play = partial(script.play, rulebook="nmc-2005")


def test_whole_cents_at_every_price():
    assert play(buy(100, "0.5099", "a")).order("a").price == price("0.50")


def test_bruts_own_types_are_rejected():
    assert reasons(play(), buy(100, 10, type="hunter")) == ["type_not_offered"]


@pytest.mark.parametrize(("listing", "routed"), [("nasdaq", [("A", 100, "10.00")]), ("exchange", [])])
def test_only_nasdaq_listed_securities_route(listing, routed):
    assert fills(play(quote("A", 9, 10), buy(100, 10, type="cross"), listing=listing)) == routed


def test_no_protection_and_no_sliding():
    market = play(quote("A", 9, 10), sell(100, "10.05", "s", by="P"), buy(200, "10.05", "a"))
    assert (fills(market), queue(market, "buy", "10.05")) == ([("s", 100, "10.05")], ["a"])


def test_a_refresh_from_reserve_goes_to_the_back():
    market = play(sell(500, 10, "a", display=100, by="P"), sell(100, 10, "b", by="P"), buy(100, 10))
    assert queue(market, "sell", 10) == ["b", "a"]


def test_a_part_fill_comes_off_the_shown_size():
    order = play(sell(900, 10, "a", display=300, by="P"), buy(100, 10)).order("a")
    assert (order.shown, order.reserve) == (200, 600)


def test_an_order_back_from_a_route_keeps_its_time_stamp():
    second = timedelta(seconds=1)
    orders = buy(300, 10, "a", type="cross"), buy(100, 10, "b")
    market = play(quote("A", 9, 10), *orders, Advance(second), venues={"A": Venue(second)})
    assert queue(market, "buy", 10) == ["a", "b"]


def test_a_peg_follows_the_bid_down():
    market = play(buy(100, 9), buy(100, 10, "top"), Order("buy", 100, id="a", peg="regular"))
    market.apply(Replace("top", price=price("9.50")))
    assert market.order("a").price == price("9.50")


@pytest.mark.parametrize(
    ("aiq", "providers", "status"),
    [(None, ["own", "other"], "resting"), ("I", ["other", "own"], "resting"), ("Y", ["other"], "returned")],
)
def test_own_orders_come_first_unless_the_taker_says_otherwise(aiq, providers, status):
    market = play(sell(100, 10, "other", by="P"), sell(100, 10, "own"), buy(300, 10, "a", aiq=aiq))
    assert ([fill[0] for fill in fills(market)], market.order("a").status) == (providers, status)


def test_a_size_increase_has_its_own_time_stamp():
    market = play(sell(100, 10, "a", by="P"), sell(100, 10, "b", by="P"), Replace("a", 300), buy(400, 10))
    assert fills(market) == [("a", 100, "10.00"), ("b", 100, "10.00"), ("a", 200, "10.00")]


def test_the_governor_returns_what_would_trade_too_far_from_the_inside():
    offers = sell(100, 10, "near", by="P"), sell(100, 11, by="P")
    market = play(*offers, buy(200, 11, "a"), governor=price("0.50"))
    assert (fills(market), market.order("a").status) == ([("near", 100, "10.00")], "returned")


def test_a_summary_order_is_never_adjusted():
    ecn = {"YOU": Participant(role="order_delivery_ecn")}
    market = play(quote("A", 9, 10), buy(100, 10, "a", post_only=True), participants=ecn)
    assert queue(market, "buy", 10) == ["a"]
    assert reasons(market, sell(100, 10, post_only=True)) == ["post_only_marketable"]


def test_fill_or_return_does_not_trade_through_but_a_sweep_does():
    market = play(quote("A", 9, 10), sell(100, "10.05", "s", by="P"), listing="exchange")
    market.apply(buy(100, "10.05", "a", instruction="fill_or_return"))
    assert (fills(market), market.order("a").status) == ([], "returned")
    market.apply(buy(100, "10.05", instruction="sweep"))
    assert fills(market) == [("s", 100, "10.05")]


def test_a_preferenced_order_meets_only_the_named_participant():
    market = play(sell(100, 10, by="P"), sell(100, 10, "q", by="Q"), buy(300, 10, "a", preference="Q"))
    assert (fills(market), market.order("a").ended) == ([("q", 100, "10.00")], 200)
