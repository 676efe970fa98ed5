import re
import shlex
import subprocess
import sys

from playwright.sync_api import expect

from tests.browser.desk import live, place
from tests.browser.test_markets import BOT, ON_LOOPBACK, click, new_class

PHONE = {"viewport": {"width": 390, "height": 768}, "color_scheme": "dark"}
TITLE = "One market, two rulebooks"


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def join(visitor, link, name, **options):
    student = visitor(**options)
    student.goto(link)
    student.fill("#id_name", name)
    click(student, "Continue")
    return student


def run_out(instructor):
    instructor.locator("#jump-form input").fill("10m")
    instructor.click("#jump-submit")


def follow_advice(student, violations):
    click(student, "See your mark and debrief", "link")
    advice = student.locator("#advice li", has_text="You paid to trade at once")
    advice.get_by_role("link", name="Replay that moment").click()
    expect(student.locator("#aim")).to_contain_text("Buy 10,000")
    expect(student.locator("#reminder")).to_contain_text("10,000 shares, in 1 order")
    found = violations(student)
    student.locator("#at").press("End")
    expect(student.locator("#aim")).to_contain_text("You are on your target")
    expect(student.locator("main")).not_to_contain_text(re.compile("Robotnik|MAKER"))
    click(student, "Back to your debrief", "link")
    advice.get_by_role("button", name="The spread as a cost").click()
    expect(student).to_have_title(re.compile("The spread as a cost"))
    return found


def present(projector, violations):
    """With a clicker. Each slide fills the screen, and no more."""
    projector.set_viewport_size({"width": 1920, "height": 1080})
    click(projector, "Debrief the class", "link")
    place_in_deck, titles, found = projector.locator(".slide nav span"), [], []
    count = int(place_in_deck.inner_text().split()[-1])
    for number in range(1, count + 1):
        expect(place_in_deck).to_have_text(f"{number} of {count}")
        projector.wait_for_load_state()
        titles.append(projector.locator("h1").inner_text())
        assert projector.evaluate("document.documentElement.scrollHeight <= innerHeight"), titles[-1]
        assert fits(projector)
        found += violations(projector)
        projector.keyboard.press("PageDown")
    assert {"The price against the true value", "From round to round", "What differed, and why"} <= set(
        titles
    )
    return found


