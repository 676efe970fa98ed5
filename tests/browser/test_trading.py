import pytest
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from tests.browser.desk import fill, live, place, second_tab, start


def test_an_order_reaches_a_second_tab_but_no_stranger_and_comes_home_from_a_route(page, visitor):
    tab, stranger = second_tab(start(page)), start(visitor())
    place(page, "buy", "3000", "20.04", "cross")
    expect(tab.locator("#why")).to_contain_text("1,700 shares are away, and the clock is paused")
    expect(tab.locator("#routing")).to_contain_text("680 of #9 on the way, due 10:00:00.25")
    expect(tab.locator("#routing")).to_contain_text("1,020 of #9 on the way, due 10:00:01")
    page.get_by_role("button", name="Step to 10:00:00.25").click()
    page.get_by_role("button", name="Step to 10:00:01").click()
    expect(tab.locator("#routing")).to_contain_text("filled 900 of 1,020")
    expect(tab.locator("#true-buy-200400 summary")).to_contain_text("You 200")
    expect(tab.locator("#account")).to_contain_text("2,800")
    expect(tab.locator("#tape")).to_contain_text("Routed to A")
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
    expect(page.locator("#ticket-price-field .error")).to_contain_text("ambiguous")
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
    start(page).fill("#quote-bid", "20.03")
    page.get_by_role("button", name="Set quote").click()
    expect(page.locator("#routing")).to_contain_text("Locked market")


def test_a_push_steals_nothing(page):
    tab = second_tab(start(page))
    page.click("#true-buy-200000 summary")
    page.fill("#ticket-qty", "12")
    page.evaluate("scrollTo(0, 90)")
    place(tab, "buy", "100", "20.01")
    place(tab, "buy", "100", "20.00")
    expect(page.locator("#true-buy-200000 li").nth(2)).to_contain_text("YOU")
    expect(page.locator("#true-buy-200000 li").nth(2)).to_be_visible()
    expect(page.locator("#ticket-qty")).to_be_focused()
    expect(page.locator("#ticket-qty")).to_have_value("12")
    assert page.evaluate("scrollY") == 90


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
