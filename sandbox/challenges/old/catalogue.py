"""The challenges. Stored attempts name theirs, so a name and its terms stay as they are."""

from datetime import timedelta
from typing import NamedTuple


class Challenge(NamedTuple):
    """`target` is the position to end with. Where it is 0, the goal is to provide `to_provide` shares."""

    title: str
    brief: str
    advice: str
    preset: str
    minutes: int
    position_limit: int
    target: int = 0
    to_provide: int = 0

    @property
    def lasts(self) -> timedelta:
        return timedelta(minutes=self.minutes)


CHALLENGES = {
    "buy-20000": Challenge(
        "Buy 20,000 shares",
        "A client wants 20,000 shares within ten minutes, as cheaply as you can get them.",
        "One big order walks up the book. Small ones give it time to refill, and resting bids earn a credit.",
        "calm",
        minutes=10,
        position_limit=20_000,
        target=20_000,
    ),
    "make-a-market": Challenge(
        "Make a market",
        "Quote both sides for ten minutes. Provide at least 5,000 shares, stay within 1,000 shares long "
        "or short, and end flat with a profit.",
        "You earn the spread from noise traders and lose to informed ones. Lean your quotes away from "
        "your position, and try a pegged order.",
        "volatile",
        minutes=10,
        position_limit=1000,
        to_provide=5000,
    ),
    "across-venues": Challenge(
        "Sell across venues",
        "Sell 15,000 shares in five minutes. Little of the size is on Brut: most is at other venues.",
        "A To Brut order never routes, and a Cross order does. A slow venue's quote may be gone when your "
        "shares arrive, and some venues hide size behind what they show.",
        "fragmented",
        minutes=5,
        position_limit=15_000,
        target=-15_000,
    ),
}
