"""What the simulated traders and venues do in one second."""

from collections.abc import Iterator
from datetime import timedelta
from itertools import islice
from math import ceil, exp, floor
from random import Random
from typing import Any

from engine import Cancel, Command, Market, Order, Quote, QuoteSide
from engine.events import Direction
from engine.prices import BUY, CENT, ROUND_LOT, SELL
from engine.rulebooks import rulebook_of
from engine.views import OrderView
from sandbox.flows.flow import INFORMED, MAKERS, NOISE, SIMULATED
from sandbox.flows.presets import Preset
from sandbox.flows.story import Story
from sandbox.flows.value import hidden_value
from sandbox.scenarios.observing import taker_of

FORESIGHT = 20  # seconds by which informed traders lead the value, though never the news
MAKER_LAG = 2
MAKER_LEVELS = 3
WATCHED_LEVELS = 3  # of the feed, so that a small order in front does not hide a large one
FADE = 15  # seconds
MOST_WARY = 12  # cents
MOST_LOTS = 3000  # with a reserve of twice as much, still within the shares that 4903(f) allows
# The time that each takes over news, as a part of the preset's `reaction`. Makers and venues go by rank.
INFORMED_PACE, NOISE_PACE, QUOTING_PACE, SLOWER_BY_RANK = 0.3, 1.5, 0.8, 0.2
_SECOND = timedelta(seconds=1)
_SIDES: dict[int, Direction] = {BUY: "buy", SELL: "sell"}


def _on_tick(sign: int, cents: float) -> int:
    return max(floor(cents) if sign == BUY else ceil(cents), 1) * CENT


def in_lots(shares: float) -> int:
    return ROUND_LOT * min(max(round(shares / ROUND_LOT), 1), MOST_LOTS)


