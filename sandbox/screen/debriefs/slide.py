"""One idea for the projector."""

from collections.abc import Sequence

from msgspec import Struct

from sandbox.screen.debriefs.charts import Bars, Chart
from sandbox.screen.debriefs.timelines import Headline


class Slide(Struct, frozen=True, kw_only=True):
    """`notice` says what to see, and `ask` is a question for the room. A `table` begins with headings."""

    title: str
    notice: str
    ask: str = ""
    charts: Sequence[Chart] = ()
    headlines: Sequence[Headline] = ()
    bars: Bars | None = None
    table: Sequence[Sequence[str]] = ()
