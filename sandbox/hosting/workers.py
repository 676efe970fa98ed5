"""The threads that serve pages and draw screens.

Python threads that run side by side only slow each other down. So jobs take turns, and one that is slow, or
waiting, lets the next begin beside it.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from django.db import close_old_connections

THREADS = 20
TURN_SECONDS = 0.02

T = TypeVar("T")
_threads = ThreadPoolExecutor(THREADS, "worker")
_turn = asyncio.Semaphore(1)


async def in_worker(work: Callable[[], T]) -> T:
    def run() -> T:
        try:
            return work()
        finally:
            close_old_connections()

    async with _turn:
        job = asyncio.get_running_loop().run_in_executor(_threads, run)
        await asyncio.wait([job], timeout=TURN_SECONDS)
    return await job
