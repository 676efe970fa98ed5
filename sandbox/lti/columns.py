"""Finding and making columns in a platform's gradebook (Assignment and Grade Services, section 3.2).

A launch names its own column. The rest are looked for, since students also work from the class's page.
"""

from typing import Any

from msgspec import Struct
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.lineitem import LineItem

from sandbox.classes.gradebook.cells import full_marks
from sandbox.lti import links, outbound, services
from sandbox.lti.claims import COLUMNS_SCOPE, READ_COLUMNS_SCOPE, Url
from sandbox.lti.models import Course, Link


class _LineItem(Struct, rename="camel"):
    id: Url
    resource_id: str | None = None


def line_item(link: Link) -> LineItem:
    assert link.assignment
    label, most = str(link.assignment)[:255], full_marks(link.assignment)
    return LineItem().set_label(label).set_score_maximum(most).set_resource_id(link.pick_id)


def _service(course: Course) -> Any:
    scope = COLUMNS_SCOPE if course.may_make_columns else READ_COLUMNS_SCOPE
    return {"scope": [scope], "lineitems": course.columns_url}


def _listed(course: Course) -> list[_LineItem]:
    with services.connected(course.platform) as connector:
        items = AssignmentsGradesService(connector, _service(course)).get_lineitems()
        return outbound.read(list(items), list[_LineItem])


def _make(course: Course, link: Link) -> _LineItem:
    wanted = line_item(link)
    with services.connected(course.platform) as connector:
        made = AssignmentsGradesService(connector, _service(course)).create_lineitem(wanted)
        return outbound.read({"id": made.get_id()}, _LineItem)


def sync(course: Course) -> None:
    """A column that is neither listed nor found has been deleted there."""
    url = course.columns_url
    linked = list(course.links.exclude(assignment=None).select_related("assignment"))
    if not (url and linked):
        return
    items = _listed(course)
    listed = [each.id for each in items]
    course.columns.filter(scores__status=404).exclude(url__in=listed).delete()
    for link in linked:
        assert link.assignment
        if not link.assignment.columns.exists():
            found = [each for each in items if each.resource_id == link.pick_id]
            if link.wants_column and not found:
                found = [_make(course, link)]
            for each in found:
                if not course.columns.filter(url=each.id).exists():
                    links.add_column(course, link.assignment, services.beside(each.id, url))
        if link.wants_column:
            course.links.filter(pk=link.pk).update(wants_column=False)
