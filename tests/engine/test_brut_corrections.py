"""Hand-worked cases for what edition 2 corrected on Brut, beside what edition 1 did."""

from datetime import date, datetime, time, timedelta

import pytest

from engine import Advance, Order, Quote, QuoteSide, Replace, Settings, price
from engine.ledger import Settlement
from engine.rulebooks import RULEBOOKS, rulebook_of
from tests.engine.script import buy, fills, play, quote, reasons, sell

HALF_DAY = datetime(2005, 11, 25, 10)


def test_an_incoming_discretionary_order_is_the_taker(side):
    resting = sell(300, "10.04", "s", by="P", display=100, discretion=price("10.02"))
    market = side.play(resting, buy(300, 10, display=100, discretion=price("10.04")))
    assert side.fills(market) == [("s", 100, "10.04"), ("s", 100, "10.04")]
    assert (market.account("YOU").fees, market.account("P").fees) == (price("0.60"), price("-0.40"))


@pytest.mark.parametrize(
    ("capacity", "limit", "edition", "trades"),
    [
        ("agency", "10.03", 2, False),
        ("principal_inside_only", "10.03", 2, False),
        ("agency", "10.02", 2, True),
        ("principal", "10.03", 2, True),
        ("agency_away", "10.03", 2, True),
        ("agency", "10.03", 1, True),
    ],
)
def test_protected_discretion_stops_at_the_away_quote(side, capacity, limit, edition, trades):
    resting = buy(300, 10, "d", display=100, discretion=price("10.05"), tif="gtx", capacity=capacity)
    evening = Advance(time(18, 45)), quote("A", 9, "10.02")
    market = side.play(*evening, resting, sell(100, limit, by="P", tif="gtx"), edition=edition)
    assert side.fills(market) == ([("d", 100, limit)] if trades else [])


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize(("edition", "filled"), [(1, 100), (2, 350)])
def test_the_floor_holds_for_every_short_sale_at_a_level(rulebook, edition, filled):
    shorts = Order("short", 250, price(10), by="P", display=100), Order("short", 100, price(10), by="Q")
    market = play(*shorts, buy(400, 10, "b"), rulebook=rulebook, listing="exchange", edition=edition)
    assert market.order("b").filled == filled


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize("cut", [Replace("a", 150), Replace("a", 150, price("9.99"))])
def test_display_survives_a_cut(side, rulebook, cut):
    order = side.play(buy(1000, 10, "a", display=200), cut, Replace("a", 900), rulebook=rulebook).order("a")
    assert (order.shown, order.reserve) == (200, 700)


@pytest.mark.parametrize(("edition", "size"), [(1, 100), (2, 500)])
def test_a_discretion_size_survives_a_cut(side, edition, size):
    order = buy(1000, 10, "a", display=200, discretion=price("10.05"), discretion_qty=500)
    market = side.play(order, Replace("a", 300, price("9.99")), Replace("a", 900), edition=edition)
    assert market.order("a").discretion_qty == size


@pytest.mark.parametrize(
    ("day", "close"),
    [
        (date(2005, 11, 25), time(13)),
        (date(2006, 7, 3), time(13)),
        (date(2003, 12, 24), time(13)),
        (date(1992, 11, 27), time(14)),
        (date(2005, 12, 23), time(16)),
        (date(2002, 7, 3), time(16)),
    ],
)
def test_market_hours_end_at_the_days_close(side, day, close):
    orders = (buy(100, 9, tif, tif=tif) for tif in ("day", "gtc", "gtco", "gtx"))
    market = side.play(*orders, start=datetime.combine(day, time(10)))
    assert market.next_due() == datetime.combine(day, close)
    assert [phase.starts for phase in market.phases][3:6] == [time(9, 30), close, time(18, 30)]
    market.apply(Advance(close))
    assert [order.status for order in market.orders()] == ["expired", "expired", "held", "resting"]
    assert (market.phase, reasons(market, side.seen(buy(100, 9)))) == ("after hours", ["too_late"])


