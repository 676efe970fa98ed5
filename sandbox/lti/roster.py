"""Bringing a class into line with its course's roster (Names and Role Provisioning Services, section 2)."""

from msgspec import Struct

from sandbox.classes.people import records
from sandbox.classes.people.moving import discard
from sandbox.classes.people.staff import dismiss
from sandbox.lti import members, services
from sandbox.lti.claims import ROSTER_SCOPE, Listed, Role
from sandbox.lti.models import Colleague, Course

_KIND = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


class _Page(Struct):
    members: list[Listed]


def _seat_students(course: Course, students: dict[str, Listed]) -> None:
    """Of those who have left, only a seat that was never used goes."""
    known = {each.subject: each for each in course.members.filter(erased=False).select_related("seat")}
    for member in (each for subject, each in known.items() if subject not in students):
        seat = member.seat
        if seat.arrived or seat.submissions.exists() or seat.members.count() > 1:
            course.members.filter(pk=member.pk).update(left=True)
        else:
            records.remove(seat)
            discard(seat.visitor)
    for subject, student in students.items():
        members.bring_up_to_date(known.get(subject) or members.enrol(course, student), student)


def _dismiss_leavers(course: Course, staff: set[str]) -> None:
    colleagues = Colleague.objects.filter(post__classroom=course.classroom_id)
    colleagues.filter(subject__in=staff).update(listed=True)
    for colleague in colleagues.filter(listed=True).exclude(subject__in=staff):
        dismiss(colleague.post)


def sync(course: Course) -> None:
    """Nothing changes until every page has been read."""
    if not course.roster_url or course.classroom.archived:
        return
    pages = services.pages(course.platform, ROSTER_SCOPE, course.roster_url, _KIND)
    active = [each for page in pages for each in page.read(_Page).members if each.status in (None, "Active")]
    _dismiss_leavers(course, {each.subject for each in active if each.role not in (None, Role.STUDENT)})
    _seat_students(course, {each.subject: each for each in active if each.role == Role.STUDENT})
