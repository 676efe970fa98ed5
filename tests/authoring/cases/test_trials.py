import pytest
from msgspec.structs import replace

from sandbox.authoring.cases.editing import TRIALS
from sandbox.cases import trial
from sandbox.cases.catalogue import CASES
from tests.cases.samples import small

CHECK = {"check": "true"}


@pytest.fixture(autouse=True)
def two_seeds(monkeypatch):
    monkeypatch.setattr(trial, "SEEDS", range(1, 3))
    monkeypatch.setattr(trial, "MAX_SECONDS", 600)


def warned(case):
    return " ".join(warning for seat in trial.trial(case) for warning in trial.warnings(case, seat))


def test_a_sound_case_draws_no_warning():
    assert warned(CASES["slow-venue"]) == ""


def test_a_case_with_nothing_to_gain_does_not_reward_skill():
    case = small("traders: {volatility: 0}", scoring="kind: arbitrage")
    assert "does not reward skill: the sensible robot beat doing nothing in 0 of 2" in warned(case)


def test_what_cannot_be_reached_is_named():
    vast = small(role="limit: 1000000, target: 1000000", scoring="kind: execution, off_target: 0.10")
    assert "The target looks out of reach" in warned(vast)
    assert "Providing 90,000 shares looks out of reach" in warned(small(role="limit: 500, to_provide: 90000"))


def test_a_limit_too_high_for_full_marks_is_named():
    case = CASES["slow-venue"]
    assert "Lower the limit" in warned(replace(case, roles=(replace(case.roles[0], limit=1_000_000),)))


def test_each_role_is_played_under_each_rulebook():
    case = small(
        "rounds: 3\nrulebooks: [brut-2004, brut-2004, brut-2006]", role="limit: 500}\n  - {limit: 900"
    )
    seats = [(seat.rulebook, [each.least for each in seat.played]) for seat in trial.trial(case)]
    assert seats == [(book, [50 * limit] * 2) for limit in (500, 900) for book in ("brut-2004", "brut-2006")]


def test_a_trial_stops_when_its_time_is_up(monkeypatch):
    monkeypatch.setattr(trial, "MAX_SECONDS", -1)
    assert "no time to play" in warned(small())


def test_a_trial_is_kept_until_the_play_changes(write, monkeypatch):
    writer = write()
    assert "How the robots did" in writer.read(CHECK)
    monkeypatch.delattr(trial, "alone")  # so that playing again would fail
    assert "How the robots did" in writer.read(CHECK | {"title": "Renamed"})
    assert "How the robots did" not in writer.read({"roles-0-limit": "900"})


def test_trials_are_rationed_and_the_case_is_still_saved(write, monkeypatch):
    monkeypatch.setattr(TRIALS, "burst", 1)
    monkeypatch.setattr("sandbox.hosting.rates.monotonic", lambda: 0)
    writer = write()
    writer.post(CHECK)
    assert "saved, but not checked" in writer.read(CHECK | {"roles-0-limit": "900"})
    assert (writer.own.trial, writer.own.case.roles[0].limit) == ("", 900)


@pytest.mark.parametrize(("pace", "warned"), [(100, True), (5000, False)])
def test_a_pace_that_a_sensible_trader_cannot_keep_is_warned_of(pace, warned):
    case = small(
        role=f"limit: 5000, target: 5000, pace: {pace}",
        scoring="kind: execution, off_target: 0.10, too_fast: 0.05",
    )
    (seat,) = trial.trial(case)
    assert any("looks too slow" in line for line in trial.warnings(case, seat)) == warned
