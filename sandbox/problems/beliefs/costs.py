"""Wrong ways to count fees, costs and profit from the trades that really happened."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple

from engine import dollars
from engine.commands import YOU
from engine.events import Traded
from engine.ledger import CHARGES, CREDITS
from sandbox.problems.playing import Run
from sandbox.problems.telling import YOURS
from sandbox.problems.variants import Belief, Reading, on_orders
from sandbox.scenarios.observing import mark_of

FEE, CREDIT = CHARGES[-1][1], CREDITS[-1][1]


class Fill(NamedTuple):
    """One of your trades. `sign` is 1 for a purchase and -1 for a sale."""

    sign: int
    qty: int
    price: int
    took: bool


def _fills(run: Run) -> list[Fill]:
    return [
        Fill(sign, trade.qty, trade.price, trade.taker == side)
        for trade in run.trades
        for sign, side, by in ((1, "buy", trade.buyer), (-1, "sell", trade.seller))
        if by == YOU
    ]


def _charging(rate: Callable[[Fill], int]) -> Reading:
    """Your fees, or your profit after them, at other rates a share."""

    def read(run: Run, about: str) -> str:
        fees, account = sum(fill.qty * rate(fill) for fill in _fills(run)), run.market.account(YOU)
        gross = account.profit(mark_of(run.market) or 0) + account.fees
        return dollars(fees if about == "you.fees" else gross - fees)

    return read


def _costing(cost: Callable[[Run, Fill], int | Fraction]) -> Reading:
    """Your cost, or your profit, if each share costs this much before fees."""

    def read(run: Run, about: str) -> str:
        total = round(sum(fill.qty * cost(run, fill) for fill in _fills(run)))
        fees = run.market.account(YOU).fees if about == "you.profit" else 0
        return dollars(-total - fees if about.endswith("profit") else total)

    return read


def _against(benchmark: Callable[[Run, Fill], int | Fraction | None]) -> Reading:
    return _costing(lambda run, fill: fill.sign * (fill.price - (benchmark(run, fill) or 0)))


def _spread(run: Run) -> int:
    return (run.opening.ask or 0) - (run.opening.bid or 0)


def _vwap(trades: Sequence[Traded]) -> Fraction:
    return Fraction(sum(trade.qty * trade.price for trade in trades), sum(trade.qty for trade in trades))


def _entry_price(run: Run, _fill: Fill) -> int:
    """The last price at which you added to the position that you are left with."""
    position = run.market.account(YOU).position
    return [fill.price for fill in _fills(run) if fill.sign * position >= 0][-1]


def _plain_average(run: Run, _about: str) -> str:
    prices = {trade.price for trade in run.trades}
    return dollars(round(Fraction(sum(prices), len(prices))))


BUYER_PAYS = Belief(
    "buyer-pays",
    "The buyer pays the fee, and the seller earns the credit.",
    "What counts is who was waiting. The taker pays and the provider earns, whichever of them bought.",
    reading=_charging(lambda fill: FEE if fill.sign > 0 else -CREDIT),
)
EVERYONE_PAYS = Belief(
    "every-trade-pays",
    "You pay the fee on every share that you trade.",
    "You pay only for the shares that you take. Those that trade while you wait earn a credit.",
    reading=_charging(lambda _fill: FEE),
)
PROVIDER_PAYS = Belief(
    "provider-pays",
    "The waiting order pays the fee, and the incoming one earns the credit.",
    "Brut pays firms to wait. The provider earns the credit, and the taker pays the fee.",
    reading=_charging(lambda fill: -CREDIT if fill.took else FEE),
)
NO_CREDIT = Belief(
    "waiting-is-only-free",
    "Shares that trade while you wait are free, and no more than that.",
    "They earn a credit, which comes off your fees.",
    reading=_charging(lambda fill: FEE if fill.took else 0),
)
NO_FEES = Belief(
    "fees-cancel-out",
    "Fees and credits can be left out of a profit.",
    "They are a good part of a cent a share, so they must be counted on every trade.",
    reading=_charging(lambda _fill: 0),
)
ROUTED_EARNS_CREDIT = Belief(
    "routed-earns-credit",
    "An order that was waiting earns the credit on all of its trades.",
    "When it leaves for another venue it is the taker, and pays the fee on those shares.",
    reading=_charging(lambda _fill: -CREDIT),
)
WHOLE_SPREAD = Belief(
    "each-trade-costs-the-spread",
    "Each trade made at once costs the whole spread.",
    "The mid is halfway, so each costs half of the spread. It takes a round trip to pay all of it.",
    reading=_against(lambda run, fill: run.opening.bid if fill.sign > 0 else run.opening.ask),
)
BEST_PRICE_IS_FREE = Belief(
    "best-price-is-free",
    "Trading at the best price on show costs nothing.",
    "The benchmark is the mid, and even the best price is half of the spread away from that.",
    reading=_against(lambda run, fill: run.opening.ask if fill.sign > 0 else run.opening.bid),
)
WAITING_COSTS_TOO = Belief(
    "waiting-costs-too",
    "Every share costs half of the spread, however it is traded.",
    "Shares that wait on your own side of the mid earn their distance from it.",
    reading=_costing(lambda run, _fill: _spread(run) // 2),
)
PLAIN_AVERAGE = Belief(
    "average-of-prices",
    "The average price is the average of the prices that traded.",
    "Each price counts as often as it has shares: divide the dollars in all by the shares in all.",
    reading=_plain_average,
)
LAST_IS_AVERAGE = Belief(
    "vwap-is-last-price",
    "VWAP is the latest price at which shares traded.",
    "It is the average over all the shares traded, so the early ones count too.",
    reading=lambda run, _about: dollars(run.trades[-1].price),
)
AGAINST_LATEST_MID = Belief(
    "against-latest-mid",
    "Slippage is measured from the mid as it stands afterwards.",
    "It is measured from the arrival price, so it counts the drift while you waited.",
    reading=_against(lambda run, _fill: mark_of(run.market)),
)
VWAP_WITHOUT_YOU = Belief(
    "vwap-leaves-you-out",
    "VWAP is the average of other people's trades.",
    "Your own trades are on the tape too, and drag VWAP towards your price.",
    reading=_against(lambda run, _: _vwap([t for t in run.trades if YOU not in (t.buyer, t.seller)])),
)
VWAP_IS_ARRIVAL = Belief(
    "vwap-is-arrival-price",
    "The cost against VWAP is the cost against the mid at the start.",
    "That is the arrival price. VWAP is the average price of all the shares that traded.",
    reading=_against(lambda run, _fill: run.arrival),
)
AT_OLD_MID = Belief(
    "spread-is-earned-for-good",
    "A waiting order that trades has earned its distance from the mid, whatever happens next.",
    "The shares are worth what the market says now. Judge a trade by where the price went afterwards.",
    reading=VWAP_IS_ARRIVAL.reading,
)
INVENTORY_AT_COST = Belief(
    "inventory-at-cost",
    "A position neither gains nor loses until it is closed.",
    "It is valued at the mid, so a move against it is a loss already.",
    reading=_against(_entry_price),
)
CASH_IS_PROFIT = Belief(
    "cash-is-profit",
    "Profit is the cash that came in, less the cash that went out.",
    "The position has a value too. Add the shares that you hold, or take off those that you owe, at the mid.",
    reading=_against(lambda _run, _fill: 0),
)
SIDES_SWAPPED = Belief(
    "bid-hit-means-sold",
    "When a seller arrives the market maker sells, and when a buyer arrives it buys.",
    "It takes the other side. Its bid buys from sellers, and its offer sells to buyers.",
    reading=lambda run, _about: str(-sum(fill.sign * fill.qty for fill in _fills(run))),
)
VOLUME_IS_POSITION = Belief(
    "volume-is-position",
    "A position is all the shares that you have traded.",
    "Sales cancel purchases. The position is the shares bought less the shares sold.",
    reading=lambda run, _about: str(sum(fill.qty for fill in _fills(run))),
)
LIMIT_IGNORES_INVENTORY = Belief(
    "limit-ignores-inventory",
    "A position limit counts only the orders that are waiting.",
    "It is a limit on what you could end up with, so the position that you already have counts too.",
    on_orders(lambda market, order: [] if order.type == "market" else market.obey(order)),
)
LIMIT_IGNORES_WAITING = Belief(
    "limit-ignores-waiting-orders",
    "A position limit counts only the shares that have traded, and the new order.",
    "Your order that is already waiting may trade as well, so it counts too.",
    on_orders(lambda market, order: [] if order.id == YOURS else market.obey(order)),
)
