"""Reading and marking the answer to a prediction."""

import re
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple

from engine.prices import CENT, dollars
from sandbox.questions.conditions import direction, holds, matches, number
from sandbox.questions.naming import is_money, is_name, written
from sandbox.questions.pages import Page
from sandbox.scenarios import values
from sandbox.text.typed import as_ascii

MAX_ANSWER = 500

_SMALL = "zero one two three four five six seven eight nine ten eleven twelve"
_NUMBERS = {word: str(n) for n, word in enumerate(_SMALL.split())} | {"a": "1", "half a": "0.5"}
_NOTHING = ("none", "nothing", "nil", "nought", "no", "no price")
_FILLER = re.compile(
    r"\b(?:(?:a|per|each) share|in (?:all|total)|(?:share|trade|order|route|dollar)s?|each|exactly|at|of)\b"
)
_CENTS = re.compile(r"(.+?) ?(?:\bcents?|\bpenny|\bpennies|(?<=\d)cents?|c|¢)")
# Words that say which way a sum goes, for the facts that can go either way.
_SIGNS = {"profit": ("loss|lost|lose", "profit|gain"), "fees": ("credit|rebate", "fees?|charge")}
_DATES = ("%Y-%m-%d", "%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y")


class Marked(NamedTuple):
    """`said` is the answer as it was understood. `feedback` is Markdown, and empty for a right answer."""

    right: bool
    said: str
    feedback: str


def mark(page: Page, typed: str) -> Marked:
    """Mark typed text, a choice's value, or ids joined by commas. Raises ValueError if it cannot be read."""
    if not (typed := typed.replace("\0", "").strip()):
        raise ValueError("give an answer first")
    if page.choices:
        if (choice := next((key for key in page.choices if key.strip() == typed), None)) is None:
            raise ValueError("pick one of the choices")
        readings, said = [choice], page.choices[choice]
    else:
        readings = _readings(page, typed[:MAX_ANSWER])
        said = written(page.about, readings[0])
    if any(is_right(page, reading) for reading in readings):
        return Marked(True, said, "")
    particular = next(filter(None, (feedback_for(page, reading) for reading in readings)), "")
    way = 0 if page.choices else direction(page.answer, readings[0])
    fallback = ("That is not it.", f"{said} is too high.", f"{said} is too low.")[way]
    return Marked(False, said, particular or page.otherwise or fallback)


def is_right(page: Page, answer: str) -> bool:
    return answer == page.answer or (matches if page.choices else holds)(page.answer, answer)


def feedback_for(page: Page, answer: str) -> str:
    return next((text for key, text in page.wrong_answers.items() if holds(key, answer)), "")


def answer_of(page: Page) -> str:
    """The right answer as a student would say it."""
    labels = (label for choice, label in page.choices.items() if is_right(page, choice))
    return next(labels, written(page.about, page.answer))


def _readings(page: Page, typed: str) -> list[str]:
    """What the text can mean. Only nothing has two meanings: no shares, or no price."""
    text = " ".join(as_ascii(typed).lower().split()).rstrip(".!")
    if page.about.endswith(".settles"):
        return ["none" if text in _NOTHING else _date(text)]
    if page.answer.lower() in ("true", "false"):
        return [str(values.flag(text)).lower()]
    first = page.answer.lstrip("<>= ").partition(" ")[0]
    numeric = number(first) is not None or is_money(page.about) or page.about.endswith(".ahead")
    if is_name(page.about) or not numeric:
        return [typed]
    figure = _figure(page.about, text)
    if figure == "none" or number(figure) == 0:
        return ["none", "0"] if figure == "none" else ["0", "none"]
    return [figure]


def _figure(fact: str, text: str) -> str:
    sign = 1
    if words := _SIGNS.get(re.split(r"[._]", fact)[-1]):
        sign = -1 if re.search(rf"\b({words[0]})\b", text) else 1
        text = re.sub(rf"\b(a )?({'|'.join(words)})\b", "", text)
    bare = " ".join(_FILLER.sub("", text).split())
    if bare in _NOTHING:
        return "none"
    if not is_money(fact):
        return str(values.integer(_NUMBERS.get(bare, bare).removeprefix("$") or text))
    cents = _CENTS.fullmatch(bare)
    if cents and (hundreds := number(_NUMBERS.get(cents[1], cents[1]))) is not None and not hundreds % CENT:
        units = hundreds // CENT
    else:
        units = values.money(_NUMBERS.get(bare, bare) or text)
    return dollars(-abs(units) if sign < 0 else units)


def _date(text: str) -> str:
    plain = re.sub(r"^[a-z]+day |(?<=\d)(st|nd|rd|th)\b", "", text.replace(",", ""))
    for form in _DATES:
        with suppress(ValueError):
            return datetime.strptime(plain, form).date().isoformat()
    raise ValueError(f"{values.quoted(text)} is not a date, such as 31 January 2005")
