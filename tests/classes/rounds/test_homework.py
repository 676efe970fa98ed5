from datetime import timedelta

import pytest
from django.utils import timezone

from sandbox.classes import marks
from sandbox.classes.assignments import setting
from sandbox.classes.models import Classroom
from sandbox.classes.people import records
from sandbox.classes.people.erasing import ERASED, erase
from sandbox.classes.rounds import marking
from sandbox.classes.rounds.kind import secret_of
from sandbox.trading import scores, store
from sandbox.trading.models import TradingSession
from tests.cast import INSTRUCTORS, STAFF, let_in
from tests.classes.rounds.hall import buy

SEED = 918_273_645
SAME = {"market": "same", "seed": SEED, "due_day": "2098-01-01", "late": "refused"}


class Homework:
    def __init__(self, hall, **form):
        self.hall = hall
        given = {"case": "buy", "market": "own", "time_zone": "UTC"} | form
        assert hall.staff.post(hall.room + "cases/new/", given).status_code == 302
        self.assignment = hall.classroom.assignments.get()
        self.url = f"{hall.room}cases/{self.assignment.pk}/"

    def begin(self, student):
        student.url = student.client.post(self.url).url
        return TradingSession.objects.get(pk=student.url.split("/")[2])

    def play(self, student, qty=3000):
        session = self.begin(student)
        buy(student, qty)
        self.page = student.client.post(f"/challenges/{session.pk}/debrief/", follow=True)
        return session

    def fall_due(self):
        self.assignment.deadline = timezone.now() - timedelta(minutes=1)
        setting.save(self.assignment)

    def work(self, name):
        return marks.submission_of(self.assignment, self.hall.classroom.enrolments.get(name=name))


def test_each_round_is_played_once_and_the_mark_is_their_mean(hall):
    homework, ann = Homework(hall), hall.ann
    assert ann.client.post(hall.room + "work/", {"start": homework.assignment.pk}).url == homework.url
    assert "one attempt at each round" in ann.client.get(homework.url).text
    assert homework.begin(ann) == homework.begin(ann)
    first = homework.play(ann)
    one, work = homework.page.context["mark"], homework.work("Ann")
    assert (work.score, work.step, work.finished) == (one / 2, 1, False)
    assert one > 0
    assert ann.client.get(f"/reviewed/{first.pk}/").status_code == 404
    homework.play(ann, 2000)
    assert homework.work("Ann").score == pytest.approx((one + homework.page.context["mark"]) / 2)
    assert homework.work("Ann").finished
    assert ann.client.post(homework.url).status_code == 409
    assert "MAKER1" in ann.client.get(f"/reviewed/{first.pk}/").text
    assert homework.begin(hall.bo).seed != first.seed
    assert f"/reviewed/{first.pk}/" in hall.staff.get(homework.url).text


def test_an_attempt_cannot_be_deleted_restarted_or_shared(hall):
    homework = Homework(hall, rounds=1)
    pk = homework.play(hall.ann, 100).pk
    paths = [f"/sessions/{pk}/{path}/" for path in ("delete", "share", "rewind", "fork", "token")]
    for path in (*paths, f"/challenges/{pk}/again/", f"/challenges/{pk}/next/"):
        assert hall.ann.client.post(path).status_code == 404
    assert str(pk) not in hall.ann.client.get("/challenges/").text


def test_erasing_ones_own_seat_leaves_the_mark_and_gives_no_second_attempt(hall):
    homework = Homework(hall, rounds=1)
    homework.play(hall.ann)
    work = homework.work("Ann")
    erase(work.enrolment, by_student=True)
    assert homework.work(ERASED).score == work.score > 0
    hall.ann.client.post("/classes/", {"code": hall.classroom.code, "name": "Ann"})
    assert hall.ann.client.post(homework.url).status_code == 409


def test_a_shared_seed_gives_one_market_that_free_play_cannot(hall):
    homework = Homework(hall, **SAME)
    ann, bo = homework.begin(hall.ann), homework.begin(hall.bo)
    free = TradingSession.objects.get(
        pk=hall.cy.client.post("/challenges/buy/", {"seed": SEED}).url.split("/")[2]
    )

    def opening(session):
        return list(session.log.order_by("seq").values_list("body", flat=True))

    assert opening(ann) == opening(bo) != opening(free)


