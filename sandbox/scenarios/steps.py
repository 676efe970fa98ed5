"""Steps and market settings, from their written form to the engine's types and back."""

from collections.abc import Callable
from datetime import date, time, timedelta
from typing import Any, get_args

import msgspec

import engine
from engine import commands
from engine.editions import LATEST
from engine.settings import NMC, Listing, Role, RulebookName
from engine.validation import validate_settings
from sandbox.scenarios import values
from sandbox.scenarios.nodes import Node, Parser

MAX_VENUES = 20

ORDER_FIELDS: dict[str, Parser] = {
    "id": values.name,
    "by": values.name,
    "side": values.choice(get_args(commands.Side)),
    "qty": values.size,
    "price": values.price,
    "type": values.choice(get_args(commands.OrderType)),
    "display": values.count,
    "tif": values.choice(get_args(commands.TimeInForce)),
    "until": values.when,
    "effective": values.time_of_day,
    "capacity": values.choice(get_args(commands.Capacity)),
    "peg": values.choice(get_args(commands.Peg)),
    "offset": values.amount,
    "post_only": values.flag,
    "discretion": values.price,
    "discretion_qty": values.count,
    "venue": values.name,
    "all_or_none": values.flag,
    "aiq": values.choice(get_args(commands.Aiq)),
    "instruction": values.choice(get_args(commands.Instruction)),
    "preference": values.name,
}
REPLACE_FIELDS: dict[str, Parser] = {"id": values.name, "qty": values.size, "price": values.price}
QUOTE_FIELDS: dict[str, Parser] = {
    "venue": values.name,
    "bid": values.price_or_none,
    "bid_size": values.size,
    "bid_hidden": values.count,
    "ask": values.price_or_none,
    "ask_size": values.size,
    "ask_hidden": values.count,
}
# Steps that are one value.
SIMPLE_STEPS: dict[str, tuple[Callable[[Any], engine.Command], Parser]] = {
    "cancel": (engine.Cancel, values.name),
    "advance": (engine.Advance, values.clock_target),
    "last_sale": (engine.LastSale, values.price),
    "dividend": (engine.Dividend, values.price),
    "suspend": (engine.Suspend, values.name),
    "reinstate": (engine.Reinstate, values.name),
    "halt": (engine.Halt, values.flag),
    "break_trade": (engine.BreakTrade, values.size),
}
COMMAND_STEPS = ("order", "replace", "quote", *SIMPLE_STEPS)

MARKET_FIELDS: dict[str, Parser] = {
    "rulebook": values.choice(get_args(RulebookName)),
    "edition": values.count,
    "symbol": values.name,
    "listing": values.choice(get_args(Listing)),
    "start": values.date_and_time,
    "governor": values.price,
}
VENUE_FIELDS: dict[str, Parser] = {"latency": values.duration, "fee": values.money}
PARTICIPANT_FIELDS: dict[str, Parser] = {
    "daily_liquidity": values.count,
    "role": values.choice(get_args(Role)),
}

MONEY_FIELDS = {"price", "offset", "discretion", "amount", "fee", "governor"}


def kind_of(step: Node, kinds: tuple[str, ...]) -> tuple[str, Node]:
    """A step is a mapping with one key, which says what kind it is."""
    if not isinstance(step.value, dict) or not step.value:
        raise step.error("a step needs a kind and its value, such as 'advance: 30s'")
    if len(step.value) > 1:
        first, second = list(step.value)[:2]
        raise step.value[second].error(
            f"one step holds both {values.quoted(first)} and {values.quoted(second)}: "
            "indent a step's fields under it, and start each step with '- '"
        )
    return next(iter(step.fields("a step", kinds).items()))


def command_from(kind: str, node: Node, settings: engine.Settings) -> engine.Command:
    if kind in SIMPLE_STEPS:
        make, parse = SIMPLE_STEPS[kind]
        return make(node.read(kind, parse))
    if kind == "replace":
        return engine.Replace(**node.record(kind, REPLACE_FIELDS, ["id"]))
    fields = node.record(
        kind, *((ORDER_FIELDS, ["side", "qty"]) if kind == "order" else (QUOTE_FIELDS, ["venue"]))
    )
    if "venue" in fields and fields["venue"] not in settings.venues:
        typed = fields["venue"]
        fields["venue"] = next((name for name in settings.venues if name.lower() == typed.lower()), typed)
    try:
        return engine.Order(**fields) if kind == "order" else quote_from(fields)
    except engine.CommandError as error:
        raise node.error(str(error)) from None


