"""The rule behind each reason code, in each filing.

Where no rule covers an event, it cites a reading of ours: a name that does not start with a digit.
A key of the form `reason/order type` takes the place of the reason's own for orders of that type.
"""

from collections.abc import Collection

_CHANGING = "Reading: changing an order"
_HALTS = "Reading: halts"
_OTHER_SHORTS = "Reading: other short sales"
_CROSSES = ("cross", "aggressive_cross", "super_aggressive_cross", "directed_cross")

_SHORTS_BY_TYPE = {
    f"{reason}/{kind}": rule
    for reason in ("below_floor", "slid_to_floor")
    for kinds, rule in ((_CROSSES, "4903(b)(1)(F)"), (("hunter", "market"), _OTHER_SHORTS))
    for kind in kinds
}


def _without(cited: dict[str, str], keys: Collection[str]) -> dict[str, str]:
    return {key: rule for key, rule in cited.items() if key not in keys}


BRUT_2005 = {
    # Entry
    "accepted": "4904(a)(2)",
    "rounded": "4904(b)(3)(B)",
    "closed": "4912",
    "too_late": "4904(a)(3)",
    "too_many_shares": "4903(f)",
    "too_much_value": "4903(f)",
    "suspended": "4908",
    "reinstated": "4908",
    "below_increment": "4904(b)(3)(B)",
    "needs_price": "4901(d)",
    "needs_until": "4901(o)",
    "until_past": "4901(o)",
    "until_not_allowed": "4901(o)",
    "designation_not_allowed": "4903(a)(1)(A)",
    "designations_combined": "4903(a)(1)(A)",
    "designation_with_ioc": "4903(a)(1)(A)",
    "offset_without_peg": "4901(r)",
    "no_reference": "4901(r)",
    "display_not_allowed": "4901(l)",
    "display_out_of_range": "4901(l)",
    "discretion_not_better": "4901(s)",
    "discretion_needs_reserve": "4901(s)",
    "discretion_over_reserve": "4901(s)",
    "discretion_qty_alone": "4901(s)",
    "directed_needs_venue": "4903(b)(1)(D)",
    "thru_needs_venue": "4903(c)",
    "venue_not_allowed": "4905(b)(2)",
    "overnight_not_allowed": "4901(n)",
    "hunter_not_nasdaq": "4903(d)",
    "agency_away_not_nasdaq": "4901(u)",
    "all_or_none_not_allowed": "4903(a)(1)(D)",
    "auction_not_allowed": "4903(c)",
    "nasdaq_center_only": "4903(a)(1)(A)",
    "post_only_marketable": "4901(t)",
    # Changing an order
    "cancelled": "4904(a)(3)",
    "already_finished": "4904(a)(3)",
    "already_ending": "4905(b)(4)",
    "cancel_while_away": "4905(b)(4)",
    "shares_away": _CHANGING,
    "reduced": _CHANGING,
    "re_entered": _CHANGING,
    # Time
    "clock": "4912",
    "before_execution_hours": "4904(a)(3)",
    "before_effective_time": "4901(b)",
    "held_overnight": "4901(n)",
    "held_for_auction": "4903(c)",
    "went_live": "4904(a)(3)",
    "day_expired": "4901(p)",
    "gtc_expired": "4901(m)",
    "gtx_expired": "4901(q)",
    "gtt_expired": "4901(o)",
    "gtco_expired": "4901(n)",
    "ioc_expired": "4901(c)",
    "auction_expired": "4903(c)",
    "halted": _HALTS,
    "resumed": _HALTS,
    "held_for_halt": _HALTS,
    # The book
    "rested": "4904(b)(1)",
    "rested_hidden": "4903(d)",
    "rested_after_route": "4905(b)(3)",
    "discretion_rejoined": "4901(s)",
    "displayed": "4905(a)(1)(A)",
    "reserve": "4905(a)(1)(B)",
    "discretion": "4905(a)(1)(C)",
    "hunter": "4905(a)(1)(D)",
    "protected": "4903(e)",
    "protected_on_return": "4905(b)(3)",
    "below_floor": "4903(a)(1)(C)",
    "ioc_remainder": "4901(c)",
    "market_remainder": "4901(e)",
    "directed_remainder": "4903(b)(1)(D)",
    "thru_remainder": "4903(c)",
    "router_closed": "4905(b)(1)",
    # Prices that Brut sets
    "post_only_adjusted": "4901(t)",
    "slid_from_away": "4905(a)(3)",
    "slid_from_book": "4905(a)(3)",
    "slid_to_floor": "4903(a)(1)(C)",
    "slid_moved": "4905(a)(3)",
    "slid_at_limit": "4905(a)(3)",
    "pegged": "4901(r)",
    "peg_held_clear": "4901(r)",
    "peg_at_limit": "4901(r)",
    "no_price": "4905(a)(3)",
    # Routing
    "quoted": "4905(b)(2)",
    "route_by_size": "4905(b)(2)",
    "route_oversized": "4905(b)(2)",
    "route_directed": "4905(a)(4)(A)",
    "route_thru": "4903(c)",
    "route_crossed": "4905(a)(4)(B)",
    "route_locked": "4905(a)(4)(C)",
    "route_hunter": "4903(d)",
    "route_discretion": "4901(s)",
    "answered": "4905(b)(3)",
    "filled_away": "4905(b)(2)",
    "came_back": "4905(b)(3)",
    # After the trade
    "sale_printed": "10a-1",
    "dividend_declared": "4909",
    "dividend": "4909",
    "dividend_left_no_price": "4909",
    "clearly_erroneous": "Reading: potentially erroneous trades",
    "broken": "4911",
    **_SHORTS_BY_TYPE,
}