def test_three_students_and_a_bot_play_two_rounds_to_the_debrief_and_gradebook(page, visitor, violations):
    link, room = new_class(page, "rounds"), page.url
    page.goto(room + "markets/")
    click(page, "Run a case", "link")
    page.get_by_role("radio", name=TITLE).check()
    page.fill("#id_seed", "1")
    found = violations(page)
    click(page, "Open the lobby")
    projector = page.context.new_page()
    projector.goto(live(page).url + "projector/")

    ann, bo, cy = (
        join(visitor, link, "Annika"),
        join(visitor, link, "Bo", **PHONE),
        join(visitor, link, "Cyrus"),
    )
    robot = join(visitor, link, "Robotnik")
    for student in (ann, bo, cy, robot):
        click(student, f"{TITLE}, round 1", "link")
    for student in (ann, bo):
        click(live(student), "I am ready")
    click(robot, "API token", "link")
    click(robot, "Make a token")
    command = [sys.executable, BOT, *shlex.split(robot.input_value("#command"))[2:]]
    robot.close()
    expect(projector.locator("#lobby")).to_contain_text("2 of 4 ready")
    expect(ann.locator("#ticket")).to_be_hidden()
    found += violations(ann) + violations(page) + violations(projector)

    with subprocess.Popen(command, env=ON_LOOPBACK, stdout=subprocess.DEVNULL) as bot:
        try:
            for number in (1, 2):
                click(live(page), "Start the round")
                click(page, "Stop clock")  # so that a slow machine has as long as it needs
                for screen in (ann, bo, projector):
                    expect(screen.locator(".countdown")).to_contain_text(f"left in round {number} of 2")
                expect(page.locator("#ladder")).to_contain_text("Robotnik")
                place(live(ann), "buy", "10000", "4.10", "cross")
                place(live(bo), "buy", "1000", "4.10", "cross")
                click(page, "+1 min")
                expect(bo.locator("#aim")).to_contain_text("Buy 9,000")
                expect(ann.locator("#aim")).to_contain_text("You are on your target")
                expect(ann.locator("#chart-live")).to_contain_text("10:01")
                if number == 1:
                    assert fits(bo)
                    found += violations(ann) + violations(bo) + violations(page) + violations(projector)
                run_out(page)
                expect(ann.locator("#round")).to_contain_text("came 1st of")
                expect(cy.locator("#round")).to_contain_text("You did not trade")
                expect(projector.locator("#results tbody tr").first).to_contain_text("Annika")
                if number == 1:
                    click(bo, "See your mark and debrief", "link")
                    expect(bo.get_by_text("This page takes you to round 2")).to_be_visible()
                    click(page, "Open the next round")
                    for screen in (ann, bo, cy, projector):
                        expect(screen).to_have_title(re.compile("round 2"))
                        expect(screen.locator("#lobby")).to_be_visible()
            assert bot.wait(60) == 0
        finally:
            bot.kill()

    expect(projector.locator("#results caption")).to_have_text(["This round", "Overall"])
    found += violations(page) + violations(projector)
    click(bo, "See your mark and debrief", "link")
    expect(bo.locator("#score")).to_contain_text("A penalty of")
    expect(bo.locator("#rounds thead th")).to_have_text(["Round 1: Brut, 2004", "Round 2: Brut, 2005"])
    expect(bo.locator("#split .total").last).to_contain_text(bo.locator("#score dd").first.inner_text())
    expect(bo.locator("#advice li").first).to_contain_text("you still had 9,000 shares to buy")
    assert fits(bo)
    found += follow_advice(ann, violations) + present(projector, violations)
    click(page, "Results and marks", "link")
    expect(page.locator("#standings tr", has_text="Annika").first).to_contain_text("%")
    found += violations(bo) + violations(page)

    scores = page.request.get(page.url + "scores.csv").text().splitlines()
    marks = [float(row.split(",")[3]) for row in scores if ",Annika," in row]
    page.goto(room)
    cell = page.locator("tr", has_text="Annika").locator("td").last
    expect(cell).to_contain_text(re.compile(r"\d"))
    assert abs(float(re.search(r"[\d.]+", cell.inner_text())[0]) - sum(marks) / 2) < 0.6 < min(marks)
    assert found == []


def test_homework_with_a_clients_blocks_is_set_played_on_a_phone_and_marked(page, visitor, violations):
    link, room = new_class(page, "homework"), page.url
    page.goto(room + "cases/new/")
    page.get_by_role("radio", name="Blocks from a client").check()
    page.select_option("#id_rounds", "1")
    found = violations(page)
    click(page, "Set it")
    student = join(visitor, link, "Annika", **PHONE)
    click(student, "Start")
    found += violations(student)
    click(student, "Start")
    live(student).locator("#jump-form input").fill("20s")
    student.click("#jump-submit")
    expect(student.locator("#offers")).to_contain_text("to answer")
    student.locator("#place").scroll_into_view_if_needed()
    expect(student.get_by_role("button", name="Accept")).to_be_in_viewport()
    student.set_viewport_size({"width": 1366, "height": 768})
    found += violations(student)
    student.get_by_role("button", name="Accept").dblclick()
    expect(student.locator("#aim")).to_contain_text("by the end, to be flat")
    expect(student.locator("#problem")).to_be_hidden()
    student.get_by_text("Finish early").click()
    click(student, "Run out the clock")
    expect(student.locator("#robots tr", has_text="Blocks accepted").locator("td").first).to_have_text("1")
    assert found + violations(student) == []


def test_a_sellers_ticket_starts_on_sell(page):
    page.goto("/challenges/")
    click(page, "Sell across venues", "link")
    click(page, "Start")
    expect(live(page).get_by_role("radio", name="Sell", exact=True)).to_be_checked()
