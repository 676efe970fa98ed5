"""The price at which positions are valued. In a market with class rules, no student can move it."""

from datetime import timedelta
from typing import Literal

from msgspec import Struct

from engine import Market
from engine.prices import CENT, DOLLAR
from sandbox.scenarios.observing import mark_of
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession

USUAL_PRICE = 20 * DOLLAR  # where the opening book stands
# By then the hidden value has drifted by about a spread, and the slowest venue has caught up with it.
DELAY = timedelta(minutes=1)

Basis = Literal[
    "market", "opening_price", "delayed_value", "closing_value", "record", "instructor", "final_value"
]


class Valuation(Struct, frozen=True):
    price: int | None
    basis: Basis


def at_market(market: Market) -> Valuation:
    return Valuation(mark_of(market), "market")


def fair_at(session: TradingSession, history: History, position: int) -> int:
    """The fair price at command `position`. With simulated traders it is a secret while they trade."""
    if flow := session.flow:
        return flow.fair_value(history.marks[position].time)
    quote = history.marks[position].nbbo
    if session.rules is None and quote.bid and quote.ask:
        return (quote.bid + quote.ask) // 2
    return next((price for at, price in reversed(session.set_prices) if at <= position), USUAL_PRICE)


def mark(session: TradingSession, history: History, past: bool = False) -> Valuation:
    """What everyone may be shown. Homework keeps its secret, since classmates have yet to play it."""
    if session.rules is None:
        return at_market(history.market)
    closed, flow = session.closed and not (past or session.homework), session.flow
    if closed and session.final_price is not None:
        return Valuation(session.final_price, "final_value")
    if (round_ := session.playing) and round_.case.estimates:  # its value never moves, so cannot be told late
        return Valuation(round_.case.traders.opening * CENT, "opening_price")
    if flow and not closed and not session.recording_id:
        return Valuation(flow.fair_value(history.market.now - DELAY), "delayed_value")
    basis: Basis = "record" if session.recording_id else "closing_value" if session.has_flow else "instructor"
    if closed and session.set_prices:
        return Valuation(session.set_prices[-1][1], basis)
    return Valuation(fair_at(session, history, history.position), basis)


def with_price(session: TradingSession, history: History, price: int) -> list[list[int]]:
    """The session's `set_prices`, with one that holds from the next command on."""
    return [*(each for each in session.set_prices if each[0] < history.position), [history.position, price]]
