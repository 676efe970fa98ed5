import pytest
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from tests.browser.desk import fill, live, place, second_tab, start


def test_an_order_reaches_a_second_tab_but_no_stranger_and_comes_home_from_a_route(page, visitor):
    tab, stranger = second_tab(start(page)), start(visitor())
    place(page, "buy", "3000", "20.04", "cross")
    expect(tab.locator("#routing")).to_contain_text("1,700 shares are away, and the clock is paused")
    expect(tab.locator("#venue-NMC")).to_contain_text("680 shares on the way to NMC, due 10:00:00.25")
    expect(tab.locator("#venue-A")).to_contain_text("1,020 shares on the way to A, due 10:00:01")
    page.get_by_role("button", name="Step to 10:00:00.25").click()
    page.get_by_role("button", name="Step to 10:00:01").click()
    expect(tab.locator("#routing")).to_contain_text("filled 900 of 1,020")
    expect(tab.locator("#true-buy-200400 .own")).to_have_text("You 200")
    expect(tab.locator("#account")).to_contain_text("2,800")
    expect(tab.locator("#tape")).to_contain_text("On A")
    assert tab.locator("#chart .fills").get_attribute("d")
    expect(stranger.locator("#orders")).to_contain_text("No orders yet")
    assert stranger.goto(page.url).status == 404


def test_a_socket_is_for_its_owner_on_this_site(page, visitor, server):
    url = start(page).url.replace("http", "ws") + "socket/"

    def first_message(who, origin):
        cookies = "; ".join(f"{cookie['name']}={cookie['value']}" for cookie in who.context.cookies())
        with connect(url, origin=origin, additional_headers={"Cookie": cookies}, proxy=None) as socket:
            return socket.recv(20)

    assert "20.03" in first_message(page, server.url)
    for who, origin in ((start(visitor()), server.url), (page, "http://127.0.0.1:1")):
        with pytest.raises(ConnectionClosed):
            first_message(who, origin)


def test_the_ladder_opens_its_queue_flips_its_lens_and_fills_the_ticket(page):
    place(start(page), "buy", "100", "20.00")
    page.click("#true-buy-200000 summary")
    expect(page.locator("#true-buy-200000 li").nth(2)).to_contain_text("500 shares ahead of you")
    expect(page.locator("#true-buy-200000 summary")).to_contain_text("+800")
    page.get_by_label("Feed", exact=True).check()
    expect(page.locator("#feed-buy-200000")).to_be_visible()
    expect(page.locator("#feed-buy-200000")).not_to_contain_text("800")
    page.get_by_label("Nasdaq sees").check()
    expect(page.locator("#ladder .price:visible")).to_have_text(["20.03", "20.00"])
    page.click("#nasdaq-sell-200300 .price")
    expect(page.locator("#ticket-price")).to_have_value("20.03")


def test_the_ticket_shows_what_applies_previews_and_names_a_bad_field(page):
    expect(start(page).locator("#ticket-venue")).to_be_hidden()
    fill(page, "buy", "100", "20.03", "directed_cross")
    expect(page.locator("#ticket-venue")).to_be_visible()
    expect(page.locator("#preview")).to_contain_text("4905(a)(1)(A)")
    expect(page.locator("#tape")).to_contain_text("No trades yet")
    page.fill("#ticket-price", "20,03")
    page.keyboard.press("Enter")
    expect(page.locator("#ticket-price_error")).to_contain_text("ambiguous")
    expect(page.locator("#ticket-price")).to_have_value("20,03")
    expect(page.locator("#ticket-price")).to_be_focused()
    expect(page.locator("#ticket-type")).to_have_value("directed_cross")


def test_a_double_click_places_one_order_which_can_be_changed_and_cancelled(page):
    fill(start(page), "buy", "300", "19.90")
    page.dblclick("#place", delay=200)
    page.get_by_role("button", name="Change", exact=True).click()
    page.fill("#replace-qty", "250")
    page.keyboard.press("Enter")
    expect(page.locator("#orders tbody tr")).to_contain_text(["250"])
    page.get_by_role("button", name="Cancel", exact=True).click()
    expect(page.locator("#orders tbody tr")).to_have_count(1)
    expect(page.locator("#orders tbody")).to_contain_text("Cancelled")


def test_an_away_quote_can_lock_the_market(page):
    expect(start(page).locator("#quote-bid")).to_be_hidden()
    page.get_by_role("button", name="Run the market").click()
    page.fill("#quote-bid", "20.03")
    page.get_by_role("button", name="Set quote").click()
    expect(page.locator("#routing")).to_contain_text("Locked market")


