import pytest
from django.http import QueryDict
from django.test import Client
from django.utils.http import urlencode
from msgspec import Struct
from msgspec.structs import asdict

from engine.editions import LATEST
from sandbox.authoring.forms import HeadingForm, StepForm
from sandbox.authoring.models import Draft
from sandbox.authoring.outline import Outline
from sandbox.authoring.rehearsal import faults
from sandbox.authoring.reworking import rework
from sandbox.lessons.catalogue import sources
from sandbox.lessons.models import Attempt
from sandbox.questions.reading import read_lesson
from tests.authoring.authors import HINTS, WORDS, Author
from tests.lessons.students import NEW_FORM, OLD_FORM
from tests.server import CHECKOUT

CHECKS = (CHECKOUT / "tests/scenarios/cases/examples/aggressive-cross.yaml").read_text()
TEXTS = {"old form": OLD_FORM, "new form": NEW_FORM, "checks": CHECKS} | sources()


@pytest.fixture
def author(db):
    return Author(NEW_FORM)


def as_a_browser_sends(form):
    data = {name: [text.replace("\n", "\r\n") for text in texts] for name, texts in form.sheet.data.items()}
    return QueryDict(urlencode(data | {"whole": "yes"}, doseq=True))


def meaning(value):
    """What was read, less its lines and how its words were wrapped."""
    if isinstance(value, Struct) or hasattr(value, "_asdict"):
        value = asdict(value) if isinstance(value, Struct) else value._asdict()
    if isinstance(value, dict):
        return {key: meaning(inner) for key, inner in value.items() if key != "line"}
    if isinstance(value, list | tuple):
        return [meaning(item) for item in value]
    return value.split() if isinstance(value, str) else value


@pytest.mark.parametrize("name", TEXTS)
def test_saving_every_form_unchanged_loses_nothing(name):
    outline, original = Outline(TEXTS[name], LATEST), Outline(TEXTS[name], LATEST)
    for form in (*(StepForm(outline, index) for index in range(len(outline.steps))), HeadingForm(outline)):
        form.bind(as_a_browser_sends(form))
        form.apply()
        assert form.sheet.errors == {}
    saved = Outline(outline.text(), LATEST)
    assert rework(saved) == []
    assert (saved.heading, saved.steps) == (original.heading, original.steps)


@pytest.mark.parametrize("name", TEXTS)
def test_every_step_can_be_entered_afresh_through_its_form(name):
    outline, original = Outline(TEXTS[name], LATEST), Outline(TEXTS[name], LATEST)
    for index, (kind, _) in enumerate(original.steps):
        form = StepForm(original, index)
        value = form.layout.read(form.sheet, "")
        outline.steps[index] = kind, value[kind] if form.single else value
    form = HeadingForm(original)
    outline.heading = form.layout.read(form.sheet, "")
    entered, lesson = read_lesson(outline.text()), original.lesson
    for page in (*entered.pages, *lesson.pages):
        page.plain = sorted(page.plain)
    assert meaning(entered) == meaning(lesson)


def test_a_removed_task_gives_back_its_first_future_and_hands_on_its_panels():
    outline = Outline(NEW_FORM.replace("      show: []\n", ""), LATEST)
    outline.remove([kind for kind, _ in outline.steps].index("task"))
    before, after = outline.lesson, read_lesson(outline.text())
    assert after.scenario.commands == before.scenario.commands
    assert after.pages[-1].show == before.pages[-1].show


def test_rewording_changes_only_the_words_and_follows_a_title_into_the_filing(author):
    before = author.pages()["Keep up by itself"]
    assert "It checks." in author.change("steps/14/", title="Follow", why="")
    after = author.pages()["Follow"]
    assert (after.why, after.hints, len(after.futures)) == ("", before.hints, 2)
    assert author.pages()["Beside the filing"].filing.rows[0].step == "Follow"


@pytest.mark.parametrize(("now", "answer"), [({}, "400"), ({"now": "on"}, "500")])
def test_the_first_releases_fields_add_a_question_about_what_follows_or_what_stands(author, now, answer):
    question = {"about": "asks.shares", "wrong": "100 | That is DLTA's size.\r\n0 | No."}
    assert "It checks." in author.post("steps/6/predict/", **WORDS, **HINTS, **question, **now)
    page = author.pages()["New"]
    assert (page.answer, page.wrong_answers) == (answer, {"100": "That is DLTA's size.", "0": "No."})
    assert list(page.choices) == ["0", "100", answer]
    page = author.post("steps/7/predict/", **WORDS, about="trades.1.price", now="on")
    assert "“The price of trade 1” does not exist at this point" in page


def test_an_added_step_says_what_it_lacks_and_the_form_can_mend_it(author):
    page = author.post("steps/6/predict/", **WORDS, about="asks.shares")
    row = page.split('id="step-6"')[1].split("</li>")[0]
    assert all(lack in row for lack in ("needs at least 2 hints", "under “Choices and wrong answers”"))
    assert "It checks." in author.change("steps/6/", **HINTS, otherwise="Count again.")


def test_an_added_task_brings_the_controls_that_it_needs_for_itself_alone(db):
    author = Author(
        "title: Mine\nsteps:\n  - say: {title: A, text: a, show: [ladder]}\n"
        "  - order: {side: buy, qty: 500, price: 10, display: 100}\n  - say: {title: B, text: b}\n"
    )
    author.post("steps/1/task/", **WORDS, **HINTS, end=2, goal=["you.hidden"], highlight="orders")
    assert faults(author.source, LATEST) == []
    assert author.pages()["New"].futures[0].goal == [("you.hidden", "400", "")]
    assert [sorted(page.show) for page in author.pages().values()] == [
        ["ladder"],
        ["ladder", "orders", "ticket", "ticket.display"],
        ["ladder"],
    ]


def test_adding_a_row_keeps_what_was_typed_and_saves_nothing(author):
    page = author.change("steps/14/", title="Half done", rows="add futures")
    assert 'value="Half done"' in page
    assert 'name="futures-2-name"' in page
    assert author.source == NEW_FORM


def test_a_bad_field_is_named_and_kept(author):
    page = author.change("steps/0/order/", side="buy", qty="1,5", price="10.25")
    assert ("'1,5' is ambiguous" in page, 'value="10.25"' in page, author.source) == (True, True, NEW_FORM)


def test_the_market_is_set_through_its_form(author):
    venue = {"market-venues-rows": ["0", "7"], "market-venues-7-key": "Z", "market-venues-7-latency": "2s"}
    author.change("heading/", **venue, **{"market-symbol": "ACME"})
    settings = read_lesson(author.source).scenario.settings
    assert (settings.symbol, list(settings.venues), settings.venues["Z"].latency.seconds) == (
        "ACME",
        ["NMC", "Z"],
        2,
    )


@pytest.mark.parametrize("edition", [1, LATEST])
def test_a_draft_keeps_its_edition_outside_its_text(author, edition):
    assert Draft.objects.get().edition == LATEST
    Draft.objects.update(edition=edition)
    author.post("publish/")
    assert ("For the corrected rules" in author.look("heading/")) == (edition < LATEST)
    author.post("preview/")
    author.post("share/")
    Client().post(f"/teach/shared/{Draft.objects.get().share_token}/")
    assert [attempt.lesson.scenario.settings.edition for attempt in Attempt.objects.all()] == [edition] * 2
    assert author.client.get(author.url + "download/").text == NEW_FORM
