"""Fair turns at the threads that serve pages."""

import asyncio
import re
from typing import Any
from weakref import WeakValueDictionary

AT_ONCE = 3

_SESSION = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|^/shared/[^/]+")


class FairTurns:
    """One session, or else one browser, gets only a few threads. Its other requests wait here."""

    def __init__(self, application: Any) -> None:
        self.application = application
        self.turns: WeakValueDictionary[object, asyncio.Semaphore] = WeakValueDictionary()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        session = _SESSION.search(scope["path"])
        key = session[0] if session else dict(scope["headers"]).get(b"cookie") or object()
        async with self.turns.setdefault(key, asyncio.Semaphore(AT_ONCE)):
            await self.application(scope, receive, send)