def quote_from(fields: dict[str, Any]) -> engine.Quote:
    sides = {}
    for side in ("bid", "ask"):
        sizes = {part: fields[f"{side}_{part}"] for part in ("size", "hidden") if f"{side}_{part}" in fields}
        if side in fields:
            sides[side] = engine.QuoteSide(fields[side], **sizes)
        elif sizes:
            raise engine.CommandError(side, f"{side}_{next(iter(sizes))} needs the {side} price too")
    return engine.Quote(fields["venue"], **sides)


def settings_from(node: Node, edition: int = LATEST) -> engine.Settings:
    fields: dict[str, Any] = {"edition": edition}
    for key, value in node.fields("market", [*MARKET_FIELDS, "venues", "participants"]).items():
        if key == "venues":
            fields[key] = _venues(value)
        elif key == "participants":
            fields[key] = {
                name: engine.Participant(**entry.record(f"participant {name}", PARTICIPANT_FIELDS))
                for name, entry in named(value, key).items()
            }
        else:
            fields[key] = value.read(key, MARKET_FIELDS[key])
        try:
            validate_settings(engine.Settings(**fields))
        except engine.CommandError as error:
            raise value.error(f"{key}: {error}") from None
    return engine.Settings(**fields)


def named(node: Node, what: str) -> dict[str, Node]:
    """A mapping keyed by names or ids."""
    found: dict[str, Node] = {}
    for key, entry in node.entries(what).items():
        name = Node(key, entry.line).read(what, values.name)
        if name in found:
            raise entry.error(f"{name} is repeated in {what}")
        found[name] = entry
    return found


def _venues(node: Node) -> dict[str, engine.Venue]:
    venues: dict[str, engine.Venue] = {}
    for name, entry in named(node, "venues").items():
        if len(venues) == MAX_VENUES:
            raise entry.error(f"a market has at most {MAX_VENUES} venues")
        if name.lower() in map(str.lower, venues):
            raise entry.error(f"the venue {name} is repeated")
        venues[NMC if name.upper() == NMC else name] = engine.Venue(
            **entry.record(f"venue {name}", VENUE_FIELDS)
        )
    return venues


def _written(field: str, value: object) -> object:
    if isinstance(value, timedelta | time | date):
        return values.when_text(value)
    return engine.dollars(value) if field in MONEY_FIELDS and isinstance(value, int) else value


_DEFAULTS = {
    kind: {field.name: field.default for field in msgspec.structs.fields(kind)}
    for kind in (*get_args(engine.Command), engine.Venue, engine.Participant)
}


def fields_of(struct: msgspec.Struct) -> dict[str, object]:
    """The fields that are not at their defaults, as they are written."""
    defaults = _DEFAULTS[type(struct)]
    fields = msgspec.structs.asdict(struct).items()
    return {field: _written(field, value) for field, value in fields if value != defaults[field]}


def step_of(command: engine.Command) -> dict[str, object]:
    """A command as a step: what `command_from` reads back."""
    kind = str(command.__struct_config__.tag)
    if isinstance(command, engine.Quote):
        quote: dict[str, object] = {"venue": command.venue}
        for name, side in (("bid", command.bid), ("ask", command.ask)):
            if side is not None and side.price is not None:
                quote |= {name: engine.dollars(side.price), f"{name}_size": side.size}
                quote |= {f"{name}_hidden": side.hidden} if side.hidden else {}
            elif side is not None:
                quote[name] = None
        return {kind: quote}
    fields = fields_of(command)
    if kind in SIMPLE_STEPS:
        return {kind: next(iter(fields.values()))}
    return {kind: {field: fields[field] for field in ORDER_FIELDS if field in fields}}


def market_of(settings: engine.Settings) -> dict[str, object]:
    """Settings as they are written: what `settings_from` reads back."""
    written = {field: _written(field, getattr(settings, field)) for field in MARKET_FIELDS}
    written["venues"] = {name: fields_of(venue) for name, venue in settings.venues.items()}
    written["participants"] = {name: fields_of(firm) for name, firm in settings.participants.items()} or None
    return {field: value for field, value in written.items() if value is not None}
