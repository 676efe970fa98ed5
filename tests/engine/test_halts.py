"""In a halt the book stands still, in every edition."""

from datetime import time, timedelta
from functools import partial

import pytest

from engine import Advance, Cancel, CommandError, Halt, Market, Order, Replace, Venue, codec, price
from engine.editions import EDITIONS
from tests.engine.script import buy, quote, sell

HALT, RESUME = Halt(True), Halt(False)
SECOND = timedelta(seconds=1)


@pytest.fixture(params=EDITIONS)
def play(side, request):
    return partial(side.play, edition=request.param)


def statuses(market):
    return [order.status for order in market.orders()]


def test_new_orders_are_held_and_go_live_oldest_first(side, play):
    orders = buy(100, 10, "first", tif="ioc"), Order("buy", 200, id="second", type="market")
    market = play(sell(200, 10, "s", by="P"), HALT, *orders, buy(100, 9))
    assert (market.halted, market.trades, statuses(market)) == (True, [], ["resting", "held", "held", "held"])
    event, *_ = market.apply(RESUME)
    assert (event.reason, event.rule, market.halted) == ("resumed", "Reading: halts", False)
    assert [side.seen(trade).buy for trade in market.trades] == ["first", "second"]
    assert statuses(market) == ["filled", "filled", "returned", "resting"]


def test_resting_orders_neither_route_nor_move_until_it_ends(side, play):
    peg = Order("buy", 100, id="peg", peg="regular")
    market = play(quote("NMC", 9, 11), peg, buy(100, 10, type="hunter"), HALT, quote("NMC", "9.50", 10))
    assert (market.trades, side.order(market, "peg").price) == ([], price(9))
    market.apply(RESUME)
    assert (side.fills(market), side.order(market, "peg").price) == ([("NMC", 100, "10.00")], price("9.50"))


def test_cancels_cuts_and_expiries_work_and_any_other_change_is_held(play):
    orders = (buy(200, 10, name) for name in ("cancelled", "cut", "moved"))
    changes = Cancel("cancelled"), Replace("cut", 100), Replace("moved", price=price("10.01"))
    market = play(*orders, HALT, *changes)
    assert statuses(market) == ["cancelled", "resting", "held"]
    market.apply(Advance(time(16)))
    assert statuses(market) == ["cancelled", "expired", "expired"]


def test_shares_that_are_away_come_back_with_their_fills_and_wait(side, play):
    routed = quote("A", 9, 10), buy(300, 10, "a", type="cross"), sell(100, 10, "s", by="P")
    market = play(*routed, HALT, Advance(SECOND), venues={"A": Venue(SECOND)})
    assert (side.fills(market), market.order("a").status) == ([("A", 100, "10.00")], "held")
    market.apply(RESUME)
    assert (side.fills(market)[1:], market.order("a").shown) == ([("s", 100, "10.00")], 100)


def test_a_halt_outlasts_the_night_and_resuming_wakes_only_what_is_due(play):
    orders = buy(100, 10, tif="gtco"), buy(100, 10, tif="gtco", effective=time(11))
    market = play(*orders, HALT, Advance(timedelta(days=1)))
    assert statuses(market) == ["held", "held"]
    market.apply(RESUME)
    assert statuses(market) == ["resting", "held"]
    market.apply(Advance(time(11)))
    assert statuses(market) == ["resting", "resting"]


def test_a_halt_is_stored_and_checked_like_any_command():
    assert [codec.decode(codec.encode(each)) for each in (HALT, RESUME)] == [HALT, RESUME]
    with pytest.raises(CommandError, match="bool"):
        Market().apply(Halt("yes"))
