"""A lesson as an assignment. Ungraded, the student's first attempt at it holds the mark, wherever begun."""

from collections.abc import Collection, Sequence
from typing import Any

from django.db.models.signals import post_save, pre_delete
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize
from django.urls import reverse

from sandbox.classes import deadlines, marks
from sandbox.classes.coursework.work import Coursework, Work, set_for
from sandbox.classes.kind import Key
from sandbox.classes.models import Answer, Assignment, Submission
from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.stock import Recipe
from sandbox.lessons import graded, progress
from sandbox.lessons.creating import fresh_figures
from sandbox.lessons.guide import right_answer
from sandbox.lessons.models import Attempt, attempts_by
from sandbox.lessons.views import enter
from sandbox.practice.filters import skills_taught
from sandbox.trading import revisions
from sandbox.trading.models import TradingSession


def _counting(assignment: Assignment) -> dict[str, object]:
    """Of the attempts on these terms, each visitor's first holds their mark. A merge can leave them two."""
    if assignment.graded:
        return {"assignment": assignment.pk}
    return {"slug": assignment.slug, "assignment__isnull": True, "practice": False}


def _attempt_of(assignment: Assignment, visitor_id: int) -> Attempt | None:
    return next(iter(attempts_by(visitor_id, **_counting(assignment))), None)


def _work(attempt: Attempt) -> Work:
    skill = next((each.slug for each in skills_taught(attempt.slug)), "")
    answers = [
        Answer(number=number, question=title, given=each.given, right=each.right, time=each.time, skill=skill)
        for number, (title, result) in enumerate(attempt.marks, 1)
        for each in result.all_tries
    ]
    first_try, final, questions = attempt.scores
    fields = {
        "started": attempt.session.created,
        "score": final / questions if questions else float(attempt.finished),
        "step": attempt.reached + 1,
        "steps": attempt.steps,
        "first_try": first_try,
        "final": final,
        "questions": questions,
        "finished": attempt.finished,
    }
    return Work(fields, answers)


class LessonKind(Coursework):
    def open(self, request: HttpRequest, submission: Submission) -> HttpResponse:
        assignment, visitor = submission.assignment, submission.enrolment.visitor
        if not assignment.graded:
            if attempts := progress.attempts_of(visitor.pk, slug=assignment.slug):
                self.record(assignment, submission.enrolment)  # an extension lets in work that was refused
            return enter(request, visitor, assignment.standing(attempts))
        if attempt := _attempt_of(assignment, visitor.pk):
            return redirect("lessons:recap", attempt.pk) if attempt.finished else redirect(attempt)
        deadlines.require_open(submission)
        if not self.available(assignment):
            raise RefusalError("This lesson is no longer available.", 404)
        attempt = graded.begin(visitor, assignment.pk, assignment.slug, assignment.source, assignment.edition)
        return redirect("lessons:recap", attempt.pk)  # which gives the rules first

    def describe(self, assignment: Assignment) -> str:
        if not (lesson := assignment.standing([]).lesson):
            return "Lesson"
        return f"Lesson, {len(lesson.questions) or 'no'} question{pluralize(lesson.questions)}"

    def out_of(self, assignment: Assignment) -> int:
        lesson = assignment.standing([]).lesson
        return (len(lesson.questions) if lesson else assignment.out_of) or 1

    def available(self, assignment: Assignment) -> bool:
        return assignment.standing([]).lesson is not None

    def draws(self, assignment: Assignment) -> list[Recipe]:
        lesson = assignment.standing([]).lesson
        if lesson and lesson.varies(graded=assignment.graded):
            return [(fresh_figures, (assignment.source, assignment.edition))]
        return []

    def watch_url(self, submission: Submission) -> str:
        attempt = _attempt_of(submission.assignment, submission.enrolment.visitor_id)
        return reverse("watched:screen", args=[attempt.pk]) if attempt else ""

    def keys(self, submission: Submission, answers: Sequence[Answer]) -> list[Key | None]:
        attempt, keys = _attempt_of(submission.assignment, submission.enrolment.visitor_id), {}
        if attempt and attempt.readable:
            lesson = attempt.lesson
            for number, (index, title) in enumerate(attempt.questions, 1):
                page = lesson.pages[index]
                keys[number, title] = Key(
                    page.text, [*page.choices.values()], right_answer(lesson, page), page.why
                )
        return [keys.get((each.number, each.question)) for each in answers]

    def withdrawing(self, assignment: Assignment) -> None:
        """Those who are watching an attempt are asked again whether they may."""
        theirs = TradingSession.objects.filter(owner__enrolments__classroom=assignment.classroom_id)
        revisions.revise_all(theirs.filter(attempt__slug=assignment.slug))

    def work(self, assignment: Assignment, visitors: Collection[int]) -> dict[int, Work]:
        attempts = Attempt.objects.filter(session__owner__in=visitors, **_counting(assignment))
        attempts = attempts.select_related("session").defer("source", "variant")
        first = {attempt.session.owner_id: attempt for attempt in attempts.order_by("-session__created")}
        return {visitor: _work(attempt) for visitor, attempt in first.items()}

    def work_of(self, assignment: Assignment, visitor_id: int) -> Work | None:
        return _work(attempt) if (attempt := _attempt_of(assignment, visitor_id)) else None


LESSON = LessonKind()


@receiver(post_save, sender=Attempt)
def record_attempt(instance: Attempt, **_: Any) -> None:
    if instance.assignment_id and instance.sealed:
        LESSON.record_or_refuse(instance.assignment_id, instance.session.owner_id)
    elif not instance.assignment_id and not instance.practice:
        LESSON.record_ungraded(instance.session.owner_id, Assignment.Kind.LESSON, instance.slug)


@receiver(pre_delete, sender=Assignment)
def drop_markets(instance: Assignment, **_: Any) -> None:
    """A graded attempt goes with its assignment, and would leave its session behind."""
    if instance.graded:
        TradingSession.objects.filter(attempt__assignment=instance).delete()


@receiver(progress.lesson_opening)
def close_while_graded(visitor_id: int, slug: str, **_: Any) -> None:
    """The open version of a lesson explains every answer. It stays open if the class still has it to do."""
    theirs = [
        marks.submission_of(assignment, enrolment)
        for assignment, enrolment in set_for(visitor_id, kind=Assignment.Kind.LESSON, slug=slug)
        if deadlines.has_opened(assignment) and not assignment.classroom.archived
    ]
    to_do = {
        each.assignment.classroom_id
        for each in theirs
        if not (each.assignment.graded or each.finished or deadlines.overdue(each))
    }
    for submission in theirs:
        classroom = submission.assignment.classroom
        if classroom.pk not in to_do and (withheld := deadlines.why_withheld(submission)):
            raise RefusalError(
                f"{classroom} has set this lesson as graded work. Open it from your class's page. {withheld}",
                403,
            )
