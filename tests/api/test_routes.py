import json
import re
from pathlib import Path
from uuid import UUID, uuid4

import pytest
from django.test import Client
from openapi_schema_validator import OAS31Validator
from openapi_spec_validator import validate

from engine.editions import LATEST
from engine.rulebooks import RULEBOOKS
from sandbox.api import openapi, reports
from sandbox.scenarios.expecting import Expect, _compare
from sandbox.scenarios.reading import read_scenario
from sandbox.scenarios.steps import market_of, step_of
from sandbox.trading import cache
from tests.classes.markets.floor import Floor, Person
from tests.desks import Program
from tests.engine.mixes import Mix

CASES = sorted((Path(__file__).parents[1] / "scenarios").rglob("*.yaml"))
SESSION = "/api/v1/sessions/{id}"

pytestmark = pytest.mark.django_db


def conforms(instance, path, method, part):
    """Hold a body to the published description. `part` is a status, or `request`."""
    described = openapi.description()
    operation = described["paths"][path][method]
    (content,) = (operation["requestBody"] if part == "request" else operation["responses"][part])[
        "content"
    ].values()
    OAS31Validator(content["schema"] | {"components": described["components"]}).validate(instance)


@pytest.mark.parametrize("case", CASES, ids=lambda path: path.stem)
def test_a_scenario_holds_over_http(case):
    scenario = read_scenario(case.read_bytes())
    program, seen, count = Program(market=market_of(scenario.settings)), {"trades": 0, "routes": 0}, 0
    for _, action in scenario.steps:
        if not isinstance(action, Expect):
            count += 1
            assert program.post(step_of(action)).json()["seq"] == count
            continue
        state = program.get().json()
        for key, start in seen.items():
            seen[key], state[key] = len(state[key]), state[key][start:]
        assert [
            fault for key, wanted in action.wanted.items() for fault in _compare(key, wanted, state[key])
        ] == []


@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_what_is_sent_and_answered_matches_the_description(rulebook):
    mix = Mix(1, rulebook, "nasdaq")
    conforms(body := {"market": market_of(mix.settings)}, "/api/v1/sessions", "post", "request")
    program, answered = Program(**body), []
    for _ in range(120):
        conforms(step := step_of(mix.command()), f"{SESSION}/commands", "post", "request")
        answered += program.post(step).json()["events"]
    conforms(page := program.get("/events").json(), f"{SESSION}/events", "get", "200")
    conforms(program.get().json(), SESSION, "get", "200")
    conforms(program.post({}).json(), f"{SESSION}/commands", "post", "default")
    assert page["events"] == answered
    assert len({event["event"] for event in answered}) >= 10


def test_the_description_is_valid_openapi(client):
    validate(described := client.get("/api/v1/openapi.json").json())
    assert described["components"]["schemas"]["Traded"]["properties"]["price"]["type"] == "string"


def test_a_price_stays_exact_and_an_event_says_why():
    program = Program()
    *_, rested = program.post('{"order": {"side": "buy", "qty": 100, "price": 10.10}}').json()["events"]
    assert (rested["seq"], rested["price"], rested["rule"]) == (1, "10.10", "4904(b)(1)")
    assert "joined the book" in rested["explanation"]


MALFORMED = {
    "not valid JSON": "{",
    "a step needs a kind": "[]",
    "did you mean order": {"ordr": {}},
    "order needs qty": {"order": {"side": "buy"}},
    "finer than": {"order": {"side": "buy", "qty": 1, "price": "1.00001"}},
    "NaN is not a number": '{"order": {"side": "buy", "qty": NaN}}',
    "printable": {"cancel": "\ud800"},
    "a field is repeated": '{"cancel": "a", "cancel": "b"}',
    "holds both": {"cancel": "a", "advance": "1s"},
    "no order a": {"cancel": "a"},
    "cannot go backwards": {"advance": "09:00"},
    "unknown field": {"expect": {}},
    "recursion": "[" * 30_000,
}


@pytest.mark.parametrize(("cause", "body"), MALFORMED.items(), ids=MALFORMED)
def test_a_malformed_step_is_a_400_that_changes_nothing(cause, body):
    program = Program()
    program.get()
    response = program.post(body if isinstance(body, str) else json.dumps(body))
    assert (response.status_code, response["Content-Type"]) == (400, "application/problem+json")
    assert cause.lower() in response.json()["detail"].lower()
    assert cache.is_cached(UUID(program.pk))  # or one faulty bot would have a whole market replayed each time
    assert program.get().json()["seq"] == 0


