"""Making, downloading and deleting an instructor's case."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.text import slugify
from django.views.decorators.http import require_POST
from msgspec.structs import replace

from sandbox.authoring.models import OwnCase
from sandbox.authoring.views import desk, for_authors
from sandbox.cases.case import Case
from sandbox.cases.catalogue import CASES
from sandbox.cases.reading import MAX_BYTES, read_case
from sandbox.cases.writing import write_case
from sandbox.hosting.attachments import YAML, attachment
from sandbox.hosting.refusals import sentence
from sandbox.scenarios import values
from sandbox.scenarios.document import parse, read_text
from sandbox.scenarios.hashes import as_meant
from sandbox.scenarios.nodes import ScenarioError
from sandbox.visitors.identity import ensure_visitor, visitor_id

MAX_CASES = 50
_COPY = " (copy)"


def own_case(request: HttpRequest, pk: UUID) -> OwnCase:
    return get_object_or_404(OwnCase, pk=pk, owner_id=visitor_id(request))


def _create(request: HttpRequest, source: str, note: str = "") -> HttpResponse:
    title, cases = read_case(source).title, ensure_visitor(request).cases
    if cases.count() >= MAX_CASES:
        return desk(request, f"You have {MAX_CASES} cases, which is the limit. Delete one first.")
    if note:
        messages.warning(request, sentence(note))
    return redirect(cases.create(title=title, source=source))


def _copy(request: HttpRequest, case: Case) -> HttpResponse:
    title = case.title.removesuffix(_COPY)[: values.MAX_NAME - len(_COPY)] + _COPY
    return _create(request, write_case(replace(case, title=title)))


@for_authors
@require_POST
def new(request: HttpRequest) -> HttpResponse:
    """From a bundled case or a file."""
    if case := CASES.get(request.POST.get("copy", "")):
        return _copy(request, case)
    if (upload := request.FILES.get("file")) is None:
        return desk(request, "Choose a bundled case or a case file.")
    if (upload.size or 0) > MAX_BYTES:
        return desk(request, f"A case file may be up to {MAX_BYTES // 1024} KiB.")
    try:
        decoded = read_text(upload.read())
        if "steps" in map(values.keyword, parse(decoded.text).entries("the file")):
            return desk(request, "That is a lesson or a scenario, not a case. Use “Upload a file” for it.")
        return _create(request, as_meant(decoded.text), decoded.note)
    except ScenarioError as error:
        return desk(request, f"That file cannot be read as a case. {sentence(error)}")


@require_POST
def duplicate(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _copy(request, own_case(request, pk).case)


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    own_case(request, pk).delete()
    return redirect("authoring:desk")


def download(request: HttpRequest, pk: UUID) -> HttpResponse:
    own = own_case(request, pk)
    return attachment(own.source, YAML, f"{slugify(own.title) or 'case'}.yaml")
