"""Prices that Brut sets: pegs, Post Only, sliding and short sales."""

from functools import partial

from engine import Cancel, Order, dollars
from engine.prices import CENT
from engine.settings import NMC
from sandbox.explaining.figures import money
from sandbox.problems.beliefs import book, prices, routing
from sandbox.problems.cases import EXAMPLES, FOR_A_CUSTOMER, PLUMBING, Case, Draw, Skill, either
from sandbox.problems.reversing import which_size
from sandbox.problems.telling import YOURS


def _nasdaq_quotes(d: Draw) -> None:
    """A wide inside, set by NMC, with Brut's own orders behind it."""
    d.given(d.quote(NMC, 20, mine=0))
    d.depth(d.mine, 1, -1)
    d.depth(d.theirs, 1, 30)


def peg_follows(d: Draw) -> Case:
    _nasdaq_quotes(d)
    limit, rise = d.shuffled(range(2, 10))[:2]
    d.then(d.yours(d.lots(), limit, peg="regular"), d.quote(NMC, None, mine=rise))
    return d.your_price(
        "A regular peg follows the inside [bid] [up], as far as its peg limit.",
        prices.PEG_SET_ONCE,
        prices.PEG_PASSES_LIMIT if rise > limit else prices.PEG_RESTS_AT_LIMIT,
    )


def peg_stays_up(d: Draw) -> Case:
    _nasdaq_quotes(d)
    moves = d.shuffled(range(1, 10))[: d.between(2, 3)]
    d.then(d.yours(d.lots(), d.between(10, 15), peg="regular"), *(d.quote(NMC, None, mine=n) for n in moves))
    method = "The peg follows the [bid] [up] but never back, so it stays at the [highest] [bid] so far."
    return d.your_price(method, prices.PEGS_FALL, prices.PEG_SET_ONCE, prices.PEG_RESTS_AT_LIMIT)


def peg_in_queue(d: Draw) -> Case:
    _nasdaq_quotes(d)
    rise = d.between(1, 6)
    first, second = (d.firm(d.mine, qty, rise) for qty in d.sizes(2))
    others = [d.firm(d.mine, qty, d.between(0, rise)) for qty in d.sizes(d.between(0, 1))]
    beyond = [d.firm(d.mine, d.lots(), rise + n) for n in range(1, d.between(1, 3))]
    d.then(d.yours(d.lots(), rise if beyond else None, peg="regular", id=YOURS))
    d.then(*d.shuffled([first, second, *others]), *beyond)
    method = "Each move takes a new time stamp, so your peg is just behind the order that it last followed."
    if beyond:
        method += " It cannot follow past its limit."
    return d.sweep(0, method, prices.MOVE_KEEPS_STAMP, prices.PEG_SET_ONCE)


def peg_with_offset(d: Draw) -> Case:
    _nasdaq_quotes(d)
    if d.pick(True, False):
        d.waits(d.mine, d.lots(), d.between(1, 4))
    d.then(d.yours(d.lots(), None, peg="regular", offset=d.between(1, 5) * CENT))
    method = "Find the inside [bid], the better of NMC's and Brut's, and go the offset [above] it."
    return d.your_price(method, prices.OFFSET_BACKWARDS, prices.PEGS_SWAPPED)


def keep_a_distance(d: Draw) -> Case:
    _nasdaq_quotes(d)
    d.needs("ticket.peg")
    qty, gap, reverse = d.lots(), d.between(1, 6), d.pick(True, False)
    futures = []
    for near, far in ((d.between(1, 3), d.between(5, 8)), (d.between(5, 8), d.between(1, 3))):
        goal = {"you.open": qty, "you.[bid|ask]": dollars(d.at(20 + far - gap if reverse else near + gap))}
        name = f"NMC's [bid] goes to {money(d.at(near))} and its [offer] to {money(d.at(20 + far))}"
        futures.append(d.future(goal, name, d.quote(NMC, 20 + far, mine=near)))
    place = "[below] the inside [offer]" if reverse else "[above] the inside [bid]"
    return d.task(
        f"[Bid for|Offer] {qty:,}, and stay exactly {money(gap * CENT)} {place} as the market [rises].",
        [d.yours(qty, None, peg=peg, offset=gap * CENT) for peg in ("regular", "reverse")],
        futures,
        "A regular peg follows your own side and a reverse peg the other. The offset is the distance.",
        prices.PEGS_SWAPPED,
    )


