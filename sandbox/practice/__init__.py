"""Endless practice: generated problems, mastery and review, and printed sheets."""
