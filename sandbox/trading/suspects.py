"""Trades that look as if they were made to move money between students. Only staff may see these."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Set
from itertools import chain
from typing import Literal
from weakref import WeakKeyDictionary

from msgspec import Struct

from engine import Market, Settings
from engine.events import Quoted, Traded
from engine.ledger import fee
from engine.prices import DOLLAR
from sandbox.trading import valuing
from sandbox.trading.history import History
from sandbox.trading.models import TradingSession

FAR, PUSHED = 0.01, 0.02  # of the fair price
MUCH = 100 * DOLLAR
REPEATED = 3  # trades
MOSTLY = 0.8

Reason = Literal["self", "far", "pushed", "one_way", "latecomer"]


class Deal(Struct, frozen=True):
    """A student's trade on the home book. `beyond` is how far its price lay outside the fair range.

    `astray` is the same without the venues' quotes, which friends can push.
    `moved` is what the `gainer` made by it. That counts a provider's credit, which friends can farm.
    """

    trade: Traded
    position: int
    fair: int
    beyond: int
    astray: int
    moved: int
    gainer: str
    loser: str


class Suspect(Struct, frozen=True):
    deal: Deal
    reasons: list[Reason]
    broken: bool


class _Watch:
    """Reads each event of a market once, since staff's screens ask every second."""

    def __init__(self) -> None:
        self.done = 0
        self.first: int | None = None  # the position of the first deal
        self.quotes: dict[str, list[int]] = {}
        self.odd: list[tuple[Deal, Reason]] = []
        self.lost = Counter[str]()
        self.paid = Counter[tuple[str, str]]()  # by loser and gainer
        self.losses: defaultdict[tuple[str, str], list[Deal]] = defaultdict(list)

    def catch_up(self, session: TradingSession, history: History, students: Set[str]) -> None:
        """The venues' quotes widen the fair range, since a whole class's buying honestly moves them."""
        for at in range(self.done, len(history.events)):
            event = history.events[at]
            if type(event) is Quoted and session.has_flow:
                self.quotes[event.venue] = [side.price for side in (event.bid, event.ask) if side.price]
            elif type(event) is Traded and not event.venue and students & {event.buyer, event.seller}:
                position = history.number_of(at)
                fair, *settling = _fair_prices(session, history, position - 1)
                astray = _outside(event.price, [fair, *settling])
                quoted = [*chain(*self.quotes.values())] or settling
                honest = [fair, session.final_price or fair, *quoted]
                gain = _gain(event, fair, history.settings)
                self._note(
                    Deal(event, position, fair, _outside(event.price, honest), astray, *gain), students
                )
            self.done = at + 1

    def _note(self, deal: Deal, students: Set[str]) -> None:
        self.first = self.first or deal.position
        if deal.gainer in students and (reason := _oddity(deal, deal.loser in students)):
            self.odd.append((deal, reason))
        self.lost[deal.loser] += deal.moved
        if deal.moved and deal.loser in students and deal.gainer in students:
            self.losses[deal.loser, deal.gainer].append(deal)
            self.paid[deal.loser, deal.gainer] += deal.moved

    def patterns(self, came: Mapping[str, int]) -> Iterator[tuple[Deal, Reason]]:
        """An honest loser loses to many, and wins some back."""
        for (loser, gainer), gone in self.paid.items():
            back, deals = self.paid[gainer, loser], self.losses[loser, gainer]
            if gone - back < MUCH or gone < MOSTLY * (gone + back):
                continue
            if 2 * gone > self.lost[loser] and len({deal.position for deal in deals}) >= REPEATED:
                yield from ((deal, "one_way") for deal in deals)
            if gone >= MOSTLY * self.lost[loser] and came.get(loser, 0) >= (self.first or 0):
                yield from ((deal, "latecomer") for deal in deals)


_watches: WeakKeyDictionary[Market, _Watch] = WeakKeyDictionary()  # a fresh replay starts a fresh one


def find(session: TradingSession, history: History) -> list[Suspect]:
    """In the live history of a class market. Those that stand come first, the largest at the top."""
    came = dict(session.traders.values_list("name", "came"))
    watch = _watches.setdefault(history.market, _Watch())
    watch.catch_up(session, history, came.keys())
    reasons: defaultdict[Deal, list[Reason]] = defaultdict(list)
    for deal, reason in (*watch.odd, *watch.patterns(came)):
        reasons[deal].append(reason)
    broken = history.market.broken_trades
    found = (Suspect(deal, why, deal.trade.number in broken) for deal, why in reasons.items())
    return sorted(found, key=lambda each: (each.broken, -each.deal.moved, each.deal.trade.number))


def _fair_prices(session: TradingSession, history: History, position: int) -> list[int]:
    """The fair price, and in a case the range over which the market is still making its way there."""
    if round_ := session.playing:
        at = history.marks[position].time - history.settings.start
        return [round_.value(at), *round_.honest_prices(at)]
    return [valuing.fair_at(session, history, position)]


def _outside(price: int, prices: list[int]) -> int:
    return max(price - max(prices), min(prices) - price, 0)


def _gain(trade: Traded, fair: int, settings: Settings) -> tuple[int, str, str]:
    buyer, seller = trade.buyer or "", trade.seller or ""
    to_buyer = (fair - trade.price) * trade.qty
    to_buyer += fee(trade, "sell", settings) if trade.taker == "buy" else -fee(trade, "buy", settings)
    if buyer == seller:
        return 0, buyer, seller
    return (to_buyer, buyer, seller) if to_buyer > 0 else (-to_buyer, seller, buyer)


def _oddity(deal: Deal, between_students: bool) -> Reason | None:
    """What is wrong, on its own, with a trade by which a student gained."""
    qty = deal.trade.qty
    if deal.gainer == deal.loser:
        return "self"
    if deal.beyond >= FAR * deal.fair or (between_students and deal.beyond * qty >= MUCH):
        return "far"
    return "pushed" if deal.astray * qty >= max(MUCH, PUSHED * deal.fair * qty) else None
