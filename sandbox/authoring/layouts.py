"""The fields of each kind of step, and of a lesson's settings, in an author's words."""

from collections.abc import Iterable, Mapping
from typing import Any, get_args

from engine import commands
from engine.editions import LATEST
from engine.settings import Role
from sandbox.authoring.fields import NOTHING, Field, Group, Keyed, Lines, OneOf, Rows, Text, Tick, Ticks
from sandbox.authoring.reworking import BLANK
from sandbox.explaining.labels import LABELS
from sandbox.questions.formulas import rises
from sandbox.questions.pages import VARYING
from sandbox.questions.parts import PANELS, PARTS
from sandbox.scenarios import expecting, steps
from sandbox.scenarios.nodes import Parser
from sandbox.screen.session_forms import RULEBOOK_CHOICES

_PANELS = {"ladder": "Book", "routing": "Venues", "orders": "Own orders", "controls": "Market controls"}


def part_name(part: str) -> str:
    panel, _, within = part.partition(".")
    words = {"tif": "time in force", "by": "firm", "aiq": "own orders"}.get(within) or LABELS.get(
        within, within
    )
    return _PANELS.get(panel, panel.title()) + (within and f": {words.replace('_', ' ')}")


def _named(codes: Iterable[str]) -> dict[str, str]:
    return {code: LABELS.get(code, code.replace("_", " ").capitalize()) for code in codes}


def _long(key: str, label: str, about: str = "", **options: Any) -> Text:
    return Text(key, label, about, lines=2, **options)


def _term(key: str, label: str, kind: Any = None, **options: Any) -> Text:
    choices = kind and _named(get_args(kind))
    return Text(
        key, label, parse=steps.ORDER_FIELDS[key], choices=choices, **{"fold": "More terms"} | options
    )


def _simple(kind: str, label: str, about: str = "", **options: Any) -> Text:
    return Text(kind, label, about, parse=steps.SIMPLE_STEPS[kind][1], wide=True, **options)


def _texts(parsers: Mapping[str, Parser], **labels: str) -> list[Field]:
    return [
        Text(key, labels.get(key, key.replace("ask", "offer").replace("_", " ").capitalize()), parse=parse)
        for key, parse in parsers.items()
    ]


def _keyed(key: str, label: str, about: str, noun: str, *fields: Field, **options: Any) -> Keyed:
    return Keyed(key, label, about, item=Group("", noun, fields=fields), **options)


def _rows(key: str, label: str, about: str, noun: str, *fields: Field, **options: Any) -> Rows:
    return Rows(key, label, about, item=Group("", noun, fields=fields), **options)


def _key(label: str, suggest: str = "") -> Text:
    return Text("key", label, required=True, suggest=suggest)


_ORDER = [
    _term("side", "Side", commands.Side, fold="", required=True),
    _term("qty", "Shares", fold="", required=True),
    _term("price", "Price", fold="", help="Market order? See More terms."),
    _term("by", "Firm, if not the student", fold="", suggest="firms"),
    _term("type", "Type", commands.OrderType),
    _term("tif", "Time in force", commands.TimeInForce),
    _term("until", "Until"),
    _term("venue", "Venue", suggest="venues"),
    _term("display", "Shares shown"),
    _term("peg", "Peg", commands.Peg),
    _term("offset", "Peg offset"),
    _term("discretion", "Discretion price"),
    _term("discretion_qty", "Discretion shares"),
    _term("effective", "Effective time"),
    _term("capacity", "Capacity", commands.Capacity),
    _term("aiq", "Own orders (AIQ)", commands.Aiq),
    _term("instruction", "Instruction", commands.Instruction),
    _term("preference", "Preferenced to", suggest="firms"),
    _term("id", "Id"),
    Tick("post_only", "Post Only", fold="More terms"),
    Tick("all_or_none", "All or none", fold="More terms"),
]
_EXPECTED = [
    *(
        _rows(
            key,
            key.capitalize(),
            "",
            "row",
            *_texts(parsers),
            none="There must be none",
            fold=key.capitalize(),
        )
        for key, parsers in expecting.LISTS.items()
    ),
    *(
        _keyed(key, key.capitalize(), "", "row", _key("Name"), *_texts(parsers), fold=key.capitalize())
        for key, parsers in expecting.BY_NAME.items()
    ),
    *(
        Group(key, fields=_texts(parsers), fold="NBBO" if key == "nbbo" else "Published quote")
        for key, parsers in expecting.QUOTES.items()
    ),
]
COMMANDS: dict[str, Field] = {
    "order": Group("order", "Order", fields=_ORDER),
    "cancel": _simple("cancel", "Cancel an order", "Its id, such as #3.", suggest="orders"),
    "replace": Group(
        "replace",
        "Change an order",
        fields=[
            Text("id", "Order", required=True, suggest="orders"),
            *_texts(steps.REPLACE_FIELDS, qty="Open shares")[1:],
        ],
    ),
    "quote": Group(
        "quote",
        "Away quote",
        "A side left empty stays as it is, and none clears it. Size is 100 unless you say.",
        fields=[
            Text("venue", "Venue", required=True, suggest="venues", wide=True),
            *_texts(steps.QUOTE_FIELDS)[1:],
        ],
    ),
    "advance": _simple("advance", "Move the clock", "By 30s, or to 4 pm or 2005-02-01 09:30."),
    "last_sale": _simple("last_sale", "Sale elsewhere", "Its price."),
    "dividend": _simple("dividend", "Dividend", "Dollars a share."),
    "suspend": _simple("suspend", "Suspend a firm", suggest="firms"),
    "reinstate": _simple("reinstate", "Reinstate a firm", suggest="firms"),
    "halt": _simple("halt", "Halt or resume", choices={"true": "Halt trading", "false": "Resume trading"}),
    "break_trade": _simple("break_trade", "Break a trade", "Its number on the tape."),
    "expect": Group("expect", "Check on the market", "Students do not see it.", fields=_EXPECTED),
}


