"""Several rounds of one case: how the class moved, and what a change of rulebook did."""

from collections.abc import Callable, Sequence
from statistics import mean, median

from engine.rulebooks import Rulebook, rulebook_of
from sandbox.debriefs.debrief import STUDENTS, Group, Overview
from sandbox.debriefs.words import a_share, cash, signed
from sandbox.screen.debriefs.charts import Chart, Series
from sandbox.screen.debriefs.class_slides import round_sum
from sandbox.screen.debriefs.market_slides import depths, spreads
from sandbox.screen.debriefs.slide import Slide
from sandbox.screen.debriefs.timelines import Timeline
from sandbox.screen.filters import shares
from sandbox.screen.session_forms import RULEBOOK_CHOICES
from sandbox.trading.models import TradingSession

Played = tuple[TradingSession, Overview]

_DASH = "\N{EN DASH}"
# What a rulebook says on each point, and what the difference does.
_RULES: list[tuple[Callable[[Rulebook], str], str]] = [
    (
        lambda rules: (
            f"Sub-penny prices below {round_sum(rules.sub_penny_below)}"
            if rules.sub_penny_below
            else "Whole cents only"
        ),
        "With a finer tick, anyone can step ahead of a queue for almost nothing.",
    ),
    (
        lambda rules: (
            "Own book first, then route" if rules.home_first else "Best price first, wherever it is"
        ),
        "Trading at home first can pass over a better price elsewhere.",
    ),
    (
        lambda rules: "An order may route again" if rules.routes_again else "An order routes once",
        "A second trip fills more, and leaves less resting at home.",
    ),
    (
        lambda rules: (
            "Routes are split by size" if rules.split == "pro_rata" else "Routes go to venues in rank"
        ),
        "It changes which venues get the orders.",
    ),
    (
        lambda rules: (
            f"Trades come off the {'reserve' if rules.decrements_reserve_first else 'shown size'} first"
        ),
        "It decides whether a reserve order keeps its place in the queue.",
    ),
]


def _part(some: int, whole: int) -> str:
    return f"{some / whole:.0%}" if whole else _DASH


def _provided(overview: Overview) -> str:
    own = overview.groups[STUDENTS]
    return _part(own.provided, own.provided + own.took)


def _middle(overview: Overview) -> float | None:
    return median(overview.results.values()) if overview.results else None


def _spread(overview: Overview) -> str:
    known = spreads(overview)
    return ("\N{MINUS SIGN}" * (mean(known) < 0) + a_share(mean(known))) if known else _DASH


def progress(played: Sequence[Played]) -> Slide | None:
    rounds = [(session.round, overview) for session, overview in played if overview.results]
    if len(rounds) < 2:
        return None
    (was, before), (now, after) = rounds[-2:]
    both = before.results.keys() & after.results.keys()
    better = sum(round(after.results[each], -2) > round(before.results[each], -2) for each in both)
    notice = (
        f"{better:,} of {len(both):,} scored more in round {now} than in round {was}. "
        f"The middle score went from {signed(_middle(before) or 0)} to {signed(_middle(after) or 0)}, "
        "and the "
        f"part of your trading that provided from {_provided(before)} to {_provided(after)}."
    )
    everything = [figure for _, overview in rounds for figure in overview.results.values()]
    chart = Chart(notice, ("Round", "Score"), len(rounds) - 1, everything, round_sum)
    chart.x_ticks = [(chart.x(step), str(number)) for step, (number, _) in enumerate(rounds)]
    lines = {
        tuple(overview.results.get(each) for _, overview in rounds) for _, o in rounds for each in o.results
    }
    for line in sorted(lines, key=str):  # not in the order of traders' numbers
        chart.draw(Series("One student", "faint", line))
    chart.draw(Series("The middle of the class", "main", [_middle(overview) for _, overview in rounds]))
    return Slide(
        title="From round to round",
        notice=notice,
        ask="What did you change, and did it work?",
        charts=[chart],
    )


def pair_of(played: Sequence[Played]) -> tuple[Played, Played] | None:
    """The last round, and the latest before it that had the same flow under another rulebook."""
    last = played[-1]
    if not (round_ := last[0].playing) or not round_.case.same_flow:
        return None
    others = (each for each in reversed(played) if each[0].settings.rulebook != last[0].settings.rulebook)
    return next(((other, last) for other in others), None)


def _name(session: TradingSession) -> str:
    return dict(RULEBOOK_CHOICES)[session.settings.rulebook].partition(":")[0]


def side_by_side(pair: tuple[Played, Played]) -> Slide:
    """Each shows the best bid and offer, on one scale."""
    quotes = [price for _, overview in pair for point in overview.points for price in (point.bid, point.ask)]
    charts = []
    for session, overview in pair:
        about = (
            f"Under {_name(session)}, the spread averaged {_spread(overview)} and your resting orders "
            f"traded {shares(overview.groups[STUDENTS].provided)} shares."
        )
        chart = Timeline(session, overview).chart(about, _name(session), quotes, cash, snug=True)
        chart.draw(Series("Best bid", "bids", [point.bid for point in overview.points]), stepped=True)
        chart.draw(Series("Best offer", "offers", [point.ask for point in overview.points]), stepped=True)
        charts.append(chart)
    return Slide(
        title="The same flow under two rulebooks",
        notice=" ".join(chart.about for chart in charts),
        ask="The true value took the same path both times. So what made the difference?",
        charts=charts,
    )


_MEASURES: dict[str, Callable[[Overview], str]] = {
    "Average spread": _spread,
    "Shares shown at each best price": lambda each: shares(round(mean(depths(each) or [0]))),
    "Traded at sub-penny prices": lambda each: _part(each.sub_penny, each.volume),
    "Traded at other venues": lambda each: _part(
        each.groups.get("Other venues", Group()).provided, each.volume
    ),
    "The class's trading that provided": _provided,
    "The middle score": lambda each: _DASH if (middle := _middle(each)) is None else signed(middle),
}


def differences(pair: tuple[Played, Played]) -> Slide:
    rulebooks = [rulebook_of(session.settings) for session, _ in pair]
    changed = [(says, why) for says, why in _RULES if says(rulebooks[0]) != says(rulebooks[1])][:2]
    table = [["", *(_name(session) for session, _ in pair)]]
    table += [["The rule", *map(says, rulebooks)] for says, _ in changed]
    table += [[name, *(measure(overview) for _, overview in pair)] for name, measure in _MEASURES.items()]
    return Slide(
        title="What differed, and why",
        notice=" ".join(why for _, why in changed),
        ask="Which differences are down to the rules, and which to practice?",
        table=table,
    )
