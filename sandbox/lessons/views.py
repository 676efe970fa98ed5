from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.safestring import SafeString
from django.views.decorators.http import require_POST
from markdown_it import MarkdownIt

from sandbox.explaining.sentences import describe
from sandbox.hosting.refusals import sentence
from sandbox.lessons import progress
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.lessons.facts import FILLS
from sandbox.lessons.models import Attempt
from sandbox.lessons.reading import Page, commands_of
from sandbox.scenarios import values
from sandbox.screen.drawing import screen_context
from sandbox.screen.fields import whole_number
from sandbox.trading import store
from sandbox.trading.access import owners_seat
from sandbox.visitors.identity import ensure_visitor, visitor_id

_markdown = MarkdownIt("js-default")  # tables on; raw HTML and script links off


def _html(text: str) -> SafeString:
    return SafeString(_markdown.render(text))


def index(request: HttpRequest) -> HttpResponse:
    attempts = {attempt.slug: attempt for attempt in progress.attempts_of(visitor_id(request)).reverse()}
    lessons = [
        {"slug": slug, "lesson": lesson_from(source), "attempt": attempts.pop(slug, None)}
        for slug, source in sources().items()
    ]
    return render(request, "lessons/index.html", {"lessons": lessons, "others": attempts.values()})


@require_POST
def start(request: HttpRequest, slug: str | None = None) -> HttpResponse:
    """Open a bundled lesson, by default the first."""
    slug = slug or next(iter(sources()))
    if slug not in sources():
        raise Http404
    return redirect(progress.begin(ensure_visitor(request), slug, sources()[slug]))


def play(request: HttpRequest, pk: UUID) -> HttpResponse:
    attempt = get_object_or_404(progress.attempts_of(visitor_id(request)), pk=pk)
    problem = ""
    if request.method == "POST":
        with store.writing(pk) as live:  # one request at a time changes an attempt
            attempt.refresh_from_db()
            problem = _act(attempt, request.POST)
            live.companions.append(attempt.save)
        if not problem:
            done = attempt.finished and whole_number(request.POST.get("page"), 0) >= len(attempt.lesson.pages)
            return redirect("lessons:index") if done else redirect(attempt)
    context = screen_context(owners_seat(attempt.session), attempt.lesson.pages[attempt.page].show) | _guide(
        attempt
    )
    return render(
        request, "lessons/play.html", context | {"problem": problem, "typed": request.POST.get("answer", "")}
    )


def _act(attempt: Attempt, data: QueryDict) -> str:
    """Returns what is wrong with an answer that cannot be read. That costs no try."""
    page = attempt.lesson.pages[attempt.page]
    if "page" in data:
        progress.turn(attempt, whole_number(data.get("page"), attempt.page))
    elif data.get("on") != str(attempt.page) or attempt.settled(attempt.page):
        pass  # from a tab that is out of date
    elif "skip" in data:
        progress.skip(attempt)
    elif page.kind == "task":
        progress.check_task(attempt)
    else:
        try:
            progress.predict(attempt, _answer(page, data.getlist("answer")))
        except ValueError as error:
            return sentence(error)
    return ""


def _answer(page: Page, parts: list[str]) -> str:
    answer = ", ".join(part.strip() for part in parts).replace("\0", "")[:500]
    if not parts or not all(map(str.strip, parts)):
        raise ValueError("give an answer first")
    if not page.choices and page.about != FILLS and page.answer.lstrip("-$")[:1].isdigit():
        values.money(answer) if "." in page.answer else values.integer(answer)
    return answer


def _guide(attempt: Attempt) -> dict[str, Any]:
    """Answers, model answers and hints go in only once they have been earned."""
    page, result = attempt.lesson.pages[attempt.page], attempt.result(attempt.page)
    settled = attempt.settled(attempt.page)
    guide = {
        "attempt": attempt,
        "kind": page.kind,
        "title": page.title,
        "text": _html(page.text),
        "focus": page.highlight,
        "number": attempt.page + 1,
        "count": len(attempt.lesson.pages),
        "result": result,
        "settled": settled,
        "choices": list(page.choices.items()),
    }
    if settled:
        model = [describe(command) for command in commands_of(page.solution)]
        return guide | {
            "why": _html(page.why),
            "answer": page.choices.get(page.answer, page.answer),
            "model": model,
        }
    fills = sorted(page.answer.split(", ")) if page.about == FILLS and not page.choices else []
    return guide | {"hints": page.hints[: result["wrong"]], "fills": fills}


@require_POST
def undo_try(request: HttpRequest, pk: UUID) -> HttpResponse:
    attempt = get_object_or_404(progress.attempts_of(visitor_id(request)), pk=pk)
    progress.show(attempt)
    return redirect(attempt)
