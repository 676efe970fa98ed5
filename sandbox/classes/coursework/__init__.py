"""Lessons, skills and problem sets as assignments: opening them, and turning the work into marks."""
