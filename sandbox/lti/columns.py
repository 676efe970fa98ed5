"""Finding and making columns in a platform's gradebook (Assignment and Grade Services, section 3.2).

A launch names its own column. The rest are looked for, since students also work from the class's page.
"""

from typing import Any

from msgspec import Struct

from sandbox.classes.gradebook.cells import full_marks
from sandbox.lti import links, services
from sandbox.lti.claims import COLUMNS_SCOPE, READ_COLUMNS_SCOPE, Url
from sandbox.lti.models import Course, Link

_ONE = "application/vnd.ims.lis.v2.lineitem+json"
_ALL = "application/vnd.ims.lis.v2.lineitemcontainer+json"


class _LineItem(Struct, rename="camel"):
    id: Url
    resource_id: str | None = None


def line_item(link: Link) -> dict[str, Any]:
    assert link.assignment
    label, most = str(link.assignment)[:255], full_marks(link.assignment)
    return {"label": label, "scoreMaximum": most, "resourceId": link.pick_id}


def sync(course: Course) -> None:
    """A column that is neither listed nor found has been deleted there."""
    platform, url = course.platform, course.columns_url
    linked = list(course.links.exclude(assignment=None).select_related("assignment"))
    if not (url and linked):
        return
    scope = COLUMNS_SCOPE if course.may_make_columns else READ_COLUMNS_SCOPE
    items = [
        each for page in services.pages(platform, scope, url, _ALL) for each in page.read(list[_LineItem])
    ]
    listed = [each.id for each in items]
    course.columns.filter(scores__status=404).exclude(url__in=listed).delete()
    for link in linked:
        assert link.assignment
        if not link.assignment.columns.exists():
            found = [each for each in items if each.resource_id == link.pick_id]
            if link.wants_column and not found:
                found = [services.call(platform, scope, url, _ONE, line_item(link)).read(_LineItem)]
            for each in found:
                if not course.columns.filter(url=each.id).exists():
                    links.add_column(course, link.assignment, services.beside(each.id, url))
        if link.wants_column:
            course.links.filter(pk=link.pk).update(wants_column=False)
