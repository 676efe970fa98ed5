"""Whose long work has the next slice of time."""

import asyncio
from collections.abc import Hashable
from typing import NamedTuple

OVERRUN_SECONDS = 0.25  # a slice that has not ended by then lets another visitor's begin beside it
AT_ONCE = 2
FADING = 0.998  # what a visitor has had counts for this much less at each slice


class _Claim(NamedTuple):
    rank: tuple[bool, int]
    granted: asyncio.Future[None]


class Shares:
    """One slice at a time, to the visitor who has lately had fewest. It is used only on the event loop."""

    def __init__(self) -> None:
        self.claims: dict[Hashable, list[_Claim]] = {}
        self.had: dict[Hashable, float] = {}
        self.running: set[Hashable] = set()
        self.latest: tuple[Hashable, asyncio.TimerHandle] | None = None  # until it ends or overruns

    async def begin(self, visitor: Hashable, rank: tuple[bool, int]) -> None:
        """Of one visitor's claims, the highest `rank` goes first."""
        claim = _Claim(rank, asyncio.get_running_loop().create_future())
        self.claims.setdefault(visitor, []).append(claim)
        self._grant()
        await claim.granted

    def end(self, visitor: Hashable) -> None:
        self.running.remove(visitor)
        if self.latest and self.latest[0] == visitor:
            self.latest[1].cancel()
            self.latest = None
        asyncio.get_running_loop().call_soon(self._grant)  # by then the same job may have claimed again

    def _overrun(self) -> None:
        self.latest = None
        self._grant()

    def _grant(self) -> None:
        waiting = [visitor for visitor in self.claims if visitor not in self.running]
        if self.latest or not waiting or len(self.running) >= AT_ONCE:
            return
        visitor = min(waiting, key=lambda each: self.had.get(each, 0))
        self.had = {each: had * FADING for each, had in self.had.items() if had > 0.1}
        self.had[visitor] = self.had.get(visitor, 0) + 1
        claims = self.claims[visitor]
        claims.remove(claim := max(claims, key=lambda each: each.rank))
        if not claims:
            del self.claims[visitor]
        self.running.add(visitor)
        self.latest = visitor, asyncio.get_running_loop().call_later(OVERRUN_SECONDS, self._overrun)
        claim.granted.set_result(None)
