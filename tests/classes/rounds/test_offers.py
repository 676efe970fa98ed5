import pytest

from sandbox.trading.models import Block


@pytest.fixture
def offer(hall):
    hall.run("blocks").wait(5)
    (first,) = hall.ann.program().get().json()["case"]["offers"]
    return first


def position(student):
    state = student.program().get().json()
    return state["accounts"][state["you"]]["position"]


def test_a_block_is_accepted_once_however_often_it_is_clicked(hall, offer):
    assert (offer["number"], offer["seconds_left"]) == (1, 10)
    assert f"{offer['side']} {offer['qty']:,} at {offer['price']}" in hall.ann.get().text
    assert [hall.ann.post("offer/", accept=1).status_code for _ in range(2)] == [204, 204]
    assert position(hall.ann) == offer["qty"] * (1 if offer["side"] == "buy" else -1)
    assert "already accepted" in hall.ann.post("offer/", refuse=1).text
    assert "No block is on offer" in hall.ann.get().text
    hall.wait()
    score = hall.score("Ann")
    assert (score.blocks, score.position, score.took_part) == (1, position(hall.ann), True)


def test_a_program_refuses_one_and_cannot_take_it_back(hall, offer):
    program = hall.ann.program()
    assert program.post({"offer": 1, "accept": False}, "/offers").json() == {"offer": 1, "accept": False}
    assert program.post({"offer": 1, "accept": True}, "/offers").status_code == 409
    assert program.post({"offer": "one"}, "/offers").status_code == 400
    assert program.get().json()["case"]["offers"] == []
    assert hall.teacher.program().post({"offer": 1, "accept": True}, "/offers").status_code == 403
    hall.wait()
    assert not hall.score("Ann").took_part


def test_open_orders_count_against_the_limit(hall, offer):
    hall.ann.place(offer["side"], 1000, "19.70" if offer["side"] == "buy" else "20.30")
    assert f"you may {offer['side']} 500 more" in hall.ann.post("offer/", accept=1).text
    hall.ann.post("cancel/", all="")
    assert hall.ann.post("offer/", accept=1).status_code == 204


def test_a_block_cannot_be_had_early_late_in_a_pause_or_when_suspended(hall, offer):
    answers = {hall.ann.post("offer/", accept=number).text for number in (2, 3, "x", 999_999_999)}
    hall.teacher.post("do/access/", participant="Bo", access="suspend")
    assert hall.bo.post("offer/", accept=1).status_code == 403
    hall.teacher.post("run/", state="paused")
    assert "paused" in hall.ann.post("offer/", accept=1).text
    hall.start()
    hall.wait(10)
    answers.add(hall.ann.post("offer/", accept=1).text)
    assert answers == {"That block is not on offer now."}
    assert not Block.objects.exists()
