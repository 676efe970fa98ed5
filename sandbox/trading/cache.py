"""Replayed sessions, kept in memory. The log is the truth: when in doubt, drop the replay."""

import threading
from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from uuid import UUID
from weakref import WeakValueDictionary

from engine import CommandError, codec
from sandbox.trading.history import History, Logged
from sandbox.trading.models import Entry, TradingSession

MAX_SESSIONS = 500
MAX_EVENTS = 1_500_000


class Live:
    """One session in this process. Touch it only inside `holding`."""

    def __init__(self, session_id: UUID) -> None:
        self.id = session_id
        self.lock = threading.RLock()
        self.replayed: History | None = None
        self.seq = 0
        self.speed = 0  # simulated seconds a second; 0 is paused
        self.ticked = 0.0

    @property
    def history(self) -> History:
        if self.replayed is None:
            self.replayed = self._replay()
        return self.replayed

    def _replay(self) -> History:
        settings = TradingSession.objects.get(pk=self.id).settings
        line: list[Logged] = []
        position = self.seq = 0
        log = Entry.objects.filter(session_id=self.id).order_by("seq")
        for self.seq, kind, body in log.values_list("seq", "kind", "body"):
            if kind == "rewind":
                position = int(body)
            else:
                line[position:] = [Logged(codec.decode(body), kind)]
                position += 1
        return History(settings, line, position)


_guard = threading.Lock()
_recent: OrderedDict[UUID, Live] = OrderedDict()
_in_use: WeakValueDictionary[UUID, Live] = WeakValueDictionary()  # so that eviction never makes a twin


@contextmanager
def holding(session_id: UUID) -> Iterator[Live]:
    with _guard:
        live = _in_use.get(session_id)
        if live is None:
            live = _in_use[session_id] = Live(session_id)
        _recent[session_id] = live
        _recent.move_to_end(session_id)
    with live.lock:
        fresh = live.replayed is None
        try:
            yield live
        except CommandError:
            raise  # it changed nothing
        except BaseException:
            live.replayed = None  # it may be ahead of the log
            raise
    if fresh:
        _evict()


def _evict() -> None:
    with _guard:
        sizes = {
            key: len(history.events) if (history := live.replayed) else 0 for key, live in _recent.items()
        }
        total = sum(sizes.values())
        while len(_recent) > MAX_SESSIONS or (total > MAX_EVENTS and len(_recent) > 1):
            total -= sizes[_recent.popitem(last=False)[0]]
