"""A naive and a sensible way to trade each kind of case."""

from collections.abc import Callable
from typing import NamedTuple

from engine import Cancel, Order
from engine.prices import BUY, CENT, SELL, to_cent
from sandbox.cases.case import Kind
from sandbox.cases.screen import Action, Screen, side_of, sign_of
from sandbox.flows.turn import in_lots

WORTHWHILE = 2 * CENT  # a share: less is eaten by fees and by the price moving
CLOSING = 20  # seconds before the end at which a robot goes to its target


class Robot(NamedTuple):
    about: str
    act: Callable[[Screen], list[Action]]


def idle(screen: Screen) -> list[Action]:
    return []


def _at_market(shares: int) -> list[Action]:
    return [Order(side_of(shares), abs(shares), type="market", tif="ioc")] if shares else []


def _up_to(shares: int, limit: int) -> list[Action]:
    price = max(to_cent(sign_of(shares), limit), CENT)
    return [Order(side_of(shares), abs(shares), price, type="cross", tif="ioc")] if shares else []


def _undone(screen: Screen) -> int:
    return (screen.role.target or 0) - screen.expected


def _at_most(shares: int, most: float) -> int:
    return sign_of(shares) * min(abs(shares), in_lots(most))


def _close(screen: Screen) -> list[Action]:
    return screen.cancels() + _at_market(0 if screen.role.target is None else _undone(screen))


def _rest(screen: Screen, shares: int) -> list[Action]:
    """Keep one order at the best price, and ahead of the queue where that costs under a cent."""
    sign = sign_of(shares)
    near = screen.near(sign)
    if any(o.side == side_of(shares) and o.price == near and o.open <= abs(shares) for o in screen.orders):
        return []
    price = near + sign * screen.tick if screen.tick < CENT else near
    return screen.cancels() + ([Order(side_of(shares), abs(shares), price)] if shares else [])


def _all_at_once(screen: Screen) -> list[Action]:
    return _at_market(_undone(screen))


def _work_the_order(screen: Screen) -> list[Action]:
    whole, undone = abs((screen.role.target or 0) - screen.role.holding), _undone(screen)
    if screen.seconds_left <= CLOSING:
        return _close(screen)
    allowed = whole * (screen.seconds_left - CLOSING) / screen.length.total_seconds() + whole / 10
    behind = _at_most(undone, abs(undone) - allowed) if abs(undone) > allowed else 0
    room = screen.room - abs(screen.expected - screen.position)
    behind = sign_of(behind) * min(abs(behind), max(room, 0))
    resting = min(abs(_at_most(undone - behind, whole / 10)), max(room - abs(behind), 0))
    return _rest(screen, sign_of(undone) * resting) + _at_market(behind)


def _take_every_block(screen: Screen) -> list[Action]:
    return [*screen.offers, *_all_at_once(screen)]


def _choose_blocks(screen: Screen) -> list[Action]:
    if screen.seconds_left <= CLOSING:
        return _close(screen)
    signs = ((block, sign_of(block.shares)) for block in screen.offers)
    good = [block for block, sign in signs if sign * (screen.near(sign) - block.price) >= WORTHWHILE]
    return [*good, *_at_market(_at_most(_undone(screen), screen.role.limit / 30))]


def _quote_and_forget(screen: Screen) -> list[Action]:
    quoted = {order.side for order in screen.orders}
    missing = (sign for sign in (BUY, SELL) if side_of(sign) not in quoted)
    return [Order(side_of(sign), screen.role.limit, screen.near(sign)) for sign in missing]


def _quote_and_lean(screen: Screen) -> list[Action]:
    if screen.seconds_left <= CLOSING:
        return _close(screen)
    actions: list[Action] = []
    for sign in (BUY, SELL):
        own = [order for order in screen.orders if order.side == side_of(sign)]
        wanted = sign * _undone(screen) > -screen.role.limit / 2
        kept = [order for order in own if wanted and (order.pegged or order.price == screen.near(sign))]
        actions += [Cancel(order.id) for order in own if order not in kept]
        if wanted and not kept:
            side, qty = side_of(sign), in_lots(screen.role.limit * 0.4)
            actions.append(
                Order(side, qty, peg="regular") if screen.pegs else Order(side, qty, screen.near(sign))
            )
    return sorted(actions, key=lambda action: isinstance(action, Order))


