"""What panels are drawn from."""

import time
from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from django.utils.safestring import SafeString

from sandbox.hosting.jinja import draw
from sandbox.questions.parts import Shown
from sandbox.trading.access import Seat
from sandbox.trading.cache import Live
from sandbox.trading.history import History

T = TypeVar("T")
Context = dict[str, Any]
_BASE = SafeString("<base>")  # which no text of a user's can be, once it is escaped


class Scene:
    """A session at one moment, with the work that its screens can share. The past has no `live`."""

    def __init__(self, history: History, live: Live | None = None) -> None:
        self.history, self.market, self.live = history, history.market, live
        self.past = live is None
        self.began = time.monotonic()
        self.alike: dict[Hashable, Context] = {}
        self.drawn: dict[int, tuple[Context, SafeString]] = {}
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
    kept: dict[Hashable, Any]
    own: Hashable = None  # for a trader, changes with anything that is theirs alone


# A panel gives its template's context, which must not change afterwards: it is compared with the next.
Panel = Callable[[View, Scene], Context]


def parts(name: str, items: list[Any], base: str = "", show: Shown = None) -> SafeString:
    rows = "".join([_part(name, item, bool(base), show) for item in items])
    return SafeString(rows.replace(_BASE, base))


@lru_cache(maxsize=16_384)
def _part(name: str, item: Hashable, linked: bool, show: Shown) -> str:
    """Most rows are the same from one push to the next, and in every session that begins alike."""
    return draw(f"screen/parts/{name}", {name: item, "base": _BASE if linked else "", "show": show})
