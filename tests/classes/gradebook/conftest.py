import pytest

from sandbox.classes.models import Classroom
from tests.people import sign_up


@pytest.fixture
def classroom(db, client):
    """An empty class, which `client` owns."""
    sign_up(client, "teacher").post("/classes/new/", {"name": "Markets", "time_zone": "Asia/Tokyo"})
    return Classroom.objects.get()


@pytest.fixture
def room(classroom):
    return classroom.get_absolute_url()
