"""What a session came to, stored when it ends so that no later replay can change it."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar

import msgspec
from django.dispatch import Signal

from sandbox.trading.cache import Live
from sandbox.trading.history import History
from sandbox.trading.models import Result, TradingSession

T = TypeVar("T")

# Sent with `live`, inside `store.writing`, by the command that ends an attempt from release 1.0.0.
attempt_ended = Signal()


def _row(session: TradingSession, result: object) -> list[Result]:
    return [Result(session_id=session.pk, body=msgspec.json.encode(result).decode())]


def keep(live: Live, result: object) -> None:
    """Inside `store.writing`: it is stored in one transaction with the change that led to it."""
    row, save = _row(live.session, result), Result.objects.bulk_create
    live.companions.append(
        partial(save, row, update_conflicts=True, update_fields=["body"], unique_fields=["session"])
    )


def stored(session: TradingSession, shape: type[T]) -> T | None:
    with suppress(Result.DoesNotExist, msgspec.DecodeError):
        return msgspec.json.decode(Result.objects.get(pk=session.pk).body, type=shape)
    return None


def of_closed(
    session: TradingSession, history: History, shape: type[T], work_out: Callable[[], T]
) -> T | None:
    """Release 1.0.0 stored no results, so its own are stored at first sight, if the replay is whole."""
    result = stored(session, shape)
    if result is None and not history.fault:
        result = work_out()
        Result.objects.bulk_create(_row(session, result), ignore_conflicts=True)
    return result
