"""The few policies in which the four rulebooks differ."""

from collections.abc import Mapping
from typing import Literal, get_args

from msgspec import Struct
from msgspec.structs import replace

from engine import citations
from engine.commands import OrderType
from engine.prices import DOLLAR


class Rulebook(Struct, frozen=True, kw_only=True):
    """The defaults are Brut's rules of 2005."""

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
    nasdaq_designations: bool = False  # those of Rule 4701, its form of discretion, and the governor


_BRUT_2005 = Rulebook(citations=citations.BRUT_2005)
_BRUT_2006 = Rulebook(citations=citations.BRUT_2006, home_first=False, routes_again=True, split="ranked")

RULEBOOKS: Mapping[str, Rulebook] = {
    "brut-2004": replace(_BRUT_2005, sub_penny_below=5 * DOLLAR),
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
    ),
}
