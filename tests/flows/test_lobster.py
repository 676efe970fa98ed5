"""LOBSTER's samples are not ours to ship: they are tried where they are found."""

import gzip
import io
import zipfile
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import pytest

from sandbox.flows import lobster
from sandbox.flows.importing import import_flow
from sandbox.scenarios.nodes import ScenarioError
from sandbox.trading.models import Recording, TradingSession
from tests.desks import upload
from tests.flows.messages import NAME, SHALLOW, TEXT

SAMPLES = Path(__file__).parents[3] / "shared/data"


def zipped(**files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return out.getvalue()


def imported(data, name=NAME):
    return list(import_flow(name, data))[-1]


def fills(desk):
    return [(trade.buy, trade.qty) for trade in desk.market.trades]


def test_an_import_shows_progress_says_what_it_assumed_and_plays_on_the_clock(desk):
    pieces = upload(desk, TEXT.encode())
    assert sum("<progress" in piece for piece in pieces) == 3
    for said in ("4 of 4", "no add row: 1.", "into view late: 1.", "crosses: 1.", "Halt messages: 1."):
        assert said in pieces[-2]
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


HEADER = "Time (sec),Type,Order ID,Size,Price,Direction\n"
ROWS = [line.split(",") for line in TEXT.splitlines()]
SAVED = {
    "with a header": (HEADER + TEXT).encode(),
    "with a title": f"My export\n\n{HEADER}{TEXT}\n,,,,,\n".encode("utf-8-sig"),
    "gzip": gzip.compress(TEXT.encode()),
    "LOBSTER's zip": zipped(
        **{"ReadMe.txt": "x", "a_orderbook_1.csv": "1", NAME: TEXT, f"__MACOSX/._{NAME}": "x"}
    ),
    "UTF-16 with tabs": TEXT.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "semicolons and decimal commas": TEXT.replace(",", ";").replace(".", ",").encode(),
    "a seventh column": TEXT.replace("\n", ",null\n").encode(),
    "from NumPy": "".join(" ".join(f"{float(cell):.13e}" for cell in row) + "\n" for row in ROWS).encode(),
    "from pandas": (
        ",price,size,time,type,order_id,direction\n"
        + "".join(f"{n},{r[4]}.0,{r[3]},{r[0]},{r[1]},{r[2]},{r[5]}\n" for n, r in enumerate(ROWS))
    ).encode(),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_a_file_reads_the_same_however_it_was_saved(data):
    assert imported(data) == imported(TEXT.encode())


BAD = {
    "holds no messages": HEADER.encode(),
    "line 2: its time is before": b"34201,1,1,5,100,1\n34200,1,2,5,100,1",
    "line 1: the price: '10.05' is not a whole number; LOBSTER": b"34200,1,1,5,10.05,1",
    "line 1: the time '09:30:00'": b"09:30:00,1,1,5,100,1",
    r"the order id: '1.61E\+07'": b"34200,1,1.61E+07,5,100,1",
    "line 1: type 9": b"34200,9,1,5,100,1",
    "the direction is 0": b"34200,1,1,5,100,0",
    "has 6 columns": b"34200.5,1,1,5,100",
    "order book file": b"100300,200,100000,100\n",
    "cannot be unpacked": gzip.compress(TEXT.encode())[:40],
    "and it has 2": zipped(a_message=TEXT, b_message=TEXT),
    "7-Zip": b"7z\xbc\xaf\x27\x1c",
    "no orders between 07:30 and 16:00": b"100,1,1,5,100,1",
    "too shallow to replay truthfully": SHALLOW.encode(),
}


@pytest.mark.parametrize(("cause", "data"), BAD.items(), ids=BAD)
def test_a_bad_file_is_refused_with_its_cause(cause, data):
    with pytest.raises(ScenarioError, match=cause):
        imported(data)


def test_a_refused_file_leaves_nothing_behind_and_a_repeated_one_is_kept_once(desk):
    assert "too shallow" in upload(desk, SHALLOW.encode())[-2]
    assert (TradingSession.objects.count(), Recording.objects.count()) == (1, 0)
    for _ in range(2):
        upload(desk, TEXT.encode())
    assert (TradingSession.objects.count(), Recording.objects.count()) == (3, 1)


def test_a_long_or_unnamed_file_says_what_became_of_it(monkeypatch):
    monkeypatch.setattr(lobster, "MAX_MESSAGES", 4)
    notes = " ".join(imported(TEXT.encode(), "download.csv").notes)
    assert "The rest was skipped: the limit is 4." in notes
    assert "plays as XYZ on 2005-01-31" in notes


if SAMPLES.exists():

    def test_the_aapl_hour_left_alone_gives_nasdaqs_executions(desk):
        (path,) = SAMPLES.glob("AAPL*message_50*")
        assert "4,058 of 4,067" in upload(desk, path.read_bytes(), path.name)[-2]
        desk.post("do/jump/", to="10:30")
        rows = [line.split(",") for line in gzip.decompress(path.read_bytes()).decode().splitlines()]
        nasdaq = iter([(row[2], int(row[3]), int(row[4])) for row in rows if row[1] == "4"])
        ours = [(t.buy if t.taker == "sell" else t.sell, t.qty, t.price) for t in desk.market.trades]
        assert len(ours) == 4058
        assert all(
            trade in nasdaq for trade in ours
        )  # in the same order, since `nasdaq` is used up as it goes

    def test_the_level_one_sample_is_too_shallow():
        (path,) = SAMPLES.glob("GOOG*message*")
        with pytest.raises(ScenarioError, match="too shallow"):
            imported(path.read_bytes(), path.name)


@pytest.mark.parametrize("packed", [zipped(message=TEXT), gzip.compress(TEXT.encode())], ids=["zip", "gzip"])
def test_an_archive_damaged_anywhere_is_read_whole_or_refused(packed):
    for at in range(len(packed)):
        with suppress(ScenarioError):
            damaged = packed[:at] + bytes([packed[at] ^ 0xFF]) + packed[at + 1 :]
            assert imported(damaged) == imported(packed)
