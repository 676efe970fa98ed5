import pytest


@pytest.fixture
def cast(cast):
    """In New York, with its one assignment and the address of its tab."""
    cast.classroom.time_zone = "America/New_York"
    cast.classroom.save(update_fields=["time_zone"])
    cast.assignment, cast.tab = cast.classroom.assignments.get(), cast.room + "assignments/"
    cast.second = cast.classroom.enrolments.get(name="Second")
    return cast
