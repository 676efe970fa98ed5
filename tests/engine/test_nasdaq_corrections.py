"""Hand-worked cases for what edition 2 corrected on the Nasdaq Market Center."""

from datetime import datetime, timedelta
from functools import partial

import pytest

from engine import Advance, Dividend, Order, Participant, Quote, QuoteSide, Replace, Venue, price
from tests.engine import script
from tests.engine.script import buy, quote, sell

DAY = timedelta(days=1)


@pytest.fixture
def play(side):
    return partial(side.play, rulebook="nmc-2005")


def bid_to(end, qty=600, order_id="d", **terms):
    """A buy shown at $10.00, with a range up to `end`."""
    return buy(qty, 10, order_id, discretion=price(end), **{"by": "P"} | terms)


def test_incoming_discretion_takes_shown_and_reserve_then_the_ranges_at_its_own_end(side, play):
    offers = (
        sell(300, "10.03", "a", by="Q", display=100),
        sell(200, "10.08", "r", by="R", discretion=price(10)),
    )
    market = play(*offers, bid_to("10.05"))
    assert side.fills(market) == [("a", 100, "10.03"), ("a", 200, "10.03"), ("r", 200, "10.05")]
    assert (side.order(market, "d").price, market.order("d").shown) == (price(10), 100)


def test_a_range_trades_last_and_at_the_limit_keenest_first(side, play):
    bids = bid_to("10.08", 100, "mild"), bid_to("10.10", 100, "keen"), buy(100, "10.06", "c", by="Q")
    market = play(*bids, buy(100, "10.03", "e", by="Q"), sell(400, "10.03"))
    assert side.fills(market) == [
        ("c", 100, "10.06"),
        ("e", 100, "10.03"),
        ("keen", 100, "10.03"),
        ("mild", 100, "10.03"),
    ]


def test_a_range_draws_on_reserve_and_then_on_the_shown_shares(play):
    market = play(bid_to("10.05", display=200, discretion_qty=10), sell(500, "10.02"))
    assert (market.order("d").shown, market.order("d").reserve) == (100, 0)


@pytest.mark.parametrize("terms", [{"type": "market"}, {}])
def test_a_market_order_meets_only_the_shown_price(side, play, terms):
    assert side.fills(play(bid_to("10.10"), Order("sell", 200, **terms))) == [("d", 200, "10.00")]


def test_a_market_orders_limit_is_no_price_for_a_range(play):
    assert play(bid_to("10.10"), sell(200, "10.05", type="market")).trades == []


def test_routable_discretion_goes_best_price_first_until_it_is_booked(side, play):
    quotes = quote("A", 9, "10.02"), quote("B", 9, "10.04")
    market = play(*quotes, sell(100, "10.03", "x"), bid_to("10.05", type="cross"), quote("A", 9, "10.01"))
    assert side.fills(market) == [("A", 100, "10.02"), ("x", 100, "10.03"), ("B", 100, "10.04")]
    assert market.order("d").shown == 300


def test_a_routable_limit_order_takes_a_better_away_quote_before_a_range(side, play):
    market = play(quote("A", "10.04", 11), bid_to("10.10"), sell(200, "10.03", type="cross"))
    assert side.fills(market) == [("A", 100, "10.04"), ("d", 100, "10.03")]


def test_a_pegged_range_moves_with_its_price_and_takes_what_it_reaches(side, play):
    pegged = Order("buy", 100, id="d", by="P", peg="regular", discretion=price("10.02"))
    market = play(buy(100, 10), sell(300, "10.03", "x"), pegged, buy(100, "10.01"))
    assert (side.fills(market), market.order("d").status) == ([("x", 100, "10.03")], "filled")


@pytest.mark.parametrize(("instruction", "trades"), [(None, 0), ("sweep", 1)])
@pytest.mark.parametrize("resting_first", [True, False])
def test_listed_discretion_trades_through_only_as_a_sweep(play, instruction, trades, resting_first):
    orders = [bid_to("10.05", instruction=instruction), sell(100, "10.04")]
    market = play(quote("A", 9, "10.02"), *(orders if resting_first else orders[::-1]), listing="exchange")
    assert len(market.trades) == trades


def test_listed_ranges_overlap_no_further_than_the_away_quote(side, play):
    resting = sell(100, "10.08", "r", discretion=price(10))
    market = play(quote("A", 9, "10.02"), resting, bid_to("10.05"), listing="exchange")
    assert side.fills(market) == [("r", 100, "10.02")]


def test_listed_discretion_does_not_trade_through_at_its_shown_price(side, play):
    market = play(bid_to("10.05"), quote("A", 9, "9.98"), sell(100, 10, "x"), listing="exchange")
    assert market.trades == []
    market.apply(side.seen(Quote("A", ask=QuoteSide(None))))
    assert side.fills(market) == [("x", 100, "10.01")]


@pytest.mark.parametrize(("instruction", "status"), [(None, "returned"), ("sweep", "resting")])
def test_listed_discretion_locks_the_nbbo_only_as_a_sweep(play, instruction, status):
    market = play(quote("A", 9, 10), bid_to("10.05", instruction=instruction), listing="exchange")
    assert market.order("d").status == status


