from tests.classes.markets.conftest import floor

__all__ = ["floor"]
