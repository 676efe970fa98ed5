"""The rules that a class adds to the market's own.

They read only public quotes and the trader's own orders, so a refusal tells of nothing hidden.
"""

from typing import Annotated

from msgspec import Meta, Struct
from msgspec.structs import replace

from engine import CommandError, Market, Order, Replace, dollars
from engine.events import Direction, Traded
from engine.prices import BUY, CENT, SELL, best, to_cent, within
from engine.rulebooks import rulebook_of
from engine.views import OrderView

LEAST_COLLAR, MOST_COLLAR = 0.1, 50
_PROTECTED = ("agency", "principal_inside_only")  # 4903(e)


class ClassRules(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """`collar` is in per cent of the price. The position limit is kept apart, since each role has its own."""

    collar: Annotated[float, Meta(ge=LEAST_COLLAR, le=MOST_COLLAR)] | None = 2
    no_trade_through: bool = True
    no_self_trades: bool = True
    mark_short: bool = True


NO_RULES = ClassRules(collar=None, no_trade_through=False, no_self_trades=False, mark_short=False)


class ClassRuleError(CommandError):
    status = 409

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(field, f"{cause}. This is the class's rule, not Brut's")


def _sign(side: str) -> int:
    return BUY if side == "buy" else SELL


def _away(market: Market, sign: int) -> int | None:
    """The best bid, or offer, at the other venues."""
    return best(sign, *(market.away_quote(venue)[sign == SELL].price for venue in market.settings.venues))


def collar(rules: ClassRules | None, market: Market, fair: int | None) -> tuple[int, int] | None:
    """The lowest and highest price allowed. It follows the other venues too, since `fair` may trail them."""
    if rules is None or rules.collar is None:
        return None
    if not (prices := [price for price in (fair, _away(market, BUY), _away(market, SELL)) if price]):
        return None
    share = rules.collar / 100
    low, high = round(min(prices) * (1 - share)), round(max(prices) * (1 + share))
    return max(to_cent(BUY, low), CENT), to_cent(SELL, high)


def room(market: Market, by: str, side: Direction, held: int, limit: int) -> int:
    """The shares that a position limit leaves, if every open order on this side fills."""
    working = sum(order.open + order.away for order in market.open_orders(by) if order.side == side)
    return max(limit - _sign(side) * held - working, 0)


def lawful(rules: ClassRules, market: Market, order: Order, held: int, fair: int | None = None) -> Order:
    """The order as it may enter, or a ClassRuleError. `held` is its sender's position.

    A sale may come back marked short, and an order without a limit may be given one.
    """
    if rules.mark_short and order.side != "buy" and order.qty > _free_to_sell(market, order.by, held):
        order = replace(order, side="short")
    band = collar(rules, market, fair)
    if band:
        _check_collar(order, band)
    order = _with_limit(rules, market, order, band)
    if rules.no_trade_through:
        _check_trade_through(market, order)
    if rules.no_self_trades:
        _check_self_trade(market, order)
    return order


def check_change(rules: ClassRules, market: Market, change: Replace, held: int, fair: int | None) -> None:
    """A changed order meets the rules as a new one would. It may always be made smaller."""
    old = market.order(change.id)
    more = (change.qty or old.open) - old.open
    if not old.open or (more <= 0 and change.price in (None, old.limit)):
        return
    is_long_sale = old.terms.side in ("sell", "short_exempt")
    if rules.mark_short and is_long_sale and more > _free_to_sell(market, old.by, held):
        raise ClassRuleError(
            "qty", "that would sell more shares than you hold. Enter the extra shares as a short sale"
        )
    peg = old.terms.peg if old.pegged else None
    order = replace(old.terms, price=change.price or old.limit, discretion=old.discretion, peg=peg)
    lawful(replace(rules, mark_short=False), market, order, held, fair)


def breach(rules: ClassRules, market: Market, trade: Traded, fair: int | None) -> bool:
    """Whether a trade just made between traders breaks a rule that both orders kept as they entered."""
    if rules.no_self_trades and trade.buyer == trade.seller:
        return True
    if (band := collar(rules, market, fair)) and not band[0] <= trade.price <= band[1]:
        return True
    sign = _sign(trade.taker)
    return rules.no_trade_through and not within(sign, trade.price, _away(market, -sign))


def _free_to_sell(market: Market, by: str, held: int) -> int:
    sales = (order for order in market.open_orders(by) if order.terms.side in ("sell", "short_exempt"))
    return held - sum(order.open + order.away for order in sales)


def _check_collar(order: Order, band: tuple[int, int]) -> None:
    low, high = band
    for field, price in (("price", order.price), ("discretion", order.discretion)):
        if price is not None and not low <= price <= high:
            raise ClassRuleError(
                field,
                f"${dollars(price)} is outside the price collar. "
                f"Choose a price from ${dollars(low)} to ${dollars(high)}",
            )


def _with_limit(rules: ClassRules, market: Market, order: Order, band: tuple[int, int] | None) -> Order:
    """A market or pegged order goes only as far as the rules let it."""
    sign, book = _sign(order.side), rulebook_of(market.settings)
    stays_home = book.market_orders_may_stay_home and order.type == "to_brut" and not order.peg
    if order.price is not None or not (order.peg or order.type == "market" or stays_home):
        return order
    limit = band[sign == BUY] if band else None
    if not order.peg:
        if rules.no_trade_through and _may_pass_away_quotes(market, order):
            limit = best(-sign, limit, _away(market, -sign))
        own = best(-sign, *map(_reach, _own_contras(market, order))) if rules.no_self_trades else None
        facing = market.nbbo().ask if sign == BUY else market.nbbo().bid
        if own and facing and sign * own > sign * facing:
            limit = best(-sign, limit, own - sign * CENT)
    if limit is None:
        return order
    return replace(order, price=limit, tif="ioc" if stays_home else order.tif)


def _only_provides(order: Order) -> bool:
    return order.post_only or (order.peg is not None and order.discretion is None)


def _furthest(order: Order) -> int | None:
    """None is any price at all."""
    return order.price and best(_sign(order.side), order.price, order.discretion)


def _may_pass_away_quotes(market: Market, order: Order) -> bool:
    """Nasdaq has no protection by capacity, so only routing keeps an order from a worse price."""
    stays = order.type == "to_brut" or market.settings.listing == "exchange"
    return stays and not rulebook_of(market.settings).protects_by_capacity and not _only_provides(order)


def _check_trade_through(market: Market, order: Order) -> None:
    sign, start = _sign(order.side), "you may not trade through a better price elsewhere"
    if rulebook_of(market.settings).protects_by_capacity and order.capacity not in _PROTECTED:
        raise ClassRuleError(
            "capacity", f"{start}, and that capacity would. Choose Agency, or Principal Inside Only"
        )
    if (better := _away(market, -sign)) is None:
        return
    if order.venue in market.settings.venues:
        if order.type == "thru_brut":
            better = (market.nbbo().ask if sign == BUY else market.nbbo().bid) or better
        quoted = market.away_quote(order.venue)[sign == BUY].price
        if quoted and within(sign, quoted, order.price) and not within(sign, quoted, better):
            raise ClassRuleError(
                "venue",
                f"{start}: {order.venue} shows ${dollars(quoted)}, and the best is ${dollars(better)}. "
                "Send a Cross order, which finds the best price",
            )
    elif _may_pass_away_quotes(market, order) and not within(sign, _furthest(order) or better, better):
        raise ClassRuleError(
            "price", f"{start}: another venue shows ${dollars(better)}. Go no further than that price"
        )


def _own_contras(market: Market, order: Order) -> list[OrderView]:
    return [own for own in market.open_orders(order.by) if _sign(own.side) != _sign(order.side)]


def _reach(own: OrderView) -> int | None:
    """A peg counts where it now rests. If it moves into its owner's way later, that is a `breach`."""
    if own.terms.peg and own.pegged:
        return best(_sign(own.side), own.price, own.discretion) if own.status == "resting" else None
    return best(_sign(own.side), own.limit, own.discretion)


def _check_self_trade(market: Market, order: Order) -> None:
    if order.type == "thru_brut" or order.peg:  # one never enters the book, and the other stands clear
        return
    for own in _own_contras(market, order):
        reach = _reach(own)
        if reach and own.terms.type != "thru_brut" and within(_sign(order.side), reach, _furthest(order)):
            raise ClassRuleError(
                "price",
                f"you may not trade with yourself, and this could meet your own order to {own.side} at "
                f"${dollars(reach)}. Cancel that order first, or choose a price that stops short of it",
            )
