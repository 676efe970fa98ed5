"""Commands and settings that make no sense, whatever the rules say."""

from datetime import timedelta
from functools import cache
from typing import Any

import msgspec

from engine import codec, hours
from engine.commands import Command, CommandError, Order, Quote
from engine.editions import EDITIONS, LATEST
from engine.rulebooks import RULEBOOKS
from engine.settings import Settings

MAX_LATENCY = timedelta(days=30)
_AT_LEAST = {"qty": 1, "price": 1, "discretion": 1, "discretion_qty": 0, "amount": 1, "offset": 0}


@cache
def _bounds(kind: Any) -> list[tuple[str, int]]:
    return [(name, least) for name, least in _AT_LEAST.items() if name in kind.__struct_fields__]


def validate(command: Command) -> None:
    """Structs do not check their fields when they are made; reading one back from JSON does."""
    try:
        if codec.decode(codec.encode(command)) != command:
            raise CommandError("", f"{command!r} holds a value of the wrong type")
    except (msgspec.ValidationError, TypeError) as error:
        raise CommandError("", f"{error}: prices are whole numbers of $0.0001, as `price` gives") from None
    for name, least in _bounds(type(command)):
        value = getattr(command, name)
        if value is not None and value < least:
            raise CommandError(name, f"{name} must be {'above zero' if least else 'zero or more'}")
    if isinstance(command, Order):
        for name in ("until", "effective"):
            if getattr(getattr(command, name), "tzinfo", None):
                raise CommandError(name, "times are Eastern and carry no zone")
    elif isinstance(command, Quote):
        for name, side in (("bid", command.bid), ("ask", command.ask)):
            if side and side.price is not None and (side.price < 1 or side.size < 1 or side.hidden < 0):
                raise CommandError(name, f"the {name} needs a price above zero and a size of at least 1")


def validate_settings(settings: Settings) -> None:
    if settings.rulebook not in RULEBOOKS:
        raise CommandError("rulebook", f"the rulebooks are {', '.join(RULEBOOKS)}")
    if type(settings.edition) is not int or settings.edition not in EDITIONS:
        raise CommandError(
            "edition",
            f"there is no edition {settings.edition!r} of the rules; this release has 1 to {LATEST}",
        )
    if settings.listing not in ("nasdaq", "exchange"):
        raise CommandError("listing", "the listing is nasdaq or exchange")
    if settings.start.tzinfo or not hours.EARLIEST <= settings.start <= hours.LATEST:
        raise CommandError(
            "start", f"start between {hours.EARLIEST.date()} and {hours.LATEST.date()}, with no zone"
        )
    for name, venue in settings.venues.items():
        if not timedelta(0) <= venue.latency <= MAX_LATENCY:
            raise CommandError("venues", f"the latency of {name} must be from 0 to {MAX_LATENCY.days} days")
