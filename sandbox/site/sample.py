"""The demo's class, two weeks into its term. Its made-up students trade in real markets."""

from contextlib import suppress
from datetime import datetime, timedelta
from itertools import islice
from random import Random
from typing import NamedTuple

from django.utils import timezone

from engine import Advance, Order
from engine.commands import Side
from sandbox.cases.class_rules import ClassRuleError, ClassRules
from sandbox.classes import marks
from sandbox.classes.assignments import pinning, zones
from sandbox.classes.coursework.lessons import LESSON
from sandbox.classes.coursework.work import Work
from sandbox.classes.markets.seating import seat
from sandbox.classes.models import Assignment, Classroom, Enrolment, Submission
from sandbox.flows.presets import new_seed
from sandbox.lessons import progress
from sandbox.lessons.catalogue import sources
from sandbox.problems import SKILLS, generate
from sandbox.site.sample_work import solve, study
from sandbox.trading import clocks, store
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET
from sandbox.visitors.models import Visitor

NAME = "Sample class"
LESSONS_DUE, QUIZ_DUE = (-9, -3, 5), -2  # days from today
LESSONS = len(LESSONS_DUE)
PROBLEMS = 6
ROUND = timedelta(seconds=30)
MOST_SHARES = 900  # in one order


class Student(NamedTuple):
    done: float  # lessons: 1.5 is halfway through the second
    slips: int  # they first get every nth question wrong; 0 for none
    early: int  # hours before each deadline that they do the work
    patient: bool  # in a market they join the queue, and do not take


STUDENTS = (
    Student(2.5, 0, 150, patient=True),
    Student(2, 4, 30, patient=False),
    Student(1.5, 2, 5, patient=True),
    Student(1, 3, -12, patient=False),
    Student(0.5, 2, 3, patient=False),
)


def make(owner: Visitor) -> Classroom:
    classroom = owner.classrooms.create(name=NAME)
    seats = [
        classroom.enrolments.create(
            visitor=Visitor.objects.create(),
            name=f"Sample student {number}",
            rostered=True,
            student_id=f"{number:06}",
            section="Morning" if number % 2 else "Afternoon",
        )
        for number in range(1, len(STUDENTS) + 1)
    ]
    clocks.set_state(
        _market(classroom, "Finished sample market", "volatile", 4).pk, TradingSession.State.CLOSED
    )
    _market(classroom, "Open sample market", "calm", 1)
    lessons = [
        _lesson(classroom, seats, index, slug) for index, slug in enumerate(islice(sources(), LESSONS))
    ]
    _quiz(classroom, seats)
    marks.extend(lessons[1], seats[3], _due(classroom, 3))
    marks.set_by_hand(lessons[1], seats[2], 0.8, "Finished on paper, when the lab's network failed")
    return classroom


def _due(classroom: Classroom, days: int) -> datetime:
    return zones.closing(timezone.now().date() + timedelta(days), zones.DAY_ENDS, classroom.zone)


def _lesson(classroom: Classroom, seats: list[Enrolment], index: int, slug: str) -> Assignment:
    """It is played before it is assigned, so that the work can be handed in with its made-up times."""
    for student, enrolment in zip(STUDENTS, seats, strict=True):
        if student.done > index:
            attempt = progress.begin(enrolment.visitor, slug, sources()[slug])
            study(attempt, student.done - index, student.slips)
    lesson = pinning.pin(Assignment(classroom=classroom, slug=slug))
    _hand_in(lesson, LESSONS_DUE[index], seats, LESSON.work(lesson, [each.visitor_id for each in seats]))
    return lesson


def _quiz(classroom: Classroom, seats: list[Enrolment]) -> None:
    """They share one draw of the problems, which is quicker to make. The last student has not begun."""
    skills = [skill.slug for skill in SKILLS[: PROBLEMS // 2]]
    problems = [generate(skill, 1, seed) for seed, skill in enumerate(skills * 2)]
    quiz = Assignment(classroom=classroom, kind=Assignment.Kind.PROBLEMS, slug="problems", title="Quiz 1")
    quiz.terms = {"skills": skills, "level": 1, "count": PROBLEMS}
    quiz.out_of, quiz.weight, quiz.graded = PROBLEMS, 3, True
    work = {
        enrolment.visitor_id: solve(problems, student.slips)
        for student, enrolment in zip(STUDENTS[:-1], seats, strict=False)
    }
    _hand_in(quiz, QUIZ_DUE, seats, work)


def _hand_in(assignment: Assignment, days: int, seats: list[Enrolment], by_visitor: dict[int, Work]) -> None:
    assignment.deadline = deadline = _due(assignment.classroom, days)
    assignment.save()
    handed = []
    for student, enrolment in zip(STUDENTS, seats, strict=True):
        if work := by_visitor.get(enrolment.visitor_id):
            time = started = min(
                deadline - timedelta(hours=student.early), timezone.now() - timedelta(hours=1)
            )
            for answer in work.answers:
                answer.time = time = time + timedelta(minutes=2)
            fields = work.progress | {"started": started, "submitted": time}
            handed.append((Submission(enrolment=enrolment, **fields), work.answers))
    marks.adopt(assignment, handed)
    marks.rejudge(assignment)


def _market(classroom: Classroom, name: str, preset: str, rounds: int) -> TradingSession:
    market = store.create_session(
        classroom.owner,
        name,
        USUAL_MARKET,
        classroom=classroom,
        preset=preset,
        seed=new_seed(),
        position_limit=10_000,
        rules=ClassRules(),
    )
    traders = [seat(market, each.visitor, each.name) for each in classroom.enrolments.order_by("pk")]
    chance = Random(market.seed)
    with store.writing(market.pk) as live:
        for _ in range(rounds):
            for student, trader in zip(STUDENTS, traders, strict=True):
                side: Side = "buy" if chance.random() < 0.5 else "sell"
                qty, best = chance.randrange(100, MOST_SHARES + 1, 100), live.history.market.nbbo()
                limit = (best.bid if side == "buy" else best.ask) if student.patient else None
                order = Order(side, qty, limit) if limit else Order(side, qty, type="market")
                with suppress(ClassRuleError):  # it would meet the student's own order
                    store.submit(market.pk, order, trader=trader)
            store.submit(market.pk, Advance(ROUND))
    return market
