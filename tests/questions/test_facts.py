import pytest

from sandbox.questions.judging import facts_between
from sandbox.questions.reading import read_lesson

LESSON = read_lesson("""
steps:
  - order: {by: ALFA, side: buy, qty: 300, price: 10.00}
  - order: {by: BETA, side: sell, qty: 100, price: 10.02}
  - order: {by: BETA, side: sell, qty: 100, price: 10.04}
  - quote: {venue: A, ask: 10.06, ask_size: 200}
  - quote: {venue: B, ask: 10.10}
  - order: {side: buy, qty: 400, price: 10.06, type: cross}
  - order: {id: mine, side: buy, qty: 500, price: 10.00, display: 100}
  - order: {id: keen, by: GAMA, side: buy, qty: 100, price: 10.20}
  - break_trade: 1
""")


@pytest.mark.parametrize(
    ("end", "expected"),
    [
        (5, {"book.spread": "0.02", "nbbo.mid": "10.01", "nbbo.state": "normal", "asks.shares": "200"}),
        (
            6,
            {
                "you.cost": "4018.00",
                "you.average_paid": "10.0450",
                "trades.vwap": "10.0450",
                "you.took": "400",
            },
        ),
        (6, {"you.slippage": "14.00", "you.vwap_slippage": "0.00", "you.settles": "2005-02-03"}),
        (6, {"you.fees": "1.20", "you.gross_profit": "2.00", "you.profit": "0.80", "book.spread": "none"}),
        (6, {"venues.A.routed": "200", "venues.A.filled": "200", "venues.B.routed": "0"}),
        (7, {"you.ahead": "300", "orders.mine.ahead": "300", "you.hidden": "400"}),
        (8, {"orders.keen.slid": "true", "orders.keen.price": "10.09", "you.slid": "false"}),
        (9, {"trades.broken": "1", "tape.shares": "300", "tape.vwap": "10.0533", "you.position": "300"}),
    ],
)
def test_facts_agree_with_sums_done_on_paper(end, expected):
    found = facts_between(LESSON, 5, end)
    assert {fact: found[fact] for fact in expected} == expected
