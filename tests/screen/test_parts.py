"""A page that asks for only some parts of the screen."""

import re

import pytest
from django.template.loader import render_to_string

from sandbox.questions.parts import PANELS, expand, shown_by
from sandbox.screen.drawing import screen_context
from sandbox.screen.ticket import TicketForm
from sandbox.trading.access import owners_seat


def page(desk, *parts):
    context = screen_context(owners_seat(desk.session), expand(parts))
    return render_to_string("screen/screen.html", context | {"csrf_token": "-"})


@pytest.mark.parametrize("panel", PANELS)
def test_a_panel_comes_alone(desk, panel):
    text = page(desk, {"controls": "controls.quote"}.get(panel, panel))
    assert re.findall(r'<section id="(\w+)"', text) == [panel]


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ("ladder.hidden", "+800"),
        ("ladder.views", "Nasdaq sees"),
        ("ladder.trade", "rung-actions"),
        ("ticket.preview", 'id="preview"'),
        ("orders.type", "Cross ·"),
        ("orders.away", "1,700 away"),
        ("orders.ahead", "500 ahead"),
        ("tape.tier", "Reserve"),
        ("account.fees", "Fees"),
        ("account.profit", "Profit"),
        ("routing.hidden", "100<wbr>+700"),
        ("clock.play", "Play the clock"),
        ("controls.halt", "Halt it"),
    ],
)
def test_a_detail_stays_away_until_it_is_asked_for(desk, part, words):
    desk.post("do/quote/", venue="C", bid="19.90", bid_hidden=700)
    desk.post("place/", side="buy", qty=100, price="20.00")
    desk.post("place/", side="buy", qty=3000, price="20.04", type="cross")
    panel = part.partition(".")[0]
    assert words not in page(desk, panel, "ticket")
    assert words in page(desk, part, "ticket")


@pytest.mark.parametrize(
    ("parts", "more"),
    [
        ("ticket", []),
        ("ticket.market", ["type"]),
        ("ticket.directed_cross", ["type", "venue"]),
        ("ticket.gtt", ["tif", "until"]),
        ("ticket.peg,ticket.display", ["display", "peg", "offset"]),
    ],
)
def test_the_ticket_has_only_what_was_taught(desk, parts, more):
    ticket = TicketForm(desk.session.market, True, shown_by(parts))
    assert list(ticket.fields) == ["side", "qty", "price", *more]


def test_the_ticket_keeps_its_shape_after_an_order_and_unknown_parts_are_passed_over(desk):
    text = desk.post("place/", side="buy", qty=100, price="19", show="ticket.market,nonsense").text
    assert re.findall(r'<option value="(\w+)"', text) == ["to_brut", "market"]
    assert desk.market.order("#9").status == "resting"


def test_nasdaqs_ticket_uses_its_own_words_and_it_is_no_away_venue(open_desk):
    desk = open_desk(rulebook="nmc-2005")
    text = desk.get().text
    types = re.search(r'<select name="type".*?</select>', text, re.DOTALL)[0]
    assert re.findall(r'">([^<]+)</option>', types) == ["Limit (Routable)", "Limit (Do not route)", "Market"]
    assert list(desk.market.settings.venues) == ["A", "B", "C"]
    assert not re.search("To Brut|Post Only|Summary|NMC", text)
    assert "Summary" in open_desk(rulebook="nmc-2005", role="order_delivery_ecn").get().text


def test_a_lesson_draws_every_order_of_a_long_queue(desk):
    for firm in range(8):
        desk.post("place/", side="buy", qty=100, price="20.01", by=f"F{firm}")
    assert re.findall(r"<i>(F\d)</i>", page(desk, "ladder")) == [f"F{firm}" for firm in range(8)]
