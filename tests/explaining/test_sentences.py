import random
import re
from datetime import date, datetime, time, timedelta
from typing import get_args

import pytest

import engine
from engine import Market, Order, QuoteSide, Settings, commands, events, price
from engine.rulebooks import RULEBOOKS
from sandbox.explaining.faults import FAULTS
from sandbox.explaining.labels import LABELS, label
from sandbox.explaining.sentences import describe, explain
from sandbox.explaining.wording import WORDING
from sandbox.rules.reference import scenario_named
from tests.engine.mixes import Mix
from tests.engine.script import buy, play, sell

NOW = datetime(2005, 1, 31, 10)
# A value for each field that an event must have; any other is a number.
SAMPLES = {
    "time": NOW,
    "away": 0,
    "due": NOW,
    "since": NOW,
    "until": NOW,
    "ex_date": NOW.date(),
    "order": "the-id",
    "buy": "the-id",
    "sell": "the-id",
    "by": "ALFA",
    "buyer": "ALFA",
    "seller": "BETA",
    "participant": "ALFA",
    "terms": Order("buy", 100),
    "bid": QuoteSide(100),
    "ask": QuoteSide(None),
}
PAIRS = [(kind, reason) for kind, reasons in WORDING.items() for reason in reasons] + [
    (kind, reason) for kind in (events.Rejected, events.Refused) for reason in FAULTS
]


def test_every_reason_and_every_event_class_has_wording():
    cited = {key.partition("/")[0] for book in RULEBOOKS.values() for key in book.citations}
    assert {reason for _, reason in PAIRS} == cited
    kinds = {
        kind for kind in vars(events).values() if isinstance(kind, type) and issubclass(kind, events.Event)
    }
    assert {kind for kind, _ in PAIRS} == kinds - {events.Event, events.OrderEvent}


@pytest.mark.parametrize("side", ["buy", "sell"])
@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_every_wording_can_be_filled_from_its_event(rulebook, side):
    for kind, reason in PAIRS:
        values = SAMPLES | {"reason": reason, "rule": "4999", "side": side, "taker": side}
        event = kind(**{name: values.get(name, 200) for name in kind.__struct_fields__})
        yours = explain(event, Settings(rulebook=rulebook), you="ALFA")
        assert not re.search(r"ALFA|(^|\. )you|[a-z,:] You|[Yy]ou is", yours), yours
        sentence = explain(event, Settings(rulebook=rulebook))
        assert not re.search(r"\b[Yy]our?\b|ALFA are", sentence), sentence
        assert sentence.endswith("."), sentence
        assert sentence.count(". ") <= 1, sentence
        assert not any(stray in sentence for stray in ("{", "None", "4999", "the-id")), sentence


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        (
            "reserve",
            "You bought 200 shares at $10.00 from ALFA's offer. "
            "It was next in line, and its reserve keeps 200 on show.",
        ),
        (
            "reserve",
            "You bought 200 shares at $10.00 from ALFA's reserve. Hidden shares trade after shown ones.",
        ),
        (
            "tiers",
            "You sold 100 shares at $20.00 to ALFA's Hunter. It was hidden, and comes last at its price.",
        ),
        (
            "own-orders",
            "You bought 100 shares at $10.00 from your own offer. "
            "Nasdaq matches a participant's own orders first.",
        ),
        (
            "route-split",
            "Your buy order sent 3,000 shares to A at $10.01. That is the best price elsewhere, but only "
            "1,000 of the 5,000 shares wanted are on show, so they are split in proportion: A shows 600.",
        ),
        (
            "pegged",
            "Your bid moved from $10.00 to $10.01. "
            "It is pegged to the Nasdaq inside, now $10.01, and goes to the back of the line.",
        ),
        (
            "size-limits",
            "Your buy order was rejected: its value, $25,000,050.00, "
            "is over the limit of $25,000,000 for one order.",
        ),
        (
            "capacity",
            "Your buy order left the offer at $10.02 alone. Another venue shows $10.00, "
            "and the order's capacity forbids trading through a better price.",
        ),
        (
            "tick-test",
            "Your offer for 100 shares joined the book at $10.04. "
            "The tick test allows no short sale below $10.04 just now.",
        ),
        (
            "short-hunter",
            "Your Hunter for 100 shares waits unseen to sell at $10.01. "
            "The bid test allows no short sale below $10.01 just now.",
        ),
        (
            "market-order",
            "Your market order was returned with 200 shares unfilled. "
            "Nothing is left that it may take, and it never waits.",
        ),
        (
            "overnight",
            "Your buy order is held out of the book until 07:30 on Tuesday 1 February 2005. "
            "Its trading day is over, but it keeps its time stamp.",
        ),
        (
            "return-nasdaq",
            "A filled none of your 300 shares. By then its quote did not meet the order's terms.",
        ),
        (
            "return-nasdaq",
            "Your buy order is back in Nasdaq with 300 shares unfilled. Every venue has answered.",
        ),
        (
            "cancel-away-2005",
            "Your buy order is being cancelled, with 500 shares still away. "
            "A cancel cannot reach them there, so they may yet trade.",
        ),
        (
            "cancel-away-2005",
            "Your buy order was cancelled for the 300 shares that came back. "
            "The cancel had to wait for the venue's answer.",
        ),
    ],
)
def test_exact_sentence(name, sentence):
    scenario = scenario_named(name)
    market = Market(scenario.settings)
    assert sentence in [
        explain(event, market.settings) for c in scenario.commands for event in market.apply(c)
    ]


