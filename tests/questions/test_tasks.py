from datetime import timedelta

import pytest

from engine import Advance, BreakTrade, Cancel, Quote, QuoteSide, price
from sandbox.questions.judging import prove
from sandbox.questions.reading import read_lesson
from tests.questions.examples import FIRST, JUST_ENOUGH, PEGGING, POST_ONLY, changed, order, verdict

PEG = order("buy", 100, peg="regular")


def test_a_pass_plays_the_first_future():
    found = verdict(PEGGING, PEG)
    assert (found.passed, found.future) == (True, "Nasdaq's bid rises to $10.11")
    assert found.commands == [PEG, Quote("NMC", QuoteSide(price("10.11")))]


def test_praise_names_only_what_was_done():
    why = "Your bid followed the market in both cases."
    assert verdict(PEGGING, PEG).praise == why
    capped = verdict(PEGGING, order("buy", 100, "10.30", peg="regular"))
    assert capped.praise == f"Your limit of $10.30 also caps what you can pay.\n\n{why}"


@pytest.mark.parametrize(("limit", "future"), [("10.11", "only to $10.09"), ("10.09", "rises to $10.11")])
def test_a_plain_bid_is_shown_the_future_that_it_fails(limit, future):
    found = verdict(PEGGING, order("buy", 100, limit))
    assert found.faults == [f"A bid fixed at ${limit} is right only if the market happens to stop there."]
    assert found.future.endswith(future)


def test_a_future_and_a_condition_speak_in_the_authors_words():
    assert verdict(PEGGING, order("buy", 100, "10.10", peg="regular")).faults == [
        "The market went to $10.11 without you."
    ]
    assert verdict(PEGGING, *[order("buy", 50, peg="regular")] * 2).faults == ["One order is enough."]


def test_only_post_only_survives_a_seller_who_gets_in_first():
    plain = order("buy", 100, "10.02")
    found = verdict(POST_ONLY, plain)
    assert found.faults == ["Your bid took the new offer, and paid the fee for taking."]
    assert found.commands == [order("sell", 100, "10.02", by="GAMA"), plain]
    assert verdict(POST_ONLY, order("buy", 100, "10.02", post_only=True)).passed


def test_a_cancel_follows_its_order_when_a_future_renumbers_it():
    found = verdict(POST_ONLY, order("buy", 100, "9"), Cancel("#2"), order("buy", 100, "10.02"))
    assert found.commands[2] == Cancel("#3")


def test_the_same_mistake_with_other_figures_gets_the_same_feedback():
    (fault,) = verdict(JUST_ENOUGH, order("sell", 5000, "19.99", tif="ioc")).faults
    assert fault == "That clears the bids, but you sent 5,000 shares without counting them."
    (fault,) = verdict(JUST_ENOUGH, order("sell", 1700, "20", tif="ioc")).faults
    assert fault == "You sold 1,700 shares, which is fewer than the task asks."


@pytest.mark.parametrize(
    ("must", "more", "fault"),
    [
        ('you.bought: "< 200"', [], "You bought 200 shares, which is more than the task asks."),
        (
            'you.paid: "<= 10"',
            [],
            "The highest price that you paid is $10.03, which is higher than the task asks.",
        ),
        (
            "trades.1.price: 11 to 12",
            [],
            "The price of trade 1 is $10.03, which is lower than the task asks.",
        ),
        ("you.ask: 10.05", [], "You have no offer in the book."),
        ("try.tif: ioc or gtt", [], "The time in force of your order is not what this task needs."),
        (
            "try.side: buy",
            [order("sell", 1, "11")],
            "You entered an ordinary sale, which is not what the task asks.",
        ),
        ("try.cancels: 0", [order("buy", 1, "9", id="x"), Cancel("x")], "Do this one without cancelling."),
        ("try.clock: false", [Advance(timedelta(seconds=1))], "Do this one without moving the clock."),
    ],
)
def test_a_miss_is_told_in_plain_english(must, more, fault):
    source = changed(FIRST, "plain: true", f"must: {{{must}}}")
    assert verdict(source, order("buy", 200, "10.03"), *more).faults == [fault]


