from datetime import timedelta
from statistics import mean

import pytest
from django.test import Client

from engine import Market, Order, price
from sandbox.challenges import scoring
from sandbox.challenges.catalogue import CHALLENGES
from sandbox.flows.traders import Traders
from sandbox.trading import clocks, store
from sandbox.trading.models import TradingSession
from sandbox.trading.opening import USUAL_MARKET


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
def test_an_attempt_is_blind_and_bounded_until_its_time_is_up(client, db, slug):
    url = client.post(f"/challenges/{slug}/", {"seed": 4}).url
    session = TradingSession.objects.get()
    revealed, debrief = session.get_absolute_url(), f"/challenges/{session.pk}/debrief/"
    assert {client.get(revealed + path).status_code for path in ("", "past/", "scenario.yaml")} == {404}
    assert "MAKER" not in client.get(url).text
    assert (
        "position limit is" in client.post(url + "place/", {"side": "buy", "qty": 20_001, "price": 20}).text
    )
    assert "and no more" in client.post(url + "do/quote/", {"venue": "A", "ask": "1"}).text
    client.post(url + "place/", {"side": "buy", "qty": 500, "type": "market"})
    assert client.get(debrief).url == url

    client.post(url + "do/jump/", {"to": "1m"})
    client.post(url + "play/", {"speed": 600})
    for _ in range(3):
        session.refresh_from_db()
        clocks.tick(session.pk, session.tick_due)
    with store.reading(session.pk) as history:
        assert history.market.now - session.settings.start == timedelta(minutes=CHALLENGES[slug].minutes)
    assert "has closed" in client.post(url + "place/", {"side": "buy", "qty": 1, "price": 20}).text
    page = client.get(debrief)
    assert page.context["score"].traded == 500
    assert page.context["chart"]["fills"]
    assert "MAKER1" in client.get(revealed).text
    assert client.post(revealed + "rewind/", {"to": "undo"}).status_code == 409
    assert Client().get(debrief).status_code == Client().get(url).status_code == 404