def random_command(rng, market):
    def near():
        return price("10") + 100 * rng.randint(-4, 4)

    open_orders, roll = market.open_orders(), rng.random()
    if roll < 0.2:
        return engine.Quote(rng.choice(["NMC", "A"]), QuoteSide(near() - 300), QuoteSide(near() + 300))
    if roll < 0.3:
        return engine.Advance(timedelta(minutes=rng.choice([1, 1, 30, 150])))
    if roll < 0.4 and open_orders:
        order_id = rng.choice(open_orders).id
        return rng.choice([engine.Cancel(order_id), engine.Replace(order_id, rng.choice([50, 900]))])
    extras = [
        *({"type": kind} for kind in get_args(commands.OrderType)),
        *({"type": kind, "venue": "A"} for kind in ("directed_cross", "thru_brut")),
        *({"tif": tif} for tif in get_args(commands.TimeInForce)),
        *({"peg": peg} for peg in get_args(commands.Peg)),
        *({"instruction": instruction} for instruction in get_args(commands.Instruction)),
        {"display": 100, "discretion": near()},
        {"post_only": True},
        {"aiq": "Y"},
    ]
    terms = rng.choice(extras) | rng.choice([{}, {}, *extras])
    return Order(rng.choice(["buy", "buy", "sell", "short"]), 300, near(), by=rng.choice("XY"), **terms)


@pytest.mark.parametrize("listing", ["nasdaq", "exchange"])
@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_whatever_a_busy_market_does_is_explained_with_its_figures(rulebook, listing):
    venues = {"NMC": engine.Venue(), "A": engine.Venue(timedelta(minutes=5))}
    market = Market(Settings(rulebook=rulebook, listing=listing, venues=venues))
    rng = random.Random(1)
    for _ in range(3000):
        for event in market.apply(random_command(rng, market)):
            sentence = explain(event, market.settings)
            assert "any price" not in sentence or isinstance(event, events.Replaced), sentence


@pytest.mark.parametrize(("edition", "close"), [(1, "16:00"), (2, "13:00")])
def test_a_sentence_gives_the_days_own_close(edition, close):
    market = Market(Settings(start=datetime(2005, 11, 25, 10), edition=edition))
    day, overnight = Order("buy", 1, 100), Order("buy", 1, 100, tif="gtco", until=date(2005, 11, 25))
    played = [event for c in (day, overnight, engine.Advance(time(17)), day) for event in market.apply(c)]
    ends = [event for event in played if isinstance(event, events.Ended | events.Rejected)]
    assert [close in explain(event, market.settings) for event in ends] == [True] * 3


