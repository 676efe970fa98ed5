from html import unescape

import pytest
from django.utils.html import escape, strip_tags

from sandbox.rules.links import rule_url
from sandbox.rules.reference import provisions, scenario_named
from sandbox.trading.models import TradingSession
from sandbox.trading.store import reading

pytestmark = pytest.mark.django_db


def test_a_rule_has_a_readable_address():
    assert rule_url("4905(a)(1)(A)") == "/rules/4905-a-1-a/"
    assert rule_url("10a-1") == "/rules/10a-1/"


def test_the_index_links_to_a_page_for_every_provision(client):
    index = client.get("/rules/").text
    for filing, provision in provisions().values():
        assert f'href="{rule_url(provision.rule)}"' in index
        page = client.get(rule_url(provision.rule)).text
        why = provision.look_for or provision.not_simulated
        for words in (filing.source, provision.text, why, *provision.readings):
            assert escape(words) in strip_tags(page)
        assert (">Try it</button>" in page) == bool(provision.scenario)


def test_a_page_marks_the_events_that_cite_it(client):
    page = client.get(rule_url("4901(c)")).text
    assert page.count('class="cited"') == 1
    cited = strip_tags(page.partition('<p class="cited">')[2])
    assert cited.startswith("Your buy order was returned with 300 shares unfilled.")


def test_a_page_names_the_order_that_is_cancelled(client):
    assert "Cancel ALFA's bid at $10.00" in unescape(client.get(rule_url("4901(t)")).text)


@pytest.mark.parametrize(
    ("query", "found", "left_out"),
    [
        ("4905(a)(2)", "4905(a)(2)", "4905(a)(3)"),
        ("TEST tick", "10a-1", "4909"),
        ("sub penny", "4912 (2004)", "4909"),
    ],
)
def test_the_index_finds_a_rule_by_its_number_or_words(client, query, found, left_out):
    page = client.get("/rules/", {"q": query}).text
    assert f'href="{rule_url(found)}"' in page
    assert f'href="{rule_url(left_out)}"' not in page


def test_a_search_gives_a_terms_definition_or_says_that_nothing_matches(client):
    assert "<dt>VWAP</dt>" in client.get("/rules/", {"q": "vwap"}).text
    assert "No rules mention “&lt;b&gt;”" in client.get("/rules/", {"q": "<b>"}).text


def test_try_it_opens_the_scenario_in_a_session_of_ones_own(client):
    response = client.post("/rules/4714-c/try/", follow=True)
    session = TradingSession.objects.get()
    assert response.redirect_chain == [(session.get_absolute_url(), 302)]
    assert response.status_code == 200
    assert session.name == "Rule 4714(c): Resting after a route"
    assert session.settings.rulebook == "nmc-2005"
    with reading(session.pk) as history:
        assert history.position == len(scenario_named("return-nasdaq").commands)
        assert [trade.buy for trade in history.market.trades] == ["routed"]


def test_every_scenario_opens_on_the_trading_screen(client):
    slugs = {each.scenario: slug for slug, (_, each) in provisions().items() if each.scenario}
    for slug in slugs.values():
        assert client.post(f"/rules/{slug}/try/", follow=True).status_code == 200, slug


def test_nothing_else_makes_a_session(client):
    assert client.get("/rules/4714-c/try/").status_code == 405
    assert client.post("/rules/4913/try/").status_code == 404
    assert client.post("/rules/4999/try/").status_code == 404
    assert client.get("/rules/4999/").status_code == 404
    assert not TradingSession.objects.exists()
