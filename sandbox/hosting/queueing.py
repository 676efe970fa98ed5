"""Fair turns at the threads that serve pages."""

import asyncio
import re
from typing import Any
from weakref import WeakValueDictionary

AT_ONCE = 3


class FairTurns:
    """The `subject` that an address names, or else one browser, gets only a few threads. The rest wait."""

    def __init__(self, application: Any, subject: re.Pattern[str]) -> None:
        self.application, self.subject = application, subject
        self.turns: WeakValueDictionary[object, asyncio.Semaphore] = WeakValueDictionary()

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        subject = self.subject.search(scope["path"])
        key = subject[0] if subject else dict(scope["headers"]).get(b"cookie") or object()
        async with self.turns.setdefault(key, asyncio.Semaphore(AT_ONCE)):
            await self.application(scope, receive, send)
