"""Simulated traders and venues. They act once a second in market hours, except in a halt."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import islice
from math import ceil, exp, floor
from random import Random
from typing import Any, NamedTuple

from engine import Cancel, Command, Market, Order, Quote, QuoteSide, Settings
from engine.calendar import is_business_day
from engine.events import Direction
from engine.hours import MARKET_OPENS, next_time
from engine.prices import BUY, CENT, ROUND_LOT, SELL
from engine.rulebooks import rulebook_of
from engine.views import OrderView
from sandbox.flows.flow import INFORMED, MAKERS, NOISE, SIMULATED
from sandbox.flows.presets import PRESETS, Preset
from sandbox.flows.value import walk

OPENING_VALUE = 2000  # cents
COMMANDS_A_SECOND = 5  # above the average of the busiest preset
FORESIGHT = 20  # seconds by which informed traders lead the value
MAKER_LAG = 2
MAKER_LEVELS = 3
FADE = 15  # seconds
MOST_WARY = 12  # cents
_SECOND = timedelta(seconds=1)
_DAY_SECONDS = 23_400
_SIDES: dict[int, Direction] = {BUY: "buy", SELL: "sell"}


class Traders(NamedTuple):
    preset: str
    seed: int
    settings: Settings = Settings()  # the market's, whose edition says whether there are half days

    @property
    def lead_in(self) -> timedelta:
        return timedelta(0)

    def next_time(self, after: datetime) -> datetime:
        if _in_hours(after, self.settings):
            return after.replace(microsecond=0) + _SECOND
        return next_time(after, MARKET_OPENS)

    def work(self, since: datetime, until: datetime) -> int:
        days = (since.date() + timedelta(days=n) for n in range((until.date() - since.date()).days + 1))
        close_on = rulebook_of(self.settings).close_on
        spans = (
            min(until, datetime.combine(day, close_on(day))) - max(since, datetime.combine(day, MARKET_OPENS))
            for day in days
            if is_business_day(day)
        )
        return COMMANDS_A_SECOND * sum(max(span // _SECOND, 0) for span in spans)

    def commands(self, market: Market) -> Iterator[Command]:
        preset = PRESETS[self.preset]
        venues = dict(zip(market.settings.venues, preset.venue_lags, strict=False))
        if not _in_hours(market.now, market.settings):
            yield from (Quote(venue, QuoteSide(None), QuoteSide(None)) for venue in venues)
            return
        if market.halted:
            return
        turn = _Turn(market, preset, self.seed)
        for venue, lag in venues.items():
            yield from turn.quote(venue, lag)
        yield from turn.trade_on_foresight()
        yield from turn.trade_at_random()
        for maker in MAKERS[: preset.makers]:  # last, so that each second ends with a two-sided book
            yield from turn.make_market(maker)


def _in_hours(now: datetime, settings: Settings) -> bool:
    today = now.date()
    return MARKET_OPENS <= now.time() < rulebook_of(settings).close_on(today) and is_business_day(today)


def _on_tick(sign: int, cents: float) -> int:
    return max(floor(cents) if sign == BUY else ceil(cents), 1) * CENT


class _Turn:
    """One second of the market."""

    def __init__(self, market: Market, preset: Preset, seed: int) -> None:
        self.market, self.preset, self.seed = market, preset, seed
        since_start = market.now - market.settings.start.replace(microsecond=0)
        nights = (market.now.date() - market.settings.start.date()).days
        self.second = since_start // _SECOND - nights * (86_400 - _DAY_SECONDS)
        self.rng = Random(f"{seed} {self.second}")
        people = (name for name in market.participants() if name not in SIMULATED)
        self.pressure = sum(market.account(name).position for name in people) / preset.impact
        self.wary = self._wariness()

    def _wariness(self) -> dict[int, float]:
        """Cents by which quotes stand back on a side that people have just been taking from. It fades."""
        taken = {BUY: 0.0, SELL: 0.0}
        for trade in islice(reversed(self.market.trades), 500):
            if (age := (self.market.now - trade.time) / _SECOND) > 4 * FADE:
                break
            if (trade.buyer if trade.taker == "buy" else trade.seller) not in SIMULATED:
                taken[SELL if trade.taker == "buy" else BUY] += trade.qty * exp(-age / FADE)
        return {sign: min(4 * qty / self.preset.impact, MOST_WARY) for sign, qty in taken.items()}

    def value(self, lead: int) -> float:
        """The hidden value, `lead` seconds from now, moved by what people have bought or sold."""
        drift = self.preset.volatility * walk(self.seed, max(self.second + lead, 0)) + self.pressure
        return OPENING_VALUE * exp(min(max(drift / OPENING_VALUE, -2), 2))

    def lots(self, typical: int) -> int:
        return ROUND_LOT * max(round(typical * self.rng.uniform(0.4, 1.6) / ROUND_LOT), 1)

    def quote(self, venue: str, lag: int) -> Iterator[Command]:
        """A venue trails the value, so now and then it locks or crosses a quicker one."""
        bid, ask = self.market.away_quote(venue)
        if bid.price and ask.price and self.rng.random() > 0.4:
            return
        value, preset = self.value(-lag), self.preset
        sides = []
        for sign, old in ((BUY, bid), (SELL, ask)):
            price = _on_tick(sign, value - sign * (preset.venue_half_spread + self.wary[sign]))
            size, hidden = self.lots(preset.venue_size), self.rng.choice((0, 0, preset.venue_size))
            sides.append(None if price == old.price else QuoteSide(price, size, hidden))
        if any(sides):
            yield Quote(venue, *sides)

    def trade_on_foresight(self) -> Iterator[Command]:
        if self.rng.random() > self.preset.informed_rate:
            return
        nbbo, value = self.market.nbbo(), self.value(FORESIGHT)
        for sign, facing in ((BUY, nbbo.ask), (SELL, nbbo.bid)):
            limit = _on_tick(sign, value - sign * 0.3)  # what is left after the fee for taking
            if facing is not None and sign * limit >= sign * facing:
                qty = self.lots(2 * self.preset.maker_size)
                yield Order(_SIDES[sign], qty, limit, by=INFORMED, type="cross", tif="ioc")
                return

    def trade_at_random(self) -> Iterator[Command]:
        rng, preset = self.rng, self.preset
        if rng.random() > preset.noise_rate:
            return
        sign, qty = rng.choice((BUY, SELL)), self.lots(rng.choice((100, 200, 500)))
        if rng.random() < 0.45:  # impatient, though not at any price
            limit = _on_tick(sign, self.value(0) + sign * (2 * preset.half_spread + 3))
            kind = rng.choice(("cross", "market"))
            terms: dict[str, Any] = {"type": kind, "tif": "ioc"}
        else:
            back = preset.half_spread * 0.5 + rng.expovariate(1 / (1 + preset.half_spread))
            limit = _on_tick(sign, self.value(0) - sign * back)
            terms = {"tif": "gtt", "until": timedelta(seconds=rng.randint(20, 120))}
            terms |= self._manner(sign, qty, limit)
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
        lean = min(max(market.account(maker).position / (10 * preset.maker_size), -most), most)
        fair = self.value(-MAKER_LAG) - lean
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
                shown = self.lots(self.preset.maker_size)
                qty = shown * self.rng.choice((1, 1, 3))
                display = shown if qty > shown else None
                yield Order(_SIDES[sign], qty, price, by=maker, post_only=post_only, display=display)
