"""Each connection is an open file, and macOS starts a process with room for 256."""

import logging
import sys
from contextlib import suppress
from time import monotonic

from twisted.logger import LogEvent, globalLogPublisher

if sys.platform != "win32":
    import resource

FILES_A_STUDENT = 4  # a socket, and a browser's connections for pages
ENOUGH = 4096
_ON_WINDOWS = 512
# macOS reports no hard limit, but refuses more than its kernel allows, which is 10,240 or more.
_WANTED = (65_536, 10_240, ENOUGH)
_QUIET_SECONDS = 60
_ADVICE = "Raise the hard limit (ulimit -Hn, or LimitNOFILE under systemd), and start again."

logger = logging.getLogger(__name__)


def raise_limit() -> None:
    if sys.platform == "win32":  # where daphne waits with select(), whose size is fixed when Python is built
        logger.error(
            "On Windows a process holds only %d connections, enough for about %d students. "
            "For more, serve from WSL or Docker.",
            _ON_WINDOWS,
            _ON_WINDOWS // FILES_A_STUDENT,
        )
        return
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY:
        return
    for wanted in _WANTED:
        if (allowed := wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)) > soft:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
                soft = allowed
    if soft < ENOUGH:
        students = soft // FILES_A_STUDENT
        logger.error(
            "This process may open only %d files, enough for about %d students. %s", soft, students, _ADVICE
        )


def log_refusals() -> None:
    """Twisted notices them, but daphne sends its log nowhere."""
    quiet_until = 0.0

    def observe(event: LogEvent) -> None:
        nonlocal quiet_until
        said = f"{event.get('log_format')} {event.get('acceptError')}"
        if any(code in said for code in ("EMFILE", "ENFILE", "ENOBUFS")) and monotonic() >= quiet_until:
            quiet_until = monotonic() + _QUIET_SECONDS
            logger.error("Connections are being refused, because no more files can be opened. %s", _ADVICE)

    globalLogPublisher.addObserver(observe)  # type: ignore[arg-type]
