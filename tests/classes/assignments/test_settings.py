from datetime import UTC, datetime

import pytest

from sandbox.classes import marks
from sandbox.classes.models import Assignment, Classroom, Submission
from tests.classes.assignments.helping import change, times, words

NOON = datetime(2031, 1, 10, 17, 0, 59, tzinfo=UTC)  # in New York


@pytest.mark.parametrize(("keep", "hour"), [({"keep_clock": "on"}, 11), ({}, 17)])
def test_a_new_zone_keeps_the_clock_times_or_the_instants(cast, keep, hour):
    change(cast.assignment, deadline=NOON)
    marks.extend(cast.assignment, cast.second, NOON.replace(day=12))
    cast.colleague.post(
        cast.room + "settings/", {"name": " Markets  II", "time_zone": "Europe/Paris", **keep}
    )
    assert Classroom.objects.values_list("name", "time_zone").get() == ("Markets II", "Europe/Paris")
    assert Assignment.objects.get().deadline == NOON.replace(hour=hour)
    assert Submission.objects.get(enrolment=cast.second).extension == NOON.replace(day=12, hour=hour)


def test_a_class_needs_a_name_that_can_be_seen(cast):
    assert "Give the class a name" in cast.owner.post(cast.room + "settings/", {"name": "\u200b"}).text


def test_an_archived_class_is_read_only_until_it_is_restored(cast):
    cast.owner.post(cast.room + "markets/new/")
    assert "closes 1 market" in words(cast.owner.get(cast.room + "settings/"))
    cast.owner.post(cast.room + "archive/")
    assert cast.classroom.markets.get().closed
    for path in ("", "settings/", "assignments/skills/", f"assignments/{cast.assignment.pk}/extensions/"):
        assert cast.owner.post(cast.room + path).status_code == 409
    assert "Assign lessons" not in cast.owner.get(cast.tab).text
    assert "This class has ended" in cast.student.get(cast.room + "work/").text
    for data in ({"page": 1}, {"on": 1, "answer": "$3"}):
        cast.student.post(cast.attempt, data)
    assert Submission.objects.get().score == 0
    cast.owner.post(cast.room + "archive/", {"restore": ""})
    assert "Assign lessons" in cast.owner.get(cast.tab).text


def test_a_copy_has_the_work_at_the_same_clock_times_and_none_of_the_people(cast, course):
    change(cast.assignment, deadline=NOON, released=True)
    later = {"due_day": "2031-03-14", "due_time": "17:00", "mode": "graded", "tries": 2, "weight": 3}
    cast.owner.post(cast.tab + "lessons/", {"ticked": "following", **later})
    cast.owner.post(cast.room + "archive/")
    assert "Give the new day" in cast.colleague.post(cast.room + "copy/", {"name": "Autumn"}).text
    tab = cast.colleague.post(cast.room + "copy/", {"name": "Autumn", "starts": "2031-09-05"}).url
    new = Classroom.objects.get(name="Autumn")
    first, second = new.assignments.all()
    assert first.deadline == NOON.replace(month=9, day=5, hour=16)
    assert times(new) == ["Fri 7 Nov 2031, 17:00 EST"]
    assert (first.source, first.draft, first.released) == (cast.assignment.source, None, False)
    assert (second.graded, second.tries, second.weight) == (True, 2, 3)
    assert not any((new.archived, new.enrolments.exists(), new.staff.exists(), first.submissions.exists()))
    assert (cast.colleague.get(tab).status_code, cast.owner.get(tab).status_code) == (200, 404)
    assert Assignment.objects.first().deadline == NOON


def test_a_case_that_was_run_in_class_is_not_copied(cast):
    for live in (True, False):
        terms = {"rounds": 2, "seed": None, "in_class": live}
        cast.classroom.assignments.create(kind="case", slug="case", title=f"Live: {live}", terms=terms)
    copied = words(
        cast.owner.post(cast.room + "copy/", {"name": "Next", "starts": "2031-09-05"}, follow=True)
    )
    assert ("Live: True" in copied, "Live: False" in copied) == (False, True)
    assert "Attempts at Live: False" in copied


def test_only_the_owner_is_offered_deletion(cast):
    pages = {who: getattr(cast, who).get(cast.room + "settings/").text for who in ("owner", "colleague")}
    assert [who for who, text in pages.items() if "Delete for good" in text] == ["owner"]
