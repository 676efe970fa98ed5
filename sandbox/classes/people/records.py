"""Changes to a class's list of students."""

from collections.abc import Sequence

from sandbox.classes.markets.seating import unseat
from sandbox.classes.models import Classroom, Enrolment, changed, new_code, new_key
from sandbox.classes.people import mentions
from sandbox.classes.people.moving import move_seat, places_of
from sandbox.classes.people.renaming import rename_everywhere
from sandbox.trading import revisions
from sandbox.visitors.models import Visitor

ROSTER_FIELDS = ("roster_name", "surname", "student_id", "canvas_id", "login", "email", "section")


def rotate_code(classroom: Classroom) -> None:
    classroom.code = new_code()
    classroom.save(update_fields=["code"])
    revisions.revise_all(classroom.markets.all())  # projectors show it
    changed(classroom.pk)


def remove(enrolment: Enrolment) -> None:
    """Their marks go. They keep their own lessons, and their trades stand."""
    enrolment.delete()
    unseat(enrolment.visitor.traders.filter(session__classroom=enrolment.classroom_id))
    revisions.revise_all(enrolment.visitor.sessions.filter(attempt__isnull=False))  # watched screens close
    changed(enrolment.classroom_id)


def rename(enrolment: Enrolment, name: str) -> None:
    """Their markets, standings and news follow, past and present."""
    places = sorted(places_of(enrolment), key=lambda place: place.visitor_id is None)
    rename_everywhere(enrolment.classroom, places, enrolment.name, name)
    others = enrolment.classroom.enrolments.exclude(pk=enrolment.pk)
    if name != enrolment.name and " " in enrolment.name and not others.filter(name=enrolment.name).exists():
        mentions.replace(enrolment.classroom, {enrolment.name}, name)  # or erasing them would miss it
    enrolment.name = name
    enrolment.save(update_fields=["name"])
    changed(enrolment.classroom_id)


def invite(enrolments: Sequence[Enrolment]) -> None:
    """Give each the link that staff hand out, unless it has one."""
    new = [each for each in enrolments if not each.invitation]
    for each in new:
        each.invitation = new_key()
    Enrolment.objects.bulk_update(new, ["invitation"])


def replace_invitations(classroom: Classroom) -> None:
    """Every link that staff have handed out ends. Whoever holds a seat keeps it."""
    classroom.enrolments.update(invitation="")


def reissue(enrolment: Enrolment) -> None:
    """Both of its links end, and every browser and account that held the seat loses it."""
    enrolment.invitation = new_key()
    enrolment.save(update_fields=["invitation"])
    move_seat(enrolment, Visitor.objects.create())
