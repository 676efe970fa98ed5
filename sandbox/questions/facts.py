"""What a question can ask about and a task can require: named facts, each as text."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property

from engine import Market, dollars
from engine.commands import YOU
from engine.events import Broken, Direction, Event, Rejected, Rested, Routed, Traded
from engine.views import OrderView
from sandbox.questions.naming import FILLS
from sandbox.scenarios import observing
from sandbox.scenarios.observing import price_text, taker_of

Record = Mapping[str, object]


def facts(
    market: Market, events: Sequence[Event], arrival: int | None = None, groups: Collection[str] | None = None
) -> dict[str, str]:
    """`events` are the step's, and `arrival` the mid as it began. `groups` limits the work to those named."""
    look = _Look(market, events, arrival)
    return flatten({name: read(look) for name, read in _GROUPS.items() if groups is None or name in groups})


def flatten(record: Record, prefix: str = "") -> dict[str, str]:
    found: dict[str, str] = {}
    for name, value in record.items():
        if isinstance(value, dict):
            found |= flatten(value, f"{prefix}{name}.")
        else:
            found[prefix + name] = (
                str(value).lower() if value is None or isinstance(value, bool) else str(value)
            )
    return found


def _shares(trades: Iterable[Traded]) -> int:
    return sum(trade.qty for trade in trades)


def _value(trades: Iterable[Traded]) -> int:
    return sum(trade.qty * trade.price for trade in trades)


def _average(trades: Sequence[Traded]) -> int | None:
    """To the nearest $0.0001, with halves going up."""
    return (2 * _value(trades) + _shares(trades)) // (2 * _shares(trades)) if trades else None


def _numbered(items: Sequence[Record]) -> dict[str, object]:
    return {"count": len(items), **{str(n): item for n, item in enumerate(items, 1)}}


