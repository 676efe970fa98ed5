"""A lesson's model answers, entered through the controls that its steps show."""

import re

from msgspec.structs import replace
from playwright.sync_api import expect

from engine import Cancel, Order, Replace
from sandbox.lessons.asking import places
from sandbox.questions.answers import is_right
from sandbox.questions.pages import commands_of
from sandbox.questions.playing import facts_between, market_at
from sandbox.scenarios.steps import step_of
from sandbox.screen.filters import key

# These decide which other fields the ticket has.
DECIDING = {"type": "to_brut", "tif": "day", "peg": "", "discretion": ""}
CONTROL_FIELDS = {"last_sale": "price", "dividend": "amount", "break_trade": "number", "halt": "on"}


def enter(page, form, fields):
    for name, value in fields.items():
        control = page.locator(f"#{form}-{name}")
        text = str(value).lower() if value is None or isinstance(value, bool) else str(value)
        control.select_option(text) if control.evaluate("e => e.tagName") == "SELECT" else control.fill(text)


def send(page, button):
    with page.expect_response(
        lambda response: re.search("/sessions/|/market/", response.url) and response.request.method == "POST"
    ):
        button.click()
    expect(page.locator(".htmx-request")).to_have_count(0)


def place(page, side, **terms):
    if page.locator("#ticket-more:not([open])").count():
        page.click("#ticket-more summary")
    page.check(f"#ticket-side [value={side}]")
    for name, usual in DECIDING.items():
        if name in terms or page.locator(f"#ticket-{name}:enabled").count():
            enter(page, "ticket", {name: terms.get(name, usual)})
    left_over = page.locator("#ticket-form .fields :is(input, select):enabled").evaluate_all(
        "all => all.filter(e => e.selectedIndex ?? e.value).map(e => [e.name, e.options?.[0].value ?? ''])"
    )
    enter(
        page,
        "ticket",
        {name: value for name, value in (dict(left_over) | terms).items() if name not in DECIDING},
    )
    send(page, page.locator("#place"))


def perform(page, command):
    ((kind, value),) = step_of(command).items()
    if kind == "order":
        place(page, **value)
    elif kind == "cancel" and not page.locator("#orders").count():
        rung = page.locator(f".lens-true .rung:has([data-orders='{key(value)}'])").first
        rung.hover()
        send(page, rung.get_by_role("button", name="Cancel"))
    elif kind == "cancel":
        send(page, page.locator(f"[id='order-{key(value)}']").get_by_role("button", name="Cancel"))
    elif kind == "replace":
        page.locator(f"[id='order-{key(value.pop('id'))}']").get_by_role("button", name="Change").click()
        enter(page, kind, value)
        send(page, page.get_by_role("button", name="Change order"))
    else:
        if kind == "advance":
            kind, value = "jump", {"to": value}
        elif kind in ("suspend", "reinstate"):
            kind, value = "access", {"participant": value, "access": kind}
        if kind != "jump" and page.locator("#controls[popover]:not(:popover-open)").count():
            page.get_by_role("button", name="Run the market").click()
        enter(page, kind, value if isinstance(value, dict) else {CONTROL_FIELDS[kind]: value})
        send(page, page.locator(f"#{kind}-submit"))
        page.keyboard.press("Escape")


def do_task(page, lesson, task):
    """The ticket gives an order its own id, whatever the model answer calls it."""
    market, ids = market_at(lesson, task.position), {}
    expect(page.locator("[data-frozen], [data-behind]")).to_have_count(0)
    for model in commands_of(task.solution):
        command = replace(model, id=None) if isinstance(model, Order) else model
        if isinstance(model, Cancel | Replace):
            command = replace(model, id=ids.get(model.id, model.id))
        events = market.apply(command)
        if isinstance(model, Order):
            ids[model.id] = events[0].order
        perform(page, command)


def answer(page, lesson, step, reply="✓ Right."):
    if step.kind == "task":
        do_task(page, lesson, step)
    elif step.choices:
        page.locator(".choice input").nth(
            [is_right(step, choice) for choice in step.choices].index(True)
        ).check()
    elif places(step):
        for number, order in enumerate(step.answer.split(","), 1):
            page.select_option(f"#place-{number}", order.strip())
    else:
        actual = facts_between(lesson, step.position, step.end)[step.about]  # the answer may be a range
        page.fill("#answer", actual)
    page.click("#check")
    expect(page.locator("#reply")).to_contain_text(reply)


# What a step is about must be seen whole: the book, the venues, and the width of every panel.
CUT_OFF = """() => [...document.querySelectorAll(".desk :is(.scroll, .half)")]
    .filter((box) => box.scrollWidth > box.clientWidth + 1
        || (box.closest("#ladder, #routing") && box.scrollHeight > box.clientHeight + 4))
    .map((box) => box.closest(".panel").id)"""


def take(page, lesson, steps=None):
    """Gives the steps at which a panel was cut off."""
    cut_off = []
    for number, step in list(enumerate(lesson.pages, 1))[steps or slice(None)]:
        expect(page.locator("#guide")).to_have_attribute("data-step", str(number))
        page.wait_for_load_state()
        expect(page.locator("#guide[data-behind]")).to_have_count(0)
        cut_off += [(number, panel) for panel in page.evaluate(CUT_OFF)]
        if step.kind != "say":
            answer(page, lesson, step)
        page.click("#next")
    return cut_off
