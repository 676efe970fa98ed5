import re
from html import unescape

import pytest
from django.test import Client
from msgspec.structs import replace

from engine import Market
from sandbox.cases.catalogue import CASES
from sandbox.cases.reading import read_case
from sandbox.cases.round import Round
from sandbox.classes.people.erasing import erase
from sandbox.screen.filters import cents
from sandbox.trading import cache, standings
from sandbox.trading.models import Debrief, TradingSession
from tests.classes.markets.floor import Floor
from tests.classes.rounds.conftest import hall, same_luck, short_cases  # noqa: F401
from tests.classes.rounds.hall import Hall, buy
from tests.classes.rounds.test_homework import SAME, Homework

TWO_RULEBOOKS = """
version: 1
title: Two rulebooks
brief: Buy.
length: 30s
rounds: 2
rulebooks: [brut-2004, brut-2005]
same_flow: true
traders: {preset: calm, opening: 4.00}
roles: [{limit: 1000, target: 1000}]
scoring: {kind: execution, off_target: 0.05}
"""


def traded(other="Bo", reserve=0, **market):
    floor = Floor(other, **market)
    floor.bo.place("buy", 300 + reserve, "19.90", display=300)
    floor.bo.place("sell", 200, "20.05")
    floor.bo.place("sell", 300 + reserve, "20.15", display=300)
    floor.ann.place("buy", 300, "20.15")
    floor.teacher.post("run/", news="Results are due.")
    floor.teacher.post("run/", state="closed")
    floor.slides = f"{floor.room}debriefs/{floor.pk}/"
    return floor


def amounts(page):
    return {line.name: line.amount for line, _ in page.context["debrief"]["lines"]}


def deck(client, url):
    pages = [client.get(url)]
    pages += [client.get(url, {"slide": n}) for n in pages[0].context["page"].paginator.page_range[1:]]
    return {page.context["slide"].title: page for page in pages}


@pytest.mark.parametrize("market", [{}, {"fair": True}])
def test_the_split_is_the_standings_profit_as_trades_are_broken_and_prices_set(db, market):
    floor, seen = traded(**market), set()
    for change in (
        lambda: None,
        lambda: floor.teacher.post("do/break_trade/", number=2),
        lambda: floor.teacher.post("rules/", value="20.40"),
    ):
        change()
        places = standings.ranking(TradingSession.objects.get(pk=floor.pk), floor.history).places
        profit = next(row.profit for _, row in places if row.name == "Ann")
        page = floor.ann.get("debrief/")
        assert amounts(page)["Profit"] == round(profit, -2)
        assert cents(profit) in page.text
        seen.add(profit)
    assert len(seen) == 3
    assert len(page.context["page"]) == 1


def test_once_stored_it_plays_nothing_and_holds_no_names(hall, monkeypatch):  # noqa: F811
    buy(hall.run("buy").ann, 3000)
    hall.wait()
    before = amounts(hall.ann.client.get(hall.results))
    assert before["Score"] == round(hall.score("Ann").points, -2)
    assert not any(re.search(r"Ann|Bo\b|Cy", row.body) for row in Debrief.objects.all())
    with cache.holding(hall.session.pk) as live:
        live.forget()
    monkeypatch.setattr(Market, "apply", None)
    assert amounts(hall.bo.client.get(hall.results))["Penalties"] == -1000 * 1000
    assert amounts(hall.staff.get(f"{hall.room}debriefs/{hall.pk}/students/1/")) == before
    assert deck(hall.staff, f"{hall.room}debriefs/{hall.pk}/")


def test_erasing_a_student_leaves_the_others_debriefs(db):
    floor = traded()
    before = amounts(floor.ann.get("debrief/"))
    erase(floor.classroom.enrolments.get(name="Bo"))
    assert amounts(floor.ann.get("debrief/")) == before
    assert not re.search(r"Bo\b", floor.teacher.client.get(floor.slides + "students/").text)


