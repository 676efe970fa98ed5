"""The hidden value: a random walk that can be read at any second without walking there."""

from functools import lru_cache
from math import sqrt
from random import Random

SCALES = 24  # spans of up to 2**24 seconds, which is about two years of market hours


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
