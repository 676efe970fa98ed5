import os

import pytest

from sandbox.hosting import rates
from sandbox.lessons.catalogue import sources
from sandbox.visitors.identity import NEW_VISITORS
from tests.cast import assemble
from tests.desks import Desk
from tests.lessons.students import FOLDER

# Playwright leaves an event loop running in this thread, which Django would take for async code.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"A skip fails in CI: {report.longrepr}"
    return report


@pytest.fixture(autouse=True)
def fresh_rates():
    for rate in (rates.BY_PARTICIPANT, rates.BY_ADDRESS, NEW_VISITORS):
        rate.buckets.clear()


@pytest.fixture
def open_desk(db):
    return Desk


@pytest.fixture
def desk(open_desk):
    return open_desk()


@pytest.fixture
def course(db, monkeypatch):
    """The tests' own lessons in place of the bundled ones: their texts by slug, which a test may change."""
    monkeypatch.setattr("sandbox.lessons.catalogue.FOLDER", FOLDER)
    sources.cache_clear()
    yield sources()
    sources.cache_clear()


@pytest.fixture
def cast(db):
    return assemble()
