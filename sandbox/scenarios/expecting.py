"""The `expect` step: what it asks for, and where the market differs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, get_args

from engine import Market, dollars
from engine.events import Event, Routed, Status, Tier, Traded
from sandbox.scenarios import observing, values
from sandbox.scenarios.nodes import Node, Parser
from sandbox.scenarios.steps import named
from sandbox.scenarios.writing import inline


class Wanted(NamedTuple):
    """An expected value and its line. A list or mapping holds more of these."""

    value: object
    line: int


class Expect(NamedTuple):
    wanted: dict[str, Wanted]


class Mismatch(NamedTuple):
    line: int
    path: str
    expected: str
    actual: str

    def __str__(self) -> str:
        return f"{self.path}: expected {self.expected}, actual {self.actual}"


def _or_none(parse: Parser) -> Parser:
    return lambda text: None if values.is_none(text) else parse(text)


def _money(text: str) -> str:
    return dollars(values.money(text))


_PRICE = _or_none(_money)
_NAME = _or_none(values.name)
_LEVEL: dict[str, Parser] = {"price": _PRICE, "shown": values.count}
LISTS: dict[str, dict[str, Parser]] = {
    "trades": {
        "buy": _NAME,
        "sell": _NAME,
        "qty": values.count,
        "price": _PRICE,
        "tier": _or_none(values.choice(get_args(Tier))),
        "venue": _NAME,
        "erroneous": values.flag,
    },
    "routes": {"order": _NAME, "venue": _NAME, "qty": values.count, "price": _PRICE},
    "bids": _LEVEL,
    "asks": _LEVEL,
}
BY_NAME: dict[str, dict[str, Parser]] = {
    "orders": {
        "status": values.choice(get_args(Status)),
        "filled": values.count,
        "price": _PRICE,
        "shown": values.count,
        "reserve": values.count,
        "away": values.count,
        "pegged": values.flag,
        "rule": _NAME,
    },
    "accounts": {"position": values.integer, "cash": _money, "fees": _money},
}
QUOTES: dict[str, dict[str, Parser]] = {
    "published": {"bid": _PRICE, "ask": _PRICE, "bid_size": values.count, "ask_size": values.count},
    "nbbo": {"bid": _PRICE, "ask": _PRICE},
}


def _record(node: Node, what: str, parsers: dict[str, Parser]) -> Wanted:
    fields = node.fields(what, parsers).items()
    return Wanted(
        {key: Wanted(value.read(key, parsers[key]), value.line) for key, value in fields}, node.line
    )


def expect_from(node: Node) -> Expect:
    wanted = {}
    for key, value in node.fields("expect", [*LISTS, *BY_NAME, *QUOTES]).items():
        if key in LISTS:
            wanted[key] = Wanted([_record(item, key, LISTS[key]) for item in value.items(key)], value.line)
        elif key in BY_NAME:
            entries = named(value, key).items()
            wanted[key] = Wanted(
                {name: _record(item, key, BY_NAME[key]) for name, item in entries}, value.line
            )
        else:
            wanted[key] = _record(value, key, QUOTES[key])
    if not wanted:
        raise node.error("expect names nothing to check; indent its keys under it")
    return Expect(wanted)


def mismatches(expect: Expect, market: Market, events: Sequence[Event]) -> list[Mismatch]:
    """`events` are those since the previous `expect`."""
    return [
        mismatch
        for key, wanted in expect.wanted.items()
        for mismatch in _compare(key, wanted, _observe(key, wanted, market, events))
    ]


def _observe(key: str, wanted: Wanted, market: Market, events: Sequence[Event]) -> object:
    names = wanted.value if isinstance(wanted.value, dict) else {}
    match key:
        case "trades":
            return [observing.trade(event) for event in events if isinstance(event, Traded)]
        case "routes":
            return [observing.route(event) for event in events if isinstance(event, Routed)]
        case "bids" | "asks":
            return observing.feed(market, "buy" if key == "bids" else "sell")
        case "orders":
            return {name: observing.order(market.order(name)) for name in names if name in market}
        case "accounts":
            return {name: observing.account(market, name) for name in names}
    return observing.published(market) if key == "published" else observing.nbbo(market)


def _compare(path: str, wanted: Wanted, actual: object) -> Iterator[Mismatch]:
    value = wanted.value
    if isinstance(value, dict) and isinstance(actual, dict):
        for key, inner in value.items():
            yield from _compare(f"{path}.{key}", inner, actual.get(key))
    elif isinstance(value, list) and isinstance(actual, list) and len(value) == len(actual):
        for number, (inner, item) in enumerate(zip(value, actual, strict=True), 1):
            yield from _compare(f"{path}[{number}]", inner, item)
    elif not _same(path, value, actual):
        yield Mismatch(wanted.line, path, _brief(_bare(wanted)), _brief(actual))


def _same(path: str, value: object, actual: object) -> bool:
    if isinstance(value, str) and isinstance(actual, str):
        if path.endswith(".rule"):
            return actual.lower().startswith(value.lower())
        if path.endswith(".venue"):
            return actual.lower() == value.lower()
    return value == actual


def _bare(wanted: Wanted) -> object:
    if isinstance(wanted.value, dict):
        return {key: _bare(inner) for key, inner in wanted.value.items()}
    return [_bare(inner) for inner in wanted.value] if isinstance(wanted.value, list) else wanted.value


def _brief(value: object, most: int = 12) -> str:
    if isinstance(value, list) and len(value) > most:
        return f"{inline(value[:most])} and {len(value) - most:,} more"
    return inline(value)
