"""Simulated traders and venues. They act once a second in market hours, except in a halt."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import NamedTuple

from engine import Command, Halt, Market, Quote, QuoteSide, Settings
from engine.calendar import is_business_day
from engine.hours import MARKET_OPENS, next_time
from engine.prices import CENT
from engine.rulebooks import rulebook_of
from sandbox.flows.flow import MAKERS
from sandbox.flows.presets import PRESETS, Preset
from sandbox.flows.story import Story
from sandbox.flows.turn import NOISE_PACE, Turn
from sandbox.flows.value import hidden_value

COMMANDS_A_SECOND = 5  # above the average of the busiest preset
_SECOND = timedelta(seconds=1)
_DAY_SECONDS = 23_400


class Traders(NamedTuple):
    preset: str | Preset
    seed: int
    settings: Settings = Settings()  # the market's, whose edition says whether there are half days
    story: Story = Story()

    @property
    def lead_in(self) -> timedelta:
        return timedelta(0)

    def next_time(self, after: datetime) -> datetime:
        if in_hours(after, self.settings):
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

    @property
    def _preset(self) -> Preset:
        return PRESETS[self.preset] if isinstance(self.preset, str) else self.preset

    def fair_value(self, at: datetime) -> int:
        at = max(at, self.settings.start)
        while at > self.settings.start and not (is_business_day(at.date()) and at.time() >= MARKET_OPENS):
            at = datetime.combine(at.date() - timedelta(days=1), time.max)
        close = datetime.combine(at.date(), rulebook_of(self.settings).close_on(at.date()))
        second = _second(max(min(at, close), self.settings.start), self.settings)
        news = sum(shock.move for shock in self.story.shocks if shock.second <= second)
        return CENT * round(hidden_value(self._preset, self.seed, second, news=news))

    def unheeded_news(self, at: datetime) -> list[int]:
        """The move of each piece of news that the slowest traders have yet to take in whole."""
        second, slowest = _second(at, self.settings), NOISE_PACE * self._preset.reaction
        fresh = (shock for shock in self.story.shocks if shock.second <= second <= shock.resumes + slowest)
        return [round(CENT * shock.move) for shock in fresh]

    def commands(self, market: Market) -> Iterator[Command]:
        preset = self._preset
        venues = dict(zip(market.settings.venues, preset.venue_lags, strict=False))
        if not in_hours(market.now, market.settings):
            yield from (Quote(venue, QuoteSide(None), QuoteSide(None)) for venue in venues)
            return
        second = _second(market.now, market.settings)
        if (halt := self.story.halt_at(second)) is not None and halt != market.halted:
            yield Halt(halt)
        if market.halted:
            return
        turn = Turn(market, preset, self.story, self.seed, second)
        for rank, (venue, lag) in enumerate(venues.items()):
            yield from turn.quote(venue, lag, rank)
        yield from turn.trade_on_foresight()
        yield from turn.trade_at_random()
        for maker in MAKERS[: preset.makers]:  # last, so that each second ends with a two-sided book
            yield from turn.make_market(maker)


def _second(now: datetime, settings: Settings) -> int:
    """Seconds of market hours since the start."""
    nights = (now.date() - settings.start.date()).days
    return (now - settings.start.replace(microsecond=0)) // _SECOND - nights * (86_400 - _DAY_SECONDS)


def in_hours(now: datetime, settings: Settings) -> bool:
    today = now.date()
    return MARKET_OPENS <= now.time() < rulebook_of(settings).close_on(today) and is_business_day(today)
