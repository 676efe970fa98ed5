"""Plumbing that knows no feature: threads, rooms, rates, refusals, paging and backups."""
