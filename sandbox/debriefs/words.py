"""Figures as a debrief's sentences give them. The sentence says which way an amount goes."""

from datetime import timedelta

from engine.prices import CENT, DOLLAR
from sandbox.explaining import figures

_NUMBERS = ("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def cash(units: float) -> str:
    return figures.money(abs(round(round(units), -2)))


def middle(units: int) -> str:
    """The middle of a quote, which may be at half a cent."""
    text = figures.money(units)
    return text.removesuffix("0") if units % CENT else text


def signed(units: float) -> str:
    return "\N{MINUS SIGN}" * (round(round(units), -2) < 0) + cash(units)


def a_share(units: float) -> str:
    """A small amount, such as a spread."""
    if abs(units) >= DOLLAR:
        return cash(units)
    cents = f"{round(abs(units) / CENT, 1 if abs(units) >= CENT else 2):g}"
    return f"{cents} cent{'' if cents == '1' else 's'}"


def shares(qty: int) -> str:
    return figures.shares(abs(qty))


def held(qty: int) -> str:
    return f"{'long' if qty > 0 else 'short'} {shares(qty)}"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def span(time: timedelta) -> str:
    if (seconds := round(time.total_seconds())) < 120:
        return count(seconds, "second")
    minutes = seconds // 60
    return f"{_NUMBERS[minutes - 2] if minutes <= 10 else f'{minutes:,}'} minutes"
