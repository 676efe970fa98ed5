"""A full day of each preset with nobody else trading."""

from datetime import datetime
from statistics import mean
from typing import NamedTuple

from msgspec.structs import replace

from engine import Advance, Market
from engine.prices import CENT
from sandbox.flows.presets import PRESETS
from sandbox.flows.traders import Traders
from sandbox.trading.opening import USUAL_MARKET

SEEDS = range(1, 4)


class Day(NamedTuple):
    """Looked at once a second. `spreads` are Brut's own, in cents, for the seconds with both sides."""

    market: Market
    seconds: int
    commands: int
    spreads: list[float]
    locked: int

    @property
    def volume(self) -> int:
        return sum(trade.qty for trade in self.market.trades)

    @property
    def away_share(self) -> float:
        return sum(trade.qty for trade in self.market.trades if trade.venue) / self.volume

    @property
    def range(self) -> float:
        prices = [trade.price for trade in self.market.trades]
        return (max(prices) - min(prices)) / prices[0]


def play_day(preset: str, seed: int) -> Day:
    market, flow = Market(replace(USUAL_MARKET, start=datetime(2005, 1, 31, 9, 30))), Traders(preset, seed)
    seconds = commands = locked = 0
    spreads = []
    while market.phase == "market hours":
        for command in flow.commands(market):
            market.apply(command)
            commands += 1
        home, nbbo = market.published(), market.nbbo()
        if home.bid and home.ask:
            spreads.append((home.ask - home.bid) / CENT)
        locked += bool(nbbo.bid and nbbo.ask and nbbo.bid >= nbbo.ask)
        market.apply(Advance(flow.next_time(market.now)))
        seconds += 1
    return Day(market, seconds, commands + seconds, spreads, locked)


def main() -> None:
    print("preset | two-sided | mean spread | widest | locked or crossed | range | shares | away | commands")
    for preset in PRESETS:
        days = [play_day(preset, seed) for seed in SEEDS]
        spreads, seconds = [each for day in days for each in day.spreads], sum(day.seconds for day in days)
        print(
            f"{preset} | {len(spreads) / seconds:.2%} | {mean(spreads):.1f} | {max(spreads):.0f} | "
            f"{sum(day.locked for day in days) / seconds:.1%} | {mean(day.range for day in days):.1%} | "
            f"{mean(day.volume for day in days):,.0f} | {mean(day.away_share for day in days):.0%} | "
            f"{mean(day.commands for day in days):,.0f}"
        )


if __name__ == "__main__":
    main()
