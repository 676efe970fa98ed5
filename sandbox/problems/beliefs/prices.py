"""Wrong rules about the prices that Brut sets: pegs, Post Only, sliding and short sales."""

from msgspec.structs import replace

from engine import Command, Order, Replace, dollars
from engine.events import Event, Repriced, Rested
from engine.prices import CENT
from sandbox.problems.variants import (
    Belief,
    Variant,
    adopting,
    on_orders,
    sign_of,
    supposing,
    treating,
    within_reach,
)


def _set_once(market: Variant, order: Order) -> list[Event]:
    """Making its first price its limit leaves a plain order."""
    events = market.obey(order)
    for event in events:
        if isinstance(event, Rested) and market.order(event.order).pegged:
            market.obey(Replace(event.order, price=event.price))
    return events


def _offset_backwards(market: Variant, order: Order) -> list[Event]:
    events = market.obey(order)
    for event in events:
        if isinstance(event, Rested) and order.offset and event.reference:
            market.obey(Replace(event.order, price=event.reference - sign_of(order) * order.offset))
    return events


def _moves_keep_stamp(market: Variant, command: Command) -> list[Event]:
    stamps = {order.id: market.stamp_of(order.id) for order in market.open_orders()}
    events = market.obey(command)
    for event in events:
        if isinstance(event, Repriced):
            market.move(event.order, stamp=stamps.get(event.order))
    return events


def _pegs_swapped(market: Variant, order: Order) -> list[Event]:
    if order.peg:
        order = replace(order, peg="regular" if order.peg == "reverse" else "reverse")
    return market.obey(order)


def _post_only_steps_back(market: Variant, order: Order) -> list[Event]:
    if order.post_only and (reached := within_reach(market, order)):
        order = replace(order, price=(reached[0].price or 0) - sign_of(order) * CENT)
    return market.obey(order)


def _never_at_bid(market: Variant, order: Order) -> list[Event]:
    bid = market.nbbo().bid
    return market.obey(replace(order, price=bid + CENT) if order.side == "short" and bid else order)


def _short_rejected(market: Variant, order: Order) -> list[Event]:
    too_low = order.side == "short" and (order.price or 0) < (market.short_floor() or 0)
    return [] if too_low else market.obey(order)


PEGS_FALL = Belief(
    "pegs-fall",
    "A peg follows the market in both directions.",
    "On our reading, a pegged bid only rises and a pegged offer only falls. It never moves back.",
    adopting(pegs_move_both_ways=True),
)
PEG_SET_ONCE = Belief(
    "peg-set-once",
    "A peg takes its price when it arrives, and then stays there.",
    "It follows its quote each time that this lets it become keener.",
    on_orders(_set_once),
)
PEG_RESTS_AT_LIMIT = Belief(
    "peg-rests-at-limit",
    "A peg waits at the price written on it.",
    "That is only its peg limit. It waits at the quote that it follows, until that reaches the limit.",
    treating(lambda order: order.peg, peg=None),
)
PEG_PASSES_LIMIT = Belief(
    "peg-passes-limit",
    "A peg follows the market however far it goes.",
    "At its peg limit it stops, and becomes an ordinary limit order.",
    treating(lambda order: order.peg, price=None),
)
MOVE_KEEPS_STAMP = Belief(
    "peg-keeps-stamp",
    "A peg keeps its time stamp when it moves.",
    "Each move takes a new time stamp, so it lands behind the order that set the new price.",
    _moves_keep_stamp,
)
OFFSET_BACKWARDS = Belief(
    "offset-stands-back",
    "A regular peg's offset sets it back from the quote.",
    "It makes the order keener: above the inside bid for a buy, and below the inside offer for a sale.",
    on_orders(_offset_backwards),
)
PEGS_SWAPPED = Belief(
    "pegs-swapped",
    "A regular peg follows the other side of the market, and a reverse peg its own.",
    "A regular peg follows its own side. A reverse peg stands back from the other side.",
    on_orders(_pegs_swapped),
)
FOLLOWS_EVERY_VENUE = Belief(
    "peg-follows-every-venue",
    "A peg always follows the best quote of all the venues.",
    "In a Nasdaq-listed stock it follows the Nasdaq inside, which counts only NMC and Brut.",
    supposing(listing="exchange"),
)
FOLLOWS_ONLY_NASDAQ = Belief(
    "peg-follows-only-nasdaq",
    "A peg always follows the Nasdaq inside.",
    "In an exchange-listed stock it follows the best quote of all the venues.",
    supposing(listing="nasdaq"),
)
POST_ONLY_CHASES = Belief(
    "post-only-chases",
    "A Post Only order that was moved back follows the quote towards its first limit.",
    "Its limit is changed for good. It is a plain limit order that slides and then follows.",
    treating(lambda order: order.post_only, post_only=False),
)
POST_ONLY_TAKES = POST_ONLY_CHASES._replace(
    id="post-only-takes",
    belief="A Post Only order trades what it can, and posts the rest.",
    why="It never takes. If it reaches a shown order on Brut, all of it is rejected.",
)
POST_ONLY_STEPS_BACK = Belief(
    "post-only-steps-back",
    "A Post Only order that reaches an order on Brut waits a cent short of it.",
    "It steps back only from another venue's quote. Against a shown order on Brut, it is rejected.",
    on_orders(_post_only_steps_back),
)
LOCKS_ALLOWED = Belief(
    "rests-at-limit",
    "An order waits at its limit, whatever other venues quote.",
    "That would lock or cross the market, so Brut shows it a cent short of the other venue's quote.",
    adopting(clears_away_quotes=False, prices_from_own_book=True),
)
SLID_STAYS = PEG_SET_ONCE._replace(
    id="slid-stays",
    belief="An order that has been slid stays at its new price.",
    why="It follows the quote that held it back, as far as its own limit.",
)
NO_BID_TEST = Belief(
    "short-is-plain-sale",
    "A short sale can trade with any bid, like any other sale.",
    "Once the best bid has moved down, a short sale must be at least a cent above it.",
    treating(lambda order: order.side == "short", side="sell"),
)
NEVER_AT_BID = Belief(
    "short-never-at-bid",
    "A short sale must always be above the best bid.",
    "The bid test bites only if the best bid last moved down.",
    on_orders(_never_at_bid),
)
BID_TEST_EVERYWHERE = Belief(
    "bid-test-everywhere",
    "A short sale in any stock is tested against the best bid.",
    "In an exchange-listed stock it is tested against the last sale, whatever the bid has done.",
    supposing(listing="nasdaq"),
)
ALWAYS_ABOVE_LAST = Belief(
    "short-always-above-last",
    "A short sale must always be above the last sale.",
    "If the last change in price was up, it may be at the last sale's price.",
    reading=lambda run, _about: dollars((run.market.last_sale or 0) + CENT),
)
ALWAYS_AT_LAST = Belief(
    "short-may-match-last",
    "A short sale may always be at the last sale's price.",
    "Only if the last change in price was up. After a fall, it must be a cent above.",
    reading=lambda run, _about: dollars(run.market.last_sale or 0),
)
SHORT_REJECTED = Belief(
    "short-is-rejected",
    "A short sale that is priced too low is rejected.",
    "Brut keeps it, and has it wait a cent above the bid.",
    on_orders(_short_rejected),
)
