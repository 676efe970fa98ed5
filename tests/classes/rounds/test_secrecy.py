"""Two rounds that differ only in others' estimates and blocks, or in what is to come, must look the same."""

import re
from datetime import timedelta

import pytest
from msgspec.structs import replace

from sandbox.api.stream import EventStream
from sandbox.cases.catalogue import CASES
from sandbox.cases.round import Round
from sandbox.classes.seats import projector_seat
from sandbox.screen.drawing import Screen
from sandbox.screen.panels.scene import Scene
from sandbox.trading import store
from sandbox.trading.access import traders_seat
from tests.classes.markets.test_secrecy import PAGES
from tests.classes.rounds.hall import Hall, buy

pytestmark = pytest.mark.django_db
LATER = timedelta(seconds=20)


def sent_to_ann_and_the_room(case, bo_answers=None):
    hall = Hall().run(case, start=False)
    ann, program, stream, sent = hall.ann, hall.ann.program(), EventStream(), []
    screens, stream.since = (Screen(), Screen()), 0

    def push():
        session = hall.session
        stream.seat = traders_seat(session.traders.get(name="Ann"))
        with store.current(session.pk) as live:
            scene = Scene(live.history, live)
            for screen, seat in zip(
                screens, (stream.seat, projector_seat(session.owner_id, session.pk)), strict=True
            ):
                screen.slow_due = 0
                sent.extend(screen.changes(seat, scene).values())
            sent.extend(stream.draw(scene))
        sent.append(program.get().text)

    for act in (
        lambda: sent.append(ann.get().text),
        hall.start,
        lambda: hall.wait(6),
        lambda: bo_answers and hall.bo.post("offer/", **{bo_answers: 1}),
        lambda: buy(hall.bo, 100),
        lambda: sent.append(buy(ann, 200)),
        lambda: sent.extend(ann.post("offer/", accept=number).text for number in (1, 2)),
        lambda: sent.append(ann.place("buy", 100, "90")),  # refused by the collar
        lambda: hall.wait(3),
    ):
        act()
        push()
    sent += [ann.get(path).text for path in ("rules/", "token/", *PAGES) if "?" not in path]
    sent += [
        ann.get("preview/", side="buy", qty=100, type="market").text,
        hall.teacher.get("projector/").text,
    ]
    sent += [
        program.get("/events", since=0).text,
        ann.client.get(ann.post("fork/").url + "scenario.yaml").text,
    ]
    assert ann.client.get(hall.results).url == ann.url
    text = "\n".join(sent).replace(hall.classroom.code, "CODE")
    text = re.sub(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", "ID", text)
    return re.sub(r'(X-CSRFToken": |csrfmiddlewaretoken" value=)"\w+"', "", text).splitlines(), hall


def test_a_classmates_estimates_ones_own_later_ones_and_the_final_value_are_never_sent(monkeypatch):
    one, hall = sent_to_ann_and_the_room("worth")
    own = hall.ann.program().get().json()["case"]["estimates"]
    assert len(own) == 1
    assert f"<b>{own[0]['value']}</b>" in hall.ann.get().text
    theirs, told, final = (
        hall.bo.program().get().json()["case"]["estimates"],
        Round.estimates,
        hall.session.final_price,
    )

    def others(round_, trader, until):
        found = told(round_, trader, until)
        return [each if trader == 1 and each.at < LATER else replace(each, value=77_700) for each in found]

    start = Hall.start

    def start_with_another_value(hall):
        hall.classroom.markets.update(final_price=final + 5000)
        start(hall)

    monkeypatch.setattr(Round, "estimates", others)
    monkeypatch.setattr(Hall, "start", start_with_another_value)
    other, hall = sent_to_ann_and_the_room("worth")
    assert hall.bo.program().get().json()["case"]["estimates"] != theirs
    assert one == other


def test_a_classmates_blocks_and_ones_own_later_ones_are_never_sent(monkeypatch):
    one, hall = sent_to_ann_and_the_room("blocks", "accept")
    assert hall.session.traders.get(name="Bo").blocks.get().shares
    offered = Round.blocks

    def others(round_, trader, until):
        found = offered(round_, trader, until)
        return [each if trader == 1 and each.at < LATER else replace(each, qty=700) for each in found]

    monkeypatch.setattr(Round, "blocks", others)
    assert one == sent_to_ann_and_the_room("blocks", "refuse")[0]
    assert any("A client asks you to" in line for line in one)


def test_news_to_come_is_never_sent(monkeypatch):
    case = CASES["buy"]
    soon = replace(case.news[0], at=timedelta(seconds=25))
    monkeypatch.setitem(CASES, "buy", replace(case, news=(soon,)))
    one, _ = sent_to_ann_and_the_room("buy")
    another = replace(soon, at=timedelta(seconds=32), text="A rival soars.", move=-9000, halt=timedelta(0))
    monkeypatch.setitem(CASES, "buy", replace(case, news=(another,), notes="Other notes."))
    assert one == sent_to_ann_and_the_room("buy")[0]
