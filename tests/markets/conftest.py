import pytest

from tests.markets.floor import Floor


@pytest.fixture
def floor(db):
    return Floor()
