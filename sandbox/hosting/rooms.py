"""The sockets that watch one subject are drawn together, so that a hundred cost little more than one."""

import asyncio
import logging
import time
from collections.abc import Hashable
from contextlib import AbstractContextManager, suppress
from functools import partial
from random import uniform
from typing import Any, ClassVar
from urllib.parse import urlsplit
from uuid import UUID

from autobahn.exception import Disconnected
from channels.consumer import get_handler_name
from channels.generic.websocket import AsyncWebsocketConsumer
from django.core.exceptions import ObjectDoesNotExist
from django.http import Http404

from sandbox.hosting import announcing
from sandbox.hosting.workers import after_turn, in_worker, work_for

# Daphne will send no code from 1001 to 2999. A page connects again after any but the first of these.
GONE = 4404
FULL = 4429
FAILED = 4503
HEARTBEAT = "<!-- live -->"
HEARTBEAT_SECONDS = 2  # a socket that has been sent nothing for this long gets one at the next look
MAX_SOCKETS = 600  # on one subject, in one process
MAX_OWN_SOCKETS = 12
SURE_SOCKETS = 2  # which each holder gets even when the subject has its most
FEW_SOCKETS = 2
LOOK_SECONDS = 3  # how often a room looks for a change that nobody announced
RECHECK_SECONDS = 30  # how long a sign-out in another process can go unnoticed
REST_SECONDS = 0.0001  # between rounds, for each socket

logger = logging.getLogger(__name__)


class Watcher(AsyncWebsocketConsumer):
    """A socket that is sent the newest state of a subject. Commands come by POST.

    The methods that a subclass fills in run in a worker thread.
    """

    rest = 0.0  # seconds between rounds, for a page that is slow to draw
    heartbeat = True
    room: "Room | None" = None
    holder: Hashable = None  # whose socket it is, set by `admit`. None is anyone with a link
    sent = 0.0
    admitted = 0.0
    revision: object = None  # of the subject, when this socket was last admitted
    drawn: object = None  # the stamp of what it was last sent
    again_at: float | None = None  # set by `draw` when it has held something back

    def admit(self) -> UUID:
        """The subject. Raises Http404 if this socket may not see it."""
        raise NotImplementedError

    def stamp(self, subject: UUID) -> tuple[object, object] | None:
        """Changes whenever the subject does; its first part, whenever access may have. None if it is gone."""
        raise NotImplementedError

    def scene(self, subject: UUID) -> AbstractContextManager[Any]:
        """What all the sockets of one round are drawn from."""
        raise NotImplementedError

    def draw(self, scene: Any) -> list[str]:
        """The messages that bring this socket up to date."""
        raise NotImplementedError

    async def dispatch(self, message: dict[str, Any]) -> None:
        """Channels would first change threads, to close database connections that only workers have."""
        await getattr(self, get_handler_name(message))(message)

    async def connect(self) -> None:
        await self.accept()  # only an open socket can be told not to come back
        if self._same_origin():
            await self.enter()
        else:
            await self.close(GONE)

    def header(self, name: bytes) -> str:
        return dict(self.scope["headers"]).get(name, b"").decode("latin-1")

    def _same_origin(self) -> bool:
        """Channels' own validator would take any port of an allowed host."""
        with suppress(ValueError):
            return urlsplit(self.header(b"origin")).netloc == self.header(b"host") != ""
        return False

    async def enter(self) -> None:
        try:
            subject = await in_worker(self.admit)
        except Http404:
            await self.close(GONE)
            return
        except Exception:
            logger.exception("A socket could not be admitted")
            await self.close(FAILED)
            return
        room = Room.open.get(subject) or Room(subject)
        if not room.has_place_for(self.holder):
            await self.close(FULL)
            return
        self.room = room
        room.watchers.add(self)
        room.changed.set()

    async def disconnect(self, code: int) -> None:
        if self.room:
            self.room.watchers.discard(self)


class Nowhere(Watcher):
    def admit(self) -> UUID:
        raise Http404


