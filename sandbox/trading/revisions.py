"""Changes to a session that are not in its log."""

from datetime import timedelta
from functools import partial
from typing import Any

from django.db.models import F, QuerySet
from django.utils import timezone

from sandbox.hosting.announcing import announce
from sandbox.trading import log
from sandbox.trading.cache import Live
from sandbox.trading.models import TradingSession

NO_JUMP = dict.fromkeys(("jump_from", "jump_to", "jump_heard"))
_USE_NOTED_EVERY = timedelta(seconds=10)


def revise(live: Live, **fields: Any) -> None:
    """Inside `store.writing`: change the session's row. Open screens then check again who may see them."""
    for name, value in fields.items():
        setattr(live.session, name, value)
    row = TradingSession.objects.filter(pk=live.id)
    live.companions.append(partial(row.update, revision=F("revision") + 1, **fields))


def revise_all(sessions: QuerySet[TradingSession], **fields: Any) -> None:
    """The same for changes that no command depends on, without replaying anything."""
    keys = list(sessions.values_list("pk", flat=True))
    TradingSession.objects.filter(pk__in=keys).update(revision=F("revision") + 1, **fields)
    for key in keys:
        announce(key)


def note_use(session: TradingSession) -> None:
    """A session that someone is using does not expire, and its clock plays on."""
    if (now := timezone.now()) - session.used > _USE_NOTED_EVERY:
        session.used = now
        log.set_used(session.pk, now)
