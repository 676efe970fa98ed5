"""What happened and why, as plain text for a first-year student."""

from msgspec.structs import asdict

from engine import Settings, events
from engine.commands import YOU
from engine.rulebooks import Rulebook, rulebook_of
from sandbox.explaining.commands import describe, order_terms
from sandbox.explaining.faults import FAULTS, NASDAQ_FAULTS
from sandbox.explaining.figures import clock, day, instant, money, quote_side, self_crossing, shares
from sandbox.explaining.labels import label
from sandbox.explaining.names import order_noun, person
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
_SIZES = {"qty", "old_qty", "total", "away"}
_TIERS = {"reserve": ", out of its reserve", "discretion": ", using its discretion"}
_SIDE_WORDS = {
    "buy": {
        "bid": "bid",
        "contra": "offer",
        "counterparty": "seller",
        "keener": "higher",
        "behind": "below",
        "back": "down",
        "took": "bought",
        "from_": "from",
    },
    "sell": {
        "bid": "offer",
        "contra": "bid",
        "counterparty": "buyer",
        "keener": "lower",
        "behind": "above",
        "back": "up",
        "took": "sold",
        "from_": "to",
    },
}


def explain(event: events.Event, settings: Settings, you: str = YOU) -> str:
    """`you` is the reader's name as a participant."""
    rulebook = rulebook_of(settings)
    fields = _market_words(settings) | _figures(event) | _particulars(event, settings, you)
    fields["close"] = clock(rulebook.close_on(event.time.date()))
    if isinstance(event, events.OrderEvent):
        fields |= _SIDE_WORDS[event.side] | person(event.by, you)
    return _template(event, rulebook).format_map(fields)


def _template(event: events.Event, rulebook: Rulebook) -> str:
    if isinstance(event, events.Rejected | events.Refused):
        fault = (FAULTS | NASDAQ_FAULTS if rulebook.nasdaq_designations else FAULTS)[event.reason]
        if isinstance(event, events.Rejected):
            return "{Whose} {noun} was rejected: " + fault + "."
        return "{Whose} {side} order could not be {done}: " + fault + "."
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
        "followed": "Nasdaq inside" if nasdaq_listed else "NBBO",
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
        "refresh_place": "The newly shown shares go to the back, and the reserve keeps its place"
        if rulebook.reserve_keeps_place
        else "It goes to the back of the line",
        # Nasdaq lets an order pass over those that it may not, or will not, trade with.
        "in_line": "It was the next in line that the order could take"
        if rulebook.nasdaq_designations
        else "It was next in line",
        "discretion_place": "Every order shown at that price or better goes first"
        if rulebook.nasdaq_discretion
        else "Shown and reserve shares go first",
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


def _particulars(event: events.Event, settings: Settings, you: str) -> dict[str, str]:
    """The phrases that depend on more than one of an event's figures."""
    match event:
        case events.Accepted():
            return {"terms": order_terms(event.terms, settings)}
        case events.Rejected():
            return {
                "figure_shares": shares(event.figure or 0),
                "noun": order_noun(event.terms, may_rest=False),
            }
        case events.Refused():
            done = "cancelled" if event.request == "cancel" else "changed"
            return {"figure_shares": shares(event.figure or 0), "done": done}
        case events.Replaced():
            return {"changed": _SIDE_WORDS[event.side]["bid"] if event.old_limit else f"{event.side} order"}
        case events.Held():
            return {
                "until": f"until {instant(event.until, event.time)}" if event.until else "until it expires"
            }
        case events.Rested():
            return _rest_words(event)
        case events.Routed():
            return _route_words(event)
        case events.Answered():
            return _answer_words(event)
        case events.Ended():
            return {"ended_now": f" and {event.qty:,} taken off the market now" if event.qty else ""}
        case events.Traded():
            return _trade_words(event, rulebook_of(settings).home, you)
        case events.Quoted():
            fault = self_crossing(event.bid, event.ask)
            return {
                "sides": f"{quote_side('bid', event.bid)}, {quote_side('offer', event.ask)}",
                "self_crossed": fault and f" Its {fault}: a real venue would trade the two at once.",
            }
        case events.Advanced():
            return {"since": instant(event.since, event.time), "now": instant(event.time, event.since)}
        case events.DividendDeclared():
            return {"ex_date": day(event.ex_date)}
        case events.AccessChanged():
            return person(event.participant, you)
    return {}


def _rest_words(rest: events.Rested) -> dict[str, str]:
    """Only a Hunter rests with nothing shown."""
    if not rest.shown:
        return {"resting": "Hunter", "size": shares(rest.reserve), "joined": f"waits unseen to {rest.side}"}
    size = shares(rest.shown) + (f" (and {rest.reserve:,} in reserve)" if rest.reserve else "")
    return {"resting": _SIDE_WORDS[rest.side]["bid"], "size": size, "joined": "joined the book"}


def _route_words(route: events.Routed) -> dict[str, str]:
    """How a route is shared out matters only where several venues have the price."""
    best, hopeful = "That is the best price elsewhere", "all go there in case more are hidden"
    if route.shown == route.all_shown:
        words = {"by_size": best, "ranked": best, "pro_rata": hopeful}
    else:
        tied = "Venues tied at the best price"
        words = {
            "by_size": f"{tied} each get up to what they show: NMC first, then the largest",
            "ranked": f"{tied} each get up to what they show, fastest first, then cheapest, then largest; "
            "the first gets any extra",
            "pro_rata": f"they are split in proportion: {route.venue} shows {route.shown:,}",
        }
    return words | {"all_shown_count": f"{route.all_shown:,}"}


def _answer_words(answer: events.Answered) -> dict[str, str]:
    if answer.filled == answer.qty:
        return {"filled": "all", "shortfall": ""}
    if answer.filled:
        return {"filled": f"{answer.filled:,}", "shortfall": " That was all it had at the price."}
    return {"filled": "none", "shortfall": " By then its quote did not meet the order's terms."}


def _trade_words(trade: events.Traded, home: str, you: str) -> dict[str, str]:
    """A side that the viewer may not see has no name, and its sentence does not ask for one."""
    buying = trade.taker == "buy"
    taker, provider = (trade.buyer, trade.seller) if buying else (trade.seller, trade.buyer)
    words = _SIDE_WORDS[trade.taker] | (person(taker, you) if taker else {})
    if provider:
        owner = person(provider, you)
        words["providers"] = f"{owner['their']} own" if provider == taker else owner["whose"]
        words["Providers"] = owner["Whose"]
    refill = ""
    if trade.reserve_after < trade.reserve_before and trade.shown_after:
        how = "keeps" if trade.shown_after == trade.shown_before else "went first, leaving"
        refill = f", and its reserve {how} {trade.shown_after:,} on show"
    return words | {
        "resting": "Hunter" if trade.tier == "hunter" else words["contra"],
        "refill": refill,
        "gave": "sold" if buying else "bought",
        "tier": _TIERS.get(trade.tier or "", ""),
        "where": trade.venue or home,
    }
