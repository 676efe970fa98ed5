"""Wrong rules on small markets that were worked by hand."""

import pytest

from engine import Market, Order, Quote, QuoteSide, Settings, price
from sandbox.problems.beliefs import book, hidden, prices, routing
from sandbox.problems.playing import play
from sandbox.problems.variants import Variant


def order(side, qty, at, by="YOU", **terms):
    return Order(side, qty, at and price(at), id=by, by=by, **terms)


def offer(at, size=100, hidden=0):
    return Quote("NMC", ask=QuoteSide(price(at), size, hidden))


def bid(at):
    return Quote("NMC", bid=QuoteSide(price(at)))


ICEBERG = order("buy", 1000, "10.00", "ALFA", display=300)
YOURS = order("buy", 500, "10.00")
SALE = order("sell", 400, "10.00", "BETA")
WORKED = [
    (book.SIZE_BEATS_TIME, [order("buy", 300, "10.00", "ALFA"), YOURS, SALE], "you.bought", "100", "400"),
    (book.SHARED_OUT, [order("buy", 300, "10.00", "ALFA"), YOURS, SALE], "you.bought", "100", "250"),
    (book.TAKERS_LIMIT, [SALE, order("buy", 100, "10.20")], "you.paid", "10.00", "10.20"),
    (hidden.RESERVE_KEEPS_PRIORITY, [ICEBERG, YOURS, SALE], "you.bought", "100", "0"),
    (hidden.SHOWN_SHRINKS, [ICEBERG, order("sell", 200, "10.00")], "orders.ALFA.shown", "300", "100"),
    (
        prices.PEGS_FALL,
        [bid("10.00"), order("buy", 100, None, peg="regular"), bid("10.05"), bid("10.02")],
        "you.bid", "10.05", "10.02",
    ),
    (
        prices.POST_ONLY_CHASES,
        [offer("10.02"), order("buy", 100, "10.09", post_only=True), offer("10.06")],
        "you.bid", "10.01", "10.05",
    ),
    (
        routing.LOCK_TRIGGERS,
        [order("buy", 500, "10.00", type="aggressive_cross"), offer("10.00", 200)],
        "you.bought", "0", "200",
    ),
    (
        routing.ONLY_SHOWN_ROUTED,
        [offer("10.00", 200, 600), order("buy", 500, "10.00", type="cross")],
        "you.routed", "500", "200",
    ),
]  # fmt: skip


@pytest.mark.parametrize(
    ("belief", "commands", "fact", "true", "believed"), WORKED, ids=[w[0].id for w in WORKED]
)
def test_a_wrong_rule_changes_its_own_market_and_no_other(belief, commands, fact, true, believed):
    real = Market()
    assert play(Variant(Settings(), belief.rule), (), commands).fact(fact) == believed
    assert play(real, (), commands).fact(fact) == true
    assert play(Market(), (), commands).fact(fact) == true
