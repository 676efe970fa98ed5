"""The replay against a book that is known."""

from collections import Counter
from datetime import datetime, time

import pytest

from engine import Settings
from sandbox.flows.lobster import importing, packing, passes, survey
from sandbox.flows.lobster.trial import try_out
from sandbox.scenarios.nodes import ScenarioError
from tests.flows.lobster.days import as_csv, both, cut, day, imported, name_of
from tests.flows.messages import SHALLOW

SETTINGS = Settings(start=datetime(2012, 6, 21, 9, 30))


def books(record, depth):
    """The market's best levels at the end of each tick."""
    markets = try_out(SETTINGS, record.cues, Counter())
    return {
        cue.tick: [[(x.price, x.shown) for x in market.feed(side, depth)] for side in ("buy", "sell")]
        for cue, market in zip(record.cues, markets, strict=True)
    }


def agreement(record, depth):
    truth = {round(m.row[0] * 100): [m.book[1][:depth], m.book[-1][:depth]] for m in day()}
    played = books(record, depth)
    return sum(book == truth[tick] for tick, book in played.items()) / len(played)


@pytest.mark.parametrize("skipped", [0, 1500], ids=["from the open", "from mid-day"])
@pytest.mark.parametrize("levels", [1, 5, 10])
def test_a_shallow_file_gives_every_execution_and_no_other_trade(levels, skipped):
    moments = day()[skipped:]
    report = imported(cut(moments, levels)[0], name_of(levels)).report
    executions = sum(moment.row[1] == 4 for moment in moments)
    assert executions > 100
    assert (report.executions, report.reproduced, report.invented) == (executions, executions, 0)
    assert report.fitted < executions / 20


def test_a_file_of_every_level_gives_the_whole_book():
    assert agreement(imported(cut(day(), 200)[0], name_of(200)), 200) == 1


def test_a_vanished_order_is_dropped_as_it_leaves_the_files_levels():
    rows = "34201,1,1,100,100000,1\n34202,1,2,100,100100,1\n34203,1,3,100,100200,1\n34204,3,3,100,100200,1\n"
    bids = {levels: books(imported(rows, name_of(levels)), 3)[3420400][0] for levels in (1, 2, 3)}
    assert bids == {1: [], 2: [(100100, 100)], 3: [(100100, 100), (100000, 100)]}
    comes_back = imported(rows + "34205,3,2,100,100100,1", name_of(1))
    assert books(comes_back, 3)[3420400][0] == [(100100, 100)]


def test_an_execution_that_alone_shows_an_order_gone_is_owned_up_to():
    report = imported("34200.1,1,1,100,100000,-1\n34201,1,2,100,100500,-1\n34202,4,2,100,100500,-1").report
    assert (report.reproduced, report.fitted) == (1, 1)
    report = imported(SHALLOW).report  # here an add showed it
    assert (report.reproduced, report.fitted, report.invented) == (1, 0, 0)


def test_an_order_with_no_add_row_waits_until_nothing_crosses_it():
    rows = "34201,1,5,100,100000,1\n34202,1,6,70,100100,-1\n34203,3,6,70,100100,-1\n34204,4,2,30,100200,1"
    record = imported(rows)
    assert [(cue.tick, cue.order) for cue in record.cues if cue.action == "add"][-1] == (3420400, 2)
    assert (record.report.reproduced, record.report.invented) == (1, 0)


def test_an_unnamed_file_has_its_levels_worked_out():
    report = imported(cut(day(), 5)[0], "download.csv").report
    assert (report.levels, report.depth) == (5, 2)
    assert "It seems to have 5." in " ".join(report.notes)
    assert imported(SHALLOW, "download.csv").report.depth == 0


@pytest.mark.parametrize(("levels", "depth"), [(1, 1), (5, 5), (15, 10)])
def test_the_order_book_file_puts_right_what_the_messages_leave_out(levels, depth):
    messages, book = cut(day()[500:], levels)
    alone, record = imported(messages, name_of(levels)), imported(both(levels, messages, book), "any.zip")
    report = record.report
    assert (report.corrected, report.levels, report.depth) == (True, levels, depth)
    assert (report.reproduced, report.invented) == (report.executions, 0)
    assert agreement(alone, depth) < 0.9
    assert agreement(record, depth) == 1


