"""Telling the sockets of a session, or a class, that it changed.

A wake-up carries no state: each socket then sends the newest, so none can end on a stale one.
"""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager
from uuid import UUID

_listeners: dict[UUID, dict[asyncio.Event, asyncio.AbstractEventLoop]] = {}


@contextmanager
def listening(session_id: UUID) -> Iterator[asyncio.Event]:
    changed = asyncio.Event()
    listeners = _listeners.setdefault(session_id, {})
    listeners[changed] = asyncio.get_running_loop()
    try:
        yield changed
    finally:
        del listeners[changed]
        if not listeners:
            del _listeners[session_id]


def announce(session_id: UUID) -> None:
    """Safe to call from any thread."""
    for changed, loop in _listeners.get(session_id, {}).copy().items():
        loop.call_soon_threadsafe(changed.set)
