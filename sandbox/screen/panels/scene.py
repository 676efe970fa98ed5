"""What panels are drawn from."""

import time
from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from sandbox.questions.parts import Shown
from sandbox.trading.access import Seat
from sandbox.trading.cache import Live
from sandbox.trading.history import History

T = TypeVar("T")
Context = dict[str, Any]


class Scene:
    """A session at one moment, with the work that its screens can share. The past has no `live`."""

    def __init__(self, history: History, live: Live | None = None) -> None:
        self.history, self.market, self.live = history, history.market, live
        self.past = live is None
        self.began = time.monotonic()
        self.drawn: dict[str, list[tuple[Context, SafeString]]] = {}
        self._results: dict[Hashable, Any] = {}

    def once(self, work: Callable[..., T], *arguments: Hashable) -> T:
        key = work, arguments
        if key not in self._results:
            self._results[key] = work(self, *arguments)
        found: T = self._results[key]
        return found


class View(NamedTuple):
    """Who is looking, at which parts of the screen. `kept` lasts as long as their screen."""

    seat: Seat
    show: Shown
    kept: dict[str, Any]


# A panel gives its template's context, which must not change afterwards: it is compared with the next.
Panel = Callable[[View, Scene], Context]


def until_own_event(work: Callable[[Seat, Scene], T], view: View, scene: Scene) -> T:
    """What is a trader's alone cannot change without an event of theirs, since nothing is ever undone."""
    seat, _, kept = view
    if seat.trader is None:
        return work(seat, scene)
    key, count = work.__qualname__, len(scene.history.index.of(seat.viewer.name).events)
    if kept.get(key, (None,))[0] != count:
        kept[key] = count, work(seat, scene)
    found: T = kept[key][1]
    return found


def parts(name: str, items: list[Any], base: str = "", show: Shown = None) -> SafeString:
    return mark_safe("".join([_part(name, item, base, show) for item in items]))


@lru_cache(maxsize=8192)
def _part(name: str, item: Hashable, base: str, show: Shown) -> str:
    """Most rows are the same from one push to the next."""
    return render_to_string(f"screen/parts/{name}.html", {name: item, "base": base, "show": show})
