from html import unescape

import pytest
from django.utils.html import strip_tags
from msgspec.structs import replace

from sandbox.authoring.cases.forms import case_in, sheet_of
from sandbox.cases import fields
from sandbox.cases.catalogue import CASES
from sandbox.cases.reading import read_case
from tests.cases.samples import SMALL, seconds

EVERYTHING = """\
title: "All: #1"
brief: "One.\\n\\nTwo <b>."
advice: Wait.
notes: Ask.
lessons: [priority, no-such-lesson]
length: 4m 30s
rounds: 3
rulebooks: [brut-2006, brut-2004]
same_flow: true
scarce_depth: true
market:
  {rulebook: nmc-2005, edition: 1, symbol: ABC, listing: exchange, start: 2005-02-01 11:00, governor: 0.50,
   venues: {Far-off: {latency: 2s, fee: 0.003}, B: {}},
   participants: {P: {daily_liquidity: 5, role: utp_exchange}}}
traders:
  {preset: thin, opening: 10, volatility: 0, impact: 900, makers: 2, maker_size: 300, half_spread: 1.5,
   noise_rate: 0.2, informed_rate: 0, venue_size: 300, venue_half_spread: 2, venue_lags: [], reaction: 0,
   large_size: 2500}
rules: {collar: none, no_trade_through: false, no_self_trades: false, mark_short: false}
roles:
  - {name: Long, brief: Sell., limit: 900, holding: 500, target: 0, to_provide: 100, pace: 300}
  - {limit: 800, holding: -500}
news:
  - {at: 5s, text: "Up {move}", or_else: Down, move: -0.50, give_or_take: 0.10, halt: 1m 5s}
blocks: {first: 0s, every: 20s, count: 2, open_for: 10s, size: 200, edge: 0.05, poor: 1}
scoring: {kind: blocks, off_target: 0.1, not_provided: 0.0025, carried: 0.01, too_fast: 0.02}
"""
NEWS = {"news-rows": ["0"], "news-0-at": "20s", "news-0-text": "Results"}


@pytest.mark.parametrize("slug", CASES)
def test_a_bundled_case_goes_through_the_forms_unchanged(write, slug):
    writer = write(copy=slug)
    page = writer.client.get(writer.url)
    assert all(f'name="{name}"' in page.text for name in page.context["sheet"].data)
    writer.post({"title": CASES[slug].title})
    assert (writer.own.case, writer.own.title, writer.own.revision) == (CASES[slug], CASES[slug].title, 2)


def test_the_forms_hold_the_whole_format():
    case = read_case(EVERYTHING)
    assert case_in(sheet_of(case)) == case
    held = {name.split("-")[-1] for each in (case, *CASES.values()) for name in sheet_of(each).data}
    tables = (table for name, table in vars(fields).items() if name.isupper() and isinstance(table, dict))
    assert {key for table in tables for key in table} <= held


def test_saving_no_change_keeps_the_files_comments(write):
    writer = write(source=SMALL + "# mine\n")
    writer.post({})
    assert (writer.own.source, writer.own.revision) == (SMALL + "# mine\n", 1)


