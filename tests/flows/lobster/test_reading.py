"""A message file, however it was saved."""

import gzip
from contextlib import suppress

import pytest

from sandbox.flows.lobster import packing
from sandbox.scenarios.nodes import ScenarioError
from tests.flows.lobster.days import imported, zipped
from tests.flows.messages import IMPOSSIBLE, NAME, TEXT

HEADER = "Time (sec),Type,Order ID,Size,Price,Direction\n"
ROWS = [line.split(",") for line in TEXT.splitlines()]
INDEXED = "".join(f"{n},{line}\n" for n, line in enumerate(TEXT.splitlines()))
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
    "from NumPy, with a header": (
        "# type time id size price side\n" + "".join(" ".join([r[1], r[0], *r[2:]]) + "\n" for r in ROWS)
    ).encode(),
    "from pandas, with numbered columns": f"0,1,2,3,4,5\n{TEXT}".encode(),
    "from pandas, with an index": f",0,1,2,3,4,5\n{INDEXED}".encode(),
    "from pandas, with an index and seven columns": (
        ",0,1,2,3,4,5,6\n" + INDEXED.replace("\n", ",\n")
    ).encode(),
    "from pandas, with an index and no header": INDEXED.encode(),
    "from pandas, twice": (
        ",Unnamed: 0,0,1,2,3,4,5\n" + "".join(f"9,{row}\n" for row in INDEXED.split())
    ).encode(),
    "from R": f'"","V1","V2","V3","V4","V5","V6"\n{INDEXED}'.encode(),
    "with comments": f"######\n# 1, 2, 3, 4\n{TEXT}#34211,1,12,100,100000,1\n#end\n".encode(),
    "from pandas, with names": (
        ",price,size,time,type,order_id,direction\n"
        + "".join(f"{n},{r[4]}.0,{r[3]},{r[0]},{r[1]},{r[2]},{r[5]}\n" for n, r in enumerate(ROWS))
    ).encode(),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_a_file_reads_the_same_however_it_was_saved(data):
    assert imported(data).cues == imported(TEXT).cues


BAD = {
    "holds no messages": HEADER.encode(),
    "line 2: its time is before": b"34201,1,1,5,100,1\n34200,1,2,5,100,1",
    "line 1: the price: '10.05' is not a whole number; LOBSTER": b"34200,1,1,5,10.05,1",
    "line 1: the time '09:30:00'": b"09:30:00,1,1,5,100,1",
    r"the order id: '1.61E\+07'": b"34200,1,1.61E+07,5,100,1",
    "line 1: type 9": b"34200,9,1,5,100,1",
    "the direction is 0": b"34200,1,1,5,100,0",
    "line 1: the size is empty": b"34200,1,1,,100,1",
    "has 6 columns": b"34200.5,1,1,5,100",
    "order book file": b"100300,200,100000,100\n",
    "cannot be unpacked": gzip.compress(TEXT.encode())[:40],
    "and it has 2": zipped(a_message=TEXT, b_message=TEXT),
    "7-Zip": b"7z\xbc\xaf\x27\x1c",
    "no orders between 07:30 and 16:00": b"100,1,1,5,100,1",
    "cannot be replayed truthfully": IMPOSSIBLE.encode(),
    "line 1: a message has 6 columns": f"100000,1\n{TEXT}".encode(),
    "none of them is called size": f"time,type,id,price,n,side\n{TEXT}".encode(),
    "line 13: it is far too long": TEXT.encode() + b"1" * 30_000,
}


@pytest.mark.parametrize(("cause", "data"), BAD.items(), ids=BAD)
def test_a_bad_file_is_refused_with_its_cause(cause, data):
    with pytest.raises(ScenarioError, match=cause):
        imported(data)


@pytest.mark.parametrize("error", ["#N/A", "#REF!", "#DIV/0!", "#NAME?", "#NV", "#WERT!", "#####", "Err:502"])
@pytest.mark.parametrize("line", [1, 3])
def test_a_spreadsheets_error_is_not_a_comment(error, line):
    for row in (f"{error},1,12,100,100000,1", ",".join([error] * 6)):
        lines = TEXT.splitlines()
        lines.insert(line - 1, row)
        with pytest.raises(ScenarioError, match=f"line {line}: .* is a spreadsheet's error"):
            imported("\n".join(lines))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_blocks_may_end_anywhere(monkeypatch, encoding, ending):
    text = TEXT.replace("\n", f",é{ending}")
    for size in range(16, 80, 4):
        monkeypatch.setattr(packing, "BLOCK", size)
        assert list(packing.TextFile(NAME, text.encode(encoding)).lines()) == text.splitlines()


def test_a_stray_byte_in_a_later_block_is_found_on_its_line(monkeypatch):
    monkeypatch.setattr(packing, "BLOCK", 200)
    with pytest.raises(ScenarioError, match="line 13: the byte shown"):
        imported(f"{TEXT}# déjà vu, né ".encode() + b"\xff\n")


def test_what_was_guessed_is_said():
    notes = " ".join(imported(f"Données de marché\n{TEXT}".encode("cp1252"), "download.csv").report.notes)
    assert "was read as Western European. Line 1 reads “Données de marché”" in notes
    assert "plays as XYZ on 2005-01-31" in notes


@pytest.mark.parametrize("packed", [zipped(message=TEXT), gzip.compress(TEXT.encode())], ids=["zip", "gzip"])
def test_an_archive_damaged_anywhere_is_read_whole_or_refused(packed):
    for at in range(len(packed)):
        with suppress(ScenarioError):
            damaged = packed[:at] + bytes([packed[at] ^ 0xFF]) + packed[at + 1 :]
            assert imported(damaged) == imported(packed)
