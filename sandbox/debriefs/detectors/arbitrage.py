"""Better prices at other venues, and gaps between them."""

from bisect import bisect_left, bisect_right
from datetime import timedelta
from itertools import groupby

from sandbox.cases.robots import WORTHWHILE
from sandbox.debriefs.advice import Advice
from sandbox.debriefs.play import Play, volume
from sandbox.debriefs.records import Fill, Point
from sandbox.debriefs.words import a_share, count, middle, shares, span
from sandbox.explaining.figures import money

TIME_TO_ACT = timedelta(seconds=5)


def _gap(point: Point) -> int:
    return -(point.spread or 0)


def missed_a_gap(play: Play) -> Advice | None:
    if play.kind != "arbitrage" or not play.role:
        return None
    limit, missed = play.role.limit, []

    def worth(point: Point) -> int:
        return _gap(point) * min(point.bid_size, point.ask_size, limit)

    for crossed, points in groupby(play.tape.points, lambda point: _gap(point) >= WORTHWHILE):
        run = list(points)
        first, last = run[0], run[-1]
        lasted = crossed and last.time - first.time >= TIME_TO_ACT and first.position >= play.entrant.came
        if lasted and not any(first.time <= fill.time <= last.time + TIME_TO_ACT for fill in play.taken):
            missed.append((max(run, key=worth), last.time - first.time))
    if not missed:
        return None
    best, time = max(missed, key=lambda each: worth(each[0]))
    return Advice(
        title="You missed an arbitrage",
        tone="missed",
        money=sum(worth(point) for point, _ in missed),
        happened=f"One venue bid {money(best.bid or 0)} while another offered at {money(best.ask or 0)}. "
        f"The market stayed crossed for {span(time)}, and you did not trade."
        + (f" That happened {len(missed)} times." if len(missed) > 1 else ""),
        next_time="When the best bid is above the best offer by more than two fees, buy and sell the smaller "
        "of the two sizes at once.",
        position=best.position,
        lesson="locked-markets",
    )


def misrouted(play: Play) -> Advice | None:
    if not (bypasses := play.tape.bypasses.get(play.entrant.name)):
        return None
    worst = max(bypasses, key=lambda each: abs(each.shares) * each.better)
    why = (
        "Your order was of a type that never routes"
        if worst.stayed_home
        else "Your order went elsewhere first"
    )
    return Advice(
        title="Your order did not go to the best price",
        tone="missed",
        money=sum(abs(each.shares) * each.better for each in bypasses),
        happened=f"Venue {worst.venue} {'offered' if worst.shares > 0 else 'bid for'} "
        f"{shares(worst.shares)} at "
        f"{money(worst.price)}, the best price anywhere, and within your limit. {why}."
        + (f" That happened to {len(bypasses)} orders." if len(bypasses) > 1 else ""),
        next_time="When another venue has the best price, send a Cross order with that price as its limit.",
        position=worst.position - 1,
        lesson="cross",
    )


def _in_gaps(play: Play) -> list[Fill]:
    """A taker beats the middle only when the market is crossed."""
    return [fill for fill in play.taken if fill.spread > 0] if play.kind == "arbitrage" else []


def one_legged(play: Play) -> Advice | None:
    """Fills in a gap that had no trade the other way near them, and then lost."""
    times = {side: [fill.time for fill in play.fills if fill.side != side] for side in ("buy", "sell")}

    def hedged(fill: Fill) -> bool:
        others, near = times[fill.side], 2 * TIME_TO_ACT
        return bisect_left(others, fill.time - near) < bisect_right(others, fill.time + near)

    alone = [fill for fill in _in_gaps(play) if not hedged(fill)]
    if (net := sum(fill.net for fill in alone)) >= 0:
        return None
    worst = min(alone, key=lambda fill: fill.net)
    return Advice(
        title="You traded only one side of a gap",
        tone="cost",
        money=-net,
        happened=f"You {'bought' if worst.shares > 0 else 'sold'} {shares(worst.shares)} at "
        f"{money(worst.price)} "
        f"in a crossed market, but not the other way, and the price went to {middle(worst.later)}.",
        next_time="An arbitrage has two legs. With one, you are betting on which venue is the slow one.",
        position=worst.sent - 1,
        lesson="fragmentation-and-latency",
    )


def caught_a_gap(play: Play) -> Advice | None:
    fills = _in_gaps(play)
    if (net := sum(fill.net for fill in fills)) <= 0:
        return None
    return Advice(
        title="You caught prices that were out of line",
        tone="earned",
        money=net,
        happened=f"With {count(len({fill.sent for fill in fills}), 'order')} you traded "
        f"{shares(volume(fills))} in "
        f"a crossed market, and made {a_share(net / volume(fills))} a share after fees.",
        next_time="Keep a limit on both legs, since a quote may be gone by the time that your order arrives.",
        position=max(fills, key=lambda fill: fill.net).sent - 1,
        lesson="fragmentation-and-latency",
    )
