import pytest

from engine import Cancel, Market, Order, Quote, QuoteSide, Replace, price
from engine.events import Refused, Repriced
from engine.views import BookLevel


class Side:
    """A market seen from one side: `at(1)` is a cent keener than $10."""

    def __init__(self, name):
        self.market, self.name = Market(), name
        self.other, self.sign = ("sell", 1) if name == "buy" else ("buy", -1)

    def at(self, cents):
        return price("10") + self.sign * 100 * cents

    def own(self, qty, cents=None, **terms):
        self.market.apply(Order(self.name, qty, None if cents is None else self.at(cents), "own", **terms))

    def contra(self, qty, cents):
        self.market.apply(Order(self.other, qty, self.at(cents)))

    def quote(self, cents):
        return self.market.apply(
            Quote("NMC", **{"bid" if self.sign > 0 else "ask": QuoteSide(self.at(cents))})
        )

    @property
    def order(self):
        return self.market.order("own")

    @property
    def feed(self):
        return self.market.feed(self.name)


@pytest.fixture(params=["buy", "sell"])
def side(request):
    return Side(request.param)


def test_replace_after_a_partial_fill_counts_from_the_open_quantity(side):
    side.own(500, 0)
    side.contra(200, 0)
    (change, *_) = side.market.apply(Replace("own", 400))
    assert (change.reason, side.order.open, side.order.filled) == ("re_entered", 400, 200)


def test_repricing_leaves_nothing_at_the_old_level(side):
    side.own(500, 0, display=100)
    side.market.apply(Replace("own", price=side.at(-2)))
    assert side.market.prices(side.name) == [side.at(-2)]
    side.contra(100, 0)
    assert not side.market.trades


def test_a_pegged_order_with_reserve_moves_whole(side):
    side.quote(0)
    side.own(1000, peg="regular", display=200)
    side.quote(3)
    assert side.feed == [BookLevel(side.at(3), 200)]
    side.contra(1000, 3)
    assert side.order.status == "filled"


@pytest.mark.parametrize("ending", ["filled", "cancelled"])
def test_a_finished_peg_never_moves_again(side, ending):
    side.quote(0)
    side.own(100, peg="regular")
    side.contra(100, 0) if ending == "filled" else side.market.apply(Cancel("own"))
    assert not any(isinstance(event, Repriced) for event in side.quote(3))
    assert (side.order.status, side.feed) == (ending, [])


@pytest.mark.parametrize("there", [0, 100])
def test_a_market_order_larger_than_the_book_is_returned(side, there):
    if there:
        side.contra(there, 1)
    side.own(300, type="market")
    assert (side.order.status, side.order.filled, side.feed) == ("returned", there, [])


def test_a_second_cancel_is_refused(side):
    side.own(100, 0)
    side.market.apply(Cancel("own"))
    assert [type(event) for event in side.market.apply(Cancel("own"))] == [Refused]
    assert (side.order.status, side.order.ended) == ("cancelled", 100)
