"""The demo's class. Its made-up students answer the real lessons and trade in real markets."""

from contextlib import suppress
from datetime import timedelta
from itertools import islice
from random import Random
from typing import NamedTuple

from engine import Advance, Order
from engine.commands import Side
from sandbox.classes.markets.seating import seat
from sandbox.classes.models import Classroom
from sandbox.flows.presets import new_seed
from sandbox.lessons import progress, staging
from sandbox.lessons.catalogue import sources
from sandbox.lessons.models import Attempt
from sandbox.questions.answers import is_right
from sandbox.questions.judging import answer_of, mark
from sandbox.questions.pages import Page, commands_of
from sandbox.trading import clocks, store
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET
from sandbox.visitors.models import Visitor

NAME = "Sample class"
LESSONS = 3
ROUND = timedelta(seconds=30)
MOST_SHARES = 900  # in one order


class Student(NamedTuple):
    done: float  # lessons: 1.5 is halfway through the second
    slips: int  # they first get every nth question wrong; 0 for none
    patient: bool  # in a market they join the queue, and do not take


STUDENTS = (
    Student(2.5, 0, patient=True),
    Student(2, 4, patient=False),
    Student(1.5, 2, patient=True),
    Student(1, 3, patient=False),
    Student(0.5, 2, patient=False),
)


def make(owner: Visitor) -> Classroom:
    classroom = owner.classrooms.create(name=NAME)
    for number in range(1, len(STUDENTS) + 1):
        classroom.enrolments.create(visitor=Visitor.objects.create(), name=f"Sample student {number}")
    clocks.set_state(
        _market(classroom, "Finished sample market", "volatile", 6).pk, TradingSession.State.CLOSED
    )
    _market(classroom, "Open sample market", "calm", 2)
    for index, (slug, source) in enumerate(islice(sources().items(), LESSONS)):
        classroom.assignments.create(slug=slug)
        for student, enrolment in zip(STUDENTS, classroom.enrolments.order_by("pk"), strict=True):
            if student.done > index:
                study(progress.begin(enrolment.visitor, slug, source), student.done - index, student.slips)
    return classroom


def _market(classroom: Classroom, name: str, preset: str, rounds: int) -> TradingSession:
    market = store.create_session(
        classroom.owner,
        name,
        USUAL_MARKET,
        classroom=classroom,
        preset=preset,
        seed=new_seed(),
        position_limit=10_000,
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
                store.submit(market.pk, order, trader=trader)
            store.submit(market.pk, Advance(ROUND))
    return market


def study(attempt: Attempt, share: float, slips: int) -> None:
    """Work through this share of a lesson's pages."""
    pages, questions = attempt.lesson.pages, attempt.lesson.questions
    slipping = questions[slips - 1 :: slips] if slips else []
    with store.writing(attempt.pk):
        for index, page in enumerate(pages[: int(share * len(pages))]):
            if page.kind == "predict":
                _predict(attempt, page, index in slipping)
            elif page.kind == "task":
                _try_task(attempt, page, index in slipping)
            progress.turn(attempt, index + 1)
    attempt.save()


def _predict(attempt: Attempt, page: Page, slip: bool) -> None:
    if slip and (wrong := _wrong_answer(page)):
        progress.predict(attempt, wrong)
    if not attempt.settled(attempt.page):
        progress.predict(attempt, next((key for key in page.choices if is_right(page, key)), answer_of(page)))


def _wrong_answer(page: Page) -> str | None:
    """One that the author foresaw. Some of those are ranges, which nobody could type."""
    for answer in page.choices or page.wrong_answers:
        with suppress(ValueError):
            if not mark(page, answer).right:
                return answer
    return None


def _try_task(attempt: Attempt, task: Page, slip: bool) -> None:
    wrong = [each.steps for each in task.wrong_tries if slip and each.steps]
    for steps in (*wrong[:1], task.solution):
        staging.show(attempt)
        store.submit(attempt.pk, *commands_of(steps))
        progress.check_task(attempt)
