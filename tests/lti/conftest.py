from contextlib import contextmanager

import pytest

from sandbox.lti import key_sets, services
from tests.lti.campus import Campus
from tests.lti.platforms import Canvas, Moodle


@contextmanager
def _running(kind):
    services._tokens.clear()  # a port may come round again
    key_sets._known.clear()
    yield (lms := kind())
    lms.stop()


@pytest.fixture
def lms():
    with _running(Canvas) as running:
        yield running


@pytest.fixture
def campus(lms, course):
    return Campus(lms)


@pytest.fixture
def moodle(course):
    with _running(Moodle) as running:
        yield Campus(running)


@pytest.fixture(params=["campus", "moodle"])
def either(request):
    return request.getfixturevalue(request.param)