def _trade_any_gap(screen: Screen) -> list[Action]:
    both = _at_market(screen.role.limit) + _at_market(-screen.role.limit)
    return both if screen.bid.price >= screen.ask.price else _all_at_once(screen)


def _trade_wide_gaps(screen: Screen) -> list[Action]:
    if screen.seconds_left <= CLOSING or screen.bid.price - screen.ask.price < WORTHWHILE:
        return _close(screen)
    qty, undone = min(screen.bid.shown, screen.ask.shown), _undone(screen)
    return _up_to(max(qty + undone, 0), screen.middle) + _up_to(-max(qty - undone, 0), screen.middle)


def _chase(screen: Screen) -> list[Action]:
    """It waits to see where the price has gone in the last minute, and for it to settle there."""
    if screen.seconds_left <= CLOSING:
        return _close(screen)
    move, lately = (screen.chart[-1] - screen.chart[-seconds:][0] for seconds in (60, 10))
    if abs(move) < 2 * WORTHWHILE or abs(lately) > abs(move) / 10:
        return []
    return _at_market(sign_of(move) * screen.role.limit - screen.expected)


def _go_to_limit(screen: Screen, sign: int, price: int) -> list[Action]:
    """Buy, or sell, all that the position limit allows at `price` or better."""
    if sign * price < sign * screen.far(sign):
        return []
    return _up_to(sign * screen.role.limit - screen.expected, price)


def _trade_on_estimates(screen: Screen) -> list[Action]:
    if not screen.estimates or screen.seconds_left <= CLOSING:
        return _close(screen)
    low = max(each.value - each.within for each in screen.estimates)
    high = min(each.value + each.within for each in screen.estimates)
    middle, moved = (low + high) // 2, screen.middle - screen.chart[0]
    sign = sign_of(middle - screen.middle)
    # The price holds everyone else's estimates, so go against its move only when it is out of range.
    doubt = (high - low) // (2 if sign * moved < -WORTHWHILE else 8)
    return _go_to_limit(screen, sign, middle - sign * max(doubt, WORTHWHILE))


def _trade_on_news(screen: Screen) -> list[Action]:
    told = [headline for headline in screen.news if headline.says]
    if not told or screen.seconds_left <= CLOSING:
        return _close(screen)
    last = told[-1]
    worth = screen.chart[int(last.at.total_seconds()) - 1] + last.says
    fresh = (screen.at - (last.resumes or last.at)).total_seconds() < 60
    if fresh and sign_of(last.says) * (worth - screen.middle) > abs(last.says) / 10:
        return _go_to_limit(screen, sign_of(last.says), worth - last.says // 5)
    return _at_market(_at_most(_undone(screen), screen.role.limit / 4))


_CHASER = Robot("Waits for the price to move, and then follows it", _chase)
ROBOTS: dict[Kind, tuple[Robot, Robot]] = {
    "execution": (
        Robot("Sends the whole order at once", _all_at_once),
        Robot("Rests a slice at the best price, and takes only to keep to an even pace", _work_the_order),
    ),
    "blocks": (
        Robot("Accepts every block, and unwinds it at once", _take_every_block),
        Robot("Accepts a block that beats the quote by two cents, and unwinds it in slices", _choose_blocks),
    ),
    "market_making": (
        Robot("Quotes its whole limit on each side, and leaves the orders there", _quote_and_forget),
        Robot("Keeps small quotes at the best prices, minds its position, and ends flat", _quote_and_lean),
    ),
    "arbitrage": (
        Robot("Buys and sells its whole limit at market whenever the quotes lock or cross", _trade_any_gap),
        Robot("Trades gaps of two cents or more, with limits, for the size that is shown", _trade_wide_gaps),
    ),
    "discovery": (
        _CHASER,
        Robot(
            "Trades towards the range that its estimates allow, and is slow to fight the price",
            _trade_on_estimates,
        ),
    ),
    "news": (
        _CHASER,
        Robot("Works out the new value, trades towards it with a limit, and then closes", _trade_on_news),
    ),
}
