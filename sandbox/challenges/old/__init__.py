"""Attempts from release 1.0.0, which name a challenge and hold no case. They are scored as they were then."""
