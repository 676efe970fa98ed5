"""Slow venues, and the markets of other rulebooks."""

from datetime import timedelta

from engine import Advance, Settings, Venue
from sandbox.explaining.figures import duration
from sandbox.problems.beliefs import hidden, routing
from sandbox.problems.cases import BEHAVIOUR, FOR_A_CUSTOMER, HISTORY, Case, Draw, Skill, either
from sandbox.problems.reversing import which_size
from sandbox.problems.telling import venue_name

SECOND = Advance(timedelta(seconds=1))
RULES_OF_2006 = "This market follows Brut's rules of 2006."


def _slow(d: Draw, count: int, depth: int = 2) -> list[str]:
    """Venues that take time to answer, the quickest first."""
    venues = d.venues(count)
    trips = {v: timedelta(milliseconds=10 * n) for v, n in zip(venues, d.steps(count, 2), strict=True)}
    d.under(venues=d.settings.venues | {venue: Venue(trip) for venue, trip in trips.items()})
    d.say(" ".join(f"{venue_name(venue)}'s latency is {duration(trips[venue])}." for venue in sorted(venues)))
    d.say("No time passes until the clock moves.")
    d.depth(d.mine, depth, 0)
    return venues


def quote_shrinks(d: Draw) -> Case:
    (venue,), size = _slow(d, 1), d.lots(5, 14)
    d.depth(d.theirs, 2, 2)
    d.given(d.quote(venue, 1, size))
    d.then(d.yours(size, 1, type="cross"), d.quote(venue, 1, d.part_of(size)), SECOND)
    method = "The clock has not moved when the quote changes, so your shares arrive to find the new one."
    return d.your_shares(method, routing.NO_LATENCY)


def back_for_more(d: Draw) -> Case:
    d.say(FOR_A_CUSTOMER)
    (venue,) = _slow(d, 1, d.between(1, 7))
    last = d.between(1, 3)
    offers = d.depth(d.theirs, last + d.between(1, 6))
    best, left = offers[0][0], d.lots(1, 3)
    qty = sum(size for _, size in offers[:last]) + d.part_of(offers[last][1]) + left
    d.given(d.quote(venue, best, left + d.lots(5, 14)))
    d.then(d.yours(qty, offers[-1][0], type="cross"), d.quote(venue, best, left), SECOND)
    method = "Your shares arrive to find the smaller quote. What comes back goes on through Brut's [offers]."
    return d.last_price(method, routing.NO_LATENCY)


def both_gone(d: Draw) -> Case:
    d.say(FOR_A_CUSTOMER)
    (venue,), home = _slow(d, 1), d.lots(8, 24)
    d.waits(d.theirs, home, 2)
    qty, rival = home + d.lots(1, 5), d.firm(d.mine, d.part_of(home), 2)
    d.given(d.quote(venue, 1, qty))
    d.then(d.yours(qty, 2, type="cross"), d.quote(venue, d.between(3, 5)), rival, SECOND)
    method = f"Your shares find the quote gone. Back on Brut, they get only what {rival.by} has left."
    return d.your_shares(method, routing.NO_LATENCY, routing.BRUT_FIRST)


def split_in_flight(d: Draw) -> Case:
    venues, sizes = d.shuffled(_slow(d, 2)), d.sizes(2, 3, 9)
    d.depth(d.theirs, 2, 2)
    d.given(d.quote(venues[0], 1, sizes[0], hidden=sizes[0] + d.lots()), d.quote(venues[1], 1, sizes[1]))
    d.then(d.yours(2 * sum(sizes), 1, type="cross"), d.quote(venues[1], 1, d.part_of(sizes[1])), SECOND)
    method = (
        "Each venue is sent twice what it showed. It fills what it has, hidden shares too, when that arrives."
    )
    return d.your_shares(method, routing.NO_LATENCY, routing.ONLY_SHOWN_ROUTED)


def quickest_first(d: Draw) -> Case:
    d.under(rulebook="brut-2006")
    d.say(RULES_OF_2006)
    venues, sizes = _slow(d, 2), d.sizes(2)
    d.depth(d.theirs, 2, 2)
    d.given(*(d.quote(venue, 1, size) for venue, size in zip(venues, sizes, strict=True)))
    d.then(d.yours(sum(sizes) * d.between(3, 5) // 2, 1, type="cross"), SECOND)
    method = "Each venue gets what it shows, and the quickest gets the excess too."
    return d.sent_to(venues[0], method, routing.SPLIT_OF_2005, routing.ONLY_SHOWN_ROUTED)


def second_trip(d: Draw) -> Case:
    d.under(rulebook="brut-2006")
    d.say(RULES_OF_2006)
    prices, sizes, reached = d.steps(3), d.sizes(3), d.between(2, 3)
    d.given(*(d.quote(*quoted) for quoted in zip(d.venues(3), prices, sizes, strict=True)))
    d.depth(d.theirs, 1, prices[-1] + 1)
    d.depth(d.mine, 2, 0)
    d.then(d.yours(sum(sizes) + d.lots(), prices[reached - 1], type="cross"))
    return d.your_shares("It goes out again and again, until no venue is within its limit.", routing.ONE_TRIP)


def refresh_on_nasdaq(d: Draw) -> Case:
    d.settings = Settings(rulebook="nmc-2005")
    d.say("This book is the Nasdaq Market Center's, under its own rules.")
    shown, yours = d.lots(3, 7), d.lots(10, 16)
    front = d.waits(d.mine, shown + d.lots(8, 15), 0, display=shown)
    d.you_wait(yours, 0)
    d.depth(d.theirs, 2)
    taken = d.part_of(shown)
    d.then(d.firm(d.theirs, taken, 0), d.firm(d.theirs, shown + d.lots(1, 6), 0))
    method = f"Nasdaq takes each trade off {front.by}'s shown shares. When those are gone, yours are next."
    return d.your_shares(method, routing.NASDAQ_LIKE_BRUT, hidden.RESERVE_KEEPS_PRIORITY)


SKILLS = (
    Skill(
        "latency",
        "Latency",
        "Work out what a routed order finds when it gets there.",
        BEHAVIOUR,
        ("fragmentation-and-latency",),
        (quote_shrinks, back_for_more, either(both_gone, split_in_flight)),
    ),
    Skill(
        "other-rulebooks",
        "Other rulebooks",
        "Follow the same orders under the rules of 2006, and on Nasdaq.",
        HISTORY,
        ("rules-of-2006", "nasdaq-market-center"),
        (second_trip, quickest_first, which_size(refresh_on_nasdaq)),
    ),
)
