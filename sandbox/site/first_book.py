"""The home page's market. Nothing is stored: each request brings the visitor's orders to be replayed."""

from typing import Any

from django import forms
from msgspec import Struct

from engine import CommandError, Order, dollars, price
from engine.commands import YOU, Side
from sandbox.questions.parts import expand
from sandbox.scenarios import values
from sandbox.scenarios.nodes import Parser
from sandbox.screen.fields import Form, Parsed
from sandbox.screen.panels import accounts, ladder, motion, stories
from sandbox.screen.panels.scene import Scene, View
from sandbox.trading import valuing
from sandbox.trading.access import Seat
from sandbox.trading.history import History, Logged
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET

MAX_ORDERS = 30
TOLD = 3
_SHOW = expand(["ladder", "ticket"])
# No reserve and no away quotes, so that all that decides an order's fate is in the picture.
_RESTING: tuple[tuple[str, Side, int, str], ...] = (
    ("ALFA", "buy", 300, "20.00"),
    ("BETA", "buy", 200, "20.00"),
    ("GAMA", "buy", 700, "19.99"),
    ("BETA", "buy", 400, "19.97"),
    ("DELT", "buy", 500, "19.97"),
    ("GAMA", "sell", 300, "20.03"),
    ("DELT", "sell", 200, "20.03"),
    ("ALFA", "sell", 600, "20.04"),
    ("DELT", "sell", 500, "20.06"),
    ("BETA", "sell", 300, "20.06"),
)
OPENING = [Order(side, qty, price(limit), by=by, tif="gtco") for by, side, qty, limit in _RESTING]


def _figure(parse: Parser, label: str, keys: str) -> Parsed:
    missing = {"required": f"The {label.lower()} box is empty."}
    return Parsed(
        parse, label, required=True, error_messages=missing, widget=forms.TextInput({"inputmode": keys})
    )


class OrderForm(Form):
    side = Parsed(values.choice(("buy", "sell")), "Side", required=True)
    qty = _figure(values.size, "Shares", "numeric")
    price = _figure(values.price, "Limit price", "decimal")

    def order(self) -> Order:
        return Order(**self.cleaned_data)


class Idea(Struct, frozen=True):
    name: str
    order: Order

    @property
    def text(self) -> str:
        return written(self.order)


def written(order: Order) -> str:
    return f"{order.side} {order.qty} {dollars(order.price or 0)}"


def read(text: str) -> Order:
    form = OrderForm(dict(zip(OrderForm.base_fields, text.split(" ", 2), strict=False)))
    if not form.is_valid():
        raise CommandError("", f"{values.quoted(text)} is not an order, such as buy 100 20.03")
    return form.order()


class FirstBook:
    def __init__(self, placed: list[str]) -> None:
        self.history = History(USUAL_MARKET, map(Logged, OPENING))
        self.history.move_to(len(OPENING))
        self.placed: list[str] = []
        for text in placed:
            self.place(read(text))

    def place(self, order: Order) -> None:
        if len(self.placed) == MAX_ORDERS:
            raise CommandError(
                "", f"this book takes {MAX_ORDERS} orders. Carry it on in a full session, or start over"
            )
        self.history.apply(Logged(order, seq=len(self.placed) + 1))
        self.placed.append(written(order))

    def ideas(self) -> list[Idea]:
        """Orders that do what their names say on the book as it stands. All buy, so none meets another."""
        market, found = self.history.market, []
        bids, offers = market.feed("buy", 1), market.feed("sell", 2)
        if offers:
            found.append(Idea("Trade now", Order("buy", min(offers[0].shown, 400), offers[0].price)))
        if bids:
            found.append(Idea("Wait in line", Order("buy", 200, bids[0].price)))
        if len(offers) == 2:
            qty = offers[0].shown + min(offers[1].shown, 300)
            found.append(Idea("Sweep two prices", Order("buy", qty, offers[1].price)))
        return found

    def drawn(self, moving: bool) -> dict[str, Any]:
        """For `home/market.html`. With `moving`, the latest order comes with its cues."""
        history, count = self.history, len(self.placed)
        scene = Scene(history)
        view = View(Seat(TradingSession(), ""), _SHOW, {"moved": count - 1} if moving else {})
        newest = range(history.position, len(OPENING), -1)[:TOLD]
        return {
            **ladder.panel(view, scene),
            **motion.panel(view, scene),
            **accounts.statement(scene.market.account(YOU), valuing.at_market(scene.market)),
            "round": count if moving else "",
            "show": _SHOW,
            "symbol": history.settings.symbol,
            "stories": [stories.story(history, number) for number in newest],
            "ideas": self.ideas(),
            "placed": self.placed,
        }
