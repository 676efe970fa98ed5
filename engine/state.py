"""Everything that a market remembers, and the few steps that every process shares."""

from collections import defaultdict, deque
from collections.abc import Callable
from datetime import datetime, time

from sortedcontainers import SortedDict

from engine import hours
from engine.book import BookSide
from engine.calendar import USUAL_CLOSE
from engine.events import Direction, Ended, Ending, Event, Traded
from engine.ledger import Ledger
from engine.orders import OrderState
from engine.prices import BUY, SELL, to_cent
from engine.rulebooks import rulebook_of
from engine.settings import Settings
from engine.venues import AwaySide, Route
from engine.watchlist import Watchlist


class State:
    # Python reads an object's attributes more slowly once it has over thirty, or has been copied.
    __slots__ = (
        "agenda", "answered", "asks", "away", "between_steps", "bid", "bids", "book", "cite", "day_close",
        "dividends", "down_bid", "events", "halted", "last_sale", "ledger", "now", "orders", "phase",
        "phase_ends", "plus_tick", "previous_bid", "routes", "routes_sent", "rulebook", "settings", "stamps",
        "suspended", "unfinished", "unsettled", "watchlist",
    )  # fmt: skip

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.rulebook = rulebook_of(settings)
        self.cite = self.rulebook.citations
        self.events: list[Event] = []
        self.unsettled = False  # something changed that the top of the book does not show
        self.between_steps: Callable[[], None] | None = None  # of settling, which alone can run very long

        self.now = settings.start
        # Until `clock.set_time` is first called:
        self.phase, self.phase_ends = hours.phases(USUAL_CLOSE)[0], datetime.min
        self.day_close: datetime | None = None  # today's close, while Day orders can take the short way
        self.halted = False
        self.agenda: SortedDict[datetime, list[OrderState]] = SortedDict()
        self.dividends: deque[tuple[datetime, int]] = deque()

        self.stamps = 0
        self.orders: dict[str, OrderState] = {}
        self.unfinished: defaultdict[str, dict[str, OrderState]] = defaultdict(dict)  # by participant
        self.suspended: set[str] = set()
        self.bids, self.asks = BookSide(BUY), BookSide(SELL)
        self.book = {BUY: self.bids, SELL: self.asks}
        self.watchlist = Watchlist()

        self.away = {BUY: AwaySide(BUY, settings.venues), SELL: AwaySide(SELL, settings.venues)}
        self.routes: list[tuple[datetime, int, Route]] = []  # a heap: the earliest due, then the first sent
        self.routes_sent = 0
        self.answered: deque[OrderState] = deque()

        self.ledger = Ledger(settings)
        self.bid: int | None = None  # the Nasdaq inside bid when last looked at (Rule 3350)
        self.previous_bid: int | None = None  # the last that there was
        self.down_bid = False
        self.last_sale: int | None = None
        self.plus_tick = False  # Rule 10a-1

    @property
    def close(self) -> time:
        """When today's market hours end."""
        return self.rulebook.close_on(self.now.date())

    def why(self, reason: str) -> tuple[datetime, str, str]:
        """The first fields of any event."""
        return self.now, reason, self.cite[reason]

    def about(self, order: OrderState, reason: str) -> tuple[datetime, str, str, str, str, Direction]:
        """The first fields of an order's event."""
        return self.now, reason, self.cite[reason], order.id, order.by, order.direction

    def about_type(self, order: OrderState, reason: str) -> tuple[datetime, str, str, str, str, Direction]:
        """`about`, for a reason whose rule may depend on the order's type."""
        rule = self.cite.get(f"{reason}/{order.terms.type}") or self.cite[reason]
        return self.now, reason, rule, order.id, order.by, order.direction

    def rounded(self, sign: int, price: int) -> int:
        return price if price < self.rulebook.sub_penny_below else to_cent(sign, price)

    def restamp(self, order: OrderState) -> None:
        order.stamp = self.stamps = self.stamps + 1
        order.increases = ()

    def post(self, order: OrderState, price: int) -> None:
        """Put an order in the book."""
        order.price = price
        order.shown = order.open if order.plain else order.displayable
        order.has_rested = True
        if order.increases and self.rulebook.increases_follow_shares:
            order.fit_increases(order.open)
        self.book[order.sign].add(order)
        if order.pegging or order.short:
            self.watchlist.add(order)

    def lift(self, order: OrderState) -> None:
        """Take an order out of the book."""
        self.book[order.sign].remove(order)
        if order.stamp in self.watchlist.orders:
            self.watchlist.remove(order)

    def retire(self, order: OrderState) -> None:
        """Call when an order's open size has fallen to nothing."""
        if order.in_book:
            self.lift(order)
        if not order.away:
            order.due = None
            del self.unfinished[order.by][order.id]

    def end(self, order: OrderState, status: Ending, reason: str) -> None:
        """Cancel, expire or return what is at home. Shares that are away follow when they come back."""
        qty = order.open
        order.outcome = status
        order.reason = reason
        order.ended += qty
        order.open = 0
        order.due = None
        self.retire(order)
        self.events.append(
            Ended(
                self.now,
                reason,
                self.cite[reason],
                order.id,
                order.by,
                order.direction,
                status,
                qty,
                order.away,
            )
        )

    def record(self, trade: Traded) -> None:
        self.events.append(trade)
        self.ledger.trades.append(trade)
        self.sale(trade.price)

    def sale(self, price: int) -> None:
        if price != self.last_sale:
            self.plus_tick = self.last_sale is not None and price > self.last_sale
            self.last_sale = price
        self.unsettled = True