@pytest.mark.parametrize(
    ("changes", "errors"),
    [
        ({"length": "2h", "title": ""}, {"length": "from 30s to 1h", "title": "needed"}),
        ({"roles-0-limit": "lots"}, {"roles-0-limit": "'lots'"}),
        ({"roles-rows": []}, {"roles": "at least one role"}),
        (
            {
                "roles-rows": ["0", "7"],
                "roles-7-limit": "100",
                "roles-7-target": "200",
                "scoring-kind": "news",
            },
            {"roles-7-target": "within the limit", "scoring-kind": "needs news"},
        ),
        (NEWS | {"news-0-halt": "50s"}, {"news-0-at": "before the round ends"}),
        (NEWS | {"news-0-at": "soon"}, {"news-0-at": "not a duration"}),
        ({"traders-venue_lags": "1, x"}, {"traders-venue_lags": "'x'"}),
        ({"traders-preset": "wild"}, {"traders-preset": "not known"}),
        ({"market-start": "2005-01-30 10:00"}, {"market-start": "market hours"}),
        ({"market-venues-1-key": "b"}, {"market-venues": "repeated"}),
        ({"market-edition": "99"}, {"market-edition": "no edition 99"}),
        ({"estimates": "true", "estimates-spread": "1"}, {"estimates-clues": "one clue or more"}),
        ({"advice": "x" * 2001}, {"advice": "the limit is 2,000"}),
    ],
    ids=lambda value: next(iter(value)),
)
def test_an_error_is_at_its_field_and_nothing_typed_is_lost(write, changes, errors):
    writer = write()
    page = writer.post(changes | {"brief": "Typed with care"})
    found = page.context["sheet"].errors
    assert found.keys() == errors.keys()
    for name, cause in errors.items():
        assert cause in found[name]
        assert f'<p class="error">{found[name]}' in unescape(page.text).split(f'id="f-{name}-notes"')[1]
    assert {each.name for each in page.context["problems"] if each.where} == errors.keys()
    assert "Typed with care</textarea>" in page.text
    assert writer.own.source == SMALL


def test_news_is_put_in_order_and_a_row_is_added_without_saving(write):
    writer = write()
    page = writer.post(NEWS | {"rows": "add news"})
    assert 'name="news-1-at"' in page.text
    assert (page.context["sheet"].errors, writer.own.source) == ({}, SMALL)
    writer.post(NEWS | {"news-rows": ["0", "1"], "news-1-at": "0:05", "news-1-text": "Rumour"})
    assert [(item.at, item.text) for item in writer.own.case.news] == [
        (seconds(5), "Rumour"),
        (seconds(20), "Results"),
    ]


def test_what_is_unticked_goes(write):
    writer = write(
        source=EVERYTHING.replace("kind: blocks", "kind: news").replace("short: false", "short: true")
    )
    before = writer.own.case
    writer.post({"blocks": "", "blocks-count": "nonsense", "rules-mark_short": ""})
    assert writer.own.case == replace(before, blocks=None, rules=replace(before.rules, mark_short=False))


@pytest.mark.parametrize("path", ["", "text/"])
def test_a_second_tabs_stale_save_is_refused(write, path):
    writer = write()
    writer.post({"title": "First tab"})
    page = writer.read(
        {"revision": 1, "title": "Second tab", "text": SMALL.replace("Small", "Second tab")}, path
    )
    assert all(
        words in page for words in ("changed in another tab", "Second tab", 'name="revision" value="1"')
    )
    assert writer.own.title == "First tab"


def test_text_is_saved_only_if_it_reads(write):
    writer = write()
    for more, cause in (("rounds: 11", "Line 7: rounds"), ("# \0", "control character")):
        page = writer.read({"text": SMALL + more}, "text/")
        assert (cause in page, more in page, writer.own.source) == (True, True, SMALL)
    writer.post({"text": SMALL.replace("Small", "Large").replace("\n", "\r\n")}, "text/")
    assert (writer.own.title, writer.own.source) == ("Large", SMALL.replace("Small", "Large"))


def test_the_preview_follows_the_form_and_saves_nothing(write):
    writer = write()
    changes = NEWS | {"news-0-move": "-0.25", "news-0-halt": "10s", "scoring-carried": "0.03", "brief": "<i>"}
    page = writer.read(changes, "preview/")
    assert "You lose $0.03 for each share that you are long or short" in " ".join(strip_tags(page).split())
    assert "<b>0:20</b> Down $0.25, and a halt until 0:30." in page
    assert "<i>" not in writer.post(changes, "preview/").text
    lagging = strip_tags(writer.read({"roles-0-limit": ""}, "preview/"))
    assert "as last saved. Role 1, Position limit (shares): This is needed." in lagging
    assert writer.own.source == SMALL
