"""How the class did. No slide names anyone."""

from collections import Counter
from collections.abc import Sequence
from statistics import mean, median

from engine.prices import CENT, DOLLAR
from sandbox.cases.marking import Benchmarks
from sandbox.debriefs.debrief import Overview
from sandbox.debriefs.words import cash, count, signed
from sandbox.screen.debriefs.charts import Chart, bars
from sandbox.screen.debriefs.slide import Slide
from sandbox.screen.filters import shares
from sandbox.screen.panels.chart import price_ticks

_TERMS = {
    "spread": ("The spread", "How could you have earned the spread, and not paid it?"),
    "adverse": ("Adverse selection", "Who was on the other side, and what did they know?"),
    "holding": ("Holding", "Did you mean to bet on the price, and what did you know?"),
    "blocks": ("Client blocks", "Which blocks should have been refused?"),
    "fees": ("Fees", "Was each trade worth its fee?"),
}


def round_sum(units: int) -> str:
    return signed(units).removesuffix(".00")


def sources(overview: Overview) -> Slide | None:
    if not overview.splits:
        return None
    means = {term: round(mean(getattr(split, term) for split in overview.splits.values())) for term in _TERMS}
    best, worst = max(means, key=means.__getitem__), min(means, key=means.__getitem__)
    profit = sum(means.values())
    notice = f"The average student {'lost' if profit < 0 else 'made'} {cash(profit)}."
    for term, what, sign in ((best, "gain", 1), (worst, "cost", -1)):
        notice += f" Largest {what}: {_TERMS[term][0].lower()}." * (sign * means[term] > 0)
    rows = {_TERMS[term][0]: [figure] for term, figure in means.items() if figure}
    return Slide(
        title="Where the class's profit came from",
        notice=notice,
        ask=_TERMS[worst][1] if 4 * -means[worst] > means[best] else "Which could you count on next time?",
        bars=bars(("For the average student who took part",), rows, signed),
    )


def results(overview: Overview, measure: str, robots: Sequence[Benchmarks]) -> Slide | None:
    """Each robot is marked at its mean over the roles and estimates that were dealt."""
    figures = sorted(overview.results.values())
    if len(figures) < 2:
        return None
    marked = (
        {
            "N": mean(each.naive.points for each in robots),
            "S": mean(each.sensible.points for each in robots),
        }
        if robots
        else {}
    )
    extent = [*figures, *map(round, marked.values())]
    ticks = price_ticks(min(extent), max(*extent, min(extent) + DOLLAR))
    width, columns = ticks.step / 4, 4 * (len(ticks) - 1)
    counts = Counter(min(int((figure - ticks[0]) // width), columns - 1) for figure in figures)
    notice = (
        f"Among the {len(figures):,} who took part, {measure}s ran from {signed(figures[0])} to "
        f"{signed(figures[-1])}. The middle one was {signed(median(figures))}."
    )
    if marked:
        naive, sensible = map(signed, marked.values())
        notice += f" The naive robot (N) had {naive}, and the sensible one (S) {sensible}."
    # Ticks come in hundreds, so a student counts for a hundred.
    heights = {column: CENT * students for column, students in counts.items()}
    titles = measure.capitalize(), "Students"
    chart = Chart(notice, titles, columns, [0, *heights.values()], lambda tick: shares(tick // CENT))
    chart.x_ticks = [(chart.x(4 * step), round_sum(tick)) for step, tick in enumerate(ticks)]
    for column, height in sorted(heights.items()):
        chart.shade("loss" if ticks[0] + column * width < 0 else "gain", column + 0.04, column + 0.96, height)
    chart.flags = [("news", chart.x((points - ticks[0]) / width), name) for name, points in marked.items()]
    ask = "How much of the difference is skill, and how much luck?"
    return Slide(title="The spread of results", notice=notice, ask=ask, charts=[chart])


def habits(overview: Overview) -> Slide | None:
    if len(overview.results) < 2 or not overview.habits:
        return None
    rows = {title: [students] for title, students in list(overview.habits.items())[:5]}
    return Slide(
        title="What to work on",
        notice=f"The commonest advice went to {max(overview.habits.values()):,} of the "
        f"{count(len(overview.results), 'student')} who took part. Your own debrief has yours, "
        "with the moment to replay.",
        ask="What is the one thing that you will do differently?",
        bars=bars(("Students who were told so",), rows, shares, "count"),
    )
