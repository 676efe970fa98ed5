"""Making, publishing and sharing a lesson."""

import secrets
from contextlib import suppress
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import user_passes_test
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.views.decorators.http import require_POST
from msgspec.structs import replace

from engine import Order
from sandbox.authoring.models import Draft
from sandbox.authoring.outline import MAX_LENGTH
from sandbox.authoring.pseudonyms import without_students
from sandbox.authoring.rehearsal import faults
from sandbox.cases.catalogue import CASES
from sandbox.cases.reading import is_case
from sandbox.hosting.attachments import YAML, attachment
from sandbox.hosting.refusals import RefusalError, sentence
from sandbox.lessons import progress
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.lessons.models import PREVIEW
from sandbox.lessons.standings import standing_in
from sandbox.lessons.views import enter
from sandbox.questions.reading import read_lesson
from sandbox.scenarios.document import parse, read_text
from sandbox.scenarios.hashes import as_meant
from sandbox.scenarios.nodes import ScenarioError
from sandbox.scenarios.writing import write_scenario
from sandbox.trading import store
from sandbox.trading.access import owned
from sandbox.trading.models import Trader
from sandbox.trading.opening import USUAL_MARKET, opening_book
from sandbox.visitors.identity import current_visitor, ensure_visitor, visitor_id

MAX_DRAFTS = 200
UNTITLED = "Untitled"

# On a public demo anyone may try it, and their drafts go when they do.
for_authors = user_passes_test(lambda user: user.is_authenticated or bool(settings.DEMO_HOURS))


def own_draft(request: HttpRequest, pk: UUID) -> Draft:
    return get_object_or_404(Draft, pk=pk, owner_id=visitor_id(request))


def title_of(source: str, otherwise: str) -> str:
    with suppress(ScenarioError):
        return read_lesson(source).scenario.title[:100] or otherwise
    return otherwise


@for_authors
def desk(request: HttpRequest, problem: str = "") -> HttpResponse:
    visitor = ensure_visitor(request) if request.user.is_authenticated else current_visitor(request)
    context = {
        "drafts": visitor and visitor.drafts.order_by("title"),
        "cases": visitor and visitor.cases.all(),
        "classrooms": visitor and visitor.teaches.order_by("archived", "name"),
        "sessions": visitor and visitor.sessions.filter(listed=True).order_by("-created")[:20],
        "bundled": [(slug, lesson_from(source).scenario.title) for slug, source in sources().items()],
        "bundled_cases": CASES.items(),
        "problem": problem,
    }
    return render(request, "authoring/desk.html", context)


def _first_text(title: str, *, book: bool) -> str:
    commands = opening_book(USUAL_MARKET) if book else []
    # No away quotes: the trade-through rule would stop a large order part of the way up the book.
    day = (replace(each, tif="day") for each in commands if isinstance(each, Order))
    return write_scenario(title, USUAL_MARKET, day)


@for_authors
@require_POST
def new(request: HttpRequest, session: UUID | None = None) -> HttpResponse:
    """From nothing, a session, a bundled lesson or a file."""
    note = ""
    if session:
        found = owned(request, session)
        seated = Trader.objects.filter(
            session__in=(found.pk, found.parent_id), session__classroom__isnull=False
        )
        with store.reading(session) as history:
            commands = without_students(history.commands, seated.values_list("name", flat=True))
            source = write_scenario(found.name, history.settings, commands)
    elif upload := request.FILES.get("file"):
        try:
            decoded = read_text(upload.read(4 * MAX_LENGTH + 8))
        except ScenarioError as error:
            return desk(request, sentence(error))
        source, note = as_meant(decoded.text), decoded.note
        with suppress(ScenarioError):  # a lesson that cannot be read is kept, to be mended
            if is_case(parse(source)):
                return desk(request, "That is a case, not a lesson. Use “Bring in a case” for it.")
    elif start := request.POST.get("start"):
        source = _first_text(request.POST.get("title", "").strip()[:100] or UNTITLED, book=start == "book")
    else:
        source = sources().get(request.POST.get("copy", ""), "")
    if not 0 < len(source) <= MAX_LENGTH or "\0" in source:
        return desk(request, f"Choose a lesson, a session or a text file of up to {MAX_LENGTH:,} characters.")
    drafts = ensure_visitor(request).drafts
    if drafts.count() >= MAX_DRAFTS:
        return desk(request, f"You have {MAX_DRAFTS} lessons, which is the limit. Delete one first.")
    if note:
        messages.warning(request, sentence(note))
    return redirect(drafts.create(title=title_of(source, UNTITLED), source=source))


@require_POST
def delete(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Students keep their attempts, which hold their own copy of the text."""
    draft = own_draft(request, pk)
    if assignment := draft.assignment_set.first():
        raise RefusalError(
            f"This lesson is assigned to {assignment.classroom}. Withdraw it there first.", 409
        )
    draft.owner.sessions.filter(attempt__slug=PREVIEW + draft.slug).delete()
    draft.delete()
    return redirect("authoring:desk")


@require_POST
def publish(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = own_draft(request, pk)
    if request.POST.get("revision", str(draft.revision)) != str(draft.revision):
        raise RefusalError(
            "This lesson was changed in another tab. Look at it again before you publish.", 409
        )
    if not faults(draft.source, draft.edition):
        with transaction.atomic():
            latest = draft.published
            if latest is None or latest.source != draft.source:
                draft.versions.create(number=latest.number + 1 if latest else 1, source=draft.source)
    return redirect(draft)


@require_POST
def preview(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = own_draft(request, pk)
    if faults(draft.source, draft.edition, sample=False):
        return redirect(draft)
    slug = PREVIEW + draft.slug
    draft.owner.sessions.filter(attempt__slug=slug).delete()
    return redirect(
        progress.begin(draft.owner, slug, draft.source, draft.edition, vary="variant" in request.POST)
    )


@require_POST
def share(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = own_draft(request, pk)
    draft.share_token = "" if "revoke" in request.POST else draft.share_token or secrets.token_urlsafe(18)
    draft.save(update_fields=["share_token"])
    return redirect(draft)


def download(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = own_draft(request, pk)
    return attachment(draft.source, YAML, f"{slugify(draft.title) or 'lesson'}.yaml")


def shared(request: HttpRequest, token: str) -> HttpResponse:
    draft = get_object_or_404(Draft, share_token=token)
    version = get_object_or_404(draft.versions.order_by("-number")[:1])
    standing = standing_in(visitor_id(request), draft.slug, version.source, draft.edition)
    if request.method == "POST":
        return enter(request, ensure_visitor(request), standing)
    return render(request, "authoring/shared.html", {"draft": draft, "standing": standing})
