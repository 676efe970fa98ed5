"""Editions of the rules. A market is a replay of its commands, so it keeps its edition for good.

The rest of the engine is written for the latest. This is the one list of where earlier ones differ.
"""

from collections.abc import Mapping

from msgspec import Struct

from engine import citations

LATEST = 2
EDITIONS = range(1, LATEST + 1)


class Correction(Struct, frozen=True, kw_only=True):
    """Editions before `edition` set the `policy` of each rulebook in `before` to the value there.

    `summary` is today's rule and `reason` its ground, both fit to show to a student.
    """

    policy: str
    edition: int
    before: Mapping[str, object]
    summary: str
    reason: str


_BRUT = dict.fromkeys(("brut-2004", "brut-2005", "brut-2006"), False)
_NASDAQ = {"nmc-2005": False}

CORRECTIONS = (
    Correction(
        policy="discretion_on_arrival",
        edition=2,
        before=_BRUT,
        summary="An incoming discretionary order uses its discretion at once, so it is the taker.",
        reason="It used to rest first, which made the bid the taker and charged it the fee (4901(s)).",
    ),
    Correction(
        policy="protects_resting_discretion",
        edition=2,
        before=_BRUT,
        summary="A protected order's discretion stops at the best away quote, even while it rests.",
        reason="An agency order may not trade at a price worse than the national best (4903(e)(1)).",
    ),
    Correction(
        policy="floor_holds_for_level",
        edition=2,
        before=_BRUT | _NASDAQ,
        summary="The short-sale floor is worked out once for each price level.",
        reason="A short seller's first fill could bar its own reserve at the same price (Rule 10a-1).",
    ),
    Correction(
        policy="replace_keeps_sizes",
        edition=2,
        before=_BRUT | _NASDAQ,
        summary="An order that is cut and then raised gets back the shown and discretion sizes it asked for.",
        reason="A cut used to shrink them for good, which its owner had not asked for.",
    ),
    Correction(
        policy="half_days",
        edition=2,
        before=_BRUT | _NASDAQ,
        summary="On an exchange half day, market hours and Day orders end at the early close.",
        reason="The exchanges closed early on those days, such as 25 November 2005.",
    ),
    Correction(
        policy="bank_holidays",
        edition=2,
        before=_BRUT | _NASDAQ,
        summary="Columbus Day and Veterans Day do not count towards settlement.",
        reason="The market trades on those days, but the banks are shut (4906).",
    ),
    Correction(
        policy="nasdaq_discretion",
        edition=2,
        before=_NASDAQ,
        summary="Discretion is Nasdaq's own: it covers the whole order, and comes after every shown order.",
        reason="Brut's algorithm stood in for it, which 4701(nn) and 4710(b)(1)(B)(ii)(e) contradict.",
    ),
    Correction(
        policy="gtc_lasts_a_year",
        edition=2,
        before=_NASDAQ,
        summary="A Good till cancelled order on Nasdaq is held overnight, for up to a year.",
        reason="4706(a)(1)(B) lists it apart from Day, and FR Doc. 02-22218 gives it a year.",
    ),
    Correction(
        policy="prices_from_own_book",
        edition=2,
        before=_NASDAQ,
        summary="Nasdaq prices pegged and slid orders from its own book alone.",
        reason="A peg follows the Nasdaq Market Center's inside, whatever other markets quote (4701(mm)).",
    ),
    Correction(
        policy="summary_for_ecns_only",
        edition=2,
        before=_NASDAQ,
        summary="Only an order-delivery ECN may enter a Summary order.",
        reason="4701(oo) says so; any participant used to be allowed.",
    ),
    Correction(
        policy="market_orders_may_stay_home",
        edition=2,
        before=_NASDAQ,
        summary="A market order on Nasdaq may be marked not to route, or be Preferenced.",
        reason="4706(a)(1)(B) gives those choices to market and limit orders alike.",
    ),
    Correction(
        policy="routes_only_to_better_prices",
        edition=2,
        before=_NASDAQ,
        summary="An order kept apart from its firm's own routes only to a price that beats Nasdaq's others.",
        reason="The router goes only to quotes priced better than those available at home (4714(a)).",
    ),
    Correction(
        policy="reserve_keeps_place",
        edition=2,
        before=_NASDAQ,
        summary="When an order refreshes, the reserve that is left keeps its place.",
        reason="What remains of an order after a trade keeps the priority of its entry (4710(b)(1)(B)).",
    ),
    Correction(
        policy="increases_follow_shares",
        edition=2,
        before=_NASDAQ,
        summary="Shares added to an order keep their own time stamp, whether shown or in reserve.",
        reason="After a night out of the book they could be miscounted, even as a trade below zero shares.",
    ),
    Correction(
        policy="is_nasdaq_itself",
        edition=2,
        before=_NASDAQ,
        summary="The Nasdaq Market Center has no away venue named NMC, unless you give it one.",
        reason="Its router goes to other markets, never to itself (4714).",
    ),
    Correction(
        policy="citations",
        edition=2,
        before=citations.EDITION_1,
        summary="Each event cites the rule that covers it, or says that it rests on our reading.",
        reason="Some cited a neighbouring, replaced or deleted rule.",
    ),
)
