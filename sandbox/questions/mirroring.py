"""A lesson's names and words with buyers and sellers changed over."""

import re


def _both_ways(pairs: str) -> dict[str, str]:
    found = dict(pair.strip().split("/") for pair in pairs.split(","))
    return found | {other: one for one, other in found.items()}


_NAMES = _both_ways(
    "buy/sell, buyer/seller, bid/ask, bids/asks, bid_size/ask_size, bid_hidden/ask_hidden, bought/sold,"
    "paid/received, average_paid/average_received, cost/proceeds"
)
_WORDS = _both_ways(
    "buy/sell, buys/sells, buying/selling, bought/sold, buyer/seller, buyers/sellers, bid/offer, bids/offers,"
    "bidding/offering, a bid/an offer, pay/receive, pays/receives, paid/received, paying/receiving,"
    "high/low, higher/lower, highest/lowest, above/below, rise/fall, rises/falls, rising/falling, rose/fell,"
    "risen/fallen, buy from/sell to, buys from/sells to, bought from/sold to, buying from/selling to"
)
_BEFORE_A_PRICE = _both_ways("up to/down to, at most/at least, more than/less than, over/under")
_AFTER_A_PRICE = _both_ways("or more/or less")
_BEFORE_A_SIZE = {f"{bid} for": _WORDS[bid] for bid in ("bid", "bids", "bidding")}
_OTHER = (
    _WORDS | _BEFORE_A_PRICE | _AFTER_A_PRICE | _BEFORE_A_SIZE | {"offered": "bid", "cheapest": "highest"}
)
_PHRASE = re.compile(
    rf"\b(?:(?:{'|'.join(_BEFORE_A_PRICE)})(?= \**\$?\d+\.\d| \**\$)"
    rf"|(?<=\.\d\d )(?:{'|'.join(_AFTER_A_PRICE)})"
    rf"|(?<!a )(?<!the )(?<!your )(?<!'s )(?:{'|'.join(_BEFORE_A_SIZE)})(?= \**\d)"
    rf"|{'|'.join(sorted([*_WORDS, 'offered', 'cheapest'], key=len, reverse=True))})\b",
    re.IGNORECASE,
)
_WITH_WHOM = re.compile(
    r"\b((?i:buy|buys|buying|bought|sell|sells|selling|sold) (?:[^.,;]|[.,]\d){1,40}? )(from|to)"
    r"(?= [A-Z]{2}| you\b)"
)
_ONE_SIDED = re.compile(
    r"\b(?:cheap|cheaper|cheaply|dear|dearer|expensive|costs?|spend|spends|spent|short|purchases?|sales?"
    r"|asking|proceeds|bidders?|raises?|raised|climb(?:s|ed|ing)?|cents? (?:more|less)"
    r"|(?:cents?|moves?|goes|went|edges?|walks?|walking) (?:up|down))\b"
    r"|\b(?:pay|pays|paid|receives?|received)\b(?=[^.]*\b(?:fee|credit|rebate|dividend|spread))",
    re.IGNORECASE,
)


def other_name(name: str) -> str:
    """Of a field, a side or a fact. An id or a firm's name within a fact stays."""
    parts = name.split(".")
    for at in {0, len(parts) - 1}:
        parts[at] = _NAMES.get(parts[at], parts[at])
    return ".".join(parts)


def other_words(text: str) -> str:
    """Raises ValueError for a word that has no opposite."""
    if found := _ONE_SIDED.search(text):
        raise ValueError(f"“{found[0]}” cannot be turned round when sides vary; reword it, or keep the sides")

    def swap(match: re.Match[str]) -> str:
        other = _OTHER[match[0].lower()]
        return other.upper() if match[0].isupper() else other.capitalize() if match[0][0].isupper() else other

    text = _WITH_WHOM.sub(lambda match: match[1] + ("to" if match[2] == "from" else "from"), text)
    return _PHRASE.sub(swap, text)
