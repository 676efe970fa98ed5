import pytest
from django.test import Client

from sandbox.trading.models import TradingSession

READING = ["", "past/", "commands/", "commands/1/", "orders/", "order/?id=%231", "trades/", "accounts/"]
READING += ["scenario.yaml", "orders.csv", "trades.csv"]
OWNERS_PAGES = ["manage/", "preview/", "change/?id=%231", "compare/brut-2006/"]
OWNERS_ACTIONS = [
    "manage/",
    "share/",
    "delete/",
    "place/",
    "cancel/",
    "do/jump/",
    "next/",
    "play/",
    "rewind/",
]


def shared_url(desk):
    desk.post("share/")
    return f"/shared/{TradingSession.objects.get(pk=desk.pk).share_token}/"


@pytest.mark.parametrize("path", READING + OWNERS_PAGES)
def test_only_the_owner_sees_a_page(desk, open_desk, path):
    assert desk.client.get(desk.url + path).status_code == 200
    assert open_desk().client.get(desk.url + path).status_code == 404
    assert Client().get(desk.url + path).status_code == 404


@pytest.mark.parametrize("path", [*OWNERS_ACTIONS, "fork/"])
def test_only_the_owner_acts(desk, open_desk, path):
    assert open_desk().client.post(desk.url + path).status_code == 404
    assert Client().post(desk.url + path).status_code == 404


def test_a_strangers_session_cannot_be_compared(desk, open_desk):
    assert desk.get(f"compare/{open_desk().pk}/").status_code == 404


def test_a_share_link_reads_and_forks_until_it_is_revoked(desk):
    link, reader = shared_url(desk), Client()
    for path in READING:
        response = reader.get(link + path)
        assert response.status_code == 200
        assert str(desk.pk) not in response.text
    assert {reader.post(link + path).status_code for path in OWNERS_ACTIONS} == {404}
    fork = reader.post(link + "fork/").url
    desk.post("share/", revoke="")
    assert {reader.get(link + path).status_code for path in READING} == {404}
    assert reader.get(fork).status_code == 200


def test_a_post_needs_its_csrf_token(desk):
    forger = Client(enforce_csrf_checks=True)
    forger.cookies = desk.client.cookies
    assert forger.post(desk.url + "delete/").status_code == 403


def test_a_visitor_lists_renames_and_deletes_sessions(desk):
    desk.post("manage/", name="<b>Mine</b>")
    assert "&lt;b&gt;Mine&lt;/b&gt;" in desk.client.get("/").text
    assert "Mine" not in Client().get("/").text
    desk.post("delete/")
    assert desk.get().status_code == 404


@pytest.mark.parametrize("path", ["", "commands/", "orders/", "trades/", "accounts/", "compare/nmc-2005/"])
def test_a_participants_name_stays_text(desk, path):
    desk.post("place/", side="buy", qty=500, price="20.03", by="<i>X")
    page = desk.get(path).text
    assert "&lt;i&gt;X" in page
    assert "<i>X" not in page
