from datetime import timedelta

import pytest
from django.utils import timezone

from tests.practice.students import Student


@pytest.fixture
def student(db):
    return Student()


@pytest.fixture
def let_pass(monkeypatch):
    def move_on(**span):
        now = timezone.now
        monkeypatch.setattr(timezone, "now", lambda: now() + timedelta(**span))

    return move_on
