"""Commands as JSON: the stored form of a market's log. Prices stay in the engine's unit."""

from datetime import date, datetime, time, timedelta

import msgspec

from engine.commands import Command, When


def _when(_type: type, text: str) -> When:
    """Tell the ISO 8601 forms apart."""
    if "P" in text:
        return msgspec.convert(text, timedelta)
    if "T" in text:
        return datetime.fromisoformat(text)
    return time.fromisoformat(text) if ":" in text else date.fromisoformat(text)


_decoder: msgspec.json.Decoder[Command] = msgspec.json.Decoder(Command, dec_hook=_when)


def encode(command: Command) -> str:
    return msgspec.json.encode(command).decode()


def decode(text: str) -> Command:
    return _decoder.decode(text)
