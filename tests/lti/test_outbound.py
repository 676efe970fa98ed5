import threading

import pytest

from sandbox.lti import outbound, services
from sandbox.lti.outbound import PlatformError, origin
from tests.lti.campus import run_courier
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