def test_a_flagged_order_is_kept_apart_from_its_firms_range(play):
    market = play(bid_to("10.05"), sell(100, "10.03", "x", by="P", aiq="Y"))
    assert (market.trades, market.order("x").status) == ([], "returned")


@pytest.mark.parametrize(
    ("start", "ends"),
    [
        (datetime(2005, 1, 31, 10), datetime(2006, 1, 31, 16)),
        (datetime(2008, 2, 29, 17), datetime(2009, 2, 28, 16)),
        (datetime(2006, 7, 3, 10), datetime(2007, 7, 3, 13)),
    ],
)
def test_gtc_lasts_until_the_close_a_year_on_even_if_it_is_replaced(play, start, ends):
    market = play(buy(100, 10, "g", tif="gtc"), Advance(7 * DAY), Replace("g", 50, price(9)), start=start)
    assert [x.time for x in market.apply(Advance(400 * DAY)) if x.reason == "gtc_expired"] == [ends]


def test_a_gtc_buy_drops_by_a_dividend():
    market = script.play(
        buy(100, 10, "g", tif="gtc"), Dividend(price("0.25")), Advance(DAY), rulebook="nmc-2005"
    )
    assert market.order("g").price == price("9.75")


@pytest.mark.parametrize(("peg", "at"), [("regular", "10.00"), ("reverse", "10.09")])
@pytest.mark.parametrize("venue", ["A", "NMC"])
def test_a_peg_looks_only_at_nasdaqs_own_book(side, play, peg, at, venue):
    book = buy(100, 10, by="P"), sell(100, "10.10", by="P"), quote(venue, "9.90", "9.95")
    market = play(*book, Order("buy", 100, id="p", peg=peg), venues={venue: Venue()})
    assert side.order(market, "p").price == price(at)


@pytest.mark.parametrize("role", ["member", "fee_charging_ecn", "utp_exchange", "order_delivery_ecn"])
def test_only_an_order_delivery_ecn_may_enter_a_summary_order(play, role):
    order = play(buy(100, 10, "s", post_only=True), participants={"YOU": Participant(role=role)}).order("s")
    assert order.rule == (None if role == "order_delivery_ecn" else "4701(oo)")


def test_a_market_order_that_does_not_route_takes_the_book_and_is_returned(side, play):
    market = play(quote("A", 9, "9.98"), sell(100, 10, "a", by="P"), Order("buy", 300, id="m"))
    assert (side.fills(market), market.order("m").status) == ([("a", 100, "10.00")], "returned")


@pytest.mark.parametrize(
    "terms", [{"display": 50}, {"discretion": 100}, {"post_only": True}, {"tif": "gtco"}]
)
def test_a_market_order_that_does_not_route_has_no_terms_for_resting(play, terms):
    assert play(Order("buy", 100, id="m", **terms)).order("m").status == "rejected"


@pytest.mark.parametrize("kind", ["market", "to_brut"])
def test_a_preferenced_market_order_never_routes(side, play, kind):
    offers = sell(100, 10, by="P"), sell(100, 10, "q", by="Q"), sell(100, "10.01", by="Q")
    market = play(quote("A", 9, "9.98"), *offers, Order("buy", 300, id="m", type=kind, preference="Q"))
    assert (side.fills(market), market.order("m").rule) == ([("q", 100, "10.00")], "4701(aa)")


@pytest.mark.parametrize(
    ("away", "edition", "routes"),
    [("10.01", 2, True), ("10.02", 2, False), ("10.03", 2, False), ("10.03", 1, True)],
)
def test_an_order_kept_apart_routes_only_to_a_price_that_beats_the_others(play, away, edition, routes):
    book = sell(100, 10), sell(100, "10.02", by="P"), quote("A", 9, away)
    market = play(*book, buy(100, "10.05", "y", type="cross", aiq="Y"), edition=edition)
    assert market.order("y").status == ("filled" if routes else "returned")


@pytest.mark.parametrize(("edition", "reserves"), [(1, ["b", "a"]), (2, ["a", "b"])])
def test_a_refresh_costs_only_the_shown_shares_their_place(side, play, edition, reserves):
    icebergs = (sell(300, 10, name, by="P", display=100) for name in "ab")
    market = play(*icebergs, buy(100, 10), buy(500, 10), edition=edition)
    assert [fill[0] for fill in side.fills(market)] == ["a", "b", "a", *reserves]


@pytest.mark.parametrize(("edition", "sizes"), [(1, [100, -59, 200]), (2, [41, 59, 141])])
def test_a_size_increase_is_counted_once_after_a_night(play, edition, sizes):
    order = sell(200, 10, "a", by="P", display=100, tif="gtco")
    cut_and_raised = buy(60, 10), Replace("a", 41), Replace("a", 241)
    market = play(order, *cut_and_raised, Advance(DAY), buy(241, 10), edition=edition)
    assert [trade.qty for trade in market.trades[1:]] == sizes
