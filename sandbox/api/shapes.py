"""The API's answers, made from the engine's own types. Prices and times become text, as in a file."""

from collections.abc import Callable
from datetime import datetime
from typing import Annotated, Any, Literal, Union

import msgspec
from msgspec import UNSET, Meta, Struct, UnsetType, defstruct

import engine
from engine import Settings, events
from engine.settings import RulebookName
from sandbox.cases.class_rules import ClassRules
from sandbox.explaining.sentences import PRICE_FIELDS, explain
from sandbox.scenarios import observing, steps
from sandbox.trading.valuing import Basis

Price = Annotated[str, Meta(description="Dollars as decimal text.", examples=["10.05"])]
When = Annotated[
    str, Meta(description="A duration, a time today, or a date and time.", examples=["30s", "16:00"])
]
Fault = Annotated[
    str, Meta(description="Why the session's replay stops short. It then takes no more commands.")
]


def _written(name: str, kind: Any) -> Any:
    if name in steps.MONEY_FIELDS:
        return Price
    return When if name in ("until", "effective") else kind


def _term(field: msgspec.structs.FieldInfo) -> Any:
    kind = _written(field.name, field.type)
    return (field.name, kind) if field.required else (field.name, kind | UnsetType, UNSET)


Terms = defstruct(
    "Terms",
    map(_term, msgspec.structs.fields(engine.Order)),
    forbid_unknown_fields=True,
    namespace={"__doc__": "An order as it was entered."},
)


class Created(Struct):
    id: str
    token: str


class Problem(Struct, omit_defaults=True):
    """RFC 9457."""

    title: str
    status: int
    detail: str
    field: str = ""


class AwaySide(Struct):
    price: Price | None
    size: int
    hidden: int


def away_side(side: engine.QuoteSide) -> AwaySide:
    return AwaySide(observing.price_text(side.price), side.size, side.hidden)


def _conversion(field: msgspec.structs.FieldInfo) -> tuple[Any, Callable[[Any], Any] | None]:
    if field.name == "figure":  # shares or dollars, by the reason: the explanation has it in words
        return None, None
    if field.name in PRICE_FIELDS:
        return Price if field.type is int else Price | None, observing.price_text
    if field.type is engine.Order:
        return Terms, lambda terms: steps.step_of(terms)["order"]
    return (AwaySide, away_side) if field.type is engine.QuoteSide else (field.type, None)


class _Writer:
    def __init__(self, kind: type[events.Event]) -> None:
        converted = {field.name: _conversion(field) for field in msgspec.structs.fields(kind)}
        self.fields = {name: convert for name, (shape, convert) in converted.items() if shape}
        self.shape = defstruct(
            kind.__name__,
            [("seq", int), *((name, converted[name][0]) for name in self.fields), ("explanation", str)],
            tag_field="event",
            tag=kind.__struct_config__.tag,
            namespace={"__doc__": kind.__doc__},
        )


_WRITERS = {
    kind: _Writer(kind)
    for kind in vars(events).values()
    if isinstance(kind, type)
    and issubclass(kind, events.Event)
    and kind not in (events.Event, events.OrderEvent)
}
AnyEvent: Any = Union[tuple(writer.shape for writer in _WRITERS.values())]  # noqa: UP007


def event(source: events.Event, seq: int, settings: Settings, you: str) -> Struct:
    writer = _WRITERS[type(source)]
    figures = ((convert, getattr(source, name)) for name, convert in writer.fields.items())
    values = (convert(value) if convert else value for convert, value in figures)
    return writer.shape(seq, *values, explain(source, settings, you))


class Events(Struct):
    """With `more`, ask again since the last event's `seq`. `rewound` tells of an undo or a redo."""

    seq: int
    events: list[AnyEvent]
    more: bool = False
    rewound: bool = False
    fault: Fault | None = None


class Update(Struct):
    """One message of the stream: events, and the top of the book feed after them."""

    seq: int
    events: list[AnyEvent]
    rewound: bool
    state: str
    halted: bool
    fault: Fault | None
    bids: list[observing.LevelRecord]
    asks: list[observing.LevelRecord]


class AwayQuote(Struct):
    bid: AwaySide
    ask: AwaySide


class Headline(Struct):
    time: datetime
    text: str


class Mark(Struct):
    """The price at which positions are valued, and where it comes from."""

    price: str | None
    basis: Basis


class Collar(Struct):
    """The prices that a trader may name now."""

    low: str
    high: str


class Task(Struct):
    """`target` is the position to end with, if there is one.

    `pace` is the shares that may be traded in any minute without a penalty. 0 is no limit.
    """

    name: str
    target: int | None
    to_provide: int
    pace: int


class Estimate(Struct):
    """The final value is no further than `within` from `value`."""

    time: datetime
    value: Price
    within: Price


class Offer(Struct):
    """A client's block that waits for an answer. `side` is yours."""

    number: int
    side: events.Direction
    qty: int
    price: Price
    seconds_left: float


class Case(Struct, kw_only=True):
    """Your token also works in `next_session`, the round that has opened since this one closed.

    `score` comes at the close, except in homework.
    """

    title: str
    round: int
    rounds: int
    started: bool
    seconds_left: float
    next_session: str | None
    role: Task | None = None
    estimates: list[Estimate] = []
    offers: list[Offer] = []
    score: Price | None = None


class Snapshot(Struct):
    """Shaped as in a scenario's `expect`. `orders`, `trades` and `routes` are the open and latest ones."""

    seq: int
    you: str
    rulebook: RulebookName
    edition: int
    time: datetime
    phase: str
    speed: int
    state: Literal["open", "paused", "closed"]
    halted: bool
    fault: Fault | None
    position_limit: int | None
    class_rules: ClassRules | None
    collar: Collar | None
    mark: Mark
    bids: list[observing.LevelRecord]
    asks: list[observing.LevelRecord]
    published: observing.PublishedRecord
    nbbo: observing.QuoteRecord
    venues: dict[str, AwayQuote]
    orders: dict[str, observing.OrderRecord]
    trades: list[observing.TradeRecord]
    routes: list[observing.RouteRecord]
    accounts: dict[str, observing.AccountRecord]
    news: list[Headline]
    case: Case | None
