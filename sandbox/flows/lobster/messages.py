"""A message file: one row for each event that touched its levels of the book."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sandbox.flows.lobster.packing import TextFile
from sandbox.flows.lobster.rows import Table, numbered_from, whole, without_exponent
from sandbox.scenarios import values
from sandbox.scenarios.nodes import ScenarioError
from sandbox.text.typed import as_ascii

ADD, REDUCE, DELETE, EXECUTE, HIDDEN, CROSS, HALT = range(1, 8)
RESUMES = 1  # a halt message's price. It is -1 at the halt, and 0 when only quoting resumes

_COLUMNS = {
    "time": ("time", "seconds", "sec", "timestamp", "ts"),
    "type": ("type", "eventtype", "event", "messagetype", "msgtype"),
    "order id": ("orderid", "id", "order", "oid", "reference"),
    "size": ("size", "shares", "qty", "quantity", "volume"),
    "price": ("price",),
    "direction": ("direction", "side", "tradedirection", "dir"),
}
_WHOLE_COLUMNS = list(_COLUMNS)[1:]
_SECONDS = re.compile(r"([0-9]{1,5})(?:[.,]([0-9]{1,20}))?")


class Message(NamedTuple):
    microsecond: int
    kind: int
    order: int
    size: int
    price: int
    side: int


def read_messages(file: TextFile) -> Iterator[Message]:
    """Raises ScenarioError with the cause, and the line where there is one."""
    table, latest = Table(file), 0
    places: list[int] = []
    for number, line in table.lines():
        cells = table.cells(line)
        try:
            places = places or _places(table.titles, cells)
            message = _message(cells, places)
        except ValueError as error:
            raise ScenarioError(number, str(error)) from None
        if message.microsecond < latest:
            raise ScenarioError(
                number, "its time is before that of the line above; keep the rows in time order"
            )
        latest = message.microsecond
        yield message
    if not places:
        raise ScenarioError(0, "the file holds no messages")


def _places(titles: Sequence[list[str]], first: list[str]) -> list[int]:
    """Where each column is: as a header says, or else in LOBSTER's order, after any index."""
    for header in reversed(titles):
        words = [re.sub(r"\(.*\)|[^a-z]", "", cell.lower()) for cell in header]
        found = [
            next((at for at, word in enumerate(words) if word in names), -1) for names in _COLUMNS.values()
        ]
        shifts = [at - usual for usual, at in enumerate(found) if at >= 0]
        if len(shifts) == len(_COLUMNS):
            return found
        if len(shifts) > 2 and len(set(shifts)) > 1:
            unnamed = list(_COLUMNS)[found.index(-1)]
            raise ValueError(f"the header has its own order of columns, and none of them is called {unnamed}")
    if _is_book(first):
        raise ValueError(
            "this looks like LOBSTER's order book file; upload the one with 'message' in its name"
        )
    start = numbered_from(titles[-1]) if titles else None
    if start is None:  # no type is as large as a time
        start = int(len(first) > len(_COLUMNS) and bool(re.match(r"[0-9]{5}", first[1])))
    return list(range(start, start + len(_COLUMNS)))


def _is_book(cells: list[str]) -> bool:
    """An offer's price and size, then a bid's, for each level. A message's sixth column is its direction."""
    whole_levels = not len(cells) % 4 and all(cell.lstrip("-").isdigit() for cell in cells)
    return whole_levels and (len(cells) != 8 or not {"1", "-1"} & {*cells[5:7]})


def _message(cells: list[str], places: list[int]) -> Message:
    try:
        at, *others = [cells[place] for place in places]
    except IndexError:
        raise ValueError(
            f"a message has 6 columns ({', '.join(_COLUMNS)}), and this has {len(cells) - min(places)}"
        ) from None
    message = Message(_microsecond(at), *map(whole, _WHOLE_COLUMNS, others))
    if not ADD <= message.kind <= HALT:
        raise ValueError(f"type {message.kind} is not one of LOBSTER's, which run from 1 to 7")
    if message.kind < CROSS:
        if message.side not in (1, -1):
            raise ValueError(f"the direction is {message.side}; it must be 1 (buy) or -1 (sell)")
        if message.size < 1 or message.price < 1:
            raise ValueError("the size and the price must be above zero")
        if message.order < 0 and message.kind != HIDDEN:
            raise ValueError("an order id cannot be negative")
    return message


def _microsecond(text: str) -> int:
    if (match := _SECONDS.fullmatch(without_exponent(as_ascii(text)))) and int(match[1]) < 86_400:
        return int(match[1]) * 1_000_000 + int((match[2] or "").ljust(6, "0")[:6])
    raise ValueError(f"the time {values.quoted(text)} is not seconds after midnight, such as 34200.25")
