"""A market seen in a mirror at $10: buys are sells, and a cent above is a cent below."""

from msgspec import Struct
from msgspec.structs import asdict, replace

from engine import Order

_PRICES = {"price", "old_price", "limit", "old_limit", "reference", "reach", "discretion", "figure"}
_PAIRS = {"buy": "sell", "buyer": "seller", "bid": "ask"}
_OTHER = _PAIRS | {right: left for left, right in _PAIRS.items()}


def flipped(price):
    return price and 200_000 - price


def mirrored(value):
    """A command or event on the other side."""
    if not isinstance(value, Struct):
        return value
    fields = {_OTHER.get(name, name): mirrored(inner) for name, inner in asdict(value).items()}
    for name in fields.keys() & _PRICES:
        fields[name] = flipped(fields[name])
    for name in fields.keys() & {"side", "taker"}:
        fields[name] = _OTHER[fields[name]]
    return replace(value, **fields)


def long_only(command):
    short = isinstance(command, Order) and command.side != "buy"
    return replace(command, side="sell") if short else command
