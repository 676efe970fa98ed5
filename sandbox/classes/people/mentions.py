"""A student's name in what the staff typed."""

import re
from collections.abc import Iterable

from django.db.models import Q

from sandbox.authoring.models import Draft
from sandbox.classes.models import Classroom
from sandbox.trading import revisions
from sandbox.trading.models import MAX_NAME, News, TradingSession

_WORD = re.compile(r"\w[\w'\u2019-]+\w")


def _any_of(names: Iterable[str], flags: int = re.IGNORECASE) -> re.Pattern[str]:
    whole = "|".join(re.escape(name) for name in sorted(names, key=len, reverse=True) if name)
    return re.compile(rf"(?<!\w)(?:{whole})(?!\w)", flags)


def _rewrite_news(classroom: Classroom, mention: re.Pattern[str], name: str) -> None:
    for news in News.objects.filter(session__classroom=classroom):
        if mention.search(news.text):
            news.text = mention.sub(lambda _: name, news.text)[: News._meta.get_field("text").max_length]
            news.save()
            revisions.revise_all(classroom.markets.filter(pk=news.session_id))


def replace(classroom: Classroom, old: set[str], name: str) -> None:
    """In news, and the titles of markets and their forks."""
    mention = _any_of(old)
    _rewrite_news(classroom, mention, name)
    for session in classroom.markets.all() | TradingSession.objects.filter(parent__classroom=classroom):
        if mention.search(session.name):
            title = mention.sub(lambda _: name, session.name)[:MAX_NAME]
            revisions.revise_all(TradingSession.objects.filter(pk=session.pk), name=title)


def replace_parts(classroom: Classroom, old: set[str], name: str, others: Iterable[str]) -> None:
    """A first name or surname alone, in news, unless one of `others` has it too.

    Only with its capital, so that Will and Price leave "the price will rise" alone.
    """
    shared = {word.casefold() for each in (name, *others) for word in _WORD.findall(each)}
    words = {word for each in old for word in _WORD.findall(each) if word.casefold() not in shared}
    if own := {word[0].upper() + word[1:] for word in words}:
        _rewrite_news(classroom, _any_of(own, 0), name)


def lessons_naming(classroom: Classroom, name: str) -> list[Draft]:
    """Those of the staff. To change an author's words unasked could change a lesson's answers."""
    mention = _any_of([name])
    theirs = Q(owner=classroom.owner_id) | Q(owner__posts__classroom=classroom)
    drafts = Draft.objects.filter(theirs).distinct().prefetch_related("versions").order_by("title")
    return [
        draft
        for draft in drafts
        if any(mention.search(each) for each in (draft.source, *(old.source for old in draft.versions.all())))
    ]