@pytest.mark.parametrize("listing", ["nasdaq", "exchange"])
def test_nasdaq_is_explained_in_its_own_words(listing):
    for seed in range(10):
        mix = Mix(seed, "nmc-2005", listing)
        market = Market(mix.settings)
        for command in (mix.command() for _ in range(200)):
            lines = [explain(event, mix.settings) for event in market.apply(command)]
            for line in (describe(command, mix.settings), *lines):
                assert not any(word in line for word in ("Brut", "Cross", "Post Only")), line


def test_a_market_orders_price_is_called_its_limit():
    order = Order("sell", 100, price("18.74"), type="market")
    assert describe(order, Settings()) == "Your order to sell 100, Market, limit $18.74"


def test_a_code_has_each_markets_own_name():
    codes = ("to_brut", "cross", "post_only", "market")
    assert [label(code, "brut-2006") for code in codes] == ["To Brut", "Cross", "Post Only", "Market"]
    assert [label(code, "nmc-2005") for code in codes] == ["Do not route", "Routable", "Summary", "Market"]
    assert (
        describe(Order("buy", 100), Settings(rulebook="nmc-2005"))
        == "Your order to buy 100, Market, Do not route"
    )


def test_a_name_is_never_taken_for_a_field():
    market = Market()
    accepted, _ = market.apply(Order("buy", 1, price("10"), id="{home}", by="<b>{0}"))
    assert explain(accepted, market.settings) == ("Brut accepted <b>{0}'s order to buy 1 at $10.00.")


@pytest.mark.parametrize(
    ("command", "line"),
    [
        (Order("buy", 500, price("10.01"), type="cross"), "Your order to buy 500 at $10.01, Cross"),
        (
            Order(
                "short", 1000, by="ALFA", peg="reverse", display=100, tif="gtt", until=timedelta(minutes=90)
            ),
            "ALFA's order to sell short 1,000, Reverse Pegged, showing 100, Good till time, for 1 h 30 min",
        ),
        (
            Order("buy", 100, price("0.9876"), tif="gtco", until=date(2005, 2, 4), effective=time(15)),
            "Your order to buy 100 at $0.9876, Good till cancelled overnight, until Friday 4 February 2005, "
            "from 15:00",
        ),
        (engine.Cancel("#1"), "Cancel order #1"),
        (engine.Replace("b", 200, price("10")), "Change order b to 200 at $10.00"),
        (engine.Replace("b", price=price("10")), "Change order b to $10.00"),
        (
            engine.Quote("A", QuoteSide(price("10"), 500, 2000), QuoteSide(None)),
            "A: bid 500 at $10.00 (2,000 more hidden), no offer",
        ),
        (
            engine.Quote("A", QuoteSide(price("10")), QuoteSide(price("10"))),
            "A: bid 100 at $10.00, offer 100 at $10.00 (its bid equals its own offer)",
        ),
        (engine.Advance(timedelta(milliseconds=250)), "Clock forward 250 ms"),
        (engine.Advance(time(15, 59, 50)), "Clock to 15:59:50"),
        (engine.LastSale(price("10")), "Sale elsewhere at $10.00"),
        (engine.Dividend(price("0.25")), "Dividend of $0.25 a share"),
        (engine.Suspend("ALFA"), "Suspend ALFA"),
        (engine.Reinstate("ALFA"), "Reinstate ALFA"),
        (engine.Halt(True), "Halt trading"),
        (engine.Halt(False), "Resume trading"),
        (engine.BreakTrade(2), "Break trade 2"),
    ],
)
def test_describe(command, line):
    assert describe(command) == line


def test_every_code_has_a_label():
    kinds = (commands.Side, commands.OrderType, commands.TimeInForce, commands.Capacity, commands.Peg)
    kinds += (commands.Instruction, events.Tier, events.Status)
    assert {code for kind in kinds for code in get_args(kind)} <= set(LABELS)


def test_a_reserve_too_small_to_refill_the_shown_size_is_not_said_to_keep_it():
    market = play(sell(1000, "10.00", by="ALFA", display=900))
    _, trade = market.apply(buy(500, "10.00"))
    assert explain(trade, market.settings).endswith("its reserve went first, leaving 500 on show.")
