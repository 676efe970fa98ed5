"""Importing a class's roster."""
