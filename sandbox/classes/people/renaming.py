"""Changing a trader's name in a market's past. It is the one thing that rewrites a log.

The engine only tells names apart, so with a name that nobody else has, every outcome stays the same.
"""

import re
from collections.abc import Iterable
from uuid import UUID

import msgspec
from django.db import transaction
from django.db.models import Q

from sandbox.api.models import Receipt
from sandbox.classes.markets.seating import free_name
from sandbox.classes.models import Classroom
from sandbox.trading import decoding, log, revisions, standings, store
from sandbox.trading.cache import holding
from sandbox.trading.models import Entry, Result, Trader, TradingSession

# Stored JSON is edited as text, so that a damaged entry loses the name too.
_STRING = r'"(?:[^"\\]|\\.)*"'
_NAMED = re.compile(rf'("(?:by|participant|preference|name)":)({_STRING})')
_ID = re.compile(rf'("id":)({_STRING})')
_STUDENTS_ORDER = re.compile(rf'"id":((?="(\d+)/){_STRING}),"by":({_STRING})')  # see `viewer_of`


def _quoted(text: str) -> str:
    return msgspec.json.encode(text).decode()


def _swap(pattern: re.Pattern[str], swaps: dict[str, str], body: str) -> str:
    return pattern.sub(lambda found: found[1] + swaps.get(found[2], found[2]), body)


def _rewrite(pk: UUID, old: str, name: str, erasing: bool) -> None:
    with holding(pk) as live, log.locked(pk), transaction.atomic():
        rows, traders = log.read(pk, 0), Trader.objects.filter(session=pk)
        text, quoted = "\n".join(body for *_, body in rows), _quoted(old)
        used = {each[1:-1].replace('\\"', '"').replace("\\\\", "\\") for _, each in _NAMED.findall(text)}
        new = free_name(name, {*used, *traders.values_list("name", flat=True)} - {old})
        names, ids = {quoted: _quoted(new)}, {}
        if erasing:  # a student may have put their name in their orders' ids
            own = [(each, trader) for each, trader, by in _STUDENTS_ORDER.findall(text) if by == quoted]
            ids = {each: f'"{trader}/#{number}"' for number, (each, trader) in enumerate(own, 1)}
        bodies = {seq: _swap(_ID, ids, _swap(_NAMED, names, body)) for seq, *_, body in rows}
        if altered := [seq for seq, *_, body in rows if bodies[seq] != body]:
            for seq in altered:
                Entry.objects.filter(session=pk, seq=seq).update(body=bodies[seq])
            # An undo of nothing, at which every process reads the log afresh.
            position = decoding.follow([], 0, rows)[0]
            log.append(pk, [log.row(rows[-1][0] + 1, "rewind", str(position))])
        traders.filter(name=old).update(name=new)
        for result in Result.objects.filter(pk=pk):
            result.body = _swap(_NAMED, names, result.body)
            result.save()
        for receipt in Receipt.objects.filter(session=pk).iterator():
            if quoted[1:-1].encode() in bytes(receipt.answer):
                receipt.delete()
        live.forget()
    revisions.revise_all(TradingSession.objects.filter(pk=pk))


def _with_forks(keys: Iterable[UUID]) -> list[UUID]:
    found = list(keys)
    forks = TradingSession.objects.filter(parent__in=found).values_list("pk", flat=True)
    return found + _with_forks(forks) if found else []


def _strays(classroom: Classroom, name: str) -> set[UUID]:
    """The staff's copies that have no market behind them: imported again, or forked from a deleted one."""
    staff = Q(owner=classroom.owner_id) | Q(owner__in=classroom.staff.exclude(visitor=None).values("visitor"))
    loose = TradingSession.objects.filter(staff, classroom=None, parent=None, listed=True)
    entries = Entry.objects.filter(session__in=loose, body__contains=f'"by":{_quoted(name)}')
    return {pk for pk, body in entries.values_list("session", "body") if _STUDENTS_ORDER.search(body)}


def rename_everywhere(
    classroom: Classroom, places: Iterable[Trader], old: str, name: str, *, erasing: bool = False
) -> None:
    """In the markets where a student called `old` has these places, and in every copy of those."""
    spellings = {free_name(old, set())}
    for place in places:
        spellings.add(place.name)
        if place.session.closed:  # release 1.0.0 stored no standings, and ties would follow the new name
            with store.reading(place.session_id) as history:
                standings.ranking(place.session, history)
        for pk in _with_forks([place.session_id]):
            _rewrite(pk, place.name, name, erasing)
    for spelling in spellings:
        for pk in _with_forks(_strays(classroom, spelling)):
            _rewrite(pk, spelling, name, erasing)
