from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from engine import Cancel, Market
from sandbox.authoring.models import Draft
from sandbox.questions.reading import read_lesson
from sandbox.site.housekeeping import clean_up
from sandbox.visitors.models import Visitor
from tests.authoring.authors import WORDS, Author
from tests.people import sign_up

pytestmark = pytest.mark.django_db
TWO_BUYS = """title: Two buys
steps:
  - order: {by: ALFA, side: sell, qty: 900, price: 10.05}
  - order: {side: buy, qty: 600, price: 10.05}
  - order: {side: buy, qty: 300, price: 10.05}
"""
NUMBERED = """title: Numbered
steps:
  - order: {by: ALFA, side: buy, qty: 100, price: 10.00}
  - order: {by: BETA, side: buy, qty: 200, price: 10.00}
  - order: {by: GAMA, side: buy, qty: 300, price: 10.00}
  - predict: {title: Queue, text: "How much of #2 trades?", about: "orders.#2.filled", answer: 50}
  - order: {by: DELT, side: sell, qty: 150, price: 10.00}
  - task:
      title: Bid
      text: Bid for 100.
      goal: {you.open: 100}
      solution: [order: {side: buy, qty: 100, price: 9.00}]
      wrong: [{try: [order: {side: buy, qty: 100, price: 9.00}, cancel: "#5"], feedback: Leave it.}]
  - cancel: "#3"
"""


def test_a_second_question_works_out_the_first_one_again():
    """In release 1.0.0 this could not be published, or mended."""
    author = Author(TWO_BUYS)
    author.post("steps/1/predict/", title="First", text="?", about="orders.#1.filled", wrong="300 | No.")
    assert author.pages()["First"].answer == "900"
    page = author.post("steps/3/predict/", title="Second", text="?", about="orders.#1.filled")
    assert "The filled size of order #1 is now 600, and was 900." in page
    assert [page.answer for page in author.pages().values()] == ["600", "900"]
    assert list(author.pages()["First"].choices) == ["300", "600"]
    assert "Published as version 1." in author.post("publish/")


def test_a_goal_follows_the_market_but_a_range_or_what_was_just_typed_does_not():
    author = Author(TWO_BUYS)
    author.change("steps/2/task/", **WORDS, end=3)
    assert "The highest price that you paid is now $10.02" in author.change("steps/0/", price="10.02")
    goal = [condition[:2] for condition in author.pages()["New"].futures[0].goal]
    assert goal == [("you.bought", "300"), ("you.paid", "10.02"), ("you.open", "0")]
    assert "model answer does not solve" in author.change("steps/2/", **{"goal-0-is": "200"})
    assert "It checks." in author.change("steps/2/", **{"goal-0-is": "300", "goal-1-is": "<= 10.02"})
    assert "model answer does not solve" in author.change("steps/0/", price="10.04")


@pytest.mark.parametrize(
    ("path", "change", "asked", "answer", "cancelled", "tried"),
    [
        ("steps/0/order/", {"side": "buy", "qty": 20, "price": 10}, "#3", "30", "#4", "#6"),
        ("", {"up": 1}, "#1", "150", "#3", "#5"),
        ("", {"down": 1}, "#3", "0", "#2", "#5"),
        ("", {"remove": 0}, "#1", "150", "#2", "#4"),
        ("steps/1/", {"qty": 30}, "#2", "30", "#3", "#5"),
    ],
)
@pytest.mark.parametrize("named", ["", 'id: "#2", '])
def test_later_steps_go_on_naming_the_same_order(named, path, change, asked, answer, cancelled, tried):
    author = Author(NUMBERED.replace("by: BETA", f"{named}by: BETA"))
    assert "It checks." in author.post(path, **change)
    question, task = author.pages().values()
    assert (question.text, question.about) == (f"How much of {asked} trades?", f"orders.{asked}.filled")
    assert (question.answer, task.wrong_tries[0].steps[1].action) == (answer, Cancel(tried))
    assert read_lesson(author.source).scenario.commands[-1] == Cancel(cancelled)


