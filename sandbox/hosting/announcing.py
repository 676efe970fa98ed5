"""Saying that something which sockets watch has changed.

An announcement carries no state: sockets then send the newest, so none can end on a stale one. They also
look for themselves every few seconds, so a lost announcement only makes a push late.
"""

import logging
import queue
import threading
import time
from collections.abc import Callable
from uuid import UUID, uuid4

import redis

CHANNEL = "brut-sandbox:changed"

logger = logging.getLogger(__name__)
listeners: dict[UUID, Callable[[], object]] = {}
_relaying = threading.Event()
_outbox: queue.SimpleQueue[UUID] = queue.SimpleQueue()


def announce(subject: UUID) -> None:
    """Safe to call from any thread. It never waits, and never fails."""
    _wake(subject)
    if _relaying.is_set():
        _outbox.put(subject)


def _wake(subject: UUID) -> None:
    if listener := listeners.get(subject):
        listener()


def relay_through(url: str) -> None:
    """Share announcements with other processes."""
    client = redis.Redis.from_url(url, socket_connect_timeout=2, socket_timeout=5, health_check_interval=10)
    sender = uuid4().bytes
    for work in (_publish, _subscribe):
        threading.Thread(target=work, args=(client, sender), name=work.__name__, daemon=True).start()
    _relaying.set()


def _publish(client: redis.Redis, sender: bytes) -> None:
    while True:
        subjects = {_outbox.get()}
        while not _outbox.empty():
            subjects.add(_outbox.get())
        try:
            client.publish(CHANNEL, sender + b"".join(subject.bytes for subject in subjects))
        except redis.RedisError:
            time.sleep(0.5)  # `_subscribe` reports it


def _subscribe(client: redis.Redis, sender: bytes) -> None:
    reported = False
    while True:
        try:
            with client.pubsub(ignore_subscribe_messages=True) as channel:
                channel.subscribe(CHANNEL)
                reported = False
                while True:
                    data = (channel.get_message(timeout=5) or {}).get("data", b"")
                    if not data.startswith(sender):
                        for at in range(16, len(data) - 15, 16):
                            _wake(UUID(bytes=data[at : at + 16]))
        except redis.RedisError as error:
            if not reported:
                logger.error("Redis is unreachable, so screens may lag by a few seconds: %s", error)
            reported = True
            time.sleep(1)