def test_a_push_steals_nothing(page):
    tab = second_tab(start(page))
    page.click("#true-buy-200000 summary")
    page.fill("#ticket-qty", "12")
    page.evaluate("document.querySelector('#why .scroll').scrollTop = 40")
    place(tab, "buy", "100", "20.01")
    place(tab, "buy", "100", "20.00")
    expect(page.locator("#true-buy-200000 li").nth(2)).to_contain_text("YOU")
    expect(page.locator("#true-buy-200000 li").nth(2)).to_be_visible()
    expect(page.locator("#ticket-qty")).to_be_focused()
    expect(page.locator("#ticket-qty")).to_have_value("12")
    assert page.evaluate("document.querySelector('#why .scroll').scrollTop") >= 40


def test_the_clock_plays_and_pauses_in_every_tab(page):
    tab = second_tab(start(page))
    page.get_by_role("button", name="60×").click()  # noqa: RUF001
    expect(tab.locator("#clock time")).not_to_contain_text("10:00:")
    tab.get_by_role("button", name="Pause").click()
    expect(page.get_by_role("button", name="Pause")).to_have_attribute("aria-pressed", "true")
    page.fill("#jump-to", "4:30 pm")
    page.keyboard.press("Enter")
    expect(tab.locator("#clock .now")).to_contain_text("after hours")


def test_a_restart_loses_nothing_and_the_screen_mends_itself(page, server):
    place(start(page), "buy", "321", "19.90")
    server.stop()
    try:
        expect(page.locator("#connection")).to_contain_text("Connection lost")
        page.evaluate("document.querySelector('#orders-live').replaceChildren()")
    finally:
        server.start()
    expect(live(page).locator("#orders")).to_contain_text("321")


def test_choosing_a_market_order_clears_the_last_price(page):
    place(start(page), "buy", "100", "20.10")
    page.select_option("#ticket-type", "market")
    expect(page.locator("#ticket-price")).to_have_value("")


def test_buy_sell_and_cancel_from_the_ladder(page):
    start(page).fill("#ticket-qty", "250")
    page.hover("#true-buy-199900")
    page.get_by_role("button", name="Buy 250 at 19.99").click()
    expect(page.locator("#true-buy-199900 .own")).to_have_text("You 250")
    page.get_by_role("button", name="Cancel yours at 19.99").click()
    expect(page.locator("#orders tbody")).to_contain_text("Cancelled")
    page.hover("#true-buy-200000")
    expect(page.get_by_role("button", name="Cancel yours")).to_be_hidden()
    page.get_by_role("button", name="Sell 250 at 20.00").click()
    expect(page.locator("#account dd").first).to_have_text("\N{MINUS SIGN}250")


def test_a_phone_trades_from_the_ladder_and_has_cancel_in_reach(visitor):
    page = start(visitor(viewport={"width": 390, "height": 768}, has_touch=True))
    page.tap("#true-buy-199900 .price")
    page.get_by_role("button", name="Buy 100 at 19.99").tap()
    expect(page.locator("#receipt")).to_be_in_viewport()
    expect(page.locator("#receipt")).to_contain_text("$19.99")
    cancel = page.get_by_role("button", name="Cancel", exact=True)
    box = cancel.bounding_box()
    assert box["x"] + box["width"] < 390
    page.get_by_role("button", name="Cancel yours at 19.99").tap()
    expect(cancel).to_have_count(0)


def test_the_keyboard_trades_until_it_is_turned_off(page):
    start(page).keyboard.press("s")
    page.keyboard.type("200")
    page.keyboard.press("Tab")
    page.keyboard.type("20.08")
    page.keyboard.press("ArrowUp")
    page.keyboard.press("Enter")
    expect(page.locator("#true-sell-200900 .own")).to_have_text("You 200")
    page.keyboard.press("Escape")
    page.keyboard.press("x")
    expect(page.locator("#orders tbody")).to_contain_text("Cancelled")
    page.keyboard.press("u")
    expect(page.locator("#orders tbody")).to_contain_text("Resting")
    page.keyboard.press("?")
    expect(page.locator("#keys")).to_contain_text("Cancel all your orders")
    page.get_by_label("Use single-key shortcuts").uncheck()
    page.keyboard.press("Escape")
    page.keyboard.press("b")
    expect(page.locator("#ticket-side [value=sell]")).to_be_checked()


def test_the_side_stays_as_chosen_through_an_error(page):
    place(start(page), "sell", "many", "20.10")
    place(page, "sell", "100", "20.10")
    expect(page.locator("#placed")).to_be_visible()
    expect(page.locator("#ticket-side [value=sell]")).to_be_checked()


def test_only_a_first_session_suggests_things_to_try_and_each_does_what_it_says(page):
    start(page)
    for name, panel, words in (
        ("Wait in line", "#orders", "500 ahead"),
        ("Sweep", "#tape", "19.99"),
        ("Route", "#routing", "shares are away"),
    ):
        page.get_by_role("button", name=name).click()
        page.keyboard.press("Enter")
        expect(page.locator(panel)).to_contain_text(words)
        page.get_by_role("button", name="Undo").click()
        expect(page.locator("#orders")).to_contain_text("No orders yet")
    page.goto("/")
    expect(start(page).locator("#suggestions")).to_have_count(0)
