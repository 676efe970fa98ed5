"""How a try missed, in a sentence that does not give away the figure to be found."""

from collections.abc import Container

from sandbox.questions.conditions import direction, number
from sandbox.questions.naming import is_money, name_of, written

# For each count: its sentence, the thing counted, and the sentence for none.
_COUNTS = {
    "you.bought": ("You bought {}", "share", "You did not buy any shares."),
    "you.sold": ("You sold {}", "share", "You did not sell any shares."),
    "you.provided": ("Others took {} from you", "share", "Nobody traded with a waiting order of yours."),
    "you.took": ("You took {} from others", "share", "You did not trade with any waiting order."),
    "you.routed": ("You sent {} to other venues", "share", "None of your shares went to another venue."),
    "you.rejected": ("You had {} rejected", "order", "None of your orders was rejected."),
    "you.most_shown": ("Your order showed {}", "share", "No order of yours was shown in the book."),
    "you.shown": ("You are showing {}", "share", "You are not showing any shares."),
    "you.hidden": ("You are hiding {}", "share", "You are not hiding any shares."),
    "you.open": ("You have {} waiting", "share", "You have no shares waiting."),
    "you.away": ("You have {} at other venues", "share", "You have no shares at other venues."),
    "you.ahead": ("You are behind {} in the queue", "share", "You are at the front of the queue."),
    "try.orders": ("You entered {}", "order", "You did not enter an order."),
    "try.shares": ("You entered orders for {}", "share", "You did not enter an order."),
    "try.qty": ("Your order was for {}", "share", ""),
    "try.cancels": ("You cancelled {}", "order", "You did not cancel an order."),
    "try.changes": ("You made {}", "change", "You did not change an order."),
}
_SENTENCES = {
    ("you.paid", "none"): _COUNTS["you.bought"][2],
    ("you.average_paid", "none"): _COUNTS["you.bought"][2],
    ("you.received", "none"): _COUNTS["you.sold"][2],
    ("you.average_received", "none"): _COUNTS["you.sold"][2],
    ("you.bid", "none"): "You have no bid in the book.",
    ("you.ask", "none"): "You have no offer in the book.",
    ("you.ahead", "none"): "You have no order showing in the queue.",
    ("you.pegged", "true"): "Your order is still following the market.",
    ("you.pegged", "false"): "No order of yours is following the market.",
    ("you.slid", "true"): "Your order slid away from its limit.",
    ("you.slid", "false"): "No order of yours has slid.",
    ("try.clock", "true"): "Do this one without moving the clock.",
    ("try.clock", "false"): "This one needs some time to pass, and you did not move the clock.",
    ("try.side", "buy"): "You entered an order to buy, which is not what the task asks.",
    ("try.side", "sell"): "You entered an ordinary sale, which is not what the task asks.",
    ("try.price", "none"): "Your order named no price, and this task needs one.",
}
_FORBIDDEN = {
    "try.cancels": "Do this one without cancelling.",
    "try.changes": "Do this one without changing an order.",
}


def _count(fact: str, firms: Container[str]) -> tuple[str, str, str] | None:
    match fact.split("."):
        case ["orders", name, "filled"]:
            order = f"{name}'s order" if name in firms else f"order {name}"
            return f"{{}} of {order} traded", "share", f"No shares of {order} traded."
        case ["venues", name, "routed"]:
            venue = name if len(name) > 1 else f"Venue {name}"
            return f"{{}} went to {venue}", "share", f"No shares went to {venue}."
    return _COUNTS.get(fact)


def shortfall(fact: str, condition: str, actual: str, firms: Container[str] = ()) -> str:
    """`firms` are the ids of orders that go by their firm's name."""
    if (fact, actual) in _SENTENCES:
        return _SENTENCES[fact, actual]
    if fact in _FORBIDDEN and number(condition) == 0:
        return _FORBIDDEN[fact]
    way, value = direction(condition, actual), written(fact, actual)
    if (count := _count(fact, firms)) and actual != "none":
        sentence, thing, nothing = count
        said = sentence.replace("{}", f"{value} {thing}{'' if actual == '1' else 's'}", 1)
        if actual == "0":
            return nothing
        if number(condition) == 0:
            return f"{said}, and the task asks for none."
        return f"{said}, which is {('not what', 'more than', 'fewer than')[way]} the task asks."
    if fact == "try.type":
        return "This task needs another type of order. Look at Type on the ticket."
    if fact.startswith("try.") and not way:
        return f"{name_of(fact)} is not what this task needs."
    if actual in ("none", "true", "false"):
        return f"{name_of(fact)} is not what the task asks."
    ways = (
        ("not what", "higher than", "lower than")
        if is_money(fact)
        else ("not what", "more than", "less than")
    )
    return f"{name_of(fact)} is {value}, which is {ways[way]} the task asks."
