"""What a question can ask about and a task can require: named facts, each as text."""

import operator
import re
from collections.abc import Callable, Mapping, Sequence

from engine import Market, dollars
from engine.commands import YOU
from engine.events import Event, Rejected, Rested, Routed, Traded
from sandbox.scenarios import observing, values

FILLS = "fills"
# Trades, routes and rejections count from the start of the step.
YOUR_FACTS = {
    "you.bought": "Shares that you bought",
    "you.sold": "Shares that you sold",
    "you.paid": "The highest price that you paid",
    "you.received": "The lowest price that you sold at",
    "you.provided": "Shares that others took from you",
    "you.routed": "Shares that you sent away",
    "you.rejected": "Orders of yours that were rejected",
    "you.most_shown": "The most that an order of yours showed",
    "you.shown": "Shares that you are showing",
    "you.open": "Shares that you have waiting",
    "you.bid": "Your best bid",
    "you.ask": "Your best offer",
}
_NAMES = YOUR_FACTS | {FILLS: "The order of fills"}
_GROUPS = {
    "trades": "Trade",
    "routes": "Route",
    "bids": "Bid level",
    "asks": "Offer level",
    "orders": "Order",
    "accounts": "Account",
    "nbbo": "NBBO",
    "published": "What Nasdaq sees",
}
_COMPARISONS: dict[str, Callable[[int, int], bool]] = {">=": operator.ge, "<=": operator.le, "": operator.eq}


def facts(market: Market, events: Sequence[Event]) -> dict[str, str]:
    trades = [event for event in events if isinstance(event, Traded)]
    lists: dict[str, Sequence[Mapping[str, object]]] = {
        "trades": [observing.trade(trade) for trade in trades],
        "routes": [observing.route(event) for event in events if isinstance(event, Routed)],
        "bids": observing.feed(market, "buy"),
        "asks": observing.feed(market, "sell"),
    }
    records = {
        "you": _yours(market, events, trades),
        "nbbo": observing.nbbo(market),
        "published": observing.published(market),
        **{name: {"count": len(items)} for name, items in lists.items()},
        **{f"{name}.{n}": item for name, items in lists.items() for n, item in enumerate(items, 1)},
        **{f"orders.{order.id}": observing.order(order) for order in market.orders()},
        **{f"accounts.{by}": observing.account(market, by) for by in (YOU, *market.participants())},
    }
    providers = dict.fromkeys(str(t.sell if t.taker == "buy" else t.buy) for t in trades if not t.venue)
    found = {
        f"{name}.{field}": _text(value) for name, record in records.items() for field, value in record.items()
    }
    return {FILLS: ", ".join(providers) or "none"} | found


def _yours(market: Market, events: Sequence[Event], trades: list[Traded]) -> dict[str, object]:
    buys, sales = [t for t in trades if t.buyer == YOU], [t for t in trades if t.seller == YOU]
    orders = market.open_orders(YOU)
    resting = [order for order in orders if order.status == "resting"]
    prices = {
        "paid": max((trade.price for trade in buys), default=None),
        "received": min((trade.price for trade in sales), default=None),
        "bid": max((order.price or 0 for order in resting if order.side == "buy"), default=None),
        "ask": min((order.price or 0 for order in resting if order.side == "sell"), default=None),
    }
    return {
        "bought": sum(trade.qty for trade in buys),
        "sold": sum(trade.qty for trade in sales),
        "provided": sum(t.qty for t in trades if (t.seller if t.taker == "buy" else t.buyer) == YOU),
        "routed": sum(event.qty for event in events if isinstance(event, Routed) and event.by == YOU),
        "rejected": sum(isinstance(event, Rejected) and event.by == YOU for event in events),
        "most_shown": max((e.shown for e in events if isinstance(e, Rested) and e.by == YOU), default=0),
        "shown": sum(order.shown for order in orders),
        "open": sum(order.open for order in orders),
        **{name: price and dollars(price) for name, price in prices.items()},
    }


def _text(value: object) -> str:
    return str(value).lower() if value is None or isinstance(value, bool) else str(value)


def _split(condition: str) -> tuple[str, str]:
    sign = condition[:2] if condition[:2] in _COMPARISONS else ""
    return sign, condition.removeprefix(sign).strip()


def holds(condition: str, actual: str) -> bool:
    """A condition is a value, or a number after `>=` or `<=`."""
    sign, wanted = _split(condition)
    try:
        return _COMPARISONS[sign](values.money(actual), values.money(wanted))
    except ValueError:
        return not sign and _words(wanted) == _words(actual)


def _words(text: str) -> list[str]:
    return re.split(r"\s*,\s*", text.strip().lower())


def name_of(fact: str) -> str:
    """`trades.1.price` is "Trade 1, price"."""
    group, _, rest = fact.partition(".")
    item, _, field = rest.rpartition(".")
    if fact in _NAMES or not field:
        return _NAMES.get(fact, fact)
    if field == "count":
        return f"The number of {_GROUPS.get(group, group).lower()}s"
    return f"{_GROUPS.get(group, group)} {item}".strip() + f", {field.replace('_', ' ')}"


def shortfall(fact: str, condition: str, actual: str) -> str:
    """How a try missed, without giving away the figure that the student is to find."""
    try:
        how = "too low" if values.money(actual) < values.money(_split(condition)[1]) else "too high"
    except ValueError:
        how = "not what the task asks"
    return f"{name_of(fact)}: {actual}, which is {how}."
