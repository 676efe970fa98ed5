"""A command as one short line."""

from datetime import timedelta

from engine import (
    Advance,
    BreakTrade,
    Cancel,
    Command,
    Dividend,
    Halt,
    LastSale,
    Market,
    Order,
    Quote,
    Reinstate,
    Replace,
    Settings,
    Suspend,
)
from engine.commands import YOU
from engine.rulebooks import rulebook_of
from sandbox.explaining.figures import clock, money, quote_side, self_crossing, when
from sandbox.explaining.labels import LABELS, label
from sandbox.explaining.names import order_noun, person

_USUAL = Settings()


def describe(
    command: Command, settings: Settings = _USUAL, you: str = YOU, order: Order | None = None
) -> str:
    """In the words of the market that has these settings, for the participant `you`.

    `order` is the terms of the order that a cancel or change is about. Without them it goes by its id.
    """
    match command:
        case Order():
            return f"{person(command.by, you)['Whose']} order to {order_terms(command, settings)}"
        case Cancel():
            limit = f" at {money(order.price)}" if order and order.price and not order.peg else ""
            return f"Cancel {_named(command.id, order, you)}{limit}"
        case Replace():
            qty = "" if command.qty is None else f" to {command.qty:,}"
            price = "" if command.price is None else f" {'at' if qty else 'to'} {money(command.price)}"
            return f"Change {_named(command.id, order, you)}{qty}{price}"
        case Quote():
            sides = (("bid", command.bid), ("offer", command.ask))
            given = ", ".join(quote_side(name, side) for name, side in sides if side is not None)
            fault = self_crossing(command.bid, command.ask)
            return f"{command.venue}: {given or 'quote unchanged'}" + (fault and f" (its {fault})")
        case Advance():
            return f"Clock {'forward' if isinstance(command.to, timedelta) else 'to'} {when(command.to)}"
        case LastSale():
            return f"Sale elsewhere at {money(command.price)}"
        case Dividend():
            return f"Dividend of {money(command.amount)} a share"
        case Suspend():
            return f"Suspend {command.participant}"
        case Reinstate():
            return f"Reinstate {command.participant}"
        case Halt():
            return "Halt trading" if command.on else "Resume trading"
        case BreakTrade():
            return f"Break trade {command.number}"


def describe_in(market: Market, command: Command, you: str = YOU) -> str:
    """A command that this market has taken."""
    if isinstance(command, Cancel | Replace) and command.id in market:
        return describe(command, market.settings, you, market.order(command.id).terms)
    return describe(command, market.settings, you)


def _named(order_id: str, order: Order | None, you: str) -> str:
    return f"{person(order.by, you)['whose']} {order_noun(order)}" if order else f"order {order_id}"


def order_terms(order: Order, settings: Settings) -> str:
    """Side, size and price, then whatever differs from a plain Day order."""
    rulebook = rulebook_of(settings)
    limit, at_market = "" if order.price is None else money(order.price), order.type == "market"
    price = f" at {limit}" if limit and not at_market else ""
    parts = [f"{LABELS[order.side].lower()} {order.qty:,}{price}"]
    if order.type != "to_brut":
        parts.append(label(order.type, settings.rulebook))
    elif order.price is None and order.peg is None and rulebook.market_orders_may_stay_home:
        parts += (LABELS["market"], label("to_brut", settings.rulebook))
    if limit and at_market:
        parts.append(f"limit {limit}")
    if order.venue is not None:
        parts.append(f"sent to {order.venue}")
    if order.peg is not None:
        parts.append(LABELS[order.peg])
    if order.offset is not None:
        parts.append(f"offset {money(order.offset)}")
    if order.post_only:
        parts.append(label("post_only", settings.rulebook))
    if order.display is not None:
        parts.append(f"showing {order.display:,}")
    if order.discretion is not None:
        whole = order.discretion_qty is None or rulebook.nasdaq_discretion
        size = "" if whole else f" for {order.discretion_qty:,}"
        parts.append(f"discretion to {money(order.discretion)}{size}")
    if order.tif != "day":
        parts.append(LABELS[order.tif])
    if order.until is not None:
        parts.append(f"{'for' if isinstance(order.until, timedelta) else 'until'} {when(order.until)}")
    if order.effective is not None:
        parts.append(f"from {clock(order.effective)}")
    if order.capacity != "agency":
        parts.append(LABELS[order.capacity])
    if order.all_or_none:
        parts.append("all or none")
    if order.aiq is not None:
        parts.append(f"AIQ {order.aiq}")
    if order.instruction is not None:
        parts.append(LABELS[order.instruction])
    if order.preference is not None:
        parts.append(f"preferenced to {order.preference}")
    return ", ".join(parts)
