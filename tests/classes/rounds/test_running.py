import csv
import re
import threading

import pytest

from engine.prices import CENT, dollars
from sandbox.cases.writing import write_case
from sandbox.classes.gradebook.book import Book
from sandbox.classes.markets.seating import unseat
from sandbox.classes.people.erasing import erase
from sandbox.trading import cache, clocks, placings, scores, standings, store
from sandbox.trading.models import Trader, TradingSession
from tests.cast import STAFF, let_in
from tests.classes.markets.floor import Person
from tests.classes.rounds.hall import SHORT_CASES, buy
from tests.people import PASSWORD, sign_up


def panel(person, name, path=""):
    return " ".join(person.get(path).context["panels"][name].split())


def test_a_lobby_tells_each_their_role_and_the_staff_who_is_ready(hall):
    hall.run("buy", start=False)
    page = hall.bo.get().text
    assert all(told in page for told in ("Sell dearly.", "You lose $0.10 for each share", "data-lobby"))
    assert "Buy cheaply" not in page
    assert "Only for instructors" not in page
    assert "Only for instructors" in hall.teacher.get().text
    for _ in range(2):
        hall.ann.post("ready/")
    assert "1 of 3 ready" in panel(hall.teacher, "lobby")
    assert "1 of 3 ready" in panel(hall.teacher, "lobby", "projector/")
    hall.ann.post("ready/", not_yet="")
    assert "0 of 3 ready" in panel(hall.teacher, "lobby")
    assert "has not started" in buy(hall.ann, 100)
    assert "has not started" in hall.teacher.post("do/jump/", to="1s").text
    assert hall.teacher.post("run/", state="closed").status_code == 409
    assert not hall.session.log.exists()


def test_the_start_sizes_the_market_deals_the_roles_and_plays_the_clock_to_the_close(hall):
    hall.run("buy")
    hall.start()  # a double click
    session = hall.session
    assert (session.state, session.speed, session.crowd, session.lobby) == ("open", 1, 3, False)
    assert "Buy 3,000" in panel(hall.ann, "task")
    assert "Sell 1,000" in panel(hall.bo, "task")
    assert "position limit is 2,000" in buy(hall.bo, 1100)
    buy(hall.ann, 500)
    for ticks in range(40):
        if ticks == 9:
            assert "0:31" in panel(hall.ann, "countdown")
            assert "0:31" in panel(hall.teacher, "countdown", "projector/")
            assert "stumbles" not in hall.ann.get().text
        if ticks == 10:
            assert "stumbles" in panel(hall.ann, "briefing")
            assert "is halted" in panel(hall.ann, "notices")
            assert "Buy 2,500" in panel(hall.ann, "task")
        assert not hall.session.closed
        clocks.tick(session.pk, hall.session.tick_due)
    assert hall.session.closed
    assert [(each.shares, each.rate) for each in hall.score("Ann").penalties] == [(2500, 1000)]
    assert "A penalty of $250.00" in hall.ann.client.get(hall.results).text


@pytest.mark.parametrize("path", ["rounds/new/", "cases/new/"])
def test_a_link_chooses_the_case_and_ones_own_are_tagged(hall, path):
    assert "Written by staff" not in hall.staff.get(hall.room + path).text
    own = hall.classroom.owner.cases.create(title="Mine", source=write_case(SHORT_CASES["buy"]))
    page = hall.staff.get(hall.room + path, {"case": own.slug})
    (chosen,) = (choice.data for choice in page.context["form"]["case"] if choice.data["selected"])
    assert chosen["value"] == own.slug
    assert page.text.count("Written by staff") == 1


def test_a_pause_stops_the_countdown_and_resuming_plays_on(hall):
    hall.run("buy").teacher.post("run/", state="paused")
    assert "Clock stopped" in panel(hall.ann, "countdown")
    hall.start()
    assert (hall.session.speed, hall.session.traders.get(name="Bo").blocks.count()) == (1, 1)