UNUSABLE = {
    "do not line up": lambda book: book.partition("\n")[2] + book.splitlines()[-1],
    "fewer rows": lambda book: "\n".join(book.splitlines()[:-1]),
    "four columns for each level": lambda book: "1,2,3\n",
    "line 3: the value: 'x": lambda book: "\n".join([*book.splitlines()[:2], "x" + book.split("\n", 2)[2]]),
}


@pytest.mark.parametrize(("cause", "spoil"), UNUSABLE.items(), ids=UNUSABLE)
def test_an_order_book_file_that_does_not_fit_is_left_out_with_the_cause(cause, spoil):
    messages, book = cut(day()[:300], 5)
    record = imported(both(5, messages, spoil(book)))
    assert record.cues == imported(messages, name_of(5)).cues
    assert not record.report.corrected
    assert cause in record.report.notes[0]


def test_an_order_book_file_is_read_the_same_with_an_index_or_a_last_comma():
    messages, book = cut(day()[:300], 2)
    indexed = ",0,1,2,3,4,5,6,7\n" + "".join(f"{n},{row}\n" for n, row in enumerate(book.splitlines()))
    for saved in (indexed, book.replace("\n", ",\n")):
        assert imported(both(2, messages, saved)) == imported(both(2, messages, book))


@pytest.mark.parametrize(("levels", "with_book"), [(200, False), (5, True)])
def test_a_window_opens_with_the_book_as_it_stood(levels, with_book):
    messages, book = cut(day(), levels)
    data = both(levels, messages, book) if with_book else messages
    record = imported(data, name_of(levels), since=time(9, 35), until=time(9, 40))
    assert record.cues[0].tick == 3450000
    assert 3479000 < record.cues[-1].tick <= 3480000
    assert agreement(record, levels) == 1
    assert record.report.executions == sum(m.row[1] == 4 and 34500 < m.row[0] <= 34800 for m in day())


MISSED = {
    "from 11:00 to 16:00": {"since": time(11)},
    "from 07:30 to 09:00": {"until": time(9)},
    "only be played between 07:30 and 16:00": {"since": time(2), "until": time(3)},
}


@pytest.mark.parametrize(("asked", "window"), MISSED.items(), ids=MISSED)
def test_a_window_that_misses_says_what_the_file_covers(asked, window):
    with pytest.raises(ScenarioError, match=f"{asked}: its messages run from 09:30:00 to 09:30:02"):
        imported(SHALLOW, **window)


@pytest.mark.parametrize(("limit", "value"), [("MAX_MESSAGES", 40), ("MAX_COMMANDS", 79)])
def test_a_window_that_is_too_long_says_where_it_stops(monkeypatch, limit, value):
    monkeypatch.setattr(passes, limit, value)
    assert imported(cut(day()[:400], 200)[0], name_of(200)).report.span == (
        "It plays 40 messages, from 09:30:00 to 09:30:10. That is a part of the file: its messages run from "
        "09:30:00 to 09:31:40. No more fit in one session: for what follows, import it again from 09:30:10."
    )


@pytest.mark.parametrize(("module", "limit"), [(packing, "MAX_LINES"), (survey, "MAX_LOOSE_ENDS")])
def test_a_file_that_is_too_long_says_how_far_it_was_read(monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 20)
    text, said = as_csv(m.row for m in day()[:400]), "only its first 20 messages can be read"
    assert said in imported(text).report.span
    with pytest.raises(ScenarioError, match=f"{said}, which run from 09:30:00 to 09:30:05"):
        imported(text, since=time(9, 31))


def test_an_import_has_a_limit_of_time(monkeypatch):
    monkeypatch.setattr(importing, "MAX_SECONDS", -1)
    with pytest.raises(ScenarioError, match="seconds to import"):
        imported(SHALLOW)