@pytest.mark.parametrize(("index", "cause"), [(1, "“Queue” still speaks of order #2"), (2, "of order #3")])
def test_an_order_that_is_still_named_is_not_deleted(index, cause):
    author = Author(NUMBERED)
    assert cause in author.post("", remove=index)
    assert author.source == NUMBERED


def test_a_change_that_cannot_be_played_is_refused():
    author = Author(NUMBERED)
    page = author.change("steps/0/quote/", venue="Nowhere", bid="9.50")
    assert ("step 1 could not be played" in page, 'value="Nowhere"' in page) == (True, True)
    assert author.source == NUMBERED


def test_a_stale_form_keeps_what_was_typed_though_its_step_has_moved():
    author = Author(NUMBERED)
    typed = author.form("steps/3/") | {"text": "From the other tab", "revision": 1}
    author.post("", remove=0)
    saved, page = author.source, author.post("steps/3/", **typed)
    assert ("changed in another tab" in page, "From the other tab" in page) == (True, True)
    assert author.source == saved


def test_a_page_plays_the_draft_once(monkeypatch):
    questions = "".join(
        f"  - predict: {{title: Q, text: Q, about: bids.shares, answer: {n}00}}\n"
        "  - order: {side: buy, qty: 100, price: 10}\n"
        for n in range(1, 31)
    )
    author, played, apply = Author(f"title: Long\nsteps:\n{questions}"), [], Market.apply
    monkeypatch.setattr(Market, "apply", lambda market, command: played.append(1) or apply(market, command))
    assert "It checks." in author.look("steps/20/")
    assert len(played) == 30


def test_a_step_is_shown_with_the_market_at_that_point():
    author = Author(TWO_BUYS)
    before, after = (author.client.get(f"{author.url}steps/1/?view={view}") for view in ("before", "after"))
    assert ("900" in before.context["panels"]["ladder"], "No trades yet" in before.text) == (True, True)
    assert "300" in after.context["panels"]["ladder"]
    assert "You bought 600 shares" in after.context["panels"]["why"]


def test_an_earlier_trade_is_asked_about_where_it_happened():
    author = Author(TWO_BUYS)
    targets = author.client.get(author.url + "steps/2/").context["targets"]
    first, second = ([ask["url"] for ask in t["asks"]] for t in targets if t["name"].startswith("Trade"))
    assert first[1] == author.url + "steps/1/predict/?about=trades.1.qty"
    assert second[1] == author.url + "steps/2/predict/?about=trades.1.qty"


def test_an_id_in_an_upload_or_the_text_view_is_taken_as_meant_and_stored_text_is_not_touched():
    cut = "title: T\nsteps:\n  - say:\n      title: A\n      text: Order #1 is first\n"
    author = Author(cut)
    assert author.pages()["A"].text == "Order #1 is first"
    Draft.objects.update(source=cut)
    assert author.client.get(author.url).context["sheet"].get("text") == "Order"
    author.post("text/", text=cut)
    assert author.pages()["A"].text == "Order #1 is first"


def test_a_draft_can_be_deleted_even_if_it_cannot_be_read():
    author = Author("steps: [")
    assert "Delete for good" in author.look("text/")
    author.post("delete/")
    assert not Draft.objects.exists()


def test_a_demo_author_who_makes_an_account_keeps_their_drafts(db, settings):
    settings.DEMO_HOURS = 24
    client = Client()
    draft = client.post("/teach/new/", {"copy": "fees"}).url
    assert sign_up(client, "later").get(draft).status_code == 200


def test_on_a_demo_anyone_may_write_and_the_draft_goes_with_its_visitor(settings):
    settings.DEMO_HOURS, client = 2, Client()
    assert "Write a lesson" in client.get("/teach/").text
    url = client.post("/teach/new/", {"start": "empty", "title": "Mine"}).url
    long_ago = timezone.now() - timedelta(hours=3)
    Visitor.objects.update(seen=long_ago)
    client.post(url + "steps/0/say/", WORDS | {"revision": 1})
    clean_up()
    assert read_lesson(Draft.objects.get().source).pages[0].title == "New"
    Visitor.objects.update(seen=long_ago)
    clean_up()
    assert not Draft.objects.exists()
