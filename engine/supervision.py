"""Commands of whoever runs the market: away quotes, outside sales, suspensions and broken trades."""

from msgspec.structs import replace

from engine.commands import BreakTrade, CommandError, LastSale, Quote, Reinstate, Suspend
from engine.events import AccessChanged, Broken, Quoted, SalePrinted
from engine.prices import BUY, SELL
from engine.state import State


def quote(state: State, command: Quote) -> None:
    venue = command.venue
    if venue not in state.settings.venues:
        raise CommandError(
            "venue",
            f"there is no venue {venue}; this market has {', '.join(state.settings.venues) or 'none'}",
        )
    sides = {
        sign: side if side.price is None else replace(side, price=state.rounded(sign, side.price))
        for sign, side in ((BUY, command.bid), (SELL, command.ask))
        if side is not None
    }
    if BUY in sides and sides[BUY].price == 0:
        raise CommandError("bid", "this market quotes in whole cents, so a bid must be at least $0.01")
    for sign, side in sides.items():
        state.away[sign].set(venue, side)
    state.events.append(
        Quoted(*state.why("quoted"), venue, state.away[BUY].quotes[venue], state.away[SELL].quotes[venue])
    )


def last_sale(state: State, command: LastSale) -> None:
    state.sale(command.price)
    state.events.append(SalePrinted(*state.why("sale_printed"), command.price))


def suspend(state: State, command: Suspend) -> None:
    """No new orders (4908). Those already entered stay, and can be cancelled."""
    state.suspended.add(command.participant)
    state.events.append(AccessChanged(*state.why("suspended"), command.participant))


def reinstate(state: State, command: Reinstate) -> None:
    state.suspended.discard(command.participant)
    state.events.append(AccessChanged(*state.why("reinstated"), command.participant))


def break_trade(state: State, command: BreakTrade) -> None:
    ledger, number = state.ledger, command.number
    if not 1 <= number <= len(ledger.trades):
        raise CommandError("number", f"there is no trade {number}")
    trade = ledger.trades[number - 1]
    if trade.venue is not None:
        raise CommandError("number", f"trade {number} took place on {trade.venue}, under that venue's rules")
    if number in ledger.broken:
        raise CommandError("number", f"trade {number} is already broken")
    ledger.break_trade(trade)
    state.events.append(Broken(*state.why("broken"), number, trade.qty, trade.price))
