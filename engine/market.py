"""The engine's public face."""

import copy
from collections.abc import Callable, Iterator, Sequence, Set
from datetime import datetime
from itertools import islice
from typing import Any

from engine import checkpoints, clock, entry, hours, quotes, supervision
from engine.book import BookSide
from engine.commands import (
    Advance,
    BreakTrade,
    Cancel,
    Command,
    Dividend,
    Halt,
    LastSale,
    Order,
    Quote,
    QuoteSide,
    Reinstate,
    Replace,
    Suspend,
)
from engine.events import Direction, Event, Traded
from engine.ledger import Account, Settlement
from engine.orders import OrderState
from engine.prices import BUY, SELL
from engine.settings import Settings
from engine.settling import settle
from engine.state import State
from engine.validation import validate, validate_settings
from engine.venues import Route
from engine.views import BestQuote, BookLevel, OrderView, PublishedQuote, view_of

Handler = Callable[[State, Any], None]


def _supervised(handler: Handler) -> Handler:
    def checked(state: State, command: Command) -> None:
        validate(command)
        handler(state, command)
        state.unsettled = True

    return checked


_HANDLERS: dict[type, Handler] = {
    Order: entry.enter,
    Cancel: entry.cancel,
    Replace: entry.replace,
    Advance: clock.advance,
    Quote: _supervised(supervision.quote),
    LastSale: _supervised(supervision.last_sale),
    Dividend: _supervised(clock.declare_dividend),
    Suspend: _supervised(supervision.suspend),
    Reinstate: _supervised(supervision.reinstate),
    Halt: _supervised(clock.halt),
    BreakTrade: _supervised(supervision.break_trade),
}


class Market:
    """One security: its book, away venues and clock. The same commands always give the same events."""

    def __init__(self, settings: Settings | None = None) -> None:
        self.settings = settings or Settings()
        validate_settings(self.settings)
        self._state = State(self.settings)
        clock.set_time(self._state, self.settings.start)

    def apply(self, command: Command) -> list[Event]:
        """Carry out a command, let the market settle, and return what happened in order."""
        state = self._state
        events: list[Event] = []
        state.events = events
        _HANDLERS[type(command)](state, command)
        if state.unsettled or state.bids.top is None or state.asks.top is None:
            settle(state)
        return events

    def copy(self) -> "Market":
        """An independent market in the same state, for trying something out."""
        return _with_state(self, checkpoints.twin_of(self._state))

    @property
    def now(self) -> datetime:
        return self._state.now

    @property
    def phase(self) -> str:
        """`closed`, `entry only`, `pre-market`, `market hours`, `after hours` or `router closed`."""
        return self._state.phase.name

    @property
    def phases(self) -> tuple[hours.Phase, ...]:
        """The phases of a business day from midnight on, with today's close, which is early on a half day."""
        return hours.phases(self._state.close)

    @property
    def halted(self) -> bool:
        return self._state.halted

    def next_due(self) -> datetime | None:
        """When the clock next has something to do: an answer, an expiry, a hold, a release or a dividend."""
        return clock.next_due(self._state)

    def __contains__(self, order_id: str) -> bool:
        return order_id in self._state.orders

    def order(self, order_id: str) -> OrderView:
        """Raises KeyError for an id that was never entered."""
        return self._view(self._state.orders[order_id])

    def orders(self) -> Iterator[OrderView]:
        """Every order ever entered, oldest first."""
        return map(self._view, self._state.orders.values())

    def open_orders(self, by: str | None = None, limit: int | None = None) -> list[OrderView]:
        """Orders that are resting, held or routed; of each participant, the newest first."""
        unfinished = self._state.unfinished
        groups = unfinished.values() if by is None else [unfinished.get(by, {})]
        return [
            self._view(order) for order in islice((o for g in groups for o in reversed(g.values())), limit)
        ]

    def participants(self) -> list[str]:
        """Everyone who has entered an order."""
        return list(self._state.unfinished)

    def feed(self, side: Direction, depth: int | None = None) -> list[BookLevel]:
        """The book feed, best first: shown shares at their true prices."""
        book = self._side(side)
        levels = (book.levels[key] for key in book.keys)
        return [
            BookLevel(level.price, level.shown) for level in islice((x for x in levels if x.shown), depth)
        ]

    def prices(self, side: Direction, depth: int | None = None) -> list[int]:
        """Every price at which an order rests, hidden ones too, best first."""
        return [abs(key) for key in islice(self._side(side).keys, depth)]

    def queue(self, side: Direction, price: int) -> list[OrderView]:
        """The orders at one price in time priority, with Hunters last."""
        return [self._view(order) for order in resting_at(self, side, price)]

    def discretionary(self, side: Direction) -> list[OrderView]:
        """Resting orders that have discretion left, oldest first."""
        orders = sorted(self._side(side).takers["discretionary"].values(), key=lambda order: order.stamp)
        return [self._view(order) for order in orders if order.discretion_size]

    def published(self) -> PublishedQuote:
        """The quote as Nasdaq sees it: whole cents and round lots."""
        bid, ask = (side.top or side.find_top() for side in self._state.book.values())
        return PublishedQuote(bid.published, ask.published, bid.size, ask.size)

    def nbbo(self) -> BestQuote:
        return BestQuote(quotes.national_best(self._state, BUY), quotes.national_best(self._state, SELL))

    def away_quote(self, venue: str) -> tuple[QuoteSide, QuoteSide]:
        """A venue's bid and offer."""
        return self._state.away[BUY].quotes[venue], self._state.away[SELL].quotes[venue]

    def routes(self) -> list[Route]:
        """Routed shares that have not been answered, the earliest due first."""
        return [route for _, _, route in sorted(self._state.routes)]

    @property
    def trades(self) -> Sequence[Traded]:
        return self._state.ledger.trades

    @property
    def broken_trades(self) -> Set[int]:
        return self._state.ledger.broken

    @property
    def suspended(self) -> Set[str]:
        return self._state.suspended

    @property
    def last_sale(self) -> int | None:
        return self._state.last_sale

    def short_floor(self) -> int | None:
        """The lowest price at which a short sale may execute now."""
        return quotes.short_floor(self._state)

    def account(self, by: str) -> Account:
        return self._state.ledger.account(by)

    def settlements(self, by: str) -> list[Settlement]:
        return self._state.ledger.settlements(by)

    def _side(self, side: Direction) -> BookSide:
        return self._state.book[BUY if side == "buy" else SELL]

    def _view(self, order: OrderState) -> OrderView:
        return view_of(order, self._state.cite.get(order.reason))


def _with_state(market: Market, state: State) -> Market:
    twin = copy.copy(market)
    twin._state = state
    return twin


# These serve the site, and are not part of the public face.
def call_between_steps(market: Market, callback: Callable[[], None]) -> None:
    """For it and its copies, inside a long command. If the callback raises, the command is left half done."""
    market._state.between_steps = callback


def checkpoint_of(market: Market) -> checkpoints.Checkpoint:
    return checkpoints.take(market._state)


def market_at(checkpoint: checkpoints.Checkpoint, later: Market) -> Market:
    """`later` must have played on from the checkpoint."""
    return _with_state(later, checkpoints.restore(checkpoint, later._state))


def resting_at(market: Market, side: Direction, price: int) -> list[OrderState]:
    """The orders themselves, to be read at once and not kept. Views of a long queue are slow to make."""
    book = market._side(side)
    level = book.levels.get(-book.sign * price)
    return [*level.queue.values(), *level.hunters.values()] if level else []
