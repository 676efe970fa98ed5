"""The sockets behind trading screens."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import parse_qs
from uuid import UUID

from sandbox.hosting.rooms import Watcher
from sandbox.questions.parts import Shown, shown_by
from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.trading import log, revisions, store
from sandbox.trading.access import Seat, find_seat
from sandbox.visitors.identity import VISITOR_KEY, cookies_of


class SessionWatcher(Watcher):
    seat: Seat

    def stamp(self, subject: UUID) -> tuple[object, object] | None:
        return log.stamp(subject)

    @contextmanager
    def scene(self, subject: UUID) -> Iterator[Scene]:
        with store.current(subject) as live:
            yield Scene(live.history, live)

    def attend(self, scene: Scene) -> None:
        """A clock plays on while someone who trades in its session is watching."""
        if scene.live and self.seat.session.speed and self.seat.trades:
            revisions.note_use(scene.live.session)


class ScreenConsumer(SessionWatcher):
    screen: Screen | None = None

    def admit(self) -> UUID:
        scope: Any = self.scope
        cookies = cookies_of(scope["cookies"])
        self.seat = find_seat(cookies, **scope["url_route"]["kwargs"])
        self.holder = cookies.get(VISITOR_KEY)
        return self.seat.session.pk

    def _show(self) -> Shown:
        query = parse_qs(self.scope["query_string"].decode("latin-1"), keep_blank_values=True)
        return shown_by(query["show"][0] if "show" in query else None)

    def draw(self, scene: Scene) -> list[str]:
        """Every panel at first, so that a new connection mends the page; then those that change."""
        self.attend(scene)
        self.screen = self.screen or Screen(self._show())
        panels = self.screen.changes(self.seat, scene)
        self.again_at = self.screen.again_at
        return ["".join(panels.values())] if panels else []
