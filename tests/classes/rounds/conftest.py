import pytest

from sandbox.cases.catalogue import CASES
from tests.classes.rounds.hall import SHORT_CASES, Hall


@pytest.fixture(autouse=True)
def short_cases(monkeypatch):
    for slug, case in SHORT_CASES.items():
        monkeypatch.setitem(CASES, slug, case)


@pytest.fixture
def hall(db):
    return Hall()
