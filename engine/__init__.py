"""The market: commands in, events out. No Django, I/O, wall clock or randomness.

The names below and the classes in `engine.events` are the public surface.
"""

from engine import events
from engine.commands import (
    Advance,
    BreakTrade,
    Cancel,
    Command,
    CommandError,
    Dividend,
    Halt,
    LastSale,
    Order,
    Quote,
    QuoteSide,
    Reinstate,
    Replace,
    Suspend,
)
from engine.market import Market
from engine.prices import dollars, price
from engine.settings import Participant, Settings, Venue

__all__ = [
    "Advance",
    "BreakTrade",
    "Cancel",
    "Command",
    "CommandError",
    "Dividend",
    "Halt",
    "LastSale",
    "Market",
    "Order",
    "Participant",
    "Quote",
    "QuoteSide",
    "Reinstate",
    "Replace",
    "Settings",
    "Suspend",
    "Venue",
    "dollars",
    "events",
    "price",
]
