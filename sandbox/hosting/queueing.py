"""Places in the queue for the threads that serve pages."""

import asyncio
import re
from typing import Any
from weakref import WeakValueDictionary

AT_ONCE = 3


class Places:
    """The `subject` that an address names, or else one browser, has only a few. Its other requests wait.

    A sender changes one subject at a time, since a change in a transaction cannot give way, however slow.
    """

    def __init__(self, subject: re.Pattern[str]) -> None:
        self.subject = subject
        self.places: WeakValueDictionary[object, asyncio.Semaphore] = WeakValueDictionary()

    def of(self, scope: Any) -> list[asyncio.Semaphore]:
        """In the order in which to take them."""
        headers = dict(scope["headers"])
        sender = headers.get(b"cookie") or headers.get(b"authorization") or object()
        if not (subject := self.subject.search(scope["path"])):
            return [self._place(sender, AT_ONCE)]
        own = [self._place(("changing", sender), 1)] if scope["method"] == "POST" else []
        return [*own, self._place(subject[0], AT_ONCE)]

    def _place(self, key: object, count: int) -> asyncio.Semaphore:
        return self.places.get(key) or self.places.setdefault(key, asyncio.Semaphore(count))
