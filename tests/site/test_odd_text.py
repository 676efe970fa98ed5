"""Text that PostgreSQL cannot hold. These also run with it as the test database."""

import json
import re
from html.parser import HTMLParser
from urllib.parse import urldefrag, urljoin

import pytest
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import DataError, transaction
from django.test import Client

from sandbox.authoring.models import Draft
from sandbox.hosting import rates
from sandbox.hosting.refusals import Refusals
from sandbox.trading.models import TradingSession
from tests.lessons.students import OLD_FORM, upload
from tests.people import PASSWORD
from tests.remote import Browser

ODD = ("a\0b", "W" * 300, "9" * 20)


class Page(HTMLParser):
    """Its links, and its forms with what they would send and which fields are typed in."""

    def __init__(self, url, text):
        super().__init__()
        self.url, self.links, self.forms, self.select = url, [], [], None
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name, kind = given.get("name"), given.get("type", "text")
        if tag == "a" and given.get("href", "")[:1] in ("/", "?"):
            self.links.append(urldefrag(urljoin(self.url, given["href"])).url)
        elif tag == "form":
            method = "post" if "hx-post" in given else given.get("method", "get")
            self.forms.append(
                (method, urljoin(self.url, given.get("hx-post") or given.get("action")), {}, [])
            )
        elif self.forms:
            _, _, data, typed = self.forms[-1]
            if tag == "select":
                self.select = name
            elif tag == "option" and self.select:
                data.setdefault(self.select, given.get("value", ""))
            elif name and tag in ("input", "textarea") and kind in ("text", "search", "email", "number"):
                filling = ("1" if kind == "number" else "Ann") if "required" in given else ""
                data[name] = given.get("value") or filling
                typed.append(name)
            elif name and tag == "input" and (kind in ("hidden", "password") or "checked" in given):
                data[name] = PASSWORD if kind == "password" else given.get("value") or ""


def shape(url):
    return re.sub(r"[0-9a-f-]{36}|\d+|\?.*|(?<=/rules/).+|(?<=/lessons/)[\w-]+/$", "*", url).rstrip("*")


def forms_within_reach(client, *starts):
    waiting, seen = list(starts), set()
    while waiting:
        if shape(url := waiting.pop(0)) in seen or not url.partition("?")[0].endswith("/"):
            continue
        seen.add(shape(url))
        page = Page(url, client.get(url, follow=True).getvalue().decode(errors="replace"))
        waiting += page.links
        yield from page.forms


def test_no_field_of_any_form_gets_odd_text_past_its_checks(cast):
    session = cast.owner.post("/sessions/new/").url
    market = cast.owner.post(cast.room + "markets/new/", {"empty": "on"}).url
    tried, failed = set(), []
    for client, *starts in (
        (cast.owner, cast.room, cast.lesson, session, market, "/teach/"),
        (cast.student, cast.attempt, cast.room + "work/", "/classes/", "/accounts/sign-up/"),
    ):
        for method, url, data, typed in forms_within_reach(client, *starts):
            for name in (name for name in typed if (shape(url), name) not in tried):
                tried.add((shape(url), name))
                for odd in ODD:
                    rates.BY_PARTICIPANT.buckets.clear()
                    sender = Client(raise_request_exception=False)
                    sender.cookies.load({key: each.value for key, each in client.cookies.items()})
                    with transaction.atomic():
                        answer = getattr(sender, method)(url, data | {name: odd})
                        transaction.set_rollback(True)
                    if answer.status_code >= 500 or b"cannot be stored" in answer.getvalue():
                        failed.append((url, name, odd[:5]))
    assert failed == []
    assert len(tried) > 60


def test_a_nul_in_an_imported_title_or_a_lesson_is_stored(db, desk, cast):
    file = SimpleUploadedFile("a.yaml", b'title: "a\\0b"\nsteps: []\n')
    assert desk.client.get(desk.client.post("/sessions/import/", {"file": file}).url).status_code == 200
    assert re.fullmatch(
        "a[\0\ufffd]b", TradingSession.objects.filter(name__startswith="a").latest("used").name
    )

    lesson = upload(cast.owner, re.sub("(?m)^title: .*", r'title: "c\\0d"', OLD_FORM))
    assert cast.owner.post(lesson + "preview/", follow=True).status_code == 200


def test_a_running_site_imports_a_title_with_a_nul(site):
    browser = Browser(site[0])
    page = browser.upload("/sessions/import/", "file", "odd.yaml", 'title: "Odd\\0title"\nsteps: []\n')
    assert re.search("Odd[\0\ufffd]title", browser.get(page.path, site[1]).text)


def test_json_keeps_what_only_looks_like_a_nul(cast):
    Draft.objects.update(reworked=["\\u0000", "\\\0"])
    assert Draft.objects.get().reworked in (["\\u0000", "\\\0"], ["\\u0000", "\\\ufffd"])


def test_a_nul_in_an_address_or_a_cookie_finds_nothing(db, client):
    client.cookies[settings.SESSION_COOKIE_NAME] = "a" * 31 + "\0"
    assert client.get("/").status_code == 200
    assert client.get("/accounts/reset/%00/%00/").status_code == 200
    assert client.get("/api/v1/sessions/%00", headers={"Authorization": "Bearer \0"}).status_code in (
        401,
        404,
    )


def test_a_lone_surrogate_is_refused_by_name(db, client):
    """UTF-7 is one way to send it."""
    answer = client.get("/classes/?code=%2B2AA-", headers={"Content-Type": "text/plain; charset=utf-7"})
    assert (answer.status_code, "lone surrogate" in answer.text) == (400, True)


@pytest.mark.parametrize("odd", [*ODD, "\ud800"], ids=ascii)
def test_the_api_fails_on_none(db, client, odd):
    for body in ({"name": odd}, {"market": {"symbol": odd}}, {"traders": {"preset": odd}}, {odd: 1}):
        assert client.post("/api/v1/sessions", json.dumps(body), "application/json").status_code < 500


def test_a_value_that_no_form_has_checked_is_not_called_an_outage(rf):
    error = DataError("value too long for type character varying(60)\nCONTEXT: secret")
    answer = Refusals(print).process_exception(rf.post("/"), error)
    assert answer.status_code == 400
    assert answer.text == "That cannot be stored: value too long for type character varying(60)."
