"""The sentences for each event class and reason: what happened, then why. `sentences` fills in the fields.

{bid} is "bid" or "offer", for an order known to be in the book. Any other is a {side} order.
"""

from engine import events

_ORDER = "{Whose} {side} order"
_RESTS = "{Whose} {resting} for {size} {joined} at {price}. "
_MOVED = "{Whose} {bid} moved from {old_price} to {price}. "
_SENT = _ORDER + " sent {qty} to {venue} at {price}. "
_RETURNED = _ORDER + " was returned with {qty} unfilled. "
_EXPIRED = _ORDER + " expired with {qty} unfilled. "
_HELD = _ORDER + " is held out of the book {until}. "
_STOPPED = _ORDER + " left the {contra} at {price} alone. "
_TOOK = "{Who} {took} {qty} at {price} "
_TRADE = _TOOK + "{from_} {providers} "
_CLEAR = "a cent {behind} the best {contra}, {reference}"

# An order may end in two steps: what is at home now, and its routed shares when they come back.
STILL_AWAY = {
    "cancelled": _ORDER + " is being cancelled, with {away} still away{ended_now}. "
    "A cancel cannot reach them there, so they may yet trade.",
    "expired": _ORDER + " is expiring, with {away} still away{ended_now}. "
    "They may yet trade, and the rest expire when they come back.",
    "returned": _ORDER + " is being returned, with {away} still away{ended_now}. "
    "They may yet trade, and the rest are returned when they come back.",
}

# A trade as a participant in a shared market is told of it (4910).
ANONYMOUS = {
    "printed": "{qty} traded at {price} on {where}. The tape names nobody.",
    "took": _TOOK + "{from_} an order in the book. {home} does not say whose.",
    "provided": "{Providers} {resting} {gave} {qty} at {price}{tier}. {home} does not say who {took}.",
}

