"""One trade between a taker and a resting order."""

from engine.events import Flagged, Tier, Traded
from engine.orders import OrderState
from engine.prices import BUY, DOLLAR
from engine.quotes import short_floor
from engine.state import State


class Pass:
    """One pass of a taker through the book, with the NBBO as it began."""

    __slots__ = ("ask", "bid", "floor", "left", "spent", "state", "taker")

    def __init__(self, state: State, taker: OrderState, qty: int, bid: int | None, ask: int | None) -> None:
        self.state = state
        self.taker = taker
        self.left = qty
        self.bid = bid
        self.ask = ask
        self.floor = 0  # for resting short sales, as the level began
        self.spent: list[
            OrderState
        ] = []  # orders with nothing left to show, dealt with when the level is done

    def trade(self, provider: OrderState, size: int, price: int, tier: Tier, reason: str) -> int:
        """Take up to `size` of the provider's shares at `price`. Returns how many traded."""
        state, taker = self.state, self.taker
        qty = size if size < self.left else self.left
        if not qty or (not provider.plain and provider.short and price < self._floor()):
            return 0
        shown, reserve = provider.shown, provider.open - provider.shown
        provider.open -= qty
        provider.filled += qty
        if state.rulebook.decrements_reserve_first:  # 4905(a)(2)
            still_shown = shown if shown < provider.open else provider.open
        else:
            still_shown = shown - min(qty, shown) if tier in ("displayed", "utp") else shown
            still_shown = min(still_shown, provider.open)  # discretion takes the reserve first
        if tier == "discretion":
            provider.discretion_left -= qty
        state.book[provider.sign].show(provider, still_shown)
        if not provider.open or (shown and not still_shown):
            self.spent.append(provider)
        self.left -= qty
        taker.open -= qty
        taker.filled += qty

        outside = self.ask if self.ask is not None and price > self.ask else None
        if (
            self.bid is not None
            and price < self.bid
            and (outside is None or self.bid - price > price - outside)
        ):
            outside = self.bid
        band = 0 if outside is None else _band(price, outside)
        erroneous = outside is not None and abs(price - outside) >= band
        buy, sell = (taker, provider) if taker.sign == BUY else (provider, taker)
        number = len(state.ledger.trades) + 1
        state.record(
            Traded(
                state.now, reason, state.cite[reason], number, qty, price, taker.direction,
                buy.id, buy.by, sell.id, sell.by, None, tier, erroneous,
                shown, reserve, still_shown, provider.open - still_shown,
            )
        )  # fmt: skip
        if erroneous and outside is not None:
            state.events.append(Flagged(*state.why("clearly_erroneous"), number, price, outside, band))
        return qty

    def _floor(self) -> int:
        return self.floor if self.state.rulebook.floor_holds_for_level else short_floor(self.state) or 0


def _band(price: int, quote: int) -> int:
    """How far outside the NBBO a trade must lie to be flagged (part 7 of the 2005 filing)."""
    if price >= 20 * DOLLAR:
        return DOLLAR
    return -(-quote // (10 if price < DOLLAR else 20))
