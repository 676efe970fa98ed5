import json
from uuid import uuid4

from playwright.sync_api import expect

from tests.people import PASSWORD


def press(page, name):
    page.get_by_role("main").get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def sign_up(page):
    page.goto("/accounts/sign-up/")
    page.get_by_label("Username").fill(uuid4().hex[:12])
    for field in page.locator("[type=password]").all():
        field.fill(PASSWORD)
    press(page, "Continue")


def test_two_students_share_a_computer_and_their_instructor_sorts_them_out(visitor, violations):
    teacher, lab = visitor(permissions=["clipboard-read", "clipboard-write"]), visitor()
    sign_up(teacher)
    teacher.goto("/classes/new/")
    teacher.get_by_label("Name").fill("Markets")
    press(teacher, "Make the class")
    follow(teacher, "Students")
    press(teacher, "Copy")
    expect(teacher.get_by_role("button", name="Copied")).to_be_visible()
    join = teacher.evaluate("navigator.clipboard.readText()")

    lab.goto(join)
    lab.get_by_label("Your name").fill("Ann Lee")
    press(lab, "Continue")
    anns = lab.get_by_label("Your personal link").input_value()
    lab.goto(join)
    lab.get_by_label("Your name").fill("Bo Chen")
    press(lab, "Continue")
    expect(lab.get_by_role("group", name="holds the work of Ann Lee")).to_be_visible()
    faults = violations(lab)
    lab.get_by_label("No, I am someone else").check()
    press(lab, "Continue")
    expect(lab.get_by_role("main")).to_contain_text("Bo Chen")
    bos = lab.get_by_label("Your personal link").input_value()
    assert bos != anns
    follow(lab, "Sign out")
    expect(lab.get_by_label("Your personal link")).to_have_value(bos)
    faults += violations(lab)
    press(lab, "Sign out")
    lab.goto(anns)
    faults += violations(lab)
    press(lab, "Carry on here")
    expect(lab.get_by_label("Your personal link")).to_have_value(anns)

    teacher.reload()
    faults += violations(teacher)
    follow(teacher, "Manage Ann Lee")
    faults += violations(teacher)
    teacher.get_by_label("Their other record").select_option(label="Bo Chen")
    press(teacher, "Compare the two")
    faults += violations(teacher)
    press(teacher, "Merge them")
    expect(teacher.get_by_role("status")).to_contain_text("now one, under Ann Lee")
    follow(teacher, "Staff")
    teacher.get_by_label("Their name").fill("Cy")
    press(teacher, "Make the link")
    expect(teacher.get_by_label("It works once")).to_be_visible()
    assert faults + violations(teacher) == []


def test_an_account_is_changed_downloaded_and_deleted(page, violations):
    sign_up(page)
    follow(page, "Account")
    faults = violations(page)
    follow(page, "Change password")
    faults += violations(page)
    page.go_back()
    follow(page, "Change email")
    page.get_by_label("Email").fill("ann@example.com")
    page.get_by_label("Your password").fill(PASSWORD)
    press(page, "Save")
    with page.expect_download() as download:
        follow(page, "Download my data")
    assert json.loads(download.value.path().read_text())["account"]["email"] == "ann@example.com"
    follow(page, "Delete my account")
    faults += violations(page)
    page.get_by_label("Your password").fill(PASSWORD)
    press(page, "Delete for good")
    expect(page.get_by_role("status")).to_have_text("Everything has been deleted.")
    expect(page.get_by_role("heading", name="You are not signed in")).to_be_visible()
    assert faults + violations(page) == []
