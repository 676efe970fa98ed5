"""Prices and cash are whole numbers of $0.0001, never floats."""

from decimal import Decimal, DecimalException

CENT = 100
DOLLAR = 10_000
ROUND_LOT = 100  # 4901(w)

# A side's sign turns a price into a rank, so that one comparison serves both sides:
# the order with the higher `sign * price` is the keener to trade.
BUY = 1
SELL = -1


def price(amount: str | int | Decimal) -> int:
    """Turn dollars into the engine's unit: `price("10.01")` is 100100."""
    try:
        units = Decimal(str(amount)) * DOLLAR
    except DecimalException:
        raise ValueError(f"{amount!r} is not an amount in dollars") from None
    if not units.is_finite() or units != units.to_integral_value():
        raise ValueError(f"{amount!r} is not a whole multiple of $0.0001")
    return int(units)


def dollars(units: int) -> str:
    """Write a price or a sum of cash with two decimals, or four where it needs them."""
    whole, part = divmod(abs(units), DOLLAR)
    decimals = f"{part:04}" if part % CENT else f"{part // CENT:02}"
    return f"{'-' if units < 0 else ''}{whole}.{decimals}"


def to_cent(sign: int, units: int) -> int:
    """Round bids down and offers up (4904(b)(3)(B))."""
    return units - sign * (sign * units % CENT)


def best(sign: int, *prices: int | None) -> int | None:
    """The highest of some bids, or the lowest of some offers."""
    found = None
    for candidate in prices:
        if candidate is not None and (found is None or sign * candidate > sign * found):
            found = candidate
    return found


def within(sign: int, units: int, limit: int | None) -> bool:
    """Whether an order on this side may trade at `units`, given its limit."""
    return limit is None or sign * units <= sign * limit
