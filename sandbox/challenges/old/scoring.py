"""What an attempt cost, beside the usual benchmarks. A cost below zero is a gain."""

from collections.abc import Sequence
from datetime import timedelta

from msgspec import Struct

from engine import Advance, Market, Order, Settings
from engine.commands import YOU
from engine.events import Direction, Traded
from engine.ledger import CHARGES
from engine.prices import CENT, ROUND_LOT
from engine.views import BestQuote
from sandbox.challenges.old.catalogue import Challenge
from sandbox.challenges.old.fills import Fill, fills_in
from sandbox.flows.flow import Flow, open_book
from sandbox.trading.fills import sides_of

PENALTY = 10 * CENT  # a share, past the closing quote, on whatever is left undone
# The part of the time in which each robot means to be done. Routes need some to spare.
PACES = {"All at once": 0.0, "At an even pace": 0.95}
_TAKING_FEE = CHARGES[-1][1]


class Score(Struct, frozen=True, kw_only=True):
    """It is stored, so it holds figures and not the means to work them out.

    `undone` shares were short of the target at the end, and are counted as traded at `undone_at`.
    """

    fills: list[Fill]
    arrival: int
    vwap: int
    against_arrival: int
    against_vwap: int
    traded: int
    provided: int
    routed: int
    average: int | None
    fees: int
    undone: int
    undone_at: int

    @property
    def short_by(self) -> int:
        return abs(self.undone)


def _average(trades: Sequence[Traded | Fill]) -> int | None:
    volume = sum(trade.qty for trade in trades)
    return round(sum(trade.qty * trade.price for trade in trades) / volume) if volume else None


def score(challenge: Challenge, market: Market, arrival: int) -> Score:
    """The VWAP leaves out the student's own trades, or one big order would set its own benchmark.

    Trading with oneself provides nothing.
    """
    own = list(sides_of(YOU, market.trades))
    fills = fills_in(market)
    vwap = _average([t for t in market.trades if YOU not in (t.buyer, t.seller)]) or arrival
    undone, nbbo = challenge.target - sum(fill.shares for fill in fills), market.nbbo()
    undone_at = (nbbo.ask or arrival) + PENALTY if undone > 0 else (nbbo.bid or arrival) - PENALTY
    fees = sum(fill.fee for fill in fills)
    paid = sum(fill.shares * fill.price for fill in fills) + fees
    paid += undone * undone_at + _TAKING_FEE * abs(undone)
    return Score(
        fills=fills,
        arrival=arrival,
        vwap=vwap,
        against_arrival=paid - challenge.target * arrival,
        against_vwap=paid - challenge.target * vwap,
        traded=sum(fill.qty for fill in fills),
        provided=sum(t.qty for t, side in own if side != t.taker and t.buyer != t.seller),
        routed=sum(fill.qty for fill in fills if fill.venue),
        average=_average(fills),
        fees=fees,
        undone=undone,
        undone_at=undone_at,
    )


def arrival_price(opening: BestQuote) -> int:
    """The middle of the NBBO as the attempt began."""
    return ((opening.bid or 0) + (opening.ask or 0)) // 2


def robot(challenge: Challenge, settings: Settings, flow: Flow, pace: float) -> Score:
    """Send market orders into the same market that the student had."""
    seconds = max(round(pace * challenge.lasts.total_seconds()), 1)
    market = Market(settings)
    open_book(flow, market)
    arrival = arrival_price(market.nbbo())
    side: Direction = "buy" if challenge.target > 0 else "sell"
    for second in range(1, 60 * challenge.minutes + 1):
        due = abs(challenge.target) * min(second, seconds) // seconds // ROUND_LOT * ROUND_LOT
        done = abs(market.account(YOU).position) + sum(order.away for order in market.open_orders(YOU))
        if due > done:
            market.apply(Order(side, due - done, type="market"))
        market.apply(Advance(timedelta(seconds=1)))
        for command in flow.commands(market):
            market.apply(command)
    return score(challenge, market, arrival)
