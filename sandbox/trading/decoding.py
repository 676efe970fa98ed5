"""Reading what was stored. What this release cannot read is named, and never guessed at or written over."""

from contextlib import suppress
from datetime import timedelta
from functools import lru_cache
from typing import Any

import msgspec

from engine import Advance, Settings, codec
from engine.validation import validate_settings
from sandbox.pacing import paced
from sandbox.trading.history import Logged, Unread

LOG_VERSION = 1  # of log entries and recordings

Row = tuple[int, int, str, str]  # seq, version, kind and body

_UNREADABLE = (ValueError, msgspec.DecodeError)
_COMMAND_KINDS = frozenset(("command", "more", "tick", "jump", "step", "flow"))


def in_another_format(version: int) -> str:
    return f"it is stored in format {version}, and this release reads format {LOG_VERSION}"


def _settings(fields: dict[str, Any]) -> Settings:
    if unknown := fields.keys() - Settings.__struct_fields__:
        raise ValueError(f"there is no setting {min(unknown)}")
    validate_settings(settings := msgspec.convert(fields, Settings))
    return settings


@lru_cache(maxsize=512)
def read_settings(market: str) -> tuple[Settings, str]:
    """The settings; or as many as can be read, to draw an empty market with, and what is wrong."""
    fields: dict[str, Any] = {}
    try:
        fields = msgspec.json.decode(market, type=dict[str, Any])
        return _settings(fields), ""
    except _UNREADABLE as error:
        readable: dict[str, Any] = {}
        for name, value in fields.items():
            with suppress(*_UNREADABLE):
                _settings(readable | {name: value})
                readable[name] = value
        return _settings(readable), str(error)


def _unread(row: Row, cause: str) -> Unread:
    seq, _, kind, body = row
    return Unread(Advance(timedelta(0)), kind, seq, body, cause)


def follow(line: list[Logged], position: int, rows: list[Row]) -> tuple[int, int, int]:
    """Bring a line up to date, in place.

    Gives how many commands are now in force, the fewest that were meanwhile, and the last rewind's seq or 0.
    """
    kept, rewound = position, 0
    for at, row in enumerate(paced(rows)):
        seq, version, kind, body = row
        if version == LOG_VERSION and kind in _COMMAND_KINDS:
            del line[position:]
            try:
                line.append(Logged(codec.decode(body), kind, seq))
            except _UNREADABLE as error:
                line.append(_unread(row, str(error)))
            position += 1
        elif version == LOG_VERSION and kind == "rewind" and body.isdecimal() and int(body) <= len(line):
            position, rewound = int(body), seq
            kept = min(kept, position)
        else:  # it might have been an undo, so nothing after it can be placed
            cause = (
                "it is neither a command nor an undo"
                if version == LOG_VERSION
                else in_another_format(version)
            )
            line[position:] = [_unread(later, cause) for later in rows[at:]]
            return len(line), kept, rewound
    return position, kept, rewound
