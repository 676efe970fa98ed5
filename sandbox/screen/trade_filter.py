"""Narrowing a list of trades."""

from collections.abc import Iterable, Mapping, Set
from datetime import datetime, time
from typing import Any

from django import forms

from engine import Market
from engine.events import Traded
from sandbox.scenarios import values
from sandbox.screen.fields import Form, Parsed
from sandbox.trading.viewers import Viewer

_RANGES = (("price_from", "price_to"), ("qty_from", "qty_to"), ("time_from", "time_to"))


def _moment(text: str) -> time | datetime:
    return values.date_and_time(text) if "-" in text else values.time_of_day(text)


def _like(when: datetime, bound: time | datetime) -> Any:
    """Lists show whole seconds."""
    when = when if bound.microsecond else when.replace(microsecond=0)
    return when if isinstance(bound, datetime) else when.time()


class TradeFilter(Form):
    """It is given trades as the viewer sees them, so a name that they may not see matches nothing."""

    by = forms.CharField(label="Participant", required=False, strip=False)
    price_from = Parsed(values.price, "Price from")
    price_to = Parsed(values.price, "Price to")
    qty_from = Parsed(values.count, "Shares from")
    qty_to = Parsed(values.count, "Shares to")
    time_from = Parsed(_moment, "Time from", widget=forms.TextInput({"placeholder": "10:00:00"}))
    time_to = Parsed(_moment, "Time to", widget=forms.TextInput({"placeholder": "16:00:00"}))
    flagged = forms.BooleanField(label="Flagged as erroneous", required=False)
    broken = forms.BooleanField(label="Broken", required=False)

    def __init__(self, query: Mapping[str, Any], viewer: Viewer, market: Market) -> None:
        super().__init__(query)
        names = [(name, name) for name in sorted(market.participants())] if viewer.sees_all else []
        self.fields["by"].widget = forms.Select(choices=[("", "Anyone"), *(names or [(viewer.name, "You")])])
        self._broken: Set[int] = set(market.broken_trades)

    def clean(self) -> None:
        given = self.given()
        for low, high in _RANGES:
            if low in given and type(given[low]) is type(given.get(high)) and given[low] > given[high]:
                self.add_error(high, f"This is below “{self.fields[low].label}”, so nothing could match.")

    @property
    def asked(self) -> bool:
        return any(field.data for field in self.visible_fields())

    def passes(self, trade: Traded) -> bool:
        """A filter with a mistake in it passes nothing."""
        if not self.is_valid():
            return False
        given = self.cleaned_data
        for (low, high), figure in zip(_RANGES[:2], (trade.price, trade.qty), strict=True):
            if figure < (given[low] or 0) or (given[high] is not None and figure > given[high]):
                return False
        start, end = given["time_from"], given["time_to"]
        return (
            given["by"] in ("", trade.buyer, trade.seller)
            and (start is None or _like(trade.time, start) >= start)
            and (end is None or _like(trade.time, end) <= end)
            and (trade.erroneous or not given["flagged"])
            and (trade.number in self._broken or not given["broken"])
        )

    def narrow(self, trades: Iterable[Traded], viewer: Viewer) -> list[Traded]:
        return [trade for trade in trades if self.passes(viewer.trade(trade))] if self.asked else [*trades]
