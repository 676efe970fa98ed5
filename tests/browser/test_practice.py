import re
import sqlite3
from contextlib import closing

import pytest
from playwright.sync_api import expect

from sandbox.problems import LEVELS, SKILLS, decode, encode
from tests.people import PASSWORD
from tests.practice.answers import fields
from tests.practice.students import each_kind, example

KINDS = ("number", "order", "point", "choice", "task")


def on_turn(server, page, statement, *values):
    """Runs SQL on the row of the problem that the page shows, since no page gives its answer."""
    page.wait_for_url("**/practice/problems/*/")
    turn = page.url.split("/")[-2].replace("-", "")
    with closing(sqlite3.connect(next(server.data_dir.glob("*.sqlite3")))) as database, database:
        return database.execute(f"{statement} WHERE id = ?", [*values, turn]).fetchone()


def shown(server, page):
    expect(page.locator("#check, #place")).to_be_visible()
    page.wait_for_load_state()
    return decode(on_turn(server, page, "SELECT stored FROM practice_turn")[0])


def meet(server, page, problem):
    page.goto("/practice/")
    page.click(f"[id='{problem.skill}'] .open")
    on_turn(server, page, "UPDATE practice_turn SET stored = ?", encode(problem))
    page.reload()
    return problem


def fill_in(page, problem, held=None, press="click"):
    given = fields(problem, held)
    if problem.kind == "task":
        page.check(f"#ticket-side [value={given.pop('side')}]")
        for name, value in given.items():
            control = page.locator(f"#ticket-{name}")
            (control.select_option if control.evaluate("each => each.options") else control.fill)(value)
    elif problem.kind == "number":
        page.fill("#answer", given["answer"][0])
    elif problem.kind == "choice":
        page.check(f".choice [value='{given['answer'][0]}']")
    elif not all(choice.side for choice in problem.choices):
        for place, value in enumerate(given["answer"], 1):
            page.select_option(f"#place-{place}", value)
    else:
        for value in given["answer"]:
            pick = page.locator(f"#ladder .pick[value='{value}']")
            pick.press("Enter") if press == "key" else getattr(pick, press)()
            expect(pick).to_have_attribute("aria-pressed", "true")


def answer(page, problem, held=None, press="click"):
    fill_in(page, problem, held, press)
    page.click("#check, #place")
    expect(page.locator("#guide-title")).to_have_text("Not this time" if held else "✓ Right")
    page.wait_for_load_state()


def overflows(page):
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")


def make_sheet(page, name, skills, count):
    page.goto("/accounts/sign-up/")
    account = {"username": name, "email": f"{name}@example.com", "password1": PASSWORD, "password2": PASSWORD}
    for field, value in account.items():
        page.fill(f"[name={field}]", value)
    page.press("[name=password2]", "Enter")
    page.wait_for_url("**/teach/")
    page.goto("/practice/sheets/")
    for box in page.locator("[name=skills]").all()[skills]:
        box.check()
    page.fill("[name=count]", str(count))
    page.get_by_role("button", name="Make the sheet").click()
    expect(page.locator(".set")).to_have_count(2 * count)


def test_a_student_masters_a_skill_after_a_named_misconception(server, page, violations):
    page.locator("#menu").get_by_role("link", name="Practice").click()
    page.click("#priority .open")
    problem = shown(server, page)
    held = problem.misconceptions[0]
    answer(page, problem, held)
    expect(page.locator("#belief")).to_have_text(held.belief)
    expect(page.locator("#contrast .believed header")).to_contain_text(held.said)
    expect(page.locator("#contrast .actual header")).to_contain_text(problem.said)

    levels = []
    for _ in range(7):
        page.click("#next")
        problem = shown(server, page)
        levels.append(problem.level)
        answer(page, problem)
    assert levels == [1, 1, 2, 2, 3, 3, 3]
    expect(page.locator("#change-of-level")).to_contain_text("You have mastered Price, then time")
    page.get_by_role("link", name="All skills").click()
    expect(page.locator("#priority")).to_contain_text("Mastered")
    assert violations(page) == []


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(("width", "scheme"), [(390, "dark"), (1366, "light")])
def test_each_kind_is_answered_on_pages_that_fit_and_are_accessible(
    server, visitor, violations, kind, width, scheme
):
    phone = width == 390
    page = visitor(viewport={"width": width, "height": 800}, color_scheme=scheme, has_touch=phone)
    page.emulate_media(reduced_motion="reduce")
    problem = meet(server, page, example(kind))
    assert (violations(page), overflows(page)) == ([], False)
    answer(page, problem, problem.misconceptions[0], "tap" if phone else "key")
    assert (violations(page), overflows(page)) == ([], False)


