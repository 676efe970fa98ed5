"""The jobs that serve pages, draw screens and tick clocks, each in a thread.

Python threads that run side by side only slow each other down. So jobs take turns, and one that is slow, or
waiting, lets the next begin beside it. One that reaches `pacing.give_way` after its turn is long work: it
goes on in slices, which are shared out by visitor, and between them it holds nothing that a short job needs.
"""

import asyncio
import sys
import threading
from collections.abc import Callable, Coroutine, Hashable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import count
from time import monotonic
from typing import Any, TypeVar

from django.db import close_old_connections, connection

from sandbox.hosting import threads
from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.sharing import Shares
from sandbox.hosting.turns import Turn
from sandbox.pacing import pace

AT_WORK = 20  # jobs at once, each with a connection to the database
TURN_SECONDS = 0.02
SLICE_SECONDS = 0.015  # less than a turn, so that a slice runs alone
GRACE_SECONDS = 0.05  # more for a job with a lock, which others would wait for meanwhile
LOCK_SECONDS = 0.25  # how long a job waits for a lock before it stands aside
USUAL_SWITCH, QUICK_SWITCH = 0.005, 0.0005  # seconds for which a thread may keep the GIL
MAX_LONG_JOBS = 600
MAX_OWN_LONG_JOBS = 40

T = TypeVar("T")
_turn = Turn()
_at_work = asyncio.Semaphore(AT_WORK)
_shares = Shares()
_long: set["_Job"] = set()
_overrunning: set["_Job"] = set()
_numbers = count()


class _Job:
    def __init__(self) -> None:
        self.loop, self.number = asyncio.get_running_loop(), next(_numbers)
        self.places: list[asyncio.Semaphore] = []
        self.visitor: Hashable = None
        self.locks = 0
        self.ends = 0.0  # of its turn or slice
        self.held: list[Callable[[], None]] = []  # called as it stands aside, mostly to give things back
        self.timer: asyncio.TimerHandle | None = None

    # On the event loop.

    async def begin(self, *, urgent: bool = False) -> None:
        await _turn.acquire(urgent=urgent)
        try:
            await _at_work.acquire()
        except asyncio.CancelledError:
            _turn.release()
            raise
        self.held.append(_at_work.release)
        self.timer = self.loop.call_later(TURN_SECONDS, self.overrun)

    def overrun(self) -> None:
        """A job beside this one gives up the GIL many times, and must not wait long to get it back."""
        _overrunning.add(self)
        sys.setswitchinterval(QUICK_SWITCH)
        self.pass_turn()

    def pass_turn(self) -> None:
        if self.timer:
            self.timer.cancel()
            self.timer = None
            _turn.release()

    def stand_aside(self, *, leaving: bool) -> None:
        self.pass_turn()
        if _overrunning == {self}:
            sys.setswitchinterval(USUAL_SWITCH)
        _overrunning.discard(self)
        while self.held:
            self.held.pop()()
        while leaving and self.places:
            self.places.pop().release()

    async def next_slice(self) -> None:
        """Others may be waiting for a job with a lock. After those, a visitor's newest job goes first."""
        self.stand_aside(leaving=True)
        visitor = self.visitor
        await _shares.begin(visitor, (self.locks > 0, self.number))
        self.held.append(lambda: _shares.end(visitor))
        await self.begin()

    # In its thread.

    def wait(self, step: Coroutine[Any, Any, None]) -> None:
        asyncio.run_coroutine_threadsafe(step, self.loop).result()
        self.ends = monotonic() + SLICE_SECONDS

    def pause(self) -> None:
        """Never in a transaction, whose locks would keep others waiting."""
        grace = GRACE_SECONDS if self.locks else 0
        if monotonic() > self.ends + grace and not connection.in_atomic_block:
            _long.add(self)
            close_old_connections()
            self.wait(self.next_slice())


class _Current(threading.local):
    job: _Job | None = None  # there is none in a management command


_current = _Current()


async def in_worker(work: Callable[[], T], *places: asyncio.Semaphore, urgent: bool = False) -> T:
    """It waits for its `places` first, and keeps them until it ends or turns out to be long.

    An `urgent` job has the next turn. It must follow from a usual one, or those might never have theirs.
    """
    job = _Job()
    outcome: asyncio.Future[T] = job.loop.create_future()

    def finish(settle: Callable[[], None]) -> None:
        job.stand_aside(leaving=True)
        if not outcome.cancelled():
            settle()

    def run() -> None:
        _current.job, pace.pause, job.ends = job, job.pause, monotonic() + TURN_SECONDS
        try:
            try:
                settle = partial(outcome.set_result, work())
            finally:
                _long.discard(job)
                close_old_connections()
        except Exception as error:
            settle = partial(outcome.set_exception, error)
        job.loop.call_soon_threadsafe(finish, settle)

    try:
        for place in places:
            await place.acquire()
            job.places.append(place)
        await job.begin(urgent=urgent)
        threads.start(run)
    except BaseException:  # such as a request whose sender has hung up
        job.stand_aside(leaving=True)
        raise
    return await outcome


def after_turn(loop: asyncio.AbstractEventLoop, callback: Callable[[], None]) -> None:
    """Call it on the loop. To wake that during a job's turn would only set two threads against each other."""
    if job := _current.job:
        job.held.append(callback)
    else:
        loop.call_soon_threadsafe(callback)


def work_for(visitor: Hashable) -> None:
    """Say whose share this job's long work comes out of."""
    if job := _current.job:
        job.visitor = visitor


def begin_long_work() -> None:
    """For work that is likely to be long, so that a burst of it takes no turns from short jobs."""
    check_backlog()
    end_slice()


def check_backlog() -> None:
    if (job := _current.job) is None:
        return
    others = _long - {job}
    if sum(other.visitor == job.visitor for other in others) >= MAX_OWN_LONG_JOBS:
        cause = f"You have {MAX_OWN_LONG_JOBS} jumps, downloads or the like under way. Let some finish first."
        raise RefusalError(cause, 429, {"Retry-After": "5"})
    if len(others) >= MAX_LONG_JOBS:
        cause = f"The site has {MAX_LONG_JOBS} jumps, downloads or the like under way. Try again in a minute."
        raise RefusalError(cause, 429, {"Retry-After": "60"})


def end_slice() -> None:
    if job := _current.job:
        job.ends = 0
        job.pause()


@contextmanager
def standing_aside(*, leaving: bool = True) -> Iterator[None]:
    """Around a wait for something else than the database. Unless `leaving`, the job keeps its places."""
    if (job := _current.job) is None:
        yield
        return
    if not connection.in_atomic_block:
        close_old_connections()
    job.loop.call_soon_threadsafe(lambda: job.stand_aside(leaving=leaving))
    try:
        yield
    finally:
        job.wait(job.begin())


@contextmanager
def locking(lock: "threading.RLock") -> Iterator[None]:
    """Its holder may be long work that is waiting for a slice."""
    if not lock.acquire(timeout=LOCK_SECONDS):
        with standing_aside(leaving=False):
            lock.acquire()
    if job := _current.job:
        job.locks += 1
    try:
        yield
    finally:
        lock.release()
        if job:
            job.locks -= 1
