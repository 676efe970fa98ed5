"""Bringing a class into line with its course's roster (Names and Role Provisioning Services, section 2)."""

from typing import Any

from msgspec import Struct
from pylti1p3.names_roles import NamesRolesProvisioningService

from sandbox.classes.people import records
from sandbox.classes.people.moving import discard
from sandbox.classes.people.staff import dismiss
from sandbox.lti import members, outbound, services
from sandbox.lti.claims import Listed, Role
from sandbox.lti.models import Colleague, Course


class _Page(Struct):
    members: list[Listed]


class _Roster(NamesRolesProvisioningService):
    def get_members_page(self, members_url: str | None = None) -> tuple[list[Any], str | None]:
        """The library would take an answer with no list for a course that everyone has left."""
        page = self.get_nrps_data(members_url)
        return outbound.read(page["body"], _Page).members, page["next_page_url"]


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
    with services.connected(course.platform) as connector:
        listed: list[Any] = _Roster(connector, {"context_memberships_url": course.roster_url}).get_members()
    active = [each for each in listed if each.status in (None, "Active")]
    _dismiss_leavers(course, {each.subject for each in active if each.role not in (None, Role.STUDENT)})
    _seat_students(course, {each.subject: each for each in active if each.role == Role.STUDENT})
