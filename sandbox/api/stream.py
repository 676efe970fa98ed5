"""A session's events as JSON over a WebSocket."""

import asyncio
import json
from typing import Any
from urllib.parse import parse_qs
from uuid import UUID

import msgspec

from sandbox.api import reports, shapes, tokens
from sandbox.api.views import since_from
from sandbox.hosting.rooms import GONE, LOOK_SECONDS
from sandbox.scenarios import observing, values
from sandbox.screen.consumers import SessionWatcher
from sandbox.screen.panels.scene import Scene

EVENTS_A_MESSAGE = 500  # well inside daphne's 1 MiB
DEPTH = 10
MALFORMED = 4400
TOKEN_SECONDS = 10


class EventStream(SessionWatcher):
    """A token is its only key, so any origin may connect. A browser sends the token as its first message."""

    heartbeat = False  # a program expects only updates
    steady = False  # whether it has asked for an update every few seconds, even with nothing new
    token = ""
    since: int | None = None  # None is from now on
    deadline: asyncio.Task[None] | None = None

    async def connect(self) -> None:
        await self.accept()
        try:
            query = parse_qs(self.scope["query_string"].decode())
            self.steady = any(map(values.flag, query.get("heartbeat", [])))
            for text in query.get("since", []):
                self.since = since_from(text)
        except ValueError:
            await self.close(MALFORMED)
            return
        self.token = tokens.bearer(self.header(b"authorization"))
        if self.token:
            await self.enter()
        else:
            self.deadline = asyncio.create_task(self._give_up())

    async def _give_up(self) -> None:
        await asyncio.sleep(TOKEN_SECONDS)
        await self.close(GONE)

    def _stop_waiting(self) -> bool:
        waiting, self.deadline = self.deadline, None
        return waiting is not None and waiting.cancel()

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if not self._stop_waiting():
            return
        try:
            self.token = str(json.loads(text_data or "")["token"])
        except (ValueError, KeyError, TypeError, RecursionError):
            await self.close(MALFORMED)
        else:
            await self.enter()

    async def disconnect(self, code: int) -> None:
        self._stop_waiting()
        await super().disconnect(code)

    def admit(self) -> UUID:
        scope: Any = self.scope
        self.seat = tokens.seat_for(scope["url_route"]["kwargs"]["session_id"], self.token)
        self.holder = self.token
        return self.seat.session.pk

    def draw(self, scene: Scene) -> list[str]:
        assert scene.live is not None
        self.attend(scene)
        since = scene.live.seq if self.since is None else self.since
        page = reports.events_since(self.seat, scene.live, since, EVENTS_A_MESSAGE)
        self.since = page.events[-1].seq if page.more else page.seq
        if page.more or self.steady:
            self.again_at = scene.began + (0 if page.more else LOOK_SECONDS)
        book = observing.feed(scene.market, "buy", DEPTH), observing.feed(scene.market, "sell", DEPTH)
        starts = range(0, max(len(page.events), 1), 2 * EVENTS_A_MESSAGE)
        updates = (
            shapes.Update(
                self.since
                if start == starts[-1]
                else since,  # one command's events may take several messages
                page.events[start : start + starts.step],
                page.rewound,
                self.seat.session.state,
                scene.market.halted,
                page.fault,
                *book,
            )
            for start in starts
        )
        return [msgspec.json.encode(update).decode() for update in updates]
