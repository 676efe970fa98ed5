"""The sentence for each event class and reason. `sentences` fills in the fields."""

from engine import events

_RESTS = "Order {order} rests in the book as {a_quote} for {size} at {price}"
_MOVED = "Order {order} moved from {old_price} to {price}"
_SENT = "Order {order} sent {qty} to {venue} at {price}"
_RETURNED = "Order {order} was returned with {qty} unfilled"
_EXPIRED = "Order {order} expired with {qty} unfilled"
_HELD = "Order {order} is held out of the book {until}"
_STOPPED = "Order {order} left {home}'s {contra} at {price} alone"
_TRADE = "Order {taker} {took} {qty} at {price} {from_} order {provider}"
_NEW_STAMP = "Each move gives it a new time stamp."
_CLEAR = "a cent {behind} the best {contra}, {reference}"

# An order may end in two steps: what is at home now, and its routed shares when they come back.
STILL_AWAY = {
    "cancelled": "Order {order} is being cancelled, with {away} still away{ended_now}. "
    "A cancel cannot reach routed shares until they come back, and any fills stand.",
    "expired": "Order {order} is expiring, with {away} still away{ended_now}. "
    "Those expire when they come back, and any fills stand.",
    "returned": "Order {order} is being returned, with {away} still away{ended_now}. "
    "Those are returned when they come back, and any fills stand.",
}

# A trade as a participant in a shared market is told of it (4910).
_CONTRA = "The other side is reported as {home}"
ANONYMOUS = {
    "printed": "{qty} traded at {price} on {where}. The tape names nobody.",
    "took": "Order {taker} {took} {qty} at {price} {from_} an order that was waiting in the book. "
    + _CONTRA
    + ".",
    "provided": "Order {provider} {gave} {qty} at {price} when another order reached its {tier}. "
    + _CONTRA
    + ".",
}

