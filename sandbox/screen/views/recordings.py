"""Importing real order flow. The page is sent piece by piece, so that it shows progress without a script."""

import hashlib
from collections.abc import Iterator
from typing import Any

from django.db import transaction
from django.http import HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from sandbox.flows.importing import Import, import_flow
from sandbox.flows.recorded import pack
from sandbox.hosting.refusals import RefusalError, sentence
from sandbox.scenarios.nodes import ScenarioError
from sandbox.screen.session_forms import RecordingForm
from sandbox.screen.views.sessions import new_page
from sandbox.trading import store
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
    data = upload.read()
    top, bottom = render_to_string("screen/importing.html", {"name": upload.name}, request).split(_PIECES)

    def page() -> Iterator[str]:
        yield top
        for context in _import(visitor, upload.name, data):
            yield render_to_string("screen/parts/import_step.html", context)
        yield bottom

    return StreamingHttpResponse(page(), headers={"X-Accel-Buffering": "no"})


def _import(visitor: Visitor, name: str, data: bytes) -> Iterator[dict[str, Any]]:
    try:
        for step in import_flow(name, data):
            if isinstance(step, Import):
                share = step.executions and 100 * step.reproduced / step.executions
                yield {"result": step, "share": share, "session": _open(visitor, step)}
            else:
                yield {"progress": step}
    except (ScenarioError, RefusalError) as error:
        yield {"problem": sentence(error)}


def _open(visitor: Visitor, result: Import) -> TradingSession:
    cues, settings = pack(result.cues), result.settings
    with transaction.atomic():
        recording, _ = Recording.objects.get_or_create(
            digest=hashlib.sha256(cues).hexdigest(), defaults={"cues": cues}
        )
        name = f"{settings.symbol}, {settings.start.date()}"
        return store.create_session(visitor, name, settings, recording=recording)
