"""What is fixed when a market is made."""

from datetime import datetime, timedelta
from typing import Literal

from msgspec import Struct, field
from msgspec.structs import force_setattr

from engine.editions import EDITIONS, LATEST
from engine.rulebooks import RULEBOOKS, rulebook_of

RulebookName = Literal["brut-2004", "brut-2005", "brut-2006", "nmc-2005"]
Listing = Literal["nasdaq", "exchange"]
Role = Literal["member", "order_delivery_ecn", "fee_charging_ecn", "utp_exchange"]

NMC = "NMC"  # the away venue that is the Nasdaq Market Center


class Venue(Struct, frozen=True, omit_defaults=True):
    """An away market. Its `fee` a share only ranks it for the router."""

    latency: timedelta = timedelta(0)
    fee: int = 0


class Participant(Struct, frozen=True, omit_defaults=True):
    """`daily_liquidity` sets the fee tier; `role` matters only on the Nasdaq Market Center."""

    daily_liquidity: int = 0
    role: Role = "member"


class _Unnamed(dict[str, Venue]):
    """Stands for the usual venues until the rulebook is known."""


class Settings(Struct, frozen=True, kw_only=True):
    """Times are Eastern and carry no zone. `governor` is the width of the 4714(f) price governor.

    The usual venues are NMC, A, B and C, less NMC where it is the home book.
    """

    rulebook: RulebookName = "brut-2005"
    symbol: str = "XYZ"
    listing: Listing = "nasdaq"
    start: datetime = datetime(2005, 1, 31, 10)
    venues: dict[str, Venue] = field(default_factory=_Unnamed)
    participants: dict[str, Participant] = {}
    governor: int | None = None
    edition: int = LATEST

    def __post_init__(self) -> None:
        if isinstance(self.venues, _Unnamed):
            known = self.rulebook in RULEBOOKS and self.edition in EDITIONS  # or `Market` will say so
            names = ("A", "B", "C") if known and rulebook_of(self).is_nasdaq_itself else (NMC, "A", "B", "C")
            force_setattr(self, "venues", {name: Venue() for name in names})

    def participant(self, name: str) -> Participant:
        return self.participants.get(name) or Participant()
