"""The description and the server take the same requests, field by field."""

import json
import re
from functools import cache

import pytest
from openapi_schema_validator import OAS31Validator

from sandbox.api import bodies, openapi
from sandbox.hosting import rates
from sandbox.scenarios import steps
from sandbox.visitors.identity import NEW_VISITORS
from tests.desks import Program

pytestmark = pytest.mark.django_db

CREATE, SESSION = "/api/v1/sessions", "/api/v1/sessions/{id}"
SCHEMAS = openapi.description()["components"]["schemas"]
ABSENT = object()
PROBES = [
    *(ABSENT, None, True, False, [], ["A"], {}, {"x": 1}),
    *(-1, 0, 1, 2, 7, 60, 10**9 - 1, 10**9, 10**15 - 1, 10**15, 1.5, 10.0, 0.00001),
    *("", " ", "\u200b", "A", "Zoë", "x" * 60, "x" * 61, "a\nb", "a\x00"),
    *("0", "0.0001", "0.00001", "10.05", "-0.003", "9" * 15, "9" * 16),
    *("250ms", "1.5s", "0.5us", "30d", "31d", "99999d", "14:03", "14:03:05.25", "24:00", "14:60"),
    *("2005-02-01", "2005-02-01 09:30", "2005-02-01T09:30:00", "2005-02-01T09:30:00Z"),
    *("2005-13-01 09:30", "2005-02-30 09:30", "1989-01-03 10:00"),
]
# What no schema can know: the state of the session, and sums on the calendar.
BEYOND_A_SCHEMA = re.compile(
    "there is no (order|venue|trade|such date)|already in use|cannot go backwards: it is|calendar ends"
    "|whole cents|only a trader in a case|start between|the latency of",
    re.IGNORECASE,
)
# A good request for each record, where the record is in it, and its name in the description.
RECORDS = [
    ("/commands", {"order": {"side": "buy", "qty": 1}}, ["order"], "Order"),
    ("/commands", {"replace": {"id": "A", "qty": 1}}, ["replace"], "Replace"),
    ("/commands", {"quote": {"venue": "A", "bid": "9"}}, ["quote"], "Quote"),
    *(("/commands", {}, [], step.__name__) for step in bodies.STEPS),
    ("/clock", {}, [], "Clock"),
    ("/offers", {"offer": 1, "accept": True}, [], "Answer"),
    (CREATE, {}, [], "NewSession"),
    (CREATE, {"traders": {"preset": "thin"}}, ["traders"], "Traders"),
    (CREATE, {"market": {}}, ["market"], "Market"),
    (CREATE, {"market": {"venues": {"A": {}}}}, ["market", "venues", "A"], "Venue"),
    (CREATE, {"market": {"participants": {"A": {}}}}, ["market", "participants", "A"], "Participant"),
]
FIELDS = {
    f"{name}.{field}": (route, good, [*path, field], schema)
    for route, good, path, name in RECORDS
    for field, schema in SCHEMAS[name]["properties"].items()
}


@cache
def validator(route):
    operation = openapi.description()["paths"][route if route == CREATE else SESSION + route]["post"]
    schema = operation["requestBody"]["content"]["application/json"]["schema"]
    return OAS31Validator(schema | {"components": {"schemas": SCHEMAS}})


def with_value(body, path, value):
    key, *rest = path
    changed = body | {key: with_value(body[key], rest, value) if rest else value}
    return {key: each for key, each in changed.items() if each is not ABSENT}


def options(schema):
    return [*schema.get("enum", ()), *(each for part in schema.get("anyOf", ()) for each in options(part))]


def spellings(value):
    """A scenario file has only text, so the server takes a number for its digits and digits for a number."""
    yield value
    if type(value) in (int, float):
        yield str(value)
    elif isinstance(value, str) and value.isdecimal():
        yield int(value)
    elif value == "":  # a record with no fields
        yield {}


@pytest.fixture
def refusal(client, monkeypatch):
    """Why the server does not take a request, if it is the request's own fault."""
    program = Program()
    # The longest jumps would take minutes, and the clock is tested elsewhere.
    monkeypatch.setattr("sandbox.trading.jumping.begin", lambda *_: None)
    monkeypatch.setattr("engine.clock.next_due", lambda _: None)

    def send(route, body):
        for rate in (rates.BY_PARTICIPANT, rates.BY_ADDRESS, NEW_VISITORS):
            rate.buckets.clear()
        url = route if route == CREATE else f"{CREATE}/{program.pk}{route}"
        answer = client.post(url, json.dumps(body), "application/json", headers=program.headers)
        assert answer.status_code in (200, 201, 400, 403), answer.text
        return answer.json().get("detail", "")

    return send


@pytest.mark.parametrize(("route", "good", "path", "schema"), FIELDS.values(), ids=FIELDS)
def test_a_field_takes_what_it_is_said_to_and_no_more(refusal, route, good, path, schema):
    described, faults, taken = validator(route).is_valid, [], 0
    for value in (*PROBES, *options(schema)):
        body = with_value(good, path, value)
        cause = refusal(route, body)
        read = not cause or BEYOND_A_SCHEMA.search(cause)
        if described(body) and not read:
            faults.append((value, cause))
        if not cause and not any(described(with_value(good, path, each)) for each in spellings(value)):
            faults.append((value, "is taken, and not described"))
        taken += bool(read)
    assert faults == []
    assert taken or "$ref" in schema


def test_every_field_is_walked():
    walked = {name for *_, name in RECORDS}
    closed = {name for name, schema in SCHEMAS.items() if schema.get("additionalProperties") is False}
    assert closed - {"Terms", "ClassRules"} == walked
    assert SCHEMAS["Order"]["properties"].keys() == steps.ORDER_FIELDS.keys()


@pytest.mark.parametrize("group", ["venues", "participants"])
def test_names_that_are_keys(refusal, group):
    many = [{f"V{number}": {} for number in range(count)} for count in (20, 21)]
    for entries in (*({key: {}} for key in PROBES if isinstance(key, str)), *many):
        body = {"market": {group: entries}}
        assert validator(CREATE).is_valid(body) == (not refusal(CREATE, body)), entries


def test_since():
    program = Program()
    for route in ("/events", "/stream"):
        parameters = openapi.description()["paths"][SESSION + route]["get"]["parameters"]
        (since,) = (each for each in parameters if each["name"] == "since")
        for value in (-1, 0, 1.5, 10**15 - 1, 10**15, "", "soon"):
            taken = program.get("/events", since=value).status_code == 200
            assert OAS31Validator(since["schema"]).is_valid(value) == taken


@pytest.mark.parametrize("step", ["reinstate", "suspend", "cancel"])
def test_false_is_not_a_name(step):
    answer = Program().post({step: False})
    assert (answer.status_code, answer.json()["detail"]) == (400, f"{step.title()} cannot be true or false.")


@pytest.mark.parametrize(
    "terms",
    [
        '"id": 7, "side": "BUY", "qty": "1,000", "price": 10.10, "Post Only": "yes", "tif": null',
        '"id": "7", "side": "buy", "qty": 1e3, "price": 1.01E1, "post_only": true',
        '"id": "7", "side": "buy", "qty": 1000.000, "price": "$10.1", "post_only": true',
    ],
)
def test_a_value_may_be_spelled_in_other_ways(terms):
    accepted, *_ = Program().post('{"order": {' + terms + "}}").json()["events"]
    assert accepted["terms"] == {"id": "7", "side": "buy", "qty": 1000, "price": "10.10", "post_only": True}
