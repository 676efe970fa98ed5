"""What a case adds to the simulated traders' world. Times are seconds from the start, and prices cents."""

from msgspec import Struct


class Shock(Struct, frozen=True):
    """News that moves the value. Trading is halted from `second` until it `resumes`, if that is later."""

    second: int
    resumes: int
    move: float


class Story(Struct, frozen=True, kw_only=True):
    shocks: tuple[Shock, ...] = ()
    # From each second on, the informed traders hold these estimates of a final value, and have no foresight.
    estimates: tuple[tuple[int, tuple[float, ...]], ...] = ()
    depth: float = 1  # times the size of resting orders and quotes
    crowd: int = 1  # times the size of orders that take, and the shares that it takes to move the value

    def taken_in(self, second: int, reaction: float) -> float:
        """How far the news has moved a trader who needs `reaction` seconds of trading to take it in."""
        known = (shock for shock in self.shocks if shock.resumes <= second)
        return sum(shock.move * min((second - shock.resumes + 1) / (reaction + 1), 1) for shock in known)

    def halt_at(self, second: int) -> bool | None:
        """Whether trading halts or resumes at this second, if either."""
        for shock in self.shocks:
            if shock.second < shock.resumes and second in (shock.second, shock.resumes):
                return second == shock.second
        return None

    def estimates_at(self, second: int) -> tuple[float, ...]:
        return next((held for since, held in reversed(self.estimates) if since <= second), ())