def whose_quote(d: Draw) -> Case:
    on_nasdaq = d.pick(True, False)
    d.under(listing="nasdaq" if on_nasdaq else "exchange")
    _nasdaq_quotes(d)
    venue, rise = d.pick("A", "B", "C"), d.between(3, 6)
    d.say(f"This stock is {'Nasdaq' if on_nasdaq else 'exchange'}-listed.")
    d.then(
        d.yours(d.lots(), None, peg="regular", offset=d.between(1, 3) * CENT),
        d.quote(NMC, None, mine=rise),
        d.quote(venue, None, mine=rise + d.between(1, 4)),
        d.quote(NMC if on_nasdaq else venue, None, mine=rise - d.between(1, 2)),
    )
    followed = "the Nasdaq inside" if on_nasdaq else "the best [bid] of all the venues"
    return d.your_price(
        f"Here a peg follows {followed}. Take the [highest] that this has been, [plus] the offset.",
        prices.FOLLOWS_EVERY_VENUE if on_nasdaq else prices.FOLLOWS_ONLY_NASDAQ,
        prices.PEGS_FALL,
    )


def post_only_rejected(d: Draw) -> Case:
    (best, size), _ = d.depth(d.theirs, 2, 3)
    d.depth(d.mine, 2, 0)
    orders = [
        d.yours(size + d.lots(), best, post_only=True),
        d.yours(d.lots(1, 12), best - d.between(1, 2), post_only=True),
    ]
    d.then(*d.shuffled(orders))
    return d.ask(
        "How many shares do you now have waiting?",
        "you.open",
        "The order that reaches Brut's best [offer] is rejected whole. The other waits.",
        prices.POST_ONLY_TAKES,
        prices.POST_ONLY_STEPS_BACK,
    )


def _away_offer(d: Draw) -> tuple[str, int]:
    """A venue with a better price than Brut's, at 1, and a limit that reaches past it but not Brut's."""
    venue, limit = d.venues(1)[0], d.between(5, 9)
    d.given(d.quote(venue, 1))
    d.depth(d.theirs, 2, limit + 1)
    d.depth(d.mine, 1, -1)
    return venue, limit


def post_only_stays(d: Draw) -> Case:
    venue, limit = _away_offer(d)
    d.then(d.yours(d.lots(), limit, post_only=True), d.quote(venue, d.between(2, limit)))
    method = "On arrival it is moved to a cent [below] the other venue's [offer], and there it stays."
    return d.your_price(method, prices.POST_ONLY_CHASES, prices.LOCKS_ALLOWED)


def post_only_passed(d: Draw) -> Case:
    venue, limit = _away_offer(d)
    ahead = d.waits(d.mine, d.lots(), 0)
    d.then(
        d.yours(d.lots(), limit, post_only=True, id=YOURS),
        d.quote(venue, d.between(3, limit)),
        *(d.firm(d.mine, d.lots(), cents) for cents in d.shuffled([1, d.between(0, 2)])),
    )
    method = f"You are moved for good to {ahead.by}'s price, behind {ahead.by}. Any better price goes first."
    return d.sweep(0, method, prices.POST_ONLY_CHASES, book.TIME_BEATS_PRICE)


def slid(d: Draw) -> Case:
    _, limit = _away_offer(d)
    d.then(d.yours(d.lots(), d.between(1, limit)))
    method = "Your limit would lock or cross the other venue's [offer], so you are shown a cent [below] that."
    return d.your_price(method, prices.LOCKS_ALLOWED)


def slid_follows(d: Draw) -> Case:
    venue, limit = _away_offer(d)
    d.then(d.yours(d.lots(), limit), d.quote(venue, d.between(2, limit)))
    method = "A slid order follows the [offer], a cent [below] it, until it reaches its own limit."
    return d.your_price(method, prices.SLID_STAYS, prices.LOCKS_ALLOWED)


def slid_together(d: Draw) -> Case:
    venue, limit = _away_offer(d)
    moved = d.between(4, limit)
    pair = d.shuffled([partial(d.yours, id=YOURS), partial(d.firm, d.mine)])
    d.then(
        *(send(d.lots(), cents) for send, cents in zip(pair, (moved - 1, limit), strict=True)),
        d.quote(venue, moved),
        *(d.firm(d.mine, qty, d.between(1, moved - 1)) for qty in d.sizes(d.between(1, 2))),
    )
    method = (
        "Both slid orders follow the [offer] to a cent [below] it, the older first. Others queue as usual."
    )
    return d.sweep(0, method, prices.SLID_STAYS, prices.LOCKS_ALLOWED)


def slid_in_queue(d: Draw) -> Case:
    d.say(FOR_A_CUSTOMER)
    here, beyond = d.waits(d.theirs, d.lots(1, 6), 1), d.between(3, 5)
    d.waits(d.theirs, d.lots(2, 6), beyond)
    ahead = d.waits(d.mine, d.lots(1, 5), 0)
    d.given(d.quote(d.venues(1)[0], 1))
    d.then(d.yours(here.qty + d.lots(14, 20), beyond), d.firm(d.theirs, ahead.qty + d.lots(1, 7), 0))
    method = (
        f"You take {here.by}'s shares, but may not trade through the other venue. "
        f"The rest is slid, and queues behind {ahead.by}."
    )
    return d.your_shares(method, prices.LOCKS_ALLOWED, routing.NO_PROTECTION)


