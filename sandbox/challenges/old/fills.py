"""An attempt's prices from start to end, with its fills."""

from datetime import datetime, timedelta
from typing import Any

from msgspec import Struct

from engine import Market
from engine.commands import YOU
from engine.events import Direction
from engine.ledger import fee
from sandbox.screen.panels import chart
from sandbox.trading.fills import sides_of
from sandbox.trading.history import History


class Fill(Struct, frozen=True):
    time: datetime
    side: Direction
    qty: int
    price: int
    venue: str | None
    provided: bool
    fee: int

    @property
    def shares(self) -> int:
        return self.qty if self.side == "buy" else -self.qty


def fills_in(market: Market) -> list[Fill]:
    return [
        Fill(t.time, side, t.qty, t.price, t.venue, side != t.taker, fee(t, side, market.settings))
        for t, side in sides_of(YOU, market.trades)
    ]


def plot(history: History, lasts: timedelta, arrival: int, vwap: int) -> dict[str, Any]:
    times = (history.settings.start + lasts * point / chart.POINTS for point in range(1, chart.POINTS + 1))
    prices = [arrival, vwap, *(fill.price for fill in fills_in(history.market))]
    drawn = chart.Plot(history, [history.whole_step(0), *chart.at_times(history, times)], (), prices)
    own = drawn.fills(history.index.of(YOU).fills)
    return drawn.context() | {"fills": own, "arrival": drawn.y(arrival), "vwap": drawn.y(vwap)}
