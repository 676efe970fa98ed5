"""What the market did: its price, its spread, its depth, and who traded in it."""

from collections.abc import Sequence
from statistics import mean, median

from engine.prices import CENT
from sandbox.debriefs.debrief import STUDENTS, Overview
from sandbox.debriefs.words import a_share, cash, shares, signed, span
from sandbox.screen import filters
from sandbox.screen.debriefs.charts import Series, bars
from sandbox.screen.debriefs.slide import Slide
from sandbox.screen.debriefs.timelines import Timeline

_ENOUGH_TO_PUSH = 0.1  # of all the shares traded
_STRETCHES = 40  # quotes flicker, so a line shows their mean over one such part of the session


def prices(timeline: Timeline) -> Slide | None:
    if not any(timeline.overview.mids):
        return None
    everyone = () if timeline.withheld else timeline.overview.results
    chart = timeline.prices(knowing=everyone, whose="Your estimates, pooled")
    if timeline.no_value:
        title, ask = "What the price did", "What moved it: news, or somebody's orders?"
        notice = f"{timeline.no_value} {chart.about}"
    else:
        title, (notice, ask) = "The price against the true value", _against_value(timeline)
    return Slide(title=title, notice=notice, ask=ask, charts=[chart], headlines=timeline.headlines)


def _against_value(timeline: Timeline) -> tuple[str, str]:
    values, points = timeline.values, timeline.points
    gaps = [(mid or value) - value for mid, value in zip(timeline.overview.mids, values, strict=True)]
    if len(set(values)) == 1 and abs(gaps[0]) > 5 * CENT:
        return (
            f"Nobody was told the value. The price began {a_share(gaps[0])} from it, "
            f"and ended {a_share(gaps[-1])} from it.",
            "How did what each of you knew get into the price?",
        )
    jumps = {each: values[each.point] - values[max(each.point - 1, 0)] for each in timeline.headlines}
    if jumps and abs(jump := jumps[news := max(jumps, key=lambda each: abs(jumps[each]))]) >= 5 * CENT:
        near = (step for step in range(news.point, len(points)) if abs(gaps[step]) <= abs(jump) / 5)
        step = next(near, None)
        took = "never caught up"
        if step is not None:
            opened = next((point for point in points[news.point : step] if not point.halted), points[step])
            halt = " once trading resumed" * points[news.point].halted
            took = f"took {span(points[step].time - opened.time)} to catch up{halt}"
        return (
            f"News {news.letter} moved the value by {a_share(jump)} at once. The price {took}.",
            "Who gained while the price was behind, and who paid them?",
        )
    bought, lean = timeline.overview.groups[STUDENTS].bought, mean(gaps[len(gaps) // 2 :])
    if bought * lean > 0 and abs(lean) >= CENT and abs(bought) >= _ENOUGH_TO_PUSH * timeline.overview.volume:
        return (
            f"The class {'bought' if bought > 0 else 'sold'} {shares(bought)} on balance. "
            "In the second half, "
            f"the price stood about {a_share(lean)} {'above' if lean > 0 else 'below'} the true value.",
            "What did your own orders do to the price that you got?",
        )
    return (
        "No student could see the current true value, "
        f"yet the price was on average {a_share(mean(map(abs, gaps)))} from it.",
        "Whose orders pull a price towards the value?",
    )


def _smooth(timeline: Timeline, figures: Sequence[int | None]) -> list[float | None]:
    reach = len(figures) // (2 * _STRETCHES) if timeline.overview.timed else 0
    return [
        None
        if figure is None
        else mean(f for f in figures[max(at - reach, 0) : at + reach + 1] if f is not None)
        for at, figure in enumerate(figures)
    ]


def _when(timeline: Timeline, step: int) -> str:
    if not timeline.overview.timed:
        return f"at step {step:,}"
    time = timeline.points[step].time
    news = [each for each in timeline.headlines if 0 <= (time - each.time).total_seconds() <= 90]
    return f"after news {news[-1].letter}" if news else f"at {time:%H:%M:%S}"


def spreads(overview: Overview) -> list[int]:
    return [point.spread for point in overview.points if point.spread is not None]


def depths(overview: Overview) -> list[int]:
    return [(point.bid_size + point.ask_size) // 2 for point in overview.points if not point.halted]


def spread(timeline: Timeline) -> Slide | None:
    if not (known := spreads(timeline.overview)):
        return None
    figures = _smooth(timeline, [point.spread for point in timeline.points])
    most, widest = max((figure, step) for step, figure in enumerate(figures) if figure is not None)
    usual, crossed = median(known), sum(each < 0 for each in known) / len(known)
    ask = "Why would those who quote stand further back just then?"
    if crossed >= 0.1:
        notice = (
            f"For {crossed:.0%} of the time the spread was below zero: one venue bid more than another asked."
        )
        ask = "Why did that last, and who gained by it?"
    elif most > max(1.25 * usual, 0):
        notice = (
            f"The spread was usually {a_share(usual)}. It was widest {_when(timeline, widest)}, "
            f"at {a_share(most)}."
        )
    else:
        notice, ask = f"The spread stayed near {a_share(usual)}.", "What kept it from being narrower?"
    chart = timeline.chart(
        notice,
        "Best offer less best bid, in cents",
        [0, *figures],
        lambda units: filters.shares(units // CENT),
    )
    chart.draw(Series("", "zero", [0] * len(figures)))
    chart.draw(Series("", "main", figures), not timeline.overview.timed)
    return Slide(title="The spread: what it cost to trade at once", notice=notice, ask=ask, charts=[chart])


def depth(timeline: Timeline) -> Slide | None:
    points = timeline.points
    if not any(known := depths(timeline.overview)):
        return None
    bids = _smooth(timeline, [None if point.halted else point.bid_size for point in points])
    asks = _smooth(timeline, [None if point.halted else point.ask_size for point in points])
    least, step, side = min(
        (figure, step, side)
        for side, figures in (("bid", bids), ("offer", asks))
        for step, figure in enumerate(figures)
        if figure is not None
    )
    notice = (
        f"About {shares(int(round(median(known), -2)))} were usually shown at each best price. "
        f"The {side} was thinnest {_when(timeline, step)}, with {round(least):,}."
    )
    chart = timeline.chart(notice, "Shares shown, on all venues", [0, *bids, *asks], filters.shares)
    chart.draw(Series("At the best bid", "bids", bids), not timeline.overview.timed)
    chart.draw(Series("At the best offer", "offers", asks), not timeline.overview.timed)
    ask = "What happens to an order that is larger than that?"
    return Slide(title="Depth: how much you could trade at once", notice=notice, ask=ask, charts=[chart])


def liquidity(timeline: Timeline) -> Slide | None:
    overview = timeline.overview
    if not overview.volume:
        return None
    groups = dict(sorted(overview.groups.items(), key=lambda item: (item[0] != STUDENTS, -item[1].provided)))
    own, first = groups[STUDENTS], max(groups, key=lambda name: groups[name].provided)
    notice = (
        f"{first} provided the most: {groups[first].provided / overview.volume:.0%} of all the shares traded."
    )
    if whole := own.provided + own.took:
        notice += f" Of the class's own trading, {own.took / whole:.0%} took someone else's price."
    rows = {name: (group.provided, group.took) for name, group in groups.items()}
    return Slide(
        title="Who provided, and who took",
        notice=notice,
        ask="Takers pay the spread and a fee. When was that worth it?",
        bars=bars(("Provided: waited in the book", "Took: traded at once"), rows, filters.shares, "count"),
    )


def winners(timeline: Timeline) -> Slide | None:
    groups = timeline.overview.groups
    if len(groups) < 2 or timeline.withheld:  # it gives the final value
        return None
    rows = {name: [groups[name].profit] for name in sorted(groups, key=lambda name: -groups[name].profit)}
    fees, (first, *_, last) = -sum(group.profit for group in groups.values()), rows
    return Slide(
        title="Who made money from whom",
        notice=f"{first} did best, and {last.lower()} worst. Every gain is somebody's loss: "
        f"the bars add up to {signed(-fees)} only because of the exchange's fees.",
        ask="What did the winners have: information, patience or luck?",
        bars=bars(
            (f"Profit on trades, with shares valued at {cash(timeline.overview.final)}",), rows, signed
        ),
    )
