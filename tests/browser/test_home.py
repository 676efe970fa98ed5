import pytest
from playwright.sync_api import expect

from tests.browser.desk import live


def press(page, name):
    page.get_by_role("button", name=name).click()


@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 390)])
def test_the_first_screen_is_a_book_to_trade_on(visitor, violations, scheme, width):
    page = visitor(color_scheme=scheme, viewport={"width": width, "height": 768})
    expect(page.locator(".rung")).to_have_count(6)
    for part in page.locator(".rung, #ideas button").all():
        expect(part).to_be_in_viewport(ratio=0.99)
    press(page, "Sweep two prices")
    expect(page.locator(".ghost.fill")).to_have_text(["✓ 300 at 20.03", "✓ 200 at 20.03", "✓ 300 at 20.04"])
    expect(page.locator("#why li").last).to_contain_text("ALFA's offer. It was next in line. Rule 4905")
    expect(page.get_by_role("button", name="Sweep two prices")).to_be_focused()
    expect(page.locator(".ghost")).to_have_count(0)
    assert violations(page) == []


def test_the_market_outlasts_a_mistake_and_a_look_at_a_rule_and_carries_on(page):
    page.get_by_role("button", name="19.99", exact=True).click()
    page.get_by_label("Shares").fill("lots")
    page.get_by_role("button", name="Buy", exact=True).click()
    expect(page.locator("#faults")).to_contain_text("'lots' is not")
    page.get_by_label("Shares").fill("777")
    page.get_by_role("button", name="Buy", exact=True).click()
    own = page.locator("#true-buy-199900 .own")
    expect(own).to_contain_text("777")
    page.locator("#why .rule").click()
    expect(page.locator("main")).to_contain_text("34-51078")
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_be_visible()
    expect(own).to_contain_text("777")
    press(page, "Open in a full session")
    live(page)
    expect(own).to_contain_text("777")


def test_starting_over_puts_the_book_back(page):
    opening = page.locator("#ladder").inner_text()
    press(page, "Trade now")
    expect(page.locator("#why .story")).to_have_count(1)
    page.get_by_role("link", name="Start over").click()
    expect(page.locator("#primer")).to_be_visible()
    assert page.locator("#ladder").inner_text() == opening
    press(page, "Wait in line")
    expect(page.locator("#why .story")).to_have_count(1)


def test_a_new_session_shows_only_the_choices_that_apply_and_never_hides_a_mistake(page):
    page.goto("/sessions/new/")
    latency, role, seed, empty = (
        page.locator(f"#id_{name}") for name in ("latency_NMC", "role", "seed", "empty")
    )
    expect(latency).to_be_hidden()
    for fold in page.locator(".fold summary").all():
        fold.click()
    assert [field.is_visible() for field in (latency, role, seed, empty)] == [True, False, False, True]
    latency.fill("soon")
    page.get_by_label("Nasdaq Market Center").check()
    page.get_by_label("Simulated, thin").check()
    assert [field.is_visible() for field in (latency, role, seed, empty)] == [False, True, True, False]
    press(page, "Open the session")
    expect(page.locator("#id_latency_NMC_error")).to_be_visible()
