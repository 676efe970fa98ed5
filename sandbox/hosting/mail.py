"""Mail is sent from a thread of its own, so a slow mail server keeps no request waiting."""

import atexit
import logging
import threading
from collections.abc import Sequence
from queue import Full, Queue

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends import base, smtp

MAX_WAITING = 200

logger = logging.getLogger(__name__)
_outbox: Queue[EmailMessage] = Queue(MAX_WAITING)


class QueueBackend(base.BaseEmailBackend):
    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for queued, message in enumerate(email_messages):
            try:
                _outbox.put_nowait(message)
            except Full:
                logger.error("An email was dropped, because %d are waiting for the mail server", MAX_WAITING)
                return queued
        return len(email_messages)


def finish(seconds: float) -> None:
    """Give what is waiting a last chance."""
    with _outbox.all_tasks_done:
        if not _outbox.all_tasks_done.wait_for(lambda: not _outbox.unfinished_tasks, seconds):
            logger.error("Emails left unsent at the stop: %d", _outbox.unfinished_tasks)


def _send_all() -> None:
    while True:
        message = _outbox.get()
        try:
            smtp.EmailBackend().send_messages([message])
        except Exception as error:
            logger.error(
                "An email could not be sent through %s:%s: %r",
                settings.EMAIL_HOST,
                settings.EMAIL_PORT,
                error,
            )
        _outbox.task_done()


threading.Thread(target=_send_all, name="mail", daemon=True).start()
atexit.register(finish, 30)  # for a command such as `manage sendtestemail`
