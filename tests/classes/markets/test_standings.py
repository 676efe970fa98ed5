"""Positions are valued at a price that no student can set."""

from datetime import timedelta

from engine import dollars, price
from sandbox.flows.traders import Traders
from sandbox.trading.models import Result, TradingSession
from tests.classes.markets.floor import Floor, Person
from tests.desks import upload
from tests.flows.messages import TEXT


def mark(person):
    return tuple(person.program().get().json()["mark"].values())


def test_ones_own_quote_does_not_set_the_mark_even_with_every_rule_off(db):
    floor = Floor(empty="")
    floor.ann.place("buy", 2900, "20.06", capacity="principal")
    # 400 at 20.03, 900 at 20.04, 500 at 20.05 and 1,100 at 20.06 are $139 over $20, and fees are $8.70.
    before = ["1,Ann,-147.70,2900,2900", ",Bo,0.00,0,0"]
    assert floor.table() == before
    for venue in ("NMC", "A", "B"):
        floor.quote("none", "none", venue)
    floor.ann.place("sell", 100, "500")
    assert floor.market.nbbo().ask == price("500")
    assert floor.table() == before
    assert "\N{MINUS SIGN}$147.70" in floor.ann.get().text
    assert "valued at the instructor's price, $20.00" in floor.ann.get("accounts/").text
    floor.teacher.post("run/", state="closed")
    assert floor.table() == before


def test_the_instructor_sets_the_price_while_it_runs_and_after_the_close(floor):
    floor.bo.place("sell", 100, "20")
    floor.ann.place("buy", 100, "20")
    floor.teacher.post("rules/", value="21")
    assert (floor.table()[0], mark(floor.bo)) == ("1,Ann,99.70,100,100", ("21.00", "instructor"))
    floor.teacher.post("run/", state="closed")
    floor.teacher.post("rules/", value="19")
    assert floor.table()[0] == "1,Bo,100.20,-100,100"


def test_buying_moves_simulated_quotes_but_not_the_mark_which_is_a_minute_old(db):
    pushed, quiet = (Floor(traders="thin", seed=2) for _ in range(2))
    for _ in range(12):
        pushed.ann.place("buy", 5000, "", type="market")
        for floor in (pushed, quiet):
            floor.teacher.post("do/jump/", to="15s")
    assert pushed.market.nbbo().bid > quiet.market.nbbo().bid
    flow, now = Traders("thin", 2), pushed.market.now
    old, exact = (dollars(flow.fair_value(now - timedelta(seconds=lag))) for lag in (60, 0))
    assert mark(pushed.ann) == mark(quiet.ann) == (old, "delayed_value")
    assert old != exact
    pushed.teacher.post("run/", state="closed")
    assert mark(pushed.ann) == (exact, "closing_value")
    assert pushed.table()[0].split(",")[2] == dollars(pushed.market.account("Ann").profit(price(exact)))
    TradingSession.objects.update(seed=8)  # as if a later release changed the flow
    assert mark(pushed.ann) == (exact, "closing_value")
    assert pushed.teacher.post("rules/", value="30").status_code == 409


def test_recorded_flow_is_valued_at_the_records_own_last_sale(floor):
    upload(floor.teacher, TEXT.encode())
    opening = {"traders": floor.teacher.pk, "collar": ""}
    url = floor.teacher.client.post(floor.room + "markets/new/", opening).url
    teacher, ann = (
        Person(floor.teacher.client, url),
        Person(floor.ann.client, url.replace("sessions", "markets")),
    )
    ann.get()
    ann.place("buy", 200, "10.03")
    ann.place("sell", 100, "500")
    assert mark(ann) == ("10.0150", "record")
    teacher.post("do/jump/", to="2s")
    assert mark(ann) == ("10.00", "record")


def test_a_final_value_is_secret_until_all_settle_at_it(floor):
    TradingSession.objects.update(final_price=price("23.45"), revision=9)
    floor.bo.place("sell", 100, "20")
    floor.ann.place("buy", 100, "20")
    pages = [floor.ann.get(path) for path in ("", "rules/", "accounts/")] + [floor.teacher.get("projector/")]
    assert not any("23.45" in page.text for page in [*pages, floor.ann.program().get()])
    floor.teacher.post("run/", state="closed")
    assert (floor.table()[0], mark(floor.ann)) == ("1,Ann,344.70,100,100", ("23.45", "final_value"))


def test_ties_share_a_rank_and_those_who_never_traded_stand_apart(floor):
    cy, _ = floor.join("Cy"), floor.join("Abe")
    floor.teacher.place("sell", 400, "20")
    for student, qty in ((floor.ann, 100), (floor.bo, 200), (cy, 100)):
        student.place("buy", qty, "20")
    assert floor.table() == [
        "1,Ann,-0.30,100,100",
        "1,Cy,-0.30,100,100",
        "3,Bo,-0.60,200,200",
        ",Abe,0.00,0,0",
    ]
    assert "Did not trade" in floor.teacher.get().text
    assert "Did not trade: Abe." in floor.teacher.get("projector/").text
    floor.teacher.post("run/", state="closed")
    assert "1st of 3" in cy.get().text


def test_a_market_that_release_one_closed_works_out_as_it_showed(floor):
    floor.join("Abe")
    floor.bo.place("sell", 100, "20.10")
    floor.ann.place("buy", 100, "20.10")
    TradingSession.objects.update(class_rules=None, state="closed", revision=9)
    assert floor.table() == ["1,Bo,0.20,-100,100", "2,Abe,0.00,0,0", "3,Ann,-0.30,100,100"]
    assert floor.teacher.post("rules/", value="30").status_code == 409
    assert Result.objects.count() == 1
