"""Every field of a case file, in a lecturer's words. Each section holds some of the file's top keys."""

from collections.abc import Mapping
from typing import Any

from sandbox.authoring.cases.fields import Flag, Series, Switched, Timed
from sandbox.authoring.fields import Field, Group, Rows, Text, Tick
from sandbox.authoring.layouts import MARKET
from sandbox.cases import fields
from sandbox.flows.presets import PRESETS
from sandbox.lessons.catalogue import lesson_from, sources
from sandbox.screen.session_forms import RULEBOOK_CHOICES

_KINDS = {
    "execution": "Execution: the saving against arrival and VWAP",
    "blocks": "Client blocks: profit after fees",
    "market_making": "Market making: profit after fees",
    "arbitrage": "Arbitrage: profit after fees",
    "discovery": "Price discovery: profit after fees",
    "news": "News: profit after fees",
}
_PRESETS = {name: f"{name.capitalize()}: {preset.about}" for name, preset in PRESETS.items()}
_BY_HAND = "Figures in these words do not follow the fields below, so change them too."
_TUNING, _NOTES, _ROUNDS = "Tune the simulated traders", "Teaching notes and lessons", "Compare rulebooks"


def _text(table: Mapping[str, fields.Field], key: str, label: str, about: str = "", **options: Any) -> Text:
    return Text(key, label, about, parse=table[key].read, **options)


def _needed(table: Mapping[str, fields.Field], key: str, label: str, about: str = "", **options: Any) -> Text:
    return _text(table, key, label, about, required=True, **options)


def _tuning(key: str, label: str, about: str = "") -> Text:
    """Its help gives the value that it has when left empty."""
    usual = {name: fields.TRADERS[key].write(getattr(preset, key)) for name, preset in PRESETS.items()}
    listed = ", ".join(f"{name} {value}" for name, value in usual.items())
    otherwise = listed if len(set(usual.values())) > 1 else usual["calm"] or "none"
    return _text(fields.TRADERS, key, label, f"{about} If empty: {otherwise}.".strip(), fold=_TUNING)


def _group(key: str, label: str, *members: Field, about: str = "", fold: str = "") -> Group:
    return Group(key, label, about, fields=members, required=True, fold=fold)


