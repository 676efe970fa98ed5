"""How a trader took liquidity."""

from engine.prices import DOLLAR
from sandbox.cases.scoring import TOO_FAST
from sandbox.debriefs.advice import Advice
from sandbox.debriefs.play import Play, by_order, volume
from sandbox.debriefs.records import Fill
from sandbox.debriefs.words import a_share, cash, count, shares
from sandbox.explaining.figures import money

MOSTLY = 0.8


def _best(order: list[Fill]) -> int:
    return (min if order[0].shares > 0 else max)(fill.price for fill in order)


def _walked(order: list[Fill]) -> int:
    """What an order paid beyond its best price."""
    best = _best(order)
    return -sum(fill.gain_at(best) for fill in order)


def _paid_off(play: Play, fills: list[Fill]) -> bool:
    """Haste is right for someone who knows something. A large order's own impact does not count."""
    if play.kind == "discovery":
        return sum(fill.gain_at(play.final) - fill.fee for fill in fills) > 0
    informed = play.kind == "arbitrage" or any(map(play.on_news, fills))
    return informed and sum(fill.net for fill in fills) > 0


def swept(play: Play) -> Advice | None:
    sweeps = [order for order in play.taking_orders() if _walked(order) and not _paid_off(play, order)]
    if (cost := sum(map(_walked, sweeps))) < DOLLAR:
        return None
    worst = max(sweeps, key=_walked)
    prices = sorted({fill.price for fill in worst}, reverse=worst[0].shares < 0)
    others = f" In all, {count(len(sweeps), 'order')} did this." if len(sweeps) > 1 else ""
    return Advice(
        title="You swept the book",
        tone="cost",
        money=cost,
        happened=f"Your order to {worst[0].side} {shares(volume(worst))} used up the best price and went on "
        f"through {len(prices)} prices, from {money(prices[0])} to {money(prices[-1])}. "
        f"That cost {cash(_walked(worst))} more than the first price would have.{others}",
        next_time="Send about the size that is shown at the best price, with a limit, "
        "and let the book refill.",
        position=worst[0].sent - 1,
        lesson="depth-and-impact",
    )


def too_fast(play: Play) -> Advice | None:
    over, penalty = play.penalty(TOO_FAST)
    if not penalty or not play.role:
        return None
    largest = max(by_order(play.fills), key=volume)
    return Advice(
        title="You traded too much at once",
        tone="cost",
        money=penalty,
        happened=f"You could trade {shares(play.role.pace)} in any minute, and went {over:,} over. "
        f"Your largest order traded {volume(largest):,}.",
        next_time="Spread the order over the round in slices, since a large resting order can fill too fast "
        "as well. The penalty stands for the impact that you would have had alone.",
        position=largest[0].sent - 1,
        lesson="depth-and-impact",
    )


def always_crossed(play: Play) -> Advice | None:
    """What orders paid beyond their best price belongs to `swept`."""
    orders, taken, whole = play.taking_orders(), volume(play.taken), volume(play.fills)
    paid = -sum(fill.spread for fill in play.taken) - sum(map(_walked, orders))
    fees = sum(fill.fee for fill in play.taken)
    if not taken or taken < MOSTLY * whole or paid <= 0 or _paid_off(play, play.taken) or well_timed(play):
        return None
    part = "everything that you traded" if taken == whole else f"{taken / whole:.0%} of what you traded"
    return Advice(
        title="You paid to trade at once",
        tone="cost",
        money=paid + fees,
        happened=f"You took someone else's price for {part}: {shares(taken)}, "
        f"in {count(len(orders), 'order')}. "
        f"Crossing the spread to the best price cost {cash(paid)}, "
        f"and the fees for taking {cash(fees)} more.",
        next_time="When you can wait, rest a limit order at the best price on your own side. "
        "If it trades, you earn the spread and a credit.",
        position=max(orders, key=volume)[0].sent - 1,
        lesson="the-spread-as-a-cost",
    )


def hurried_rightly(play: Play) -> Advice | None:
    paid = sum(fill.fee - fill.spread for fill in play.taken)
    if play.kind == "arbitrage" or paid <= 0 or not _paid_off(play, play.taken):
        return None
    return Advice(
        title="You were right to pay the spread",
        tone="earned",
        money=0,
        happened=f"Trading {shares(volume(play.taken))} at once cost {cash(paid)} in spread and fees, "
        "and the price then went further than that your way.",
        next_time="Take when you know something that the price does not yet show. At other times, wait.",
        position=play.taken[0].sent - 1,
        lesson="the-spread-as-a-cost",
    )


def well_timed(play: Play) -> Advice | None:
    """One good trade may be luck, so it takes three, and most of them right."""
    if play.kind in ("execution", "blocks", "arbitrage", "discovery"):
        return None
    orders = [order for order in play.taking_orders() if not play.on_news(order[0])]
    gains = [sum(fill.net for fill in order) for order in orders]
    right = sum(gain > 0 for gain in gains)
    if right < 3 or right < 0.7 * len(gains) or sum(gains) <= 0:
        return None
    return Advice(
        title="You took at good moments",
        tone="earned",
        money=sum(gains),
        happened=f"After {right} of your {len(gains)} orders that took, the price soon moved your way by "
        "more than the spread and the fee.",
        next_time="Ask what you saw before those trades. If you cannot name it, do not count on it again.",
        position=orders[gains.index(max(gains))][0].sent - 1,
        lesson="adverse-selection",
    )


def sliced(play: Play) -> Advice | None:
    orders, taken = play.taking_orders(), volume(play.taken)
    if play.kind not in ("execution", "blocks") or len(orders) < 4:
        return None
    if (walked := sum(map(_walked, orders)) / taken) > 10:  # a tenth of a cent
        return None
    beyond = f"only {a_share(walked)} a share" if walked >= 1 else "nothing"
    return Advice(
        title="You traded in slices",
        tone="earned",
        money=0,
        happened=f"You took {shares(taken)} in {len(orders):,} orders, "
        f"and paid {beyond} beyond the best price.",
        next_time="Keep each slice near the size that is shown, and see how many of them can rest instead.",
        position=orders[0][0].sent - 1,
        lesson="depth-and-impact",
    )