def test_the_running_standings_are_by_the_score_and_not_the_profit(hall):
    hall.run("buy")
    buy(hall.ann, 3000), buy(hall.cy, 100)
    with store.reading(hall.session.pk) as history:
        assert [row.name for _, row in standings.ranking(hall.session, history).places[:2]] == ["Cy", "Ann"]
    for path in ("", "projector/"):
        shown = panel(hall.teacher, "leaders", path)
        assert shown.index("Score if it ended now") < shown.index("Ann") < shown.index("Cy")


def test_ties_share_a_rank_and_staying_away_does_not_pay():
    rows = [("Zed", -500, 2), ("Al", -520, 2), ("Bo", -900, 2), ("Cy", 700, 1), ("Di", 0, 0)]
    results = [(Trader(name=name, visitor_id=1), points, rounds) for name, points, rounds in rows]
    placed = placings.ranked([*results, (Trader(name="Removed"), 10_000, 2)])
    assert [(each.rank, each.name) for each in placed] == [
        (1, "Al"),
        (1, "Zed"),
        (3, "Bo"),
        (4, "Cy"),
        (None, "Di"),
    ]


def test_two_rounds_lead_on_keep_tokens_and_reach_the_gradebook(hall):
    hall.run("buy")
    program, first = hall.ann.program(), hall.session
    assert hall.staff.post(hall.results + "next/").status_code == 409
    buy(hall.ann, 3000), buy(hall.bo, 100, "sell")
    hall.wait()
    one = {name: (hall.score(name).points, hall.mark(name)) for name in ("Ann", "Bo", "Cy")}
    assert one["Ann"][1] > 0 == one["Cy"][1]
    assert hall.gradebook() == {name: mark for name, (_, mark) in one.items()}
    assert "Did not trade" in panel(hall.teacher, "leaders")
    assert "Cy" not in panel(hall.teacher, "ending", "projector/")
    old_results, old_screen = hall.results, hall.ann.url
    assert hall.ann.client.get(old_results + "?next", headers={"HX-Request": "true"}).status_code == 204

    hall.next_round()
    assert hall.staff.post(old_results + "next/").url == hall.teacher.url  # a double click
    assert f'data-leads-on href="{hall.ann.url}"' in " ".join(hall.ann.client.get(old_screen).text.split())
    assert f"/sessions/{hall.pk}/projector/" in hall.staff.get(f"/sessions/{first.pk}/projector/").text
    assert (
        hall.ann.client.get(old_results + "?next", headers={"HX-Request": "true"})["HX-Redirect"]
        == hall.ann.url
    )
    assert program.get().json()["case"]["next_session"] == hall.pk
    hall.start()
    late = hall.come(hall.enrol("Di"))
    assert "Sell 1,000" in panel(late, "task")
    buy(late, 1000, "sell")
    program.url = f"/api/v1/sessions/{hall.pk}"
    assert program.order("buy", 3000, type="market").status_code == 200
    hall.wait()
    assert hall.session.playing.final_value != first.playing.final_value
    overall = {each.name: each for each in hall.staff.get(hall.results).context["overall"]}
    assert (overall["Ann"].rank, overall["Cy"].rank) == (1, None)
    assert overall["Ann"].points == round(one["Ann"][0] + hall.score("Ann").points, -2)
    assert hall.gradebook()["Ann"] == pytest.approx((one["Ann"][1] + hall.mark("Ann")) / 2)
    assert hall.gradebook()["Di"] == pytest.approx(hall.mark("Di") / 2)
    assert hall.mark("Di") > 0
    assert "Your rounds side by side" in hall.ann.client.get(hall.results).text
    assert hall.staff.post(hall.results + "next/").status_code == 409
    rows = list(
        csv.DictReader(hall.staff.get(hall.results + "scores.csv").content.decode("utf-8-sig").splitlines())
    )
    assert [row["round"] + row["student"] for row in rows] == [
        "1Ann",
        "1Bo",
        "1Cy",
        "2Ann",
        "2Bo",
        "2Cy",
        "2Di",
    ]


