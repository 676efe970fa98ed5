import pytest

from engine import dollars, price
from tests.engine import script
from tests.engine.mirror import flipped, mirrored


class Side:
    """Plays a case as it is written, or mirrored at $10 with its results mirrored back."""

    def __init__(self, in_mirror):
        self.in_mirror = in_mirror

    def play(self, *commands, **settings):
        return script.play(*map(self.seen, commands), **settings)

    def seen(self, value):
        return mirrored(value) if self.in_mirror else value

    def fills(self, market):
        back = flipped if self.in_mirror else int
        return [(provider, qty, dollars(back(price(at)))) for provider, qty, at in script.fills(market)]

    def order(self, market, order_id):
        return self.seen(market.order(order_id))


@pytest.fixture(params=[False, True], ids=["as written", "mirrored"])
def side(request):
    return Side(request.param)
