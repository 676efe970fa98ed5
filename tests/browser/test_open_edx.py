"""An operator, an instructor and two students, with Open edX's own code as their learning platform."""

import pytest
from playwright.sync_api import expect

from sandbox.lessons.catalogue import lesson_from, sources
from tests.browser.pupil import take
from tests.lti.edx import PYTHON, OpenEdx
from tests.people import PASSWORD
from tests.server import Server
from tests.services import until

SLUG = next(iter(sources()))
LESSON = lesson_from(sources()[SLUG])
FULL_MARKS = [len(LESSON.questions), len(LESSON.questions), "FullyGraded"]
GIVEN = {
    "launch": "Launch and redirect URL",
    "login": "Login URL",
    "pick": "Content selection URL",
    "keys": "Key set URL",
}


@pytest.fixture
def server(browser, tmp_path):
    """Its own, since it is restarted."""
    with Server(tmp_path / "data", DJANGO_SUPERUSER_PASSWORD=PASSWORD) as running:
        yield running


@pytest.fixture
def edx(tmp_path):
    if not PYTHON.exists():
        pytest.skip("this test needs Open edX's platform code: run .ci/open-edx")
    yield (platform := OpenEdx(tmp_path))
    platform.stop()


def register(page, server, edx):
    server.manage("createsuperuser", "--no-input", "--username=operator", "--email=").check_returncode()
    page.goto("/accounts/login/?next=/accounts/")
    page.fill("[name=username]", "operator")
    page.fill("[name=password]", PASSWORD)
    page.press("[name=password]", "Enter")
    page.get_by_role("link", name="Learning platforms").click()
    edx.install({name: page.get_by_label(label, exact=True).input_value() for name, label in GIVEN.items()})
    edx.start()
    page.get_by_role("link", name="Register another").click()
    details = {"name": "Open edX", "issuer": edx.url, "client_id": "brut", "deployments": "1"}
    for name, value in (
        details | {f"{each}_url": f"{edx.url}/{each}" for each in ("auth", "token", "keys")}
    ).items():
        page.fill(f"[name={name}]", value)
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("Open edX is registered.")).to_be_visible()


def launch(page, edx, user):
    """The window that the frame offers."""
    page.goto(f"{edx.url}/unit?user={user}&link=0")
    with page.context.expect_page() as opened:
        page.frame_locator("iframe").get_by_role("link", name="Open in a new window").click()
    expect(opened.value.get_by_role("contentinfo").or_(opened.value.locator("#guide")).first).to_be_attached()
    return opened.value


def test_from_registration_to_marks_through_new_keys_and_an_outage(visitor, server, edx, violations):
    operator, tess, lab = visitor(), visitor(), visitor(reduced_motion="reduce")
    register(operator, server, edx)
    assert violations(operator) == []

    tess.goto(f"{edx.url}/unit?user=tess")
    picker = tess.frame_locator("iframe")
    picker.locator(f"[name=ticked][value='{SLUG}']").check()
    assert violations(tess.frames[1]) == []
    expect(add := picker.get_by_role("button", name="Add to Open edX")).to_be_in_viewport()
    add.click()
    expect(picker.get_by_text(f"Added {LESSON.scenario.title}")).to_be_visible()

    assert take(ann := launch(lab, edx, "ann"), LESSON) == []
    assert until(lambda: edx.stored["scores"]) == {"ann 0": FULL_MARKS}
    tab = launch(tess, edx, "tess")
    tab.get_by_role("link", name="Open edX", exact=True).click()
    until(lambda: tab.reload() and "3 students from Open edX" in tab.inner_text("main"))
    expect(tab.get_by_text("1 arrived")).to_be_visible()

    # Both sides take new keys, and Bob sits down at Ann's computer.
    old = operator.locator("code#kid").inner_text()
    operator.get_by_text("Replace the key").click()
    operator.get_by_role("button", name="Make a new key").click()
    expect(operator.locator("code#kid")).not_to_have_text(old)
    edx.stop()
    edx.start()
    bob = launch(lab, edx, "bob")
    assert ann.reload().status == 404

    edx.stop()
    take(bob, LESSON)
    until(lambda: tab.reload() and "1 mark has not arrived" in tab.inner_text("main"))
    expect(tab.get_by_text("The platform could not be reached.").first).to_be_visible()
    assert violations(tab) == []
    server.stop()
    edx.start()
    server.start()
    until(lambda: "bob 0" in edx.stored["scores"], 300)  # the killed process may have held the lease
    assert edx.stored["scores"] == {"ann 0": FULL_MARKS, "bob 0": FULL_MARKS}
    signed = edx.stored["signed_with"]
    assert (signed[0], signed[-1]) == (old, operator.locator("code#kid").inner_text())
    until(lambda: tab.reload() and "2 arrived" in tab.inner_text("main"))
    expect(tab.get_by_text("not arrived")).to_have_count(0)
