"""The store: a session's log, cache, admission, clock and viewers. No HTML."""
