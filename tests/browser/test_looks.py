import pytest
from playwright.sync_api import expect

from tests.browser.desk import live, place, start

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


@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 390), ("dark", 1920)])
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
    page.get_by_role("button", name="Run the market").click()
    found += faults()
    page.locator("#controls").get_by_role("button", name="Close").click()
    page.locator("#why .rule").first.click()
    found += faults()
    for url in [screen + path for path in SESSION_PAGES] + SITE_PAGES:
        page.goto(url)
        found += faults()
    assert found == []


@pytest.mark.parametrize("button", ["Start trading", "Trade a live market"])
def test_all_that_a_trader_needs_fits_a_small_laptop(page, button):
    page.get_by_role("button", name=button).click()
    place(live(page), "buy", "100", "20.20")
    panels = (
        "clock",
        "ladder",
        "place",
        "orders tbody tr",
        "account",
        "chart",
        "tape tbody tr",
        "routing .away",
    )
    for part in (*panels, "why .lines li"):
        expect(page.locator(f"#{part}").first).to_be_in_viewport(ratio=0.99)
    expect(page.locator("#routing .away").last).to_be_in_viewport(ratio=0.99)
    assert page.evaluate("document.documentElement.scrollHeight") == 768


@pytest.mark.parametrize("width", [390, 1366])
def test_no_choice_on_the_ticket_is_clipped(visitor, width):
    page = start(visitor(viewport={"width": width, "height": 768}))
    clipped = page.locator("#ticket-type, #ticket-tif").evaluate_all("""all => all.flatMap((select) => {
        const pen = document.createElement("canvas").getContext("2d");
        pen.font = `${getComputedStyle(select).fontSize} Inter`;
        const names = [...select.options].map((option) => option.text);
        return names.filter((name) => pen.measureText(name).width > select.clientWidth - 30);
    })""")
    assert clipped == []


def test_pages_are_tested_in_the_wide_font(page):
    width = page.evaluate("""() => {
        const pen = document.createElement("canvas").getContext("2d");
        pen.font = `1000px ${getComputedStyle(document.body).fontFamily.split(",")[0]}`;
        return pen.measureText("n").width;
    }""")
    assert round(width) == 634  # DejaVu Sans; Inter's is about 590
