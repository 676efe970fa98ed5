"""Two records of one student."""

from datetime import datetime
from typing import NamedTuple

from django.db import transaction
from django.dispatch import Signal

from sandbox.classes import marks
from sandbox.classes.models import Enrolment, Submission, changed
from sandbox.classes.people import records
from sandbox.classes.people.moving import discard, hand_over_work, places_of
from sandbox.classes.people.renaming import rename_everywhere

merging_records = Signal()  # with `kept` and `other`, just before the other is deleted


class Overlap(NamedTuple):
    """What each record has for one assignment."""

    stays: Submission
    goes: Submission


def _order(submission: Submission) -> tuple[bool, datetime | None]:
    return submission.started is None, submission.started


def overlaps(kept: Enrolment, other: Enrolment) -> list[Overlap]:
    """The work that was begun first stays. To keep the better would make a second seat a second try."""
    theirs = {each.assignment_id: each for each in other.submissions.select_related("enrolment")}
    both = kept.submissions.filter(assignment__in=theirs).select_related("assignment").order_by("assignment")
    return [Overlap(*sorted((each, theirs[each.assignment_id]), key=_order)) for each in both]


def merge_records(kept: Enrolment, other: Enrolment) -> None:
    """`kept` keeps its name and its holder. If it has none yet, the other's carries on as they were."""
    giver, taker = (other, kept) if kept.arrived else (kept, other)
    hand_over_work(giver, taker.visitor)
    left = giver.visitor
    with transaction.atomic():
        changed(kept.classroom_id)  # its lock holds back any new mark
        pairs = overlaps(kept, other)
        for stays, goes in pairs:
            stays.extension = max(filter(None, (stays.extension, goes.extension)), default=None)
            if stays.by_hand is None and goes.started is None:
                stays.by_hand, stays.note = goes.by_hand, goes.note
            goes.delete()
            stays.save()
        other.submissions.update(enrolment=kept)
        merging_records.send(Enrolment, kept=kept, other=other)
        other.delete()
        if other.rostered and not kept.rostered:
            kept.invitation = other.invitation
        for field in ("rostered", "arrived", "invitation", *records.ROSTER_FIELDS):
            setattr(kept, field, getattr(kept, field) or getattr(other, field))
        kept.visitor, kept.key = taker.visitor, taker.key
        kept.save()
        for stays, _ in pairs:
            if stays.extension:
                marks.extend(stays.assignment, kept, stays.extension)  # which may excuse late work
    discard(left)
    # In a market, the place that stays takes the plain name.
    rename_everywhere(kept.classroom, places_of(kept).filter(visitor=None), other.name, f"{kept.name} (2)")
    records.rename(kept, kept.name)
