import re

import pytest

from sandbox.classes import marks
from sandbox.classes.assignments import setting
from sandbox.classes.people.duplicates import merge_records
from sandbox.lessons import progress
from sandbox.lessons.models import Attempt
from sandbox.trading.models import TradingSession
from tests.classes.coursework.term import answers, change, hours
from tests.lessons.students import PEG, Student


def without_secrets(page, student, said):
    """A page less what differs between any two students, and less their own answer."""
    return re.sub(r"\b\w{64}\b", "", page).replace(student.pk, "").replace(said, "")


def test_the_first_answer_counts_and_its_page_does_not_say_whether_it_is_right(term, ann):
    assignment, bo = term.lesson(graded=True), term.join("Bo")
    pages = []
    for client, typed in ((ann, "0.77"), (bo, "0.24")):
        student = term.sit(client, assignment)
        assert "Graded: 1 try left." in student.reach(1)
        page = student.do(answer=typed)
        assert f"Your answer is recorded: ${typed}" in page
        student.do(answer="0.24")
        others = student.look(student.url + "recap/")
        pages.append([without_secrets(each, student, f"${typed}") for each in (page, others)])
    assert pages[0] == pages[1]
    assert answers(term.submission(ann, assignment)) == [(1, "$0.77", False)]
    assert [term.submission(each, assignment).score for each in (ann, bo)] == [0, 0.25]


def test_the_market_does_not_play_an_answer_out_or_move_for_a_rehearsal(term, ann):
    student = term.sit(ann, term.lesson(graded=True))
    assert "only during a task" in student.order(side="buy", qty=100, price="10.25")
    student.reach(2)
    before = student.history.position
    student.do(answer=["#3", "#1", "#2"])
    assert (student.history.position, student.attempt.session.frozen) == (before, True)


def test_a_further_try_comes_with_no_feedback_no_telling_hint_and_no_way_to_skip(term, ann):
    student = term.sit(ann, term.lesson(graded=True, tries=4))
    student.reach(1)
    for data in ({"answer": "0.25"}, {"answer": "0.26"}, {"hint": 2}, {"skip": ""}, {"everything": "on"}):
        page = student.do(**data)
    assert all(text in page for text in ("Not right: $0.26", "2 tries left", "Find the two best prices"))
    told = ("They are $10.01", "Take the best bid", "second", "Show me", "Show everything", 'id="account"')
    assert [text for text in told if text in page] == []


def test_the_last_choice_left_never_earns_the_mark(term, ann):
    assignment = term.lesson(graded=True, tries=5)
    student = term.sit(ann, assignment)
    assert "2 tries left" in student.reach(4)
    for choice in ("speed", "fee", "price"):
        student.do(answer=choice)
    assert [right for number, _, right in answers(term.submission(ann, assignment)) if number == 3] == [
        False
    ] * 2


def test_a_second_tab_neither_spends_a_try_nor_gains_one(term, ann):
    student = term.sit(ann, term.lesson(graded=True, tries=2))
    student.reach(1)
    student.do(answer="0.25", spent=0)
    assert "has not cost you a try" in student.do(answer="0.24", spent=0)
    assert (student.attempt.result(1).wrong, student.attempt.final) == (1, 0)


@pytest.mark.parametrize("way_out", [{"reset": ""}, {"page": 4}, {"page": 5}, "undo/"])
def test_an_order_in_a_task_cannot_be_taken_back(term, ann, way_out):
    student = term.sit(ann, term.lesson(graded=True))
    assert 'id="reset"' not in student.reach(5)
    student.order(side="buy", qty=100, price="10.07")
    placed = student.history.position
    page = ann.post(student.url + way_out).text if way_out == "undo/" else student.do(**way_out)
    assert "cannot take that back" in page
    assert (student.history.position, student.attempt.page) == (placed, 5)


def test_a_task_shows_no_future_and_a_command_that_is_not_the_students_costs_the_try(term, ann):
    student = term.sit(ann, term.lesson(graded=True, tries=2))
    student.reach(5)
    start = student.history.position
    student.order(side="buy", qty=100, price="10.07", by="ALFA")
    student.do()
    assert "nothing to check yet" in student.do()
    assert student.attempt.result(5).wrong == 1
    student.order(**PEG)
    page = student.do()
    assert (student.attempt.result(5).passed, student.history.position) == (True, start)
    assert "10.11" not in page
    assert "Right" not in page


def test_only_ones_own_orders_can_be_looked_up_in_a_task(term, ann):
    student = term.sit(ann, term.lesson(graded=True))
    student.reach(5)
    student.order(**PEG)
    found = {
        order.by: ann.get(student.screen + "change/", {"id": order.id}).status_code
        for order in student.history.market.open_orders()
    }
    assert found == {"BETA": 404, "YOU": 200}


