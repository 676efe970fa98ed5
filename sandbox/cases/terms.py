"""What a student is told before the start: the task, the score and every penalty."""

from engine.prices import dollars
from sandbox.cases.case import Case, Role
from sandbox.cases.marking import NAIVE_MARK
from sandbox.cases.scoring import CARRIED, Penalty


def _position(shares: int) -> str:
    return f"{'long' if shares > 0 else 'short'} {abs(shares):,} shares" if shares else "with no shares"


def task(case: Case, role: Role) -> list[str]:
    told = [f"You start {_position(role.holding)}, and may be up to {role.limit:,} shares long or short."]
    if role.target is not None:
        change = role.target - role.holding
        how = f", so {'buy' if change > 0 else 'sell'} {abs(change):,}" if change else ", long or short"
        told.append(f"End {_position(role.target)}{how}.")
    if role.to_provide:
        told.append(
            f"Provide at least {role.to_provide:,} shares: your resting orders must trade that many. "
            "In a class, each share that you take from a classmate cancels one that you provide to one."
        )
    if large := case.traders.large_size:
        told.append(
            f"Showing size has a cost. When more than {large:,} shares are shown at one price, simulated "
            "traders on the other side hold back, and the more that is shown, the fewer of them trade. "
            "If a class shares the book, it takes that many shares for each student."
        )
    if case.blocks:
        told.append(
            f"A client will offer you {case.blocks.count} blocks, each for "
            f"{case.blocks.open_for.total_seconds():.0f} seconds. Refusing one costs nothing."
        )
    if case.estimates:
        told.append(
            "Your estimates of the final value are yours alone. It is always within each one's range."
        )
    return told


def scoring(case: Case, role: Role) -> list[str]:
    return [
        "Your score is what you save, after fees, against the average of two prices: the arrival price "
        "(the middle of the opening quote) and the VWAP (the average price of everyone else's trades)."
        if case.scoring.kind == "execution"
        else "Your score is your profit after fees.",
        f"Shares that are left {'undone' if role.target else 'over'} at the end are counted at the stock's "
        "true value, which nobody's orders can move.",
        *penalties(case, role),
        "Your mark compares your score with those of robots that trade the same round. Doing nothing earns "
        "0%, and matching the sensible robot 100%. Unless luck leaves the two close together, matching the "
        f"naive robot earns at most {NAIVE_MARK:.0%}.",
    ]


def penalties(case: Case, role: Role) -> list[str]:
    rates = case.scoring
    missed = "by which you miss your target" if role.target else "that you are still long or short"
    found = (
        (role.target is not None and rates.off_target, f"{missed} at the end"),
        (role.to_provide and rates.not_provided, f"by which you fall short of providing {role.to_provide:,}"),
        (rates.carried, "that you are long or short, for each minute that you carry it"),
    )
    told = [f"You lose ${dollars(rate)} for each share {why}." for rate, why in found if rate]
    if role.pace:
        told.append(
            f"If a class shares the book, you lose ${dollars(rates.too_fast)} for each share that you trade "
            f"beyond {role.pace:,} in any minute. Fills of your resting orders count too."
        )
    return told


def charged(penalty: Penalty) -> str:
    """What a penalty was for, with its figures."""
    rate = f"${dollars(penalty.rate)}"
    if penalty.name == CARRIED:
        return (
            f"Each share that you were long or short cost {rate} a minute. "
            f"Your shares times your minutes came to {penalty.shares:,}."
        )
    return f"{penalty.name}: {penalty.shares:,}, at {rate} each."
