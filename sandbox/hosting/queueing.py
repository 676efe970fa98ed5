"""Places in the queue for the threads that serve pages."""

import asyncio
import re
from typing import Any
from weakref import WeakValueDictionary

AT_ONCE = 3


class Places:
    """The `subject` that an address names, or else one browser, has only a few. Its other requests wait."""

    def __init__(self, subject: re.Pattern[str]) -> None:
        self.subject = subject
        self.places: WeakValueDictionary[object, asyncio.Semaphore] = WeakValueDictionary()

    def of(self, scope: Any) -> asyncio.Semaphore:
        subject = self.subject.search(scope["path"])
        key = subject[0] if subject else dict(scope["headers"]).get(b"cookie") or object()
        return self.places.setdefault(key, asyncio.Semaphore(AT_ONCE))