def test_breaking_the_wrong_trade_is_told_so():
    source = """
    steps:
      - order: {by: ALFA, side: sell, qty: 200, price: 10}
      - order: {side: buy, qty: 100, price: 10}
      - order: {side: buy, qty: 100, price: 10}
      - task: {title: t, text: t, goal: {you.position: 100}, solution: [break_trade: 2]}
    """
    assert verdict(source, BreakTrade(1)).faults == ["You broke trade 1, which is not the one to break."]
    assert verdict(source, BreakTrade(2)).passed
    assert "not yours to do" in verdict(source, order("buy", 100, "10", by="ALFA")).faults[0]


# Each: the market, what the task requires, its idea, and a try that reaches a simpler goal without it.
IDEAS = {
    "safety net": (
        "steps: [order: {id: b, by: A, side: buy, qty: 300, price: 10},"
        " order: {by: A, side: buy, qty: 500, price: 9.9}",
        "plain: [limit, ioc], futures: [{name: a, goal: {you.sold: 300, you.received: 10}},"
        " {name: b, before: [cancel: b], goal: {you.sold: 0}}]",
        "{side: sell, qty: 300, price: 10}",
        "order: {side: sell, qty: 300, type: market}",
    ),
    "super aggressive": (
        "steps: [quote: {venue: NMC, bid: 9.95, ask: 10.05}",
        "must: {you.bid: 10, try.side: buy}, then: [quote: {venue: B, ask: 10, ask_size: 200}],"
        " goal: {you.bought: 200}",
        "{side: buy, qty: 200, price: 10, type: super_aggressive_cross}",
        "order: {side: buy, qty: 200, price: 10.01, type: aggressive_cross}",
    ),
    "discretion": (
        "steps: [quote: {venue: NMC, bid: 10, ask: 10.5}",
        "must: {book.bid: 10, try.side: buy}, then: [order: {by: A, side: sell, qty: 400, price: 10.1}],"
        " goal: {you.provided: 400}",
        "{side: buy, qty: 500, price: 10, display: 100, discretion: 10.1}",
        "order: {side: buy, qty: 100, price: 10}, order: {side: buy, qty: 400, price: 10.1}",
    ),
    "sliding": (
        "steps: [quote: {venue: A, bid: 10, ask: 10.2}",
        "plain: [limit], futures: [{name: a, goal: {you.ask: 10.01, you.slid: true}},"
        " {name: b, then: [quote: {venue: A, bid: 9.97}], goal: {you.ask: 9.98}}]",
        "{side: sell, qty: 100, price: 9.9}",
        "order: {side: sell, qty: 100, price: 10.01}",
    ),
    "short sale": (
        "steps: [order: {by: A, side: buy, qty: 200, price: 9.98}",
        "must: {try.side: short}, then: [order: {by: B, side: buy, qty: 200, price: 9.99}],"
        " goal: {you.sold: 200}",
        "{side: short, qty: 200, price: 9.99}",
        "order: {side: sell, qty: 200, price: 9.99}",
    ),
    "own orders": (
        "market: {rulebook: nmc-2005}\nsteps: [order: {by: A, side: buy, qty: 100, price: 10},"
        " order: {id: mine, side: buy, qty: 100, price: 10}",
        "must: {try.cancels: 0}, goal: {you.sold: 100, you.bought: 0}",
        "{side: sell, qty: 100, price: 10, aiq: I}",
        "cancel: mine, order: {side: sell, qty: 100, price: 10}",
    ),
}


@pytest.mark.parametrize("name", IDEAS)
def test_a_task_can_be_written_so_that_it_needs_its_idea(name):
    market, required, idea, without = IDEAS[name]
    show = "show: [ticket.type, ticket.short, ticket.display, ticket.discretion, ticket.aiq]"
    tries = f"solution: [order: {idea}], wrong: [{{try: [{without}], feedback: Not so}}]"
    source = f"{market}, task: {{title: t, text: t, hints: [a, b], {show}, {required}, {tries}}}]"
    assert prove(read_lesson(source)) == []
