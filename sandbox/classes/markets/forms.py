"""Opening a class market, and running it."""

from typing import Any

from django import forms
from msgspec.structs import replace

from engine.editions import LATEST
from sandbox.classes.markets.rules import RulesForm
from sandbox.classes.models import Classroom
from sandbox.screen.fields import Form
from sandbox.screen.session_forms import TRADER_CARDS, Card, MarketForm
from sandbox.trading import store
from sandbox.trading.models import TradingSession


class NewsForm(Form):
    news = forms.CharField(max_length=280, error_messages={"required": "Type the news first."})


class ClassMarketForm(RulesForm, MarketForm):
    def __init__(self, classroom: Classroom, opener: int, data: Any) -> None:
        super().__init__(data)
        self.classroom = classroom
        del self.fields["daily_liquidity"], self.fields["role"]
        self.fields["seed"].help_text = "Blank draws one. A student who guesses it can play the market first."
        recorded = TradingSession.objects.filter(
            owner__in=(classroom.owner_id, opener), recording__isnull=False, parent=None, classroom=None
        )
        self.recorded = {str(session.pk): session for session in recorded}
        real = [
            (key, Card(session.name, "real order flow, with its own rulebook, day and venues", "recorded"))
            for key, session in self.recorded.items()
        ]
        self.fields["traders"] = forms.ChoiceField(
            label="Other traders",
            choices=[*TRADER_CARDS, *real],
            required=False,
            initial="calm",
            widget=forms.RadioSelect,
        )

    def clean_traders(self) -> str:
        chosen: str = self.cleaned_data["traders"]
        if (source := self.recorded.get(chosen)) and (fault := source.settings_fault or source.flow_fault):
            raise forms.ValidationError(f"Import that file again, because {fault}.")
        return chosen

    def terms(self) -> dict[str, Any]:
        """Release 1.0.0 had no class rules, and programs written for its form must still work."""
        if self.mentions_rules:
            return super().terms()
        return {"position_limit": self.cleaned_data["position_limit"]}

    def open(self) -> TradingSession:
        classroom, given = self.classroom, self.cleaned_data
        name = given["name"] or f"{classroom.name[:80]}: market {classroom.markets.count() + 1}"
        fields = {"classroom": classroom, **self.terms()}
        if given["value"] and not given["traders"]:
            fields["set_prices"] = [[0, given["value"]]]
        if (source := self.recorded.get(given["traders"])) is None:
            return self.create(classroom.owner, name, **fields)
        settings = replace(source.settings, edition=LATEST)  # a new market: it takes none of the source's log
        return store.create_session(
            classroom.owner, name, settings, recording_id=source.recording_id, **fields
        )
