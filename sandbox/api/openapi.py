"""The OpenAPI description. Its schemas come from the types that the routes take and send."""

from functools import cache
from typing import Any

import msgspec
from django.http import HttpRequest, HttpResponse

from sandbox.api import bodies, shapes
from sandbox.api.views import answer, route

_SESSION = "/api/v1/sessions/{id}"
_ID = {"name": "id", "in": "path", "required": True, "schema": {"type": "string", "format": "uuid"}}
_SINCE = {"name": "since", "in": "query", "schema": msgspec.json.schema(bodies.Count)}
_HEARTBEAT = {
    "name": "heartbeat",
    "in": "query",
    "description": "Send an Update at least every three seconds, even with no events.",
    "schema": {"type": "boolean"},
}
_KEY = {
    "name": "Idempotency-Key",
    "in": "header",
    "description": "A command sent again with the same key is not applied again, and gets its first answer.",
    "schema": {"type": "string"},
}
_STREAM = (
    "A WebSocket. Each message is an Update. Without `since` it starts from now. A client that cannot set "
    'headers sends {"token": "..."} as its first message.'
)
_ANSWERS = (
    shapes.Created,
    shapes.Snapshot,
    shapes.Events,
    shapes.Update,
    shapes.Problem,
)


@cache
def description() -> dict[str, Any]:
    types = [bodies.NewSession, bodies.Clock, bodies.Answer, *bodies.STEPS, *_ANSWERS]
    references, schemas = msgspec.json.schema_components(types, ref_template="#/components/schemas/{name}")
    schema = dict(zip(types, references, strict=True))

    def content(of: Any, kind: str = "application/json") -> dict[str, Any]:
        return {"content": {kind: {"schema": schema[of] if isinstance(of, type) else of}}}

    def operation(name: str, summary: str, gives: type, *parameters: Any, **more: Any) -> dict[str, Any]:
        status, takes = more.pop("status", "200"), more.pop("takes", None)
        needed = takes is not bodies.NewSession
        problem = content(shapes.Problem, "application/problem+json")
        return {
            "operationId": name,
            "summary": summary,
            "parameters": list(parameters),
            "responses": {
                status: {"description": gives.__name__, **content(gives)},
                "default": {"description": "A refusal, with its cause", **problem},
            },
            **({"requestBody": {"required": needed, **content(takes)}} if takes else {}),
            **more,
        }

    step = {"oneOf": [schema[kind] for kind in bodies.STEPS]}
    create = {"takes": bodies.NewSession, "status": "201", "security": []}
    stream = {"status": "101", "description": _STREAM}
    paths = {
        "/api/v1/sessions": {"post": operation("create", "Open a private session", shapes.Created, **create)},
        _SESSION: {"get": operation("state", "Read the session as it stands", shapes.Snapshot, _ID)},
        f"{_SESSION}/commands": {
            "post": operation("command", "Send one step", shapes.Events, _ID, _KEY, takes=step)
        },
        f"{_SESSION}/events": {
            "get": operation("events", "Read events after a seq", shapes.Events, _ID, _SINCE)
        },
        f"{_SESSION}/clock": {
            "post": operation("clock", "Play or pause", bodies.Clock, _ID, takes=bodies.Clock)
        },
        f"{_SESSION}/offers": {
            "post": operation("offer", "Answer a client's block", bodies.Answer, _ID, takes=bodies.Answer)
        },
        f"{_SESSION}/stream": {
            "get": operation("stream", "Follow events", shapes.Update, _ID, _SINCE, _HEARTBEAT, **stream)
        },
    }
    about = (
        "A teaching simulation, not affiliated with Nasdaq. Times are Eastern and carry no zone. "
        'A request\'s value may also be spelled as in a scenario file, such as 10.05 for a price or "BUY".'
    )
    return {
        "openapi": "3.1.0",
        "info": {"title": "Brut Sandbox", "version": "1", "description": about},
        "security": [{"token": []}],
        "paths": paths,
        "components": {
            "schemas": schemas,
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


@route("GET")
def view(request: HttpRequest) -> HttpResponse:
    return answer(description())
