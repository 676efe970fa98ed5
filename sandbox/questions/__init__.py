"""Lesson files: reading them, judging answers and tries, and proving them. Needs no Django."""
