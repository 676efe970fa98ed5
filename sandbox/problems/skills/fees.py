"""Fees and credits."""

from sandbox.explaining.figures import money
from sandbox.problems.beliefs import costs
from sandbox.problems.cases import PLUMBING, Case, Draw, Skill

FEES_QUESTION = "What do your fees come to, in dollars? Give a net credit as a negative number."
LOSS_IS_NEGATIVE = "Answer in dollars, with a loss as a negative number."


def state_rates(d: Draw) -> None:
    fee, credit = (money(rate).rstrip("0") for rate in (costs.FEE, costs.CREDIT))
    d.say(f"Brut's fee is {fee} a share, and its credit is {credit}.")


def one_trade(d: Draw) -> Case:
    state_rates(d)
    qty = d.lots(2, 25)
    d.depth(d.mine, 1, -1)
    d.depth(d.theirs, 1, 2)
    takes = d.pick(True, False)
    if takes:
        d.waits(d.theirs, qty + d.lots(), 1)
        d.then(d.yours(qty, 1))
    else:
        d.you_wait(qty + d.lots(), 0)
        d.then(d.firm(d.theirs, qty, 0))
    method = "The taker pays the fee on each share, and the order that was waiting earns the credit."
    belief = costs.PROVIDER_PAYS if takes == (d.mine == "buy") else costs.BUYER_PAYS
    return d.ask(FEES_QUESTION, "you.fees", method, belief)


def takes_then_provides(d: Draw) -> Case:
    state_rates(d)
    (best, size), _ = d.depth(d.theirs, 2)
    d.depth(d.mine, 2, 0)
    left = d.lots(3, 14)
    d.then(d.yours(size + left, best), d.firm(d.theirs, d.part_of(left), best))
    method = "You pay the fee on the shares that you take at once, and earn the credit on those that waited."
    return d.ask(FEES_QUESTION, "you.fees", method, costs.EVERYONE_PAYS, costs.NO_CREDIT)


def round_trip_after_fees(d: Draw) -> Case:
    state_rates(d)
    qty, exit_at = d.lots(2, 20), d.between(1, 4)
    d.you_wait(qty, 0)
    d.depth(d.mine, 1, -1)
    d.depth(d.theirs, 2, exit_at + 1)
    d.then(
        d.firm(d.theirs, qty, -d.between(0, 1)),
        d.firm(d.mine, qty + d.lots(), exit_at),
        d.yours(qty, exit_at - d.between(0, 2), d.theirs),
    )
    return d.ask(
        f"What is your profit after fees? {LOSS_IS_NEGATIVE}",
        "you.profit",
        "Each trade is at the waiting order's price. The first earns the credit; the second pays the fee.",
        costs.NO_FEES,
        costs.EVERYONE_PAYS,
        costs.NO_CREDIT,
    )


SKILLS = (
    Skill(
        "fees",
        "Fees and credits",
        "Work out who pays and who is paid, and what that does to a profit.",
        PLUMBING,
        ("fees", "queues-and-rebates"),
        (one_trade, takes_then_provides, round_trip_after_fees),
    ),
)
