"""Instructors' own lessons: drafts, their forms and their published versions."""