class Room:
    open: ClassVar[dict[UUID, "Room"]] = {}

    def __init__(self, subject: UUID) -> None:
        self.subject = subject
        self.watchers: set[Watcher] = set()
        self.changed = asyncio.Event()
        loop = asyncio.get_running_loop()
        Room.open[subject] = self
        announcing.listeners[subject] = lambda: after_turn(loop, self.changed.set)
        self.task = loop.create_task(self._run())

    def has_place_for(self, holder: Hashable) -> bool:
        spare = len(self.watchers) < MAX_SOCKETS
        if holder is None:
            return spare
        own = sum(watcher.holder == holder for watcher in self.watchers)
        return own < (MAX_OWN_SOCKETS if spare else SURE_SOCKETS)

    @classmethod
    def recheck(cls, holder: Hashable) -> None:
        """Admit a holder's sockets again, once the job in hand has had its turn. Any thread may call it."""
        for room in list(cls.open.values()):
            if theirs := [watcher for watcher in room.watchers.copy() if watcher.holder == holder]:
                after_turn(room.task.get_loop(), partial(room._doubt, theirs))

    def _doubt(self, watchers: list[Watcher]) -> None:
        for watcher in watchers:
            watcher.revision = None
        self.changed.set()

    async def _run(self) -> None:
        try:
            while watchers := list(self.watchers):
                # An order has queued once already. But if a hall waits, one round shows many orders.
                urgent = self.changed.is_set() and len(watchers) <= FEW_SOCKETS
                self.changed.clear()
                await self._push(watchers, urgent=urgent)
                if rest := watchers[0].rest + REST_SECONDS * (len(watchers) - 1):
                    await asyncio.sleep(rest)
                waits = (each.again_at - time.monotonic() for each in watchers if each.again_at is not None)
                with suppress(TimeoutError):
                    async with asyncio.timeout(min(waits, default=LOOK_SECONDS)):
                        await self.changed.wait()
        finally:
            del Room.open[self.subject], announcing.listeners[self.subject]

    async def _push(self, watchers: list[Watcher], *, urgent: bool) -> None:
        outcomes: dict[Watcher, list[str] | int]
        try:
            outcomes = await in_worker(lambda: self._draw(watchers), urgent=urgent)
        except ObjectDoesNotExist:
            outcomes = dict.fromkeys(watchers, GONE)
        except Exception:
            logger.exception("Screens could not be drawn")
            outcomes = dict.fromkeys(watchers, FAILED)
        for watcher, outcome in outcomes.items():
            try:
                if isinstance(outcome, int):
                    self.watchers.discard(watcher)
                    await watcher.close(outcome)
                else:
                    for message in outcome:
                        await watcher.send(message)
                        watcher.sent = time.monotonic()
            except Disconnected:
                self.watchers.discard(watcher)
            except Exception:  # the others must still be served, and this one's page will notice the silence
                logger.exception("A socket could not be written to")
                self.watchers.discard(watcher)

    def _draw(self, watchers: list[Watcher]) -> dict[Watcher, list[str] | int]:
        """For each socket, its messages or the code to close it with."""
        work_for(watchers[0].holder)
        stamp = watchers[0].stamp(self.subject)
        if stamp is None:
            return dict.fromkeys(watchers, GONE)
        outcomes: dict[Watcher, list[str] | int] = {}
        now, due = time.monotonic(), []
        for watcher in watchers:
            if watcher.revision != stamp[0] or now - watcher.admitted > RECHECK_SECONDS:
                try:
                    watcher.admit()
                except Http404:
                    outcomes[watcher] = GONE
                    continue
                # Early by chance, so that a whole hall's checks do not fall in one round.
                watcher.revision, watcher.admitted = stamp[0], now - uniform(0, RECHECK_SECONDS / 2)
            if watcher.drawn != stamp or (watcher.again_at is not None and watcher.again_at <= now):
                due.append(watcher)
        if due:
            with due[0].scene(self.subject) as scene:
                for watcher in due:
                    watcher.drawn, watcher.again_at = stamp, None
                    outcomes[watcher] = watcher.draw(scene)
        for watcher in watchers:  # only now is it known to be up to date
            if watcher.heartbeat and not outcomes.get(watcher) and now - watcher.sent > HEARTBEAT_SECONDS:
                outcomes[watcher] = [HEARTBEAT]
        return outcomes
