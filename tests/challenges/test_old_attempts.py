from statistics import mean

import pytest

from engine import Market, Order, price
from sandbox.challenges.old import scoring
from sandbox.challenges.old.catalogue import CHALLENGES
from sandbox.flows.traders import Traders
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET
from tests.challenges.old import old_attempt


def test_a_score_worked_by_hand():
    market = Market()
    for order in (
        Order("sell", 1000, price("20.02"), by="A"),
        Order("buy", 600, price("20.02")),  # takes: $12,012.00 and a fee of $1.80
        Order("buy", 300, price("20.02"), by="B"),
        Order("buy", 200, price("19.98")),  # provides: $3,996.00 and a credit of $0.40
        Order("buy", 100, price("19.94"), by="B"),
        Order("sell", 300, price("19.94"), by="A"),
    ):
        market.apply(order)
    score = scoring.score(CHALLENGES["buy-20000"]._replace(target=1000), market, arrival=price("20.01"))
    assert (score.traded, score.provided, score.average, score.vwap) == (
        800,
        200,
        price("20.01"),
        price("20"),
    )
    # The 200 left count at $20.12: $4,024.00 and a fee of $0.60.
    assert (score.undone, score.undone_at, score.fees) == (200, price("20.12"), price("1.40"))
    assert (score.against_arrival, score.against_vwap) == (price("24.00"), price("34.00"))


@pytest.mark.parametrize("slug", ["buy-20000", "across-venues"])
def test_the_target_can_be_reached_and_patience_pays(slug):
    challenge, costs = CHALLENGES[slug], []
    for pace in scoring.PACES.values():
        scores = [
            scoring.robot(challenge, USUAL_MARKET, Traders(challenge.preset, n), pace) for n in range(10)
        ]
        assert {score.undone for score in scores} == {0}
        costs.append(mean(score.against_arrival for score in scores))
    assert costs[0] > 1.3 * costs[1] > 0


@pytest.mark.parametrize("slug", CHALLENGES)
def test_one_that_was_left_open_is_finished_as_it_began_and_its_market_is_the_cases(client, db, slug):
    old = old_attempt(client, slug)
    url, debrief = f"/markets/{old.pk}/", f"/challenges/{old.pk}/debrief/"
    opening = list(old.log.order_by("seq").values_list("body", flat=True))
    assert "Run out the clock" in client.get(url).text
    client.post(url + "place/", {"side": "buy", "qty": 500, "type": "market"})
    page = client.post(debrief, follow=True)
    assert page.context["rows"]["You"].traded == 500
    assert "Cost against arrival" in page.text
    again = TradingSession.objects.get(pk=client.post(f"/challenges/{old.pk}/again/").url.split("/")[2])
    assert again.playing.case.title == old.name
    assert list(again.log.order_by("seq").values_list("body", flat=True)) == opening
