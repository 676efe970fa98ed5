"""An imported file, as a session."""

import zlib
from datetime import datetime

import msgspec
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox.flows.recorded import Cue, Record, unpack
from sandbox.hosting.sizes import MAX_UPLOAD
from sandbox.trading.models import Recording, TradingSession
from tests.classes.markets.floor import Floor, Person
from tests.desks import upload
from tests.flows.messages import IMPOSSIBLE, NAME, TEXT

# Orders 3 and 4 cross while only quoting is allowed, and trade in the cross that follows the last halt row.
HALTED = b"""\
34200.1,1,1,100,100000,1
34200.2,1,2,100,100500,-1
34210,7,0,0,-1,-1
34220,7,0,0,0,-1
34221,1,3,50,100300,1
34222,1,4,50,100200,-1
34230,7,0,0,1,-1
34230,4,3,50,100300,1
34230,3,4,50,100200,-1
34240,4,1,100,100000,1
"""


def fills(desk):
    return [(trade.buy, trade.qty) for trade in desk.market.trades]


def test_an_import_shows_progress_says_what_it_assumed_and_plays_on_the_clock(desk):
    pieces = upload(desk, TEXT.encode())
    assert sum("<progress" in piece for piece in pieces) == 3
    for said in (
        "4 of 4",
        "no add row: 1.",
        "into view late: 1.",
        "crosses: 1.",
        "Halts: 1.",
        "best 5 prices",
    ):
        assert said in pieces[-2]
        assert said in desk.get("recording/").text
    assert (desk.market.settings.symbol, desk.market.now) == ("TEST", datetime(2012, 6, 21, 9, 30, 1))
    desk.post("rewind/", to="undo")  # the opening book is not an action
    assert len(desk.market.open_orders()) == 4
    desk.post("do/jump/", to="4s")
    assert fills(desk) == [("5", 50), ("6", 40)]
    assert "recording has ended" not in desk.get().text
    desk.post("do/jump/", to="1h")
    assert "recording has ended" in desk.get().text
    assert fills(desk) == [("5", 50), ("6", 40), ("7", 100), ("8", 150)]
    assert [(order.id, order.open) for order in desk.market.open_orders()] == [("8", 50)]


def test_a_student_who_bids_higher_is_hit_first_and_the_book_then_returns_to_the_record(desk):
    upload(desk, TEXT.encode())
    desk.post("place/", side="buy", qty=120, price="10.01")
    desk.post("place/", side="buy", qty=200, price="10.03")
    desk.post("do/jump/", to="1m")
    assert desk.market.account("YOU").position == 320
    assert [(order.id, order.open) for order in desk.market.open_orders()] == [("8", 50)]


def test_a_halt_stops_trading_until_the_cross_has_cleared_the_book(desk):
    assert "the cross that ends a halt: 1." in upload(desk, HALTED)[-2]
    desk.post("do/jump/", to="09:30:29")
    desk.post("place/", side="buy", qty=10, price="10.01")
    assert (desk.market.halted, fills(desk)) == (True, [])
    desk.post("do/jump/", to="09:30:30")
    assert (desk.market.halted, desk.market.last_sale, fills(desk)) == (False, 100300, [])
    desk.post("do/jump/", to="1m")
    assert [qty for _, qty in fills(desk)] == [10, 90]


def test_a_window_may_open_or_end_in_a_halt(desk):
    for since, resting in (("09:30:15", 1), ("09:30:25", 0)):  # a crossed book is held, and does not show
        upload(desk, HALTED, since=since)
        assert (desk.market.halted, len(desk.market.feed("buy"))) == (True, resting)
        desk.post("do/jump/", to="1m")
        assert (desk.market.halted, fills(desk)) == (False, [("1", 100)])
    assert "It ends during a halt" in upload(desk, HALTED, until="09:30:25")[-2]


def test_a_class_market_from_a_window_is_valued_at_the_last_sale_before_it(db):
    floor = Floor()
    upload(floor.teacher, TEXT.encode(), since="9:30:04 am", until="09:31")
    assert (
        TradingSession.objects.get(pk=floor.teacher.pk).name == "TEST, 2012-06-21 from 09:30:04 until 09:31"
    )
    opening = {"traders": floor.teacher.pk, "collar": "2"}
    url = floor.teacher.client.post(floor.room + "markets/new/", opening).url
    ann = Person(floor.ann.client, url.replace("sessions", "markets"))
    assert "Trust the best 5 prices" in ann.get().text
    assert "recording/" not in ann.get().text
    assert ann.get("recording/").status_code == 404
    state = ann.program().get().json()
    assert (state["time"], state["mark"]) == ("2012-06-21T09:30:04", {"price": "10.0150", "basis": "record"})


def test_a_refused_file_leaves_nothing_behind_and_a_repeated_one_is_kept_once(desk):
    page = upload(desk, IMPOSSIBLE.encode(), since="9:15")[-2]
    assert "made 1 that never took place" in page
    assert 'value="9:15"' in page
    assert (TradingSession.objects.count(), Recording.objects.count()) == (1, 0)
    assert desk.get("recording/").status_code == 404
    for _ in range(2):
        upload(desk, TEXT.encode())
    assert (TradingSession.objects.count(), Recording.objects.count()) == (3, 1)


def test_a_window_must_end_after_it_starts(desk):
    form = {"messages": SimpleUploadedFile(NAME, TEXT.encode()), "since": "11:00", "until": "2:00"}
    assert "This must be later than 11:00." in desk.client.post("/sessions/import/lobster/", form).text


def test_two_oclock_is_not_taken_for_the_start_of_the_file(desk):
    form = {"messages": SimpleUploadedFile(NAME, TEXT.encode()), "since": "2:00"}
    assert "Nothing trades before 07:30." in desk.client.post("/sessions/import/lobster/", form).text


def test_only_this_upload_is_told_to_zip_it(desk):
    for path, told in (
        ("/sessions/import/lobster/", True),
        ("/sessions/import/", False),
        ("/nowhere/", False),
    ):
        answer = desk.client.post(path, {}, CONTENT_LENGTH=str(MAX_UPLOAD + 1))
        assert (answer.status_code, "Zip" in answer.text) == (413, told)


def test_a_recording_from_the_first_release_is_its_cues_alone():
    stored = zlib.compress(msgspec.msgpack.encode([[5, "add", 7, 100, 100000, True]]))
    assert unpack(stored) == Record([Cue(5, "add", 7, 100, 100000, buy=True)])
