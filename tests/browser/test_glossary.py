import re

import pytest
from playwright.sync_api import expect

RULE = "/rules/4905-a-1-b/"
MEANS = "The hidden part of an order"


def reserve(page):
    page.goto(RULE)
    return page.locator("a.term[href$='#reserve']").first, page.locator("#definition")


def test_pointing_shows_a_definition_that_can_itself_be_pointed_at(page):
    fetched = []
    page.on("request", lambda request: request.url.endswith(".json") and fetched.append(request.url))
    page.clock.install()
    term, definition = reserve(page)
    assert fetched == []
    term.hover()
    expect(definition).to_contain_text(MEANS)
    definition.hover()
    page.clock.run_for(5000)
    expect(definition).to_be_visible()
    page.mouse.move(0, 0)
    expect(definition).to_be_hidden()
    term.hover()
    expect(definition).to_be_visible()
    page.keyboard.press("Escape")
    term.hover(position={"x": 3, "y": 8})
    page.clock.run_for(5000)
    expect(definition).to_be_hidden()
    assert len(fetched) == 1


def test_the_keyboard_shows_announces_dismisses_and_follows(page, violations):
    term, definition = reserve(page)
    term.focus()
    expect(definition).to_be_visible()
    expect(page.locator("[aria-live=polite]")).to_contain_text(f"Reserve: {MEANS}")
    assert violations(page) == []
    page.keyboard.press("Escape")
    expect(definition).to_be_hidden()
    expect(term).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator(":target")).to_contain_text(MEANS)


def test_a_tap_stays_on_the_page_and_inside_a_phone(visitor):
    page = visitor(viewport={"width": 390, "height": 500}, has_touch=True, is_mobile=True)
    _, definition = reserve(page)
    for term in page.locator("a.term").all():
        term.tap()
        expect(definition).to_be_in_viewport(ratio=1)
        box, word = definition.bounding_box(), term.bounding_box()
        assert box["y"] >= word["y"] + word["height"] or box["y"] + box["height"] <= word["y"]
        page.touchscreen.tap(2, 250)
        expect(definition).to_be_hidden()
    assert page.url.endswith(RULE)


@pytest.mark.parametrize("open_it", ["hover", "focus"])
def test_a_definition_outlasts_a_push_that_takes_its_term_away(page, open_it):
    page.clock.install()
    term, definition = reserve(page)
    getattr(term, open_it)()
    expect(definition).to_be_visible()
    before = definition.bounding_box()
    term.evaluate("""term => {
        const parent = term.parentElement;
        term.remove();
        parent.dispatchEvent(new Event("morphed", {bubbles: true}));
    }""")
    page.clock.run_for(5000)
    expect(definition).to_contain_text(MEANS)
    assert definition.bounding_box() == before


def test_without_script_or_definitions_a_term_is_a_link(visitor):
    offline = visitor()
    offline.route("**/terms.json", lambda route: route.abort())
    for page in (visitor(java_script_enabled=False), offline):
        reserve(page)[0].click()
        expect(page).to_have_url(re.compile("/glossary/#reserve$"))


@pytest.mark.parametrize(("width", "scheme"), [(390, "light"), (1366, "dark"), (1920, "light")])
def test_the_reference_is_accessible_and_fits(visitor, violations, width, scheme):
    page = visitor(viewport={"width": width, "height": 800}, color_scheme=scheme)
    for path in ("/rules/", "/rules/?q=peg", "/glossary/#peg", "/rules/4710-b-1-b-ii-a/", "/rules/4913/"):
        page.goto(path)
        assert violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path
