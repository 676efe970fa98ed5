"""The `glossed` filter, which links the first use of each term in a text to the glossary."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from html import escape
from typing import NamedTuple

from django import template
from django.template.defaultfilters import stringfilter
from django.urls import reverse
from django.utils.safestring import SafeData, SafeString

from sandbox.rules.glossary import Term, terms

register = template.Library()

_PHRASE = re.compile(r"(.*)\[(.+)\](.*)")
_TAG = re.compile(r"""(<(?:"[^"]*"|'[^']*'|[^'">])*>)""")
_LEFT_ALONE = re.compile(r"<(/?)(?:a|button|code|h[1-6]|option|pre|script|style|summary|svg|textarea)[\s>]")


class _Use(NamedTuple):
    """A spelling means `term` when it stands between `before` and `after`."""

    term: Term
    before: str
    after: str

    def fits(self, text: str, start: int, end: int) -> bool:
        if not (text.endswith(self.before, 0, start) and text.startswith(self.after, end)):
            return False
        begins = start - len(self.before)
        return not (self.before[:1].isalpha() and text[begins - 1 : begins].isalpha())  # "a" ends "Anna"


class _Index(NamedTuple):
    words: re.Pattern[str]
    uses: dict[str, list[_Use]]
    labels: dict[str, Term]
    page: str


def _phrases(term: Term) -> Iterator[tuple[str, str, str]]:
    """A name with one capital is an ordinary word, and `forms` may keep any name to certain phrases."""
    phrases = [found.groups() for form in term.forms if (found := _PHRASE.fullmatch(form))]
    kept = {word.lower() for _, word, _ in phrases}
    name = term.name.lower() if term.name[1:].islower() else term.name
    free = [word for word in (name, *term.also, *term.forms) if "[" not in word and word.lower() not in kept]
    for before, word, after in (*phrases, *(("", word, "") for word in free)):
        yield before, word, after
        if before[:1].islower():
            yield before.capitalize(), word, after
        elif not before and word[0].islower():
            yield before, word[0].upper() + word[1:], after


@cache
def _index() -> _Index:
    uses: dict[str, list[_Use]] = {}
    for term in terms():
        for before, word, after in _phrases(term):
            uses.setdefault(word, []).append(_Use(term, before, after))
    labels = {word.lower(): found[0].term for word, found in uses.items()}
    labels |= {word: found[0].term for word, found in uses.items()}
    # Grouped by first letter, so that each word of a text is tried against few spellings.
    endings: dict[str, list[str]] = {}
    for word in sorted(uses, key=len, reverse=True):
        endings.setdefault(word[0], []).append(re.escape(word[1:]))
    choices = "|".join(f"{first}(?:{'|'.join(rest)})" for first, rest in endings.items())
    return _Index(re.compile(rf"(?<![\w&-])(?:{choices})(?![\w-])"), uses, labels, reverse("glossary"))


def _link(term: Term, words: str) -> str:
    return f'<a class="term" href="{_index().page}#{term.slug}">{words}</a>'


def _marked(
    text: str, seen: set[Term], everyday: bool, as_html: Callable[[str], str], bold: bool = False
) -> str:
    """A spelling that stands alone in bold type is being defined, and needs no phrase around it."""
    index, line = _index(), text.replace("\n", " ")
    pieces: list[str] = []
    done = 0
    for found in index.words.finditer(line):
        start, end = found.span()
        alone = bold and end - start == len(line)
        term = next((use.term for use in index.uses[found[0]] if alone or use.fits(line, start, end)), None)
        if term and term not in seen and (everyday or not term.everyday):
            seen.add(term)
            pieces += as_html(text[done:start]), _link(term, text[start:end])
            done = end
    return "".join(pieces) + as_html(text[done:])


def _marked_html(html: str, everyday: bool) -> str:
    pieces, depth = _TAG.split(html), 0
    seen: set[Term] = set()
    for at, piece in enumerate(pieces):
        if at % 2 == 0:
            pieces[at] = piece if depth else _marked(piece, seen, everyday, str, pieces[at - 1] == "<strong>")
        elif tag := _LEFT_ALONE.match(piece):
            depth += -1 if tag[1] else 1
    return "".join(pieces)


@register.filter
@stringfilter
def glossed(text: str, which: str = "") -> SafeString:
    """Plain text is escaped, and safe HTML kept. `glossed:"all"` marks everyday words too.

    A text that is just one term, such as a column's heading, is always marked.
    """
    if which not in ("", "all"):
        raise ValueError(f'glossed takes "all" or no argument, not "{which}"')
    labels = _index().labels
    if term := labels.get(text) or labels.get(text.lower()):
        return SafeString(_link(term, text))
    if isinstance(text, SafeData):
        return SafeString(_marked_html(text, bool(which)))
    return SafeString(_marked(text, set(), bool(which), escape))
