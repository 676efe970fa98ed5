"""Markets that follow a wrong rule. Each changes only its own state, so the engine is never patched."""

from collections.abc import Callable
from itertools import groupby
from typing import Any, NamedTuple

from msgspec.structs import replace

from engine import Command, Market, Order, Settings
from engine.events import Direction, Event, Traded
from engine.rulebooks import RULEBOOKS
from engine.views import OrderView
from sandbox.problems.playing import Run, in_turn

Rule = Callable[["Variant", Command], list[Event]]
Reading = Callable[[Run, str], str]
Shares = list[tuple[OrderView, int]]

# A borrowed policy gives its own rulebook's reasons.
_ALL_CITATIONS = {reason: rule for book in RULEBOOKS.values() for reason, rule in book.citations.items()}


class Belief(NamedTuple):
    """A wrong `rule` that the market would follow, or a wrong `reading` of a fact from the true market."""

    id: str
    belief: str
    why: str
    rule: Rule | None = None
    reading: Reading | None = None

    def expects(self, run: Run, about: str) -> str:
        return self.reading(run, about) if self.reading else run.fact(about)


class Variant(Market):
    """The one place that reaches into a market's state."""

    def __init__(self, settings: Settings, rule: Rule) -> None:
        super().__init__(settings)
        self._rule = rule

    def apply(self, command: Command) -> list[Event]:
        return self._rule(self, command)

    def obey(self, command: Command) -> list[Event]:
        """Apply a command as the engine does."""
        return super().apply(command)

    def adopt(self, **policies: Any) -> None:
        self._state.rulebook = replace(self._state.rulebook, **policies)
        self._state.cite = _ALL_CITATIONS
        self._state.watchlist.wake_all()

    def suppose(self, **settings: Any) -> None:
        self._state.settings = replace(self.settings, **settings)
        self._state.watchlist.wake_all()

    def stamp_of(self, order_id: str) -> int:
        return self._state.orders[order_id].stamp

    def move(self, order_id: str, *, stamp: int | None = None, price: int | None = None) -> None:
        """Put a resting order back with this time stamp, or a new one, and perhaps at another price."""
        state, order = self._state, self._state.orders[order_id]
        state.lift(order)
        state.restamp(order)
        order.stamp = stamp or order.stamp
        state.post(order, price or order.price)

    def allot(self, order: Order, shares: Shares) -> list[Event]:
        """Trade an incoming order with these resting orders in turn, up to the shares given for each."""
        state, left, events = self._state, order.qty, []
        aside = [state.orders[each.id] for each in in_turn(self, facing(order))]
        for each in aside:
            state.lift(each)
        for view, most in shares:
            provider = state.orders[view.id]
            if qty := min(left, most, provider.open):
                state.post(provider, provider.price)
                events += self.obey(replace(order, id=None, qty=qty))
                left -= qty
                if provider.in_book:
                    state.lift(provider)
        for each in aside:
            if each.open:
                state.post(each, each.price)
        return events + (self.obey(replace(order, qty=left)) if left else [])


def market_under(settings: Settings, belief: Belief | None = None) -> Market:
    return Variant(settings, belief.rule) if belief and belief.rule else Market(settings)


def facing(order: Order) -> Direction:
    return "sell" if order.side == "buy" else "buy"


def sign_of(order: Order) -> int:
    return 1 if order.side == "buy" else -1


def reaches(order: Order, price: int | None) -> bool:
    return price is not None and (order.price is None or sign_of(order) * (order.price - price) >= 0)


def within_reach(market: Market, order: Order) -> list[OrderView]:
    prices = [price for price in market.prices(facing(order)) if reaches(order, price)]
    return [each for price in prices for each in market.queue(facing(order), price)]


def provider_of(trade: Traded) -> str:
    return str(trade.sell if trade.taker == "buy" else trade.buy)


def whole(orders: list[OrderView]) -> Shares:
    return [(order, order.open) for order in orders]


def queues(orders: list[OrderView]) -> list[list[OrderView]]:
    return [list(queue) for _, queue in groupby(orders, key=lambda order: order.price)]


def on_orders(handle: Callable[[Variant, Order], list[Event]]) -> Rule:
    """A rule about new orders, which leaves other commands alone."""
    return lambda market, command: (
        handle(market, command) if isinstance(command, Order) else market.obey(command)
    )


def treating(applies: Callable[[Order], object], **terms: Any) -> Rule:
    """Orders of one kind behave as if they had other terms."""
    return on_orders(lambda market, order: market.obey(replace(order, **terms) if applies(order) else order))


def adopting(**policies: Any) -> Rule:
    """The market has some of another rulebook's policies."""

    def rule(market: Variant, command: Command) -> list[Event]:
        market.adopt(**policies)
        return market.obey(command)

    return rule


def supposing(**settings: Any) -> Rule:
    def rule(market: Variant, command: Command) -> list[Event]:
        market.suppose(**settings)
        return market.obey(command)

    return rule


def repricing(price_of: Callable[[Variant, Order, Traded], int | None]) -> Rule:
    """The same shares trade with an incoming order, but are reported at other prices."""

    def handle(market: Variant, order: Order) -> list[Event]:
        return [
            replace(event, price=price_of(market, order, event) or event.price)
            if isinstance(event, Traded)
            else event
            for event in market.obey(order)
        ]

    return on_orders(handle)


def ignoring(kind: type) -> Rule:
    return lambda market, command: [] if isinstance(command, kind) else market.obey(command)


def allotting(shares: Callable[[Variant, Order, list[OrderView]], Shares]) -> Rule:
    """An incoming order is shared out in another way among the orders that it reaches."""

    def handle(market: Variant, order: Order) -> list[Event]:
        reached = within_reach(market, order)
        return market.allot(order, shares(market, order, reached)) if reached else market.obey(order)

    return on_orders(handle)
