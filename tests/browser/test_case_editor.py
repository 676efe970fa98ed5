from playwright.sync_api import expect

from tests.browser.desk import live
from tests.browser.test_cases import fits, join
from tests.browser.test_markets import click, new_class


def test_a_case_is_copied_changed_checked_and_run(page, visitor, violations):
    link, room = new_class(page, "casewriter"), page.url
    page.goto("/challenges/news-shock/")
    click(page, "Copy and change it")
    page.get_by_label("Title").fill("Results day")
    page.get_by_label("Position limit").fill("1200")
    page.get_by_label("Length of a round").fill("2m")
    page.get_by_label("Length of a round").blur()
    expect(page.locator("#told")).to_contain_text("as last saved")

    click(page, "Save")
    expect(page.locator("#f-news-1-at")).to_be_focused()
    expect(page.locator("#f-news-1-at-notes")).to_contain_text("before the round ends")
    found = violations(page)
    for row in (1, 2, 3):
        with page.expect_navigation():
            page.locator(f"[data-name=news-{row}]").get_by_role("button", name="Remove").click()
    click(page, "Add a news item")
    expect(page.locator("#f-news-1-text")).to_be_focused()
    for key, text in {"text": "The auditors resign.", "at": "10s", "halt": "15s", "move": "-0.60"}.items():
        page.fill(f"#f-news-1-{key}", text)
    page.keyboard.press("Tab")
    expect(page.locator("#timeline li").first).to_have_text("0:10 Down $0.60, and a halt until 0:25.")
    expect(page.locator("#told")).to_contain_text("up to 1,200 shares")

    click(page, "Check with robots")
    expect(page.locator("#trial tbody tr").first).to_contain_text("$")
    found += violations(page)
    page.emulate_media(color_scheme="dark")
    page.set_viewport_size({"width": 390, "height": 768})
    page.evaluate("document.querySelectorAll('details').forEach((fold) => { fold.open = true })")
    page.get_by_label("A client offers blocks").check()
    assert fits(page)
    found += violations(page)

    teacher = page.context.new_page()
    teacher.goto(room + "rounds/new/")
    teacher.get_by_role("radio", name="Results day").check()
    click(teacher, "Open the lobby")
    student = join(visitor, link, "Annika")
    click(student, "Results day", "link")
    expect(live(student).get_by_text("up to 1,200 shares").first).to_be_attached()
    click(live(teacher), "Start the round")
    click(teacher, "Stop clock")
    click(teacher, "+1 min")
    expect(student.get_by_text("The auditors resign.").first).to_be_attached()
    assert found == []