def _bids(d: Draw) -> list[Order]:
    """You sell, so a higher number of cents is a lower price."""
    d.face(-1)
    d.depth("sell", 2, -4)
    d.say("This stock is Nasdaq-listed, so the bid test applies. No other venue is quoting.")
    return [d.waits("buy", qty, cents) for cents, qty in zip(d.steps(3), d.sizes(3), strict=True)]


def _short(d: Draw, qty: int, bid: Order, below: int = 0) -> Order:
    return Order("short", qty, (bid.price or 0) - below * CENT)


def short_waits(d: Draw) -> Case:
    best, second, _ = _bids(d)
    d.then(Cancel(best.by), _short(d, second.qty + d.lots(), second))
    return d.ask(
        'At what price is your order now waiting? If it is not waiting, answer "none".',
        "you.ask",
        "The best bid has just moved down, so a short sale waits a cent above the new best bid.",
        prices.NO_BID_TEST,
        prices.SHORT_REJECTED,
    )


def short_makes_down_bid(d: Draw) -> Case:
    best, second, _ = _bids(d)
    new = d.firm("buy", d.lots(1, 12), -d.between(0, 2))
    d.then(new, _short(d, new.qty + best.qty + d.part_of(second.qty), second))
    method = f"The bid last moved up, so you may sell to {new.by}. That trade moves it down, and stops you."
    return d.your_shares(method, prices.NO_BID_TEST, prices.NEVER_AT_BID)


def tick_test(d: Draw) -> Case:
    d.face(1)
    d.under(listing="exchange")
    up, below = d.pick(True, False), d.between(1, 3)
    earlier = d.between(1, 3) * (-1 if up else 1)
    for cents in (earlier, 0):
        qty = d.lots()
        d.given(d.firm("buy", qty, cents), d.firm("sell", qty, cents))
    for cents in range(-below, d.between(2, 8)):
        d.waits("sell", d.lots(), cents)
    d.depth("buy", 2, -below - 1)
    d.say(
        "This stock is exchange-listed. "
        f"Its last two sales were at {money(d.at(earlier))} and then {money(d.at(0))}."
    )
    d.then(d.yours(d.lots(), -below, "short"))
    return d.ask(
        "Point at the price at which your order waits.",
        "you.ask",
        "After an uptick, a short sale may be at the last sale's price. After a downtick, a cent above it.",
        prices.BID_TEST_EVERYWHERE,
        prices.ALWAYS_ABOVE_LAST if up else prices.ALWAYS_AT_LAST,
        kind="point",
    )


def short_follows(d: Draw) -> Case:
    best, second, third = _bids(d)
    qty = d.part_of(second.qty)
    d.then(
        Cancel(best.by),
        _short(d, qty, third, d.between(0, 3)),
        Cancel(second.by),
        d.firm("buy", qty, -d.between(1, 3)),
    )
    return d.ask(
        "At what price do you sell?",
        "you.received",
        "Your order waits a cent above the bid and follows it down, and the trade takes its price.",
        prices.NO_BID_TEST,
        prices.SLID_STAYS,
        book.TAKERS_LIMIT,
    )


SKILLS = (
    Skill(
        "pegs",
        "Pegged orders",
        "Follow a peg as the market moves, and know when it stops.",
        EXAMPLES,
        ("pegging",),
        (peg_follows, peg_stays_up, peg_in_queue),
    ),
    Skill(
        "offsets",
        "Offsets and reverse pegs",
        "Set a peg at a distance, and know whose quote it follows.",
        EXAMPLES,
        ("reverse-pegs",),
        (peg_with_offset, keep_a_distance, whose_quote),
    ),
    Skill(
        "post-only",
        "Post Only",
        "Know when a Post Only order waits, is moved or is rejected.",
        EXAMPLES,
        ("post-only",),
        (post_only_rejected, post_only_stays, post_only_passed),
    ),
    Skill(
        "sliding",
        "Locked markets",
        "Work out where Brut shows an order that would lock another venue.",
        PLUMBING,
        ("locked-markets",),
        (either(slid, slid_follows), slid_together, either(slid_in_queue, which_size(slid_in_queue))),
    ),
    Skill(
        "short-sales",
        "Short sales",
        "Work out what the bid test and the tick test let a short sale do.",
        PLUMBING,
        ("short-sales",),
        (either(short_waits, short_makes_down_bid), tick_test, short_follows),
    ),
)
