"""Playing clocks. Every process looks for ticks that are due, and the one that claims a tick makes it."""

import logging
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from uuid import UUID

from django.db import close_old_connections
from django.utils import timezone

from engine import Advance, CommandError
from sandbox.trading import store
from sandbox.trading.admission import NotNowError, NotYoursError
from sandbox.trading.cache import is_cached
from sandbox.trading.models import Trader, TradingSession

SPEEDS = (1, 10, 60, 600)
TICK_SECONDS = 0.5
TAKE_OVER_SECONDS = 2  # until then a tick is left to a process that has the session in memory
UNATTENDED = timedelta(minutes=1)
WORKERS = 3

logger = logging.getLogger(__name__)
_look_again = threading.Event()


def set_speed(session_id: UUID, speed: int, trader: Trader | None = None) -> None:
    if trader and not trader.session.challenge:
        raise NotYoursError("", "the instructor runs the clock")
    if speed and speed not in SPEEDS:
        raise CommandError("speed", f"the speeds are 0, {', '.join(map(str, SPEEDS))}")
    with store.writing(session_id) as live:
        if speed and live.session.state != TradingSession.State.OPEN:
            raise NotNowError("", f"trading is {live.session.state}, so the clock cannot play")
        if speed != live.session.speed:
            store.revise(live, speed=speed, tick_due=time.time() + TICK_SECONDS, used=timezone.now())
    _look_again.set()


def tick(session_id: UUID, due: float) -> None:
    """Make the tick that was due at `due`, unless another process has. A late clock does not hurry."""
    with store.writing(session_id) as live:
        session = TradingSession.objects.filter(pk=session_id, tick_due=due, speed__gt=0)
        if (used := session.values_list("used", flat=True).first()) is None:
            return
        if timezone.now() - used > UNATTENDED:
            store.revise(live, speed=0)
            return
        following = max(due + TICK_SECONDS, time.time() + TICK_SECONDS / 2)
        live.companions.append(lambda: session.update(tick_due=following))
        try:
            store.carry_out(live, [Advance(timedelta(seconds=live.session.speed * TICK_SECONDS))], "tick")
        except CommandError:  # the calendar or the session is full
            store.revise(live, speed=0)


def drive() -> None:
    """Runs for as long as the process does."""
    workers = ThreadPoolExecutor(WORKERS, "clock")
    ticking: set[UUID] = set()

    def tick_and_return(session_id: UUID, due: float) -> None:
        try:
            tick(session_id, due)
        except TradingSession.DoesNotExist:
            pass
        except Exception:
            logger.exception("A clock could not tick")
        finally:
            close_old_connections()
            ticking.discard(session_id)

    while True:
        _look_again.clear()
        wait = 1.0
        try:
            for session_id, due in TradingSession.objects.filter(speed__gt=0).values_list("pk", "tick_due"):
                left = due - time.time() + (0 if is_cached(session_id) else TAKE_OVER_SECONDS)
                if left <= 0 and session_id not in ticking:
                    ticking.add(session_id)
                    workers.submit(tick_and_return, session_id, due)
                wait = min(wait, left if left > 0 else TICK_SECONDS / 4)
        except RuntimeError:  # the process is ending, and its workers with it
            return
        except Exception:
            logger.exception("The playing clocks could not be read")
        close_old_connections()
        _look_again.wait(max(wait, 0.02))
