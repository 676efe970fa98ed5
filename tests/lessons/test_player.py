import re

import pytest
from django.test import Client

from sandbox.trading.models import TradingSession
from tests.desks import Program
from tests.lessons.students import PEG, Student

GAP, RANKING, GUESS, CONCEPT, TASK, FILING = range(1, 7)
FIXED = {"side": "buy", "qty": 100, "price": "10.11"}


@pytest.fixture
def student(course):
    return Student("following")


def by_htmx(student, **data):
    show = re.search(r'hx-vals=\'{"show": "(.*?)"', student.look())[1]
    sent = {"on": student.attempt.page, "show": show, **data}
    return student.client.post(student.url, sent, headers={"HX-Request": "true"})


def test_a_wrong_prediction_is_answered_and_the_market_waits_for_the_next_try(student):
    student.reach(GAP)
    assert "That starts from the <strong>second</strong> best bid." in student.do(answer="25 cents")
    page = student.do(answer="$0.25")  # the same again is no new try
    assert ["Hint 1" in page, "Hint 2" in page, "2 tries left" in page] == [True, False, True]
    assert "ALFA's bid to BETA's offer" not in page
    assert "✓ Right." in student.do(answer="0.24")
    assert student.attempt.scores == (0, 1, 4)


def test_an_answer_that_cannot_be_read_costs_no_try(student):
    student.reach(GAP)
    assert 'value="lots"' in student.do(answer="lots")
    assert "Give an answer first." in student.do()
    student.reach(RANKING)
    assert "different order in each place" in student.do(answer=["#1", "#1", "#2"])
    student.reach(GUESS)
    assert student.attempt.scores == (2, 2, 4)


@pytest.mark.parametrize("last", [{"skip": ""}, {"answer": ["#2", "#3", "#1"]}])
def test_once_the_market_has_shown_the_answer_there_is_no_mark(student, last):
    student.reach(RANKING)
    student.do(skip="")  # not before a try
    for wrong in (["#1", "#2", "#3"], ["#2", "#1", "#3"]):
        student.do(answer=wrong)
    assert len(student.history.market.trades) == 1
    page = student.do(**last)
    assert "ALFA's bid of 300 at $10.01, then GAMA's bid, then ALFA's bid of 100 at $10.00" in page
    assert len(student.history.market.trades) == 4
    student.do(answer=["#3", "#1", "#2"])
    assert student.attempt.scores == (1, 1, 4)


def test_the_last_choice_left_earns_nothing(student):
    student.reach(CONCEPT)
    assert "1 try left" in student.do(answer="speed")
    assert "The answer: To pay less" in student.do(answer="fee")
    student.do(answer="price")
    assert student.attempt.scores == (2, 2, 4)


def test_a_guess_is_answered_and_played_at_once_for_no_mark(student):
    student.reach(GUESS)
    page = student.do(answer="A")
    assert all(text in page for text in ("Venue A is offering nothing.", "The answer: To Nasdaq"))
    assert student.history.market.trades[-1].venue == "NMC"
    assert student.attempt.scores == (2, 2, 4)


@pytest.mark.parametrize(("asked", "first_try"), [([1, 1], 1), ([2], 1), ([1, 2, 3], 0)])
def test_only_the_first_hint_is_free(student, asked, first_try):
    assert "Find the two best" not in student.reach(GAP)
    for number in asked:
        page = student.do(hint=number)
    assert ("They are $10.01" in page) == (not first_try)
    student.do(answer="0.24")
    assert student.attempt.scores == (first_try, 1, 4)


@pytest.mark.parametrize("turned_back", [False, True])
def test_nothing_changes_or_gives_away_the_market_of_an_open_prediction(student, turned_back):
    client, screen = student.client, student.screen
    token = re.search(r"brut_[\w-]{32}", client.post(screen + "token/").text)[0]
    link = re.search(r"/shared/[\w-]+/", client.post(screen + "share/", follow=True).text)[0]
    student.reach(RANKING)
    student.do(page=RANKING - turned_back)
    before, sale = student.history.commands, {"side": "sell", "qty": 600, "price": "10.00"}
    program = Program(student.pk, token)
    refused = [
        client.post(screen + "place/", sale),
        client.get(screen + "preview/", sale),
        client.post(screen + "cancel/", {"id": "#1"}),
        client.post(screen + "do/jump/", {"to": "1s"}),
        client.post(screen + "play/", {"speed": 1}),
        *(client.post(screen + "rewind/", {"to": to}) for to in ("undo", "redo", 99)),
        client.post(screen + "fork/"),
        Client().post(link + "fork/"),
        program.order("sell", 600, "10.00"),
    ]
    assert [n for n, response in enumerate(refused) if "stands still" not in response.text] == []
    student.client.post(student.url + "undo/")
    student.do(page=GUESS)
    assert (student.history.commands, TradingSession.objects.count()) == (before, 1)
    for path in ("", "past/?at=99", "scenario.yaml", "orders.csv", "compare/brut-2006/", "commands/"):
        assert "EPSI" not in client.get(screen + path).text