_TRADERS = _group(
    "traders",
    "",
    Text("preset", "Kind of market", choices=_PRESETS, required=True, wide=True),
    _tuning("opening", "Opening value ($)", "From 2 to 25."),
    _tuning("reaction", "Time to take in news (seconds)", "Of a typical simulated trader."),
    _tuning("volatility", "Volatility (cents in a second)"),
    _tuning("impact", "Net shares that move quotes a cent"),
    _tuning("makers", "Market makers", "Up to 3."),
    _tuning("maker_size", "A maker's usual size (shares)"),
    _tuning("half_spread", "A maker's half-spread (cents)"),
    _tuning("noise_rate", "Uninformed orders a second", "From 0 to 1."),
    _tuning("informed_rate", "Informed orders a second", "From 0 to 1."),
    _tuning(
        "large_size",
        "Shown size that puts traders off (shares)",
        "When more is shown at one price, simulated traders on the other side hold back.",
    ),
    _tuning("venue_size", "A venue's usual size (shares)"),
    _tuning("venue_half_spread", "A venue's half-spread (cents)"),
    Series(
        "venue_lags",
        "Each venue's lag (seconds)",
        "How far each trails the value, in order, such as 1, 4, 10. A venue with no lag does not quote.",
        fold=_TUNING,
    ),
)
_RULES = _group(
    "rules",
    "",
    _needed(
        fields.RULES, "collar", "Price collar (%)", "How far from the going price an order may be, or none."
    ),
    Flag("no_trade_through", "No taking a worse price while another venue shows a better one"),
    Flag("no_self_trades", "No trading with oneself"),
    Flag("mark_short", "Sales beyond one's holding are marked short"),
    about="These are the class's rules, not Brut's.",
    fold="Class rules",
)
_ROLE = _group(
    "",
    "role",
    _text(fields.ROLE, "name", "Name", "If empty: Trader."),
    _needed(fields.ROLE, "limit", "Position limit (shares)", "Long or short."),
    _text(fields.ROLE, "holding", "Starts with (shares)", "Negative for short."),
    _text(fields.ROLE, "target", "Must end with (shares)", "0 is flat. Leave it empty for no target."),
    _text(fields.ROLE, "brief", "Told to this role alone", lines=2, fold="More"),
    _text(fields.ROLE, "to_provide", "Must provide (shares)", "Traded by resting orders.", fold="More"),
    _text(fields.ROLE, "pace", "Pace (shares a minute)", "The most to trade in a class's book.", fold="More"),
)
_NEWS = _group(
    "",
    "news item",
    _needed(fields.NEWS, "text", "Headline", "{move} is replaced by the amount.", wide=True),
    _needed(fields.NEWS, "at", "Time", "From the start, such as 2:30."),
    _text(fields.NEWS, "halt", "Halts trading for", "Such as 40s."),
    _text(fields.NEWS, "move", "Moves the value by ($)", "Negative for bad news."),
    _text(fields.NEWS, "give_or_take", "Give or take ($)", "Drawn anew for each market."),
    _text(
        fields.NEWS,
        "or_else",
        "Opposite headline",
        "If you give one, half of all markets get it, with the opposite move.",
        wide=True,
    ),
)
_BLOCKS = Switched(
    "blocks",
    "A client offers blocks, which students may refuse",
    fields=[
        _needed(fields.BLOCKS, "count", "Number of blocks"),
        _text(fields.BLOCKS, "poor", "Of which poor", "Priced at the value, or worse."),
        _needed(fields.BLOCKS, "size", "Typical size (shares)", "Each is within 40% of it."),
        _needed(fields.BLOCKS, "edge", "A good one beats the value by ($)", "Such as 0.07."),
        _needed(fields.BLOCKS, "first", "The first comes at", "Such as 15s."),
        _needed(fields.BLOCKS, "every", "Then one every", "Such as 1m."),
        _needed(fields.BLOCKS, "open_for", "Each is open for", "Such as 25s."),
    ],
)
_CLUE = _group(
    "",
    "clue",
    _needed(fields.CLUE, "at", "Time", "From the start, such as 20s."),
    _needed(fields.CLUE, "within", "Right to within ($)", "Such as 0.30."),
)
_ESTIMATES = Switched(
    "estimates",
    "Students get private estimates of a final value, at which all positions settle",
    fields=[
        _needed(
            fields.ESTIMATES, "spread", "Furthest from the opening value ($)", "It is at least 40% of this."
        ),
        Timed("clues", "Clues", "Each gives everyone a new estimate.", item=_CLUE, required=True),
    ],
)
_SCORING = _group(
    "scoring",
    "",
    _needed(
        fields.SCORING,
        "kind",
        "The skill, and its score",
        "It also chooses the robots that set the marks.",
        choices=_KINDS,
        wide=True,
    ),
    _text(fields.SCORING, "off_target", "Penalty for missing the target ($ a share)", "Such as 0.10."),
    _text(fields.SCORING, "carried", "Penalty for a position ($ a share a minute)", "Long or short."),
    _text(fields.SCORING, "not_provided", "Penalty for not providing ($ a share)", "If a role must provide."),
    _text(
        fields.SCORING,
        "too_fast",
        "Penalty for haste ($ a share)",
        "Beyond a role's pace. Only in a class's book, where haste moves the price too little.",
    ),
)
_LENGTH = [
    _needed(fields.CASE, "length", "Length of a round", "From 30s to 1h, such as 8m."),
    _text(fields.CASE, "rounds", "Rounds", "Up to 10. If empty: 1."),
    Rows(
        "rulebooks",
        "Rulebooks",
        "The rounds take them in turn. With none, every round has the market's.",
        item=Text("", "rulebook", choices=dict(RULEBOOK_CHOICES), required=True),
        fold=_ROUNDS,
    ),
    Tick("same_flow", "Every round has the same value and the same luck", fold=_ROUNDS),
]
_DEPTH = Tick(
    "scarce_depth",
    "Keep depth scarce in a class",
    "The book grows more slowly than the class does, so that many large orders still move the price.",
)


def sections() -> list[Group]:
    lessons = {slug: lesson_from(source).scenario.title for slug, source in sources().items()}
    lesson = Text("", "lesson", choices=lessons, required=True)
    return [
        _group(
            "brief",
            "Brief",
            _needed(fields.CASE, "title", "Title", "Change it to rename the case.", wide=True),
            _needed(fields.CASE, "brief", "The situation and the task", _BY_HAND, lines=5),
            _text(fields.CASE, "advice", "Advice for students", lines=2),
            _text(fields.CASE, "notes", "Teaching notes", "For instructors.", lines=8, fold=_NOTES),
            Rows("lessons", "Lessons that it draws on", item=lesson, fold=_NOTES),
        ),
        _group("length", "Length and rounds", *_LENGTH),
        _group(
            "market",
            "Market",
            _TRADERS,
            _DEPTH,
            _RULES,
            _group("market", "", *MARKET, fold="Stock and venues"),
        ),
        _group(
            "roles",
            "Roles and limits",
            Rows("roles", "", "Up to four, dealt in turn.", item=_ROLE, required=True),
        ),
        _group(
            "news", "News", Timed("news", "", "Items are put in order of time when you save.", item=_NEWS)
        ),
        _group("extras", "Blocks and estimates", _BLOCKS, _ESTIMATES),
        _group("scoring", "Score and penalties", _SCORING),
    ]