def test_a_seed_is_refused_where_one_debrief_would_give_the_other_market_away(hall):
    def set_homework(seed):
        form = SAME | {"case": "worth", "seed": seed, "time_zone": "UTC"}
        return hall.staff.post(hall.room + "cases/new/", form)

    homework = Homework(hall, **SAME)
    assert "has this seed" in set_homework(SEED).text
    assert "has this seed" in hall.staff.post(hall.room + "rounds/new/", {"case": "buy", "seed": SEED}).text
    assert not hall.classroom.markets.exists()
    homework.fall_due()
    hall.run("buy", start=False, seed=SEED).run("buy", start=False, seed=5)
    assert "has this seed" in set_homework(5).text
    assert set_homework(6).status_code == 302


def test_each_class_has_its_own_secret():
    one, other = Classroom(), Classroom()
    assert secret_of(one) == secret_of(one) != secret_of(other)


def test_a_shared_market_stays_closed_until_everyones_deadline(hall):
    homework, ann = Homework(hall, rounds=1, **SAME), hall.ann
    session = homework.begin(ann)
    program, review = ann.program(), f"/reviewed/{session.pk}/"
    assert ann.get("trades.csv").status_code == 403
    shown = [ann.get().text]
    homework.play(ann)
    assert homework.page.request["PATH_INFO"] == homework.url
    assert "Handed in" in homework.page.text
    assert homework.work("Ann").score > 0
    state = program.get().json()
    assert (state["case"]["score"], state["mark"]["basis"]) == (None, "delayed_value")

    def closed_to_her():
        answers = [ann.get(path) for path in ("trades/", "trades.csv", "accounts/")] + [ann.post("fork/")]
        answers += [ann.client.get(review + path) for path in ("", "past/", "scenario.yaml")]
        answers += [ann.client.get(homework.url + "1/"), ann.client.post(review + "fork/")]
        return {
            answer.status_code != 200 and "/sessions/" not in answer.get("Location", "") for answer in answers
        }

    assert closed_to_her() == {True}
    marks.extend(homework.assignment, homework.work("Bo").enrolment, timezone.now() + timedelta(days=1))
    homework.fall_due()
    assert closed_to_her() == {True}
    marks.extend(homework.assignment, homework.work("Bo").enrolment, None)
    assert closed_to_her() == {False}
    fork = ann.client.post(review + "fork/", {"at": 0}).url
    assert not TradingSession.objects.get(pk=fork.split("/")[2]).has_flow
    pages = (review, review + "scenario.yaml", fork, homework.url, homework.url + "1/", hall.room + "work/")
    shown += [ann.client.get(page).text for page in pages]
    assert [text for text in shown if str(SEED) in text or session.secret in text] == []


@pytest.mark.parametrize("ending", ["released", "refused", "archived"])
def test_a_shared_market_that_takes_late_work_shows_only_the_mark(hall, ending):
    homework, ann = Homework(hall, rounds=1, **SAME | {"late": "marked"}), hall.ann
    review, settings = (
        f"/reviewed/{homework.play(ann).pk}/",
        f"{hall.room}assignments/{homework.assignment.pk}/",
    )

    def open_to_her():
        pages = (homework.url + "1/", review, review + "scenario.yaml", ann.url + "trades.csv")
        (place,) = ann.client.get("/accounts/data.json").json()["markets_and_challenges"]
        return {"score" in place, *(ann.client.get(page).status_code == 200 for page in pages)}

    def reminded():
        return "Debriefs wait for you" in hall.staff.get(hall.room + "assignments/").text

    assert "Mark:" not in ann.client.get(hall.room + "work/").text
    assert not reminded()
    homework.fall_due()
    assert (open_to_her(), reminded()) == ({False}, True)
    assert "Mark:" in ann.client.get(hall.room + "work/").text
    page = ann.client.get(homework.url).text
    assert ("Your mark:" in page, "See your score" in page, "can still trade" in page) == (True, False, True)
    assert "has this seed" in hall.staff.post(hall.room + "rounds/new/", {"case": "buy", "seed": SEED}).text
    assert "Release the answers" in hall.staff.get(settings).text
    homework.play(hall.bo)
    assert homework.work("Bo").late
    if ending == "released":
        hall.staff.post(settings + "release/")
    elif ending == "refused":
        hall.staff.post(settings, {"due_day": "2020-01-01", "late": "refused"})
    else:
        Classroom.objects.update(archived=True)
    assert (open_to_her(), reminded()) == ({True}, False)


