"""Prices read off the market: the inside, the NBBO, the clear price and the short-sale floor."""

from engine.prices import BUY, CENT, SELL, best, within
from engine.settings import NMC
from engine.state import State


def displayed(state: State, sign: int) -> int | None:
    """The best price on the book feed."""
    side = state.book[sign]
    return (side.top or side.find_top()).displayed


def national_best(state: State, sign: int) -> int | None:
    side, away = state.book[sign], state.away[sign].best
    published = (side.top or side.find_top()).published
    if away is None or published is None:
        return published or away
    return away if sign * away > sign * published else published


def _with_nasdaq(state: State, sign: int, home: int | None) -> int | None:
    quote = state.away[sign].quotes.get(NMC)
    return home if quote is None or quote.price is None else best(sign, home, quote.price)


def nasdaq_inside(state: State, sign: int) -> int | None:
    side = state.book[sign]
    home = (side.top or side.find_top()).published
    return home if state.away[sign].best is None else _with_nasdaq(state, sign, home)


def peg_reference(state: State, sign: int) -> int | None:
    """The bid or offer that pegs follow (4901(r))."""
    side = state.book[sign]
    firm = (side.top or side.find_top()).firm
    if state.away[sign].best is None or state.rulebook.prices_from_own_book:
        return firm
    if state.settings.listing == "nasdaq":
        return _with_nasdaq(state, sign, firm)
    return best(sign, firm, state.away[sign].best)


def facing(state: State, sign: int, *, anywhere: bool = False) -> int | None:
    """The best price displayed on the other side: on any venue, unless the home book looks only at itself."""
    if state.rulebook.prices_from_own_book and not anywhere:
        return displayed(state, -sign)
    return best(-sign, displayed(state, -sign), state.away[-sign].best)


def clear_price(state: State, sign: int, *, anywhere: bool = False) -> int | None:
    """The keenest price at which an order on this side locks nothing."""
    contra = facing(state, sign, anywhere=anywhere)
    return None if contra is None else state.rounded(sign, contra - sign * CENT)


def trades_through(state: State, sign: int, price: int) -> bool:
    """Whether an away venue shows an order on this side a better price."""
    return not within(sign, price, state.away[-sign].best)


def look_at_bid(state: State) -> None:
    """Note the direction of the Nasdaq inside bid. A moment with no bid is no change."""
    bid = state.bid = nasdaq_inside(state, BUY)
    if bid is not None and bid != state.previous_bid:
        state.down_bid = state.previous_bid is not None and bid < state.previous_bid
        state.previous_bid = bid


def short_floor(state: State) -> int | None:
    """The lowest price at which a short sale may execute."""
    if state.settings.listing == "nasdaq":  # Rule 3350
        if state.bid is None or not state.down_bid or not state.phase.market_hours:
            return None
        return state.rounded(SELL, state.bid + CENT)
    if state.last_sale is None:  # Rule 10a-1
        return None
    return state.rounded(SELL, state.last_sale + (0 if state.plus_tick else CENT))
