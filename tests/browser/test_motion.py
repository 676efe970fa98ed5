import pytest
from playwright.sync_api import expect

from tests.browser.desk import place, start

# Each ghost's text, when it sets out, and the first and last points of its way.
RECORD = """() => {
    window.ghosts = [];
    const point = (frame) => frame.transform.match(/[\\d.]+(?=px)/g).map(Number);
    new MutationObserver((changes) => {
        for (const ghost of changes.flatMap((change) => [...change.addedNodes])) {
            const { effect } = ghost.getAnimations()[0];
            const frames = effect.getKeyframes();
            const [from, to] = [frames[0], frames.at(-1)].map(point);
            ghosts.push({ text: ghost.textContent, delay: effect.getTiming().delay, from, to });
        }
    }).observe(document.querySelector(".ghosts"), { childList: true });
}"""


def middle(page, selector):
    box = page.locator(selector).bounding_box()
    return pytest.approx([box["x"] + box["width"] / 2, box["y"] + box["height"] / 2], abs=2)


def test_fills_leave_the_orders_that_they_hit_in_turn_and_routes_go_and_come_back(page):
    start(page).evaluate(RECORD)
    blocks = ("200300 .displayed", "200400 .displayed", "200400 .reserve")
    hit = [middle(page, f"#true-sell-{block}") for block in blocks]
    place(page, "buy", "3000", "20.04", "cross")
    expect(page.locator("#true-sell-200400")).to_have_count(0)
    *fills, _, sent = page.evaluate("ghosts")
    assert [fill["from"] for fill in fills] == hit
    assert fills[0]["delay"] < fills[1]["delay"] < fills[2]["delay"] < sent["delay"]
    assert (sent["text"], sent["to"]) == ("1,020", middle(page, "#venue-A .flight circle"))
    page.get_by_role("button", name="Step to").click()
    expect(page.locator("#venue-NMC")).to_contain_text("filled 600 of 680")
    answer = page.evaluate("ghosts.at(-1)")
    assert answer["text"] == "600 filled, 80 back"
    assert answer["to"][0] < page.locator("#venue-NMC .node").bounding_box()["x"] - 50


def test_a_peg_slides_to_its_new_price(page):
    start(page).click("#ticket-more summary")
    page.select_option("#ticket-peg", "regular")
    place(page, "buy", "150", "")
    was = middle(page, "#true-buy-200000 .own")
    page.evaluate(RECORD)
    page.get_by_role("button", name="Run the market").click()
    page.fill("#quote-bid", "20.02")
    page.keyboard.press("Enter")
    now = middle(page, "#true-buy-200200 .own")
    assert [(ghost["from"], ghost["to"]) for ghost in page.evaluate("ghosts")] == [(was, now)]


def test_nothing_moves_for_those_who_want_no_motion(visitor):
    page = start(visitor(reduced_motion="reduce"))
    page.evaluate(RECORD)
    place(page, "buy", "3000", "20.04", "cross")
    expect(page.locator(".flight")).to_have_count(2)
    assert page.evaluate("[ghosts.length, document.getAnimations().length]") == [0, 0]


def test_pointing_at_a_sentence_lights_up_its_orders(page):
    place(start(page), "sell", "100", "20.00")
    page.hover("#story-12 .traded")
    expect(page.locator("#ladder .lit")).to_have_text(["ALFA 200"])
    expect(page.locator("#orders .lit")).to_contain_text("Sell 100 at 20.00")
    page.hover("#chart")
    expect(page.locator(".lit")).to_have_count(0)
