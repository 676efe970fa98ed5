"""Browsers share cookies between the ports of one host."""

import pytest
from django.conf import settings
from django.test import Client

from tests.people import PASSWORD, sign_up
from tests.remote import Browser, read_until
from tests.server import Server

THEIRS = {"sessionid": "a" * 32, "csrftoken": "b" * 32, "sessionid_00000000": "c" * 32}


def test_one_browser_keeps_its_work_on_a_site_and_on_a_copy_of_it(single, tmp_path):
    assert single.manage("backup", tmp_path / "copy").returncode == 0
    browser = Browser(single)
    page = browser.post("/sessions/new/").path
    with Server(tmp_path / "copy") as copy:
        browser.get("/", copy)
        other = browser.post("/sessions/new/", copy).path
        assert (browser.get(page).status, browser.get(other, copy).status) == (200, 200)


def test_processes_of_one_site_agree_on_the_names(pair):
    first, second = (Browser(server) for server in pair)
    for browser in (first, second):
        browser.post("/sessions/new/")
    assert {cookie.name for cookie in first.jar} == {cookie.name for cookie in second.jar}


def test_a_socket_honours_the_old_cookie(single):
    browser = Browser(single)
    page = browser.post("/sessions/new/").path
    browser.post(page + "place/", side="buy", qty=321, price="19")
    (cookie,) = (cookie for cookie in browser.jar if cookie.name.startswith("sessionid_"))
    browser.jar.clear(cookie.domain, cookie.path, cookie.name)
    with browser.socket(page) as socket:
        assert read_until(socket, "321")


@pytest.mark.parametrize("name", ["sessionid", "sessionid_ffffffff"])
def test_a_session_under_an_earlier_name_is_carried_over(desk, name):
    key, client = desk.client.session.session_key, Client()
    client.cookies.load(THEIRS | {name: key})
    answer = client.get("/")
    assert client.session["visitor"] == desk.client.session["visitor"]
    assert answer.cookies[settings.SESSION_COOKIE_NAME]["httponly"]
    assert name not in answer.cookies
    assert settings.SESSION_COOKIE_NAME not in client.get("/").cookies


def test_signing_out_ends_the_old_cookie_too(db):
    client = Client()
    client.cookies["sessionid"] = sign_up(Client(), "ann").session.session_key
    assert client.get("/teach/").wsgi_request.user.is_authenticated
    client.post("/accounts/logout/")
    assert not client.get("/teach/").wsgi_request.user.is_authenticated


def test_another_sites_cookies_are_left_as_they_are(db):
    client = Client(headers={"Origin": "http://testserver"})
    client.cookies.load(THEIRS)
    client.get("/")
    sign_up(client, "ann").post("/accounts/logout/")
    assert {name: client.cookies[name].value for name in THEIRS} == THEIRS


def test_a_page_from_before_the_upgrade_can_still_be_sent(db):
    client = Client(enforce_csrf_checks=True)
    client.cookies["csrftoken"] = "b" * 32
    for _ in range(2):
        assert client.post("/sessions/new/", {"csrfmiddlewaretoken": "b" * 32}).status_code == 302
        assert client.post("/sessions/new/", {"csrfmiddlewaretoken": "c" * 32}).status_code == 403
        client.get("/")


@pytest.mark.parametrize("whole_jar", [True, False])
@pytest.mark.parametrize("saved", [{}, {"csrftoken": "b" * 32}], ids=["new", "with a saved token"])
def test_a_script_that_knows_only_the_old_names_works_across_a_sign_in(db, saved, whole_jar):
    def post(path, **data):
        if not whole_jar:
            for name in client.cookies.keys() - {"sessionid", "csrftoken"}:
                del client.cookies[name]
        return client.post(path, data | {"csrfmiddlewaretoken": client.cookies["csrftoken"].value})

    client = Client(enforce_csrf_checks=True)
    client.cookies.load(saved)
    client.get("/")
    page = post("/sessions/new/").url
    assert client.cookies["sessionid"]["httponly"]
    assert post("/accounts/sign-up/", username="ann", password1=PASSWORD, password2=PASSWORD).url == "/teach/"
    answer = post(page + "place/", side="buy", qty=100, price="19")
    assert (answer.status_code < 400, answer.wsgi_request.user.username) == (True, "ann")
