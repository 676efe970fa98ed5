"""The sockets behind live pages. They only send: commands come by POST."""

import asyncio
from contextlib import suppress
from typing import Any, NamedTuple
from urllib.parse import urlsplit
from uuid import UUID

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.http import Http404

from sandbox.trading import store
from sandbox.trading.access import find_seat
from sandbox.trading.announcing import listening
from sandbox.trading.cache import holding
from sandbox.trading.models import TradingSession
from sandbox.trading.screen import render_panels

GONE = 4404  # htmx does not reconnect on this code
FAILED = 1011  # and does on this one


class Drawing(NamedTuple):
    """The panels of `subject` as it stands, and how soon to look again unprompted."""

    subject: UUID
    panels: dict[str, str]
    wait: float | None = None


class PushConsumer(AsyncWebsocketConsumer):
    pump: asyncio.Task[None] | None = None

    def draw(self) -> Drawing | None:
        """None if the viewer may not see it. Asked for every push, so losing access closes the socket."""
        raise NotImplementedError

    async def connect(self) -> None:
        await self.accept()  # only an open socket can be told not to come back
        self.pump = asyncio.create_task(self._push_changes())

    async def disconnect(self, code: int) -> None:
        if self.pump:
            self.pump.cancel()

    def _same_origin(self) -> bool:
        """Channels' own validator would take any port of an allowed host."""
        headers = {name: value.decode("latin-1") for name, value in self.scope["headers"]}
        return urlsplit(headers.get(b"origin", "")).netloc == headers.get(b"host")

    async def _push_changes(self) -> None:
        """Send every panel at first, so that a new connection mends the page; then those that change."""
        draw = database_sync_to_async(self.draw, thread_sensitive=False)
        sent: dict[str, str] = {}
        code = FAILED
        try:
            if self._same_origin() and (first := await draw()):
                with listening(first.subject) as changed:
                    while drawn := await draw():
                        if fresh := [html for name, html in drawn.panels.items() if sent.get(name) != html]:
                            await self.send("".join(fresh))
                        sent = drawn.panels
                        with suppress(TimeoutError):
                            await asyncio.wait_for(changed.wait(), drawn.wait)
                        changed.clear()
            code = GONE
        finally:
            await self.close(code)


class ScreenConsumer(PushConsumer):
    def draw(self) -> Drawing | None:
        scope: Any = self.scope
        with suppress(Http404, TradingSession.DoesNotExist):
            seat = find_seat(scope["session"], **scope["url_route"]["kwargs"])
            with holding(seat.session.pk) as live:
                wait = store.tick(live) if seat.owner else None
                return Drawing(live.id, dict(render_panels(seat, live.history, live.speed)), wait)
        return None
