import re
import shlex
import subprocess
import sys

import segno
from playwright.sync_api import expect

from tests.browser.desk import live, place
from tests.flows.messages import IMPOSSIBLE, NAME, TEXT
from tests.people import PASSWORD
from tests.server import CHECKOUT, site_environment

BOT = CHECKOUT / "examples/bot.py"
ON_LOOPBACK = site_environment(no_proxy="127.0.0.1")


def click(page, name, role="button"):
    page.get_by_role(role, name=name).first.click()
    page.wait_for_load_state()


def overhear(page):
    """All that the server sends to a page, by request or by socket."""
    heard = []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda frame: heard.append(frame)))
    page.on("requestfinished", lambda r: r.resource_type == "xhr" and heard.append(r.response().text()))
    return heard


def new_class(page, username):
    """Gives its join link."""
    page.goto("/accounts/sign-up/")
    for field, text in {"username": username, "password1": PASSWORD, "password2": PASSWORD}.items():
        page.fill(f"#id_{field}", text)
    click(page, "Continue")
    click(page, "New class", "link")
    page.fill("#id_name", "Markets")
    click(page, "Make the class")
    return page.input_value("#link")


def new_market(page):
    page.locator(".tabs").get_by_role("link", name="Markets").click()
    click(page, "Open a market", "link")


def test_an_instructor_two_students_and_the_example_bot_trade_in_one_market(
    page, visitor, violations, tmp_path
):
    link = new_class(page, "floor")
    room = page.url
    new_market(page)
    page.check("[name=traders][value='']")
    page.check("#id_empty")
    page.fill("#id_position_limit", "10,000")
    found = violations(page)
    click(page, "Open the market")
    click(page, "Run the market")
    for field, text in {"bid": "19.90", "ask": "20.10", "ask_hidden": "4321"}.items():
        live(page).fill(f"#quote-{field}", text)
    click(page, "Set quote")
    page.keyboard.press("Escape")

    def join(name, **options):
        student = visitor(**options)
        student.goto(link)
        student.fill("#id_name", name)
        click(student, "Continue")
        heard = overhear(student)
        click(student, "Markets: market 1", "link")
        return live(student), heard

    (ann, heard), (zed, _) = (
        join("Annika"),
        join("Zedekiah", color_scheme="dark", viewport={"width": 390, "height": 768}),
    )
    robot, _ = join("Robotnik")
    click(robot, "API token", "link")
    click(robot, "Make a token")
    found += violations(robot)
    robot.click("[data-copy=command]")
    expect(robot.locator("[data-copy=command]")).to_have_text("Copied")
    with robot.expect_download() as download:
        click(robot, "the example bot", "link")
    download.value.save_as(tmp_path / "bot.py")
    command = [sys.executable, *shlex.split(robot.input_value("#command"))[1:]]
    with subprocess.Popen(command, cwd=tmp_path, env=ON_LOOPBACK, stdout=subprocess.PIPE, text=True) as bot:
        try:
            expect(ann.locator("#feed-buy-199000")).to_contain_text("200")
            zed.click("#ticket-more summary")
            zed.fill("#ticket-display", "100")
            place(zed, "sell", "7877", "20.05")
            expect(zed.locator("#feed-sell-200500")).to_have_text("20.05 100 You 100")
            expect(page.locator("#true-sell-200500")).to_contain_text("+7,777")
            place(ann, "sell", "200", "19.90")
            assert "bought 200 shares at $19.90" in bot.stdout.readline()
            place(ann, "buy", "900", "20.05")
            expect(ann.locator("#account")).to_contain_text("700")
            expect(ann.locator("#why")).to_contain_text("Brut does not say who")
            expect(page.locator("#tape")).to_contain_text(re.compile("Annika.*Zedekiah.*Robotnik", re.DOTALL))
        finally:
            bot.kill()

    page.fill("#news", "A rival bids for XYZ")
    click(page, "Post")
    click(page, "Pause trading")
    expect(ann.locator("#state")).to_contain_text("Trading is paused")
    expect(ann.locator("#briefing")).to_contain_text("A rival bids")
    place(ann, "buy", "100", "19")
    expect(ann.locator("#ticket .error")).to_contain_text("paused")
    click(page, "Resume trading")
    expect(ann.locator("#ticket .error")).to_have_count(0)
    click(page, "Suspend Zedekiah")
    expect(zed.locator("#state")).to_contain_text("You are suspended")
    click(page, "Run the market")
    page.fill("#break_trade-number", "1")
    click(page, "Break")
    page.keyboard.press("Escape")
    expect(ann.locator("#tape")).to_contain_text("Broken")
    with page.expect_popup() as popup:
        click(page, "Projector view", "link")
    expect(live(popup.value).locator("#leaders tbody tr")).to_have_count(3)
    found += violations(popup.value) + violations(page) + violations(ann) + violations(zed)
    assert zed.evaluate("document.documentElement.scrollWidth") == 390

    page.click("text=Close the market")
    click(page, "Close for good")
    expect(ann.locator("#state")).to_contain_text("The market has closed")
    expect(ann.locator("#ticket")).to_be_hidden()
    click(page, "Replay", "link")
    click(page, "Play through")
    expect(page.locator("#true-sell-200500")).to_contain_text("Zedekiah")
    everything = re.sub(r"[0-9a-f-]{36}", "", "".join(heard))
    assert "20.05" in everything
    assert not re.search(r"Zedekiah|Robotnik|7,[78]77|6,[89]77|4,321", everything)
    assert found == []

    page.goto(room)
    click(page, "Annika", "link")
    click(page, "Rename, merge or remove", "link")
    page.click("text=Remove from the class")
    click(page, "Remove")
    expect(ann.locator("#problem")).to_contain_text("removed from the class")


