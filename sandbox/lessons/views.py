from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_POST
from markdown_it import MarkdownIt

from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.lessons.models import Attempt
from sandbox.trading import store
from sandbox.trading.screen import screen_context
from sandbox.trading.views.screens import whole_number
from sandbox.visitors.identity import VISITOR_KEY, ensure_visitor

_markdown = MarkdownIt("js-default")  # tables on, raw HTML off


def _attempts(request: HttpRequest) -> QuerySet[Attempt]:
    return Attempt.objects.filter(session__owner_id=request.session.get(VISITOR_KEY, 0))


def index(request: HttpRequest) -> HttpResponse:
    attempts = {attempt.slug: attempt for attempt in _attempts(request)}
    lessons = [(slug, lesson_from(source), attempts.get(slug)) for slug, source in sources().items()]
    return render(request, "lessons/index.html", {"lessons": lessons})


@require_POST
def start(request: HttpRequest, slug: str | None = None) -> HttpResponse:
    """Open a lesson, by default the first, where the visitor left it."""
    slug = slug or next(iter(sources()))
    if slug not in sources():
        raise Http404
    attempt = _attempts(request).filter(slug=slug).first()
    if attempt is None:
        lesson = lesson_from(sources()[slug])
        title, settings, _ = lesson.scenario
        session = store.create_session(
            ensure_visitor(request), title, settings, lesson.commands_at(0), listed=False
        )
        attempt = Attempt.objects.create(session=session, slug=slug, source=sources()[slug])
    return redirect(attempt)


def play(request: HttpRequest, pk: UUID) -> HttpResponse:
    attempt = get_object_or_404(_attempts(request), pk=pk)
    if request.method == "POST":
        return _turn(attempt, whole_number(request.POST.get("page"), attempt.page))
    page = attempt.lesson.pages[attempt.page]
    context = {
        "attempt": attempt,
        "page": page,
        "text": mark_safe(_markdown.render(page.text)),
        "number": attempt.page + 1,
        "count": len(attempt.lesson.pages),
    }
    return render(request, "lessons/play.html", screen_context(attempt.session) | context)


def _turn(attempt: Attempt, index: int) -> HttpResponse:
    """Go to a page by its number, so that a double click turns one page. Past the last is the finish."""
    finishing = index >= len(attempt.lesson.pages)
    attempt.finished |= finishing
    attempt.page = 0 if finishing else index
    wanted = attempt.lesson.commands_at(attempt.page)
    with store.reading(attempt.pk) as history:
        # Whatever the student tried in between is undone, so the text always matches the book.
        played = history.commands
        shared = next(
            (n for n, (a, b) in enumerate(zip(played, wanted, strict=False)) if a != b), len(played)
        )
        store.set_speed(attempt.pk, 0)
        store.rewind(attempt.pk, min(shared, len(wanted)))
        for command in wanted[shared:]:
            store.submit(attempt.pk, command)
        attempt.save()
    return redirect("lessons:index") if finishing else redirect(attempt)
