"""What can be seen only while a market is being replayed: its depth, and where orders stood."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from engine import Market, Order
from engine.events import Accepted, Event, Held, Routed, Traded
from engine.prices import BUY, CENT, SELL, within
from sandbox.cases.screen import side_of
from sandbox.debriefs.records import Bypass, Point, Wait


def _sign(side: str) -> int:
    return BUY if side == "buy" else SELL


def _away(market: Market, sign: int) -> dict[str, tuple[int, int]]:
    quotes = ((venue, market.away_quote(venue)[sign == SELL]) for venue in market.settings.venues)
    return {venue: (quote.price, quote.size) for venue, quote in quotes if quote.price}


def _shown(market: Market, sign: int, price: int | None) -> int:
    """Odd lots and sub-pennies may rest inside the NBBO."""
    if price is None:
        return 0
    levels = [(level.price, level.shown) for level in market.feed(side_of(sign), 10)]
    return sum(size for at, size in (*levels, *_away(market, sign).values()) if sign * at >= sign * price)


def point_of(market: Market, position: int) -> Point:
    nbbo = market.nbbo()
    sizes = _shown(market, BUY, nbbo.bid), _shown(market, SELL, nbbo.ask)
    return Point(position, market.now, nbbo.bid, nbbo.ask, *sizes, market.halted)


class Queues:
    """Each trader's spells of waiting, at the best price or behind it."""

    def __init__(self, names: Collection[str]) -> None:
        self.names = names
        self.waits: defaultdict[str, list[Wait]] = defaultdict(list)
        self._open: dict[tuple[str, int, int, bool], Wait] = {}

    def look(self, market: Market, point: Point, number: int) -> None:
        before, self._open = self._open, {}
        for name in () if point.halted else self.names:
            for order in market.open_orders(name):
                sign, best = _sign(order.side), point.bid if order.side == "buy" else point.ask
                if order.status != "resting" or not (best and order.price):
                    continue
                gap = max(sign * (best - order.price), 0)
                key = order.id, order.price, order.filled, gap > 0
                if (wait := before.get(key)) is None:
                    wait = Wait(sign * order.open, order.price, number, number, order.shown)
                    self.waits[name].append(wait)
                wait.last, wait.gaps = number, wait.gaps + gap
                self._open[key] = wait


class Routes:
    """The prices that an order faced as it was sent."""

    def __init__(self, market: Market, order: Order) -> None:
        self.order, self.sign = order, _sign(order.side)
        self.away = _away(market, -self.sign)
        self.home = next((level.price for level in market.feed(side_of(-self.sign), 1)), None)

    def bypass(self, events: Sequence[Event], position: int) -> Bypass | None:
        order, sign = self.order, self.sign
        accepted = next((event for event in events if isinstance(event, Accepted)), None)
        means_to_wait = order.peg or order.post_only or order.type == "hunter" or Held in map(type, events)
        if not accepted or not self.away or means_to_wait:
            return None
        price = sign * min(sign * at for at, _ in self.away.values())
        best = {venue: size for venue, (at, size) in self.away.items() if at == price}
        better = sign * (self.home - price) if self.home else CENT
        routed = [event for event in events if isinstance(event, Routed) and event.order == accepted.order]
        missed = min(order.qty, sum(best.values())) - sum(each.qty for each in routed if each.venue in best)
        stayed_home = order.type == "to_brut"
        went_elsewhere = routed or Traded in map(type, events)
        if min(better, missed) <= 0 or not within(sign, price, accepted.limit):
            return None
        found = Bypass(position, sign * missed, next(iter(best)), price, better, stayed_home)
        return found if stayed_home or went_elsewhere else None
