"""The skills, misconceptions and questions that a class gets wrong."""

from typing import Any
from uuid import UUID

from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from sandbox.classes.access import Rank, taught
from sandbox.classes.gradebook.progress import sections_of
from sandbox.classes.models import BY_DEADLINE, Answer, Assignment
from sandbox.lessons.catalogue import sources
from sandbox.practice.models import BY_SLUG
from sandbox.problems.beliefs import BELIEFS
from sandbox.screen.fields import whole_number
from sandbox.visitors.identity import visitor_id

MOST = 8  # in each list
STUDENT, WRONG = "submission__enrolment", Q(right=False)


def skills(answers: QuerySet[Answer]) -> list[dict[str, Any]]:
    """By their share of wrong answers. In long practice nearly every student slips once."""
    counted = (
        answers.filter(skill__in=BY_SLUG)
        .values("skill")
        .annotate(
            given=Count("pk"),
            wrong=Count("pk", filter=WRONG),
            students=Count(STUDENT, distinct=True, filter=WRONG),
        )
    )
    found = sorted(
        counted.filter(wrong__gt=0), key=lambda each: (-each["wrong"] / each["given"], each["skill"])
    )
    return [{**each, "skill": BY_SLUG[each["skill"]]} for each in found[:MOST]]


def misconceptions(answers: QuerySet[Answer]) -> list[dict[str, Any]]:
    """By how many students showed each, with the skill in which it shows most."""
    held = answers.filter(WRONG, misconception__in=BELIEFS)
    counted = held.values("misconception").annotate(students=Count(STUDENT, distinct=True))
    places = held.values_list("misconception", "skill").annotate(times=Count("pk")).order_by("times", "skill")
    skill_of = {belief: BY_SLUG.get(skill) for belief, skill, _ in places}
    return [
        {**each, "belief": BELIEFS[each["misconception"]], "skill": skill_of.get(each["misconception"])}
        for each in counted.order_by("-students", "misconception")[:MOST]
    ]


def questions(answers: QuerySet[Answer], assignments: list[Assignment]) -> list[dict[str, Any]]:
    """Those of lessons, by how many students got each wrong. No two students meet the same problem."""
    lessons = {each.pk: each for each in assignments if each.kind == Assignment.Kind.LESSON}
    counted = (
        answers.filter(submission__assignment__in=lessons)
        .values("submission__assignment", "question")
        .annotate(
            asked=Count("submission", distinct=True),
            students=Count("submission", distinct=True, filter=WRONG),
        )
        .filter(students__gt=0)
        .order_by("-students", "asked", "submission__assignment", "question")
    )
    return [{**each, "lesson": lessons[each["submission__assignment"]]} for each in counted[:MOST]]


def page(request: HttpRequest, pk: UUID) -> HttpResponse:
    """An open page asks again for its lists, with the revision that it has `seen`."""
    classroom, asks_again = taught(request, pk, Rank.ASSISTANT), "HX-Request" in request.headers
    if asks_again and request.GET.get("seen") == str(classroom.revision):
        return HttpResponse(status=204)
    assignments = list(classroom.assignments.defer("source").select_related("draft").order_by(*BY_DEADLINE))
    sections, section = sections_of(classroom), request.GET.get("section")
    chosen = [each for each in assignments if each.pk == whole_number(request.GET.get("assignment"), 0)]
    answers = Answer.objects.filter(submission__assignment__in=chosen or assignments)
    if section in sections:
        answers = answers.filter(submission__enrolment__section=section)
    context = {
        "classroom": classroom,
        "assignments": assignments,
        "chosen": chosen,
        "sections": sections,
        "bundled": sources(),
        "reader": visitor_id(request),
        "skills": skills(answers),
        "misconceptions": misconceptions(answers),
        "questions": questions(answers, assignments),
    }
    return render(request, f"classes/gradebook/{'trouble_lists' if asks_again else 'troubles'}.html", context)