def test_work_that_is_refused_as_late_counts_after_an_extension(hall):
    homework = Homework(hall, rounds=1, late="refused", due_day="2098-01-01")
    session = homework.begin(hall.ann)
    buy(hall.ann, 3000)
    homework.fall_due()
    hall.ann.client.post(f"/challenges/{session.pk}/debrief/")
    assert homework.work("Ann").score == 0
    assert "late work is not taken" in hall.bo.client.post(homework.url).text
    marks.extend(homework.assignment, homework.work("Ann").enrolment, timezone.now() + timedelta(days=1))
    hall.ann.client.get(homework.url)
    assert homework.work("Ann").score > 0


def test_it_cannot_be_read_or_begun_before_it_opens(hall):
    url = Homework(hall, opens_day="2098-01-01").url
    assert (hall.ann.client.get(url).status_code, hall.ann.client.post(url).status_code) == (409, 409)


def test_of_two_attempts_that_come_together_the_earlier_counts(hall):
    homework = Homework(hall, rounds=1)
    first, second = homework.play(hall.ann, 100), homework.play(hall.bo)
    TradingSession.objects.filter(pk=second.pk).update(owner=first.owner)
    assert marking.attempt_of(homework.assignment, first.owner_id) == [first]


def test_whoever_lost_a_seat_can_do_the_homework_in_their_own(hall):
    homework = Homework(hall, rounds=1)
    first = homework.begin(hall.ann)
    hall.ann.client.post("/challenges/buy/")  # so that the browser's visitor outlasts the seat
    records.reissue(homework.work("Ann").enrolment)
    hall.ann.client.post("/classes/", {"code": hall.classroom.code, "name": "Di"})
    assert homework.begin(hall.ann) != first
    assert hall.ann.get().status_code == 200


def test_the_assignments_warn_of_second_seats_while_anyone_may_join(hall):
    def warned():
        return "under another name" in hall.staff.get(hall.room + "assignments/").text

    assert not warned()
    Homework(hall)
    assert warned()
    Classroom.objects.update(joining="closed")
    assert not warned()


def test_a_full_list_of_sessions_does_not_block_it_and_withdrawing_it_deletes_its_markets(hall, monkeypatch):
    homework = Homework(hall)
    monkeypatch.setattr(store, "MAX_SESSIONS", 0)
    homework.begin(hall.ann)
    setting.withdraw(homework.assignment)
    assert not TradingSession.objects.exists()


def test_who_may_use_each_route(cast):
    students = {"student", "classmate"}
    assert let_in(cast, "get {room}cases/new/") == set(INSTRUCTORS)
    cast.colleague.post(cast.room + "cases/new/", {"case": "buy", "market": "own", "rounds": 1})
    url = f"{cast.room}cases/{cast.classroom.assignments.get(kind='case').pk}/"
    assert let_in(cast, f"get {url}") == {*STAFF, *students}
    assert let_in(cast, f"post {url}") == let_in(cast, f"get {url}1/") == students
    pk = cast.student.post(url).url.split("/")[2]
    assert let_in(cast, f"get /reviewed/{pk}/") == set(STAFF)
    assert let_in(cast, f"post /challenges/{pk}/debrief/") == {"student"}
    assert let_in(cast, f"get /reviewed/{pk}/") == {*STAFF, "student"}
    assert let_in(cast, f"get /sessions/{pk}/") == set()


def test_a_download_has_the_score_once_its_student_may_see_it(hall):
    def place():
        (only,) = hall.ann.client.get("/accounts/data.json").json()["markets_and_challenges"]
        return only

    homework = Homework(hall, rounds=1, **SAME)
    trader = homework.play(hall.ann).traders.get()
    assert place().keys() == {"market", "name", "commands"}
    homework.fall_due()
    assert place()["mark"] == homework.work("Ann").score > 0
    assert float(place()["score"]["points"]) == scores.score_of(trader).points / 10_000
