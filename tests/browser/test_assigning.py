from playwright.sync_api import expect

from tests.people import PASSWORD


def test_a_track_is_assigned_in_four_clicks_and_reaches_a_phone(visitor, violations):
    page, clicks, found = visitor(timezone_id="America/Chicago"), [], []

    def click(name, role="button"):
        found.extend(violations(page))
        clicks.append(name)
        page.get_by_role(role, name=name, exact=role == "button").first.click()
        page.wait_for_load_state()

    page.goto("/accounts/sign-up/")
    for field, text in {"username": "planner", "password1": PASSWORD, "password2": PASSWORD}.items():
        page.fill(f"#id_{field}", text)
    page.get_by_role("button", name="Continue").click()
    page.goto("/classes/new/")
    page.get_by_label("Name").fill("Markets")
    page.get_by_role("button", name="Make the class").click()
    code = page.inner_text("#code")

    click("Assignments", "link")
    click("Assign lessons", "link")
    click("The filing's worked examples", "checkbox")
    ticked = page.locator("[name=ticked]:checked").count()
    page.get_by_label("Due on").fill("2031-02-28")
    page.get_by_label("Space the dates").select_option(label="One a week")
    click("Assign")
    assert len(clicks) == 4
    assert ticked > 10
    expect(page.locator(".set-work li")).to_have_count(ticked)
    expect(page.locator(".set-work li").nth(2)).to_contain_text("Due Fri 14 Mar 2031, 23:59 CDT")

    click("Tick all", "checkbox")
    click("Change ticked")
    page.get_by_label("Move the dates").fill("7")
    click("Save")
    page.click(".set-work .what a")
    click("Graded", "radio")
    expect(page.get_by_label("Tries at each question")).to_be_visible()
    click("Save")
    page.locator("[name=ticked]").last.check()
    click("Withdraw ticked")
    click("Withdraw for good")

    phone = visitor(viewport={"width": 390, "height": 800}, color_scheme="dark")
    phone.goto(f"/classes/?code={code}")
    phone.get_by_label("Your name").fill("Student one")
    phone.get_by_role("button", name="Continue").click()
    expect(phone.locator(".group li")).to_have_count(ticked - 1)
    for text in ("Due next", "Due Fri 7 Mar 2031, 23:59 CST", "Your first answer to each question counts"):
        expect(phone.locator(".group li").first).to_contain_text(text)
    assert phone.evaluate("document.documentElement.scrollWidth") == 390

    click("Extensions", "link")
    page.get_by_label("Student").select_option(label="Student one")
    page.get_by_label("Until").fill("2031-03-10")
    click("Give the extension")
    phone.reload()
    expect(phone.locator(".group li").first).to_contain_text("Mon 10 Mar 2031, 23:59 CDT")

    click("Settings", "link")
    page.get_by_label("Move that day to").fill("2031-09-05")
    click("Make the copy")
    expect(page.locator(".set-work li").first).to_contain_text("Due Fri 5 Sep 2031, 23:59 CDT")
    assert found + violations(phone) == []
