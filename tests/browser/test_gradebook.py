import csv

from playwright.sync_api import expect

from tests.browser.desk import live
from tests.server import Server


def test_the_sample_class_is_marked_live_and_exported(visitor, violations, tmp_path):
    with Server(tmp_path, BRUT_DEMO_HOURS="24") as demo:
        page, found = visitor(base_url=demo.url), []

        def click(name, role="button"):
            found.extend(violations(page))
            page.get_by_role(role, name=name, exact=True).first.click()
            page.wait_for_load_state()

        page.get_by_role("button", name="Open a sample class").click()
        table = live(page).context.new_page()
        table.goto(page.url)
        last = live(table).get_by_role("row", name="Sample student 5")
        expect(last).to_contain_text("2 missing")

        click("Missing", "link")
        page.get_by_label("Mark, out of").fill("4.5")
        click("Set the mark")
        expect(last).to_contain_text("4.5 by hand")
        expect(last).to_contain_text("1 missing")
        click("Sample student 5", "link")
        click("Progress", "link")
        click("Trouble spots", "link")
        click("Export", "link")
        page.get_by_label("Leave it blank").check()
        with page.expect_download() as saving:
            click("Download for Canvas")
        *_, row = csv.reader(saving.value.path().read_text("utf-8-sig").splitlines())
        assert (row[0], row[2], row[6], row[8]) == ("Sample student 5", "000005", "4.5", "")

        student = visitor(base_url=demo.url)
        table.get_by_role("button", name="Join code").click()
        student.goto(table.input_value("#link"))
        table.keyboard.press("Escape")
        student.get_by_label("Your name").fill("Zoë")
        student.get_by_role("button", name="Continue").click()
        expect(table.get_by_role("row", name="Zoë")).to_contain_text("3 missing")

        table.set_viewport_size({"width": 390, "height": 400})
        marks = table.get_by_role("group", name="Marks")
        marks.evaluate("box => { box.scrollIntoView(); box.scrollTo(9999, 9999) }")
        assert marks.evaluate("box => box.scrollTop > 0 && box.scrollLeft > 0")
        for role, name in (("rowheader", "Zoë"), ("columnheader", "Quiz 1")):
            expect(table.get_by_role(role, name=name)).to_be_in_viewport(ratio=0.9)
        assert found == []
