"""Trades that look as if they were made to move money between students. Only staff may see these."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal

from msgspec import Struct

from engine import Settings
from engine.events import Quoted, Traded
from engine.ledger import fee
from engine.prices import DOLLAR
from sandbox.trading import valuing
from sandbox.trading.history import History
from sandbox.trading.models import Trader, TradingSession

FAR, PUSHED = 0.01, 0.02  # of the fair price
MUCH = 100 * DOLLAR
REPEATED = 3  # trades
MOSTLY = 0.8

Reason = Literal["self", "far", "pushed", "one_way", "latecomer"]


class Deal(Struct, frozen=True):
    """A student's trade on the home book. `beyond` is how far its price lay outside the fair range.

    `moved` is what the `gainer` made by it. That counts a provider's credit, which friends can farm.
    """

    trade: Traded
    position: int
    fair: int
    beyond: int
    moved: int
    gainer: str
    loser: str


class Suspect(Struct, frozen=True):
    deal: Deal
    reasons: list[Reason]
    broken: bool


class Watch:
    """Reads each event of a market once, so that a screen can keep one and ask it every second."""

    def __init__(self) -> None:
        self._done = 0
        self._quotes: dict[str, list[int]] = {}
        self._deals: list[Deal] = []

    def suspects(self, session: TradingSession, history: History) -> list[Suspect]:
        """Those that stand come first, and of those the ones that moved most."""
        traders = {trader.name: trader for trader in session.traders.all()}
        self._catch_up(session, history, traders)
        reasons: defaultdict[Deal, list[Reason]] = defaultdict(list)
        for deal, reason in (*_singly(self._deals, traders), *_in_pairs(self._deals, traders)):
            reasons[deal].append(reason)
        broken = history.market.broken_trades
        found = (Suspect(deal, why, deal.trade.number in broken) for deal, why in reasons.items())
        return sorted(found, key=lambda each: (each.broken, -each.deal.moved, each.deal.trade.number))

    def _catch_up(self, session: TradingSession, history: History, traders: dict[str, Trader]) -> None:
        """The venues' quotes widen the fair range, since a whole class's buying honestly moves them."""
        quotes_move = session.has_flow or session.rules is None
        for at in range(self._done, len(history.events)):
            event = history.events[at]
            if type(event) is Quoted and quotes_move:
                self._quotes[event.venue] = [side.price for side in (event.bid, event.ask) if side.price]
            elif type(event) is Traded and not event.venue and {event.buyer, event.seller} & traders.keys():
                position = history.number_of(at)
                fair = valuing.fair_at(session, history, position - 1)
                honest = [fair, session.final_price or fair, *(p for q in self._quotes.values() for p in q)]
                beyond = max(event.price - max(honest), min(honest) - event.price, 0)
                self._deals.append(Deal(event, position, fair, beyond, *_gain(event, fair, history.settings)))
        self._done = len(history.events)


def _gain(trade: Traded, fair: int, settings: Settings) -> tuple[int, str, str]:
    buyer, seller = trade.buyer or "", trade.seller or ""
    to_buyer = (fair - trade.price) * trade.qty
    to_buyer += fee(trade, "sell", settings) if trade.taker == "buy" else -fee(trade, "buy", settings)
    if buyer == seller:
        return 0, buyer, seller
    return (to_buyer, buyer, seller) if to_buyer > 0 else (-to_buyer, seller, buyer)


def _singly(deals: Sequence[Deal], traders: dict[str, Trader]) -> Iterator[tuple[Deal, Reason]]:
    for deal in deals:
        if deal.trade.buyer == deal.trade.seller:
            yield deal, "self"
        elif deal.beyond and deal.gainer in traders:
            much = deal.loser in traders and deal.beyond * deal.trade.qty >= MUCH
            if much or deal.beyond >= FAR * deal.fair:
                yield deal, "far"
        elif deal.gainer in traders and deal.moved >= max(MUCH, PUSHED * deal.fair * deal.trade.qty):
            yield deal, "pushed"


def _in_pairs(deals: Sequence[Deal], traders: dict[str, Trader]) -> Iterator[tuple[Deal, Reason]]:
    """An honest loser loses to many, and wins some back."""
    losses: defaultdict[tuple[str, str], list[Deal]] = defaultdict(list)
    lost, paid = Counter[str](), Counter[tuple[str, str]]()
    for deal in deals:
        if deal.loser in traders and (moved := deal.moved):
            lost[deal.loser] += moved
            if deal.gainer in traders:
                losses[deal.loser, deal.gainer].append(deal)
                paid[deal.loser, deal.gainer] += moved
    for (loser, gainer), between in losses.items():
        gone, back = paid[loser, gainer], paid[gainer, loser]
        if gone - back < MUCH or gone < MOSTLY * (gone + back):
            continue
        if len({deal.position for deal in between}) >= REPEATED and 2 * gone > lost[loser]:
            yield from ((deal, "one_way") for deal in between)
        if traders[loser].came >= deals[0].position and gone >= MOSTLY * lost[loser]:
            yield from ((deal, "latecomer") for deal in between)
