"""Files as people save them, through `brut-sandbox check`."""

from datetime import date, datetime, time, timedelta

import pytest

import engine
from engine import Order, QuoteSide, price
from sandbox.cli import main
from sandbox.scenarios.document import MAX_BYTES, MAX_STEPS, parse
from sandbox.scenarios.reading import heading_from, read_scenario
from sandbox.scenarios.writing import write_scenario

PLAIN = """title: Café — “one”
steps:
  - order: {id: é, side: buy, qty: 1000, price: 10.00, post_only: true}
  - advance: 14:03
  - expect: {orders: {é: {shown: 1000}}}
"""


@pytest.fixture
def check(tmp_path, capsys):
    def run(source):
        path = tmp_path / "case.yaml"
        path.write_bytes(source.encode() if isinstance(source, str) else source)
        return main(["check", str(path)]), capsys.readouterr().out

    return run


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(encoding, newline):
    assert read_scenario(PLAIN.replace("\n", newline).encode(encoding)) == read_scenario(PLAIN)


@pytest.mark.parametrize(
    ("plain", "spelled"),
    [
        ("buy", "BUY"),
        ("post_only: true", "Post Only: Yes"),
        ("10.00", "$10.00"),
        ("qty: 1000", 'qty: "1,000"'),
        ("14:03", "2:03 pm"),
        ("14:03", "2:03 P.M."),
        ("- order", "- Order"),
    ],
)
def test_spellings(plain, spelled):
    assert read_scenario(PLAIN.replace(plain, spelled)) == read_scenario(PLAIN)


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ('  - order: {side: buy, qty: 1, price: "10,05"}', "ambiguous"),
        ("  - order: {side: buy, qty: 1, price: 10,05}", "'10,05' is ambiguous"),
        ("  - order: {side: buy, qty: 1,000, price: 10}", "'1,000' is ambiguous"),
        ("  - order: {side: buy, price: $1,000.50, qty: 1}", "ambiguous"),
        ("  - order: {side: buy, qty: 1.000}", "ambiguous"),
        ("\t- advance: 1s", "tab"),
        ("  - order: {side: buy, qty: 1, qty: 2}", "repeated"),
        ("  - order: {side: buy, qty: 1, QTY: 2}", "repeated"),
        ("  - order: {id: é, side: buy, qty: 1, price: 1}", "already in use"),
        ("  - order: {side: buy, qty: 1, price: NaN}", "not an amount"),
        ("  - order: {side: buy, qty: 1, price: 1e400}", "not an amount"),
        ("  - order: {side: buy, qty: 1, price: 1.00001}", "finer"),
        ("  - order: {side: buy, qty: -5, price: 1}", "negative"),
        (f"  - order: {{side: buy, qty: {'9' * 5000}}}", "digits"),
        ("  - order: {side: buy, qty: 1, prize: 1}", "did you mean price?"),
        ("  - order: {side: buy}", "needs qty"),
        ("  - quote: {venue: Z, bid: 1}", "no venue Z"),
        ("  - cancel: nobody", "no order nobody"),
        ("  - advance: 09:00", "backwards"),
        ("  - advance: -1s", "backwards"),
        ("  - advance: 01/02/2005 10:00", "ambiguous"),
        ("  - advance: 9999-01-01 10:00", "calendar"),
        ("  - advance: &a 1s", "aliases"),
        ("  - advance: *a", "aliases"),
        ("  - advance: !!python/name:os.system x", "tags"),
        ("  - advance: \x00", "control character"),
        ("  - " + "[" * 5000, "nested deeper"),
        ("```", "code fence"),
        ("  - order: {id: ééé, side: buy, qty: 1,000}", "'1,000' is ambiguous"),
        ("  - expect: {}", "nothing to check"),
    ],
    ids=lambda value: ascii(value[:40]),
)
def test_what_is_ambiguous_gets_its_line_and_cause(check, step, cause):
    status, output = check(PLAIN + step + "\n")
    assert status == 2
    assert "case.yaml:6: " in output
    assert cause in output


