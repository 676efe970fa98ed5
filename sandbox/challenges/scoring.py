"""What an attempt cost, beside the usual benchmarks. A cost below zero is a gain."""

from datetime import timedelta
from typing import NamedTuple

from engine import Advance, Market, Order, Settings
from engine.commands import YOU
from engine.events import Direction, Traded
from engine.ledger import CHARGES, fee
from engine.prices import CENT, ROUND_LOT
from engine.views import BestQuote
from sandbox.challenges.catalogue import Challenge
from sandbox.flows.flow import Flow, open_book
from sandbox.trading.fills import sides_of

PENALTY = 10 * CENT  # a share, past the closing quote, on whatever is left undone
# The part of the time in which each robot means to be done. Routes need some to spare.
PACES = {"All at once": 0.0, "At an even pace": 0.95}
_TAKING_FEE = CHARGES[-1][1]


class Fill(NamedTuple):
    trade: Traded
    side: Direction
    fee: int

    @property
    def shares(self) -> int:
        return self.trade.qty if self.side == "buy" else -self.trade.qty

    @property
    def provided(self) -> bool:
        return self.side != self.trade.taker


class Score(NamedTuple):
    """`undone` shares were short of the target at the end, and are counted as traded at `undone_at`."""

    fills: list[Fill]
    arrival: int
    vwap: int
    target: int
    undone: int
    undone_at: int

    @property
    def fees(self) -> int:
        return sum(fill.fee for fill in self.fills)

    @property
    def short_by(self) -> int:
        return abs(self.undone)

    @property
    def traded(self) -> int:
        return sum(fill.trade.qty for fill in self.fills)

    @property
    def provided(self) -> int:
        """Trading with oneself provides nothing."""
        return sum(f.trade.qty for f in self.fills if f.provided and f.trade.buyer != f.trade.seller)

    @property
    def routed(self) -> int:
        return sum(fill.trade.qty for fill in self.fills if fill.trade.venue)

    @property
    def average(self) -> int | None:
        value = sum(fill.trade.qty * fill.trade.price for fill in self.fills)
        return round(value / self.traded) if self.fills else None

    def cost_against(self, benchmark: int) -> int:
        paid = sum(fill.shares * fill.trade.price for fill in self.fills) + self.undone * self.undone_at
        return paid + self.fees + _TAKING_FEE * self.short_by - self.target * benchmark

    @property
    def against_arrival(self) -> int:
        return self.cost_against(self.arrival)

    @property
    def against_vwap(self) -> int:
        return self.cost_against(self.vwap)


def score(challenge: Challenge, market: Market, arrival: int) -> Score:
    """The VWAP leaves out the student's own trades, or one big order would set its own benchmark."""
    sides = sides_of(YOU, market.trades)
    fills = [Fill(trade, side, fee(trade, side, market.settings)) for trade, side in sides]
    others = [t for t in market.trades if YOU not in (t.buyer, t.seller)]
    volume = sum(trade.qty for trade in others)
    vwap = round(sum(trade.qty * trade.price for trade in others) / volume) if volume else arrival
    undone, nbbo = challenge.target - sum(fill.shares for fill in fills), market.nbbo()
    undone_at = (nbbo.ask or arrival) + PENALTY if undone > 0 else (nbbo.bid or arrival) - PENALTY
    return Score(fills, arrival, vwap, challenge.target, undone, undone_at)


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
