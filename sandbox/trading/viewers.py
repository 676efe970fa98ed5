"""The viewer decides what is drawn. All that a trader is sent, on any path, passes through theirs."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import ClassVar

from msgspec.structs import replace

from engine import Cancel, Command, Halt, Market, Order, Quote, QuoteSide, Replace, Settings, Suspend
from engine.checks import MAX_SHARES, MAX_VALUE
from engine.commands import YOU
from engine.events import (
    Accepted,
    AccessChanged,
    Advanced,
    Broken,
    Direction,
    DividendDeclared,
    Event,
    Flagged,
    Halted,
    OrderEvent,
    Quoted,
    Rejected,
    SalePrinted,
    Traded,
)
from engine.rulebooks import rulebook_of
from engine.venues import Route
from engine.views import BookLevel, OrderView
from sandbox.hosting.refusals import sentence
from sandbox.trading.history import History
from sandbox.trading.models import Trader

ANONYMITY = "4910"
_PUBLIC = (Advanced, SalePrinted, DividendDeclared, Flagged, Broken, Halted)
_COPIED_LEVELS = 50


@dataclass(frozen=True)
class Viewer:
    """Whoever runs a session stands in for the regulator, and sees everything."""

    sees_all: ClassVar[bool] = True
    name: str = YOU

    def stored_id(self, order_id: str) -> str:
        """The market's id for an order that the viewer knows by this one."""
        return order_id

    def event(self, event: Event) -> Event | None:
        return event

    def events(self, events: Iterable[Event]) -> list[Event]:
        return [seen for seen in map(self.event, events) if seen is not None]

    def trade(self, trade: Traded) -> Traded:
        return trade

    def sees(self, command: Command, market: Market) -> bool:
        return True

    def quote(self, side: QuoteSide) -> QuoteSide:
        return side

    def routes(self, market: Market) -> list[Route]:
        return market.routes()

    def order(self, market: Market, stored_id: str) -> OrderView | None:
        return market.order(stored_id) if stored_id in market else None

    def orders(self, history: History) -> Iterator[OrderView]:
        """Oldest first."""
        return history.market.orders()

    def fault(self, history: History) -> str:
        """Why a replay stops short, as a sentence. Empty if it is whole."""
        return history.fault and sentence(ValueError(history.fault))

    def scratch_market(self, market: Market) -> Market:
        """A market to try an order on, holding what the viewer knows."""
        return market.copy()


REGULATOR = Viewer()


@dataclass(frozen=True)
class TraderViewer(Viewer):
    """The public feed and one participant's own orders (4910). With no name, the public feed alone.

    A trader's order ids are stored behind a `prefix`. They can then neither collide with
    other people's nor count them.
    """

    sees_all: ClassVar[bool] = False
    name: str = ""
    prefix: str = ""

    def stored_id(self, order_id: str) -> str:
        return self.prefix + order_id

    def _own(self, order_id: str) -> str:
        return order_id.removeprefix(self.prefix)

    def _terms(self, terms: Order) -> Order:
        return replace(terms, id=terms.id and self._own(terms.id))

    def event(self, event: Event) -> Event | None:
        """A kind of event that is not named here is withheld."""
        if isinstance(event, OrderEvent):
            if event.by != self.name:
                return None
            if isinstance(event, Accepted | Rejected):
                event = replace(event, terms=self._terms(event.terms))
            return replace(event, order=self._own(event.order))
        if isinstance(event, Traded):
            return self.trade(event)
        if isinstance(event, Quoted):
            return replace(event, bid=self.quote(event.bid), ask=self.quote(event.ask))
        if isinstance(event, AccessChanged):
            return event if event.participant == self.name else None
        return event if isinstance(event, _PUBLIC) else None

    def trade(self, trade: Traded) -> Traded:
        """The tier, and with it the reason and the rule, would tell what the provider had hidden."""
        buy, buyer = self._side(trade.buy, trade.buyer)
        sell, seller = self._side(trade.sell, trade.seller)
        taker, provider = (buy, sell) if trade.taker == "buy" else (sell, buy)
        if provider or (taker and trade.venue):
            reason = trade.reason if taker else "provided"
            return replace(trade, reason=reason, buy=buy, buyer=buyer, sell=sell, seller=seller)
        reason = "took" if taker else "printed"
        public = trade.time, reason, ANONYMITY, trade.number, trade.qty, trade.price, trade.taker
        return Traded(*public, buy, buyer, sell, seller, trade.venue, erroneous=trade.erroneous)

    def _side(self, order_id: str | None, by: str | None) -> tuple[str | None, str | None]:
        return (self._own(order_id), by) if order_id and by == self.name else (None, None)

    def sees(self, command: Command, market: Market) -> bool:
        if isinstance(command, Order):
            return command.by == self.name
        return isinstance(command, Cancel | Replace) and self.order(market, command.id) is not None

    def quote(self, side: QuoteSide) -> QuoteSide:
        return QuoteSide(side.price, side.size)

    def routes(self, market: Market) -> list[Route]:
        return [
            replace(route, order=self._own(route.order)) for route in market.routes() if route.by == self.name
        ]

    def order(self, market: Market, stored_id: str) -> OrderView | None:
        order = super().order(market, stored_id)
        if order is None or order.by != self.name:
            return None
        return replace(order, id=self._own(order.id), terms=self._terms(order.terms))

    def orders(self, history: History) -> Iterator[OrderView]:
        own = (self.order(history.market, order_id) for order_id in history.index.of(self.name).orders)
        return filter(None, own)

    def fault(self, history: History) -> str:
        """The cause may quote anyone's order."""
        return history.fault and "Part of its record cannot be played."

    def next_id(self, history: History) -> str:
        number = len(history.index.of(self.name).orders) + 1
        while self.stored_id(f"#{number}") in history.market:
            number += 1
        return f"#{number}"

    def scratch_market(self, market: Market) -> Market:
        settings, commands = self.public_book(market)
        scratch = Market(settings)
        for command in commands:
            scratch.apply(command)
        if self.name in market.suspended:
            scratch.apply(Suspend(self.name))
        return scratch

    def public_book(self, market: Market) -> tuple[Settings, list[Command]]:
        """A market that starts now and shows the same feed and quotes, with nothing behind them."""
        settings = replace(market.settings, start=market.now, participants={})
        home = rulebook_of(settings).home.upper()
        sides: tuple[Direction, ...] = ("buy", "sell")
        orders = [
            Order(side, qty, level.price, f"{side}-{number}-{part}", home, tif="gtx")
            for side in sides
            for number, level in enumerate(market.feed(side, _COPIED_LEVELS), 1)
            for part, qty in enumerate(_lawful_sizes(level), 1)
        ]
        quotes = [Quote(venue, *map(self.quote, market.away_quote(venue))) for venue in settings.venues]
        halt = [Halt(on=True)] if market.halted else []
        return settings, [*orders, *(quote for quote in quotes if _quotes_a_price(quote)), *halt]


def _lawful_sizes(level: BookLevel) -> list[int]:
    """A level may show more than one order can hold (4903(f))."""
    most = max(min(MAX_SHARES, MAX_VALUE // level.price), 1)
    return [min(most, level.shown - done) for done in range(0, level.shown, most)[:_COPIED_LEVELS]]


def _quotes_a_price(quote: Quote) -> bool:
    return any(side and side.price for side in (quote.bid, quote.ask))


def viewer_of(trader: Trader) -> TraderViewer:
    return TraderViewer(trader.name, f"{trader.number}/")