@pytest.mark.parametrize(
    "body", [{"market": {"rulebook": "x"}}, {"traders": {"preset": "wild"}}, {"seed": 1}, [1]]
)
def test_a_bad_market_is_a_400(client, body):
    assert client.post("/api/v1/sessions", body, "application/json").status_code == 400


def test_a_wrong_token_cannot_tell_whether_a_session_exists():
    mine, theirs = Program(), Program()
    tries = [
        (theirs.pk, mine.headers),
        (uuid4(), mine.headers),
        (mine.pk.upper(), mine.headers),
        (theirs.pk, {}),
    ]
    for path, method in (("", "get"), ("/events", "get"), ("/commands", "post"), ("/clock", "post")):
        answers = [getattr(Client(), method)(f"/api/v1/sessions/{pk}{path}", headers=h) for pk, h in tries]
        assert {(each.status_code, each.content) for each in answers} == {(401, answers[0].content)}


def test_a_wrong_method_or_route_is_a_problem_too():
    program = Program()
    answers = [program.get("/commands"), program.get("/nothing")]
    assert [(each.status_code, each.json()["status"]) for each in answers] == [(405, 405), (404, 404)]


def test_a_repeated_key_gets_the_first_answer_again():
    program, step = Program(), {"order": {"side": "buy", "qty": 100, "price": "10"}}
    assert program.post({"cancel": "a"}, key="k").status_code == 400  # which uses up no key
    first = program.post(step, key="k")
    program.post(step, key="other")
    assert program.post(step, key="k").content == first.content
    assert program.get().json()["bids"] == [{"price": "10.00", "shown": 200}]
    assert Program().post({"advance": "1s"}, key="k").json()["events"][0]["event"] == "advanced"


def test_events_come_in_pages_with_none_lost_or_repeated(monkeypatch):
    program = Program(traders={"preset": "calm", "seed": 1})
    program.post({"advance": "1m"})
    whole = program.get("/events").json()
    monkeypatch.setattr(reports, "PAGE", 50)
    pages = [program.get("/events").json()]
    while pages[-1]["more"]:
        pages.append(program.get("/events", since=pages[-1]["events"][-1]["seq"]).json())
    assert len(pages) > 3
    assert [event for page in pages for event in page["events"]] == whole["events"]
    assert program.get("/events", since=whole["seq"]).json()["events"] == []
    assert program.get("/events", since="soon").status_code == 400


def test_a_browsers_session_gets_a_token_that_hears_of_an_undo_and_can_be_revoked(desk):
    program = Program(desk.pk, desk.post("token/").context["token"])
    seq = program.order("buy", 100, "19").json()["seq"]
    desk.post("rewind/", to="undo")
    assert program.get("/events", since=seq).json() == {
        "seq": seq + 1,
        "events": [],
        "more": False,
        "rewound": True,
        "fault": None,
    }
    assert "brut_" not in desk.get("token/").text
    desk.post("token/", revoke="")
    assert program.get().status_code == Program(desk.pk, "").get().status_code == 401


def test_a_session_takes_an_edition_and_names_it():
    conforms(body := {"market": {"edition": 1}}, "/api/v1/sessions", "post", "request")
    assert [program.get().json()["edition"] for program in (Program(**body), Program())] == [1, LATEST]
    refusal = Client().post("/api/v1/sessions", {"market": {"edition": LATEST + 1}}, "application/json")
    assert (refusal.status_code, f"no edition {LATEST + 1}" in refusal.json()["detail"]) == (400, True)


def test_an_owner_may_halt_and_a_trader_is_only_told(client):
    floor = Floor()
    owner, trader = floor.teacher.program(), floor.ann.program()
    conforms(step := {"halt": True}, f"{SESSION}/commands", "post", "request")
    assert trader.post(step).status_code == 403
    conforms(answer := owner.post(step).json(), f"{SESSION}/commands", "post", "200")
    assert [(event["event"], event["on"]) for event in answer["events"]] == [("halted", True)]
    assert trader.get("/events").json()["events"] == answer["events"]
    assert trader.get().json()["halted"] is True
    owner.post({"halt": False})
    assert trader.get().json()["halted"] is False
    assert Person(client, client.post("/challenges/buy-20000/").url).program().post(step).status_code == 403


def test_the_guides_steps_work_as_they_are_written(client):
    steps = re.findall(r"<code>(\{.*?)</code>", client.get("/api/").text.partition('id="steps"')[2])
    program = Program()
    assert [program.post(step).status_code for step in steps] == [200] * 5