@pytest.mark.parametrize("kind", ["order", "point", "task"])
def test_every_ranking_place_and_task_can_be_given_on_a_phone(server, visitor, kind):
    page = visitor(viewport={"width": 390, "height": 800}, has_touch=True)
    page.emulate_media(reduced_motion="reduce")
    for problem in (
        p for skill in SKILLS for level in LEVELS for p in each_kind(skill, level) if p.kind == kind
    ):
        meet(server, page, problem)
        assert not overflows(page), problem.skill
        answer(page, problem, press="tap")


def test_the_solution_plays_out_and_can_be_stepped_and_replayed(server, page):
    problem = meet(server, page, example("order"))
    before = page.locator("#ladder .block").count()
    answer(page, problem)
    expect(page.locator(".ghost.fill").first).to_be_attached()
    expect(page.locator("#frame")).to_have_text(f"Step {len(problem.asked)} of {len(problem.asked)}")
    assert page.locator("#ladder .block").count() < before
    expect(page.locator("#why .traded").first).to_be_visible()

    for _ in problem.asked:
        page.click("#frame-back")
    expect(page.locator("#ladder .block")).to_have_count(before)
    expect(page.locator("#why .traded").first).to_be_hidden()
    expect(page.locator(".ghost")).to_have_count(0)
    page.click("#play-again")
    expect(page.locator(".ghost.fill").first).to_be_attached()


def test_requests_that_come_at_once_draw_one_problem_and_count_one_answer(server, page):
    at_once = """([url, answer]) => Promise.all([1, 2, 3, 4].map(() => {
        const body = new FormData(document.querySelector("main form"));
        body.set("answer", answer);
        return fetch(url, {method: "POST", body}).then(response => response.url);
    }))"""
    meet(server, page, example("number"))
    (address,) = set(page.evaluate(at_once, ["/practice/skills/priority/", ""]))
    page.goto(address)
    assert set(page.evaluate(at_once, [address, shown(server, page).answer])) == {address}
    page.reload()
    expect(page.locator("#standing")).to_have_text("Level 1 · 1 more to go up")


def test_a_double_click_on_check_stays_on_the_solution(server, page):
    problem = meet(server, page, example("number"))
    fill_in(page, problem)
    page.click("#check")
    expect(page.locator("#outcome")).to_be_visible()
    page.wait_for_load_state()
    assert not page.locator("#next").evaluate(
        "next => next.dispatchEvent(new MouseEvent('click', {detail: 2, bubbles: true, cancelable: true}))"
    )


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_sheet_prints_in_black_and_white_with_each_version_on_its_own_pages(visitor, violations, paper):
    page = visitor(color_scheme="dark")
    make_sheet(page, f"printer-{paper}", slice(1), 1)
    for address in ("/practice/sheets/", f"{page.url}key/", page.url):
        page.goto(address)
        assert violations(page) == []
    page.emulate_media(media="print")
    expect(page.locator(".masthead")).to_be_hidden()
    colours = page.eval_on_selector_all(
        "body, .paper *", "all => all.map(each => getComputedStyle(each).backgroundColor)"
    ) + page.eval_on_selector_all(".paper *", "all => all.map(each => getComputedStyle(each).color)")
    assert all(len(set(re.findall(r"\d+", colour)[:3])) == 1 for colour in colours)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 2