def test_staying_away_from_a_case_is_no_better_than_doing_nothing_in_it(hall):
    def rows():
        hall.classroom.refresh_from_db()
        return {row.label: (row.cells[0].missing, row.total) for row in Book(hall.classroom).rows.values()}

    absent = hall.enrol("Di")
    buy(hall.run("buy").ann, 3000)
    assert rows()["Di"] == (False, None)
    assert "(in class)" not in absent.client.get(hall.room + "work/").text
    watching = Book(hall.classroom)
    hall.wait()
    assert rows() == {"Ann": (False, hall.mark("Ann")), "Bo": (False, 0), "Cy": (False, 0), "Di": (True, 0)}
    assert not watching.can_follow(hall.classroom)
    assert "You have not taken part" in absent.client.get(hall.room + "work/").text
    hall.next_round()
    hall.come(absent)
    hall.start()
    buy(absent, 1000, "sell")
    hall.wait()
    assert rows()["Di"] == (False, hall.mark("Di") / 2)


def test_a_rehearsal_with_no_students_leaves_nobody_missing(hall):
    hall.students = []
    hall.run("buy").wait()
    assert hall.session.robots
    assert {row.total for row in Book(hall.classroom).rows.values()} == {None}


def test_the_results_tell_staff_of_suspect_trades_until_they_are_broken(hall):
    hall.run("worth")
    hall.teacher.post("rules/", switches="on", collar="")
    with store.reading(hall.session.pk) as history:
        nbbo = history.market.nbbo()
    inside = dollars(nbbo.bid + CENT)
    assert nbbo.bid + CENT < nbbo.ask
    hall.ann.place("buy", 100, inside), hall.ann.place("sell", 100, inside)
    hall.wait()
    assert "1 suspect trade<" in hall.staff.get(hall.results).text
    assert "suspect" not in hall.bo.client.get(hall.results).text
    (listed,) = hall.teacher.get("suspects/").context["standing"]
    hall.teacher.post("suspects/", numbers=listed)
    assert "scores include" not in hall.staff.get(hall.results).text


def test_signing_in_to_another_seat_sheds_neither_a_place_nor_its_mark(hall):
    sign_up(hall.ann.client, "ann")
    buy(hall.run("buy").cy, 100)
    hall.cy.client.post("/accounts/login/", {"username": "ann", "password": PASSWORD})
    assert hall.cy.get().context["seat"].trader.name == "Ann"
    hall.wait()
    assert [each.name for each in placings.over([hall.session]) if each.rank] == ["Cy"]
    assert hall.gradebook()["Cy"] == hall.mark("Cy")


def test_a_broken_trade_changes_the_score_and_the_mark_and_no_robot_plays_again(hall, monkeypatch):
    buy(hall.run("buy").ann, 3000)
    hall.wait()
    monkeypatch.setattr(scores, "benchmarks", None)
    before, late = hall.gradebook()["Ann"], hall.come(hall.enrol("Di"))
    with store.reading(hall.session.pk) as history:
        trades = [trade for trade in history.market.trades if trade.buyer == "Ann" and not trade.venue]
    for trade in trades:
        hall.teacher.post("do/break_trade/", number=trade.number)
    assert hall.score("Ann").traded == 3000 - sum(trade.qty for trade in trades)
    assert hall.gradebook()["Ann"] == hall.mark("Ann") < before
    assert "no score for it" in late.client.get(hall.results).text
    assert "Di" not in hall.gradebook()


def test_robots_play_outside_the_lock_and_again_only_if_they_were_cut_short(hall, monkeypatch):
    buy(hall.run("buy").ann, 3000)
    free = []

    def look():
        with cache._in_use[hall_pk].lock:
            free.append(True)

    def fail(round_, hand):
        (other := threading.Thread(target=look)).start()
        other.join(10)
        raise RuntimeError("a restart")

    hall_pk = hall.session.pk
    with monkeypatch.context() as patch:
        patch.setattr(scores, "benchmarks", fail)
        hall.wait()
    assert (free, hall.session.closed, hall.gradebook()) == ([True], True, {})
    assert hall.ann.client.get(hall.results).context["mark"] == hall.gradebook()["Ann"] > 0


