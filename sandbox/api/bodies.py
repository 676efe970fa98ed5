"""What a request may hold. Each field is described by the parser that reads it."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, get_args

import msgspec
from msgspec import UNSET, Meta, Struct, defstruct

import engine
from engine import hours
from engine.editions import LATEST
from engine.validation import MAX_LATENCY
from sandbox.flows import presets
from sandbox.scenarios import steps, values
from sandbox.scenarios.nodes import Parser
from sandbox.trading.clocks import SPEEDS

TRADER_FIELDS: dict[str, Parser] = {"preset": values.choice(presets.PRESETS), "seed": presets.seed}
ANSWER_FIELDS: dict[str, Parser] = {"offer": values.count, "accept": values.flag}
CLOCK_FIELDS: dict[str, Parser] = {"speed": values.count}

_MOST = 10**values.MAX_DIGITS - 1
_DOLLARS = rf"[0-9]{{1,{values.MAX_DIGITS}}}(\.[0-9]{{1,4}})?"
_DURATION = r"0|[0-9]{1,12}[um]s|[0-9]{1,9}(\.[0-9]{1,6})?s|[0-9]{1,7}m|[0-9]{1,5}h|[0-9]{1,4}d"
_TIME = r"([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]{1,6})?)?"
_DATE = r"[12][0-9]{3}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])"
_DATE_AND_TIME = f"{_DATE}[ T]{_TIME}"
_UNPRINTABLE = r"\u0000-\u001f\u007f-\u009f\u2028\u2029\ue000-\uf8ff"
_UNSEEN = r"\s\u00ad\u0300-\u036f\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff"


def _text(pattern: str, description: str, *examples: str, **limits: Any) -> Any:
    about = Meta(pattern=f"^({pattern})$", description=description, examples=list(examples), **limits)
    return Annotated[str, about]


Count = Annotated[int, Meta(ge=0, le=_MOST)]
_Name = _text(
    f"[^{_UNPRINTABLE}]*[^{_UNPRINTABLE}{_UNSEEN}][^{_UNPRINTABLE}]*",
    "Printable, and not blank.",
    "A",
    min_length=1,
    max_length=values.MAX_NAME,
)
_Price = _text(f"(?=.*[1-9]){_DOLLARS}", "Dollars as decimal text, above zero.", "10.05")
_DESCRIBED: dict[Parser, Any] = {
    values.name: _Name,
    values.count: Count,
    values.size: Annotated[int, Meta(ge=1, le=_MOST)],
    values.flag: bool,
    values.price: _Price,
    values.price_or_none: _Price | None,
    values.amount: _text(_DOLLARS, "Dollars as decimal text.", "0.01"),
    values.money: _text(f"-?{_DOLLARS}", "Dollars as decimal text, which may be negative.", "0.003"),
    values.duration: _text(_DURATION, f"A duration of at most {MAX_LATENCY.days} days.", "250ms"),
    values.time_of_day: _text(_TIME, "A time today.", "14:03"),
    values.date_and_time: _text(
        _DATE_AND_TIME,
        f"A date and time from {hours.EARLIEST.date()} to {hours.LATEST.date()}.",
        "2005-01-31 10:00",
    ),
    values.clock_target: _text(
        f"{_DURATION}|{_TIME}|{_DATE_AND_TIME}", "A duration, a time today, or a date and time.", "30s"
    ),
    values.when: _text(
        f"{_DURATION}|{_TIME}|{_DATE_AND_TIME}|{_DATE}",
        "A duration, a time today, a date and time, or a date.",
        "16:00",
    ),
    presets.seed: Annotated[int, Meta(ge=0, lt=presets.SEEDS)],
}


def _record(
    name: str,
    parsers: Mapping[str, Parser],
    *required: str,
    source: type[Struct] = Struct,
    **kinds: Any,
) -> Any:
    """A choice has the options of the engine's `source`. Null is the same as leaving a field out."""
    own = {field.name: field.type for field in msgspec.structs.fields(source)}
    read: dict[str, Any] = {field: _DESCRIBED.get(parse, own.get(field)) for field, parse in parsers.items()}
    fields: list[Any] = [
        (field, kind) if field in required else (field, kind | None, UNSET)
        for field, kind in (read | kinds).items()
    ]
    about = "" if source is Struct else source.__doc__
    return defstruct(name, fields, kw_only=True, forbid_unknown_fields=True, namespace={"__doc__": about})


def _given(field: str) -> dict[str, Any]:
    return {"required": [field], "properties": {field: {"not": {"type": "null"}}}}


_SIZES_NEED_A_SIDE = [
    {"if": {"anyOf": [_given(f"{side}_size"), _given(f"{side}_hidden")]}, "then": {"required": [side]}}
    for side in ("bid", "ask")
]
_STEP_VALUES = {
    "order": _record("Order", steps.ORDER_FIELDS, "side", "qty", source=engine.Order),
    "replace": Annotated[
        _record("Replace", steps.REPLACE_FIELDS, "id", source=engine.Replace),
        Meta(extra_json_schema={"anyOf": [_given("qty"), _given("price")]}),
    ],
    "quote": Annotated[
        _record("Quote", steps.QUOTE_FIELDS, "venue", source=engine.Quote),
        Meta(extra_json_schema={"allOf": _SIZES_NEED_A_SIDE}),
    ],
} | {kind: _DESCRIBED[parse] for kind, (_, parse) in steps.SIMPLE_STEPS.items()}
STEPS = [
    defstruct(f"{command.__name__}Step", [(kind, _STEP_VALUES[kind])], forbid_unknown_fields=True)
    for command in get_args(engine.Command)
    for kind in [command.__struct_config__.tag]
]


def _by_name(entry: Any, **limits: Any) -> Any:
    return Annotated[dict[_Name, entry | None], Meta(**limits)]  # type: ignore[valid-type]


_Market = _record(
    "Market",
    steps.MARKET_FIELDS,
    source=engine.Settings,
    edition=Annotated[int, Meta(ge=1, le=LATEST, description="Of the rules. The latest, if left out.")],
    venues=_by_name(
        _record("Venue", steps.VENUE_FIELDS, source=engine.Venue),
        max_length=steps.MAX_VENUES,
        description="Their names must differ by more than case.",
    ),
    participants=_by_name(_record("Participant", steps.PARTICIPANT_FIELDS, source=engine.Participant)),
)
_Traders = _record("Traders", TRADER_FIELDS, "preset", preset=Literal[tuple(presets.PRESETS)])
NewSession = _record("NewSession", {}, market=_Market, traders=_Traders)
Answer = _record("Answer", ANSWER_FIELDS, *ANSWER_FIELDS)
Clock = _record(
    "Clock",
    CLOCK_FIELDS,
    "speed",
    speed=Annotated[Literal[0, *SPEEDS], Meta(description="Simulated seconds a second. 0 pauses.")],
)
