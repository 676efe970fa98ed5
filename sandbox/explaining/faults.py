"""Why an order is rejected, or a cancel or replace refused. Each finishes a sentence after a colon."""

FAULTS = {
    "closed": "{home} is closed. It takes orders from 06:30 to 20:00 on business days",
    "too_late": "it is too late in the day for its time in force. "
    "{day_only} and On close orders must arrive before {close}, and On open orders before 09:30",
    "too_many_shares": "{figure_shares} is over the limit of 1,000,099 for one order",
    "too_much_value": "its value, {figure}, is over the limit of $25,000,000 for one order",
    "suspended": "{who} {is} suspended and may enter nothing new",
    "below_increment": "a bid of {figure} rounds down to nothing, because prices here are whole cents",
    "needs_price": "an order of this type needs a limit price",
    "needs_until": "a Good till time order needs a duration or a time of day at which to expire",
    "until_past": "the time at which it would expire has already passed",
    "until_not_allowed": "only Good till time and overnight orders may name their own expiry",
    "designation_not_allowed": "a peg, {post_only} or discretion cannot go on an order of this type",
    "designations_combined": "it combines choices that exclude each other (peg, {post_only}, discretion)",
    "designation_with_ioc": "pegged, {post_only} and discretionary orders are made to wait in the book, "
    "which an Immediate or cancel order never does",
    "offset_without_peg": "it has an offset, but no peg to measure it from",
    "no_reference": "there is no quote for its peg to follow",
    "display_not_allowed": "an order of this type cannot show part of its size and keep the rest in reserve",
    "display_out_of_range": "the size it shows must be between one share and the whole order",
    "discretion_not_better": "its discretion price must be {keener} than the {figure} at which it is shown",
    "discretion_needs_reserve": "discretion is drawn from reserve, and this order shows all its shares",
    "discretion_over_reserve": "its discretion size is larger than the reserve it is drawn from",
    "discretion_qty_alone": "it has a discretion size but no discretion price",
    "directed_needs_venue": "a Directed Cross order must name one of this market's away venues",
    "thru_needs_venue": "a Thru Brut order must name one of this market's away venues",
    "venue_not_allowed": "only Directed Cross and Thru Brut orders may choose their venue",
    "overnight_not_allowed": "Hunter, Thru Brut and market orders cannot be kept overnight",
    "hunter_not_nasdaq": "Hunter orders are for Nasdaq-listed securities, and {symbol} is exchange-listed",
    "agency_away_not_nasdaq": "Agency Away is for Nasdaq-listed securities, and {symbol} is exchange-listed",
    "all_or_none_not_allowed": "{home} only passes all-or-none orders on to an exchange, "
    "as Thru Brut orders in an exchange-listed security",
    "auction_not_allowed": "{home} only passes On open and On close orders on to an exchange, "
    "as Thru Brut orders in an exchange-listed security",
    "nasdaq_center_only": "Preferenced, Auto-Ex, Fill or Return and Sweep orders "
    "belong to the Nasdaq Market Center, not to {home}",
    "post_only_marketable": "it would trade at once with the {contra} at {figure}, "
    "and a {post_only} order may only wait for others to trade with it",
    "type_not_offered": "{home} has no such order type. It takes limit orders, routable or not, "
    "and market orders",
    "summary_not_ecn": "only an order-delivery ECN may enter a Summary order, and {who} {is} not one",
    "offset_fixed": "on {home} a peg has no offset, and a reverse peg always stands one cent back",
    "peg_not_nasdaq": "{home} pegs orders only in Nasdaq-listed securities, and {symbol} is exchange-listed",
    "auto_ex_not_allowed": "Auto-Ex is only for an order in a Nasdaq-listed security "
    "that does not route and is neither pegged nor Summary",
    "fill_or_return_not_allowed": "Fill or Return is only for an order in an exchange-listed security "
    "that does not route and is neither pegged nor Summary",
    "sweep_not_allowed": "Sweep is only for an order in an exchange-listed security "
    "that does not route and is neither pegged nor Summary",
    "preference_not_allowed": "only a plain order that does not route may name the participant to trade with",
    "already_finished": "nothing of it is left open",
    "already_ending": "it is already ending, and only waits for a venue to answer",
    "shares_away": "some of its shares are at another venue, which has yet to answer",
}

# Where Brut's sentence names orders that the Nasdaq Market Center does not have.
NASDAQ_FAULTS = {
    "venue_not_allowed": "{home}'s router chooses the venue, so an order may not name one",
    "overnight_not_allowed": "a market order cannot be kept overnight",
    "all_or_none_not_allowed": "{home} has no all-or-none orders",
    "auction_not_allowed": "{home}'s opening and closing crosses are not simulated",
}
