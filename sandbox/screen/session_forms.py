"""Forms that make a session: from choices, or from a file."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.forms.boundfield import BoundField

from engine import CommandError, Market, Participant, Settings, Venue
from engine.commands import YOU
from engine.hours import EXECUTION_OPENS
from engine.rulebooks import RULEBOOKS
from engine.settings import NMC
from sandbox.flows.presets import PRESETS, new_seed, seed
from sandbox.hosting.refusals import sentence
from sandbox.questions.reading import read_lesson
from sandbox.scenarios import values
from sandbox.scenarios.document import MAX_BYTES, read_text
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.reading import Scenario
from sandbox.scenarios.steps import MARKET_FIELDS, PARTICIPANT_FIELDS
from sandbox.screen.fields import Form, Parsed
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
_ROLES = {
    "member": "Member",
    "order_delivery_ecn": "Order-delivery ECN",
    "fee_charging_ecn": "Fee-charging ECN",
    "utp_exchange": "UTP exchange",
}.items()
_RULEBOOK_NOTES = {"brut-2005": "the rules of most lessons", "nmc-2005": "Nasdaq's own book"}


@dataclass(frozen=True)
class Card:
    """The label of a choice that needs a few words. `forms.css` hides fields by the `kind` that is chosen."""

    name: str
    about: str
    kind: str = ""


def _rulebook_card(code: str, label: str) -> Card:
    name, _, about = label.partition(": ")
    return Card(
        name, about or _RULEBOOK_NOTES[code], "nasdaq" if RULEBOOKS[code].is_nasdaq_itself else "brut"
    )


RULEBOOK_CARDS = [(code, _rulebook_card(code, label)) for code, label in RULEBOOK_CHOICES]
TRADER_CARDS = [
    ("", Card("None", "the book moves only when a person acts", "still")),
    *((name, Card(f"Simulated, {name}", preset.about, "simulated")) for name, preset in PRESETS.items()),
]


@dataclass(frozen=True)
class Fold:
    title: str
    fields: list[BoundField]

    @property
    def open(self) -> bool:
        return any(field.errors for field in self.fields)


class NameForm(Form):
    name = forms.CharField(max_length=MAX_NAME)


class MarketForm(Form):
    """Every field has a default, so an empty form is the one-click session."""

    name = forms.CharField(max_length=MAX_NAME, required=False, help_text="Blank gives it a number.")
    rulebook = Parsed(
        MARKET_FIELDS["rulebook"],
        "Rulebook",
        initial=USUAL_MARKET.rulebook,
        widget=forms.RadioSelect(choices=RULEBOOK_CARDS),
    )
    traders = forms.ChoiceField(
        label="Other traders", choices=TRADER_CARDS, required=False, widget=forms.RadioSelect
    )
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
        PARTICIPANT_FIELDS["role"],
        "Your role",
        "Nasdaq treats each kind of participant differently.",
        widget=forms.Select(choices=_ROLES),
    )
    governor = Parsed(values.price, "Price governor", "How many dollars past the inside an order may trade.")

    def __init__(self, data: Any = None) -> None:
        super().__init__(data)
        for venue, latency in LATENCIES.items():
            self.fields[f"latency_{venue}"] = Parsed(
                values.duration, f"{venue} answers after", initial=values.when_text(latency)
            )
            self.fields[f"fee_{venue}"] = Parsed(values.money, f"{venue}'s fee a share", initial="0")

    def folds(self) -> list[Fold]:
        """The choices that few people change."""
        groups = {
            "The stock and the day": ["symbol", "listing", "start", "seed"],
            "Other venues": [f"{term}_{venue}" for venue in LATENCIES for term in ("latency", "fee")],
            "Special terms": ["daily_liquidity", "role", "governor"],
        }
        return [
            Fold(title, [self[name] for name in names if name in self.fields])
            for title, names in groups.items()
        ]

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
        help_text="A .csv file of any number of levels, plain or in a .zip or .gz. "
        "Zip its order book file with it, for a truer book.",
    )
    since = Parsed(values.time_of_day, "From", "Such as 10:30, Eastern time. Blank is the file's start.")
    until = Parsed(values.time_of_day, "Until", "Blank plays as much as a session holds.")

    def clean(self) -> None:
        given, hint = self.given(), "Write 14:00 for 2 pm."
        if "since" in given and "until" in given and given["until"] <= given["since"]:
            self.add_error("until", f"This must be later than {values.when_text(given['since'])}. {hint}")
        elif given.get("since", EXECUTION_OPENS) < EXECUTION_OPENS:
            self.add_error("since", f"Nothing trades before {EXECUTION_OPENS:%H:%M}. {hint}")


class ImportForm(Form):
    file = forms.FileField(
        label="Scenario file", help_text="A .yaml file, such as one exported from a session."
    )
    note = ""

    def clean_file(self) -> Scenario:
        try:
            data = self.cleaned_data["file"].read(MAX_BYTES + 1)
            scenario = read_lesson(data).scenario
            try_out(scenario)
            self.note = read_text(data).note
        except ScenarioError as error:
            raise forms.ValidationError(sentence(error)) from None
        return scenario
