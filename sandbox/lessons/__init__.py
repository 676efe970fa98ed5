"""Guided lessons: scenario files with narration between their commands."""