def _commands(key: str, label: str, about: str = "", **options: Any) -> Rows:
    return Rows(key, label, about, item=OneOf("", "command", kinds=COMMANDS), **options)


def _conditions(key: str, label: str, about: str = "", **options: Any) -> Keyed:
    """A `when` describes some other try, so the model answer cannot fill it in."""
    wanted = Text("is", "Must be", required=key == "when")
    fields = [_key("Fact", "facts"), wanted, _long("else", "If it is missed, say", fold="Own feedback")]
    return _keyed(key, label, about, "condition", *fields, alone="is", blank=BLANK, **options)


_WORDS = [
    Text("title", "Title", required=True, wide=True),
    Text("text", "Text", "Markdown: **bold**, lists and tables.", lines=4, required=True),
]
_HELP = [
    Lines("hints", "Hints", "One on each line. The first only points the way.", lines=2),
    _long("why", "Explanation", "Shown once it is settled."),
]
_SCREEN = [
    Text(
        "highlight", "Give the room to", choices={p: part_name(p) for p in PANELS}, fold="Panels", wide=True
    ),
    Ticks(
        "show",
        "Show only",
        "With none ticked, it shows what the step before did. Once any step chooses, each question needs two "
        "hints and feedback.",
        choices={part: part_name(part) for part in PARTS} | {NOTHING: "The text alone"},
        fold="Panels",
    ),
]
_FILING = Group(
    "filing",
    fold="Beside the filing",
    fields=[
        Text("where", "Where the filing says it", required=True, wide=True),
        _rows(
            "rows",
            "Figures",
            "Each is set beside the engine's.",
            "figure",
            Text("label", "Label", required=True, wide=True),
            Text("filing", "The filing has", required=True),
            Text("fact", "Fact", required=True, suggest="facts"),
            Text("step", "At the step titled", wide=True),
            _long("differs", "Why they differ, if they do"),
        ),
    ],
)
_WRONG, _KIND = "Choices and wrong answers", "Kind of question"
_PREDICTION = [
    Text("about", "Ask about", "Point at the market, or pick a fact.", suggest="facts", wide=True),
    *_WORDS,
    *_HELP,
    _keyed(
        "choices",
        "Choices",
        "With none, the student types. The right one is added for you.",
        "choice",
        _key("Value"),
        Text("label", "Label, if not the value"),
        alone="label",
        blank=BLANK,
        fold=_WRONG,
    ),
    _keyed(
        "wrong",
        "Feedback on wrong answers",
        "A value, or a range such as >= 500.",
        "wrong answer",
        _key("Wrong answer"),
        _long("feedback", "Feedback", required=True),
        alone="feedback",
        fold=_WRONG,
    ),
    _long("otherwise", "Feedback on any other", fold=_WRONG),
    Tick("now", "About the book as it stands", "The commands below wait for the next step.", fold=_KIND),
    Tick("guess", "Only a guess", "It carries no mark.", fold=_KIND),
    Tick("concept", "About an idea", "It has choices and no fact, so you give the answer.", fold=_KIND),
    Text(
        "answer",
        "Answer",
        "Worked out for you. Or accept a range: 10.02 to 10.03.",
        fold="The answer, or a range",
        wide=True,
    ),
]
_NEXT, _TRIES = "What happens next", "Other tries"
_TASK = [
    *_WORDS,
    _commands("solution", "Model answer", required=True),
    _conditions(
        "goal",
        "Goal",
        "With none, a try must buy, sell and leave what the model answer does. An empty “Must be” takes the "
        "model answer's figure; a range is written <= 100 or 5 to 9.",
    ),
    *_HELP,
    _conditions("must", "Rules for the try itself", "Such as try.orders, which must be 1.", fold="Rules"),
    Ticks(
        "plain",
        "Plain orders that are meant to solve it",
        choices={"limit": "Limit", "ioc": "Immediate or cancel", "market": "Market"},
        fold="Rules",
    ),
    _commands("then", "After the try", "For a task with one future.", fold=_NEXT),
    _rows(
        "futures",
        "Or several futures",
        "A try must pass in each. The lesson goes on from the first.",
        "future",
        Text("name", "Name", required=True, wide=True),
        _commands("then", "After the try"),
        _conditions("goal", "Its own goal"),
        _long("feedback", "Feedback on failing it"),
        _commands("before", "Just before the try arrives", fold="Before the try"),
        fold=_NEXT,
    ),
    _rows(
        "wrong",
        "Wrong tries",
        "Feedback may quote a fact, such as {you.paid}.",
        "wrong try",
        _commands("try", "The try", required=True),
        _long("feedback", "Feedback", required=True),
        _conditions("when", "For any failed try where"),
        fold=_TRIES,
    ),
    _rows(
        "also", "Further solutions", "", "solution", _commands("try", "The try", required=True), fold=_TRIES
    ),
    _rows(
        "praise",
        "Praise",
        "",
        "piece of praise",
        _conditions("when", "For a passing try where", required=True),
        _long("text", "Say", required=True),
        fold=_TRIES,
    ),
]
TEACHING = {
    "say": Group("say", "Narration", fields=[*_WORDS, *_SCREEN, _FILING], required=True),
    "predict": Group("predict", "Question", fields=[*_PREDICTION, *_SCREEN], required=True),
    "task": Group("task", "Task", fields=[*_TASK, *_SCREEN], required=True),
}
LAYOUTS: dict[str, Field] = {**TEACHING, **COMMANDS}

