import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.browser.fonts import WIDE_FONT
from tests.server import Server

expect.set_options(timeout=20_000)
WCAG = {"runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]}}
STILL = {"exclude": [".ghosts"]}  # caught as it fades, a ghost has any contrast


@pytest.fixture(scope="session")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("the browser tests need Chromium: install it and put `chromium` on PATH")
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-component-update"]
        yield playwright.chromium.launch(executable_path=path, args=flags)


@pytest.fixture(scope="session")
def server(browser, tmp_path_factory):
    running = Server(tmp_path_factory.mktemp("data"))
    running.start()
    yield running
    running.stop()


@pytest.fixture
def visitor(browser, server):
    """Opens the home page as a new visitor. A script error on any of their pages fails the test."""
    contexts, errors = [], []

    def arrive(**options):
        context = browser.new_context(
            **{"base_url": server.url, "viewport": {"width": 1366, "height": 768}} | options
        )
        context.add_init_script(WIDE_FONT)
        context.on("weberror", lambda error: errors.append(error.error))
        contexts.append(context)
        page = context.new_page()
        page.goto("/")
        return page

    yield arrive
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def page(visitor):
    return visitor()


@pytest.fixture
def violations():
    """The WCAG 2.2 AA faults that axe finds on a page."""

    def find(page):
        found = Axe().run(page, context=STILL, options=WCAG).response["violations"]
        return [
            (page.url, fault["id"], [node["html"][:160] for node in fault["nodes"][:3]]) for fault in found
        ]

    return find
