"""Long jumps through order flow. Each slice is stored as it is played, and then the session is let go.

The session's row says where the clock is bound, so every process shows the jump, and any can stop it.
"""

from contextlib import suppress
from datetime import datetime
from time import monotonic, sleep, time
from uuid import UUID

from django.db import DatabaseError, connection
from django.db.models import QuerySet

from engine import Advance, Command
from engine.events import Event
from engine.hours import LATEST
from sandbox.hosting.announcing import announce
from sandbox.hosting.workers import check_backlog, end_slice, standing_aside
from sandbox.trading import admission, applying, revisions, store
from sandbox.trading.cache import Live
from sandbox.trading.models import Trader, TradingSession

SHOW_SECONDS = 0.5  # between pushes of its progress
# A jump keeps its session in memory, so only a few at once go further than this many commands.
NEAR = 7_000
FAR_AT_ONCE = 4
LOST_SECONDS = 20  # without word from a jump's process, after which it has ended

_STARTED = time()
_under_way: dict["Jump", None] = {}  # in this process, oldest first


class Jump:
    def __init__(self, live: Live, target: datetime, trader: Trader | None) -> None:
        self.live, self.target, self.trader = live, target, trader
        self.owner = live.session.owner_id
        self.played = 0

    def finish(self) -> None:
        """Outside `store.writing`. It returns when the clock has arrived or was stopped."""
        _under_way[self] = None
        shown = monotonic()
        try:
            while self._await_turn() and self._play_slice():
                if monotonic() - shown > SHOW_SECONDS:
                    shown = monotonic()
                    announce(self.live.id)
        except Exception:
            with suppress(DatabaseError):  # `keep_up` then sees to it
                revisions.revise_all(self._row(), **revisions.NO_JUMP)
            raise
        finally:
            del _under_way[self]
            announce(self.live.id)

    def _row(self) -> QuerySet[TradingSession]:
        return TradingSession.objects.filter(pk=self.live.id, jump_to__isnull=False)

    def _may_go_on(self) -> bool:
        far: dict[int, Jump] = {}
        for jump in list(_under_way):
            if jump.played >= NEAR and len(far) < FAR_AT_ONCE:
                far.setdefault(jump.owner, jump)
        return self.played < NEAR or self in far.values()

    def _await_turn(self) -> bool:
        """False if it was stopped meanwhile."""
        while not self._may_go_on():
            with standing_aside():
                sleep(1)
            if not self._row().exists():
                return False
        end_slice()
        return True

    def _play_slice(self) -> bool:
        """Whether there is more to play."""
        with store.writing(self.live.id, quietly=True) as live:
            session, history, seq = live.session, live.history, live.seq
            if session.jump_to is None:
                return False
            kind = "jump" if history.elapsed == session.jump_from else "step"
            target = min(self.target, session.settings.start + session.jump_to)  # it may be another's by now
            arrived = applying.play_slice(live, target, kind, "more", self.trader)
            self.played += live.seq - seq
            if history.elapsed >= session.jump_to:
                revisions.revise(live, **revisions.NO_JUMP)
            return not arrived


def begin(live: Live, command: Command, trader: Trader | None = None) -> Jump | None:
    """Inside `store.writing`. None if the command is no long jump, and is for `store.submit`.

    A jump that is asked for during another starts where that one ends, and joins it.
    """
    if not isinstance(command, Advance):
        return None
    session, history, start = live.session, live.history, live.session.settings.start
    since = history.market.now if session.jump_to is None else start + session.jump_to
    target = applying.destination(session, command, since)
    if not history.market.now < target <= LATEST or not (session.jump_to or applying.is_long(live, target)):
        return None
    admission.admit(session, history, command, trader)
    admission.check_jump(history, Advance(target))
    admission.check_flow(session, history, target)
    check_backlog()
    revisions.note_use(session)
    revisions.revise(
        live,
        jump_from=history.elapsed if session.jump_to is None else session.jump_from,
        jump_to=max(target - start, session.jump_to or target - start),
        jump_heard=time(),
    )
    return Jump(live, target, trader)


def submit(session_id: UUID, command: Command, trader: Trader | None = None) -> list[Event]:
    """As `store.submit`, but a long jump gives way, and gives no events."""
    with store.writing(session_id) as live:
        if (jump := begin(live, command, trader)) is None:
            return store.submit(session_id, command, trader=trader)
    jump.finish()
    return []


def keep_up() -> None:
    """Vouch for this process's jumps, and end those that a crash or an outage has cut short."""
    jumping = TradingSession.objects.filter(jump_heard__gt=0)
    if own := [jump.live.id for jump in list(_under_way)]:
        jumping.filter(pk__in=own).update(jump_heard=time())
    lost = time() - LOST_SECONDS
    if connection.vendor == "sqlite":  # no other process can have any
        lost = max(lost, _STARTED)
    revisions.revise_all(jumping.filter(jump_heard__lt=lost), **revisions.NO_JUMP)
