import pytest

from tests.classes.coursework.term import Term


@pytest.fixture
def term(course):
    return Term()


@pytest.fixture
def ann(term):
    return term.join()
