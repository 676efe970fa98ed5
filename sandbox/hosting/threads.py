"""Threads for jobs. Unlike an executor's they do not hold up an exit, and those of a rush do not linger."""

import threading
from collections.abc import Callable
from queue import SimpleQueue

from django.db import connections

KEPT = 20

Work = Callable[[], None]
_idle: list[SimpleQueue[Work]] = []


def start(work: Work) -> None:
    """Only the event loop calls this."""
    if _idle:
        _idle.pop().put(work)
    else:
        inbox = SimpleQueue[Work]()
        inbox.put(work)
        threading.Thread(target=_serve, args=[inbox], name="worker", daemon=True).start()


def _serve(inbox: SimpleQueue[Work]) -> None:
    while True:
        inbox.get()()
        if len(_idle) >= KEPT:
            connections.close_all()
            return
        _idle.append(inbox)
