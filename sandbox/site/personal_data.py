"""All that is stored about one visitor, less what is someone else's or would give a marked answer away."""

import re
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Model

from engine import dollars
from sandbox.challenges.old.debriefs import Debrief
from sandbox.classes import deadlines
from sandbox.classes.models import Enrolment, Submission
from sandbox.classes.people.records import ROSTER_FIELDS
from sandbox.classes.rounds.sealing import why_sealed
from sandbox.lessons.models import Attempt
from sandbox.lti import privacy
from sandbox.pacing import paced
from sandbox.trading import results, scores
from sandbox.trading.models import Entry, Trader, TradingSession
from sandbox.trading.viewers import viewer_of
from sandbox.visitors.models import Visitor

Record = dict[str, Any]

_TYPED = (Entry.Kind.COMMAND, Entry.Kind.MORE, Entry.Kind.JUMP)
# An instructor's fork of a class market holds these.
_ABOUT_A_STUDENT = re.compile(r'"id":"\d+/|"participant":|"preference":')


def _fields(row: Model, names: str) -> Record:
    return {name: getattr(row, name) for name in names.split()}


def _submission(submission: Submission) -> Record:
    marked = deadlines.answers_shown(submission)
    answers = submission.answers.order_by("pk")
    return {
        "assignment": str(submission.assignment),
        **_fields(submission, "extension started finished late" + " score by_hand note" * marked),
        "answers": [_fields(each, "number question given time" + " right" * marked) for each in answers],
    }


def _seat(enrolment: Enrolment) -> Record:
    return {
        "class": enrolment.classroom.name,
        **_fields(enrolment, " ".join(("name", *ROSTER_FIELDS))),
        "work": [_submission(each) for each in enrolment.submissions.order_by("pk")],
    }


def _commands(session: TradingSession, holding: str = "") -> list[str]:
    entries = session.log.filter(kind__in=_TYPED, body__contains=holding)
    return list(entries.order_by("seq").values_list("body", flat=True))


def _score(trader: Trader) -> Record:
    """Of a case or challenge that has ended, unless it is homework whose score still waits."""
    session = trader.session
    if session.homework and session.assignment:
        work = session.assignment.submissions.filter(enrolment__visitor=session.owner_id).first()
        if not work or why_sealed(work):
            return {}
    if score := scores.score_of(trader):
        money = {name: dollars(getattr(score, name)) for name in ("points", "earned", "profit", "fees")}
        return {"round": session.round, "score": money, "mark": scores.Marker(session).mark(trader)}
    if session.challenge and (old := results.stored(session, Debrief)):
        return {"score": {"profit": dollars(-old.score.against_arrival), "fees": dollars(old.score.fees)}}
    return {}


def _place(trader: Trader) -> Record:
    commands = _commands(trader.session, f'"id":"{viewer_of(trader).prefix}')
    return {"market": trader.session.name, "name": trader.name, **_score(trader), "commands": commands}


def _session(session: TradingSession) -> Record:
    commands = [body for body in paced(_commands(session)) if not _ABOUT_A_STUDENT.search(body)]
    return _fields(session, "name created used market") | {"commands": commands}


def as_json(visitor: Visitor) -> str:
    attempts = Attempt.objects.filter(session__owner=visitor).order_by("session__created")
    places = (visitor.traders.all() | visitor.lost_places.all()).select_related("session")
    data = {
        "account": visitor.user and _fields(visitor.user, "username email date_joined last_login"),
        "first_visit": visitor.created,
        "learning_platforms": privacy.records_of(visitor),
        "classes_joined": [_seat(each) for each in visitor.enrolments.order_by("pk")],
        "classes_owned": [
            {"class": each.name, "assignments": [str(assignment) for assignment in each.assignments.all()]}
            for each in visitor.classrooms.all()
        ],
        "classes_helped": [
            {"class": each.classroom.name} | _fields(each, "name role") for each in visitor.posts.all()
        ],
        "lessons": [
            _fields(each, "title finished" + " first_try final results" * (not each.sealed))
            for each in attempts
        ],
        "skills": list(visitor.masteries.values("skill", "level", "due", "practised")),
        "practice": [
            _fields(each, "skill level shown answered answer" + " right" * (not each.sealed))
            for each in visitor.turns.order_by("shown")
        ],
        "markets_and_challenges": [_place(each) for each in paced(places.order_by("pk"))],
        "sessions": [_session(each) for each in visitor.sessions.filter(listed=True, challenge="")],
        "lessons_written": [
            _fields(each, "title source") | {"published": list(each.versions.values("number", "source"))}
            for each in visitor.drafts.all()
        ],
        "cases_written": list(visitor.cases.values("title", "source")),
        "problem_sheets": list(visitor.sheets.values("title", "created", "versions")),
    }
    return "".join(paced(DjangoJSONEncoder(ensure_ascii=False, indent=1).iterencode(data)))
