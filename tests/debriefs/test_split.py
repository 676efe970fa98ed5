from contextlib import suppress
from datetime import timedelta
from random import Random

import pytest

from engine import Advance, BreakTrade, CommandError, Halt, Market, Order, Quote, QuoteSide, price
from sandbox.debriefs.debrief import Closed, work_out
from sandbox.debriefs.play import Entrant
from sandbox.debriefs.records import Deal
from sandbox.debriefs.split import Split, to_the_cent
from sandbox.debriefs.statement import statement, verdict
from sandbox.debriefs.tape import Tape
from tests.debriefs.script import Script

NAMES = ("Ann", "Bo")
SETTINGS = Script().market.settings


def any_price(rng):
    """Around a dollar, so that some are sub-penny."""
    units = rng.randint(9700, 10_500)
    return units if units < 10_000 else units // 100 * 100


def any_command(rng):
    if rng.random() < 0.6:
        terms = {"by": rng.choice([*NAMES, "NOISE"]), "type": rng.choice(["to_brut", "cross"])}
        return Order(rng.choice(["buy", "sell"]), rng.randint(1, 700), any_price(rng), **terms)
    wait = Advance(timedelta(seconds=rng.randint(1, 40)))
    quote = Quote("A", QuoteSide(any_price(rng), 200), QuoteSide(any_price(rng), 200))
    return rng.choice([wait, wait, quote, BreakTrade(rng.randint(1, 4)), Halt(rng.random() < 0.3)])


@pytest.mark.parametrize("seed", range(200))
def test_the_terms_add_up_to_the_ledgers_profit(seed):
    rng, market, commands = Random(seed), Market(SETTINGS), []
    final = any_price(rng)
    deals = [Deal(0, rng.randint(-900, 900), any_price(rng), offer) for offer in (None, 1)[: seed % 3]]
    for command in (any_command(rng) for _ in range(seed // 2)):
        with suppress(CommandError):
            market.apply(command)
            commands.append(command)
    entrants = [Entrant(1, "Ann", deals=deals), Entrant(2, "Bo")]
    closed = Closed(
        settings=market.settings, commands=commands, entrants=entrants, final=final, has_flow=seed % 2 == 0
    )
    overview, reviews = work_out(closed)
    for entrant in entrants:
        review, account = reviews[entrant.number], market.account(entrant.name)
        profit = account.profit(final) + sum(deal.shares * (final - deal.price) for deal in entrant.deals)
        assert (review.split.profit, -review.split.fees) == (profit, account.fees)
        *terms, total = lines = statement(review, overview, None)
        assert sum(line.amount for line in terms) == total.amount == round(profit, -2)
        assert all(line.amount % 100 == 0 and line.why for line in terms)
        assert verdict(lines)
        assert len(review.advice) in (2, 3)
        assert all(0 <= advice.position <= len(commands) and advice.money >= 0 for advice in review.advice)
    groups = overview.groups.values()
    assert sum(group.provided for group in groups) == overview.volume
    assert sum(group.profit for group in groups) == -sum(market.account(by).fees for by in (*NAMES, "NOISE"))


@pytest.mark.parametrize("seed", range(20))
def test_rounding_moves_no_term_by_more_than_a_cent(seed):
    rng = Random(seed)
    amounts = [rng.choice((0, 50, rng.randint(-(10**7), 10**7))) for _ in range(seed)]
    rounded = to_the_cent(amounts)
    assert sum(rounded) == round(sum(amounts), -2)
    assert all(abs(new - old) <= (100 if old else 0) for new, old in zip(rounded, amounts, strict=True))


def test_a_worked_example():
    """That of docs/debrief.md."""
    script = Script().rest(500, "19.98").take(-1500, by="NOISE").quote("19.95").wait(60).quote("20.10")
    overview, reviews = work_out(script.take(-200).closed(final=price("20.09")))
    terms = {"spread": 10 - 4, "adverse": -25, "holding": 70 + 2, "fees": "0.40"}
    assert reviews[1].split == Split(blocks=0, **{name: price(str(each)) for name, each in terms.items()})
    lines = statement(reviews[1], overview, None)
    assert lines[0].why.startswith("You took 200 shares, on average 2 cents worse than the middle")
    assert "against you by 5 cents a share" in lines[1].why
    assert verdict(lines).startswith("You made $53.40. Your largest gain was $72.00, from holding.")


def test_ones_own_impact_is_no_gain():
    """The sweep lifts the middle to the close, and the shares still count at the value."""
    split = work_out(Script().take(2000).closed())[1][1].split
    assert (split.spread, split.adverse, split.holding) == (price("-50"), 0, 0)


def test_a_routed_fill_is_measured_from_the_quote_that_its_order_met():
    script = Script().away(ask="20.01").rest(500, "20.01", type="cross").quote("19.90")
    (fill,) = work_out(script.closed())[1][1].fills
    assert (fill.venue, fill.mid) == ("A", price("19.995"))


def test_a_recordings_points_follow_the_clock_however_its_messages_bunch():
    busy, quiet = [Advance(timedelta(milliseconds=10))] * 2000, [Advance(timedelta(seconds=1))] * 20
    tape = Tape(SETTINGS, [Order("buy", 100, price(20)), *busy, *quiet], (), flow=True)
    assert [point.time - SETTINGS.start for point in tape.points] == [timedelta(seconds=n) for n in range(41)]
