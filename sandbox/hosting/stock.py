"""Random texts that are slow to draw, drawn in spare time for a crowd that will want them all at once.

A text is given out once. The stock is only in this process's memory, and without it each is drawn as needed.
"""

import asyncio
import logging
from collections import Counter
from collections.abc import Callable, Hashable
from time import monotonic, process_time

from sandbox.hosting.workers import SLICE_SECONDS, in_worker

MAX_CHARACTERS = 12_000_000  # some 650 lessons, all of which `lessons/catalogue.py` can keep parsed
REST_SECONDS = 0.02

Recipe = tuple[Callable[..., str], tuple[Hashable, ...]]  # a function and its arguments

logger = logging.getLogger(__name__)


class Stock:
    def __init__(self) -> None:
        self.shelves: dict[Recipe, list[str]] = {}
        self.lacking = Counter[Recipe]()
        self.failed: set[Recipe] = set()
        self.size = 0  # what is taken still counts until the next `want`

    def take(self, draw: Callable[..., str], *arguments: Hashable) -> str:
        try:
            return self.shelves[draw, arguments].pop()
        except LookupError:
            if (draw, arguments) in (lacking := self.lacking):
                lacking[draw, arguments] -= 1
        return draw(*arguments)

    def want(self, counts: Counter[Recipe]) -> None:
        """Anything else is thrown away."""
        self.shelves = {recipe: self.shelves.get(recipe, []) for recipe in counts}
        self.failed &= counts.keys()
        self.lacking = counts - Counter({recipe: len(shelf) for recipe, shelf in self.shelves.items()})
        self.size = sum(len(text) for shelf in self.shelves.values() for text in shelf.copy())

    def next_wanted(self) -> Recipe | None:
        short = [recipe for recipe, count in self.lacking.items() if count > 0 and recipe not in self.failed]
        return max(short, key=self.lacking.__getitem__) if short and self.size < MAX_CHARACTERS else None

    def draw_some(self) -> None:
        until = monotonic() + SLICE_SECONDS
        while monotonic() < until and (recipe := self.next_wanted()):
            try:
                text = recipe[0](*recipe[1])
            except Exception:  # whoever needs one will meet the fault, and be told its cause
                logger.info("Nothing could be drawn ahead", exc_info=True)
                self.failed.add(recipe)
            else:
                self.shelves[recipe].append(text)
                self.lacking[recipe] -= 1
                self.size += len(text)

    async def fill(self, seconds: float) -> None:
        """For that long. It draws only after a rest in which the process was mostly idle."""
        until = monotonic() + seconds
        while monotonic() < until and self.next_wanted():
            began = process_time()
            await asyncio.sleep(REST_SECONDS)
            if process_time() - began < REST_SECONDS / 2:
                await in_worker(self.draw_some)
        await asyncio.sleep(until - monotonic())


stock = Stock()
