import pytest

from engine import dollars, price
from sandbox.screen.panels.chart import price_ticks


@pytest.mark.parametrize(
    ("low", "high", "labels"),
    [
        ("20.00", "20.00", "20.00 20.01"),
        ("19.99", "20.03", "19.99 20.00 20.01 20.02 20.03"),
        ("19.97", "20.06", "19.95 20.00 20.05 20.10"),
        ("20.005", "20.015", "20.00 20.01 20.02"),
        ("0.0001", "500", "0.00 200.00 400.00 600.00"),
    ],
)
def test_the_price_axis_is_labelled_at_round_prices(low, high, labels):
    assert " ".join(map(dollars, price_ticks(price(low), price(high)))) == labels
