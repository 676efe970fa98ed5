"""Who may send a command, and the limits on one."""

from datetime import datetime

from msgspec.structs import replace

from engine import Advance, BreakTrade, Cancel, Command, CommandError, Order, Reinstate, Replace, Suspend
from engine.commands import YOU
from engine.hours import LATEST
from sandbox.cases.class_rules import ClassRuleError
from sandbox.scenarios.running import order_nights
from sandbox.scenarios.values import suggestion
from sandbox.trading import capacity, conduct
from sandbox.trading.history import History
from sandbox.trading.models import Trader, TradingSession
from sandbox.trading.viewers import viewer_of

MAX_ORDER_NIGHTS = 50_000
MAX_FLOW_IN_A_JUMP = 170_000
MAX_OPEN_ORDERS = 500  # of one trader
MAX_OWN_ID = 50  # leaves room for the trader's prefix in a scenario file


class NotYoursError(CommandError):
    """The sender may never do this."""

    status = 403


class NotNowError(CommandError):
    """The session's state or one of its limits stands in the way."""

    status = 409


def check_thawed(session: TradingSession) -> None:
    if session.frozen:
        raise NotNowError("", "the market stands still while a question about it is open; answer it first")


def check_whole(history: History) -> None:
    """The next entry would follow commands that this market has not seen."""
    if history.fault:
        raise NotNowError("", "this session cannot be replayed in full, so it takes no more commands")


def admit(session: TradingSession, history: History, command: Command, trader: Trader | None) -> Command:
    """The command as it is to be logged. Without a `trader` it comes from the session's owner."""
    check_whole(history)
    check_thawed(session)
    if session.closed and not (session.classroom_id and isinstance(command, BreakTrade) and not trader):
        raise NotNowError("", "this market has closed")
    if isinstance(command, Advance) and session.state == session.State.PAUSED:
        raise NotNowError("", "trading is paused; resume it to move the clock")
    if trader:
        command = _from_trader(session, history, command, trader)
    else:
        _check_owners(session, history, command)
    capacity.check_command(history, command, trader)
    return command


def _check_owners(session: TradingSession, history: History, command: Command) -> None:
    if isinstance(command, Suspend | Reinstate) and session.classroom_id:
        names = {*session.traders.values_list("name", flat=True), *history.market.participants()}
        if command.participant not in names:
            hint = f"; {suggestion(command.participant, sorted(names))[:200]}" if names else ""
            raise CommandError("participant", f"nobody in this market is called {command.participant}{hint}")
    if (
        isinstance(command, Order)
        and session.classroom_id
        and session.traders.filter(name=command.by).exists()
    ):
        raise NotYoursError("by", f"{command.by} is a student, and enters their own orders")


def _from_trader(session: TradingSession, history: History, command: Command, trader: Trader) -> Command:
    viewer, market = viewer_of(trader), history.market
    revised = trader.session.revision != session.revision
    if revised and not session.traders.filter(pk=trader.pk, name=trader.name).exclude(visitor=None):
        raise NotYoursError("", "you are no longer in this market")  # removed while this was on its way
    if isinstance(command, Advance) and session.challenge:
        return command
    if not isinstance(command, Order | Cancel | Replace):
        raise NotYoursError("", "a trader may place, change and cancel their own orders, and no more")
    if session.state == session.State.PAUSED and not isinstance(command, Cancel):
        raise NotNowError("", "trading is paused; you may only cancel orders")
    if isinstance(command, Order):
        return _own_order(session, history, command, trader)
    order = viewer.order(market, viewer.stored_id(command.id))
    if order is None:
        raise CommandError("id", f"you have no order {command.id}")
    command = replace(command, id=viewer.stored_id(command.id))
    if isinstance(command, Replace):
        conduct.check_change(session, history, trader, command)
    return command


def _own_order(session: TradingSession, history: History, order: Order, trader: Trader) -> Order:
    viewer = viewer_of(trader)
    if order.by not in (YOU, trader.name):
        raise NotYoursError("by", f"you trade as {trader.name}")
    if order.preference is not None:
        raise NotYoursError("preference", "this market is anonymous, so an order cannot name a participant")
    order_id = order.id or viewer.next_id(history)
    if len(order_id) > MAX_OWN_ID:
        raise CommandError("id", f"an order id here has at most {MAX_OWN_ID} characters")
    if viewer.stored_id(order_id) in history.market:
        raise CommandError("id", f"the order id {order_id} is already in use")
    if len(history.market.open_orders(trader.name, MAX_OPEN_ORDERS)) == MAX_OPEN_ORDERS:
        raise NotNowError("", f"a trader may have {MAX_OPEN_ORDERS} open orders; cancel some first")
    if trader.waiting and session.traders.filter(pk=trader.pk, waiting=True).exists():
        raise ClassRuleError(
            "", "you came after the market was shut to newcomers. Ask your instructor to let you in"
        )
    return conduct.lawful(
        session, history, trader, replace(order, id=viewer.stored_id(order_id), by=trader.name)
    )


def check_jump(history: History, command: Command) -> None:
    if order_nights(history.market, command) > MAX_ORDER_NIGHTS:
        raise NotNowError(
            "to", f"one jump may carry at most {MAX_ORDER_NIGHTS:,} orders times nights; take a shorter one"
        )


def check_flow(session: TradingSession, history: History, target: datetime) -> None:
    flow, now = session.flow, history.market.now
    target = min(target, LATEST)
    if flow is None or target <= now:
        return
    if (target - now).days > 7 or (work := flow.work(now, target)) > MAX_FLOW_IN_A_JUMP:
        raise NotNowError(
            "to",
            f"with order flow, one jump may cover a week and {MAX_FLOW_IN_A_JUMP:,} commands, "
            "which is a little over a day of simulated traders; take a shorter one",
        )
    capacity.check_room(history, work)
