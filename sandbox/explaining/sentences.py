"""What happened and why, as plain text for a first-year student."""

from msgspec.structs import asdict

from engine import Settings, events
from engine.rulebooks import Rulebook, rulebook_of
from sandbox.explaining.commands import describe, order_terms
from sandbox.explaining.faults import FAULTS, NASDAQ_FAULTS
from sandbox.explaining.figures import clock, day, instant, money, quote_side, shares
from sandbox.explaining.labels import label
from sandbox.explaining.wording import ANONYMOUS, STILL_AWAY, WORDING

__all__ = ["PRICE_FIELDS", "describe", "explain"]

PRICE_FIELDS = {
    "price",
    "old_price",
    "limit",
    "old_limit",
    "reference",
    "reach",
    "quote",
    "band",
    "amount",
    "figure",
}
_SIZES = {"qty", "old_qty", "shown", "reserve", "total", "all_shown", "away"}
_TIERS = {"reserve": "reserve", "discretion": "discretion", "hunter": "hidden shares"}
_SIDE_WORDS = {
    "buy": {
        "a_quote": "a bid",
        "contra": "offer",
        "counterparty": "seller",
        "keener": "higher",
        "behind": "below",
        "back": "down",
        "took": "bought",
        "from_": "from",
    },
    "sell": {
        "a_quote": "an offer",
        "contra": "bid",
        "counterparty": "buyer",
        "keener": "lower",
        "behind": "above",
        "back": "up",
        "took": "sold",
        "from_": "to",
    },
}


def explain(event: events.Event, settings: Settings) -> str:
    rulebook = rulebook_of(settings)
    fields = _market_words(settings) | _figures(event) | _particulars(event, settings)
    fields["close"] = clock(rulebook.close_on(event.time.date()))
    if isinstance(event, events.OrderEvent):
        fields |= _SIDE_WORDS[event.side]
    return _template(event, rulebook).format_map(fields)


def _template(event: events.Event, rulebook: Rulebook) -> str:
    if isinstance(event, events.Rejected | events.Refused):
        fault = (FAULTS | NASDAQ_FAULTS if rulebook.nasdaq_designations else FAULTS)[event.reason]
        if isinstance(event, events.Rejected):
            return "Order {order} was rejected: " + fault + "."
        return "The request to {request} order {order} was refused: " + fault + "."
    if isinstance(event, events.Ended) and event.away:
        return STILL_AWAY[event.status]
    return ANONYMOUS.get(event.reason) or WORDING[type(event)][event.reason]


def _market_words(settings: Settings) -> dict[str, str]:
    rulebook, nasdaq_listed = rulebook_of(settings), settings.listing == "nasdaq"
    threshold = rulebook.sub_penny_below
    return {
        "home": rulebook.home,
        "symbol": settings.symbol,
        "price_test": "bid test" if nasdaq_listed else "tick test",
        "followed": "Nasdaq inside quote" if nasdaq_listed else "best national quote",
        "whole_cents": f"from {money(threshold)} up" if threshold else "here",
        "protected_by": "capacity" if rulebook.protects_by_capacity else "Fill or Return instruction",
        "return_stamp": "with a new time stamp"
        if rulebook.new_stamp_on_return
        else "with its old time stamp",
        "post_only": label("post_only", settings.rulebook),
        "day_only": "Day" if rulebook.gtc_lasts_a_year else "Day, Good till cancelled",
        "gtc_ends": "A Good till cancelled order ends at the close a year after its entry"
        if rulebook.gtc_lasts_a_year
        else "Despite its name, a Good till cancelled order ends at that day's close",
        "refresh_place": "The newly shown shares go to the back of the queue, and the reserve keeps its place"
        if rulebook.reserve_keeps_place
        else "It goes to the back of the queue",
        "discretion_place": "A range trades only after every order shown at this price or better"
        if rulebook.nasdaq_discretion
        else "Discretion comes after shown and reserve shares",
    }


def _figures(event: events.Event) -> dict[str, str]:
    fields = {}
    for name, value in asdict(event).items():
        if name in PRICE_FIELDS:
            fields[name] = "any price" if value is None else money(value)
        elif name in _SIZES:
            fields[name] = shares(value)
        elif isinstance(value, str | int):
            fields[name] = str(value)
    return fields


def _particulars(event: events.Event, settings: Settings) -> dict[str, str]:
    """The phrases that depend on more than one of an event's figures."""
    match event:
        case events.Accepted():
            return {"terms": order_terms(event.terms, settings)}
        case events.Rejected() | events.Refused():
            return {"figure_shares": shares(event.figure or 0)}
        case events.Held():
            return {
                "until": f"until {instant(event.until, event.time)}" if event.until else "until it expires"
            }
        case events.Rested():
            reserve = f" ({event.reserve:,} more in reserve)" if event.reserve else ""
            return {"size": shares(event.shown) + reserve}
        case events.Routed():
            alone = event.shown == event.all_shown
            share = f"it is split in proportion, and {event.venue} shows {event.shown:,} of them"
            return {"pro_rata": "all of it goes there in case more is hidden" if alone else share}
        case events.Answered():
            return {"answer": _answer(event)}
        case events.Ended():
            return {"ended_now": f" and {event.qty:,} taken off the market now" if event.qty else ""}
        case events.Traded():
            return _trade_words(event, rulebook_of(settings).home)
        case events.Quoted():
            return {"bid": quote_side("bid", event.bid), "ask": quote_side("offer", event.ask)}
        case events.Advanced():
            return {"since": instant(event.since, event.time), "now": instant(event.time, event.since)}
        case events.DividendDeclared():
            return {"ex_date": day(event.ex_date)}
    return {}


def _answer(event: events.Answered) -> str:
    sent = shares(event.qty)
    if event.filled == event.qty:
        return f"it filled the {sent} sent"
    if event.filled:
        return f"it filled {event.filled:,} of the {sent} sent, which was all it had at that price"
    return f"it could not fill the {sent} sent, because its quote by then did not meet the order's terms"


def _trade_words(trade: events.Traded, home: str) -> dict[str, str]:
    taker, provider = (trade.buy, trade.sell) if trade.taker == "buy" else (trade.sell, trade.buy)
    refill = ""
    if trade.reserve_after < trade.reserve_before and trade.shown_after:
        refill = f"; order {provider}'s reserve is drawn down first, so it still shows {trade.shown_after:,}"
    return _SIDE_WORDS[trade.taker] | {
        "taker": taker or "",
        "provider": provider or "",
        "refill": refill,
        "gave": "sold" if trade.taker == "buy" else "bought",
        "tier": _TIERS.get(trade.tier or "", "shown shares"),
        "where": trade.venue or home,
    }
