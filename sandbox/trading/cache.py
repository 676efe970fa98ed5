"""Replayed sessions, kept in memory. The log is the truth: when in doubt, drop the replay."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from uuid import UUID
from weakref import WeakValueDictionary

from django.conf import settings

from sandbox.hosting.lookups import one
from sandbox.hosting.workers import locking
from sandbox.trading import decoding, log
from sandbox.trading.comparing import Comparison
from sandbox.trading.history import SPACING, History
from sandbox.trading.models import TradingSession

MAX_SESSIONS = 2000


class Live:
    """One session in this process. Touch it only inside `holding`."""

    session: TradingSession  # as it was when it was last read

    def __init__(self, session_id: UUID) -> None:
        self.id = session_id
        self.lock = threading.RLock()
        self.size = 0  # as last counted, in the units of `History.size`
        self.writing = False
        self.unsaved: list[decoding.Row] = []
        self.companions: list[Callable[[], object]] = []  # other writes, to make with them
        self.afterwards: list[Callable[[], object]] = []  # slow work, for when the session is let go
        self.forget()

    def forget(self) -> None:
        self.replayed: History | None = None
        self.past: History | None = None  # where the timeline last stopped
        self.compared: Comparison | None = None  # the last that was asked for
        self.seq = 0
        self.rewound = 0  # the seq of the last rewind

    @property
    def history(self) -> History:
        return self.replayed or self.catch_up()

    def catch_up(self) -> History:
        """Play whatever the log has gained, from this process or another."""
        history = self.replayed
        rows = [] if history is None else log.read(self.id, self.seq)
        if history is not None and not rows:
            return history
        # A line that was cut short cannot be added to. An undo may mark a name's change in earlier entries.
        if history is None or history.fault or any(kind == "rewind" for _, _, kind, _ in rows):
            self.forget()
            self.session = one(TradingSession, pk=self.id)
            history = History(self.session.settings)
            rows = log.read(self.id, 0) + self.unsaved
        self.replayed = None  # until it is whole again
        position, kept, rewound = decoding.follow(history.line, history.position, rows)
        self.seq = rows[-1][0] if rows else 0
        if rewound:
            self.rewound, self.past = rewound, None
        if fault := self.session.settings_fault:
            history.stop(fault)
        history.move_to(kept)
        history.move_to(position)
        if not history.fault and (fault := self.session.flow_fault):
            history.stop(fault)
        self.replayed = history
        return history


_guard = threading.Lock()
_recent: OrderedDict[UUID, Live] = OrderedDict()
_sizes: dict[UUID, int] = {}  # of those, apart so that they are quick to add up
_in_use: WeakValueDictionary[UUID, Live] = WeakValueDictionary()  # so that eviction never makes a twin


@contextmanager
def holding(session_id: UUID) -> Iterator[Live]:
    with _guard:
        live = _in_use.get(session_id)
        if live is None:
            live = _in_use[session_id] = Live(session_id)
        _recent[session_id] = live
        _recent.move_to_end(session_id)
    with locking(live.lock):
        try:
            yield live
        finally:
            size = 1 + sum(kept.size for kept in (live.replayed, live.compared) if kept)
            if live.past:  # up to its checkpoint it has only pointers of its own, which cost an eighth
                size += live.past.size // 8 + min(live.past.size, SPACING)
            grown = not live.size or size // 1000 > live.size // 1000
            live.size = size
            with _guard:
                if session_id in _recent:
                    _sizes[session_id] = size
                if grown:
                    _evict()


def is_cached(session_id: UUID) -> bool:
    live = _recent.get(session_id)
    return live is not None and live.replayed is not None


def _evict() -> None:
    total = sum(_sizes.values())
    while len(_recent) > MAX_SESSIONS or (total > settings.CACHE_SIZE and len(_recent) > 1):
        total -= _sizes.pop(_recent.popitem(last=False)[0], 0)
