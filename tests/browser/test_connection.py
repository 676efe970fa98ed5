"""A screen says Live only while it is, and comes back by itself."""

import pytest
from playwright.sync_api import expect

from tests.browser.desk import live, place, start
from tests.browser.relay import Relay

RECORD = """() => {
  const light = document.getElementById("connection");
  window.said = [];
  new MutationObserver(() => said.push(light.textContent)).observe(light, {childList: true});
}"""
LOST = "Connection lost: reconnecting"


@pytest.fixture
def relay(server):
    with Relay(server) as running:
        yield running


def test_a_screen_comes_back_after_any_close_but_gone(visitor, relay):
    page = start(visitor(base_url=relay.url))
    for code, said in (
        (1000, LOST),
        (1001, LOST),
        (4503, LOST),
        (4429, "Not live: too many screens are open"),
    ):
        page.evaluate(RECORD)
        relay.close_with(code)
        page.wait_for_function("() => said.at(-1) === 'Live'")
        assert page.evaluate("said")[0] == said
    place(page, "buy", "100", "20.03")
    expect(page.locator("#tape")).to_contain_text("20.03")
    relay.close_with(4404)
    expect(page.locator("#connection")).to_have_text("No longer available")


def test_a_screen_notices_a_silent_socket_and_catches_up_afterwards(visitor, relay):
    page = start(visitor(base_url=relay.url))
    relay.fall_silent()
    place(page, "buy", "100", "20.03")
    expect(page.locator("#connection")).to_have_text(LOST)
    expect(page.locator("#tape")).to_contain_text("No trades yet")
    relay.silent = False
    expect(live(page).locator("#tape")).to_contain_text("20.03")


def test_a_long_jump_shows_its_progress_and_can_be_stopped(page, violations):
    page.goto("/sessions/new/")
    page.check("[name=traders][value=volatile]")
    page.locator("form:has([name=traders]) [type=submit]").first.click()
    live(page).fill("#jump-form input", "1d")
    page.press("#jump-form input", "Enter")
    expect(page.locator("#jumping progress")).to_be_visible()
    with page.expect_response("**/do/jump/"):
        page.get_by_role("button", name="Stop here").click()
    expect(page.locator("#jumping")).to_have_count(0)
    expect(page.locator("#clock")).to_contain_text("Mon 31 Jan 2005")