def test_the_example_bot_trades_alone_among_simulated_traders(server):
    command = [sys.executable, BOT, server.url, "--rounds=90"]
    said = subprocess.run(command, env=ON_LOOPBACK, capture_output=True, text=True, check=True).stdout
    assert " bought " in said
    assert re.search(r"Position -?\d+, cash \$-?[\d.]+, fees \$-", said)  # it only ever provides


def test_a_live_market_moves_by_itself(page):
    click(page, "Trade a live market")
    expect(live(page).locator("#clock time")).not_to_contain_text("10:00:00")
    expect(page.locator("#ladder .lens-true .rung.buy").first).to_be_in_viewport()


def test_a_challenge_ends_in_a_debrief(page, violations):
    click(page, "Challenges", "link")
    found = violations(page)
    click(page, "Sell across venues", "link")
    found += violations(page)
    click(page, "Start")
    place(live(page), "sell", "15000", "19", "cross")
    click(page, "+1 min")
    expect(page.locator(".countdown")).to_contain_text("4:00")
    found += violations(page)
    click(page, "Run out the clock")
    expect(page.locator("#robots thead th")).to_have_text(
        ["You", "Doing nothing", "Naive robot", "Sensible robot"]
    )
    expect(page.locator("#fills .frame use").first).to_be_visible()
    assert found + violations(page) == []


def test_a_phone_shows_the_costs_and_the_revealed_quotes_without_scrolling_sideways(visitor):
    page = visitor(viewport={"width": 390, "height": 768})

    def cut_off(cells, frame):
        edge = page.locator(frame).evaluate("frame => frame.getBoundingClientRect().right")
        rights = cells.evaluate_all("cells => cells.map(cell => cell.getBoundingClientRect().right)")
        return max(rights) > edge

    page.goto("/challenges/buy-20000/")
    # This seed opens with hidden size at a venue, which makes the widest quotes.
    start = page.get_by_role("button", name="Start")
    start.evaluate("button => Object.assign(button, {name: 'seed', value: 353146397})")
    start.click()
    click(live(page), "Run out the clock")
    costs = page.locator("#robots tr", has_text="Cost against").locator("td")
    expect(costs).to_have_count(8)
    assert not cut_off(costs, "#robots .across")
    click(page, "Replay with everything revealed", "link")
    expect(page.locator(".venues")).to_contain_text("+")
    assert not cut_off(page.locator(".venues .quote"), "#routing")


