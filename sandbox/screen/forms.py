"""Forms that make a command, other than the ticket."""

from typing import Any

from django import forms

from engine import (
    Advance,
    BreakTrade,
    Command,
    CommandError,
    Dividend,
    Halt,
    LastSale,
    Reinstate,
    Replace,
    Settings,
    Suspend,
)
from sandbox.questions.parts import Shown, has
from sandbox.scenarios import values
from sandbox.scenarios.steps import QUOTE_FIELDS, quote_from
from sandbox.screen.fields import Form, Parsed, select
from sandbox.trading.models import TradingSession


class CommandForm(Form):
    name: str
    title: str

    def __init__(self, settings: Settings | None = None, data: Any = None, **options: Any) -> None:
        super().__init__(data, auto_id=f"{self.name}-%s", **options)

    def command(self) -> Command:
        raise NotImplementedError


class JumpForm(CommandForm):
    name, title = "jump", "Go"
    to = Parsed(values.clock_target, "Step by or jump to", required=True)
    to.widget.attrs["placeholder"] = "30s, or 4 pm"

    def command(self) -> Command:
        return Advance(**self.given())


class ReplaceForm(CommandForm):
    """`was_qty` and `was_price` are what the form opened with. The order may have traded or moved since."""

    name, title = "replace", "Change order"
    id = forms.CharField(widget=forms.HiddenInput)
    qty = Parsed(values.size, "Open shares", "Only a smaller size keeps its place.")
    price = Parsed(values.price, "Price")
    was_qty = Parsed(values.count, "", widget=forms.HiddenInput)
    was_price = Parsed(values.price, "", widget=forms.HiddenInput)

    def command(self) -> Replace:
        """Only what was edited is asked for."""
        given = self.given()
        edited = {
            name: given[name]
            for name in ("qty", "price")
            if given.get(name) not in (None, given.get(f"was_{name}"))
        }
        if not edited:
            raise CommandError("", "give a new size, a new price or both")
        return Replace(given["id"], **edited)


class QuoteForm(CommandForm):
    name, title = "quote", "Set quote"
    venue = Parsed(values.name, "Venue", required=True)

    def __init__(self, settings: Settings, data: Any = None) -> None:
        super().__init__(settings, data)
        self.fields["venue"].widget = select(settings.venues)
        for side, label in (("bid", "Bid"), ("ask", "Offer")):
            self.fields[side] = Parsed(QUOTE_FIELDS[side], label, "Or none. Blank keeps it.")
            self.fields[f"{side}_size"] = Parsed(values.size, f"{label} size", "100 unless you say.")
            self.fields[f"{side}_hidden"] = Parsed(values.count, f"Hidden {label.lower()} size")

    def command(self) -> Command:
        fields = self.given()
        for side in ("bid", "ask"):
            if self.data.get(side, "").strip():  # "none" is given, though it reads as None
                fields.setdefault(side, None)
        return quote_from(fields)


class LastSaleForm(CommandForm):
    name, title = "last_sale", "Print sale"
    price = Parsed(values.price, "Sale elsewhere at", "It moves the tick test.", required=True)

    def command(self) -> Command:
        return LastSale(**self.given())


class DividendForm(CommandForm):
    name, title = "dividend", "Declare"
    amount = Parsed(values.price, "Dividend a share", "It goes ex next business day.", required=True)

    def command(self) -> Command:
        return Dividend(**self.given())


class AccessForm(CommandForm):
    name, title = "access", "Apply"
    participant = Parsed(values.name, "Firm", required=True)
    access = forms.ChoiceField(choices=[("suspend", "Suspend"), ("reinstate", "Reinstate")])

    def command(self) -> Command:
        make = Suspend if self.cleaned_data["access"] == "suspend" else Reinstate
        return make(self.cleaned_data["participant"])


class HaltForm(CommandForm):
    name, title = "halt", "Set"
    on = Parsed(
        values.flag,
        "Halt or resume the security",
        required=True,
        widget=forms.Select(choices=[("true", "Halt it"), ("false", "Resume it")]),
    )

    def command(self) -> Command:
        return Halt(**self.given())


class BreakForm(CommandForm):
    name, title = "break_trade", "Break"
    number = Parsed(values.size, "Trade number", "It undoes position, cash and fees.", required=True)

    def command(self) -> Command:
        return BreakTrade(**self.given())


_CONTROLS = (QuoteForm, LastSaleForm, DividendForm, HaltForm, AccessForm, BreakForm)
FORMS: dict[str, type[CommandForm]] = {form.name: form for form in (JumpForm, ReplaceForm, *_CONTROLS)}


def controls(session: TradingSession, show: Shown = None) -> list[CommandForm]:
    """A trade can still be broken once its market has closed."""
    offered = (BreakForm,) if session.closed else _CONTROLS
    return [form(session.settings) for form in offered if has(show, f"controls.{form.name}")]
