"""The order ticket."""

from functools import lru_cache
from typing import Any, get_args

from django import forms
from django.template.loader import render_to_string

from engine import Order, Settings, commands
from engine.rulebooks import rulebook_of
from sandbox.explaining.labels import label
from sandbox.questions.parts import Shown, has
from sandbox.scenarios.steps import ORDER_FIELDS
from sandbox.screen.fields import Form, Parsed, select
from sandbox.trading.models import settings_of

FIRST = ("side", "qty", "price", "type", "venue", "tif", "until")
# The part of the screen that brings a field, where that is not its own name.
_BROUGHT_BY = {"offset": "peg", "discretion_qty": "discretion"}
_SIDES = {"buy": "Buy", "sell": "Sell", "short": "Short", "short_exempt": "Exempt"}
_RESERVE = "type=to_brut|cross|aggressive_cross|super_aggressive_cross"
_DESIGNATION = "type=to_brut tif!=ioc"

TYPE_HELP = {
    "to_brut": "Trades in this book, at your price or better.",
    "cross": "Takes here, routes to a better venue, then rests.",
    "aggressive_cross": "A Cross that routes again whenever a venue crosses it.",
    "super_aggressive_cross": "A Cross that routes again when locked or crossed.",
    "directed_cross": "Takes here, tries one venue, and returns the rest.",
    "thru_brut": "Skips this book and goes straight to one venue.",
    "hunter": "Waits unseen, and takes here or away when it can.",
    "market": "Takes the best prices anywhere. A price, if given, is its limit.",
}


NASDAQ_TYPE_HELP = {
    "cross": "Takes the best prices here or at other venues, then rests.",
    "to_brut": "Trades only on Nasdaq. With no price, it is a market order.",
    "market": TYPE_HELP["market"],
}


def _field(name: str, label: str, help_text: str = "", when: str = "", **options: Any) -> tuple[str, Parsed]:
    return name, Parsed(ORDER_FIELDS[name], label, help_text, when, **options)


@lru_cache(maxsize=256)
def _fields(market: str, may_name: bool, show: Shown) -> dict[str, Parsed]:
    """What the rulebook and listing allow, and the page shows. Tickets share these, and never change them."""
    settings = settings_of(market)
    rulebook = rulebook_of(settings)
    nasdaq, listed = rulebook.nasdaq_designations, settings.listing == "exchange"
    tifs = [tif for tif in get_args(commands.TimeInForce) if (listed and not nasdaq) or tif[:3] != "on_"]
    tifs = [tif for tif in tifs if tif == "day" or has(show, "ticket.tif") or has(show, f"ticket.{tif}")]
    types = [kind for kind in rulebook.order_types if kind == "to_brut" or has(show, f"ticket.{kind}")]
    if nasdaq:  # its orders are routable unless marked otherwise (footnote 7 of its filing)
        types.sort(key=list(NASDAQ_TYPE_HELP).index)
    sides = list(_SIDES.items())[: None if has(show, "ticket.short") else 2]
    discretion = "type=to_brut|cross tif!=ioc" if nasdaq else _DESIGNATION
    fields = [
        _field("side", "Side", required=True, initial="buy", widget=forms.RadioSelect(choices=sides)),
        _field("qty", "Shares", required=True, widget=_figure("numeric")),
        _field("price", "Price", widget=_figure("decimal")),
        _field(
            "type",
            "Type",
            widget=forms.Select(choices=[(kind, _type_name(kind, settings)) for kind in types]),
        ),
        _field("tif", "Time in force", widget=select(tifs)),
        _field(
            "until",
            "Until",
            "A time such as 11:45 am, or 30m. An overnight order may name its last date, or none.",
            "tif=gtt|gtco",
        ),
        _field(
            "venue",
            "Venue",
            "Where it is sent.",
            "type=directed_cross|thru_brut",
            widget=select(settings.venues),
        ),
        _field("display", "Show", "Shares on display; the rest is reserve.", _RESERVE),
        _field(
            "peg",
            "Peg",
            "Follow your own side's best price, or the other side's. Price is then a limit.",
            _DESIGNATION,
            widget=select(get_args(commands.Peg), "Not pegged"),
        ),
        _field("offset", "Peg offset", "How far from the price that it follows.", "peg=regular|reverse"),
        _field(
            "post_only",
            label("post_only", settings.rulebook),
            "Never take: only add to the book.",
            _DESIGNATION,
            widget=_yes_no(),
        ),
        _field(
            "discretion",
            "Discretion price",
            f"A hidden, keener price for the {'whole order' if nasdaq else 'reserve'}.",
            discretion,
        ),
        _field("discretion_qty", "Discretion shares", "All of the reserve, unless you say.", "discretion!="),
        _field("effective", "Effective time", "Held until this time of day."),
        _field(
            "capacity",
            "Capacity",
            "An agency order takes no price worse than another venue's.",
            widget=select(get_args(commands.Capacity)),
        ),
        _field("by", "Participant", "You are YOU. Type another name to play the other side."),
    ]
    if listed:
        fields += [
            _field(
                "all_or_none",
                "All or none",
                "The venue fills all of it or nothing.",
                "type=thru_brut",
                widget=_yes_no(),
            ),
        ]
    if nasdaq:
        fields += [
            _field(
                "aiq",
                "Own orders",
                "Y never meets them; I meets them only in turn.",
                widget=select(get_args(commands.Aiq), "Meet them first"),
            ),
            _field(
                "instruction",
                "Instruction",
                "None of these routes.",
                "type=to_brut",
                widget=select(get_args(commands.Instruction), "None"),
            ),
            _field(
                "preference",
                "Preference",
                "Trade only with this participant, at the best price.",
                "type=to_brut",
            ),
        ]
    wanted = dict.fromkeys(FIRST[:3], True) | {
        "type": len(types) > 1,
        "venue": "directed_cross" in types or "thru_brut" in types,
        "tif": len(tifs) > 1,
        "until": "gtt" in tifs or "gtco" in tifs,
    }
    if nasdaq:
        roles = {
            firm.role for name, firm in settings.participants.items() if may_name or name == commands.YOU
        }
        wanted |= {"discretion_qty": False} | ({} if "order_delivery_ecn" in roles else {"post_only": False})
    if not may_name:
        wanted |= {"by": False, "preference": False}
    return {
        name: field
        for name, field in fields
        if wanted.get(name, has(show, f"ticket.{_BROUGHT_BY.get(name, name)}"))
    }


