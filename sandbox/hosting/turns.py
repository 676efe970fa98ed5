"""Whose turn it is to run."""

import asyncio
from collections import deque


class Turn:
    """A lock for the event loop, with two queues."""

    def __init__(self) -> None:
        self._taken = False
        self._urgent: deque[asyncio.Future[None]] = deque()
        self._others: deque[asyncio.Future[None]] = deque()

    async def acquire(self, *, urgent: bool = False) -> None:
        if not self._taken:
            self._taken = True
            return
        granted = asyncio.get_running_loop().create_future()
        (self._urgent if urgent else self._others).append(granted)
        try:
            await granted
        except asyncio.CancelledError:
            if not granted.cancelled():  # it had just been given the turn
                self.release()
            raise

    def release(self) -> None:
        while queue := self._urgent or self._others:
            if not (granted := queue.popleft()).cancelled():
                granted.set_result(None)
                return
        self._taken = False
