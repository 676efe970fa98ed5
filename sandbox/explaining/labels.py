"""Display names for the engine's codes."""

from engine.rulebooks import RULEBOOKS

LABELS: dict[str, str] = {
    # Sides
    "buy": "Buy",
    "sell": "Sell",
    "short": "Sell short",
    "short_exempt": "Sell short exempt",
    # Order types
    "to_brut": "To Brut",
    "cross": "Cross",
    "aggressive_cross": "Aggressive Cross",
    "super_aggressive_cross": "Super Aggressive Cross",
    "directed_cross": "Directed Cross",
    "thru_brut": "Thru Brut",
    "hunter": "Hunter",
    "market": "Market",
    # Times in force
    "day": "Day",
    "gtc": "Good till cancelled",
    "gtx": "End of day (GTX)",
    "ioc": "Immediate or cancel",
    "gtt": "Good till time",
    "gtco": "Good till cancelled overnight",
    "on_open": "On open",
    "on_close": "On close",
    # Capacities
    "agency": "Agency",
    "agency_away": "Agency Away",
    "principal": "Principal",
    "riskless_principal": "Riskless principal",
    "principal_inside_only": "Principal Inside Only",
    # Designations
    "regular": "Pegged",
    "reverse": "Reverse Pegged",
    "slid": "Slid",
    "post_only": "Post Only",
    # Tiers
    "displayed": "Shown",
    "reserve": "Reserve",
    "utp": "UTP exchange",
    "discretion": "Discretion",
    # Statuses
    "held": "Held",
    "resting": "Resting",
    "routed": "Routed",
    "filled": "Filled",
    "cancelled": "Cancelled",
    "expired": "Expired",
    "returned": "Returned",
    "rejected": "Rejected",
    # Instructions on the Nasdaq Market Center
    "auto_ex": "Auto-Ex",
    "fill_or_return": "Fill or Return",
    "sweep": "Sweep",
}
_ON_NASDAQ = {"to_brut": "Do not route", "cross": "Routable", "post_only": "Summary"}


def label(code: str, rulebook: str) -> str:
    """A code's name in the words of a rulebook's own market."""
    on_nasdaq = RULEBOOKS[rulebook].nasdaq_designations
    return _ON_NASDAQ[code] if on_nasdaq and code in _ON_NASDAQ else LABELS[code]