WORDING: dict[type[events.Event], dict[str, str]] = {
    events.Accepted: {
        "accepted": "{home} accepted {whose} order to {terms}.",
        "rounded": "{home} rounded {whose} price {back} to {limit}. Prices {whole_cents} are whole cents.",
    },
    events.Replaced: {
        "reduced": "{Whose} {changed} went from {old_qty} to {qty}. "
        "It did not grow or change price, so it keeps its place in line.",
        "increased": "{Whose} {changed} grew from {old_qty} to {qty}. "
        "The earlier shares keep their place, and the new ones go to the back.",
        "re_entered": "{Whose} {changed} changed from {old_qty} at {old_limit} to {qty} at {limit}. "
        "That counts as a new order, so it loses its place in line.",
    },
    events.Held: {
        "before_execution_hours": _HELD + "Trading has not begun, but it keeps its time stamp.",
        "before_effective_time": _HELD + "It waits for its effective time, and keeps its time stamp.",
        "held_overnight": _HELD + "Its trading day is over, but it keeps its time stamp.",
        "held_for_halt": _ORDER + " is held out of the book. Trading is halted, but it keeps its time stamp.",
        "held_for_auction": _HELD + "It is meant for the exchange's opening or closing trade.",
    },
    events.Released: {
        "went_live": _ORDER + " for {qty} went live. Its wait is over, and it has its old time stamp.",
    },
    events.Rested: {
        "rested": _RESTS + "It waits for a {counterparty}.",
        "rested_hidden": _RESTS + "It trades when that price or better appears.",
        "rested_after_route": _RESTS + "It is back from its route, {return_stamp}.",
        "discretion_rejoined": "{Whose} {bid} got its unfilled shares back, and has {size} at {price}. "
        "It kept its place while they were away.",
        "refreshed": "{Whose} {bid} refilled from its reserve, and has {size} at {price}. {refresh_place}.",
        "router_closed": _RESTS + "It could not route: the router runs only from 07:30 to 18:30.",
        "crossing": _RESTS + "It could not route during the opening or closing cross.",
        "post_only_adjusted": _RESTS
        + "Post Only keeps it a cent {behind} another venue's {contra}, {reference}.",
        "slid_from_away": _RESTS + "At {limit} it would lock or cross another venue's quote, "
        "so it slid to " + _CLEAR + ".",
        "slid_from_book": _RESTS + "At {limit} it would lock or cross an order that it may not take, "
        "so it slid to " + _CLEAR + ".",
        "slid_to_floor": _RESTS + "The {price_test} allows no short sale below {reference} just now.",
        "pegged": _RESTS + "It is pegged to the {followed}, now {reference}.",
        "peg_held_clear": _RESTS + "Its peg must stay " + _CLEAR + ".",
        "peg_at_limit": _RESTS + "That is its peg's limit, so it is now a plain limit order.",
    },
    events.Repriced: {
        "pegged": _MOVED
        + "It is pegged to the {followed}, now {reference}, and goes to the back of the line.",
        "peg_held_clear": _MOVED + "Its peg must stay " + _CLEAR + ", and it goes to the back of the line.",
        "peg_at_limit": _MOVED + "That is its peg's limit, so it is now a plain limit order.",
        "slid_moved": _MOVED
        + "It slid nearer its limit, to "
        + _CLEAR
        + ", and goes to the back of the line.",
        "slid_at_limit": _MOVED + "That is its own limit, which no longer locks or crosses a quote.",
        "slid_to_floor": _MOVED + "The {price_test} now allows no short sale below {reference}.",
        "dividend": _MOVED + "From today a buyer misses the {reference} dividend; the bid keeps its place.",
    },
    events.Stopped: {
        "protected": _STOPPED + "Another venue shows {reach}, and the order's {protected_by} "
        "forbids trading through a better price.",
        "protected_on_return": _STOPPED + "Another venue shows {reach}, and an order back from a route "
        "may not trade through a better price.",
        "protected_discretion": _STOPPED + "Another venue shows {reach}, and discretion may not "
        "trade through a better price in an exchange-listed security.",
        "below_floor": _STOPPED + "The {price_test} allows no short sale below {reach} just now.",
    },
    events.Routed: {
        "route_by_size": _SENT + "{by_size}.",
        "route_oversized": _SENT + "That is the best price elsewhere, but only {all_shown_count} of the "
        "{total} wanted are on show, so {pro_rata}.",
        "route_ranked": _SENT + "{ranked}.",
        "route_directed": _SENT + "A Directed Cross tries {home}, then only the venue it names.",
        "route_thru": _SENT + "A Thru Brut order skips the book for the venue it names.",
        "route_crossed": _SENT + "That price beats its limit, which sets off an Aggressive Cross.",
        "route_locked": _SENT + "That price meets its limit, which sets off a Super Aggressive Cross.",
        "route_hunter": "{Whose} Hunter sent {qty} to {venue} at {price}. "
        "It goes after every quote within its limit.",
        "route_discretion": _SENT + "That price is within its discretion.",
    },
    events.Answered: {"answered": "{venue} filled {filled} of {whose} {qty}.{shortfall}"},
    events.CameBack: {
        "came_back": _ORDER + " is back in {home} with {qty} unfilled. Every venue has answered.",
    },
    events.Ended: {
        "cancelled": _ORDER + " was cancelled. That took {qty} off the market.",
        "cancel_while_away": _ORDER + " was cancelled for the {qty} that came back. "
        "The cancel had to wait for the venue's answer.",
        "day_expired": _EXPIRED + "A Day order ends at {close}.",
        "gtc_expired": _EXPIRED + "{gtc_ends}.",
        "gtx_expired": _EXPIRED + "An End of day order ends when {home} closes at 20:00.",
        "gtt_expired": _EXPIRED + "It reached the time that {who} set.",
        "gtco_expired": _EXPIRED + "It reached {close} on the last date that {who} set.",
        "ioc_expired": _EXPIRED + "An Immediate or cancel order cannot outlast the close at 20:00.",
        "auction_expired": _EXPIRED + "An On open or On close order lasts one day at most.",
        "ioc_remainder": _RETURNED + "An Immediate or cancel order never waits.",
        "market_remainder": "{Whose} market order was returned with {qty} unfilled. "
        "Nothing is left that it may take, and it never waits.",
        "directed_remainder": _RETURNED + "A Directed Cross gets one try at its venue.",
        "thru_remainder": _RETURNED + "A Thru Brut order gets one try at its venue.",
        "router_closed": _RETURNED + "It has to route, and the router runs only from 07:30 to 18:30.",
        "crossing": _RETURNED + "Nothing routes during the opening or closing cross.",
        "no_price": _RETURNED + "It has no price above zero to wait at.",
        "no_reference": _RETURNED + "When it went live there was no quote for its peg to follow.",
        "dividend_left_no_price": _ORDER + " was cancelled with {qty} unfilled. "
        "The dividend took its price to zero or less.",
        "kept_apart": _RETURNED + "Only {their} own orders were left at that price, "
        "and an anti-internalization flag keeps them apart.",
        "governor": _RETURNED + "The price governor stopped it: the next price is too far from the first.",
        "preference_remainder": _RETURNED + "A Preferenced order trades only with the participant it names, "
        "at the best price, and never waits.",
        "fill_or_return_remainder": _RETURNED
        + "A Fill or Return order never waits, and never trades through another venue.",
        "discretion_would_lock": _RETURNED + "It would lock or cross another venue's quote, which "
        "discretion may not do in an exchange-listed security.",
    },
    events.Traded: {
        "displayed": _TRADE + "{resting}. {in_line}{refill}.",
        "reserve": _TRADE + "reserve. Hidden shares trade after shown ones.",
        "discretion": _TRADE + "{resting}, which has discretion to reach that price. {discretion_place}.",
        "hunter": _TRADE + "Hunter. It was hidden, and comes last at its price.",
        "utp": _TRADE + "{resting}. Another exchange's own quote comes after all shown and reserve shares.",
        "own_order": _TRADE + "{resting}. {home} matches a participant's own orders first.",
        "filled_away": _TOOK + "on {venue}. Routed shares trade at that venue's price.",
    },
    events.Flagged: {
        "clearly_erroneous": "Trade {number} at {price} was flagged as potentially erroneous. "
        "It is {band} or more outside the best quote anywhere, {quote}, but stands unless it is broken.",
    },
    events.Broken: {
        "broken": "Trade {number}, {qty} at {price}, was broken. "
        "Its shares, cash and fees are undone, but the orders do not come back.",
    },
    events.Quoted: {"quoted": "{venue} now quotes: {sides}.{self_crossed}"},
    events.Advanced: {"clock": "The clock moved from {since} to {now}."},
    events.SalePrinted: {"sale_printed": "Shares traded elsewhere at {price}. That is now the last sale."},
    events.DividendDeclared: {
        "dividend_declared": "{symbol} declared a dividend of {amount} a share. On its ex-date, {ex_date}, "
        "overnight bids drop by that much, if it is a cent or more.",
    },
    events.Halted: {
        "halted": "Trading in {symbol} is halted. Waiting orders keep their place, and new ones are held.",
        "resumed": "Trading in {symbol} has resumed. Held orders go live, oldest first.",
    },
    events.AccessChanged: {
        "suspended": "{Who} {is} suspended and may enter nothing new. Open orders stay.",
        "reinstated": "{Who} {is} reinstated and may enter orders again.",
    },
}
