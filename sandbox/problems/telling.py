"""Commands as the sentences of a question. Every figure in them comes from the command."""

from collections.abc import Iterable
from datetime import timedelta

from engine import Advance, BreakTrade, Cancel, Command, Dividend, Order, Quote, QuoteSide, Replace
from engine.commands import YOU
from sandbox.explaining.figures import money, when
from sandbox.explaining.labels import LABELS

YOURS = "yours"  # the id of your order. Any other order's id is its firm's name


def tell(command: Command) -> str:
    match command:
        case Order():
            return f"{_subject(command.by, 'send')} {order_phrase(command)}."
        case Replace():
            qty = "" if command.qty is None else f" to {command.qty:,} shares"
            at = "at" if qty else "to a price of"
            price = "" if command.price is None else f" {at} {money(command.price)}"
            return f"{_acts_on_order(command.id, 'change')}{qty}{price}."
        case Cancel():
            return f"{_acts_on_order(command.id, 'cancel')}."
        case Quote():
            sides = (("bids for", command.bid), ("offers", command.ask))
            quoted = [f"{verb} {_quoted(q)} at {money(q.price)}" for verb, q in sides if q and q.price]
            return f"{venue_name(command.venue)} now {' and '.join(quoted)}."
        case Advance():
            return (
                f"The clock moves {'on' if isinstance(command.to, timedelta) else 'to'} {when(command.to)}."
            )
        case BreakTrade():
            return f"An official breaks trade {command.number} of the day."
        case Dividend():
            return f"The company declares a dividend of {money(command.amount)} a share."
    raise NotImplementedError(f"no sentence tells of {command}")


def one_by_one(labels: Iterable[str]) -> str:
    return ", then ".join(labels).replace("then Your", "then your")


def _quoted(quote: QuoteSide) -> str:
    return f"{quote.size:,}" + (f" (with {quote.hidden:,} more hidden)" if quote.hidden else "")


def venue_name(venue: str) -> str:
    return venue if len(venue) > 1 else f"Venue {venue}"


def _subject(by: str, verb: str) -> str:
    return f"You {verb}" if by == YOU else f"{by} {verb}s"


def _acts_on_order(order_id: str, verb: str) -> str:
    return f"You {verb} your order" if order_id == YOURS else f"{order_id} {verb}s its order"


def order_phrase(order: Order) -> str:
    """Such as "an Aggressive Cross to buy 300 at $10.02"."""
    if order.peg:
        noun = f"{order.peg} peg"
    elif order.type == "to_brut":
        noun = "Post Only order" if order.post_only else "limit order"
    else:
        noun = {"market": "market order", "thru_brut": "Thru Brut order"}.get(order.type, LABELS[order.type])
    phrase = f"{'an' if noun[0] == 'A' else 'a'} {noun} to {LABELS[order.side].lower()} {order.qty:,}"
    if order.price is not None:
        phrase += f"{', with a peg limit of' if order.peg else ' at'} {money(order.price)}"
    parts = [phrase]
    if order.offset is not None:
        parts.append(f"{'and' if order.price else 'with'} an offset of {money(order.offset)}")
    if order.venue:
        parts.append(f"naming {venue_name(order.venue)}")
    if order.display:
        parts.append(f"showing {order.display:,}")
    if order.discretion:
        parts.append(f"with discretion to {money(order.discretion)}")
    if order.tif != "day":
        parts.append(f"marked {LABELS[order.tif]}" + (f" until {when(order.until)}" if order.until else ""))
    if order.capacity != "agency":
        parts.append(f"as {LABELS[order.capacity]}")
    return ", ".join(parts)