def _type_name(kind: str, settings: Settings) -> str:
    name, on_nasdaq = label(kind, settings.rulebook), rulebook_of(settings).nasdaq_designations
    return f"Limit ({name})" if kind == "to_brut" or (on_nasdaq and kind == "cross") else name


class TicketForm(Form):
    """Whether an order is legal is the engine's to say. Only whoever runs a session `may_name` a firm."""

    def __init__(self, market: str, may_name: bool, show: Shown, data: Any = None) -> None:
        super().__init__(data, auto_id="ticket-%s")
        self.fields.update(_fields(market, may_name, show))
        self.show, self.settings = show, settings_of(market)

    def _clean_fields(self) -> None:
        """Most fields are left blank, and to clean those would take longer than the order does."""
        fields = self.fields
        self.fields = {name: each for name, each in fields.items() if each.required or self.data.get(name)}
        super()._clean_fields()  # type: ignore[misc]
        self.fields = fields

    def type_help(self) -> dict[str, str]:
        offered = getattr(self.fields["type"].widget, "choices", ()) if "type" in self.fields else ()
        about = NASDAQ_TYPE_HELP if rulebook_of(self.settings).nasdaq_designations else TYPE_HELP
        return {kind: about[kind] for kind, _ in offered}

    def main(self) -> list[forms.BoundField]:
        return [self[name] for name in FIRST[1:] if name in self.fields]

    def more(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in FIRST]

    def command(self) -> Order:
        return Order(**self.given())

    def html(self) -> str:
        return render_to_string("screen/parts/ticket_fields.html", {"ticket": self})


@lru_cache(maxsize=256)
def blank_ticket(market: str, may_name: bool, show: Shown) -> str:
    """It also answers an order that was placed: the page keeps what was typed, and drawing a form is slow."""
    return TicketForm(market, may_name, show).html()


def _yes_no() -> forms.Select:
    return forms.Select(choices=[("", "No"), ("true", "Yes")])


def _figure(keyboard: str) -> forms.TextInput:
    return forms.TextInput({"autocomplete": "off", "inputmode": keyboard})
