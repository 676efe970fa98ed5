"""Practice as an assignment: a level to get through in one skill, or a set of problems."""

from collections.abc import Collection, Iterable, Sequence
from itertools import cycle, groupby, islice
from typing import Any

from django.db.models import QuerySet
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import pluralize

from sandbox.classes import deadlines
from sandbox.classes.coursework.work import Coursework, Work
from sandbox.classes.kind import Key
from sandbox.classes.models import Answer, Assignment, Submission
from sandbox.hosting.refusals import RefusalError
from sandbox.hosting.stock import Recipe
from sandbox.practice import sets, turns
from sandbox.practice.filters import plain
from sandbox.practice.models import BY_SLUG, TOP, Mastery, Turn, answers_through
from sandbox.problems import Problem


def _answer(turn: Turn, number: int) -> Answer:
    return Answer(
        number=number,
        question=plain(turn.problem.text),
        given=turn.said or turn.answer,
        right=turn.right,
        time=turn.answered,
        skill=turn.skill,
        misconception=turn.misconception,
    )


def _keys(asked: QuerySet[Turn], submission: Submission, answers: Sequence[Answer]) -> list[Key | None]:
    """An answer has the time of its turn."""
    theirs = asked.filter(visitor=submission.enrolment.visitor_id, answered__isnull=False)
    found = {turn.answered: turn for turn in theirs}
    return [_key(found[each.time].problem) if each.time in found else None for each in answers]


def _key(problem: Problem) -> Key:
    choices = [each.label for each in problem.choices if problem.kind == "choice"]
    return Key(problem.text, choices, problem.said, problem.method, problem)


def _by_visitor(found: Iterable[Turn]) -> dict[int, list[Turn]]:
    return {visitor: list(theirs) for visitor, theirs in groupby(found, lambda turn: turn.visitor_id)}


class SkillKind(Coursework):
    """Each answer of the runs that pass its levels is a mark. The most that were ever in hand count."""

    def open(self, request: HttpRequest, submission: Submission) -> HttpResponse:
        assignment = submission.assignment
        if not self.available(assignment):
            raise RefusalError("This skill is no longer available.", 404)
        self.record(assignment, submission.enrolment)  # an extension lets in work that was refused
        return redirect(turns.open_turn(submission.enrolment.visitor, assignment.slug))

    def describe(self, assignment: Assignment) -> str:
        level = assignment.terms["level"]
        return "Skill, until it is mastered" if level == TOP else f"Skill, through level {level}"

    def out_of(self, assignment: Assignment) -> int:
        return answers_through(assignment.terms["level"])

    def available(self, assignment: Assignment) -> bool:
        return assignment.slug in BY_SLUG

    def keys(self, submission: Submission, answers: Sequence[Answer]) -> list[Key | None]:
        return _keys(
            Turn.objects.filter(assignment=None, skill=submission.assignment.slug), submission, answers
        )

    def work(self, assignment: Assignment, visitors: Collection[int]) -> dict[int, Work]:
        theirs, out_of = {"skill": assignment.slug, "visitor__in": visitors}, self.out_of(assignment)
        answered = Turn.objects.filter(
            assignment=None,
            review=None,
            level__lte=assignment.terms["level"],
            answered__isnull=False,
            **theirs,
        )
        tried, found = _by_visitor(answered.order_by("visitor", "answered")), {}
        for mastery in Mastery.objects.filter(practised__isnull=False, **theirs):
            won = min(max(mastery.best, mastery.in_hand), out_of)
            fields = dict.fromkeys(("step", "first_try", "final"), won)
            fields |= dict.fromkeys(("steps", "questions"), out_of)
            answers = [_answer(turn, n) for n, turn in enumerate(tried.get(mastery.visitor_id, []), 1)]
            found[mastery.visitor_id] = Work(
                {"score": won / out_of, "finished": won == out_of, **fields}, answers
            )
        return found


class ProblemsKind(Coursework):
    def open(self, request: HttpRequest, submission: Submission) -> HttpResponse:
        assignment, visitor = submission.assignment, submission.enrolment.visitor
        if not sets.turns_of(assignment.pk, visitor.pk):
            if assignment.graded:
                deadlines.require_open(submission)
            if not (plan := self._plan(assignment)):
                raise RefusalError("These problems are no longer available.", 404)
            sets.deal(visitor, assignment.pk, plan, sealed=assignment.graded)
        if not (assignment.graded and submission.started):
            self.record(assignment, submission.enrolment)
        return redirect("practice:set", assignment.pk)

    def _plan(self, assignment: Assignment) -> list[tuple[str, int]]:
        """Each problem's skill and level. Empty if none of the skills is left."""
        terms = assignment.terms
        skills = cycle(slug for slug in terms["skills"] if slug in BY_SLUG)
        return [(skill, terms["level"]) for skill in islice(skills, terms["count"])]

    def draws(self, assignment: Assignment) -> list[Recipe]:
        return [(turns.fresh_problem, each) for each in self._plan(assignment)]

    def describe(self, assignment: Assignment) -> str:
        count = assignment.terms["count"]
        return f"{count} problem{pluralize(count)} at level {assignment.terms['level']}"

    def out_of(self, assignment: Assignment) -> int:
        return int(assignment.terms["count"])

    def available(self, assignment: Assignment) -> bool:
        return bool(self._plan(assignment))

    def keys(self, submission: Submission, answers: Sequence[Answer]) -> list[Key | None]:
        return _keys(sets.turns_in(submission.assignment_id), submission, answers)

    def work(self, assignment: Assignment, visitors: Collection[int]) -> dict[int, Work]:
        dealt = _by_visitor(sets.turns_in(assignment.pk).filter(visitor__in=visitors))
        return {visitor: self._work(theirs) for visitor, theirs in dealt.items()}

    def work_of(self, assignment: Assignment, visitor_id: int) -> Work | None:
        return self._work(theirs) if (theirs := sets.turns_of(assignment.pk, visitor_id)) else None

    def _work(self, theirs: list[Turn]) -> Work:
        places = sets.places_of(theirs)
        settled, right = sum(place.settled for place in places), sum(place.last.right for place in places)
        fields = {
            "started": theirs[0].shown,
            "score": right / len(places),
            "step": settled,
            "steps": len(places),
            "first_try": sum(place.at_first_try for place in places),
            "final": right,
            "questions": len(places),
            "finished": settled == len(places),
        }
        return Work(fields, [_answer(turn, turn.place) for turn in theirs if turn.answer])


SKILL, PROBLEMS = SkillKind(), ProblemsKind()


@receiver(turns.answered)
def record_answer(turn: Turn, **_: Any) -> None:
    if turn.assignment_id:
        PROBLEMS.record_or_refuse(turn.assignment_id, turn.visitor_id)
    else:
        SKILL.record_ungraded(turn.visitor_id, Assignment.Kind.SKILL, turn.skill)
