"""The editor's addresses: each shows a form beside the market, and saves it."""

from collections.abc import Callable
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from sandbox.authoring.breaks import follow_trades
from sandbox.authoring.forms import DraftForm, HeadingForm, StepForm
from sandbox.authoring.layouts import COMMANDS, LAYOUTS
from sandbox.authoring.models import Draft
from sandbox.authoring.outline import MAX_LENGTH, Outline
from sandbox.authoring.rehearsal import faults
from sandbox.authoring.reworking import Typed, rework
from sandbox.authoring.views import own_draft, title_of
from sandbox.authoring.wording import in_form_words
from sandbox.authoring.workbench import context_of
from sandbox.hosting.refusals import sentence
from sandbox.questions.naming import name_of
from sandbox.scenarios.hashes import as_meant
from sandbox.scenarios.nodes import ScenarioError
from sandbox.screen.fields import whole_number
from sandbox.visitors.identity import ensure_visitor

STALE = "this lesson was changed in another tab, so nothing was saved. Copy what you typed, then reload"


def _stale(request: HttpRequest, draft: Draft) -> bool:
    return request.method == "POST" and request.POST.get("revision") != str(draft.revision)


def _store(request: HttpRequest, draft: Draft, source: str, reworked: list[tuple[int, str]]) -> None:
    """Only over the revision that the author was looking at. Raises ValueError with the cause."""
    if not 0 < len(source) <= MAX_LENGTH or "\0" in source:
        raise ValueError(f"a lesson needs from 1 to {MAX_LENGTH:,} characters of text")
    changes = {"source": source, "title": title_of(source, draft.title), "reworked": reworked}
    current = Draft.objects.filter(pk=draft.pk, revision=draft.revision)
    if _stale(request, draft) or not current.update(**changes, revision=draft.revision + 1):
        raise ValueError(STALE)
    ensure_visitor(request)  # on a demo, this puts off their expiry


def _save(request: HttpRequest, draft: Draft, changed: Outline, typed: Typed = ()) -> None:
    """Answers are worked out again first. A change that cannot be played is refused."""
    outline, kept = None, changed.kept()
    try:
        outline = Outline(changed.text(), draft.edition)
        follow_trades(changed, outline)
        outline = Outline(outline.text(), draft.edition)
        reworked = rework(outline, typed, kept.values())
    except ScenarioError as error:
        where = f"step {outline.step_at(error.line) + 1} could not be played: " if outline else ""
        raise ValueError(f"nothing was saved, since {where}{in_form_words(error.cause)}") from None
    # A notice stays until its own step is saved, since the wording may still give the old answer.
    again = {index for index, _ in reworked}
    unread = [(kept[was], how) for was, how in draft.reworked if was in kept and kept[was] not in again]
    _store(request, draft, outline.text(), unread + reworked)


def _page(
    request: HttpRequest, draft: Draft, make: Callable[[Outline], DraftForm], problem: str = ""
) -> HttpResponse:
    """A text that cannot be read or played can be mended only as text."""
    try:
        outline = Outline(draft.source, draft.edition)
        form = make(outline)
        if request.method == "POST" and not problem:
            form.bind(request.POST)
            if "rows" in request.POST:
                form.sheet.rearrange(request.POST["rows"])
                if pointed := form.sheet.get("pointed"):
                    form.sheet.data[f"{form.sheet.focus}-key"] = [pointed]
            else:
                try:
                    return _submit(request, draft, form)
                except ValueError as error:
                    problem, outline = sentence(error), Outline(draft.source, draft.edition)
        context = context_of(draft, outline, form, request.GET.get("view", ""))
    except ScenarioError:
        return redirect("authoring:text", draft.pk)
    link = draft.share_token and reverse("authoring:shared", args=[draft.share_token])
    context |= {
        "problem": problem,
        "action": _address(draft, form),
        "revision": request.POST.get("revision", "") if "whole" in request.POST else draft.revision,
        "link": link and request.build_absolute_uri(link),
    }
    return render(request, "authoring/edit.html", context)


def _address(draft: Draft, form: DraftForm) -> str:
    if not isinstance(form, StepForm):
        return reverse("authoring:heading", args=[draft.pk])
    return reverse("authoring:step", args=[draft.pk, form.index]) + f"{form.kind}/" * form.adding


