from playwright.sync_api import expect

from tests.browser.desk import live, start
from tests.browser.pupil import place
from tests.people import PASSWORD


def test_a_session_becomes_a_lesson_that_a_class_takes(page, visitor, violations):
    found = []

    def click(name, role="button", on=page):
        found.extend(violations(on))
        on.get_by_role(role, name=name, exact=True).click()
        on.wait_for_load_state()

    def describe(title):
        page.get_by_label("Title").fill(title)
        page.get_by_label("Text", exact=True).fill("Look at the **book**.")

    place(start(page), "buy", qty=100, price="20.03")
    place(page, "sell", qty=200, price="20.00")
    page.goto("/teach/")
    click("Make an account", "link")
    for field, text in {"username": "teacher", "password1": PASSWORD, "password2": PASSWORD}.items():
        page.fill(f"#id_{field}", text)
    click("Continue")
    click("Session 1")
    expect(page.get_by_role("button", name="Publish")).to_be_disabled()
    page.click("#step-12 a")
    click("Make it a task", "link")
    describe("Sell 200")
    click("Add to the lesson")
    page.click("#step-11 a")
    click("Question", "link")
    describe("What price?")
    page.get_by_role("button", name="Ask about Trade 1").click()
    page.get_by_role("button", name="Its price").click()
    page.get_by_text("Choices and wrong answers").click()
    for row, choice in enumerate(("20.00", "20.05")):
        click("Add a choice")
        page.fill(f"#f-choices-{row}-key", choice)
    click("Add a wrong answer")
    page.get_by_label("Wrong answer", exact=True).fill("20.00")
    page.get_by_label("Feedback", exact=True).fill("That is the bid.")
    click("Add to the lesson")
    click("Publish")
    expect(page.locator("main")).to_contain_text("Published as version 1")
    click("More")
    click("Text view", "link")
    click("Teach", "link")
    click("New class", "link")
    page.get_by_label("Name").fill("Markets")
    click("Make the class")
    click("Assign work", "link")
    page.get_by_role("link", name="Assign lessons").click()
    page.get_by_label("Session 1").check()
    page.fill("#id_due_day", "2030-01-31")
    click("Assign")
    click("Progress", "link")

    student = visitor()
    student.goto(live(page).input_value("#link"))
    student.get_by_label("Your name").fill("Student one")
    click("Continue", on=student)
    click("Start Session 1", on=student)
    for choice, feedback in (("20.00", "That is the bid."), ("20.03", "Right.")):
        student.get_by_role("radio", name=choice).check()
        click("Check", on=student)
        expect(student.locator("#reply")).to_contain_text(feedback)
    student.get_by_role("button", name="Next", exact=True).click()
    expect(page.locator("#progress")).to_contain_text("Step 2 of 2")
    place(live(student), "sell", qty=200, price="19.00")
    click("Check", on=student)
    student.get_by_role("button", name="Finish").click()
    expect(page.locator("#progress")).to_contain_text("2 1 at first try")
    click("Back to Markets", "link", student)
    click("Trouble spots", "link")
    expect(page.locator("#questions")).to_contain_text("What price?")
    click("Marks", "link")
    click("Student one", "link")
    click("Session 1", "link")
    expect(page.locator("#answers")).to_contain_text("✗ Wrong")
    click("Open their trading screen", "link")
    expect(live(page).locator(".masthead")).to_contain_text("Read only")
    assert found == []
