import html
import re
from datetime import timedelta

from django.utils import timezone

from sandbox.classes.assignments import setting
from sandbox.classes.deadlines import in_words


def hours(count):
    return timezone.now() + timedelta(hours=count)


def change(assignment, **fields):
    for field, value in fields.items():
        setattr(assignment, field, value)
    return setting.save(assignment)


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def times(classroom, field="deadline"):
    """Of all but the cast's first assignment."""
    classroom.refresh_from_db()
    found = classroom.assignments.values_list(field, flat=True)[1:]
    return [time and in_words(time, classroom) for time in found]