class Turn:
    def __init__(self, market: Market, preset: Preset, story: Story, seed: int, second: int) -> None:
        self.market, self.preset, self.story, self.seed, self.second = market, preset, story, seed, second
        self.rng = Random(f"{seed} {second}")
        self.impact = preset.impact * story.crowd
        # Where there are estimates, the others learn of them only from what their holders trade.
        unheeded = SIMULATED - {INFORMED} if story.estimates else SIMULATED
        people = (name for name in market.participants() if name not in unheeded)
        self.pressure = sum(market.account(name).position for name in people) / self.impact
        self.wary = self._wariness()

    def _wariness(self) -> dict[int, float]:
        """Cents by which quotes stand back on a side that people have just been taking from. It fades."""
        taken = {BUY: 0.0, SELL: 0.0}
        for trade in islice(reversed(self.market.trades), 500):
            if (age := (self.market.now - trade.time) / _SECOND) > 4 * FADE:
                break
            if taker_of(trade) not in SIMULATED:
                taken[SELL if trade.taker == "buy" else BUY] += trade.qty * exp(-age / FADE)
        return {sign: min(4 * qty / self.impact, MOST_WARY) for sign, qty in taken.items()}

    def value(self, lead: int, pace: float) -> float:
        """The hidden value, `lead` seconds from now, moved by what people have bought or sold."""
        news = self.story.taken_in(self.second, pace * self.preset.reaction)
        return hidden_value(self.preset, self.seed, self.second + lead, self.pressure, news)

    def _holds_back(self, sign: int) -> bool:
        """A seller who sees a very large bid expects a better price by waiting, and so does a buyer.

        No quote moves, or it would pay to show size on the side that one does not want.
        """
        if self.preset.large_size is None:
            return False
        levels = self.market.feed(_SIDES[-sign], WATCHED_LEVELS)
        shown = max((level.shown for level in levels), default=0)
        large = self.preset.large_size * self.story.crowd
        # A draw of its own, so that what is shown changes no other trader's luck.
        return shown > large and Random(f"{self.seed} {self.second} {sign}").random() > large / shown

    def lots(self, typical: float) -> int:
        return in_lots(typical * self.rng.uniform(0.4, 1.6))

    def quote(self, venue: str, lag: int, rank: int) -> Iterator[Command]:
        """A venue trails the value, so now and then it locks or crosses a quicker one."""
        bid, ask = self.market.away_quote(venue)
        if bid.price and ask.price and self.rng.random() > 0.4:
            return
        value, preset = self.value(-lag, QUOTING_PACE + rank * SLOWER_BY_RANK), self.preset
        typical = round(preset.venue_size * self.story.depth)
        sides = []
        for sign, old in ((BUY, bid), (SELL, ask)):
            price = _on_tick(sign, value - sign * (preset.venue_half_spread + self.wary[sign]))
            size, hidden = self.lots(typical), self.rng.choice((0, 0, in_lots(typical)))
            sides.append(None if price == old.price else QuoteSide(price, size, hidden))
        if any(sides):
            yield Quote(venue, *sides)

    def trade_on_foresight(self) -> Iterator[Command]:
        if self.rng.random() > self.preset.informed_rate:
            return
        nbbo, estimates = self.market.nbbo(), self.story.estimates_at(self.second)
        value = self.rng.choice(estimates) if estimates else self.value(FORESIGHT, INFORMED_PACE)
        for sign, facing in ((BUY, nbbo.ask), (SELL, nbbo.bid)):
            limit = _on_tick(sign, value - sign * 0.3)  # what is left after the fee for taking
            if facing is not None and sign * limit >= sign * facing:
                qty = self.lots(2 * self.preset.maker_size * self.story.crowd)
                if not self._holds_back(sign):
                    yield Order(_SIDES[sign], qty, limit, by=INFORMED, type="cross", tif="ioc")
                return

    def trade_at_random(self) -> Iterator[Command]:
        rng, preset = self.rng, self.preset
        if rng.random() > preset.noise_rate:
            return
        sign, qty = rng.choice((BUY, SELL)), self.lots(rng.choice((100, 200, 500)))
        value = self.value(0, NOISE_PACE)
        if rng.random() < 0.45:  # impatient, though not at any price
            qty = in_lots(qty * self.story.crowd)
            limit = _on_tick(sign, value + sign * (2 * preset.half_spread + 3))
            kind = rng.choice(("cross", "market"))
            terms: dict[str, Any] = {"type": kind, "tif": "ioc"}
        else:
            qty = in_lots(qty * self.story.depth)
            back = preset.half_spread * 0.5 + rng.expovariate(1 / (1 + preset.half_spread))
            limit = _on_tick(sign, value - sign * back)
            terms = {"tif": "gtt", "until": timedelta(seconds=rng.randint(20, 120))}
            terms |= self._manner(sign, qty, limit)
        if not self._holds_back(sign):
            yield Order(_SIDES[sign], qty, limit, by=NOISE, **terms)

    def _manner(self, sign: int, qty: int, limit: int) -> dict[str, Any]:
        """How a patient order waits: plainly, or in one of the ways that this market offers."""
        settings = self.market.settings
        manners: list[dict[str, Any]] = [{}, {}, {}, {"type": "cross"}]
        if qty > ROUND_LOT:
            manners += [
                {"display": ROUND_LOT},
                {"display": ROUND_LOT, "discretion": max(limit + sign * CENT, 1)},
            ]
        if settings.listing == "nasdaq":
            manners.append({"peg": "regular"})
            if "hunter" in rulebook_of(settings).order_types:
                manners.append({"type": "hunter"})
        return self.rng.choice(manners)

    def make_market(self, maker: str) -> Iterator[Command]:
        """Quote both sides around a late view of the value, leaning away from inventory."""
        market, preset = self.market, self.preset
        orders = market.open_orders(maker)
        sides = {sign: [order for order in orders if order.side == side] for sign, side in _SIDES.items()}
        if all(sides.values()) and self.rng.random() > 0.4:
            return
        most = preset.half_spread + 1
        held = market.account(maker).position / self.story.crowd
        lean = min(max(held / (10 * preset.maker_size), -most), most)
        fair = self.value(-MAKER_LAG, QUOTING_PACE + MAKERS.index(maker) * SLOWER_BY_RANK) - lean
        # Both sides are cleared first, so that the new quotes do not meet the old.
        best = {sign: _on_tick(sign, fair - sign * (preset.half_spread + self.wary[sign])) for sign in sides}
        kept: dict[int, list[int]] = {BUY: [], SELL: []}
        for sign, resting in sides.items():
            for order in resting:
                if self._in_line(sign, order, best[sign]):
                    kept[sign].append(order.price or 0)
                else:
                    yield Cancel(order.id)
        for sign in sides:
            yield from self._fill_ladder(maker, sign, best[sign], kept[sign])

    @property
    def _rung(self) -> int:
        return CENT * ceil(self.preset.half_spread / 2)

    def _in_line(self, sign: int, order: OrderView, best: int) -> bool:
        return 0 <= sign * (best - (order.price or 0)) <= (MAKER_LEVELS + 2) * self._rung

    def _fill_ladder(self, maker: str, sign: int, best: int, kept: list[int]) -> Iterator[Command]:
        facing = [level.price for level in self.market.feed(_SIDES[-sign], 1)]
        nbbo = self.market.nbbo()
        facing += [price for price in (nbbo.ask if sign == BUY else nbbo.bid,) if price is not None]
        top = sign * min(sign * price for price in (best, *(price - sign * CENT for price in facing)))
        post_only = not rulebook_of(self.market.settings).summary_for_ecns_only
        for level in range(MAKER_LEVELS):
            price = top - sign * level * self._rung
            wanted = len(kept) < MAKER_LEVELS or not level
            if price > 0 and wanted and all(abs(price - old) >= self._rung for old in kept):
                kept.append(price)
                shown = self.lots(self.preset.maker_size * self.story.depth)
                qty = shown * self.rng.choice((1, 1, 3))
                display = shown if qty > shown else None
                yield Order(_SIDES[sign], qty, price, by=maker, post_only=post_only, display=display)
