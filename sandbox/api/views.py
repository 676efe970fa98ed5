"""The API's routes. They use no cookies, and so need no CSRF token."""

import json
import re
from collections.abc import Callable
from decimal import Decimal
from functools import wraps
from http import HTTPStatus
from typing import Any

import msgspec
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.csrf import csrf_exempt

from engine import Advance, Settings
from sandbox.api import bodies, reports, shapes, tokens
from sandbox.api.models import Receipt
from sandbox.flows import presets
from sandbox.hosting import rates
from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.workers import work_for
from sandbox.scenarios import values
from sandbox.scenarios.nodes import Flag, Node, ScenarioError, node_of
from sandbox.scenarios.steps import COMMAND_STEPS, command_from, kind_of, settings_from
from sandbox.trading import clocks, jumping, offers, revisions, store
from sandbox.trading.access import Seat
from sandbox.trading.cache import Live
from sandbox.visitors.identity import count_new_visitor
from sandbox.visitors.models import Visitor

MAX_BODY = 64 * 1024

ApiView = Callable[..., HttpResponse]


def answer(body: object, status: int = 200) -> HttpResponse:
    return HttpResponse(
        body if isinstance(body, bytes) else msgspec.json.encode(body), "application/json", status
    )


def problem(refusal: RefusalError) -> tuple[bytes, str]:
    """A refusal's body and content type."""
    body = shapes.Problem(HTTPStatus(refusal.status).phrase, refusal.status, str(refusal), refusal.field)
    return msgspec.json.encode(body), "application/problem+json"


def route(method: str) -> Callable[[ApiView], ApiView]:
    """A view for one method. If its address names a session, it is called with the token's seat."""

    def decorate(view: ApiView) -> ApiView:
        @csrf_exempt
        @wraps(view)
        def checked(request: HttpRequest, session_id: str | None = None) -> HttpResponse:
            if request.method != method:
                raise RefusalError(f"This address takes {method}.", 405, {"Allow": method})
            return view(request) if session_id is None else view(request, _seat(request, session_id))

        return checked

    return decorate


def _seat(request: HttpRequest, session_id: str) -> Seat:
    try:
        seat = tokens.seat_for(session_id, tokens.bearer(request.headers.get("Authorization", "")))
    except Http404:
        rates.BY_ADDRESS.spend(rates.address_of(request))
        cause = "Send this session's token as 'Authorization: Bearer TOKEN'."
        raise RefusalError(cause, 401, {"WWW-Authenticate": "Bearer"}) from None
    rates.BY_PARTICIPANT.spend((seat.session.pk, seat.viewer.name))
    work_for(seat.trader.visitor_id if seat.trader else seat.session.owner_id)
    revisions.note_use(seat.session)
    return seat


def _no_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    if len(fields := dict(pairs)) < len(pairs):
        raise ValueError("a field is repeated")
    return fields


def _in_full(number: str) -> str:
    """In JSON, 1e2 and 100.000 are plainly a hundred."""
    if re.search(r"[eE][-+]?[0-9]{1,2}$", number):
        number = f"{Decimal(number):f}"
    return number.removesuffix(".000")


def _no_constant(word: str) -> None:
    raise ValueError(f"{word} is not a number")


def _body(request: HttpRequest) -> Node:
    """Numbers are kept as text, as in a scenario file, so that 10.10 is never a float."""
    if len(body := request.read(MAX_BODY + 1)) > MAX_BODY:
        raise RefusalError(f"A body may have at most {MAX_BODY // 1024} KiB.", 413)
    try:
        data = json.loads(
            body or b"{}",
            parse_float=_in_full,
            parse_int=str,
            parse_constant=_no_constant,
            object_pairs_hook=_no_repeats,
        )
        return node_of(data, flags=Flag)
    except (ValueError, RecursionError) as error:
        raise ScenarioError(0, f"the body is not valid JSON: {error}") from None


@route("POST")
def create(request: HttpRequest) -> HttpResponse:
    fields = _body(request).fields("the body", ["market", "traders"])
    settings = settings_from(fields["market"]) if "market" in fields else Settings()
    flow: dict[str, Any] = {}
    if "traders" in fields:
        flow = {"seed": presets.new_seed()} | fields["traders"].record(
            "traders", bodies.TRADER_FIELDS, ["preset"]
        )
    count_new_visitor(request)
    token = tokens.new_token()
    with transaction.atomic():
        owner = Visitor.objects.create()
        session = store.create_session(
            owner, "API session", settings, token_hash=tokens.digest(token), **flow
        )
    response = answer(shapes.Created(str(session.pk), token), 201)
    response["Location"] = f"/api/v1/sessions/{session.pk}"
    return response


@route("GET")
def state(request: HttpRequest, seat: Seat) -> HttpResponse:
    with store.current(seat.session.pk) as live:
        return answer(reports.snapshot(seat, live))


@route("POST")
def commands(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The receipt is stored with the command, so a retry after any failure applies it exactly once.

    A long jump's is stored as it begins, with where it is bound, so a retry carries on to there.
    """
    given, pk, settings = request.headers.get("Idempotency-Key"), seat.session.pk, seat.session.settings
    key = tokens.digest(f"{seat.trader.number if seat.trader else 0} {given}") if given else ""
    with store.writing(pk) as live:
        found = Receipt.objects.filter(session_id=pk, key=key).first() if key else None
        receipt = found or Receipt(session_id=pk, key=key, since=live.seq)
        if receipt.answer:
            return answer(bytes(receipt.answer))
        if receipt.jump_to is None:
            command = command_from(*kind_of(_body(request), COMMAND_STEPS), settings)
        elif receipt.jump_to > live.history.elapsed:
            command = Advance(settings.start + receipt.jump_to)
        else:
            return _acknowledge(seat, live, receipt)
        if (jump := jumping.begin(live, command, seat.trader)) is None:
            store.submit(pk, command, trader=seat.trader)
            return _acknowledge(seat, live, receipt)
        if key:
            receipt.jump_to = jump.target - settings.start
            live.companions.append(receipt.save)
    jump.finish()
    with store.writing(pk) as live:
        return _acknowledge(seat, live, receipt)


def _acknowledge(seat: Seat, live: Live, receipt: Receipt) -> HttpResponse:
    receipt.answer = msgspec.json.encode(reports.events_since(seat, live, receipt.since))
    if receipt.key:
        live.companions.append(receipt.save)
    return answer(receipt.answer)


def since_from(text: str) -> int:
    return Node(text).read("since", values.count)


@route("GET")
def events(request: HttpRequest, seat: Seat) -> HttpResponse:
    since = since_from(request.GET.get("since", "0"))
    with store.current(seat.session.pk) as live:
        return answer(reports.events_since(seat, live, since))


@route("POST")
def clock(request: HttpRequest, seat: Seat) -> HttpResponse:
    speed = _body(request).record("the body", bodies.CLOCK_FIELDS, ["speed"])["speed"]
    clocks.set_speed(seat.session.pk, speed, seat.trader)
    return answer(bodies.Clock(speed=speed))


@route("POST")
def offer(request: HttpRequest, seat: Seat) -> HttpResponse:
    given = bodies.Answer(**_body(request).record("the body", bodies.ANSWER_FIELDS, bodies.ANSWER_FIELDS))
    if seat.trader is None:
        raise RefusalError("Only a trader in a case is offered blocks.", 403)
    offers.answer(seat.trader, given.offer, given.accept)
    return answer(given)


@csrf_exempt
def unknown(request: HttpRequest) -> HttpResponse:
    raise RefusalError(
        "There is no such route. /api/v1/openapi.json lists them; none ends with a slash.", 404
    )
