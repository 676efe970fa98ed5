"""Importing real order flow. The page is sent piece by piece, so that it shows progress without a script."""

import hashlib
from collections.abc import Iterator
from typing import Any

from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from sandbox.flows.lobster.importing import Import, import_flow
from sandbox.flows.recorded import pack
from sandbox.hosting.refusals import RefusalError, sentence
from sandbox.hosting.workers import begin_long_work
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.values import when_text
from sandbox.screen.session_forms import RecordingForm
from sandbox.screen.views.sessions import new_page
from sandbox.trading import store
from sandbox.trading.access import find_seat
from sandbox.trading.models import Recording, TradingSession
from sandbox.visitors.identity import ensure_visitor
from sandbox.visitors.models import Visitor

_PIECES = "<!-- pieces -->"


@require_POST
def import_recording(request: HttpRequest) -> HttpResponseBase:
    form = RecordingForm(request.POST, request.FILES)
    if not form.is_valid():
        return new_page(request, recording=form)
    upload, visitor = form.cleaned_data["messages"], ensure_visitor(request)
    begin_long_work()
    data = upload.read()
    top, bottom = render_to_string("screen/importing.html", {"name": upload.name}, request).split(_PIECES)

    def page() -> Iterator[str]:
        yield top
        for context in _import(visitor, form, data):
            yield render_to_string("screen/parts/import_step.html", context, request)
        yield bottom

    return StreamingHttpResponse(page(), headers={"X-Accel-Buffering": "no"})


import_recording.if_too_large = (  # type: ignore[attr-defined]
    "Zip the message file. If a zip is still too large, leave out the order book file."
)


def _import(visitor: Visitor, form: RecordingForm, data: bytes) -> Iterator[dict[str, Any]]:
    given = form.cleaned_data
    window = "".join(
        f" {word} {when_text(given[end])}"
        for word, end in (("from", "since"), ("until", "until"))
        if given[end]
    )
    try:
        for step in import_flow(given["messages"].name, data, given["since"], given["until"]):
            if isinstance(step, Import):
                yield {"report": step.record.report, "session": _open(visitor, step, window)}
            else:
                yield {"progress": step}
    except (ScenarioError, RefusalError) as error:
        yield {"problem": sentence(error), "recording": form}


def _open(visitor: Visitor, result: Import, window: str) -> TradingSession:
    packed, settings = pack(result.record), result.settings
    with transaction.atomic():
        recording, _ = Recording.objects.get_or_create(
            digest=hashlib.sha256(packed).hexdigest(), defaults={"cues": packed}
        )
        name = f"{settings.symbol}, {settings.start.date()}{window}"
        return store.create_session(visitor, name, settings, recording=recording)


def about(request: HttpRequest, **key: Any) -> HttpResponse:
    """Not for traders, since it tells of what is to come."""
    seat = find_seat(request.session, **key)
    if (report := seat.session.import_report) is None:
        raise Http404
    return render(request, "screen/recording.html", {"seat": seat, "report": report})
