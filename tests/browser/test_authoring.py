import re

import pytest
from playwright.sync_api import expect

from tests.browser.desk import live
from tests.people import PASSWORD

# Every press of the pointer is counted by the page itself.
COUNTING = (
    "addEventListener('pointerdown', () => localStorage.clicks = +(localStorage.clicks ?? 0) + 1, true)"
)


def signed_up(page, name):
    page.goto("/teach/")
    page.get_by_role("link", name="Make an account").click()
    for field, text in {"username": name, "password1": PASSWORD, "password2": PASSWORD}.items():
        page.fill(f"#id_{field}", text)
    page.get_by_role("button", name="Continue").click()
    expect(page.get_by_role("heading", name="Write a lesson")).to_be_visible()
    return page


def go(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role(role, name=name, exact=isinstance(name, str)).click()


def type_in(page, *texts):
    """Into the field that has the focus, and then into each next one."""
    for number, text in enumerate(texts):
        if number:
            page.keyboard.press("Tab")
        page.keyboard.insert_text(text)


def test_a_varying_lesson_is_written_and_published_in_under_25_clicks(page, visitor, violations):
    signed_up(page, "writer").add_init_script(COUNTING)
    page.goto("/")
    go(page, "Teach", "link")
    page.get_by_label("Title").click()
    type_in(page, "Taking offers")
    go(page, "Start with a ready book")
    type_in(page, "100", "20.05")
    go(page, "Add to the lesson")
    page.get_by_role("button", name="Ask about Trade 1").click()
    found = violations(page)
    go(page, re.compile("Its price"), "link")
    expect(page.get_by_label("Ask about", exact=True).first).to_have_value("The price of trade 1")
    type_in(page, "You bid $20.05 for 100 shares. At what price do you trade?")
    go(page, "Add to the lesson")
    go(page, "Order", "link")
    type_in(page, "200", "20.03")
    go(page, "Add to the lesson")
    page.get_by_role("button", name="Ask about BETA's offer of 400").click()
    go(page, re.compile("Shares still open"), "link")
    type_in(page, "You buy 200 more at $20.03. How many shares does BETA have left there?")
    go(page, "Add to the lesson")
    go(page, "Task", "link")
    type_in(page, "Take the rest", "Buy the last 100 shares at $20.03.")
    page.get_by_label("Shares", exact=True).click()
    type_in(page, "100", "20.03")
    found += violations(page)
    go(page, "Add to the lesson")
    go(page, re.compile("Lesson settings"), "link")
    for figures in ("Prices", "Sizes", "Sides"):
        page.get_by_label(figures, exact=True).click()
    go(page, "Save")
    go(page, "Publish")
    expect(page.locator("#standing")).to_contain_text("Published as version 1.")
    assert int(page.evaluate("localStorage.clicks")) == 21
    assert found + violations(page) == []

    go(page, "Share by link")
    seen = set()
    for student in (visitor(), visitor()):
        student.goto(page.get_attribute("#link", "href"))
        student.get_by_role("button", name="Start").click()
        text = live(student).inner_text("#guide-text")
        side, limit = re.search(r"You (bid|offer) \$(\S+) for \d00 shares", text).groups()
        best = student.locator(
            f".lens-true .{'offers' if side == 'bid' else 'bids'} .price"
        ).first.inner_text()
        assert round(abs(float(limit) - float(best)), 2) == 0.02
        student.fill("#answer", best)
        student.click("#check")
        expect(student.locator("#reply")).to_contain_text("Right.")
        seen.add(text)
    assert len(seen) == 2


@pytest.mark.parametrize(("width", "scheme"), [(390, "light"), (1366, "dark"), (1920, "light")])
def test_a_bundled_task_is_changed_by_keyboard_and_the_page_holds(visitor, violations, width, scheme):
    page = signed_up(visitor(viewport={"width": width, "height": 900}, color_scheme=scheme), f"at{width}")
    page.select_option("#copy", "priority")
    go(page, "Copy")
    go(page, re.compile("No cheaper than you must"), "link")
    with page.expect_navigation():
        page.locator("[value='add goal']").press("Enter")
    expect(page.locator("#f-goal-3-key")).to_be_focused()
    page.get_by_role("button", name="Ask about DELT's offer of 100").press("Enter")
    page.keyboard.press("Enter")
    expect(page.locator("#f-goal-3-key")).to_have_value(re.compile(r"The filled size of order #\d+"))
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("#f-goal-3-is")).to_have_value("100")
    expect(page.locator("#standing")).to_contain_text("It checks.")
    page.evaluate("document.querySelectorAll('.fold').forEach(fold => fold.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") == width
    assert violations(page) == []


def test_pointing_names_a_question_and_adds_to_a_goal(page, violations):
    signed_up(page, "pointer")
    go(page, "Start with a ready book")
    type_in(page, "100", "20.05")
    go(page, "Add to the lesson")
    go(page, "Question", "link")
    title = page.get_by_label("Title", exact=True)
    for label, name in (("Its size", "The size of trade 1"), ("Its price", "The price of trade 1")):
        page.get_by_role("button", name="Ask about Trade 1").click()
        page.get_by_role("button", name=label).click()
        expect(title).to_have_value(name)
    title.fill("Mine")
    page.get_by_role("button", name="Ask about Trade 1").click()
    page.get_by_role("button", name="Its size").click()
    expect(title).to_have_value("Mine")
    page.get_by_label("Text", exact=True).fill("How many?")
    go(page, "Add to the lesson")

    go(page, "Task", "link")
    type_in(page, "More", "Buy 200 more.")
    page.get_by_label("Shares", exact=True).click()
    type_in(page, "200", "20.03")
    go(page, "Add to the lesson")
    go(page, "After", "link")
    page.get_by_role("button", name="Ask about Trade 2").click()
    go(page, re.compile("Its size"))
    expect(page.locator("#f-goal-3-key")).to_have_value("The size of trade 1")
    expect(page.locator("#f-goal-3-is")).to_be_focused()
    go(page, "Save")
    expect(page.locator("#f-goal-3-is")).to_have_value("200")
    expect(page.locator("#standing")).to_contain_text("It checks.")

    go(page, re.compile("Your order to buy 100"), "link")
    page.get_by_label("Shares", exact=True).fill("50")
    go(page, "Save")
    assert violations(page) == []
    go(page, "The wording is fine")
    expect(page.get_by_text("Answer changed")).to_have_count(0)
