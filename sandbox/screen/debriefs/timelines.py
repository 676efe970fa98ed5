"""Charts of a whole session, with its news and halts marked."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from itertools import groupby
from string import ascii_uppercase

from msgspec import Struct

from sandbox.debriefs.debrief import Overview
from sandbox.debriefs.play import overlap
from sandbox.debriefs.tape import point_at
from sandbox.debriefs.words import cash, middle
from sandbox.screen.debriefs.charts import Chart, Series
from sandbox.screen.filters import price
from sandbox.trading import news
from sandbox.trading.models import TradingSession


class Headline(Struct, frozen=True):
    letter: str
    point: int
    time: datetime
    text: str


def _headlines(session: TradingSession, overview: Overview) -> list[Headline]:
    """Read afresh each time, since what was posted may name a student who is erased."""
    points, start = overview.points, session.settings.start
    told = [(point_at(points, position), text) for position, text in news.posted(session.pk)]
    for item in round_.news(points[-1].time - start) if (round_ := session.playing) else ():
        told.append((bisect_left(points, start + item.at, key=lambda point: point.time), item.text))
    lettered = zip(ascii_uppercase, sorted(told, key=lambda each: each[0]), strict=False)
    return [Headline(letter, point, points[point].time, text) for letter, (point, text) in lettered]


def flow_comes_again(session: TradingSession) -> bool:
    """Whether a round with the same true value has yet to be played."""
    round_ = session.playing
    if not round_ or not round_.case.same_flow or session.round == session.rounds:
        return False
    return not session.siblings.filter(round=session.rounds, state=session.State.CLOSED).exists()


class Timeline:
    def __init__(self, session: TradingSession, overview: Overview) -> None:
        self.overview, self.points, self.headlines = overview, overview.points, _headlines(session, overview)
        self.withheld = flow_comes_again(session)
        self.values = [] if self.withheld else overview.values
        self._round, self._recorded = session.playing, bool(session.recording_id)

    def chart(
        self,
        about: str,
        title: str,
        extent: Iterable[float | None],
        label: Callable[[int], str],
        snug: bool = False,
    ) -> Chart:
        points, timed, last = self.points, self.overview.timed, len(self.points) - 1
        along = "Time" if timed else "Trades and changes of price, in order"
        chart = Chart(about, (along, title), last, extent, label, snug)
        clock = "%H:%M:%S" if points[0].time.date() == points[-1].time.date() else "%a %H:%M"
        for step in sorted({last * quarter // 4 for quarter in range(5)}):
            chart.x_ticks.append((chart.x(step), f"{points[step].time:{clock}}" if timed else f"{step:,}"))
        for halted, run in groupby(range(len(points)), lambda step: points[step].halted):
            if halted:
                steps = list(run)
                chart.shade("halt", steps[0], min(steps[-1] + 1, last))
                chart.key["halt"] = "Trading halted"
        chart.flags = [("news", chart.x(each.point), each.letter) for each in self.headlines]
        return chart

    def ranges(self, traders: Iterable[int]) -> list[tuple[int, int] | None]:
        """At each point, where those traders' estimates so far put the final value. Empty with none."""
        if not (round_ := self._round) or not round_.case.estimates:
            return []
        hands = {round_.hand(number) for number in traders}
        estimates = [each for hand in hands for each in round_.estimates(hand, round_.case.length)]
        return [overlap(estimates, point.time - round_.settings.start) for point in self.points]

    def prices(self, also: Sequence[int] = (), knowing: Iterable[int] = (), whose: str = "") -> Chart:
        """The prices in `also` are kept in view. The estimates of the traders in `knowing` are shaded."""
        ranges = self.ranges(knowing)
        mids = [mid for mid in self.overview.mids if mid]
        about = "There were no prices."
        if mids:
            first, low, high, last = map(middle, (mids[0], min(mids), max(mids), mids[-1]))
            about = f"The price began at {first}, ranged from {low} to {high}, and ended at {last}."
        if self.values:
            about += f" The true value began at {cash(self.values[0])} and ended at {cash(self.values[-1])}."
        extent = [*mids, *self.values, *also, *(end for known in ranges for end in known or ())]
        chart = self.chart(about, "Price, in dollars", extent, price, snug=True)
        for known, run in groupby(range(len(ranges)), ranges.__getitem__):
            if known:
                steps = list(run)
                chart.shade("range", steps[0], min(steps[-1] + 1, chart.steps), known[1], known[0])
                chart.key["range"] = whose
        chart.draw(
            Series("Price (the middle of the quote)", "main", self.overview.mids), not self.overview.timed
        )
        if self.values:
            chart.draw(Series("True value", "truth", self.values))
        return chart

    @property
    def no_value(self) -> str:
        """Why no true value is drawn. Empty if one is."""
        if self.withheld:
            return "A later round has the same flow, so the true value is hidden until that round is over."
        if self._recorded:
            return "These were a real market's orders, so nobody knows the true value."
        return "" if self.values else "This market had no simulated traders, so it had no true value."
