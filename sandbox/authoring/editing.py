"""The editor: a draft's steps, its forms and its text."""

from bisect import bisect_right
from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from engine.editions import LATEST
from sandbox.authoring.forms import DraftForm, HeadingForm, StepForm, TextForm
from sandbox.authoring.models import Draft
from sandbox.authoring.outline import MAX_LENGTH, Outline, faults
from sandbox.authoring.views import own_draft, title_of
from sandbox.explaining.sentences import describe
from sandbox.hosting.refusals import sentence
from sandbox.questions.reading import TEACHING_STEPS
from sandbox.scenarios.nodes import ScenarioError
from sandbox.trading.trying import try_out

STALE = "This lesson was changed in another tab, so nothing was saved. Copy what you typed, then reload."
_TITLES = {"say": "Narration", "predict": "Question", "task": "Task"}


def _save(draft: Draft, revision: object, source: str) -> bool:
    """Only over the revision that the author was looking at."""
    if str(revision) != str(draft.revision):
        return False
    current = Draft.objects.filter(pk=draft.pk, revision=draft.revision)
    return bool(
        current.update(source=source, title=title_of(source, draft.title), revision=draft.revision + 1)
    )


def _submitted(draft: Draft, form: DraftForm) -> bool:
    form.initial["revision"] = draft.revision
    if form.is_bound and form.data.get("revision") != str(draft.revision):
        form.add_error(None, STALE)
    if not form.is_valid():
        return False
    if len(source := form.source()) > MAX_LENGTH:
        form.add_error(None, f"A lesson may have at most {MAX_LENGTH:,} characters.")
    elif not _save(draft, draft.revision, source):
        form.add_error(None, STALE)
    return not form.errors


def _outline(draft: Draft) -> Outline | None:
    """None while the text cannot be read or played, and so can be mended only as text."""
    try:
        outline = Outline(draft.source, draft.edition)
        try_out(outline.lesson.scenario)
    except ScenarioError:
        return None
    return outline


def _data(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def edit(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = own_draft(request, pk)
    if (outline := _outline(draft)) is None:
        return redirect("authoring:text", pk)
    problem = ""
    if request.method == "POST":
        removable = {str(n): n for n, (kind, _) in enumerate(outline.steps) if kind in TEACHING_STEPS}
        if (index := removable.get(request.POST.get("remove", ""))) is not None:
            outline.remove(index)
            if _save(draft, request.POST.get("revision"), outline.text()):
                return redirect(draft)
        problem, outline = STALE, Outline(draft.source, draft.edition)
    rows = [_row(outline, index) for index in range(len(outline.steps))]
    found, general = faults(draft.source, draft.edition), list[str]()
    for line, cause in found:
        index = bisect_right(outline.lines, line) - 1
        (rows[index]["faults"] if index >= 0 else general).append(sentence(ValueError(cause)))
    context = {
        "draft": draft,
        "rows": rows,
        "faults": found,
        "general": general,
        "link": draft.share_token
        and request.build_absolute_uri(reverse("authoring:shared", args=[draft.share_token])),
        "problem": problem,
        "superseded": outline.lesson.scenario.settings.edition < LATEST and LATEST,
    }
    return render(request, "authoring/edit.html", context)


def _row(outline: Outline, index: int) -> dict[str, Any]:
    kind, value = outline.steps[index]
    if kind in TEACHING_STEPS:
        return {"kind": _TITLES[kind], "step": value, "text": value["title"], "faults": []}
    commands = outline.commands(index, index + 1)
    text = describe(commands[0], outline.lesson.scenario.settings) if commands else "A check on the market"
    return {"command": bool(commands), "text": text, "faults": []}


def _form_page(
    request: HttpRequest, pk: UUID, title: str, make: Callable[[Outline], DraftForm]
) -> HttpResponse:
    draft = own_draft(request, pk)
    if (outline := _outline(draft)) is None:
        return redirect("authoring:text", pk)
    form = make(outline)
    if _submitted(draft, form):
        return redirect(draft)
    return render(request, "authoring/step.html", {"form": form, "title": title, "draft": draft})


def heading(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _form_page(
        request, pk, "Title, aim and recap", lambda outline: HeadingForm(outline, _data(request))
    )


def step(request: HttpRequest, pk: UUID, index: int, kind: str | None = None) -> HttpResponse:
    def make(outline: Outline) -> StepForm:
        kinds = [name for name, _ in outline.steps]
        there = kinds[index] if index < len(kinds) else None
        if index > len(kinds) or (kind or there) not in TEACHING_STEPS:
            raise Http404
        return StepForm(outline, _data(request), index, kind)

    return _form_page(request, pk, _TITLES.get(kind or "", "Reword this step"), make)


def text(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = own_draft(request, pk)
    form = TextForm(_data(request), initial={"text": draft.source})
    if _submitted(draft, form):
        return redirect("authoring:text", pk)
    lines = dict(enumerate(draft.source.splitlines(), 1))
    found = [(line, cause, lines.get(line, "")[:200]) for line, cause in faults(draft.source, draft.edition)]
    return render(request, "authoring/text.html", {"draft": draft, "form": form, "faults": found})
