"""Wrong rules about other venues: when an order goes, where to, and with how much."""

from collections.abc import Callable

from msgspec.structs import replace

from engine import Command, Order, Quote, Venue
from engine.commands import OrderType
from engine.events import Event, Routed
from engine.prices import CENT
from sandbox.problems.variants import (
    Belief,
    Rule,
    Variant,
    adopting,
    on_orders,
    reaches,
    sign_of,
)


def _retyped(**types: OrderType) -> Rule:
    return on_orders(
        lambda market, order: market.obey(replace(order, type=types.get(order.type, order.type)))
    )


def _best_away(market: Variant, order: Order) -> tuple[int | None, dict[str, int]]:
    """The best away price within the order's limit, and what each venue shows there."""
    quotes = {venue: market.away_quote(venue)[order.side == "buy"] for venue in market.settings.venues}
    prices = [quote.price for quote in quotes.values() if quote.price and reaches(order, quote.price)]
    best = min(prices, key=lambda price: sign_of(order) * price, default=None)
    return best, {venue: quote.size for venue, quote in quotes.items() if best and quote.price == best}


def _splitting(parts: Callable[[int, dict[str, int]], dict[str, int]]) -> Rule:
    """A Cross goes straight to the venues at the best price, in these parts."""

    def handle(market: Variant, order: Order) -> list[Event]:
        price, shown = _best_away(market, order)
        if order.type != "cross" or not shown:
            return market.obey(order)
        events, left = [], order.qty
        for venue, qty in parts(order.qty, shown).items():
            sent = market.obey(replace(order, id=None, type="thru_brut", venue=venue, qty=qty, price=price))
            left -= qty if market.routes() else sum(getattr(event, "filled", 0) for event in sent)
            events += sent
        return events + (market.obey(replace(order, type="to_brut", qty=left)) if left else [])

    return on_orders(handle)


