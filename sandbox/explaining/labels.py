"""Display names for the engine's codes."""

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
    # Pegs
    "regular": "Pegged",
    "reverse": "Reverse Pegged",
    "slid": "Slid",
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
