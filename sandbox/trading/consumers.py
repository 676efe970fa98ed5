"""The socket behind a trading screen. It only sends: commands come by POST."""

import asyncio
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.http import Http404

from sandbox.trading import store
from sandbox.trading.access import Seat, find_seat
from sandbox.trading.announcing import listening
from sandbox.trading.cache import holding
from sandbox.trading.models import TradingSession
from sandbox.trading.screen import render_panels

GONE = 4404  # htmx does not reconnect on this code
FAILED = 1011  # and does on this one


class ScreenConsumer(AsyncWebsocketConsumer):
    pump: asyncio.Task[None] | None = None

    async def connect(self) -> None:
        seat = (
            await database_sync_to_async(self._seat, thread_sensitive=False)()
            if self._same_origin()
            else None
        )
        await self.accept()  # only an open socket can be told not to come back
        if seat is None:
            await self.close(GONE)
        else:
            self.pump = asyncio.create_task(self._push_changes(seat))

    async def disconnect(self, code: int) -> None:
        if self.pump:
            self.pump.cancel()

    def _same_origin(self) -> bool:
        """Channels' own validator would take any port of an allowed host."""
        headers = {name: value.decode("latin-1") for name, value in self.scope["headers"]}
        return urlsplit(headers.get(b"origin", "")).netloc == headers.get(b"host")

    def _seat(self) -> Seat | None:
        scope: Any = self.scope
        try:
            return find_seat(scope["session"], **scope["url_route"]["kwargs"])
        except Http404:
            return None

    def _draw(self) -> tuple[dict[str, str], float | None] | None:
        """The seat is checked for every push, so a deleted session or a revoked link loses its socket."""
        if (seat := self._seat()) is None:
            return None
        with suppress(TradingSession.DoesNotExist), holding(seat.session.pk) as live:
            wait = store.tick(live) if seat.owner else None
            return dict(render_panels(seat, live.history, live.speed)), wait
        return None

    async def _push_changes(self, seat: Seat) -> None:
        """Send every panel at first, so that a new connection mends the page; then those that change."""
        sent: dict[str, str] = {}
        code = FAILED
        try:
            with listening(seat.session.pk) as changed:
                while drawn := await database_sync_to_async(self._draw, thread_sensitive=False)():
                    panels, wait = drawn
                    if fresh := [html for name, html in panels.items() if sent.get(name) != html]:
                        await self.send("".join(fresh))
                    sent = panels
                    with suppress(TimeoutError):
                        await asyncio.wait_for(changed.wait(), wait)
                    changed.clear()
            code = GONE
        finally:
            await self.close(code)
