"""Where long work may be made to wait, or be cut short. Any loop that can run long calls `give_way`."""

import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from time import thread_time
from typing import TypeVar

T = TypeVar("T")


class OutOfTimeError(Exception):
    """It can come from inside a command, which is then half done."""


class _Pace(threading.local):
    pause: Callable[[], None] | None = None  # set by the server's threads
    deadline: float | None = None


pace = _Pace()


def give_way() -> None:
    if pace.pause:
        pace.pause()
    if pace.deadline is not None and thread_time() > pace.deadline:
        raise OutOfTimeError


def paced(items: Iterable[T]) -> Iterator[T]:
    for item in items:
        give_way()
        yield item


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """In processor time, so that waiting for a turn does not count."""
    outer, pace.deadline = pace.deadline, thread_time() + seconds
    try:
        yield
    finally:
        pace.deadline = outer
