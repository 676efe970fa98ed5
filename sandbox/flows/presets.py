"""The kinds of simulated market. Prices here are in cents, and rates are for one second."""

import secrets

from msgspec import Struct

from sandbox.scenarios import values

SEEDS = 1_000_000_000


class Preset(Struct, frozen=True, kw_only=True):
    about: str
    volatility: float  # of the hidden value
    impact: int  # the shares that people must buy, net, to lift the value a cent
    makers: int
    maker_size: int
    half_spread: float
    noise_rate: float
    informed_rate: float
    venue_size: int
    venue_half_spread: float
    venue_lags: tuple[int, ...]  # seconds by which each venue trails the value
    opening: int = 2000  # the value at the start
    reaction: int = 20  # seconds in which a typical trader takes in a piece of news
    large_size: int | None = None  # shown at one price, beyond which the other side holds back


PRESETS = {
    "calm": Preset(
        about="a deep book and a slow price",
        volatility=0.15,
        impact=5000,
        makers=3,
        maker_size=400,
        half_spread=0.5,
        noise_rate=0.7,
        informed_rate=0.1,
        venue_size=600,
        venue_half_spread=1.0,
        venue_lags=(1, 4, 10),
    ),
    "volatile": Preset(
        about="a fast price and more informed trading",
        volatility=0.6,
        impact=3000,
        makers=2,
        maker_size=400,
        half_spread=2.0,
        noise_rate=0.9,
        informed_rate=0.25,
        venue_size=400,
        venue_half_spread=2.5,
        venue_lags=(1, 3, 6),
    ),
    "thin": Preset(
        about="one market maker, small sizes and a wide spread",
        volatility=0.3,
        impact=1200,
        makers=1,
        maker_size=200,
        half_spread=4.0,
        noise_rate=0.15,
        informed_rate=0.04,
        venue_size=200,
        venue_half_spread=5.0,
        venue_lags=(3, 15, 40),
    ),
    "fragmented": Preset(
        about="most of the size is at other venues, which lag",
        volatility=0.3,
        impact=4000,
        makers=1,
        maker_size=200,
        half_spread=2.0,
        noise_rate=0.5,
        informed_rate=0.1,
        venue_size=900,
        venue_half_spread=0.9,
        venue_lags=(1, 6, 15),
    ),
}


def seed(text: str) -> int:
    if (number := values.count(text)) >= SEEDS:
        raise ValueError(f"a seed is a whole number below {SEEDS:,}")
    return number


def new_seed() -> int:
    return secrets.randbelow(SEEDS)