MARKET = [
    Text("rulebook", "Rulebook", choices=dict(RULEBOOK_CHOICES), wide=True),
    Text("listing", "Listing", choices={"nasdaq": "Nasdaq", "exchange": "An exchange"}),
    *(
        Text(key, label, about, parse=steps.MARKET_FIELDS[key])
        for key, label, about in (
            ("symbol", "Symbol", ""),
            ("start", "Start", "A date and a New York time."),
            ("edition", "Edition of the rules", f"The newest is {LATEST}."),
            ("governor", "Price governor ($)", "Only on the Nasdaq Market Center."),
        )
    ),
    _keyed(
        "venues",
        "Other venues",
        "",
        "venue",
        _key("Name"),
        *_texts(steps.VENUE_FIELDS, latency="Answers after", fee="Fee a share ($)"),
        required=True,
    ),
    _keyed(
        "participants",
        "Firms with terms of their own",
        "",
        "firm",
        _key("Name"),
        _texts(steps.PARTICIPANT_FIELDS)[0],
        Text("role", "Role", choices=_named(get_args(Role))),
    ),
]
SETTINGS = Group(
    "heading",
    "Lesson settings",
    required=True,
    fields=[
        _WORDS[0],
        Text("aim", "Aim", "What the student will be able to do.", wide=True),
        Ticks(
            "vary",
            "Give each student their own",
            "The figures in your words follow, and each copy is proved. Names and choices are shuffled.",
            choices={kind: kind.capitalize() for kind in VARYING},
        ),
        Text("vary_when", "When", choices={"always": "Always", "graded": "Only in graded work"}),
        Text("recap", "Recap", "Shown when the lesson ends. Markdown.", lines=4),
        Group("market", fields=MARKET, fold="The market", required=True),
        Lines(
            "fixed",
            "Fixed figures",
            "One on each line, such as $5.00 or 100. These never vary.",
            lines=2,
            fold="More",
        ),
        Lines(
            "computed",
            "Computed figures",
            "One on each line, such as $135 = 120 + 15 * times. Prices go up by rise, and sizes by times.",
            lines=2,
            fold="More",
        ),
        Text(
            "rise",
            "Prices may rise by",
            "Such as 0.01 to 0.40, in steps of the first.",
            parse=rises,
            fold="More",
        ),
        Text("track", "Track", fold="More", wide=True),
    ],
)
