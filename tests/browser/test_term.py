import csv

from playwright.sync_api import expect

from tests.browser.test_people import follow, press, sign_up
from tests.browser.test_practice import fill_in, overflows, shown
from tests.classes.roster.lists import CANVAS

ROSTER = CANVAS + '"Roy, Bo",503,00789,broy,FIN 301 B,,\n"Day, Cy",504,00790,cday,FIN 301 B,,\n'


def download(page, role, name):
    with page.expect_download() as saving:
        page.get_by_role(role, name=name).click()
    with open(saving.value.path(), encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def solve(server, student):
    fill_in(student, shown(server, student))
    student.click("#check, #place")
    expect(student.locator("#outcome")).to_contain_text("Your answer is recorded")
    student.click("#next")


def begin(student):
    student.get_by_role("button", name="Start").click()
    follow(student, "Begin")


def test_from_a_roster_through_a_deadline_to_a_canvas_file(server, visitor, violations):
    teacher = visitor(timezone_id="Europe/London")
    sign_up(teacher)
    teacher.goto("/classes/new/")
    teacher.get_by_label("Name").fill("FIN 301")
    press(teacher, "Make the class")
    code = teacher.inner_text("#code")
    follow(teacher, "Students")
    follow(teacher, "Import a roster")
    faults = violations(teacher)
    upload = {"name": "grades.csv", "mimeType": "text/csv", "buffer": ROSTER.encode("cp1252")}
    teacher.get_by_label("A file").set_input_files(upload)
    press(teacher, "Preview")
    expect(teacher.locator("#summary")).to_contain_text("4 new")
    faults += violations(teacher)
    teacher.set_viewport_size({"width": 390, "height": 800})
    assert not overflows(teacher)
    teacher.set_viewport_size({"width": 1366, "height": 768})
    press(teacher, "Import 4 students")
    teacher.get_by_label("Only the roster").check()
    press(teacher, "Save")
    links = {row[0]: row[-1] for row in download(teacher, "link", "Links for a mail merge")}

    follow(teacher, "Assignments")
    follow(teacher, "Set a problem set")
    teacher.fill("#id_title", "Set 1")
    teacher.check("[name=ticked][value=priority]")
    teacher.fill("#id_count", "2")
    teacher.check("[name=mode][value=graded]")
    teacher.get_by_label("Due on").fill("2099-03-06")
    teacher.select_option("[name=late]", "refused")
    press(teacher, "Assign")

    zoe, sam, bo = visitor(), visitor(), visitor()
    for student, name in ((zoe, "Zoë Müller"), (sam, "Sam King Jr.")):
        student.goto(links[name])
        press(student, "Carry on here")
    bo.goto(f"/classes/?code={code}")
    bo.get_by_label("Your name").fill("bo roy")
    press(bo, "Continue")
    bo.get_by_label("Your student ID").fill("00789")
    press(bo, "Continue")
    for student, problems in ((zoe, 2), (bo, 1)):
        begin(student)
        for _ in range(problems):
            solve(server, student)
    fill_in(bo, shown(server, bo))  # and the deadline passes before it is sent

    follow(teacher, "Set 1")
    teacher.get_by_label("Due on").fill("2020-03-06")
    press(teacher, "Save")
    bo.click("#check, #place")
    expect(bo.get_by_role("main")).to_contain_text("late work is not taken")
    sam.reload()
    expect(sam.get_by_role("main")).to_contain_text("Not handed in")

    follow(teacher, "Extensions")
    teacher.get_by_label("Student").select_option(label="Sam King Jr.")
    teacher.get_by_label("Until").fill("2099-03-10")
    press(teacher, "Give the extension")
    sam.reload()
    begin(sam)
    for _ in range(2):
        solve(server, sam)

    follow(teacher, "Progress")
    follow(teacher, "Export")
    assert download(teacher, "button", "Download for Canvas") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Set 1 (graded)"],
        ["Points Possible", "", "", "", "", "2"],
        ["Cy Day", "504", "00790", "cday", "FIN 301 B", "0"],
        ["Sam King Jr.", "502", "00456", "sking", "FIN 301 B", "2"],
        ["Zoë Müller", "501", "00123", "zmuller", "FIN 301 A", "2"],
        ["Bo Roy", "503", "00789", "broy", "FIN 301 B", "1"],
    ]
    assert faults == []
