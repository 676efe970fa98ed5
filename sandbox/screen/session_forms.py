"""Forms that make a session: from choices, or from a file."""

from typing import Any, get_args

from django import forms

from engine import CommandError, Market, Participant, Settings, Venue
from engine.commands import YOU
from engine.rulebooks import RULEBOOKS
from engine.settings import NMC, Role
from sandbox.flows.presets import PRESETS, new_seed, seed
from sandbox.hosting.refusals import sentence
from sandbox.questions.reading import read_lesson
from sandbox.scenarios import values
from sandbox.scenarios.document import MAX_BYTES
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.reading import Scenario
from sandbox.scenarios.steps import MARKET_FIELDS, PARTICIPANT_FIELDS
from sandbox.screen.fields import Form, Parsed, select
from sandbox.trading.models import MAX_NAME, TradingSession
from sandbox.trading.opening import LATENCIES, USUAL_MARKET, opening_book
from sandbox.trading.store import create_session
from sandbox.trading.trying import try_out
from sandbox.visitors.models import Visitor

RULEBOOK_CHOICES = [
    ("brut-2005", "Brut, 2005"),
    ("brut-2004", "Brut, 2004: sub-pennies up to $5"),
    ("brut-2006", "Brut, 2006: best price first, and routes again"),
    ("nmc-2005", "Nasdaq Market Center, 2005"),
]
TRADER_CHOICES = [
    ("", "None"),
    *((name, f"Simulated, {name}: {preset.about}") for name, preset in PRESETS.items()),
]


class NameForm(Form):
    name = forms.CharField(max_length=MAX_NAME)


class MarketForm(Form):
    """Every field has a default, so an empty form is the one-click session."""

    name = forms.CharField(max_length=MAX_NAME, required=False)
    rulebook = Parsed(MARKET_FIELDS["rulebook"], "Rulebook", widget=forms.Select(choices=RULEBOOK_CHOICES))
    traders = forms.ChoiceField(label="Other traders", choices=TRADER_CHOICES, required=False)
    seed = Parsed(seed, "Seed", "The same seed and actions give the same market. Blank draws one.")
    listing = Parsed(
        MARKET_FIELDS["listing"],
        "Listing",
        "It decides the short-sale test.",
        widget=forms.Select(choices=[("nasdaq", "Nasdaq-listed"), ("exchange", "Exchange-listed")]),
    )
    symbol = Parsed(values.name, "Symbol", initial="XYZ")
    start = Parsed(values.date_and_time, "Start", "Eastern time.", initial="2005-01-31 10:00")
    empty = forms.BooleanField(label="Start with an empty book", required=False)
    daily_liquidity = Parsed(
        values.count, "Your daily liquidity", "Shares provided a day: it sets your fee tier."
    )
    role = Parsed(
        PARTICIPANT_FIELDS["role"], "Your role", "Nasdaq Market Center only.", widget=select(get_args(Role))
    )
    governor = Parsed(values.price, "Price governor", "Nasdaq Market Center only: dollars past the inside.")

    def __init__(self, data: Any = None) -> None:
        super().__init__(data)
        for venue, latency in LATENCIES.items():
            self.fields[f"latency_{venue}"] = Parsed(
                values.duration, f"{venue} answers after", initial=values.when_text(latency)
            )
            self.fields[f"fee_{venue}"] = Parsed(values.money, f"{venue}'s fee a share")

    def clean(self) -> None:
        given = self.given()
        venues = {}
        for venue, usual in LATENCIES.items():
            venues[venue] = Venue(given.get(f"latency_{venue}", usual), given.get(f"fee_{venue}", 0))
        if RULEBOOKS[given.get("rulebook", USUAL_MARKET.rulebook)].is_nasdaq_itself:
            del venues[NMC]
        you = Participant(**{field: given[field] for field in PARTICIPANT_FIELDS if field in given})
        self.settings = Settings(
            **{field: given[field] for field in MARKET_FIELDS if field in given},
            venues=venues,
            participants={} if you == Participant() else {YOU: you},
        )
        try:
            closed = Market(self.settings).phase == "closed"
        except CommandError as error:
            self.add_error(error.field if error.field in self.fields else None, sentence(error))
            return
        if closed and not given.get("empty") and not given.get("traders"):
            self.add_error(
                "start", "Orders are taken from 06:30 to 20:00 on business days: start then, or empty."
            )

    def create(self, owner: Visitor, name: str, **fields: Any) -> TradingSession:
        given = self.given()
        if given["traders"]:
            flow = {"preset": given["traders"], "seed": given.get("seed", new_seed())}
            return create_session(owner, name, self.settings, **flow, **fields)
        commands = [] if given["empty"] else opening_book(self.settings)
        return create_session(owner, name, self.settings, commands, **fields)


class RecordingForm(Form):
    messages = forms.FileField(
        label="LOBSTER message file",
        help_text="A .csv file, plain or in a .zip or .gz, with or without a header.",
    )


class ImportForm(Form):
    file = forms.FileField(
        label="Scenario file", help_text="A .yaml file, such as one exported from a session."
    )

    def clean_file(self) -> Scenario:
        try:
            scenario = read_lesson(self.cleaned_data["file"].read(MAX_BYTES + 1)).scenario
            try_out(scenario)
        except ScenarioError as error:
            raise forms.ValidationError(sentence(error)) from None
        return scenario
