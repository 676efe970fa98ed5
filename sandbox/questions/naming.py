"""Facts in words: what each is called, and how its value is written."""

import re
from collections.abc import Mapping

from engine.prices import DOLLAR
from sandbox.explaining.figures import money
from sandbox.questions.conditions import number

FILLS = "fills"
YOUR_FACTS = {
    "you.bought": "Shares that you bought",
    "you.sold": "Shares that you sold",
    "you.paid": "The highest price that you paid",
    "you.received": "The lowest price that you sold at",
    "you.provided": "Shares that others took from you",
    "you.took": "Shares that you took from others",
    "you.routed": "Shares that you sent away",
    "you.rejected": "Orders of yours that were rejected",
    "you.most_shown": "The most that an order of yours showed",
    "you.shown": "Shares that you are showing",
    "you.hidden": "Shares that you are hiding",
    "you.open": "Shares that you have waiting",
    "you.away": "Shares of yours that are still away",
    "you.ahead": "Shares ahead of you in the queue",
    "you.bid": "Your best bid",
    "you.ask": "Your best offer",
    "you.pegged": "Whether an order of yours is pegged",
    "you.slid": "Whether an order of yours has slid",
    "you.average_paid": "The average price that you paid",
    "you.average_received": "The average price that you sold at",
    "you.cost": "The cost of what you bought",
    "you.proceeds": "The sum that your sales raised",
    "you.slippage": "Your cost against the arrival price",
    "you.vwap_slippage": "Your cost against VWAP",
    "you.position": "Your position",
    "you.cash": "Your cash",
    "you.fees": "The total of your fees",
    "you.profit": "Your profit",
    "you.gross_profit": "Your profit before fees",
    "you.settles": "Your settlement date",
}
_NAMES = YOUR_FACTS | {
    FILLS: "The order of fills",
    "tape.last": "The last sale",
    "market.phase": "The time of day",
    "market.short_floor": "The lowest price for a short sale",
    "book.bid": "The best bid in the book",
    "book.ask": "The best offer in the book",
    "nbbo.bid": "The national best bid",
    "nbbo.ask": "The national best offer",
    "trades.flagged": "The number of trades flagged",
    "trades.broken": "The number of trades broken",
    "tape.flagged": "The number of trades flagged so far",
    "tape.broken": "The number of trades broken so far",
}
_OWNERS = {
    "trades": ("trade {}", "the trades"),
    "routes": ("route {}", "the routes"),
    "bids": ("bid level {}", "the bids"),
    "asks": ("offer level {}", "the offers"),
    "orders": ("order {}", ""),
    "accounts": ("{}", ""),
    "venues": ("venue {}", ""),
    "try": ("your order number {}", "your order"),
    "book": ("", "the book"),
    "nbbo": ("", "the national market"),
    "published": ("", "the quote that Nasdaq sees"),
    "market": ("", "the market"),
    "tape": ("", "all the trades so far"),
}
_FIELDS = {
    **{field: f"{field} size" for field in ("shown", "filled", "routed", "open", "reserve")},
    **{field: f"number {field}" for field in ("flagged", "broken")},
    "qty": "size",
    "shares": "total size",
    "count": "number",
    "ask": "offer",
    "ask_size": "offer size",
    "away": "size away",
    "ahead": "queue ahead",
    "buy": "buying order",
    "sell": "selling order",
    "fees": "fee total",
    "vwap": "average price",
    "last": "last price",
    "erroneous": "flag",
    "pegged": "peg",
    "slid": "slide",
    "tif": "time in force",
    "display": "shown size",
    "post_only": "Post Only setting",
    "all_or_none": "all-or-none setting",
    "aiq": "own-orders setting",
    "discretion_qty": "discretion size",
    "until": "end time",
    "effective": "start time",
}
_MONEY = re.compile(
    r"price|bid|ask|spread|mid|vwap|last|short_floor|offset|discretion|cost|proceeds|cash|fees"
    r"|(average_)?(paid|received)|(vwap_)?slippage|(gross_)?profit"
)
PLACEHOLDER = re.compile(r"\{([a-z]+\.[\w.#]+)\}")


def is_money(fact: str) -> bool:
    return bool(_MONEY.fullmatch(fact.rpartition(".")[2]))


def is_name(fact: str) -> bool:
    """Whether its value is a name, even if it looks like a number."""
    return fact.rpartition(".")[2] in (FILLS, "buy", "sell", "buyer", "seller", "order", "venue", "rule")


def name_of(fact: str) -> str:
    """`trades.1.price` is "The price of trade 1"."""
    group, _, rest = fact.partition(".")
    item, _, field = rest.rpartition(".")
    if fact in _NAMES or group not in _OWNERS:
        return _NAMES.get(fact, fact)
    if group == "accounts" and item == "YOU":
        return _NAMES.get(f"you.{field}", fact)
    one, whole = _OWNERS[group]
    owner = one.format(item) if item else whole.removeprefix("the " if field == "count" else "")
    return f"The {_FIELDS.get(field, field.replace('_', ' '))} of {owner}"


def written(fact: str, value: str) -> str:
    """A fact's value as a sentence gives it: $10.03, or 2,300."""
    units = number(value)
    if units is None or is_name(fact):
        return {"true": "yes", "false": "no"}.get(value, value)
    return money(units) if is_money(fact) or units % DOLLAR else f"{units // DOLLAR:,}"


def fill_in(text: str, found: Mapping[str, str]) -> str:
    """Put each fact that an author names in braces into their words."""
    return PLACEHOLDER.sub(lambda match: written(match[1], found.get(match[1], "none")), text)
