"""The blocks that a client offers a trader in a case, to accept or refuse."""

from collections.abc import Container
from datetime import timedelta

from sandbox.cases import dealing
from sandbox.cases.class_rules import room
from sandbox.cases.round import Round
from sandbox.trading import holdings, revisions, store
from sandbox.trading.admission import NotNowError, NotYoursError, check_whole
from sandbox.trading.cache import Live
from sandbox.trading.models import Block, Trader


def unanswered(
    round_: Round, trader: Trader, at: timedelta, answered: Container[int | None]
) -> list[dealing.Block]:
    return [offer for offer in round_.on_offer(trader.number, at) if offer.number not in answered]


def answer(trader: Trader, number: int, accept: bool) -> None:
    """The same answer again changes nothing."""
    with store.writing(trader.session_id) as live:
        session, history = live.session, live.history
        if before := trader.blocks.filter(offer=number).first():
            if bool(before.shares) != accept:
                raise NotNowError("", f"you have already {'refused' if accept else 'accepted'} that block")
            return
        check_whole(history)
        round_ = session.playing
        offered = round_.on_offer(trader.number, history.elapsed) if round_ and not session.lobby else []
        offer = next((offer for offer in offered if offer.number == number), None)
        if offer is None or session.closed:  # one sentence, which tells nothing of blocks to come
            raise NotNowError("", "that block is not on offer now")
        if accept:
            _check(live, Trader.objects.get(pk=trader.pk), offer)
        shares = offer.shares if accept else 0
        block = Block(
            trader=trader, position=history.position, shares=shares, price=offer.price, offer=number
        )
        live.companions.append(block.save)
        revisions.revise(live)


def _check(live: Live, trader: Trader, offer: dealing.Block) -> None:
    session, market = live.session, live.history.market
    if not trader.visitor_id or trader.waiting or trader.name in market.suspended:
        raise NotYoursError("", "you may not trade in this market just now")
    if session.state == session.State.PAUSED:
        raise NotNowError("", "trading is paused, and the offer waits with it")
    held, limit = holdings.account(session, live.history, trader.name).position, trader.limit_in(session)
    if limit is not None and offer.qty > (left := room(market, trader.name, offer.side, held, limit)):
        raise NotNowError(
            "",
            f"your position limit is {limit:,} shares. Counting your open orders, you may {offer.side} "
            f"{left:,} more, and this block is {offer.qty:,}",
        )
