import re
from pathlib import Path

import pytest
from msgspec.structs import replace

from sandbox.cases.catalogue import CASES, TEXTS
from sandbox.cases.reading import case_from, read_case
from sandbox.cases.writing import data_of, write_case
from sandbox.check import PASSED, UNREADABLE, check
from sandbox.scenarios.nodes import ScenarioError, node_of
from sandbox.trading.opening import USUAL_MARKET
from tests.cases.samples import SMALL, seconds, small

ROOT = Path(__file__).parents[2]
BLOCKS = "blocks: {first: 5s, every: 20s, open_for: 10s, edge: 0.05, "


@pytest.mark.parametrize("slug", CASES)
def test_a_bundled_case_is_whole_and_reads_back(slug):
    case = CASES[slug]
    lessons = {path.stem.partition("-")[2] for path in (ROOT / "sandbox/lessons/course").glob("*.yaml")}
    assert case.lessons
    assert set(case.lessons) <= lessons
    assert re.findall(r"(?m)^(\w[\w ]+):", case.notes) == [
        "Aim",
        "Timing",
        "What to expect",
        "Ask afterwards",
    ]
    assert read_case(write_case(case)) == case_from(node_of(data_of(case))) == case
    assert read_case(TEXTS[slug].replace("\n", "\r\n").encode("utf-16")) == case


@pytest.mark.parametrize(
    ("slug", "terms"),
    [
        ("buy-20000", ("calm", 600, 20_000, 20_000, 0)),
        ("make-a-market", ("volatile", 600, 1000, 0, 5000)),
        ("across-venues", ("fragmented", 300, 15_000, -15_000, 0)),
    ],
)
def test_the_challenges_keep_their_terms(slug, terms):
    case = CASES[slug]
    (role,) = case.roles
    assert (case.preset, case.length, case.market) == (terms[0], seconds(terms[1]), USUAL_MARKET)
    assert (role.limit, role.target, role.to_provide) == terms[2:]


@pytest.mark.parametrize(
    "text",
    ["Order #1: it's 'x'", "a\n\n  b #2\nc: d", "null", "- 1", "<<", "=", "é “q” \u2028 😀", "a\tb \nc"],
)
def test_any_text_is_written_so_that_it_reads_back(text):
    case = replace(small(), brief=text)
    assert read_case(write_case(case)) == read_case(write_case(case).encode()) == case


@pytest.mark.parametrize(
    ("more", "line", "cause"),
    [
        ("colour: red\nversion: 2", 8, "version 2; this release reads up to 1"),
        ("round: 2", 7, "did you mean rounds?"),
        ("rounds: 11", 7, "must be from 1 to 10"),
        ("advice: " + "x" * 2001, 7, "the limit is 2,000"),
        ('advice: "a\\0b"', 7, "control character (U+0000)"),
        ("notes: " + "x" * 300_000, 1, "up to 256 KiB"),
        ("traders: {volatility: nan}", 7, "not a number"),
        ("traders:\n  preset: wild", 8, "'wild' is not known"),
        ("market: {start: 2005-01-31 15:59:30}", 7, "end before the close"),
        ("market: {start: 2005-01-30 10:00}", 7, "market hours"),
        ("rounds: 2\nrulebooks:\n- brut-2005\n- nmc-2050", 10, "did you mean nmc-2005?"),
        ("rulebooks: [brut-2004, brut-2005]", 7, "need as many rounds"),
        ("news:\n- {at: 5s}", 8, "needs text"),
        ("news:\n- {at: 1.5s, text: a}", 8, "whole seconds"),
        ("news:\n- {at: 5s, text: a, halt: 20s}\n- {at: 20s, text: b}", 9, "the end of its halt"),
        ("news:\n- {at: 50s, text: a, halt: 10s}", 8, "before the round ends"),
        ("news:\n- {at: 5s, text: a, or_else: b, move: 11}", 8, "half of the opening price"),
        ("news:\n" + "- {at: 5s, text: a}\n" * 31, 38, "up to 30 items"),
        (BLOCKS + "count: 4, size: 100}", 7, "must expire before"),
        (BLOCKS + "count: 1, size: 6000}", 7, "within every role's limit"),
        ("estimates: {spread: 1, clues: []}", 7, "one clue or more"),
        ("news:\n- at: 5s\n  text: a\n  Give or take: 1", 10, "no more than the move"),
        ("market:\n  venues:\n" + "".join(f"    V{n}:\n" for n in range(9)), 8, "up to 8 venues"),
        ("market: {venues: {A: {latency: 61s}}}", 7, "answer within 60 seconds"),
        ("market:\n  participants:\n" + "".join(f"    F{n}:\n" for n in range(31)), 8, "up to 30 firms"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_fault_names_its_line_and_cause(more, line, cause):
    with pytest.raises(ScenarioError, match=re.escape(cause)) as caught:
        small(more)
    assert caught.value.line == line


@pytest.mark.parametrize(
    ("swaps", "cause"),
    [
        ({"role": "limit: 100, holding: 200"}, "within the limit"),
        ({"scoring": "kind: execution, off_target: 0.10"}, "differs from its holding"),
        (
            {"scoring": "kind: execution", "role": "limit: 100, target: 100"},
            "a penalty for ending off target",
        ),
        ({"scoring": "kind: discovery"}, "needs estimates"),
        ({"role": "limit: 100, pace: 100"}, "pace needs a penalty"),
        ({"scoring": "kind: market_making, too_fast: 0.01"}, "needs a role with a pace"),
    ],
)
def test_the_scoring_must_fit_the_case(swaps, cause):
    with pytest.raises(ScenarioError, match=cause):
        small(**swaps)


def test_a_round_is_shorter_the_more_hands_robots_must_play():
    text = SMALL.replace("roles:", "roles:\n  - {limit: 100}\n  - {limit: 200}")
    text += BLOCKS + "count: 1, size: 100}"
    assert read_case(text.replace("1m", "40m")).length == seconds(2400)
    with pytest.raises(ScenarioError, match=r"line 3: .* 6 ways.* up to 40 minutes"):
        read_case(text.replace("1m", "2401s"))


def test_a_time_may_be_written_as_on_a_clock_and_a_collar_with_its_sign():
    case = read_case(SMALL.replace("1m", "2:30") + "rules: {collar: 5%}")
    assert (case.length, case.rules.collar) == (seconds(150), 5)
    with pytest.raises(ScenarioError, match="not a duration, such as 40s"):
        read_case(SMALL.replace("1m", "2:75"))


def test_the_command_checks_case_files(tmp_path, capsys):
    assert check([ROOT / "sandbox/cases/bundled"]) == PASSED
    (tmp_path / "bad.yaml").write_text(SMALL + "rounds: 0")
    assert check([tmp_path]) == UNREADABLE
    assert "bad.yaml:7: rounds" in capsys.readouterr().out


def test_the_manuals_example_is_a_case():
    example = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/case-format.md").read_text("utf-8"), re.DOTALL)
    assert read_case(example[1]).news[0].halt == seconds(30)
