"""Guided lessons: scenario files with narration, predictions and tasks between their commands."""
