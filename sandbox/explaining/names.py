"""Participants and their orders, as people would speak of them."""

from engine import Order

_QUOTES = {"buy": "bid", "sell": "offer"}


def person(name: str, you: str) -> dict[str, str]:
    """Fields for a sentence. Those with a capital start one, and leave a name's own case alone."""
    if name == you:
        return {"who": "you", "Who": "You", "whose": "your", "Whose": "Your", "is": "are", "their": "your"}
    own = name + ("'" if name.endswith("s") else "'s")  # Lehman Brothers' bid, but UBS's
    return {"who": name, "Who": name, "whose": own, "Whose": own, "is": "is", "their": "their"}


def order_noun(order: Order, may_rest: bool = True) -> str:
    """Only an order that waits in the book is a bid or an offer."""
    side = "buy" if order.side == "buy" else "sell"
    if order.type == "market":
        return "market order"
    if order.type == "hunter":
        return "Hunter"
    if not may_rest or order.tif == "ioc" or order.type in ("directed_cross", "thru_brut"):
        return f"{side} order"
    if order.peg:
        return f"pegged {_QUOTES[side]}"
    return "market order" if order.price is None else _QUOTES[side]