BRUT_2004 = BRUT_2005 | dict.fromkeys(("rounded", "below_increment"), "Threshold of 2004")

BRUT_2006 = _without(BRUT_2005, ("route_by_size", "route_oversized")) | {
    "quoted": "4905(b)(2)(A)",
    "venue_not_allowed": "4905(b)(2)(A)",
    "route_ranked": "4905(b)(2)(A)",
    "filled_away": "4905(b)(2)(A)",
    "answered": "4905(b)(2)(B)",
    "came_back": "4905(b)(2)(B)",
    "protected_on_return": "4905(b)(2)(A)",
    "rested_after_route": "4905(b)(2)(C)",
    "already_ending": "4905(b)(2)(D)",
    "cancel_while_away": "4905(b)(2)(D)",
}

# Where its filing is silent (hours, size limits, dividends), the Nasdaq Market Center borrows Brut's rule.
NMC_2005 = _without(BRUT_2006, _SHORTS_BY_TYPE) | {
    "accepted": "4707(a)(2)",
    "rounded": "4613(a)(1)(B)",
    "below_increment": "4613(a)(1)(B)",
    "type_not_offered": "4706(a)(1)(B)",
    "needs_price": "4706(a)(1)(B)",
    "designation_not_allowed": "4706(a)(1)(B)",
    "designations_combined": "4706(a)(1)(B)",
    "designation_with_ioc": "4706(a)(1)(B)",
    "offset_without_peg": "4701(mm)",
    "venue_not_allowed": "4706(a)(1)(B)",
    "held_overnight": "4706(a)(1)(B)",
    "gtc_expired": "4706(a)(1)(B)",
    "summary_not_ecn": "4701(oo)",
    "offset_fixed": "4701(mm)",
    "peg_not_nasdaq": "4701(mm)",
    "no_reference": "4701(mm)",
    "pegged": "4701(mm)",
    "peg_held_clear": "4701(mm)",
    "peg_at_limit": "4701(mm)",
    "discretion_not_better": "4701(nn)",
    "discretion_would_lock": "4701(nn)",
    "discretion_rejoined": "4701(nn)",
    "route_discretion": "4701(nn)",
    "post_only_marketable": "4701(oo)",
    "auto_ex_not_allowed": "4701(kk)",
    "fill_or_return_not_allowed": "4701(ll)",
    "fill_or_return_remainder": "4701(ll)",
    "protected": "4701(ll)",
    "protected_discretion": "4701(nn)",
    "sweep_not_allowed": "4701(rr)",
    "preference_not_allowed": "4701(aa)",
    "preference_remainder": "4701(aa)",
    "increased": "4707(a)(2)",
    "rested": "4707(b)",
    "displayed": "4710(b)(1)(B)(i)",
    "reserve": "4710(b)(1)(B)(i)",
    "utp": "4710(b)(1)(B)(i)",
    "refreshed": "Reading: refreshing from reserve",
    "own_order": "4710(b)(1)(B)(ii)(a)",
    "kept_apart": "4710(b)(1)(B)(ii)(a)",
    "governor": "4710(b)(1)(B)(ii)(c)",
    "discretion": "4710(b)(1)(B)(ii)(e)",
    "below_floor": "4706(a)(1)(C)",
    "slid_to_floor": "4706(a)(1)(C)",
    "quoted": "4714(a)",
    "route_ranked": "4714(a)",
    "filled_away": "4714(a)",
    "protected_on_return": "4714(a)",
    "answered": "4714(b)",
    "came_back": "4714(b)",
    "rested_after_route": "4714(c)",
    "already_ending": "4714(d)",
    "cancel_while_away": "4714(d)",
    "crossing": "4714(e)",
}

_BRUT_EDITION_1 = _without(BRUT_2005, _SHORTS_BY_TYPE) | {
    "reduced": "4904(a)(2)",
    "re_entered": "4904(a)(2)",
    "shares_away": "4905(b)(4)",
    "clearly_erroneous": "4911",
}
EDITION_1 = {
    "brut-2004": _BRUT_EDITION_1,
    "brut-2005": _BRUT_EDITION_1,
    "brut-2006": _without(BRUT_2006, _SHORTS_BY_TYPE)
    | {
        "reduced": "4904(a)(2)",
        "re_entered": "4904(a)(2)",
        "shares_away": "4905(b)(2)(D)",
        "quoted": "4905(b)(2)",
        "venue_not_allowed": "4905(b)(2)",
        "clearly_erroneous": "4911",
    },
    "nmc-2005": NMC_2005
    | {
        "reduced": "4707(a)(2)",
        "re_entered": "4707(a)(2)",
        "shares_away": "4714(d)",
        "refreshed": "4710(b)(1)(B)(i)",
        "venue_not_allowed": "4905(b)(2)",
        "held_overnight": "4901(n)",
        "gtc_expired": "4901(m)",
        "clearly_erroneous": "4911",
    },
}