def test_work_done_beforehand_does_not_count_and_the_open_lesson_closes(term, ann):
    earlier = Student("following", ann)
    earlier.finish()
    assignment = term.lesson(graded=True, opens=hours(0.5))
    assert ann.get(earlier.url).status_code == 200
    change(assignment, opens=None)
    student = term.sit(ann, assignment)
    assert (student.pk != earlier.pk, term.submission(ann, assignment).score) == (True, 0)
    ways = (
        ann.get(earlier.url),
        ann.post("/lessons/following/start/"),
        ann.post(student.url + "recap/", {"again": ""}),
    )
    assert [each.status_code for each in ways] == [403] * 3
    change(assignment, deadline=hours(0))
    assert ann.get(earlier.url).status_code == 200


def test_the_open_lesson_stays_open_while_the_class_still_has_it_to_do(term, ann):
    term.lesson(graded=True)
    assert "Two markets" in term.sit(ann, term.lesson()).look()


def test_each_student_has_their_own_figures_for_good(term, ann, course, monkeypatch):
    course["taker-pays"] = "vary: [prices]\n" + course["taker-pays"].replace("answer: 3.00", "answer: 3")
    seeds = iter(range(1, 99))
    monkeypatch.setattr("secrets.randbits", lambda _: next(seeds))
    assignment, bo = term.lesson("taker-pays", graded=True), term.join("Bo")
    first, second = term.sit(ann, assignment), term.sit(bo, assignment)
    assert "" != first.attempt.variant != second.attempt.variant != ""
    first.reach(1)
    first.do(answer="9")
    ann.post(f"/sessions/{first.pk}/delete/")
    term.seat(ann).delete()
    term.join("Ann again", ann)
    assert term.sit(ann, assignment).pk == first.pk
    assert answers(term.submission(ann, assignment)) == [(1, "$9.00", False)]
    second.finish()
    merge_records(term.seat(bo), term.seat(ann))
    assert term.sit(bo, assignment).pk == first.pk
    assert term.submission(bo, assignment).score == 0


def test_at_the_deadline_work_stops_and_then_everything_can_be_reviewed(term, ann):
    assignment = term.lesson(graded=True)
    student = term.sit(ann, assignment)
    recap = student.url + "recap/"
    student.reach(1)
    student.do(answer="0.25")
    student.reach(4)
    assert ann.post(recap).status_code == 403
    change(assignment, deadline=hours(0))
    assert "late work is not taken" in student.do(answer="price")
    assert "1 of 4 right" in ann.post(recap, follow=True).text
    marks.extend(assignment, term.seat(ann), hours(1))
    assert all(
        text in student.do(page=1) for text in ("You said: $0.25", "second", "It runs from ALFA's bid")
    )
    assert "To pay less" in student.do(page=4)
    student.do(answer="price")
    assert "The model answer" in student.do(page=5)
    assert ann.get(f"/sessions/{student.pk}/scenario.yaml").status_code == 200
    submission = term.submission(ann, assignment)
    assert (submission.score, len(answers(submission)), student.attempt.final) == (0.25, 2, 1)


def test_an_answer_that_the_deadline_overtakes_is_not_stored(term, ann, monkeypatch):
    assignment = term.lesson(graded=True)
    student, predict = term.sit(ann, assignment), progress.predict
    student.reach(1)

    def slowly(*arguments):
        predict(*arguments)
        change(assignment, deadline=hours(0))

    monkeypatch.setattr(progress, "predict", slowly)
    assert "late work is not taken" in student.do(answer="0.24")
    assert (student.attempt.final, answers(term.submission(ann, assignment))) == (0, [])


def test_late_work_stays_sealed_until_it_is_handed_in(term, ann):
    assignment = term.lesson(graded=True, late="marked", deadline=hours(-1))
    student = term.sit(ann, assignment)
    assert ann.post(student.url + "recap/").status_code == 403
    assert "See the answers" in student.finish()
    submission = term.submission(ann, assignment)
    assert (submission.score, submission.late) == (1, True)


def test_it_cannot_be_begun_once_closed_and_leaves_no_market_when_withdrawn(term, ann):
    assignment = term.lesson(graded=True)
    term.sit(ann, assignment)
    change(assignment, deadline=hours(0))
    assert term.start(term.join("Bo"), assignment).status_code == 409
    setting.withdraw(assignment)
    assert (Attempt.objects.count(), TradingSession.objects.count()) == (0, 0)
