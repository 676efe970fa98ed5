import pytest
from django.test import Client

from engine.editions import LATEST
from sandbox.authoring.forms import HeadingForm, StepForm
from sandbox.authoring.models import Draft
from sandbox.authoring.outline import Outline, faults
from sandbox.lessons.catalogue import sources
from sandbox.lessons.models import Attempt
from sandbox.questions.reading import TEACHING_STEPS, read_lesson
from tests.lessons.students import NEW_FORM, OLD_FORM, upload
from tests.people import sign_up

TEXTS = {"old form": OLD_FORM, "new form": NEW_FORM} | sources()
WORDS = {"title": "New", "text": "Words."}
HINTS = {"hints": "Look again.\r\nLook harder."}


class Author:
    def __init__(self, source):
        self.client = sign_up(Client(), "author")
        self.url = upload(self.client, source)

    @property
    def source(self):
        return Draft.objects.get().source

    def post(self, path, **data):
        return self.client.post(
            self.url + path, {"revision": Draft.objects.get().revision, **data}, follow=True
        ).text

    def pages(self):
        return {page.title: page for page in read_lesson(self.source).pages}


@pytest.fixture
def author(db):
    return Author(NEW_FORM)


def as_a_browser_sends(form):
    return {field.name: str(field.value() or "").replace("\n", "\r\n") for field in form} | {"revision": 1}


@pytest.mark.parametrize("name", TEXTS)
def test_saving_every_form_unchanged_loses_nothing(name):
    outline, original = Outline(TEXTS[name], LATEST), Outline(TEXTS[name], LATEST)
    pages = [index for index, (kind, _) in enumerate(outline.steps) if kind in TEACHING_STEPS]
    makers = [lambda data, index=index: StepForm(outline, data, index, None) for index in pages]
    for make in (*makers, lambda data: HeadingForm(outline, data)):
        form = make(as_a_browser_sends(make(None)))
        assert form.errors == {}
        text = form.source()
    saved = Outline(text, LATEST)
    assert (saved.heading, saved.steps) == (original.heading, original.steps)
    assert [saved.position(index) for index in pages] == [page.position for page in original.lesson.pages]


def test_a_removed_task_gives_back_its_first_future_and_hands_on_its_panels():
    outline = Outline(NEW_FORM.replace("      show: []\n", ""), LATEST)
    outline.remove([kind for kind, _ in outline.steps].index("task"))
    before, after = outline.lesson, read_lesson(outline.text())
    assert after.scenario.commands == before.scenario.commands
    assert after.pages[-1].show == before.pages[-1].show


def test_rewording_changes_only_the_words_and_follows_a_title_into_the_filing(author):
    before = author.pages()["Keep up by itself"]
    fields = as_a_browser_sends(author.client.get(author.url + "steps/14/").context["form"])
    assert "It checks." in author.post("steps/14/", **fields | {"title": "Follow", "why": ""})
    after = author.pages()["Follow"]
    assert (after.why, after.hints, len(after.futures)) == ("", before.hints, 2)
    assert author.pages()["Beside the filing"].filing.rows[0].step == "Follow"


@pytest.mark.parametrize(("now", "answer"), [({}, "400"), ({"now": "on"}, "500")])
def test_an_added_question_is_about_what_follows_or_what_stands(author, now, answer):
    question = {"about": "asks.shares", "wrong": "100 | That is DLTA's size.\r\n0", "otherwise": "No."}
    assert "It checks." in author.post("steps/6/predict/", **WORDS, **HINTS, **question, **now)
    page = author.pages()["New"]
    assert (page.answer, page.wrong_answers) == (answer, {"100": "That is DLTA's size.", "0": "No."})
    page = author.post("steps/7/predict/", **WORDS, about="trades.1.price", now="on")
    assert "does not exist at the moment" in page


def test_an_added_step_says_what_it_lacks_and_the_form_can_mend_it(author):
    page = author.post("steps/6/predict/", **WORDS, about="asks.shares")
    row = page.split('id="step-6"')[1].split("</li>")[0]
    assert all(lack in row for lack in ("needs at least 2 hints", "add wrong or otherwise"))
    assert "It checks." in author.post("steps/6/", **WORDS, **HINTS, otherwise="Count again.")


def test_an_added_task_brings_the_controls_that_it_needs_for_itself_alone(db):
    author = Author(
        "title: Mine\nsteps:\n  - say: {title: A, text: a, show: [ladder]}\n"
        "  - order: {side: buy, qty: 500, price: 10, display: 100}\n  - say: {title: B, text: b}\n"
    )
    author.post("steps/1/task/", **WORDS, **HINTS, end=2, goal=["you.hidden"], highlight="orders")
    assert faults(author.source, LATEST) == []
    assert [sorted(page.show) for page in author.pages().values()] == [
        ["ladder"],
        ["ladder", "orders", "ticket", "ticket.display"],
        ["ladder"],
    ]


@pytest.mark.parametrize("edition", [1, LATEST])
def test_a_draft_keeps_its_edition_outside_its_text(author, edition):
    assert Draft.objects.get().edition == LATEST
    Draft.objects.update(edition=edition)
    assert ("For the corrected rules" in author.post("publish/")) == (edition < LATEST)
    author.post("preview/")
    author.post("share/")
    Client().post(f"/teach/shared/{Draft.objects.get().share_token}/")
    assert [attempt.lesson.scenario.settings.edition for attempt in Attempt.objects.all()] == [edition] * 2
    assert author.client.get(author.url + "download/").text == NEW_FORM
