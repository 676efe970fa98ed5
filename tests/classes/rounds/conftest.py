from itertools import count

import pytest

from sandbox.cases.catalogue import CASES
from sandbox.classes.rounds import forms, kind
from tests.classes.rounds.hall import SHORT_CASES, Hall


@pytest.fixture(autouse=True)
def short_cases(monkeypatch):
    for slug, case in SHORT_CASES.items():
        monkeypatch.setitem(CASES, slug, case)


@pytest.fixture(autouse=True)
def same_luck(monkeypatch):
    """A class's secret follows from its id, which is random."""
    for module in (forms, kind):
        monkeypatch.setattr(module, "secret_of", lambda classroom: "one-secret-for-all")
    monkeypatch.setattr(kind, "new_seed", count(1).__next__)


@pytest.fixture
def hall(db):
    return Hall()