def test_every_other_use_of_the_close_moves_on_a_half_day():
    on_close = Order("buy", 100, type="thru_brut", venue="A", tif="on_close")
    market = play(quote("A", 9, 10), on_close, Advance(time(14)), start=HALF_DAY, listing="exchange")
    assert market.trades[0].time.time() == time(13)

    market = play(buy(100, 9, "last", tif="gtco", until=HALF_DAY.date()))
    assert market.order("last").expires == datetime(2005, 11, 25, 13)

    market = play(quote("A", 9, 10), Advance(time(13)), start=HALF_DAY, rulebook="nmc-2005")
    assert reasons(market, buy(100, 10, type="cross", tif="gtx")) == ["accepted", "crossing"]


def test_the_bid_test_ends_at_a_half_days_close():
    falls = Quote("NMC", QuoteSide(price("10.01"))), Quote("NMC", QuoteSide(price(10)))
    market = play(*falls, Order("short", 100, price(10), tif="gtx"), start=HALF_DAY)
    assert (market.short_floor(), market.next_due()) == (price("10.01"), datetime(2005, 11, 25, 13))


def test_an_effective_time_after_a_half_days_close_skips_that_day():
    held = play(start=HALF_DAY).apply(buy(100, 9, tif="gtco", effective=time(14)))[-1]
    assert held.until == datetime(2005, 11, 28, 14)


@pytest.mark.parametrize(
    ("traded", "edition", "settles"),
    [
        (date(2005, 10, 6), 2, date(2005, 10, 12)),  # over Columbus Day
        (date(2005, 10, 6), 1, date(2005, 10, 11)),
        (date(2005, 11, 8), 2, date(2005, 11, 14)),  # it would have been Veterans Day
        (date(2007, 11, 8), 2, date(2007, 11, 14)),  # Veterans Day was a Sunday, and kept on the Monday
        (date(2006, 11, 8), 2, date(2006, 11, 13)),  # it was a Saturday, and the banks lost no day
    ],
)
def test_bank_holidays_are_not_settlement_days(traded, edition, settles):
    start = datetime.combine(traded, time(10))
    market = play(sell(100, 10, by="P"), buy(100, 10), start=start, edition=edition)
    assert [each.day for each in market.settlements("YOU")] == [settles]


def test_a_bank_holidays_trades_net_with_those_of_the_day_before():
    trade = sell(100, 10, by="P"), buy(100, 10)
    market = play(*trade, Advance(timedelta(days=3)), *trade, start=datetime(2005, 10, 7, 10))
    assert len(fills(market)) == 2
    assert market.settlements("YOU") == [Settlement(date(2005, 10, 13), 200, -price(2000))]


@pytest.mark.parametrize(
    ("kind", "edition", "rule"),
    [
        ("to_brut", 2, "4903(a)(1)(C)"),
        ("cross", 2, "4903(b)(1)(F)"),
        ("super_aggressive_cross", 2, "4903(b)(1)(F)"),
        ("hunter", 2, "Reading: other short sales"),
        ("cross", 1, "4903(a)(1)(C)"),
    ],
)
def test_a_short_sale_cites_its_own_types_rule(kind, edition, rule):
    market = play(buy(100, 10, "top"), Replace("top", price=price("9.98")), edition=edition)
    events = market.apply(Order("short", 100, price("9.98"), type=kind))
    assert [(x.reason, x.rule) for x in events[1:]] == [("below_floor", rule), ("slid_to_floor", rule)]


@pytest.mark.parametrize(
    ("rulebook", "reason", "was", "rule"),
    [
        ("brut-2004", "rounded", "4904(b)(3)(B)", "Threshold of 2004"),
        ("brut-2005", "re_entered", "4904(a)(2)", "Reading: changing an order"),
        ("nmc-2005", "reduced", "4707(a)(2)", "Reading: changing an order"),
        ("nmc-2005", "refreshed", "4710(b)(1)(B)(i)", "Reading: refreshing from reserve"),
        ("brut-2006", "quoted", "4905(b)(2)", "4905(b)(2)(A)"),
        ("brut-2005", "clearly_erroneous", "4911", "Reading: potentially erroneous trades"),
    ],
)
def test_citations(rulebook, reason, was, rule):
    books = (rulebook_of(Settings(rulebook=rulebook, edition=edition)) for edition in (1, 2))
    assert [book.citations[reason] for book in books] == [was, rule]


@pytest.mark.parametrize("rulebook", ["brut-2006", "nmc-2005"])
def test_nothing_cites_what_the_2006_filing_deleted(rulebook):
    assert not {"4905(b)(2)", "4905(b)(3)", "4905(b)(4)"} & set(RULEBOOKS[rulebook].citations.values())
