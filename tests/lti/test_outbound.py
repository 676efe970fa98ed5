import threading

import pytest

from sandbox.lti import outbound, services
from sandbox.lti.claims import SCORE_SCOPE
from sandbox.lti.models import Platform
from sandbox.lti.outbound import PlatformError, origin
from tests.lti.campus import run_courier, wait_out_backoff
from tests.lti.platforms import Canvas


def fetch(url):
    with outbound.session() as session:
        return session.get(url)


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("https://LMS.invalid:443/a?b", "https://lms.invalid"),
        ("https://lms.invalid:8443", "https://lms.invalid:8443"),
        ("http://localhost:81/a", "http://localhost:81"),
        ("http://lms.invalid/", ""),
        ("https://a@lms.invalid/", ""),
        ("https://lms.invalid;script-src/", ""),
        ("https://lms.invalid:x/", ""),
        ("javascript:alert(1)", ""),
        ("/relative", ""),
    ],
)
def test_origins(url, expected):
    assert origin(url) == expected


def test_an_answer_is_bounded_and_a_redirect_is_not_followed(lms):
    lms.trouble = lambda _: (200, b" " * (outbound.MAX_BYTES + 1))
    with pytest.raises(PlatformError, match="too large"):
        fetch(f"{lms.url}/keys")
    lms.trouble = lambda _: (302, b"", ("Location", f"{lms.url}/elsewhere"))
    with pytest.raises(PlatformError, match="answered 302"):
        fetch(f"{lms.url}/keys")
    assert lms.asked("/elsewhere") == 0


def test_a_platform_that_is_silent_or_gone(lms, monkeypatch):
    (gone := Canvas()).stop()
    with pytest.raises(PlatformError, match="could not be reached"):
        fetch(f"{gone.url}/keys")
    monkeypatch.setattr(outbound, "TIMEOUT_SECONDS", 0.1)
    over = threading.Event()
    lms.trouble = lambda _: over.wait(60) and None
    with pytest.raises(PlatformError, match="took too long"):
        fetch(f"{lms.url}/keys")
    over.set()


def test_a_next_page_on_another_site_is_not_fetched(campus, moodle):
    onward = ("Link", f'<{moodle.lms.url}/c1/people>; rel="next"')
    campus.launch("tess")
    campus.lms.trouble = lambda path: "people" in path and (200, {"members": []}, onward)
    run_courier()
    assert "address on another site" in campus.tab()
    assert moodle.lms.requests == []


def test_pages_that_go_round_end(campus, monkeypatch):
    monkeypatch.setattr(services, "MAX_PAGES", 3)
    onward = ("Link", f"<{campus.lms.url}/c1/people>; rel=next")
    campus.launch("tess")
    campus.lms.trouble = lambda path: "people" in path and (200, {"members": []}, onward)
    run_courier()
    assert "too long to read" in campus.tab()
    assert campus.lms.asked("/c1/people") == 3


@pytest.mark.parametrize("rel", ["; rel=next", ';REL="Next"', '; type="application/json"; rel="last next"'])
def test_a_next_page_is_found_however_it_is_spelt(campus, rel):
    onward = ("link", f"<{campus.lms.url}/c1/people?Page=BookMark2>{rel}")
    campus.launch("tess")
    campus.lms.trouble = lambda path: path.endswith("people") and (200, {"members": []}, onward)
    run_courier()
    assert campus.classroom().enrolments.get().name == "Bob"


@pytest.mark.parametrize("path", ["/token", "/c1/people", "/c1/items"])
@pytest.mark.parametrize(
    "body",
    [b"", b"<html>", b"[" * 9999, {}, [1], {"members": [{}], "access_token": "a\nb"}],
    ids=lambda body: str(body)[:9],
)
def test_an_answer_of_another_shape_is_shown_and_changes_nothing(campus, path, body):
    campus.lesson()
    wait_out_backoff()
    campus.lms.tokens.clear()
    campus.lms.trouble = lambda asked: asked == path and (200, body)
    campus.tab(now="")
    run_courier()
    assert "answer could not be read" in campus.tab()
    assert campus.classroom().enrolments.count() == 2


def test_two_clients_of_one_issuer_have_their_own_tokens(campus):
    def token(platform):
        campus.lms.client_id = platform.client_id
        with services.connected(platform) as connector:
            return connector.get_access_token([SCORE_SCOPE])

    other = Platform.objects.create(**campus.lms.registration | {"client_id": "10002"})
    assert token(campus.platform) == token(campus.platform) != token(other)


def test_a_netrc_file_does_not_replace_the_token(campus, tmp_path, monkeypatch):
    (netrc := tmp_path / "netrc").write_text("default login someone password other")
    monkeypatch.setenv("NETRC", str(netrc))
    campus.launch("tess")
    run_courier()
    assert campus.classroom().enrolments.count() == 2
