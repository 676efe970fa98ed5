"""The forms for a class market's rules."""

from typing import Any

from django import forms
from msgspec.structs import asdict

from engine import dollars
from engine.prices import DOLLAR
from sandbox.cases.class_rules import LEAST_COLLAR, MOST_COLLAR, NO_RULES, ClassRules
from sandbox.scenarios import values
from sandbox.screen.fields import Form, Parsed
from sandbox.trading.models import TradingSession
from sandbox.trading.valuing import USUAL_PRICE

USUAL_LIMIT = 10_000
MAX_POSITION_LIMIT = 100_000_000
_USUAL = ClassRules()
_SWITCHES = ("no_trade_through", "no_self_trades", "mark_short")


def _position_limit(text: str) -> int:
    if (limit := values.size(text)) > MAX_POSITION_LIMIT:
        raise ValueError(f"a position limit may be up to {MAX_POSITION_LIMIT:,} shares")
    return limit


def _collar(text: str) -> float:
    try:
        percent = values.amount(text.removesuffix("%").strip()) / DOLLAR
    except ValueError:
        percent = 0
    if not LEAST_COLLAR <= percent <= MOST_COLLAR:
        raise ValueError(f"a collar is a percentage from {LEAST_COLLAR} to {MOST_COLLAR}, such as 2")
    return percent


def _switch(label: str, help_text: str, initial: bool = True) -> forms.BooleanField:
    return forms.BooleanField(label=label, help_text=help_text, required=False, initial=initial)


class LimitForm(Form):
    position_limit = Parsed(
        _position_limit,
        "Position limit",
        "Shares long or short, for each student. Blank sets none.",
        initial=f"{USUAL_LIMIT:,}",
    )


class RulesForm(LimitForm):
    """A rule that a request does not mention is on. `switches` says that an absent box was unticked."""

    collar = Parsed(
        _collar,
        "Price collar, in per cent",
        "How far from the going price a student's order may be. Blank sets none.",
        initial=_USUAL.collar,
    )
    value = Parsed(
        values.price,
        "Value of a share",
        "With no other traders, positions are valued at this price, and the collar lies around it. "
        "Students see it. You can change it at any time, even after the close.",
        initial=dollars(USUAL_PRICE),
    )
    switches = forms.BooleanField(required=False, initial=True, widget=forms.HiddenInput)
    no_trade_through = _switch(
        "No trading through", "A student may not pass over a better price at another venue."
    )
    no_self_trades = _switch("No self-trades", "A student's order may not meet another of their own.")
    mark_short = _switch(
        "Mark short sales", "A sale of more than a student holds must pass the short-sale test."
    )

    @property
    def mentions_rules(self) -> bool:
        return any(name in self.data for name in ("collar", "value", "switches", *_SWITCHES))

    def terms(self) -> dict[str, Any]:
        """As fields of a session."""
        given = self.cleaned_data
        switches = {name: given[name] for name in _SWITCHES if given["switches"] or name in self.data}
        rules = ClassRules(collar=given["collar"] if "collar" in self.data else _USUAL.collar, **switches)
        limit = given["position_limit"] if "position_limit" in self.data else USUAL_LIMIT
        return {"class_rules": asdict(rules), "position_limit": limit}


class ChangeRulesForm(RulesForm):
    door_shut = _switch(
        "Shut the market to newcomers",
        "Whoever opens it from now on can watch, and trades only once you let them in. "
        "It stops a student from joining again under another name for a fresh limit.",
        initial=False,
    )

    def __init__(self, session: TradingSession, value: int | None, data: Any) -> None:
        super().__init__(data)
        rules, limit = session.rules or NO_RULES, session.position_limit
        self.initial = asdict(rules) | {
            "collar": rules.collar and f"{rules.collar:g}",
            "position_limit": limit and f"{limit:,}",
            "value": value and dollars(value),
            "door_shut": session.door_shut,
        }
        if session.has_flow or session.final_price is not None or (session.closed and not session.rules):
            del self.fields["value"]
        if session.closed:
            self.fields = {name: field for name, field in self.fields.items() if name == "value"}