def _in_proportion(qty: int, shown: dict[str, int]) -> dict[str, int]:
    return {venue: qty * size // sum(shown.values()) for venue, size in shown.items()}


def _only_shown_routed(market: Variant, command: Command) -> list[Event]:
    """No venue is asked for more than it shows, so its hidden shares are never found."""
    if isinstance(command, Quote):
        bid, ask = (side and replace(side, hidden=0) for side in (command.bid, command.ask))
        command = replace(command, bid=bid, ask=ask)
    events = market.obey(command)
    return [replace(e, qty=min(e.qty, e.shown)) if isinstance(e, Routed) else e for e in events]


def _stops_short_of_equal(market: Variant, order: Order) -> list[Event]:
    price, _ = _best_away(market, order)
    return market.obey(replace(order, price=price - sign_of(order) * CENT) if price else order)


def _no_latency(market: Variant, command: Command) -> list[Event]:
    market.suppose(venues=dict.fromkeys(market.settings.venues, Venue()))
    return market.obey(command)


BRUT_FIRST = Belief(
    "brut-always-first",
    "A Cross takes all that it can on Brut before it looks elsewhere.",
    "This order goes to the best price first, wherever that is.",
    on_orders(lambda market, order: market.obey(replace(order, capacity="principal"))),
)
NEVER_ROUTES = Belief(
    "cross-stays-home",
    "A Cross trades only in Brut's own book.",
    "That is a To Brut order. A Cross routes what is left to the best quote within its limit.",
    _retyped(cross="to_brut"),
)
LIMIT_ORDER_ROUTES = Belief(
    "limit-order-routes",
    "Brut sends any order on to a venue with a better price.",
    "A plain limit order is To Brut, and never leaves. To be routed, it must be a type that routes.",
    _retyped(to_brut="cross"),
)
AWAY_WINS_TIES = Belief(
    "away-wins-ties",
    "A Cross goes to the other venues before it tries Brut's book at the same price.",
    "At equal prices Brut's own book goes first, and only what is left is routed.",
    _splitting(_in_proportion),
)
ROUTES_AGAIN = Belief(
    "cross-routes-again",
    "A Cross goes from venue to venue until it is filled or reaches its limit.",
    "Under the rules of 2005 it gets one trip. What comes back waits on Brut.",
    adopting(routes_again=True),
)
ONLY_SHOWN_ROUTED = Belief(
    "only-shown-is-routed",
    "The router sends a venue only as many shares as it shows.",
    "It sends all that is left, in the hope of finding hidden shares.",
    _only_shown_routed,
)
NO_LATENCY = Belief(
    "quote-is-held",
    "A routed order gets the quote that was showing when it left.",
    "The trip takes time, and the venue answers from its quote as it is when the shares arrive.",
    _no_latency,
)
DIRECTED_AND_THRU_SWAPPED = Belief(
    "thru-tries-the-book",
    "A Thru Brut order tries Brut's book on its way, and a Directed Cross goes straight to its venue.",
    "It is the Directed Cross that looks in Brut's book first. Thru Brut passes it by.",
    _retyped(directed_cross="thru_brut", thru_brut="directed_cross"),
)
LOCK_TRIGGERS = Belief(
    "lock-triggers-aggressive",
    "An Aggressive Cross leaves as soon as another venue matches its price.",
    "A lock is not enough. It leaves only when crossed. It is the Super Aggressive that leaves for a lock.",
    _retyped(aggressive_cross="super_aggressive_cross"),
)
SUPER_NEEDS_CROSS = Belief(
    "super-needs-a-cross",
    "A Super Aggressive Cross leaves only for a better price than its own.",
    "It leaves for an equal price too: a lock is enough.",
    _retyped(super_aggressive_cross="aggressive_cross"),
)
AGGRESSIVES_SWAPPED = Belief(
    "aggressives-swapped",
    "An Aggressive Cross leaves for an equal price, and a Super Aggressive Cross holds out for a better one.",
    "It is the other way round. The Super Aggressive is the keener to leave, so a lock is enough for it.",
    _retyped(aggressive_cross="super_aggressive_cross", super_aggressive_cross="aggressive_cross"),
)
WAITS_FOR_GOOD = Belief(
    "waiting-never-routes",
    "Once an order is waiting on Brut, it stays there.",
    "That is true of a plain Cross. Aggressive and Super Aggressive orders watch the other venues.",
    _retyped(aggressive_cross="cross", super_aggressive_cross="cross"),
)
TRIP_KEEPS_PLACE = Belief(
    "trip-keeps-place",
    "An order that comes back from another venue has its old place in the queue.",
    "On Brut it takes a new time stamp, and joins the back.",
    adopting(new_stamp_on_return=False),
)
ALWAYS_IN_PROPORTION = Belief(
    "always-in-proportion",
    "The router always splits an order in proportion to the sizes shown.",
    "It does so only under the rules of 2005, and only with an order larger than all that is shown.",
    _splitting(_in_proportion),
)
LARGEST_FIRST = Belief(
    "largest-venue-first",
    "The router starts with the venue that shows the most.",
    "An order that fits goes to NMC first, and only then to the largest of the others.",
    adopting(split="ranked"),
)
EVEN_SPLIT = Belief(
    "even-split",
    "The venues at the best price get equal parts.",
    "Each venue's part of a large order is in proportion to the size that it shows.",
    _splitting(lambda qty, shown: dict.fromkeys(shown, qty // len(shown))),
)
NO_PROTECTION = Belief(
    "no-protection",
    "An order takes Brut's shares up to its limit, whatever other venues quote.",
    "Agency and Principal Inside Only orders are protected: they stop at the best price shown elsewhere.",
    adopting(protects_by_capacity=False),
)
ALL_PROTECTED = Belief(
    "all-are-protected",
    "No order may trade on Brut at a worse price than another venue shows.",
    "Principal and Agency Away orders are not protected, and take Brut's shares up to their limits.",
    on_orders(lambda market, order: market.obey(replace(order, capacity="agency"))),
)
EQUAL_IS_THROUGH = Belief(
    "equal-is-a-trade-through",
    "A protected order trades on Brut only at a better price than other venues show.",
    "An equal price is not a trade-through, so it takes those shares too.",
    on_orders(_stops_short_of_equal),
)
SPLIT_OF_2005 = Belief(
    "split-of-2005",
    "The router of 2006 still goes by the sizes shown.",
    "On our reading it goes to the quickest venue first, and gives that one any excess.",
    adopting(split="pro_rata"),
)
ONE_TRIP = Belief(
    "one-trip-in-2006",
    "A Cross gets only one trip under the rules of 2006 too.",
    "On our reading of 2006, it routes again while another venue is within its limit.",
    adopting(routes_again=False),
)
NASDAQ_LIKE_BRUT = Belief(
    "nasdaq-like-brut",
    "On Nasdaq, as on Brut, a trade comes out of the reserve first and the order keeps its place.",
    "Nasdaq takes the part that matched. Once that is used up, the order refreshes at the back of the queue.",
    adopting(decrements_reserve_first=True),
)
