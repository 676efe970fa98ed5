"""After the trade: positions, cash, fees and net settlement."""

from datetime import date

from msgspec import Struct

from engine.calendar import is_bank_holiday, next_business_day
from engine.events import Direction, Traded
from engine.prices import DOLLAR
from engine.rulebooks import rulebook_of
from engine.settings import Settings

# (daily liquidity above which it applies, rate a share), from the schedule of April 2005.
CHARGES = ((10_000_000, 27), (2_000_000, 28), (-1, 30))
CREDITS = ((20_000_000, 25), (2_000_000, 22), (-1, 20))
CAPPED_SHARES = 40_000  # each cap in the schedule, $108 to $80, is its rate on this many shares
SETTLEMENT_DAYS = 3


class Account(Struct, frozen=True, gc=False):
    """`cash` is before fees, and `fees` are negative for a credit."""

    position: int = 0
    cash: int = 0
    fees: int = 0
    volume: int = 0

    def profit(self, mark: int) -> int:
        """Profit or loss after fees, with the position valued at `mark`."""
        return self.cash + self.position * mark - self.fees


_EMPTY = Account()


def _sum(a: Account, b: Account) -> Account:
    return Account(a.position + b.position, a.cash + b.cash, a.fees + b.fees, a.volume + b.volume)


class Settlement(Struct, frozen=True):
    """One day's net with the clearing agency (4906)."""

    day: date
    position: int
    cash: int


def fee(trade: Traded, side: Direction, settings: Settings) -> int:
    """What one side of a trade pays; negative for the provider's credit."""
    by = trade.buyer if side == "buy" else trade.seller
    liquidity = settings.participant(by or "").daily_liquidity
    took = side == trade.taker
    rate = next(rate for above, rate in (CHARGES if took else CREDITS) if liquidity > above)
    shares = min(trade.qty, CAPPED_SHARES) if trade.price <= DOLLAR else trade.qty
    return rate * shares if took else -rate * shares


class Ledger:
    """Trades are posted to the accounts when someone next looks, which keeps matching quick."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.trades: list[Traded] = []
        self.broken: set[int] = set()
        self._posted = 0
        self._accounts: dict[str, Account] = {}
        self._days: dict[str, dict[date, Account]] = {}  # by participant and trade date

    def _post(self, trade: Traded, times: int) -> None:
        sides: tuple[tuple[str | None, Direction, int], ...] = (
            (trade.buyer, "buy", times * trade.qty),
            (trade.seller, "sell", -times * trade.qty),
        )
        for by, side, shares in sides:
            if by is not None:
                paid = times * fee(trade, side, self.settings)
                change = Account(shares, -shares * trade.price, paid, times * trade.qty)
                days, day = self._days.setdefault(by, {}), trade.time.date()
                days[day] = _sum(days.get(day, _EMPTY), change)
                self._accounts[by] = _sum(self._accounts.get(by, _EMPTY), change)

    def _post_new_trades(self) -> None:
        while self._posted < len(self.trades):
            self._post(self.trades[self._posted], 1)
            self._posted += 1

    def balances(self) -> "Ledger":
        """A copy with every trade posted, and without the list of them."""
        self._post_new_trades()
        twin = Ledger(self.settings)
        twin.broken, twin._posted, twin._accounts = self.broken.copy(), self._posted, self._accounts.copy()
        twin._days = {by: days.copy() for by, days in self._days.items()}
        return twin

    def break_trade(self, trade: Traded) -> None:
        self.broken.add(trade.number)
        self._post(trade, -1)

    def account(self, by: str) -> Account:
        self._post_new_trades()
        return self._accounts.get(by, _EMPTY)

    def settlements(self, by: str) -> list[Settlement]:
        self._post_new_trades()
        nets: dict[date, Account] = {}  # a bank holiday's trades settle with those of the day before
        for traded, net in sorted(self._days.get(by, {}).items()):
            day = self._settlement_day(traded)
            nets[day] = _sum(nets.get(day, _EMPTY), net)
        return [Settlement(day, net.position, net.cash) for day, net in nets.items() if net.volume]

    def _settlement_day(self, day: date) -> date:
        for _ in range(SETTLEMENT_DAYS):
            day = next_business_day(day)
            if rulebook_of(self.settings).bank_holidays and is_bank_holiday(day):
                day = next_business_day(day)
        return day
