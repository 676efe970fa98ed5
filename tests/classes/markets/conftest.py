import pytest

from tests.classes.markets.floor import Floor


@pytest.fixture
def floor(db):
    return Floor()


@pytest.fixture
def fair(db):
    """With the usual class rules: a collar from $19.60 to $20.40, and a limit of 10,000."""
    return Floor(fair=True)
