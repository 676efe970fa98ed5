import asyncio
import re
from concurrent.futures import ThreadPoolExecutor

from sandbox.hosting import queueing


def test_one_browser_takes_only_its_share_of_threads():
    running, most = [], []

    async def application(scope, receive, send):
        running.append(scope)
        await asyncio.sleep(0)
        most.append(len(running))
        running.pop()

    async def many():
        turns, scope = (
            queueing.FairTurns(application, re.compile("subject")),
            {"path": "/", "headers": [(b"cookie", b"a")]},
        )
        await asyncio.gather(*(turns(scope, None, None) for _ in range(10)))

    with ThreadPoolExecutor(1) as pool:  # Playwright may have left a loop running in this thread
        pool.submit(asyncio.run, many()).result()
    assert (len(most), max(most)) == (10, queueing.AT_ONCE)
