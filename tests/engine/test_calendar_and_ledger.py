from datetime import date, datetime, timedelta

import pytest

from engine import (
    Advance,
    BreakTrade,
    CommandError,
    Dividend,
    Market,
    Order,
    Participant,
    Replace,
    Settings,
    price,
)
from engine.ledger import Account, Settlement


def trade(market, qty=100, at="10"):
    market.apply(Order("sell", qty, price(at), by="MAKER"))
    market.apply(Order("buy", qty, price(at), by="TAKER"))


def test_a_year_costs_only_what_falls_due():
    market = Market(Settings(start=datetime(2005, 1, 3, 10)))
    year = Advance(datetime(2006, 1, 3, 10))
    assert len(market.copy().apply(year)) == 1
    market.apply(Order("buy", 100, price("10"), tif="gtco"))
    assert sum(event.reason == "went_live" for event in market.apply(year)) == 252  # trading days in 2005


@pytest.mark.parametrize(
    "start", [datetime(2005, 3, 25, 10), datetime(2005, 1, 29, 10), datetime(2005, 1, 31, 6, 29)]
)
def test_closed_on_good_friday_a_saturday_and_before_the_opening(start):
    assert Market(Settings(start=start)).apply(Order("buy", 1, price("1")))[0].rule == "4912"


def test_an_overnight_order_ends_at_the_close_of_its_date():
    market = Market()
    market.apply(Order("buy", 100, price("10"), "b", tif="gtco", until=date(2005, 2, 2)))
    ended = [
        event.time for event in market.apply(Advance(timedelta(days=9))) if event.reason == "gtco_expired"
    ]
    assert ended == [datetime(2005, 2, 2, 16)]


@pytest.mark.parametrize(
    ("amount", "left"), [("0.0099", price("0.50")), ("0.01", price("0.49")), ("0.50", None)]
)
def test_a_dividend_by_its_size(amount, left):
    market = Market()
    market.apply(Order("buy", 100, price("0.50"), tif="gtco"))
    market.apply(Dividend(price(amount)))
    market.apply(Advance(timedelta(days=1)))
    assert market.nbbo().bid == left


@pytest.mark.parametrize(
    ("liquidity", "charge", "credit", "charge_cap", "credit_cap"),
    [
        (2_000_000, "300", "200", "120", "80"),
        (2_000_001, "280", "220", "112", "88"),
        (10_000_001, "270", "220", "108", "88"),
        (20_000_000, "270", "220", "108", "88"),
        (20_000_001, "270", "250", "108", "100"),
    ],
)
def test_fee_tiers_and_caps(liquidity, charge, credit, charge_cap, credit_cap):
    for at, pays, earns in (("1.01", charge, credit), ("1.00", charge_cap, credit_cap)):
        market = Market(Settings(participants=dict.fromkeys(["MAKER", "TAKER"], Participant(liquidity))))
        trade(market, 100_000, at)
        assert (market.account("TAKER").fees, market.account("MAKER").fees) == (price(pays), -price(earns))


def test_trades_net_and_settle_three_business_days_on():
    market = Market(Settings(start=datetime(2005, 2, 17, 10)))  # Monday the 21st is a holiday
    trade(market)
    trade(market, 50, "11")
    assert market.settlements("TAKER") == [Settlement(date(2005, 2, 23), 150, -price("1550"))]
    assert market.account("TAKER").profit(price("11")) == price("99.55")


def test_a_trade_is_broken_once():
    market = Market()
    trade(market)
    market.apply(BreakTrade(1))
    assert market.account("TAKER") == market.account("MAKER") == Account()
    with pytest.raises(CommandError, match="already broken"):
        market.apply(BreakTrade(1))


def test_a_refused_replace_leaves_the_order_as_it_was():
    market = Market()
    market.apply(Order("sell", 100, price("10.01")))
    market.apply(Order("buy", 100, price("10"), "p", post_only=True))
    before = market.order("p")
    assert market.apply(Replace("p", price=price("10.01")))[0].rule == "4901(t)"
    assert market.order("p") == before


@pytest.mark.parametrize("order", [Order("buy", 100, 10.01), Order("BUY", 100, 100), Order("buy", -1, 100)])
def test_nonsense_is_an_error_and_changes_nothing(order):
    market = Market()
    with pytest.raises(CommandError):
        market.apply(order)
    assert list(market.orders()) == []
