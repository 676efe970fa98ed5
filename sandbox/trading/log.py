"""A session's log in the database. These few queries run at every command or tick, so they are plain SQL."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from typing import Any
from uuid import UUID

import msgspec
from django.db import connection, transaction

from sandbox.trading.decoding import LOG_VERSION, Row
from sandbox.trading.models import TradingSession

_ROWS = msgspec.json.Decoder(list[Row])
_ROWS_AT_ONCE = 190  # within SQLite's oldest limit on parameters
_AFTER = "SELECT seq, version, kind, body FROM trading_entry WHERE session_id = %s AND seq > %s ORDER BY seq"


def _run(sql: str, parameters: Sequence[str | float]) -> list[Any]:
    with connection.cursor() as cursor:
        cursor.execute(sql, parameters)
        return cursor.fetchall() if cursor.description else []


def read(session_id: UUID, after: int) -> list[Row]:
    if connection.vendor != "sqlite":
        return _run(_AFTER, [session_id.hex, after])
    # sqlite3 gives up the GIL at every row, and beside a busy thread it waits a long time for each.
    # The casts let a damaged body through, so that it costs one entry and not the whole log.
    rows = "json_group_array(json_array(seq, version, kind, CAST(body AS TEXT)))"
    ((joined,),) = _run(f"SELECT CAST({rows} AS BLOB) FROM ({_AFTER})", [session_id.hex, after])
    return sorted(_ROWS.decode(joined.decode(errors="replace")))


def row(seq: int, kind: str, body: str) -> Row:
    return seq, LOG_VERSION, kind, body


def append(session_id: UUID, rows: Sequence[Row]) -> None:
    key = session_id.hex
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        batch = rows[start : start + _ROWS_AT_ONCE]
        places = ", ".join(["(%s, %s, %s, %s, %s)"] * len(batch))
        _run(
            f"INSERT INTO trading_entry (session_id, seq, version, kind, body) VALUES {places}",
            [value for each in batch for value in (key, *each)],
        )


def stamp(session_id: UUID) -> tuple[int, tuple[int | None, int]] | None:
    """The session's revision, then its last seq and count of traders. None if it is gone."""
    found = _run(
        "SELECT revision, (SELECT max(seq) FROM trading_entry WHERE session_id = %s), "
        "(SELECT count(*) FROM trading_trader WHERE session_id = %s) "
        "FROM trading_tradingsession WHERE id = %s",
        [session_id.hex] * 3,
    )
    return (found[0][0], found[0][1:]) if found else None


def set_used(session_id: UUID, when: datetime) -> None:
    stored: Any = connection.ops.adapt_datetimefield_value(when)
    _run("UPDATE trading_tradingsession SET used = %s WHERE id = %s", [stored, session_id.hex])


def tick_due(session_id: UUID) -> float:
    ((due,),) = _run("SELECT tick_due FROM trading_tradingsession WHERE id = %s", [session_id.hex])
    return float(due)


def set_tick_due(session_id: UUID, due: float) -> None:
    _run("UPDATE trading_tradingsession SET tick_due = %s WHERE id = %s", [due, session_id.hex])


@contextmanager
def locked(session_id: UUID) -> Iterator[None]:
    """Keep other processes from writing to a session. SQLite serves one process, so it needs no lock."""
    if connection.features.has_select_for_update:
        with transaction.atomic():
            list(
                TradingSession.objects.filter(pk=session_id).select_for_update(no_key=True).values_list("pk")
            )
            yield
    else:
        yield
