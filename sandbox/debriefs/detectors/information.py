"""What a trader made of the news, and of their own estimates."""

from engine.prices import DOLLAR
from sandbox.debriefs.advice import Advice
from sandbox.debriefs.play import NEWSWORTHY, Jolt, Play, overlap, volume
from sandbox.debriefs.records import Fill
from sandbox.debriefs.words import a_share, cash, held, shares
from sandbox.explaining.figures import money


def _did(fill: Fill) -> str:
    return "bought" if fill.shares > 0 else "sold"


def _moved(jolt: Jolt) -> str:
    return (
        f"After the news at {jolt.time:%H:%M:%S} the price {'rose' if jolt.move > 0 else 'fell'} from "
        f"{cash(jolt.before)} to {cash(jolt.after)}."
    )


def _reactions(play: Play) -> list[tuple[int, Jolt, list[Fill]]]:
    """For each piece of news, the fills of orders sent after it, and what they had made once it settled."""
    found = []
    for jolt in play.news:
        fills = [fill for fill in play.fills if jolt.covers(fill) and fill.sent > jolt.position]
        found.append((sum(fill.gain_at(jolt.after) - fill.fee for fill in fills), jolt, fills))
    return found


def held_into_news(play: Play) -> Advice | None:
    """Nobody knew which way it would go, so a gain is luck."""
    if not play.news or play.kind in ("execution", "discovery"):  # whose positions are meant to be held
        return None
    jolt = max(play.news, key=lambda jolt: abs(play.held_at(jolt.position) * jolt.move))
    qty = play.held_at(jolt.position)
    if abs(gain := qty * jolt.move) < DOLLAR:
        return None
    return Advice(
        title="The news happened to go your way" if gain > 0 else "You held a position into the news",
        tone="luck" if gain > 0 else "cost",
        money=abs(gain),
        happened=f"{_moved(jolt)} You were already {held(qty)} when it broke"
        + (", and it could as easily have gone the other way." if gain > 0 else "."),
        next_time="Shares that you hold before a headline are a bet on what it will say. Wait for it with "
        "none, and trade once you have read it.",
        position=jolt.position,
        lesson="making-a-market",
    )


def misread_news(play: Play) -> Advice | None:
    lost = [each for each in _reactions(play) if each[0] < 0]
    if not lost or play.kind in ("execution", "blocks"):  # which must trade, whatever the news
        return None
    _, jolt, fills = min(lost, key=lambda each: each[0])
    worst = min(fills, key=lambda fill: fill.gain_at(jolt.after))
    late = worst.shares * jolt.move > 0
    return Advice(
        title="You chased the news" if late else "You traded against the news",
        tone="cost",
        money=-sum(gain for gain, _, _ in lost),
        happened=f"{_moved(jolt)} You {_did(worst)} {shares(worst.shares)} at {money(worst.price)}, "
        + ("when the move was already over." if late else "while it still had further to go."),
        next_time="Work out the new value first: the old price, plus or minus the news. Trade only towards "
        "it, with a limit a little short of it.",
        position=worst.position - 1,
        lesson="market-and-limit",
    )


def sat_out_news(play: Play) -> Advice | None:
    """Its money is half of each move, on the shares that the limit left room for."""
    if play.kind != "news" or not play.role:
        return None
    limit, missed = play.role.limit, {}
    for _, jolt, fills in _reactions(play):
        room = limit - max(play.held_at(jolt.position) * (1 if jolt.move > 0 else -1), 0)
        if not fills and jolt.position >= play.entrant.came and 2 * room > limit:
            missed[jolt] = abs(jolt.move) * room // 2
    if not missed:
        return None
    jolt = max(missed, key=missed.__getitem__)
    return Advice(
        title="You let a headline go by",
        tone="missed",
        money=sum(missed.values()),
        happened=f"{_moved(jolt)} That took time, and no new order of yours traded while it did."
        + (f" In all, you let {len(missed)} go by." if len(missed) > 1 else ""),
        next_time="Have the ticket filled in, so that only the side and the limit are left to choose. "
        f"Even half of that move was {a_share(jolt.move / 2)} a share.",
        position=play.tape.points[play.tape.point_at(jolt.position + 1)].position,
        lesson="adverse-selection",
    )


