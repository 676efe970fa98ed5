"""One trader's debrief."""

from collections import defaultdict
from typing import Any

from django.http import HttpRequest

from sandbox.debriefs.debrief import Review
from sandbox.debriefs.statement import statement, verdict
from sandbox.debriefs.tape import point_at
from sandbox.debriefs.words import count, held
from sandbox.hosting.paging import page_of
from sandbox.screen.debriefs.charts import Chart, Series, bars
from sandbox.screen.debriefs.timelines import Timeline
from sandbox.screen.filters import cents, shares
from sandbox.trading import debriefs, scores
from sandbox.trading.models import Trader, TradingSession

_SPOTS = 150  # along a chart: closer fills at one price share a mark


def context(request: HttpRequest, session: TradingSession, trader: Trader, replay: str) -> dict[str, Any]:
    """For `debriefs/personal.html`. `replay` is the base of the reader's seat, or empty if they have none."""
    if (found := debriefs.review(session, trader.number)) is None:
        return {}
    overview, review = found
    timeline, score = Timeline(session, overview), scores.score_of(trader)
    lines, round_ = statement(review, overview, score), session.playing
    benchmarks = []
    if score and round_ and round_.case.scoring.kind == "execution":
        benchmarks = [("Arrival price", "arrival", score.arrival), ("VWAP", "vwap", score.vwap)]
    drawn = bars((), {line.name: [line.amount] for line in lines}, cents)
    return {
        "debrief": {
            "advice": review.advice,
            "verdict": verdict(lines),
            "lines": [(line, row[0]) for line, (_, row) in zip(lines, drawn.rows, strict=True)],
            "zero": drawn.zero,
            "took_part": bool(review.fills or review.blocks),
            "timeline": timeline,
            "prices": _fills(timeline, review, benchmarks, trader.number),
            "position": _position(timeline, review) if any(review.held.values()) else None,
            "replay": replay and f"{replay}past/?at=",
        },
        "page": page_of(request, review.fills),
    }


def _fills(timeline: Timeline, review: Review, benchmarks: list[tuple[str, str, int]], trader: int) -> Chart:
    points = timeline.points
    prices = [*(fill.price for fill in review.fills), *(block.price for block in review.blocks)]
    prices += [price for *_, price in benchmarks]
    chart = timeline.prices(prices, [trader], "What your estimates allowed")
    for name, look, price in benchmarks:
        chart.draw(Series(name, look, [price] * len(points)))
    chart.about += f" Your {count(len(review.fills), 'fill')} are listed below." * (len(review.fills) > 1)
    marks = {}
    for fill in review.fills:
        step = point_at(points, fill.position)
        marks[fill.side, step * _SPOTS // len(points), fill.price] = (
            fill.side,
            chart.x(step),
            chart.y(fill.price),
        )
        chart.key[fill.side] = "You bought" if fill.shares > 0 else "You sold"
    chart.marks = list(marks.values())
    for block in review.blocks:
        chart.marks.append(("block", chart.x(point_at(points, block.position)), chart.y(block.price)))
        chart.key["block"] = "A block that you accepted"
    for number, advice in enumerate(review.advice, 1):
        chart.flags.append(("advice", chart.x(point_at(points, advice.position)), str(number)))
    return chart


def _position(timeline: Timeline, review: Review) -> Chart:
    """A point shows the largest position since the one before, or a brief one would not be seen."""
    changes = defaultdict(list)
    for position, qty in review.held.items():
        changes[point_at(timeline.points, position)].append(qty)
    figures, last = [], 0
    for step in range(len(timeline.points)):
        since = changes.get(step, [last])
        figures.append(max(since, key=abs))
        last = since[-1]
    most, figures[-1] = max(review.held.values(), key=abs), last
    about = f"You were {held(most)} at the most, and ended {held(last) if last else 'with none'}."
    chart = timeline.chart(about, "Your position, in shares", [0, *figures], shares)
    chart.draw(Series("", "zero", [0] * len(figures)))
    chart.draw(Series("", "main", figures), stepped=True)
    chart.flags = []
    chart.key.clear()
    return chart
