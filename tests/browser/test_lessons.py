from playwright.sync_api import expect

from sandbox.lessons.catalogue import lesson_from, sources
from tests.browser.desk import live

ENDINGS = {
    "matching": ("#true-sell-199900", "5,500"),
    "pegging": ("#true-buy-100500", "500"),
    "post-only": ("#true-sell-100100", "100"),
    "aggressive-cross": ("#orders tbody", "Filled"),
}


def test_a_student_finishes_each_lesson(page):
    page.get_by_role("link", name="Lessons").click()
    for slug, source in sources().items():
        page.locator(f"#{slug} button").click()
        count = len(lesson_from(source).pages)
        for number in range(2, count + 1):
            page.get_by_role("button", name="Next", exact=True).click()
            expect(page.locator("#guide")).to_contain_text(f"Step {number} of {count}")
        part, text = ENDINGS[slug]
        expect(live(page).locator(part)).to_contain_text(text)
        page.get_by_role("button", name="Finish").click()
        expect(page.locator(f"#{slug}")).to_contain_text("Finished")


def test_one_click_opens_the_first_lesson(page, violations):
    page.get_by_role("button", name="Take the first lesson").click()
    live(page).get_by_role("button", name="Next", exact=True).click()
    expect(page.locator("#guide")).to_contain_text("Five bids")
    assert violations(live(page)) == []
