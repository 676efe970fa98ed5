"""Playing clocks. Every process looks for ticks that are due, and the one that claims a tick makes it."""

import asyncio
import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from functools import partial
from uuid import UUID

from django.db import DatabaseError
from django.utils import timezone

from engine import Advance, CommandError
from sandbox.hosting.announcing import announce
from sandbox.hosting.workers import end_slice, in_worker, work_for
from sandbox.trading import applying, capacity, jumping, log, revisions, rounds, store
from sandbox.trading.admission import NotNowError, NotYoursError, check_thawed, check_whole
from sandbox.trading.cache import Live, is_cached
from sandbox.trading.models import Trader, TradingSession

SPEEDS = (1, 10, 60, 600)
FAST = 60  # from this speed, ticks are long work
TICK_SECONDS = 0.5
LOOK_SECONDS = 0.25
TAKE_OVER_SECONDS = 2  # until then a tick is left to a process that has the session in memory
UNATTENDED = timedelta(minutes=1)
AT_ONCE = 3  # so that on a busy server the clocks fall behind, and not people's orders

logger = logging.getLogger(__name__)


def tick_seconds(session: TradingSession) -> float:
    """Simulated traders act once a second, so at real speed a tick in between would only cost."""
    return 1 if session.preset and session.speed == 1 else TICK_SECONDS


def set_speed(session_id: UUID, speed: int, trader: Trader | None = None) -> None:
    """A speed of 0 also stops a jump."""
    if trader and not trader.session.challenge:
        raise NotYoursError("", "the instructor runs the clock")
    if speed and speed not in SPEEDS:
        raise CommandError("speed", f"the speeds are 0, {', '.join(map(str, SPEEDS))}")
    with store.writing(session_id) as live:
        if speed and live.session.state != TradingSession.State.OPEN:
            raise NotNowError("", f"trading is {live.session.state}, so the clock cannot play")
        if speed:
            check_whole(live.history)
            check_thawed(live.session)
            capacity.check_room(live.history, 1)
        elif live.session.jump_to:
            revisions.revise(live, **revisions.NO_JUMP)
        if speed != live.session.speed:
            live.session.speed = speed
            revisions.revise(
                live, speed=speed, tick_due=time.time() + tick_seconds(live.session), used=timezone.now()
            )


def set_state(session_id: UUID, state: str) -> None:
    """Pausing or closing stops the clock. Resuming plays it as it was playing, or starts a round."""
    with store.writing(session_id) as live:
        session = live.session
        if state == session.state:
            return
        if session.lobby and state == session.State.CLOSED:
            raise NotNowError("", "the round has not started; start it, or delete it")
        if session.lobby:
            rounds.start(live)
        speed = session.paused_speed if state == session.State.OPEN else 0
        revisions.revise(live, state=state, paused_speed=session.speed, speed=0)
        set_speed(session_id, 0 if capacity.is_full(live.history) else speed)
        if session.closed:
            applying.keep_results(live)


def tick(session_id: UUID, due: float) -> None:
    """Make the tick that was due at `due`, unless another process has. A late clock does not hurry."""
    with store.writing(session_id) as live:
        session = live.session
        if not session.speed or log.tick_due(session_id) != due:
            return
        if timezone.now() - session.used > UNATTENDED:
            session.refresh_from_db(fields=["used"])
            if timezone.now() - session.used > UNATTENDED:
                revisions.revise(live, speed=0)
                return
        seconds = tick_seconds(session)
        live.companions.append(
            partial(log.set_tick_due, session_id, max(due + seconds, time.time() + seconds / 2))
        )
        if session.jump_to:
            return
        step = Advance(timedelta(seconds=session.speed * seconds))
        target, arrived = applying.destination(session, step, live.history.market.now), True
        with _stopping_on_failure(live):
            if applying.is_long(live, target):
                arrived = applying.play_slice(live, target, "tick", "step")
            else:
                applying.carry_out(live, [step], "tick")
    while not arrived:
        end_slice()
        with store.writing(session_id, quietly=True) as live, _stopping_on_failure(live):
            arrived = True
            if live.session.speed and not live.session.jump_to:
                arrived = applying.play_slice(live, target, "step", "step")
        if arrived:
            announce(session_id)


@contextmanager
def _stopping_on_failure(live: Live) -> Iterator[None]:
    try:
        yield
    except DatabaseError:
        raise
    except Exception as error:  # the next try would only fail again
        if not isinstance(error, CommandError):  # such as a full calendar or session
            logger.exception("A clock was stopped, because its tick failed")
        revisions.revise(live, speed=0)


def _playing() -> list[tuple[UUID, float, int, int]]:
    return list(TradingSession.objects.filter(speed__gt=0).values_list("pk", "tick_due", "owner_id", "speed"))


def _tick_for(owner: int, speed: int, session_id: UUID, due: float) -> None:
    work_for(owner)
    if speed >= FAST:
        end_slice()
    with suppress(TradingSession.DoesNotExist):
        tick(session_id, due)


async def drive() -> None:
    """Runs for as long as the process does."""
    turns = asyncio.Semaphore(AT_ONCE)
    ticking: dict[UUID, asyncio.Task[None]] = {}
    kept_up = 0.0

    async def tick_after(wait: float, session_id: UUID, work: Callable[[], None]) -> None:
        try:
            await asyncio.sleep(wait)
            await in_worker(work, turns)
        except Exception:
            logger.exception("A clock could not tick")
        finally:
            del ticking[session_id]

    while True:
        try:
            for session_id, due, owner, speed in await in_worker(_playing):
                wait = due - time.time() + (0 if is_cached(session_id) else TAKE_OVER_SECONDS)
                if wait <= LOOK_SECONDS and session_id not in ticking:
                    work = partial(_tick_for, owner, speed, session_id, due)
                    ticking[session_id] = asyncio.create_task(tick_after(wait, session_id, work))
            if time.monotonic() - kept_up > jumping.LOST_SECONDS / 4:
                kept_up = time.monotonic()
                await in_worker(jumping.keep_up)
        except Exception:
            logger.exception("The playing clocks could not be read")
        await asyncio.sleep(LOOK_SECONDS)
