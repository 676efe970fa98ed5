import pytest
from django.test import Client
from django.utils.html import strip_tags
from msgspec.structs import replace

from sandbox.cases import terms
from sandbox.cases.catalogue import CASES
from sandbox.trading import clocks, scores, store
from sandbox.trading.models import TradingSession
from tests.cast import EVERYONE, STAFF
from tests.classes.markets.floor import Person
from tests.classes.rounds.hall import SHORT_CASES


@pytest.mark.parametrize("slug", CASES)
def test_every_case_tells_its_penalties_before_it_starts_and_can_be_begun(client, db, slug):
    case = CASES[slug]
    assert f"/challenges/{slug}/" in client.get("/challenges/").text
    page = strip_tags(client.get(f"/challenges/{slug}/").text)
    assert all(line in page for role in case.roles for line in terms.penalties(case, role))
    assert not TradingSession.objects.exists()
    assert "Press Play" in client.post(f"/challenges/{slug}/", follow=True).text


@pytest.mark.parametrize("slug", ["buy-20000", "make-a-market", "across-venues"])
def test_the_first_releases_challenges_take_the_orders_that_they_took(client, db, slug):
    program = Person(client, client.post(f"/challenges/{slug}/", {"seed": 4}).url).program()
    assert program.order("sell", 100, "19.00").json()["events"][0]["terms"]["side"] == "sell"


def test_teaching_notes_are_for_those_who_teach(cast, monkeypatch):
    monkeypatch.setitem(CASES, "buy", SHORT_CASES["buy"])
    told = {
        who for who in EVERYONE if "Only for instructors" in getattr(cast, who).get("/challenges/buy/").text
    }
    assert told == set(STAFF)
    assert cast.student.get("/challenges/nothing/").status_code == 404


def test_rounds_follow_one_another_and_end_side_by_side(client, db, monkeypatch):
    rulebooks = ("brut-2004", "brut-2005")
    monkeypatch.setitem(CASES, "two", replace(SHORT_CASES["buy"], rulebooks=rulebooks, same_flow=True))
    url = client.post("/challenges/two/").url
    for qty in (300, 800):
        pk = url.split("/")[2]
        assert client.post(f"/challenges/{pk}/next/").status_code == 409
        client.post(url + "place/", {"side": "buy", "qty": qty, "type": "market"})
        page = client.post(f"/challenges/{pk}/debrief/", follow=True)
        url = client.post(f"/challenges/{pk}/next/").get("Location")
    assert url is None
    table = page.context["rounds"]
    assert table.headings == ["Round 1: Brut, 2004", "Round 2: Brut, 2005"]
    assert dict(table.rows)["Traded"] == ["300", "800"]
    assert dict(table.rows)["Penalties"] == ["$270.00", "$220.00"]
    monkeypatch.setattr(scores, "benchmarks", None)
    monkeypatch.setattr(scores, "scores", None)
    assert client.get(f"/challenges/{pk}/debrief/").context["figures"] == page.context["figures"]


@pytest.mark.parametrize("slug", ["buy-20000", "make-a-market", "across-venues"])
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
        assert history.market.now - session.settings.start == CASES[slug].length
    assert "has closed" in client.post(url + "place/", {"side": "buy", "qty": 1, "price": 20}).text
    page = client.get(debrief)
    assert page.context["score"].traded == 500
    assert page.context["debrief"]["prices"].marks
    assert "MAKER1" in client.get(revealed).text
    assert client.post(revealed + "rewind/", {"to": "undo"}).status_code == 409
    assert Client().get(debrief).status_code == Client().get(url).status_code == 404
