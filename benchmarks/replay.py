"""How truly LOBSTER's files replay.

Run `python -m benchmarks.replay FOLDER`. Every message file there is imported, whole and from its middle row.
The deepest one of each stock and day stands for the truth: it is compared with the shallower ones, with
cuts of itself, and with any order book file.
"""

import argparse
import gzip
import io
import zipfile
from collections import Counter
from collections.abc import Iterator
from datetime import timedelta
from difflib import SequenceMatcher
from itertools import groupby
from pathlib import Path
from time import process_time

from engine import Market
from sandbox.flows.lobster import naming
from sandbox.flows.lobster.importing import Import, import_flow
from sandbox.flows.lobster.messages import EXECUTE, read_messages
from sandbox.flows.lobster.packing import files_in
from sandbox.flows.lobster.rebuilding import Rebuilder
from sandbox.flows.lobster.survey import Survey
from sandbox.flows.lobster.trial import try_out
from sandbox.flows.recorded import TICK, Report

CUTS = (1, 5, 10)
SECOND = timedelta(seconds=1) // TICK

Sides = list[list[tuple[int, int]]]  # offers and bids: prices and shares, best first


def imported(name: str, data: bytes) -> tuple[Import, Report]:
    began = process_time()
    *_, result = import_flow(name, data)
    assert isinstance(result, Import)
    report = result.record.report
    assert report
    print(
        f"{name}: reproduces {report.reproduced:,} of {report.executions:,} executions "
        f"({report.fitted} fitted), invents {report.invented}, in {process_time() - began:.1f} s"
    )
    return result, report


def unpacked(path: Path) -> bytes:
    return gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()


def second_half(data: bytes) -> bytes:
    lines = data.splitlines()
    return b"\n".join(lines[len(lines) // 2 :])


def sides(market: Market, depth: int) -> Sides:
    return [[(level.price, level.shown) for level in market.feed(side, depth)] for side in ("sell", "buy")]


def each_second(result: Import, depth: int) -> dict[int, Sides]:
    cues, books = result.record.cues, {}
    ticks = [cue.tick for cue in cues]
    markets = try_out(result.settings, cues, Counter())
    for market, tick, following in zip(markets, ticks, ticks[1:], strict=False):
        for second in range(-(-tick // SECOND), -(-following // SECOND)):
            books[second] = sides(market, depth)
    return books


def compare(name: str, data: bytes, truth: dict[int, Sides]) -> Import:
    result, report = imported(name, data)
    books = each_second(result, report.levels)
    pairs = [pair for at in books.keys() & truth.keys() for pair in zip(books[at], truth[at], strict=True)]
    for depth in sorted({1, report.depth, report.levels}):
        prices = sum(list(dict(ours[:depth])) == list(dict(true[:depth])) for ours, true in pairs)
        sizes = sum(ours[:depth] == true[:depth] for ours, true in pairs)
        print(
            f"  best {depth} of a side: prices {prices / len(pairs):.2%}, with sizes {sizes / len(pairs):.2%}"
        )
    return result


def cuts_of(path: Path) -> Iterator[tuple[str, bytes]]:
    """The files that fewer levels would give: the messages alone, and zipped with the book after each."""
    messages, survey = list(read_messages(files_in(path.name, path.read_bytes())[0])), Survey()
    for message in messages:
        survey.read(message)
    rebuilder, rows = Rebuilder(survey, naming.levels_in(path.name)), []
    for message in messages:
        rank = rebuilder.book.rank(message.side, message.price) if message.kind <= EXECUTE else 0
        rebuilder.follow(message)
        asks, bids = (rebuilder.book.levels(side, max(CUTS)) + [(0, 0)] * max(CUTS) for side in (-1, 1))
        book = [",".join(map(str, asks[at] + bids[at])) for at in range(max(CUTS))]
        rows.append((rank, ",".join([f"{message.microsecond / 1e6:.6f}", *map(str, message[1:])]), book))
    for levels in CUTS:
        name = f"{path.name.partition('message')[0]}message_{levels}"
        kept, packed = [row for row in rows if row[0] < levels], io.BytesIO()
        text = "\n".join(row for _, row, _ in kept)
        with zipfile.ZipFile(packed, "w") as archive:
            archive.writestr(name, text)
            archive.writestr("orderbook", "\n".join(",".join(book[:levels]) for *_, book in kept))
        yield f"{name} (cut)", text.encode()
        yield f"{name} (cut, second half)", second_half(text.encode())
        yield f"{name} (cut, with its book)", packed.getvalue()


def against_book_file(result: Import, path: Path) -> None:
    """The file has no times, and may be of other levels or hours: match the two runs of best quotes."""
    data = unpacked(path)
    true = [quote for quote, _ in groupby(tuple(map(int, row.split(b",")[:4])) for row in data.split())]
    markets = try_out(result.settings, result.record.cues, Counter())
    quotes = (
        tuple(figure for side in sides(market, 1) for level in side for figure in level) for market in markets
    )
    ours = [quote for quote, _ in groupby(quotes)]
    blocks = [block for block in SequenceMatcher(None, true, ours).get_matching_blocks() if block.size > 1]
    found, reach = sum(block.size for block in blocks), blocks[-1].a + blocks[-1].size
    print(f"  passes through {found:,} of {reach:,} best quotes in {path.name} ({found / reach:.2%})")
    print(f"  and through {len(ours) - found:,} others")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    paths = sorted(parser.parse_args().folder.glob("*_*"), key=lambda path: -naming.levels_in(path.name))
    for named in dict.fromkeys(naming.ticker_and_day(path.name) for path in paths if "message" in path.name):
        files = [path for path in paths if naming.ticker_and_day(path.name) == named]
        deepest, *others = (path for path in files if "message" in path.name)
        books = [path for path in files if "orderbook" in path.name]
        for path in (deepest, *others):
            imported(f"{path.name} (second half)", second_half(unpacked(path)))
        result, report = imported(deepest.name, deepest.read_bytes())
        for book in books:
            against_book_file(result, book)
        if not others:
            continue
        truth = each_second(result, report.levels)
        shallower = {path.name: path.read_bytes() for path in others}
        for name, data in (*shallower.items(), *cuts_of(deepest)):
            played = compare(name, data, truth)
            for book in books if "half" not in name else ():
                against_book_file(played, book)


if __name__ == "__main__":
    main()