def test_order_flow_is_imported_or_refused_with_a_reason(page, violations):
    page.goto("/sessions/new/")
    for text, said in ((IMPOSSIBLE, "cannot be replayed"), (TEXT, "4 of 4")):
        page.set_input_files("#id_messages", {"name": NAME, "mimeType": "text/csv", "buffer": text.encode()})
        click(page, "Import order flow")
        expect(page.get_by_text(said)).to_be_visible()
        assert violations(page) == []
    expect(page.get_by_role("link", name="Open the session")).to_be_in_viewport()
    click(page, "Open the session", "link")
    expect(live(page).get_by_text("Three things to try")).to_have_count(0)  # a recording has no away quotes
    click(page, "10×")  # noqa: RUF001
    expect(page.locator("#tape tbody tr")).to_have_count(4)
    click(page, "About the recording", "link")
    expect(page.get_by_text("Trust the best 5 prices")).to_be_visible()
    assert violations(page) == []


def test_a_note_on_a_files_alphabet_takes_one_line_above_the_desk(page):
    text = "title: Очередь заявок\nsteps:\n  - advance: 1s\n".encode("cp1251")
    page.goto("/sessions/new/")
    page.set_input_files("#id_file", {"name": "a.yaml", "mimeType": "text/yaml", "buffer": text})
    page.locator("#scenario button").click()
    assert page.get_by_text("was read as Cyrillic").bounding_box()["height"] < 80


def test_the_newest_progress_shows_while_the_page_is_still_arriving(page):
    start = '<link rel="stylesheet" href="/static/site.css"><div class="steps"><div>old</div><div>new</div>'
    page.evaluate("html => { document.open(); document.write(html) }", start)
    expect(page.get_by_text("old")).to_be_hidden()
    expect(page.get_by_text("new")).to_be_visible()


def test_the_projector_fills_a_hall_screen_and_a_student_is_told_only_their_own_size(visitor):
    teacher = visitor(viewport={"width": 1920, "height": 1080})
    link = new_class(teacher, "hall")
    new_market(teacher)
    teacher.check("[name=traders][value='']")
    teacher.check("#id_empty")
    teacher.fill("#id_position_limit", "500")
    teacher.fill("#id_value", "500")
    click(teacher, "Open the market")
    place(live(teacher), "buy", "4000", "500.00")
    place(teacher, "sell", "100", "501.00")
    student = visitor()
    student.goto(link)
    student.fill("#id_name", "Annika")
    click(student, "Continue")
    click(student, "market 1", "link")
    place(live(student), "buy", "100", "500.00")
    expect(student.locator("#feed-buy-5000000 .size")).to_have_text("4,100")
    expect(student.locator("#feed-buy-5000000 .own")).to_have_text("You 100")
    place(student, "buy", "900", "500.00")
    assert student.locator("#ticket .error").bounding_box()["width"] > 300

    teacher.goto(teacher.url + "projector/")
    price = live(teacher).locator("#feed-buy-5000000 .price")
    assert price.evaluate("price => parseFloat(getComputedStyle(price).fontSize)") >= 30
    assert price.evaluate(
        "price => price.scrollHeight <= price.clientHeight && price.scrollWidth <= price.clientWidth"
    )
    assert (
        teacher.locator("#feed-sell-5010000 .block").bounding_box()["height"] > 30
    )  # however few its shares
    book, leaders = (teacher.locator(panel).bounding_box() for panel in ("#ladder", "#leaders"))
    assert (book["y"] + book["height"] > 1030, leaders["x"] + leaders["width"] > 1890) == (True, True)
    assert teacher.evaluate("document.documentElement.scrollHeight") == 1080
    picture = teacher.request.get(teacher.locator("#join img").get_attribute("src")).text()
    drawn = segno.make_qr(link).svg_inline(border=3)
    assert (
        re.findall(r'class="qrline"[^>]* d="M3 3([^"]+)', picture)
        == re.findall(r' d="M3 3([^"]+)', drawn)
        != []
    )