def test_a_students_debrief_and_replay_do_not_depend_on_what_is_hidden(db):
    def sent(other, reserve):
        floor = traded(other, reserve)
        page = floor.ann.get("debrief/").text
        links = re.findall(r'href="([^"]+past/[^"]+)"', page)
        assert len(links) >= 3
        pages = [page, *(floor.ann.client.get(unescape(link)).text for link in links)]
        pages += [floor.ann.get("past/", at=at).text for at in range(floor.history.position + 1)]
        assert "20.15" in pages[-1]
        assert "Back to your debrief" in pages[-1]
        text = "\n".join(pages).replace(str(floor.pk), "ID")
        return re.sub(r'(X-CSRFToken": |csrfmiddlewaretoken" value=)"\w+"', "", text)

    one = sent("Zed", 7777)
    assert one.splitlines() == sent("Quill", 3131).splitlines()
    assert not re.search(r"Zed|7,?[67]77", one)


def test_a_students_debrief_shades_their_own_estimates_and_no_classmates(db, monkeypatch):
    def sent():
        room = Hall().run("worth")
        buy(room.ann, 200)
        buy(room.bo, 100)
        room.wait()
        page = room.ann.client.get(room.results)
        assert [look for look, *_ in page.context["debrief"]["prices"].boxes] == ["range", "range"]
        pages = [page.text, *(room.ann.get("past/", at=at).text for at in (0, 60, 10_000))]
        text = re.sub(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", "ID", "\n".join(pages))
        text = re.sub(r'(X-CSRFToken": |csrfmiddlewaretoken" value=)"\w+"', "", text)
        (pooled,) = room.staff.get(f"{room.room}debriefs/{room.pk}/").context["slide"].charts
        return text.splitlines(), pooled.boxes

    def others(round_, trader, until):
        found, exact = told(round_, trader, until), {"value": round_.final_value, "within": 100}
        return found if trader == 1 else [replace(each, **exact) for each in found]

    (one, pooled), told = sent(), Round.estimates
    monkeypatch.setattr(Round, "estimates", others)
    other, narrower = sent()
    assert one == other
    assert pooled != narrower


def test_a_position_that_was_held_for_under_a_second_is_on_the_chart(hall):  # noqa: F811
    hall.run("blocks").wait(1)
    buy(hall.ann, 500)
    buy(hall.ann, 500, "sell")
    hall.wait()
    assert hall.ann.client.get(hall.results).context["debrief"]["position"].high >= 500


def test_who_may_see_what_and_when(db):
    floor = Floor()
    slides = f"{floor.room}debriefs/{floor.pk}/"
    paths = [slides, slides + "students/", slides + "students/1/"]
    assert {floor.teacher.client.get(path).status_code for path in paths} == {409}
    assert {floor.ann.get(path).status_code for path in ("debrief/", "past/")} == {404}
    floor.teacher.post("run/", state="closed")
    assert {floor.teacher.client.get(path).status_code for path in paths} == {200}
    assert "no quotes and no trades" in floor.teacher.client.get(slides).text
    assert "You did not trade" in floor.ann.get("debrief/").text
    assert f'href="{floor.ann.url}debrief/"' in floor.ann.get().text
    assert f'href="{slides}"' in floor.teacher.get().text
    assert "after the close" in floor.join("Late").get("debrief/").text
    other = Floor()
    for client in (floor.bo.client, other.teacher.client, Client()):
        assert {client.get(path).status_code for path in paths} == {404}
    assert other.teacher.client.get(f"{other.room}debriefs/{floor.pk}/").status_code == 404


def test_a_market_with_no_simulated_traders_says_that_it_has_no_true_value(db):
    floor = traded()
    slides = deck(floor.teacher.client, floor.slides)
    assert "it had no true value" in slides["What the price did"].text
    assert "ended at $20.025." in slides["What the price did"].text
    assert "Results are due." in slides["What the price did"].text
    rows = dict(slides["Who provided, and who took"].context["slide"].bars.rows)
    assert [bar.text for bar in rows["Students"]] == ["300", "300"]


def test_two_rounds_for_the_projector_name_nobody(hall):  # noqa: F811
    buy(hall.run("buy").ann, 100)
    buy(hall.cy, 200)
    hall.wait()
    first = deck(hall.staff, f"{hall.room}debriefs/{hall.pk}/")
    assert "From round to round" not in first
    (chart,) = first["The price against the true value"].context["slide"].charts
    assert list(chart.key.values()) == ["Trading halted", "Price (the middle of the quote)", "True value"]
    assert chart.flags == [("news", "25", "A")]
    assert "The naive robot (N) had" in first["The spread of results"].text
    hall.next_round()
    hall.start()
    buy(hall.ann, 3000)
    buy(hall.cy, 100)
    scored = hall.session.siblings.first().traders.get(name="Cy").score
    hall.wait()
    slides = deck(hall.staff, f"{hall.room}debriefs/{hall.pk}/")
    better = 1 + (hall.score("Cy").points > int(re.search(r'"points":(-?\d+)', scored)[1]))
    assert f"{better} of 2 scored more in round 2" in slides["From round to round"].text
    assert not any(re.search(r"\b(Ann|Bo|Cy)\b", page.text) for page in slides.values())


def test_a_student_whose_orders_never_traded_counts_in_the_results(hall):  # noqa: F811
    buy(hall.run("buy").ann, 3000)
    hall.cy.place("buy", 100, "19.70")
    hall.wait()
    notice = deck(hall.staff, f"{hall.room}debriefs/{hall.pk}/")["The spread of results"].text
    assert f"Among the 2 who took part, scores ran from {cents(hall.score('Cy').points)} to" in notice


def test_the_same_flow_is_kept_secret_and_then_compared(hall, monkeypatch):  # noqa: F811
    monkeypatch.setitem(CASES, "two", read_case(TWO_RULEBOOKS))
    buy(hall.run("two").ann, 1000)
    hall.wait()
    results, market = hall.results, hall.ann.url
    for page in (hall.ann.client.get(results), hall.staff.get(f"{hall.room}debriefs/{hall.pk}/")):
        assert "true value is hidden" in page.text
        assert not re.search("truth|past/|true value at the end", page.text)
    assert "Who made money from whom" not in deck(hall.staff, f"{hall.room}debriefs/{hall.pk}/")
    assert hall.ann.get("past/").status_code == 403
    hall.next_round()
    hall.start()
    hall.wait()
    assert all(text in hall.ann.client.get(results).text for text in ("truth", "true value at the end"))
    assert hall.ann.client.get(market + "past/").status_code == 200
    slides = deck(hall.staff, f"{hall.room}debriefs/{hall.pk}/")
    assert len(slides["The same flow under two rulebooks"].context["slide"].charts) == 2
    table = slides["What differed, and why"].context["slide"].table
    assert table[1] == ["The rule", "Sub-penny prices below $5", "Sub-penny prices below $1"]


def test_a_replay_shows_a_block_as_it_was_on_offer(hall):  # noqa: F811
    hall.run("blocks").wait(7)
    offered = len(hall.session.log.all())
    hall.wait(1)
    hall.ann.post("offer/", accept=1)
    hall.wait()
    page = hall.ann.client.get(hall.results)
    assert "Client blocks" in amounts(page)
    assert amounts(page)["Profit"] == round(hall.score("Ann").profit, -2)
    assert [look for look, *_ in page.context["debrief"]["prices"].marks] == ["block"]
    then = hall.ann.get("past/", at=offered).text
    assert "A client asks you to" in then
    assert "which is how you must end" in then
    assert 'name="accept"' not in then


def test_graded_homework_keeps_its_debrief_closed_except_to_staff(hall):  # noqa: F811
    homework = Homework(hall, rounds=1, **SAME)
    pk = homework.play(hall.ann).pk
    assert "debrief" not in homework.page.context
    assert {hall.ann.get(path).status_code for path in ("debrief/", "past/")} == {403}
    link = f"{hall.room}debriefs/{pk}/students/1/"
    assert link in hall.staff.get(homework.url).text
    assert f"/reviewed/{pk}/past/?at=" in hall.staff.get(link).text
    assert hall.ann.client.get(link).status_code == 404
    homework.fall_due()
    page = hall.ann.client.get(homework.url + "1/")
    assert amounts(page) == amounts(hall.staff.get(link))
    link = unescape(re.search(r'href="([^"]+)"> ?Replay that', page.text)[1])
    assert page.context["debrief"]["advice"][0].title in hall.ann.client.get(link).text
    assert "Back to your debrief" in hall.ann.client.get(link).text
    assert "Back to your debrief" not in hall.staff.get(link).text
    assert 'id="reminder"' not in hall.ann.client.get(link + "x").text
