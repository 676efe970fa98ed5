import pytest
from playwright.sync_api import expect

from tests.browser.desk import place, start

SESSION_PAGES = [
    "past/?at=12",
    "commands/",
    "commands/12/",
    "orders/",
    "order/?id=%239",
    "trades/",
    "accounts/",
]
SESSION_PAGES += ["manage/", "compare/brut-2006/"]
SITE_PAGES = ["/", "/sessions/new/", "/lessons/", "/rules/", "/challenges/", "/api/", "/nowhere/"]


@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 390)])
def test_every_kind_of_page_is_accessible_and_fits_its_width(visitor, violations, scheme, width):
    page = start(visitor(color_scheme=scheme, viewport={"width": width, "height": 768}))
    screen = page.url

    def faults():
        too_wide = page.evaluate("document.documentElement.scrollWidth") > width
        return violations(page) + [(page.url, "scrolls sideways")] * too_wide

    place(page, "buy", "3000", "20.04", "cross")
    page.click("#true-buy-200000 summary")
    place(page, "buy", "many", "20")
    expect(page.locator("#ticket .error")).to_be_visible()
    found = faults()
    page.locator("#why .rule").first.click()
    found += faults()
    for url in [screen + path for path in SESSION_PAGES] + SITE_PAGES:
        page.goto(url)
        found += faults()
    assert found == []


def test_book_ticket_clock_and_latest_explanation_fit_a_small_laptop(page):
    place(start(page), "buy", "100", "20.03")
    for part in ("#ladder", "#ticket", "#place", "#clock", "#story-12"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    assert page.evaluate("scrollY") == 0


@pytest.mark.parametrize(("motion", "animations"), [("no-preference", 2), ("reduce", 0)])
def test_routes_move_only_for_those_who_want_motion(visitor, motion, animations):
    page = start(visitor(reduced_motion=motion))
    place(page, "buy", "3000", "20.04", "cross")
    expect(page.locator(".flight")).to_have_count(2)
    assert page.evaluate("document.getAnimations().length") == animations


def test_pages_are_tested_in_the_wide_font(page):
    width = page.evaluate("""() => {
        const pen = document.createElement("canvas").getContext("2d");
        pen.font = `1000px ${getComputedStyle(document.body).fontFamily.split(",")[0]}`;
        return pen.measureText("n").width;
    }""")
    assert round(width) == 634  # DejaVu Sans; Inter's is about 590
