"""The names by which a lesson asks for parts of the screen. Needs no Django."""

from collections.abc import Iterable
from typing import get_args

from engine.commands import OrderType

_TYPES = tuple(name for name in get_args(OrderType) if name != "to_brut")
_TIMES_IN_FORCE = ("ioc", "gtc", "gtx", "gtt", "gtco")
_TERMS = ("display", "peg", "post_only", "discretion", "effective", "capacity", "by", "all_or_none")
_NASDAQ_TERMS = ("aiq", "instruction", "preference")
_WITHIN = {
    "ladder": ("hidden", "views", "trade"),
    "ticket": ("preview", "short", "type", *_TYPES, "tif", *_TIMES_IN_FORCE, *_TERMS, *_NASDAQ_TERMS),
    "clock": ("play",),
    "timeline": (),
    "routing": ("hidden",),
    "why": (),
    "orders": ("type", "away", "ahead"),
    "tape": ("tier",),
    "account": ("fees", "profit"),
    "chart": (),
    "controls": ("quote", "last_sale", "dividend", "access", "break_trade", "halt"),
}
_GROUPS = {"ticket.type": _TYPES, "ticket.tif": _TIMES_IN_FORCE}

PANELS = tuple(_WITHIN)
PARTS = (*PANELS, *(f"{panel}.{part}" for panel, parts in _WITHIN.items() for part in parts))


Shown = frozenset[str] | None  # None is everything


def has(show: Shown, part: str) -> bool:
    return not isinstance(show, frozenset) or part in show


def shown_by(text: str | None) -> Shown:
    """What a page's requests say that it shows. It is no guard: anyone may ask to see everything."""
    return None if text is None else expand(name for name in text.split(",") if name in PARTS)


def expand(names: Iterable[str]) -> frozenset[str]:
    """The names, with the panel that each is in and the members of each group."""
    found: set[str] = set()
    for name in names:
        found |= {name, name.partition(".")[0], *(f"ticket.{member}" for member in _GROUPS.get(name, ()))}
    return frozenset(found)
