"""What a student does at the trading screen."""

from playwright.sync_api import expect


def live(page):
    expect(page.locator("#connection")).to_have_text("Live")
    return page


def start(page):
    page.get_by_role("button", name="Start trading").click()
    return live(page)


def second_tab(page):
    tab = page.context.new_page()
    tab.goto(page.url)
    return live(tab)


def fill(page, side, qty, price, kind="to_brut"):
    page.check(f"#ticket-side [value={side}]")
    page.fill("#ticket-qty", qty)
    page.fill("#ticket-price", price)
    page.select_option("#ticket-type", kind)


def place(page, *order):
    fill(page, *order)
    with page.expect_response("**/place/"):
        page.click("#place")