def test_everything_is_remembered_but_waits_while_it_would_tell(student):
    assert "NBBO" not in student.look()
    assert "NBBO" in student.do(everything="on")
    assert "NBBO" not in student.reach(GAP)
    assert "NBBO" in student.do(answer="0.24")
    assert "NBBO" not in student.do(everything="off")


def test_an_older_lesson_shows_everything(course):
    page = Student("taker-pays").look()
    assert ("NBBO" in page, "Show everything" in page) == (True, False)


def test_the_future_that_fails_is_played_until_the_student_tries_again(student):
    student.reach(TASK)
    start = student.history.position
    assert "nothing to check yet" in student.do()
    student.order(**FIXED)
    student.do()
    page = student.do()  # a double click
    assert all(text in page for text in ("rises only to $10.09", "You bid $10.11 when", "Try again"))
    assert "late" in student.history.market
    assert "stands still" in student.order(**PEG).split("when-frozen")[0]
    student.client.post(student.url + "undo/")
    assert student.history.position == start
    student.order(**PEG, price="10.15")
    page = student.do()
    assert all(text in page for text in ("followed the market to $10.11", "goes on from the model answer"))
    assert student.history.market.open_orders("YOU")[0].price == 101100
    assert (student.attempt.result(TASK).wrong, student.attempt.scores) == (1, (3, 4, 4))


def test_giving_up_plays_the_model_answer(student):
    student.reach(TASK)
    student.order(**FIXED)
    student.do()
    assert "shows the model answer" in student.do(skip="")
    assert [order.pegged for order in student.history.market.open_orders("YOU")] == [True]
    assert student.attempt.scores == (3, 3, 4)


def rewind(student):
    student.client.post(student.screen + "rewind/", {"to": "undo"})


def another_firm(student):
    student.order(side="sell", qty=100, price="10.40", by="ALFA")


def cancel_anothers(student):
    student.client.post(student.screen + "cancel/", {"id": "#4"})


def take_a_futures_id(student):
    token = re.search(r"brut_[\w-]{32}", student.client.post(student.screen + "token/").text)[0]
    Program(student.pk, token).order("sell", 100, "11.00", id="late", tif="ioc")


@pytest.mark.parametrize("meddle", [rewind, another_firm, cancel_anothers, take_a_futures_id])
def test_meddling_with_a_task_earns_nothing_and_sets_it_up_again(student, meddle):
    student.reach(TASK)
    start = student.history.commands
    meddle(student)
    student.order(**PEG)
    assert "set up again" in student.do()
    assert (student.history.commands, student.attempt.scores) == (start, (3, 3, 4))


def test_turning_the_page_undoes_the_students_own_trading(student):
    rewind(student)
    student.order(side="sell", qty=5, price=20)
    student.do(page=GAP)
    assert student.history.commands == student.attempt.lesson.scenario.commands[:6]


def test_the_filing_stands_beside_the_engine(student):
    table = re.sub(r"(<[^>]+>|\s)+", " ", student.reach(FILING).split('class="filing"')[1])
    assert "After the rise $10.11 $10.11 ✓ Shares waiting 500 100 ≠ We bid for fewer." in table


def test_htmx_loads_a_page_only_for_other_panels_and_the_market_waits_for_it(student):
    assert by_htmx(student, page=GAP)["HX-Redirect"] == student.url
    assert ("data-behind" in student.look(), student.history.market.trades) == (True, [])
    student.client.post(student.url)
    assert ("data-behind" in student.look(), len(student.history.market.trades)) == (False, 1)
    for data in ({"answer": "0.24"}, {"page": RANKING}):
        assert by_htmx(student, **data).text.lstrip().startswith('<section id="guide"')


def test_progress_is_kept_and_private(student):
    student.reach(GAP)
    assert student.client.post(student.screen + "delete/").status_code == 403
    assert "Step 2 of 7" in student.client.post("/lessons/following/start/", follow=True).text
    stranger = Client()
    responses = (
        stranger.get(student.url),
        stranger.post(student.url + "undo/"),
        stranger.get(student.url + "recap/"),
    )
    assert {response.status_code for response in responses} == {404}


def test_trying_again_sets_the_task_up_and_is_no_check(course):
    student = Student("following")
    task = next(index for index, page in enumerate(student.attempt.lesson.pages) if page.kind == "task")
    student.reach(task)
    start = student.history.commands
    student.order(side="buy", qty=1, price="1.00")
    assert "Try again" in student.do()
    page = student.do(reset="")
    assert ('id="check"' in page, 'id="unread"' in page, student.history.commands) == (True, False, start)
