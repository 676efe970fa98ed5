"""A screen says Live only while it is, and comes back by itself."""

import shlex
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.browser.desk import live, place, start
from tests.browser.relay import Relay
from tests.browser.test_cases import TITLE, join
from tests.browser.test_markets import BOT, ON_LOOPBACK, click, new_class
from tests.server import Server
from tests.services import Postgres, postgres_program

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
    page = start(visitor(base_url=relay.url, viewport={"width": 390, "height": 500}))
    relay.fall_silent()
    place(page, "buy", "100", "20.03")
    expect(page.locator("#connection")).to_have_text(LOST)
    assert page.evaluate("scrollY") > 100
    expect(page.locator("#connection")).to_be_in_viewport()
    expect(page.locator("#tape")).to_contain_text("No trades yet")
    relay.silent = False
    expect(live(page).locator("#tape")).to_contain_text("20.03")


def test_every_live_page_comes_back_after_a_proxy_restarts_and_after_silence(visitor, relay):
    gradebook = visitor(base_url=relay.url)
    link, room = new_class(gradebook, "outage"), gradebook.url
    desk = gradebook.context.new_page()
    desk.goto(room + "markets/")
    click(desk, "Run a case", "link")
    desk.get_by_role("radio", name=TITLE).check()
    click(desk, "Open the lobby")
    projector = desk.context.new_page()
    projector.goto(live(desk).url + "projector/")
    student = join(visitor, link, "Annika", base_url=relay.url)
    click(student, f"{TITLE}, round 1", "link")
    lesson = student.context.new_page()
    lesson.goto("/lessons/")
    click(lesson, "Begin")
    pages = [live(page) for page in (gradebook, desk, projector, student, lesson)]

    for page in pages:
        page.evaluate(RECORD)
    relay.close_with(1001)
    for page in pages:
        page.wait_for_function("() => said.at(-1) === 'Live'")
        assert page.evaluate("said")[0] == LOST

    relay.fall_silent()
    click(student, "I am ready")
    join(visitor, link, "Bozena", base_url=relay.url).close()
    for page in pages:
        expect(page.locator("#connection")).to_have_text(LOST)
        expect(page.locator("#connection")).to_be_in_viewport()
    expect(projector.locator("#lobby")).to_contain_text("0 of")
    relay.silent = False
    for page in pages:
        live(page)
    expect(projector.locator("#lobby")).to_contain_text("1 of")
    expect(gradebook.get_by_role("row", name="Bozena")).to_be_visible()


def test_a_screen_its_clock_and_the_example_bot_outlast_15_seconds_without_postgresql(visitor, tmp_path):
    if not postgres_program("initdb"):
        pytest.skip("this test starts a PostgreSQL of its own: install its server programs")
    with Postgres() as postgres, Server(tmp_path, DATABASE_URL=postgres.new_database()) as server:
        page = start(visitor(base_url=server.url))
        token = page.context.new_page()
        token.goto(page.url + "token/")
        click(token, "Make a token")
        command = [sys.executable, BOT, *shlex.split(token.input_value("#command"))[2:]]
        page.keyboard.press("p")
        with subprocess.Popen(command, env=ON_LOOPBACK, stdout=subprocess.PIPE, text=True) as bot:
            try:
                expect(page.locator("#orders")).to_contain_text("200")
                postgres.stop()
                try:
                    expect(page.locator("#connection")).to_have_text(LOST)
                    page.evaluate(RECORD)
                    page.wait_for_timeout(15_000)
                    assert page.evaluate("said") == []
                    stopped = page.locator("#clock time").first.inner_text()
                finally:
                    postgres.start()
                expect(page.locator("#connection")).to_have_text("Live", timeout=120_000)
                expect(page.locator("#clock time").first).not_to_have_text(stopped)
                place(page, "buy", "100", "20.03")
                expect(page.locator("#tape")).to_contain_text("20.03")
                said = (line for line in bot.stdout if not line.startswith("Trying again"))
                assert "bought 100 shares at $20.03" in next(said)
            finally:
                bot.kill()


def test_nothing_that_an_outage_left_behind_stays_on_a_live_screen(visitor, tmp_path):
    with Server(tmp_path) as server:
        page = start(visitor(base_url=server.url))
        page.fill("#ticket-price", "20.05")
        page.fill("#ticket-qty", "100")
        expect(page.locator("#preview")).to_contain_text("100 shares")
        server.stop()
        expect(page.locator("#connection")).to_have_text(LOST)
        page.fill("#ticket-qty", "300")
        expect(page.locator("#problem")).to_contain_text("did not answer")
        expect(page.locator("#preview")).to_be_empty()
        server.start()
        expect(live(page).locator("#preview")).to_contain_text("300 shares")
        expect(page.locator("#problem")).to_be_hidden()


@pytest.mark.parametrize("day", ["2026-12-20", "2027-01-14"])
def test_a_preview_follows_the_market_whatever_the_date(page, day):
    """A wait that is reckoned from 1970 wraps round in 32 bits, to weeks ahead on one of these days."""
    page.add_init_script(f"Date.now = () => Date.parse('{day}') + performance.now()")
    start(page).fill("#ticket-price", "20.03")
    page.fill("#ticket-qty", "100")
    expect(page.locator("#preview")).to_contain_text("bought 100 shares")
    other = page.context.new_page()
    other.goto(page.url)
    place(live(other), "buy", "400", "20.03")
    expect(page.locator("#preview")).not_to_contain_text("bought 100 shares")


def test_an_open_class_page_shows_work_as_it_is_set_and_has_its_files_ready(visitor, violations):
    teacher = visitor()
    link, room = new_class(teacher, "keeping-up"), teacher.url
    student = join(visitor, link, "Annika")
    expect(student.locator("#coursework")).to_contain_text("Nothing is assigned yet")
    teacher.goto(room + "assignments/lessons/")
    teacher.check("[name=ticked][value=matching]")
    teacher.locator("main form [type=submit]").last.click()
    expect(student.get_by_role("button", name="Start")).to_be_visible()
    assert violations(student) == []
    click(student, "Start")
    expect(live(student).locator("#ladder")).to_be_visible()
    sizes = student.evaluate(
        "performance.getEntriesByType('resource').map((each) => [each.name, each.transferSize])"
    )
    assert {size for name, size in sizes if "/static/" in name} == {0}, sizes


def test_a_long_jump_shows_its_progress_and_can_be_stopped(page):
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
    page.get_by_role("button", name="600\N{MULTIPLICATION SIGN}").click()
    expect(page.locator("#room")).to_contain_text("this market will be full in about")
    page.get_by_role("button", name="Pause").click()
    expect(page.locator("#room")).to_have_count(0)
