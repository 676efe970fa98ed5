import re

import pytest
from playwright.sync_api import expect

from sandbox.lessons.catalogue import lesson_from, sources
from tests.browser.desk import live
from tests.browser.pupil import answer, place, take
from tests.lessons.students import NEW_FORM
from tests.remote import Browser

OWN = lesson_from(NEW_FORM)
FOCUSABLE = "a[href], button, input, select, textarea, summary, [tabindex='0']"


@pytest.fixture(scope="module")
def link(server):
    """Where the tests' own lesson is shared."""
    author = Browser(server).sign_up("author")
    draft = author.upload("/teach/new/", "file", "lesson.yaml", NEW_FORM).path
    author.post(draft + "publish/")
    return re.search(r"/teach/shared/[\w-]+/", author.post(draft + "share/").text)[0]


def open_at(page, link, index):
    page.goto(link)
    page.get_by_role("button", name="Start").click()
    take(page, OWN, slice(index))
    expect(page.locator("#guide-title")).to_have_text(OWN.pages[index].title)
    return live(page)


@pytest.mark.parametrize("slug", sources())
def test_a_student_finishes_the_lesson(visitor, slug):
    lesson, page = lesson_from(sources()[slug]), visitor(reduced_motion="reduce")
    page.goto("/lessons/")
    page.click(f"[id='{slug}'] .open")
    assert take(page, lesson) == []
    marks = len(lesson.questions)
    expect(page.locator("#marks")).to_contain_text(f"{marks} of {marks} right {marks} at the first try")


def test_the_first_lesson_opens_with_its_text_a_book_and_little_else(page, violations):
    page.goto("/lessons/")
    page.get_by_role("button", name="Begin").click()
    expect(live(page).locator(".panel")).to_have_id("ladder")
    assert page.locator(FOCUSABLE).filter(visible=True).count() <= 12
    assert re.findall("NBBO|NMC|Hunter|Fork", page.inner_text("body")) == []
    assert violations(page) == []
    page.get_by_role("button", name="Show everything").click()
    expect(page.locator("#fork")).to_be_visible()
    page.get_by_role("button", name="Show less").click()
    expect(page.locator(".panel")).to_have_count(1)


def test_the_market_is_seen_to_move_across_a_page_load_and_without_one(page, link, violations):
    open_at(page, link, 1)
    expect(page.locator(".ghost.fill")).to_have_text("100 at 10.25")
    page.evaluate("window.sameLoad = true")
    page.fill("#answer", "0.25")
    page.keyboard.press("Enter")
    expect(page.locator("#announcer")).to_contain_text("second best bid")
    expect(page.locator("#answer")).to_be_focused()
    assert violations(page) == []
    page.keyboard.type("24 cents\n")
    expect(page.locator("#next")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Who is first?")).to_be_focused()
    expect(page.locator(".focus")).to_have_count(0)
    answer(page, OWN, OWN.pages[2])
    expect(page.locator(".ghost.fill")).to_have_count(3)
    assert page.evaluate("window.sameLoad")


@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 390)])
def test_a_failed_try_is_played_and_its_feedback_and_buttons_stay_in_view(
    visitor, link, violations, scheme, width
):
    page = open_at(visitor(color_scheme=scheme, viewport={"width": width, "height": 768}), link, 5)
    if width == 390:
        step, ticket = (page.locator(part).bounding_box() for part in (".step", "#ticket"))
        assert step["y"] < 60
        assert 0 < ticket["y"] - step["y"] - step["height"] < 16
    place(page, "buy", qty=100, price="10.11")
    for part in (page.locator("#check"), page.locator("#reset")):
        expect(part).to_be_in_viewport(ratio=1)
    page.click("#check")
    expect(page.locator(".note.wrong")).to_contain_text("Nasdaq's bid rises only to $10.09")
    expect(page.locator("#routing")).to_contain_text("10.09")
    for part in (".note.wrong", "#retry"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") == width
    assert violations(page) == []
    page.click("#retry")
    expect(page.locator("#orders")).to_contain_text("No orders yet")
    take(page, OWN, slice(5, None))
    expect(page.locator("#marks")).to_contain_text("4 of 4 right 3 at the first try")
    assert violations(page) == []