@pytest.mark.parametrize("title", ["plain", "é" * 40])
def test_numeric_ids_are_no_thousands(check, title):
    orders = "".join(f"  - order: {{id: {n}, side: buy, qty: 1, price: 1}}\n" for n in (1, 2))
    assert (
        check(f"title: {title}\nsteps:\n{orders}  - expect: {{orders: {{1: {{shown: 1}},2: {{shown: 1}}}}}}")[
            0
        ]
        == 0
    )


def test_a_failed_expect_gives_line_expected_and_actual(check):
    status, output = check(PLAIN.replace("shown: 1000", "shown: 900"))
    assert status == 1
    assert "case.yaml:5: orders.é.shown: expected 900, actual 1000" in output


@pytest.mark.parametrize("wrong", ["bids: []", "trades: [{}]", "orders: {x: {}}", "nbbo: {bid: none}"])
def test_every_kind_of_expect_can_fail(check, wrong):
    assert check(f"{PLAIN}  - expect: {{{wrong}}}")[0] == 1


def test_nothing_to_read_is_no_pass(check, tmp_path):
    assert main(["check", str(tmp_path)]) == main(["check", str(tmp_path / "absent")]) == check("")[0] == 2


@pytest.mark.parametrize(
    ("heading", "edition", "if_stored_by_edition_1", "has_nmc"),
    [
        ("market: {rulebook: nmc-2005}", 2, 1, False),
        ("version: 2\nmarket: {rulebook: nmc-2005}", 2, 1, False),
        ("version: 1", 1, 1, True),
        ("version: 1\nmarket: {rulebook: nmc-2005}", 1, 1, True),
        ("version: 1\nmarket: {rulebook: nmc-2005, edition: 2}", 2, 2, False),
        ("market: {rulebook: nmc-2005, edition: 1}", 1, 1, True),
    ],
)
def test_the_edition_of_a_file(heading, edition, if_stored_by_edition_1, has_nmc):
    settings = read_scenario(f"{heading}\nsteps: []").settings
    assert (settings.edition, "NMC" in settings.venues) == (edition, has_nmc)
    assert heading_from(parse(heading).value, edition=1)[1].edition == if_stored_by_edition_1


def test_an_export_names_its_version_and_edition():
    assert {"version: 2", "  edition: 2"} <= set(write_scenario("t", engine.Settings(), []).splitlines())


def test_an_edition_from_a_later_release_is_named(check):
    status, output = check("steps: []\nmarket: {edition: 99}")
    assert status == 2
    assert "case.yaml:2: edition: there is no edition 99" in output


def test_limits(check):
    assert "limit of 32 MiB" in check(b" " * (MAX_BYTES + 1))[1]
    assert "300,000 steps" in check("steps:\n" + "- advance: 0\n" * (MAX_STEPS + 1))[1]


def test_a_file_of_100_000_steps_runs(check):
    pair = "- order: {side: buy, qty: 1, price: 1}\n- order: {by: B, side: sell, qty: 1, price: 1}\n"
    assert check("steps:\n" + pair * 50_000 + "- expect: {accounts: {YOU: {position: 50000}}}")[0] == 0


@pytest.mark.parametrize("name", ["a", "#1", "a: b", "1,000", "{x}", '"', "é😀", "-", "*a", "no"])
def test_what_is_written_reads_back(name):
    settings = engine.Settings(
        symbol=name,
        venues={name: engine.Venue(timedelta(seconds=1.5), -20)},
        participants={name: engine.Participant(5, "utp_exchange")},
        governor=1,
        edition=1,
    )
    whens = [timedelta(microseconds=5), time(14, 3, 0, 250), datetime(2005, 2, 1)]
    commands = [
        *(Order("short", 5, 1, name, name, until=until, offset=0) for until in [*whens, date(2005, 2, 1)]),
        *map(engine.Advance, whens),
        engine.Quote(name, QuoteSide(None), QuoteSide(price("1"), 5, 7)),
        engine.Replace(name, price=5),
        *map(engine.Halt, (True, False)),
        *(make(name) for make in (engine.Cancel, engine.Suspend, engine.Reinstate)),
        *(make(3) for make in (engine.LastSale, engine.Dividend, engine.BreakTrade)),
    ]
    scenario = read_scenario(write_scenario(name, settings, commands).encode())
    assert (scenario.title, scenario.settings, scenario.commands) == (name, settings, commands)
