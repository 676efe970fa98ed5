import pytest

from tests.classes.markets.floor import Floor


@pytest.fixture
def floor(db):
    return Floor()
