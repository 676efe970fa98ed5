"""The price chart. Its axis counts commands, since much happens while the clock stands still."""

from typing import Any

from engine.commands import YOU
from engine.events import Traded
from engine.prices import CENT
from sandbox.trading.history import History

COMMANDS = 120
TRADES = 120
LEFT, RIGHT, TOP, BOTTOM = 52, 410, 12, 168  # the plot's edges in the template's view box


def chart(history: History) -> dict[str, Any] | None:
    first = max(history.position - COMMANDS, 0)
    marks = history.marks[first:]
    trades = [
        (number - first, event)
        for number in range(first + 1, history.position + 1)
        for event in history.events_of(number)[-TRADES:]
        if isinstance(event, Traded)
    ][-TRADES:]
    bids, asks = [mark.nbbo.bid for mark in marks], [mark.nbbo.ask for mark in marks]
    prices = [price for price in (*bids, *asks, *(trade.price for _, trade in trades)) if price is not None]
    if not prices:
        return None
    low, high = min(prices), max(*prices, min(prices) + CENT)

    def x(index: int) -> int:
        return LEFT + (RIGHT - LEFT) * index // len(marks)

    def y(price: int) -> int:
        return BOTTOM - (BOTTOM - TOP) * (price - low) // (high - low)

    def steps(series: list[int | None]) -> str:
        return "".join(
            f"{'L' if index and series[index - 1] else 'M'}{x(index)} {y(price)}H{x(index + 1)}"
            for index, price in enumerate(series)
            if price is not None
        )

    dots = dict.fromkeys(
        (x(index), y(trade.price), YOU in (trade.buyer, trade.seller)) for index, trade in trades
    )
    return {
        "bid": steps(bids),
        "ask": steps(asks),
        "trades": "".join(f"M{at} {height}h0" for at, height, own in dots if not own),
        "fills": "".join(f"M{at} {height - 6}l6 6l-6 6l-6 -6z" for at, height, own in dots if own),
        "low": low,
        "high": high,
        "since": marks[0].time,
        "until": marks[-1].time,
    }