WORDING: dict[type[events.Event], dict[str, str]] = {
    events.Accepted: {
        "accepted": "{home} accepted and time-stamped order {order} from {by}: {terms}.",
        "rounded": "{home} accepted order {order} from {by}: {terms}. "
        "Its price was rounded {back} to {limit}, because prices {whole_cents} are whole cents.",
    },
    events.Replaced: {
        "reduced": "Order {order} went from {old_qty} to {qty}. "
        "Since it did not grow or change price, it keeps its place in the queue.",
        "increased": "Order {order} grew from {old_qty} to {qty}. "
        "The earlier shares keep their place, and the added ones join the back of the queue.",
        "re_entered": "Order {order} changed from {old_qty} at {old_limit} to {qty} at {limit}. "
        "That makes it a new order, so it loses its place in the queue.",
    },
    events.Held: {
        "before_execution_hours": _HELD + ", because trading starts at 07:30. It keeps its time stamp.",
        "before_effective_time": _HELD
        + ", because its effective time has not come. It keeps its time stamp.",
        "held_overnight": _HELD + ", because its trading day is over. It keeps its time stamp.",
        "held_for_halt": "Order {order} is held out of the book while trading is halted. "
        "It keeps its time stamp.",
        "held_for_auction": _HELD + ", because it is meant for the exchange's opening or closing trade.",
    },
    events.Released: {
        "went_live": "The wait is over for order {order}: it goes live for {qty}, with its old time stamp.",
    },
    events.Rested: {
        "rested": _RESTS + ". It waits there for a {counterparty}.",
        "rested_hidden": "Order {order} waits unseen for {reserve} at {price}. "
        "A Hunter shows nothing, and trades when a price within its limit appears.",
        "rested_after_route": _RESTS + ". It is back from its route, {return_stamp}.",
        "discretion_rejoined": "The unfilled routed shares rejoined order {order}, "
        "which now has {size} at {price}. It kept its place while they were away.",
        "refreshed": "Order {order} used up its shown size and refilled it from reserve: "
        "it now has {size} at {price}. {refresh_place}.",
        "router_closed": _RESTS + ". It would have routed, but the router runs only from 07:30 to 18:30.",
        "crossing": _RESTS
        + ". It would have routed, but nothing routes during the opening or closing cross.",
        "post_only_adjusted": _RESTS + ". Its own price would have met another venue's {contra} at "
        "{reference}, so as a Post Only order it stepped a cent {behind} that.",
        "slid_from_away": _RESTS + ". It does not route, and at {limit} it would lock or cross another "
        "venue's quote, so it slid to " + _CLEAR + ".",
        "slid_from_book": _RESTS + ". At {limit} it would lock or cross an order in {home} that it may not "
        "take, so it slid to " + _CLEAR + ".",
        "slid_to_floor": _RESTS + ". The {price_test} allows no short sale below {reference} just now.",
        "pegged": _RESTS + ". Its peg sets that price from the {followed} at {reference}.",
        "peg_held_clear": _RESTS + ". Its peg would lock or cross the market, so it stays " + _CLEAR + ".",
        "peg_at_limit": _RESTS + ". Its peg has reached its limit, so it is now a plain limit order.",
    },
    events.Repriced: {
        "pegged": _MOVED + ", because its peg follows the {followed}, now {reference}. " + _NEW_STAMP,
        "peg_held_clear": _MOVED + ", as far as its peg can go: " + _CLEAR + ". " + _NEW_STAMP,
        "peg_at_limit": _MOVED + ", its limit. It stops following the market and is now a plain limit order.",
        "slid_moved": _MOVED + ", nearer its limit, to stay " + _CLEAR + ". " + _NEW_STAMP,
        "slid_at_limit": _MOVED + ", its own limit, because that price no longer locks or crosses a quote.",
        "slid_to_floor": _MOVED + ", because the {price_test} now allows no short sale below {reference}.",
        "dividend": _MOVED + ", because from today a buyer no longer gets the dividend of {reference}. "
        "It keeps its place in the queue.",
    },
    events.Stopped: {
        "protected": _STOPPED + ", because another venue shows a better price, {reach}. "
        "Its {protected_by} forbids trading through that quote.",
        "protected_on_return": _STOPPED + ", because another venue shows a better price, {reach}. "
        "An order back from a route may not trade through that quote.",
        "protected_discretion": _STOPPED + ", because another venue shows a better price, {reach}. "
        "A discretionary order in an exchange-listed security may not trade through that quote.",
        "below_floor": _STOPPED + ", because the {price_test} allows no short sale below {reach} just now.",
    },
    events.Routed: {
        "route_by_size": _SENT + ", the best away price, where it shows {shown}. The route of {total} fits "
        "in the {all_shown} shown at that price, so each venue gets up to its size: "
        "NMC first, then the largest.",
        "route_oversized": _SENT + ", the best away price. The route of {total} is more than the "
        "{all_shown} shown at that price, so {pro_rata}.",
        "route_ranked": _SENT + ", the best away price, where it shows {shown}. The route of {total} goes "
        "to the fastest, then cheapest, then largest venue, each up to its size and any excess to the first.",
        "route_directed": _SENT
        + ". A Directed Cross order tries {home} first, then only the venue it names.",
        "route_thru": _SENT + ". A Thru Brut order skips the book and goes straight to the venue it names.",
        "route_crossed": _SENT
        + ". That quote crosses its limit, which makes an Aggressive Cross order route.",
        "route_locked": _SENT + ". That quote locks or crosses its limit, "
        "which makes a Super Aggressive Cross order route.",
        "route_hunter": _SENT + ". A Hunter goes after any quote within its limit.",
        "route_discretion": _SENT
        + ". That quote is within its discretion, the hidden range in which it trades.",
    },
    events.Answered: {"answered": "{venue} answered order {order}: {answer}."},
    events.CameBack: {
        "came_back": "Every venue has answered, and order {order} is back in {home} with {qty} unfilled.",
    },
    events.Ended: {
        "cancelled": "Order {order} was cancelled, which took {qty} off the market.",
        "cancel_while_away": "Order {order} was cancelled for the {qty} that came back unfilled. "
        "The cancel had been waiting for them.",
        "day_expired": _EXPIRED + ". A Day order ends at {close}.",
        "gtc_expired": _EXPIRED + ". {gtc_ends}.",
        "gtx_expired": _EXPIRED + ". An End of day order ends when {home} closes at 20:00.",
        "gtt_expired": _EXPIRED + ". It reached the time its owner set.",
        "gtco_expired": _EXPIRED + ". It reached {close} on the last date its owner set.",
        "ioc_expired": _EXPIRED + ". An Immediate or cancel order cannot outlast the close at 20:00.",
        "auction_expired": _EXPIRED + ". An On open or On close order lasts one day at most.",
        "ioc_remainder": _RETURNED
        + ". An Immediate or cancel order takes what it can at once and never rests.",
        "market_remainder": _RETURNED + ". Nothing is left that it may take, within its price if it has one, "
        "and a market order never rests.",
        "directed_remainder": _RETURNED + ". A Directed Cross order gets one try at its venue.",
        "thru_remainder": _RETURNED
        + ". A Thru Brut order gets one try at its venue and never joins the book.",
        "router_closed": _RETURNED + ". It has to route, and the router runs only from 07:30 to 18:30.",
        "crossing": _RETURNED + ". Nothing routes during the opening or closing cross.",
        "no_price": _RETURNED + ". The price it would have to rest at is not above zero.",
        "no_reference": _RETURNED + ". When it went live there was no quote for its peg to follow.",
        "dividend_left_no_price": "Order {order} was cancelled with {qty} unfilled. "
        "Taking the dividend off its price left nothing above zero.",
        "kept_apart": _RETURNED + ". Only {by}'s own orders were left at that price, "
        "and an anti-internalization flag keeps them from trading with it.",
        "governor": _RETURNED + ". The next price is too far from the best quote it found on arrival, "
        "so the price governor stopped it.",
        "preference_remainder": _RETURNED
        + ". A Preferenced order trades only with the participant it names, "
        "only at the best price, and never rests.",
        "fill_or_return_remainder": _RETURNED + ". A Fill or Return order takes what it can in {home} "
        "without trading through another venue, and never rests.",
        "discretion_would_lock": _RETURNED + ". Resting would lock or cross another venue's quote, which a "
        "discretionary order in an exchange-listed security may not do.",
    },
    events.Traded: {
        "displayed": _TRADE + ". At each price, shown shares trade first, oldest order first{refill}.",
        "reserve": _TRADE + "'s reserve. Hidden reserve trades only after the shown shares at its price.",
        "discretion": _TRADE + ", which is shown at a worse price but has discretion to trade at this one. "
        "{discretion_place}.",
        "hunter": _TRADE + ", a hidden Hunter. Hunters come last at their price.",
        "utp": _TRADE + ", another exchange's own quote. "
        "Such a quote comes after everyone else's shown and reserve shares at its price.",
        "own_order": _TRADE + ". Both belong to {buyer}, "
        "and {home} matches a participant with its own orders first at each price.",
        "filled_away": "Order {taker} {took} {qty} at {price} on {venue}. "
        "Routed shares trade at that venue's own quote.",
    },
    events.Flagged: {
        "clearly_erroneous": "Trade {number} at {price} is {band} or more outside the best national quote, "
        "{quote}, so it is flagged as potentially erroneous. It stands unless it is broken.",
    },
    events.Broken: {
        "broken": "Trade {number}, {qty} at {price}, was broken. "
        "Its shares, cash and fees are undone, but the orders do not return to the book.",
    },
    events.Quoted: {"quoted": "{venue} now quotes: {bid}, {ask}."},
    events.Advanced: {"clock": "The clock moved from {since} to {now}."},
    events.SalePrinted: {"sale_printed": "A trade elsewhere printed at {price}, which is now the last sale."},
    events.DividendDeclared: {
        "dividend_declared": "{symbol} declared a dividend of {amount} a share, going ex on {ex_date}. "
        "That morning overnight buy orders drop by the dividend, if it is at least a cent.",
    },
    events.Halted: {
        "halted": "Trading in {symbol} is halted. "
        "Nothing trades or routes: resting orders keep their place, and new ones are held.",
        "resumed": "Trading in {symbol} has resumed. Held orders go live, oldest first.",
    },
    events.AccessChanged: {
        "suspended": "{participant} is suspended and may enter nothing new. Its open orders stay.",
        "reinstated": "{participant} is reinstated and may enter orders again.",
    },
}
