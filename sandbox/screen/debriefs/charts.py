"""A debrief's charts. Places are percentages, so a chart fits any box and its text keeps its size."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import ceil, floor

from msgspec import Struct

from engine.prices import CENT
from sandbox.screen.panels.chart import price_ticks


class Series(Struct, frozen=True):
    """`look` is its CSS class. A series with no `name` is left out of the key."""

    name: str
    look: str
    figures: Sequence[float | None]


def _place(share: float) -> str:
    return f"{100 * share:.2f}".rstrip("0").rstrip(".")


def _ticks_within(low: float, high: float) -> range:
    step = price_ticks(0, round((high - low) * 0.6)).step
    return range(max(ceil(low / step), 0) * step, floor(high) + 1, step)


class Chart:
    """For `debriefs/chart.html`. It is `steps` even steps wide, and `about` is its text alternative."""

    def __init__(
        self,
        about: str,
        titles: tuple[str, str],
        steps: int,
        extent: Iterable[float | None],
        label: Callable[[int], str],
        snug: bool = False,
    ) -> None:
        """A `snug` chart ends just past its figures, and not at the next round number."""
        self.about, (self.x_title, self.y_title), self.steps = about, titles, max(steps, 1)
        known = [figure for figure in extent if figure is not None] or [0]
        ticks = price_ticks(floor(min(known)), ceil(max(known)))
        self.low: float = ticks[0]
        self.high: float = ticks[-1]
        if snug:
            margin = max((max(known) - min(known)) / 8, CENT)
            self.low, self.high = min(known) - margin, max(known) + margin
            ticks = _ticks_within(self.low, self.high)
        self.y_ticks = [(self.y(tick), label(tick)) for tick in ticks]
        self.x_ticks: list[tuple[str, str]] = []
        self.lines: list[tuple[str, str]] = []
        self.boxes: list[tuple[str, str, str, str, str]] = []  # look, x, y, width and height
        self.marks: list[tuple[str, str, str]] = []
        self.flags: list[tuple[str, str, str]] = []
        self.key: dict[str, str] = {}

    def x(self, step: float) -> str:
        return _place(step / self.steps)

    def y(self, figure: float) -> str:
        return _place((self.high - figure) / (self.high - self.low))

    def draw(self, series: Series, stepped: bool = False) -> None:
        """A gap in the figures is a gap in the line."""
        path, figures = [], series.figures
        for step, figure in enumerate(figures):
            before = figures[step - 1] if step else None
            if figure is None or before == figure == next(iter(figures[step + 1 : step + 2]), None):
                continue
            x, y = self.x(step), self.y(figure)
            path.append(f"M{x} {y}h0" if before is None else f"H{x}V{y}" if stepped else f"L{x} {y}")
        self.lines.append((series.look, "".join(path)))
        if series.name:
            self.key[series.look] = series.name

    def shade(
        self, look: str, first: float, last: float, top: float | None = None, bottom: float | None = None
    ) -> None:
        """To the chart's own top and bottom, unless others are given."""
        top, bottom = self.high if top is None else top, self.low if bottom is None else bottom
        tall = _place(max((top - bottom) / (self.high - self.low), 0.005))
        self.boxes.append((look, self.x(first), self.y(top), self.x(last - first), tall))


class Bar(Struct, frozen=True):
    look: str
    x: str
    width: str
    text: str


class Bars(Struct, frozen=True):
    """A table with a bar beside each figure. All share one scale and one `zero`."""

    headings: Sequence[str]
    rows: list[tuple[str, list[Bar]]]
    zero: str


def bars(
    headings: Sequence[str], rows: Mapping[str, Sequence[int]], label: Callable[[int], str], look: str = ""
) -> Bars:
    """Unless they are given a `look`, they are gains and losses."""
    figures = [0, *(figure for row in rows.values() for figure in row)]
    low, width = min(figures), max(figures) - min(figures) or 1

    def bar(figure: int) -> Bar:
        x, long = _place((min(figure, 0) - low) / width), _place(abs(figure) / width)
        return Bar(look or ("loss" if figure < 0 else "gain"), x, long, label(figure))

    return Bars(headings, [(name, list(map(bar, row))) for name, row in rows.items()], _place(-low / width))
