"""The policies in which the four rulebooks, and their editions, differ."""

from collections.abc import Mapping
from datetime import date, time
from functools import cache
from typing import TYPE_CHECKING, Literal, get_args

from msgspec import Struct
from msgspec.structs import replace

from engine import calendar, citations
from engine.commands import OrderType
from engine.editions import CORRECTIONS, Correction
from engine.prices import DOLLAR

if TYPE_CHECKING:
    from engine.settings import Settings


class Rulebook(Struct, frozen=True, kw_only=True):
    """The defaults are Brut's rules of 2005, in the latest edition."""

    home: str = "Brut"
    citations: Mapping[str, str]
    order_types: tuple[OrderType, ...] = get_args(OrderType)
    sub_penny_below: int = DOLLAR
    # Routing
    home_first: bool = True  # 4903(b)(1)(E): an unprotected order takes all of the book before it routes
    routes_again: bool = False  # a Cross order that comes back may route again
    split: Literal["pro_rata", "ranked"] = "pro_rata"
    new_stamp_on_return: bool = True
    routes_exchange_listed: bool = True
    routes_below_floor: bool = False
    routes_during_crosses: bool = True
    # The book
    protects_by_capacity: bool = True
    clears_away_quotes: bool = True  # To Brut and Post Only orders step back from an away quote
    decrements_reserve_first: bool = True
    own_orders_first: bool = False
    stamps_increases: bool = False
    pegs_move_both_ways: bool = False
    nasdaq_designations: bool = False  # those of Rule 4701, and the governor
    # Corrected since edition 1: `editions.CORRECTIONS` says what each means, and why
    discretion_on_arrival: bool = True
    protects_resting_discretion: bool = True
    floor_holds_for_level: bool = True
    replace_keeps_sizes: bool = True
    half_days: bool = True
    bank_holidays: bool = True
    nasdaq_discretion: bool = False
    gtc_lasts_a_year: bool = False
    prices_from_own_book: bool = False
    summary_for_ecns_only: bool = False
    market_orders_may_stay_home: bool = False
    routes_only_to_better_prices: bool = False
    reserve_keeps_place: bool = False
    increases_follow_shares: bool = False
    is_nasdaq_itself: bool = False

    def close_on(self, day: date) -> time:
        """When that day's market hours end."""
        return calendar.close_on(day) if self.half_days else calendar.USUAL_CLOSE


_BRUT_2005 = Rulebook(citations=citations.BRUT_2005)
_BRUT_2006 = Rulebook(citations=citations.BRUT_2006, home_first=False, routes_again=True, split="ranked")

RULEBOOKS: Mapping[str, Rulebook] = {
    "brut-2004": replace(_BRUT_2005, citations=citations.BRUT_2004, sub_penny_below=5 * DOLLAR),
    "brut-2005": _BRUT_2005,
    "brut-2006": _BRUT_2006,
    "nmc-2005": replace(
        _BRUT_2006,
        home="Nasdaq",
        citations=citations.NMC_2005,
        order_types=("to_brut", "cross", "market"),
        sub_penny_below=0,
        new_stamp_on_return=False,
        routes_exchange_listed=False,
        routes_below_floor=True,
        routes_during_crosses=False,
        protects_by_capacity=False,
        clears_away_quotes=False,
        decrements_reserve_first=False,
        own_orders_first=True,
        stamps_increases=True,
        pegs_move_both_ways=True,
        nasdaq_designations=True,
        nasdaq_discretion=True,
        gtc_lasts_a_year=True,
        prices_from_own_book=True,
        summary_for_ecns_only=True,
        market_orders_may_stay_home=True,
        routes_only_to_better_prices=True,
        reserve_keeps_place=True,
        increases_follow_shares=True,
        is_nasdaq_itself=True,
    ),
}


def rulebook_of(settings: "Settings") -> Rulebook:
    """A market's rulebook as it stood in the market's edition. `RULEBOOKS` holds the latest."""
    return _rulebook(settings.rulebook, settings.edition)


def corrections_since(name: str, edition: int) -> list[Correction]:
    """What later editions changed in a rulebook."""
    return [each for each in CORRECTIONS if each.edition > edition and name in each.before]


@cache
def _rulebook(name: str, edition: int) -> Rulebook:
    newest_first = reversed(corrections_since(name, edition))
    return replace(RULEBOOKS[name], **{each.policy: each.before[name] for each in newest_first})
