from playwright.sync_api import expect

from tests.browser.desk import live, place, start


def test_undo_redo_timeline_fork_and_compare(page):
    place(start(page), "buy", "100", "20.03")
    expect(page.locator("#tape")).to_contain_text("20.03")
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("#tape")).to_contain_text("No trades yet")
    page.get_by_role("button", name="Redo").click()
    expect(page.locator("#timeline")).to_contain_text("12 of 12")

    page.press("#at", "ArrowLeft")
    page.wait_for_url("**/past/?at=11")
    expect(page.locator("#tape")).to_contain_text("No trades yet")
    page.press("#at", "ArrowRight")
    expect(page.locator("#tape")).to_contain_text("20.03")
    page.press("#at", "ArrowLeft")
    expect(page.locator("#timeline")).to_contain_text("11 of 12")
    page.get_by_role("button", name="Fork from here").click()
    place(live(page), "buy", "100", "20.01")
    page.get_by_role("link", name="Share, compare, export").click()
    page.get_by_role("link", name="Session 1", exact=True).click()
    expect(page.locator("#first")).to_contain_text("Command 12 First difference")


def test_a_sweep_and_an_orders_life_link_to_their_rules(page):
    place(start(page), "sell", "1000", "20.00")
    page.get_by_role("link", name="Walk through it tier by tier").click()
    page.get_by_role("link", name="Next tier").click()
    expect(page.locator("#sweep .marked td")).to_have_text(
        ["BETA's bid #2", "200 shown 600 reserve", "500", "200 shown 100 reserve"]
    )
    page.locator("#sweep").get_by_role("link", name="BETA's bid").click()
    page.get_by_role("link", name="Rule 4905(a)(1)(B)").click()
    expect(page.locator("main")).to_contain_text("34-51078")


def test_a_share_link_is_live_until_it_is_revoked(page, visitor):
    screen = start(page).url
    page.goto(screen + "manage/")
    page.get_by_role("button", name="Make a link").click()
    reader = visitor()
    reader.goto(page.input_value("#link"))
    expect(live(reader).locator("#ticket")).to_have_count(0)
    page.goto(screen)
    place(live(page), "buy", "777", "19.90")
    expect(reader.locator("#ladder")).to_contain_text("777")
    page.goto(screen + "manage/")
    page.get_by_role("button", name="Revoke the link").click()
    expect(reader.locator("#connection")).to_have_text("No longer available")


def test_export_import_rename_and_delete(page):
    place(start(page), "buy", "777", "19.90")
    page.get_by_role("link", name="Share, compare, export").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Scenario file").click()
    page.get_by_text("Delete this session").click()
    page.get_by_role("button", name="Delete for good").click()
    page.get_by_role("link", name="a scenario file").click()
    page.set_input_files("#id_file", download.value.path())
    page.get_by_role("button", name="Import", exact=True).click()
    expect(live(page).locator("#orders")).to_contain_text("777")
    page.get_by_role("link", name="Share, compare, export").click()
    page.get_by_label("Name").fill("Second try")
    page.get_by_role("button", name="Rename").click()
    page.get_by_role("button", name="Menu").click()
    page.get_by_role("link", name="Sessions").click()
    expect(page.locator("#sessions li .grow")).to_have_text(["Second try"])