def _quote(bid: int | None, ask: int | None) -> dict[str, object]:
    prices = {"bid": bid, "ask": ask, "spread": None, "mid": None}
    if bid is not None and ask is not None:
        prices |= {"spread": ask - bid, "mid": (bid + ask) // 2}
    return {name: price_text(price) for name, price in prices.items()}


def _slid(order: OrderView) -> bool:
    return order.pegged and order.terms.peg is None


class _Look:
    """One method for each group of facts."""

    def __init__(self, market: Market, events: Sequence[Event], arrival: int | None) -> None:
        self.market, self.events, self.arrival = market, events, arrival
        self.traded = [event for event in events if isinstance(event, Traded)]
        self.sent = [event for event in events if isinstance(event, Routed)]
        self.queues: dict[tuple[Direction, int], dict[str, int]] = {}

    @cached_property
    def standing(self) -> list[Traded]:
        return [trade for trade in self.market.trades if trade.number not in self.market.broken_trades]

    def fills(self) -> str:
        providers = dict.fromkeys(
            str(t.sell if t.taker == "buy" else t.buy) for t in self.traded if not t.venue
        )
        return ", ".join(providers) or "none"

    def you(self) -> Record:
        buys, sales = [t for t in self.traded if t.buyer == YOU], [t for t in self.traded if t.seller == YOU]
        orders = self.market.open_orders(YOU)
        resting = [order for order in orders if order.status == "resting"]
        settlements = self.market.settlements(YOU)

        def worse_than(price: int | None) -> int | None:
            net = _shares(buys) - _shares(sales)
            return None if price is None else _value(buys) - _value(sales) - net * price

        money = {
            "paid": max((trade.price for trade in buys), default=None),
            "received": min((trade.price for trade in sales), default=None),
            "bid": max((order.price or 0 for order in resting if order.side == "buy"), default=None),
            "ask": min((order.price or 0 for order in resting if order.side == "sell"), default=None),
            "average_paid": _average(buys),
            "average_received": _average(sales),
            "cost": _value(buys),
            "proceeds": _value(sales),
            "slippage": worse_than(self.arrival),
            "vwap_slippage": worse_than(_average(self.standing)),
        }
        return {
            "bought": _shares(buys),
            "sold": _shares(sales),
            "provided": _shares(t for t in self.traded if (t.seller if t.taker == "buy" else t.buyer) == YOU),
            "took": _shares(t for t in self.traded if taker_of(t) == YOU),
            "routed": sum(event.qty for event in self.sent if event.by == YOU),
            "rejected": sum(isinstance(event, Rejected) and event.by == YOU for event in self.events),
            "most_shown": max(
                (e.shown for e in self.events if isinstance(e, Rested) and e.by == YOU), default=0
            ),
            "shown": sum(order.shown for order in orders),
            "hidden": sum(order.reserve for order in orders),
            "open": sum(order.open for order in orders),
            "away": sum(order.away for order in orders),
            "ahead": self._ahead(resting[0]) if resting else None,
            "pegged": any(order.pegged and not _slid(order) for order in orders),
            "slid": any(map(_slid, orders)),
            "settles": settlements[-1].day if settlements else None,
            **{name: price_text(units) for name, units in money.items()},
            **self._account(YOU),
        }

    def nbbo(self) -> Record:
        quote = self.market.nbbo()
        gap = 1 if quote.bid is None or quote.ask is None else quote.ask - quote.bid
        return _quote(quote.bid, quote.ask) | {
            "state": "normal" if gap > 0 else "crossed" if gap else "locked"
        }

    def book(self) -> Record:
        bids, asks = self.market.feed("buy", 1), self.market.feed("sell", 1)
        return _quote(bids[0].price if bids else None, asks[0].price if asks else None)

    def side(self, side: Direction) -> Record:
        levels = observing.feed(self.market, side)
        return _numbered(levels) | {"shares": sum(level["shown"] for level in levels)}

    def trades(self) -> Record:
        records = [{**observing.trade(t), "buyer": t.buyer, "seller": t.seller} for t in self.traded]
        return _numbered(records) | {
            "shares": _shares(self.traded),
            "vwap": price_text(_average(self.traded)),
            "flagged": sum(trade.erroneous for trade in self.traded),
            "broken": sum(isinstance(event, Broken) for event in self.events),
        }

    def tape(self) -> Record:
        return {
            "shares": _shares(self.standing),
            "vwap": price_text(_average(self.standing)),
            "last": price_text(self.market.last_sale),
            "flagged": sum(trade.erroneous for trade in self.standing),
            "broken": len(self.market.broken_trades),
        }

    def routes(self) -> Record:
        return _numbered([observing.route(e) for e in self.sent]) | {"shares": sum(e.qty for e in self.sent)}

    def venues(self) -> Record:
        found = {}
        for venue in self.market.settings.venues:
            bid, ask = self.market.away_quote(venue)
            found[venue] = {
                "bid": price_text(bid.price),
                "ask": price_text(ask.price),
                "routed": sum(event.qty for event in self.sent if event.venue == venue),
                "filled": _shares(trade for trade in self.traded if trade.venue == venue),
            }
        return found

    def orders(self) -> Record:
        return {
            order.id: {
                **observing.order(order),
                "open": order.open,
                "slid": _slid(order),
                "ahead": self._ahead(order),
            }
            for order in self.market.orders()
        }

    def accounts(self) -> Record:
        return {by: self._account(by) for by in (YOU, *self.market.participants())}

    def _account(self, by: str) -> dict[str, object]:
        profit = self.market.account(by).profit(observing.mark_of(self.market) or 0)
        gross = profit + self.market.account(by).fees
        return {
            **observing.account(self.market, by),
            "profit": dollars(profit),
            "gross_profit": dollars(gross),
        }

    def _ahead(self, order: OrderView) -> int | None:
        """The shown shares in front of a shown order at its price."""
        if not order.shown or order.price is None:
            return None
        if (level := (order.side, order.price)) not in self.queues:
            self.queues[level], total = {}, 0
            for other in self.market.queue(*level):
                self.queues[level][other.id] = total
                total += other.shown
        return self.queues[level][order.id]


_GROUPS: dict[str, Callable[[_Look], object]] = {
    FILLS: _Look.fills,
    "you": _Look.you,
    "book": _Look.book,
    "nbbo": _Look.nbbo,
    "published": lambda look: observing.published(look.market),
    "market": lambda look: {"short_floor": price_text(look.market.short_floor()), "phase": look.market.phase},
    "trades": _Look.trades,
    "tape": _Look.tape,
    "routes": _Look.routes,
    "venues": _Look.venues,
    "bids": lambda look: look.side("buy"),
    "asks": lambda look: look.side("sell"),
    "orders": _Look.orders,
    "accounts": _Look.accounts,
}