def test_ending_early_scores_the_round_and_an_uncounted_case_has_no_column(hall):
    buy(hall.run("buy", counts="").ann, 100)
    hall.teacher.post("run/", state="closed")
    assert (hall.score("Ann").traded, hall.classroom.assignments.count()) == (100, 0)
    assert "not in the gradebook" in hall.staff.get(hall.results).text


def test_a_removed_student_is_in_no_standings(hall):
    buy(hall.run("buy").bo, 100)
    hall.wait()
    unseat(hall.session.traders.filter(name="Bo"))
    assert "Bo" not in [each.name for each in placings.over([hall.session])]
    assert ",Bo," not in hall.staff.get(hall.results + "scores.csv").text


def test_an_erased_student_is_named_nowhere_and_the_others_keep_their_places(hall):
    buy(hall.run("buy").ann, 3000), buy(hall.cy, 100)
    hall.wait()
    hall.next_round()
    hall.start()
    buy(hall.ann, 3000), buy(hall.cy, 100)
    hall.wait()
    before = [(each.rank, each.points) for each in placings.overall(hall.session)]
    erase(hall.classroom.enrolments.get(name="Ann"))
    for url in (hall.results, hall.results + "scores.csv", hall.teacher.url, hall.teacher.url + "projector/"):
        assert not re.search(r"\bAnn\b", hall.staff.get(url).text)
    assert [(each.rank, each.points) for each in placings.overall(hall.session)] == before


def test_a_case_whose_text_cannot_be_read_still_opens(hall):
    hall.run("buy").wait()
    TradingSession.objects.update(case="version: 99")
    with store.current(hall.session.pk) as live:
        live.forget()
    assert "cannot be replayed in full" in hall.teacher.get().text
    assert hall.ann.get().status_code == 200
    assert "version 99" in hall.staff.get(hall.results).text


def test_who_may_use_each_route(cast):
    students, room = {"student", "classmate"}, cast.room
    assert let_in(cast, "get {room}rounds/new/") == set(STAFF)
    assert "Choose a case" in cast.assistant.post(room + "rounds/new/", {"seed": "x"}).text
    pk = cast.assistant.post(room + "rounds/new/", {"case": "buy"}).url.split("/")[2]
    cast.student.get(f"/markets/{pk}/")
    assert let_in(cast, f"post /markets/{pk}/ready/") == {"student"}
    assert let_in(cast, f"get /sessions/{pk}/projector/") == set(STAFF)
    for state in ("open", "closed"):
        cast.assistant.post(f"/sessions/{pk}/run/", {"state": state})
    assert let_in(cast, f"get {room}rounds/{pk}/") == {*STAFF, *students}
    assert let_in(cast, f"get {room}rounds/{pk}/scores.csv") == set(STAFF)
    assert let_in(cast, f"post {room}rounds/{pk}/next/") == set(STAFF)
    assert let_in(cast, f"get /reviewed/{pk}/") == set()


def test_a_program_is_told_its_pace_only_where_it_is_held_to_one(client, hall):
    hall.run("buy-20000")
    alone = Person(client, client.post("/challenges/buy-20000/").url)
    paces = [each.program().get().json()["case"]["role"]["pace"] for each in (hall.ann, alone)]
    assert paces == [4000, 0]


def test_a_student_sees_how_much_more_they_can_take_within_the_pace(hall):
    hall.run("paced")
    buy(hall.ann, 300)
    assert "You can trade <b>200</b> now" in panel(hall.ann, "task")
    assert "You can trade <b>500</b> now" in panel(hall.bo, "task")
    buy(hall.ann, 400)
    assert "You can trade <b>0</b> now" in panel(hall.ann, "task")
    hall.wait()
    assert "You can trade" not in panel(hall.ann, "task")
