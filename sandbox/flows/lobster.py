"""Reading a LOBSTER message file, however it was packed or saved."""

import csv
import gzip
import io
import re
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from pathlib import PurePosixPath
from typing import NamedTuple

from sandbox.scenarios import values
from sandbox.scenarios.document import MAX_BYTES, read_text
from sandbox.scenarios.nodes import ScenarioError

ADD, REDUCE, DELETE, EXECUTE, HIDDEN, CROSS, HALT = range(1, 8)
MAX_MESSAGES = 120_000
MAX_TITLE_LINES = 10

_COLUMNS = {
    "time": ("time", "seconds", "sec", "timestamp", "ts"),
    "type": ("type", "eventtype", "event", "messagetype", "msgtype"),
    "order id": ("orderid", "id", "order", "oid", "reference"),
    "size": ("size", "shares", "qty", "quantity", "volume"),
    "price": ("price",),
    "direction": ("direction", "side", "tradedirection", "dir"),
}
_EXPONENT = re.compile(r"-?[0-9]\.([0-9]{1,20})[eE]\+([0-9]{1,2})")
_SECONDS = re.compile(r"([0-9]{1,5})(?:[.,]([0-9]{1,20}))?")


class Message(NamedTuple):
    microsecond: int
    kind: int
    order: int
    size: int
    price: int
    side: int


class MessageFile(NamedTuple):
    """`cut` says that the file goes on past the messages that were read."""

    name: str
    messages: list[Message]
    cut: bool


def read_messages(name: str, data: bytes) -> MessageFile:
    """Raises ScenarioError with the cause, and the line where there is one."""
    name, data = _unpacked(name, data)
    cut = len(data) > MAX_BYTES
    text = read_text(data[:MAX_BYTES]).text.rstrip("\x1a")
    if cut:
        text = text.rpartition("\n")[0]
    messages: list[Message] = []
    for line, message in _messages(text):
        if len(messages) == MAX_MESSAGES:
            return MessageFile(name, messages, cut=True)
        if messages and message.microsecond < messages[-1].microsecond:
            raise ScenarioError(
                line, "its time is before that of the line above; keep the rows in time order"
            )
        messages.append(message)
    if not messages:
        raise ScenarioError(0, "the file holds no messages")
    return MessageFile(name, messages, cut)


def _unpacked(name: str, data: bytes) -> tuple[str, bytes]:
    """No more is unpacked than can be used."""
    try:
        if data.startswith(b"\x1f\x8b"):
            return name, gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_BYTES + 1)
        if data.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(_member(archive)) as file:
                return PurePosixPath(file.name).name, file.read(MAX_BYTES + 1)
    except ScenarioError:
        raise
    except Exception as error:  # each way of packing, and each kind of damage, has an error of its own
        raise ScenarioError(0, f"the archive cannot be unpacked: {error}") from None
    if data.startswith(b"7z\xbc\xaf"):
        raise ScenarioError(0, "this is a 7-Zip archive; unpack it, and upload the message file")
    return name, data


def _member(archive: zipfile.ZipFile) -> str:
    names = [name for name in archive.namelist() if not re.search(r"(^|/)(\.|__MACOSX)|/$", name)]
    if "[Content_Types].xml" in names:
        raise ScenarioError(0, "this is a workbook; save it as CSV")
    found = [name for name in names if "message" in PurePosixPath(name).name.lower()]
    found = found or [name for name in names if name.lower().endswith(".csv")] or names
    if len(found) != 1:
        raise ScenarioError(0, f"the archive must hold one message file, and it has {len(found)}")
    return found[0]


def _messages(text: str) -> Iterator[tuple[int, Message]]:
    sample = text[:4000]
    delimiter = next((mark for mark in "\t;|," if sample.count(mark) >= max(sample.count("\n"), 3)), ",")
    if delimiter not in sample:
        delimiter = " "
    rows = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    places, started, titles = list(range(len(_COLUMNS))), False, 0
    try:
        for row in rows:
            cells = [cell.strip() for cell in row]
            if not any(cells) or cells[0].startswith("#"):
                continue
            if not started and sum(cell[-1:].isdigit() for cell in cells) < 3 and titles < MAX_TITLE_LINES:
                places, titles = _places(cells) or places, titles + 1
                continue
            started = True
            yield rows.line_num, _message(cells, places)
    except (ValueError, csv.Error) as error:
        raise ScenarioError(rows.line_num, str(error)) from None


def _places(header: list[str]) -> list[int] | None:
    """Where a header puts each column, if it names them all."""
    words = [re.sub(r"\(.*\)|[^a-z]", "", cell.lower()) for cell in header]
    places = [[at for at, word in enumerate(words) if word in names] for names in _COLUMNS.values()]
    return [found[0] for found in places] if all(places) else None


def _message(cells: list[str], places: list[int]) -> Message:
    if len(cells) % 4 == 0 and len(cells) != 8 and all(cell.lstrip("-").isdigit() for cell in cells[:4]):
        raise ValueError(
            "this looks like LOBSTER's order book file; upload the one with 'message' in its name"
        )
    if len(cells) <= max(places):
        raise ValueError(f"a message has 6 columns ({', '.join(_COLUMNS)}), and this has {len(cells)}")
    at, *others = (_without_exponent(cells[place]) for place in places)
    message = Message(_microsecond(at), *map(_whole, list(_COLUMNS)[1:], others))
    if not ADD <= message.kind <= HALT:
        raise ValueError(f"type {message.kind} is not one of LOBSTER's, which run from 1 to 7")
    if message.kind < CROSS:
        if message.side not in (1, -1):
            raise ValueError(f"the direction is {message.side}; it must be 1 (buy) or -1 (sell)")
        if message.size < 1 or message.price < 1:
            raise ValueError("the size and the price must be above zero")
    return message


def _without_exponent(text: str) -> str:
    """NumPy writes every digit this way. A spreadsheet's 1.61E+07 has lost some, so it is refused."""
    if "+" in text and (match := _EXPONENT.fullmatch(text)) and len(match[1]) >= int(match[2]):
        return f"{Decimal(text).normalize():f}"
    return text


def _microsecond(text: str) -> int:
    if (match := _SECONDS.fullmatch(text)) and int(match[1]) < 86_400:
        return int(match[1]) * 1_000_000 + int((match[2] or "").ljust(6, "0")[:6])
    raise ValueError(f"the time {values.quoted(text)} is not seconds after midnight, such as 34200.25")


def _whole(column: str, text: str) -> int:
    if text.isdecimal() and len(text) <= values.MAX_DIGITS:
        return int(text)
    if re.fullmatch(r"[-+]?[0-9]{1,15}(\.(0|00|0{4,}))?", text):  # 1.000 could be a thousand
        return int(Decimal(text))
    hint = "; LOBSTER writes dollars times 10,000" if column == "price" else ""
    try:
        return values.integer(text)
    except ValueError as error:
        raise ValueError(f"the {column}: {error}{hint}") from None
