import pytest
from playwright.sync_api import expect

from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.lessons.reading import commands_of
from sandbox.scenarios.steps import step_of
from tests.browser.desk import live


def perform(page, command):
    """A model answer's command, through the screen's own controls."""
    ((kind, value),) = step_of(command).items()
    if kind == "order":
        page.click("#ticket-more summary")
        form, fields = "ticket", value
    elif kind == "replace":
        page.locator(f"#order-{value.pop('id')}").get_by_role("button", name="Change").click()
        form, fields = kind, value
    else:
        form, fields = ("jump", {"to": value}) if kind == "advance" else (kind, {"number": value})
    for name, typed in fields.items():
        control, text = page.locator(f"#{form}-{name}"), "true" if typed is True else str(typed)
        control.select_option(text) if control.evaluate("e => e.tagName") == "SELECT" else control.fill(text)
    with page.expect_response(lambda response: response.request.method == "POST"):
        page.click("#place" if kind == "order" else f"#{form}-submit")


def answer(page, step):
    if step.kind == "task":
        for command in commands_of(step.solution):
            perform(live(page), command)
    elif step.choices:
        page.check(f"#guide [value='{step.answer}']")
    elif step.about == "fills":
        for place, order in enumerate(step.answer.split(", "), 1):
            page.select_option(f"#fill-{place}", order)
    else:
        page.fill("#answer", step.answer)
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#guide")).to_contain_text("Right.")


@pytest.mark.parametrize("slug", sources())
def test_a_student_finishes_the_lesson(page, slug):
    lesson = lesson_from(sources()[slug])
    page.goto("/lessons/")
    page.click(f"#{slug} button")
    for step in lesson.pages:
        expect(page.locator("#guide-title")).to_have_text(step.title)
        if step.kind != "say":
            answer(page, step)
        page.click("#guide .primary")
    marks = len(lesson.questions)
    expect(page.locator(f"#{slug}")).to_contain_text(f"Finished: {marks} of {marks}, {marks} at first try")


def test_one_click_opens_the_first_lesson(page, violations):
    page.get_by_role("button", name="Take the first lesson").click()
    for title in ("The gap in the middle", "Selling now"):
        page.get_by_role("button", name="Next", exact=True).click()
        expect(page.locator("#guide-title")).to_have_text(title)
    page.fill("#answer", "10.03")
    page.keyboard.press("Enter")
    expect(page.locator("#guide")).to_contain_text("Hint 1")
    assert violations(live(page)) == []