def read_news(play: Play) -> Advice | None:
    won = [
        (gain, jolt, ahead)
        for gain, jolt, fills in _reactions(play)
        if gain > 0 and (ahead := [fill for fill in fills if fill.shares * jolt.move > 0])
    ]
    if not won:
        return None
    _, jolt, fills = max(won, key=lambda each: each[0])
    return Advice(
        title="You were quick on the news",
        tone="earned",
        money=sum(gain for gain, _, _ in won),
        happened=f"{_moved(jolt)} You {_did(fills[0])} {shares(volume(fills))} on the way, starting at "
        f"{money(fills[0].price)}.",
        next_time="Your gain was a slower trader's loss. Once the price has caught up, your edge is gone.",
        position=fills[0].position - 1,
        lesson="adverse-selection",
    )


def _range(play: Play, position: int) -> tuple[int, int] | None:
    return overlap(play.estimates, play.elapsed(position))


def _judged(play: Play) -> list[tuple[Fill, int, int]]:
    return [(fill, *known) for fill in play.fills if (known := _range(play, fill.sent))]


def defied_estimate(play: Play) -> Advice | None:
    sure = [each for each in _judged(play) if max(map(each[0].gain_at, each[1:])) < 0]
    if not sure:
        return None
    worst, low, high = min(sure, key=lambda each: each[0].gain_at(play.final))
    bound = f"at most {money(high)}" if worst.shares > 0 else f"at least {money(low)}"
    return Advice(
        title="You traded against your own estimate",
        tone="cost",
        money=-sum(fill.gain_at(play.final) for fill, _, _ in sure),
        happened=f"You {_did(worst)} {shares(worst.shares)} at {money(worst.price)}, "
        "when your estimates said "
        f"that a share was worth {bound}. It settled at {money(play.final)}.",
        next_time="Never buy above the top of your range or sell below the bottom, "
        "whatever the price is doing.",
        position=worst.sent - 1,
        lesson="adverse-selection",
    )


def wasted_estimate(play: Play) -> Advice | None:
    """The best chance of a sure profit that the trader had not half taken a horizon later."""
    if not play.role or not play.estimates:
        return None
    limit, chances = play.role.limit, []
    for point in play.tape.points:
        if point.position >= play.entrant.came and (known := _range(play, point.position)):
            for sign, quote, bound in ((1, point.ask, known[0]), (-1, point.bid, known[1])):
                if quote and (edge := sign * (bound - quote)) >= NEWSWORTHY:
                    room = limit - max(sign * play.held_at(play.tape.later(point.position)), 0)
                    if 2 * room > limit:
                        chances.append((edge * room, point.position, sign, quote, bound))
    if not chances:
        return None
    worth, position, sign, quote, bound = max(chances, key=lambda chance: chance[0])
    qty = play.held_at(position)
    return Advice(
        title="You knew more than you used",
        tone="missed",
        money=worth,
        happened=f"You could {'buy' if sign > 0 else 'sell'} at {money(quote)} when your estimates said "
        "that a "
        f"share was worth at {'least' if sign > 0 else 'most'} {money(bound)}. You "
        f"{f'were {held(qty)}' if qty else 'held nothing'}, with a limit of {limit:,}.",
        next_time="A price outside your range is a sure profit. Trade it at once, before others move it.",
        position=position,
        lesson="adverse-selection",
    )


def used_estimate(play: Play) -> Advice | None:
    fills = [fill for fill, low, high in _judged(play) if fill.gain_at((low + high) // 2) > 0]
    if (gain := sum(fill.gain_at(play.final) - fill.fee for fill in fills)) <= 0:
        return None
    best = max(fills, key=lambda fill: fill.gain_at(play.final))
    return Advice(
        title="You traded on what you knew",
        tone="earned",
        money=gain,
        happened=f"You traded {shares(volume(fills))} towards your estimates. At best, you {_did(best)} at "
        f"{money(best.price)} a share that settled at {money(play.final)}.",
        next_time="Such trades are how a price comes to hold what everyone knows, "
        "so the early ones pay most.",
        position=best.position - 1,
        lesson="adverse-selection",
    )
