"""A problem's page: the question until it is answered, and from then on the worked solution.

A sealed problem goes on showing its question.
"""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from engine import codec
from sandbox.hosting.jinja import draw
from sandbox.hosting.lookups import one_or_404
from sandbox.hosting.refusals import sentence
from sandbox.practice import sets, turns
from sandbox.practice.contrast import contrast
from sandbox.practice.models import BY_SLUG, Turn
from sandbox.practice.staging import Stage
from sandbox.questions.answers import MAX_ANSWER
from sandbox.screen.ticket import TicketForm, blank_ticket
from sandbox.visitors.identity import ensure_visitor, visitor_id


def _own_turn(request: HttpRequest, pk: UUID) -> Turn:
    return one_or_404(Turn, pk=pk, visitor=visitor_id(request))


def _set_page(turn: Turn) -> str:
    return reverse("practice:set", args=[turn.assignment_id])


def _answer(request: HttpRequest, turn: Turn, given: str) -> str:
    """Gives the address of the solution."""
    ensure_visitor(request)
    if turn.sealed and turn.terms.refusal:
        return _set_page(turn)
    turns.answer(turn, given)
    return turn.get_absolute_url() + ("" if turn.answer == given else "?late")


def problem(request: HttpRequest, pk: UUID) -> HttpResponse:
    turn, unread = _own_turn(request, pk), ""
    typed = [part.replace("\0", "")[:MAX_ANSWER] for part in request.POST.getlist("answer")]
    if request.method == "POST" and turn.problem.kind != "task":
        try:
            return redirect(_answer(request, turn, ", ".join(typed)[:MAX_ANSWER]))
        except ValueError as error:
            unread = sentence(error)
    if turn.sealed and turn.terms.refusal:
        return redirect(_set_page(turn))
    context = _heading(turn) | {"late": "late" in request.GET}
    if turn.sealed and (last := context["place"].last) != turn:
        return redirect(last)
    if turn.answered and not turn.sealed:
        return render(
            request, "practice/solution.html", context | _solution(turn, model="model" in request.GET)
        )
    return render(request, "practice/question.html", context | _question(turn, typed) | {"problem": unread})


@require_POST
def place(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The ticket's order is the answer to a task."""
    turn = _own_turn(request, pk)
    if turn.problem.kind != "task":
        raise Http404
    stage = Stage(turn.problem, ticket=True)
    form = TicketForm(stage.market, False, stage.show, request.POST)
    if form.is_valid():
        try:
            return HttpResponseClientRedirect(_answer(request, turn, codec.encode(form.command())))
        except ValueError as error:
            form.add_error(None, sentence(error))
    context = {"seat": {"base": turn.get_absolute_url()}, "form": form, "ticket": form.html()}
    return HttpResponse(draw("screen/parts/ticket", context))


def _heading(turn: Turn) -> dict[str, Any]:
    heading = {
        "turn": turn,
        "skill": BY_SLUG.get(turn.skill),
        "kind": turn.problem.kind,
        "text": turn.problem.text,
    }
    if turn.assignment_id:
        places = sets.places_of(sets.turns_of(turn.assignment_id, turn.visitor_id))
        return heading | {
            "terms": turn.terms,
            "set_page": _set_page(turn),
            "place": places[turn.place - 1],
            "number": turn.place,
            "out_of": len(places),
            "following": sets.following(places, turn),
        }
    review = turn.review
    heading |= {"mastery": turn.visitor.masteries.get(skill=turn.skill), "review": review}
    heading["set_by"] = _set_by(turn)
    if review:
        heading |= {"number": review.turns.filter(shown__lte=turn.shown).count(), "out_of": len(review.plan)}
    return heading


def _set_by(turn: Turn) -> list[tuple[UUID, str, dict[str, int]]]:
    """The id and name of each class that has assigned the skill, and the terms that name its level."""
    seats = turn.visitor.enrolments.filter(
        classroom__assignments__kind="skill",
        classroom__assignments__slug=turn.skill,
        classroom__archived=False,
    )
    return list(seats.values_list("classroom", "classroom__name", "classroom__assignments__terms"))


def _question(turn: Turn, typed: list[str]) -> dict[str, Any]:
    """Nothing here comes from the part of a problem that gives its answer away."""
    kind, choices = turn.problem.kind, turn.problem.choices
    stage = Stage(turn.problem, ticket=kind == "task" and not turn.answered)
    context = stage.context() | {"typed": typed, "has_story": "\n\n" in turn.problem.text}
    if turn.answered:
        return context
    if kind == "task":
        ticket = blank_ticket(stage.market, False, stage.show)
        context |= {"ticket": ticket, "seat": {"base": turn.get_absolute_url()}, "focus": "ticket"}
    elif kind == "choice":
        context["choices"] = [(choice.value, choice.label, False) for choice in choices]
    elif kind in ("order", "point"):
        places = len(choices) if kind == "order" else 1
        context |= {"listed": choices, "places": [*typed, *[""] * places][:places], "ranked": kind == "order"}
        if all(choice.side for choice in choices):
            context |= {"in_book": True, "focus": "ladder"}
    return context


def _solution(turn: Turn, *, model: bool) -> dict[str, Any]:
    """An order that missed its goal is played first, and the `model` order in the same future on request."""
    problem, marked, stage = turn.problem, turn.marked(), Stage(turn.problem)
    future = next((each for each in problem.futures if each.name == marked.future), None)
    missed_goal = bool(problem.solution and turn.answer) and not turn.right
    commands = marked.commands
    if model := model and missed_goal:
        commands = (*future.before, *problem.solution, *future.then) if future else problem.asked
    frames = stage.play(commands)
    context = stage.context() | {
        "marked": marked,
        "said": problem.said,
        "method": problem.method,
        "missed_goal": missed_goal,
        "future": marked.future if len(problem.futures) > 1 else "",
        "model": model,
        "films": [stage.panels, *(frame.panels for frame in frames)] if frames else [],
    }
    if frames:
        why = render_to_string("practice/stories.html", {"frames": frames})
        context["panels"] = frames[-1].panels | {"why": why}
    if held := marked.misconception:
        context["believed"], context["actual"] = contrast(held)
    if turn.review and turn.review.finished:
        context["reviewed"] = turn.review.turns.exclude(change="").order_by("answered")
    return context
