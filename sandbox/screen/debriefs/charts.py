"""A debrief's charts. Places are percentages, so a chart fits any box and its text keeps its size."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from msgspec import Struct

from sandbox.screen.panels.chart import price_ticks


class Series(Struct, frozen=True):
    """`look` is its CSS class. A series with no `name` is left out of the key."""

    name: str
    look: str
    figures: Sequence[float | None]


def _place(share: float) -> str:
    return f"{100 * share:.2f}".rstrip("0").rstrip(".")


class Chart:
    """For `debriefs/chart.html`. It is `steps` even steps wide, and `about` is its text alternative."""

    def __init__(
        self,
        about: str,
        titles: tuple[str, str],
        steps: int,
        extent: Iterable[float | None],
        label: Callable[[int], str],
    ) -> None:
        self.about, (self.x_title, self.y_title), self.steps = about, titles, max(steps, 1)
        known = [figure for figure in extent if figure is not None] or [0]
        ticks = price_ticks(int(min(known) // 1), -int(-max(known) // 1))
        self.low, self.high = ticks[0], ticks[-1]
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

    def shade(self, look: str, first: float, last: float, height: float | None = None) -> None:
        """From the bottom, to the top unless it has a `height`."""
        top = self.high if height is None else height
        tall = _place((top - self.low) / (self.high - self.low))
        self.boxes.append((look, self.x(first), self.y(top), self.x(last - first), tall))


class Bar(Struct, frozen=True):
    look: str
    x: str
    width: str
    text: str


class Bars(Struct, frozen=True):
    """For `debriefs/bars.html`: a table with a bar beside each figure. All share one scale and one `zero`."""

    headings: Sequence[str]
    rows: list[tuple[str, list[Bar]]]
    zero: str


def bars(headings: Sequence[str], rows: Mapping[str, Sequence[int]], label: Callable[[int], str]) -> Bars:
    figures = [0, *(figure for row in rows.values() for figure in row)]
    low, width = min(figures), max(figures) - min(figures) or 1

    def bar(figure: int) -> Bar:
        look = "loss" if figure < 0 else "gain"
        return Bar(look, _place((min(figure, 0) - low) / width), _place(abs(figure) / width), label(figure))

    return Bars(headings, [(name, list(map(bar, row))) for name, row in rows.items()], _place(-low / width))