def _submit(request: HttpRequest, draft: Draft, form: DraftForm) -> HttpResponse:
    if _stale(request, draft):
        raise ValueError(STALE)
    form.apply()
    if form.sheet.errors:
        raise ValueError("nothing was saved yet: see the fields that are marked")
    _save(request, draft, form.outline, form.typed)
    if not isinstance(form, StepForm):
        return redirect("authoring:heading", draft.pk)
    if form.adding and form.kind in COMMANDS:  # one order is usually followed by another
        return redirect("authoring:add", draft.pk, form.index + 1, "order")
    return redirect("authoring:step", draft.pk, form.index)


def _opening(outline: Outline, wanted: int = -1) -> DraftForm:
    first = wanted if outline.kind(wanted) else next(iter(outline.pages), None)
    return StepForm(outline, len(outline.steps), "order") if first is None else StepForm(outline, first)


def _rearrange(request: HttpRequest, draft: Draft, removed: int, up: int, down: int) -> int:
    """Delete or move a step. Returns the one to show next."""
    if _stale(request, draft):
        raise ValueError(STALE)
    outline = Outline(draft.source, draft.edition)
    if outline.kind(removed):
        outline.remove(removed)
        index = min(removed, len(outline.steps) - 1)
    elif outline.kind(upper := max(up - 1, down)) and outline.kind(upper + 1):
        outline.swap(upper)
        index = upper + (down >= 0)
    else:
        raise ValueError("there is no such step to move or delete")
    _save(request, draft, outline)
    return index


def edit(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft = own_draft(request, pk)
    if request.method != "POST":
        return _page(request, draft, _opening)
    if "dismiss" in request.POST:
        Draft.objects.filter(pk=pk).update(reworked=[])
        shown = whole_number(request.POST["dismiss"], -1)
        return redirect(draft) if shown < 0 else redirect("authoring:step", pk, shown)
    asked = [whole_number(request.POST.get(name), -1) for name in ("remove", "up", "down")]
    try:
        index = _rearrange(request, draft, *asked)
    except ValueError as error:
        return _page(request, draft, lambda outline: _opening(outline, max(asked)), sentence(error))
    return redirect(draft) if index < 0 else redirect("authoring:step", pk, index)


def heading(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _page(request, own_draft(request, pk), HeadingForm)


def step(request: HttpRequest, pk: UUID, index: int, kind: str = "") -> HttpResponse:
    draft = own_draft(request, pk)

    def make(outline: Outline) -> StepForm:
        posted = request.POST.get("whole", "")
        if (
            _stale(request, draft) and posted in LAYOUTS
        ):  # the step may have moved, and what was typed must stay
            return StepForm(outline, min(index, len(outline.steps)), posted)
        if index > len(outline.steps) or (kind or outline.kind(index)) not in LAYOUTS:
            raise Http404
        form = StepForm(outline, index, kind)
        if kind == "task" and request.GET.get("end") in form.ends:
            form.sheet.data["end"] = [request.GET["end"]]
        elif kind == "task" and request.method == "GET":
            form.sheet.data["solution-rows"] = ["0"]
        elif kind == "predict" and (about := request.GET.get("about", "")):
            given = {"about": about, "title": name_of(about), "now": request.GET.get("now", "")}
            form.sheet.data = {name: [text] for name, text in given.items()}
        return form

    return _page(request, draft, make)


def text(request: HttpRequest, pk: UUID) -> HttpResponse:
    draft, problem = own_draft(request, pk), ""
    source = request.POST.get("text", draft.source).replace("\r\n", "\n")
    if request.method == "POST":
        try:
            _store(request, draft, as_meant(source), [])
            return redirect("authoring:text", pk)
        except ValueError as error:
            problem = sentence(error)
    lines = dict(enumerate(draft.source.splitlines(), 1))
    found = faults(draft.source, draft.edition, sample=False)
    context = {
        "draft": draft,
        "source": source,
        "revision": request.POST.get("revision", draft.revision),
        "problem": problem,
        "faults": [(line, cause, lines.get(line, "")[:200]) for line, cause in found],
    }
    return render(request, "authoring/text.html", context)
