"""Scenario files: reading, checking and writing them. Needs no database or server."""
