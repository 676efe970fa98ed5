"""The hidden value: a random walk that can be read at any second without walking there."""

from functools import lru_cache
from math import exp, sqrt
from random import Random

from sandbox.flows.presets import Preset

SCALES = 24  # spans of up to 2**24 seconds, which is about two years of market hours


def hidden_value(preset: Preset, seed: int, second: int, pressure: float = 0, news: float = 0) -> float:
    """In cents, as are the `pressure` of people's trading and the moves of the `news`."""
    drift = preset.volatility * walk(seed, max(second, 0)) + pressure
    return max(preset.opening * exp(min(max(drift / preset.opening, -2), 2)) + news, 1)


@lru_cache(maxsize=8192)
def walk(seed: int, second: int) -> float:
    """Brownian motion from 0, with variance 1 a second, as a sum of ever narrower tents (Lévy's way)."""
    total = 0.0
    for scale in range(1, SCALES + 1):
        span, into = divmod(second, 1 << scale)
        total += _slope(seed, scale, span) * min(into, (1 << scale) - into)
    return total


@lru_cache(maxsize=16384)
def _slope(seed: int, scale: int, span: int) -> float:
    return Random(f"{seed} {scale} {span}").gauss() / sqrt(1 << scale)
